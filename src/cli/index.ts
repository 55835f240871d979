#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { exitCodeOf, Fault, faultsOf } from '../errors.js';
import { endRun, startRun } from '../run/run.js';
import type { Answer } from './command.js';
import { defineProgram, withSwitchValues } from './program.js';
import { Terminal } from './terminal.js';

const args = process.argv.slice(2);
const terminal = new Terminal(args.includes('--json'));
let answer: Answer | undefined;
let faults: Fault[];

// A reader that has seen enough (`| head`) is no reason to stop half-way through a release.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

const program = defineProgram(
  new Command().exitOverride().configureOutput({ outputError: () => undefined }),
  async (load, operands, flags) => {
    terminal.silenceToolkit();
    const run = startRun(terminal, (fault) => terminal.fault(fault));
    answer = await (await load()).execute({ operands, flags, run, terminal });
  },
);

try {
  await program.parseAsync(withSwitchValues(args), { from: 'user' });
  faults = answer?.faults ?? [];
} catch (error) {
  if (error instanceof CommanderError && error.exitCode === 0) await endRun(0);
  faults = error instanceof CommanderError ? [usageFault(error)] : faultsOf(error);
}

if (terminal.wantsJson) {
  terminal.printJson({
    ok: faults.length === 0,
    ...answer?.json,
    findings: terminal.reported,
    errors: faults.map(({ code, message }) => ({ code, message })),
  });
} else {
  answer?.print();
}
for (const fault of faults) terminal.fault(fault);
await endRun(exitCodeOf(faults));

function usageFault({ code, message }: CommanderError): Fault {
  // The value of an unknown flag is left out: it may be a secret that somebody tried to pass.
  const what =
    code === 'commander.help'
      ? 'no command was given'
      : message.replace(/^error: /, '').replace(/('--[\w-]+)=.*'/s, "$1'");
  const command = program.commands.find((candidate) => candidate.name() === args[0]);
  return new Fault('usage', `${what}\nSee "signed-upm ${command ? `${command.name()} ` : ''}--help".`);
}

#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { errorsOf, exitCodeOf, Fault, faultsOf } from '../base/errors.js';
import { otherFilesOf } from '../base/finding.js';
import { INPUTS, type InputName } from '../pipeline/settings/inputs.js';
import { endRun, startRun } from '../system/run.js';
import type { CommandResult } from './command.js';
import { defineProgram, withSwitchValues, type Dispatch } from './program.js';
import { Terminal } from './terminal.js';

const args = process.argv.slice(2);
const terminal = new Terminal(args.includes('--json'));
void main();

async function main(): Promise<never> {
  // A reader that has seen enough (`| head`) is no reason to stop half-way through a release.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
  let commandResult: CommandResult | undefined;
  const dispatch: Dispatch = async (load, operands, flags) => {
    terminal.silenceToolkit();
    const run = startRun(terminal, (fault) => report(undefined, [fault]));
    commandResult = await (await load()).execute({ operands, flags, run, terminal });
  };
  const program = defineProgram(
    new Command().exitOverride().configureOutput({ outputError: () => undefined }),
    dispatch,
  );
  try {
    await program.parseAsync(withSwitchValues(args), { from: 'user' });
    return finish(commandResult, commandResult?.faults ?? []);
  } catch (error) {
    if (!(error instanceof CommanderError)) return finish(undefined, faultsOf(error));
    return error.exitCode === 0 ? endRun(0) : finish(undefined, [usageFault(error, program)]);
  }
}

function finish(commandResult: CommandResult | undefined, faults: Fault[]): Promise<never> {
  report(commandResult, faults);
  return endRun(exitCodeOf(faults));
}

function report(commandResult: CommandResult | undefined, faults: Fault[]): void {
  const errors = errorsOf(faults);
  if (terminal.wantsJson) {
    const findings = terminal.reported?.map((found) => {
      const { rule, severity, file, line, message } = found;
      return { rule, severity, file, line, message, 'also-at': otherFilesOf(found) };
    });
    terminal.printJson({
      ok: faults.length === 0,
      ...commandResult?.json,
      findings,
      compiled: terminal.compiledRows,
      errors,
    });
  } else commandResult?.print();
  terminal.flush();
  for (const fault of faults) terminal.fault(fault);
}

function usageFault({ code, message }: CommanderError, program: Command): Fault {
  // The value of an unknown flag is left out: it may be a secret that somebody tried to pass.
  const what =
    code === 'commander.help'
      ? 'no command was given'
      : message.replace(/^error: /, '').replace(/('--[\w-]+)=.*'/s, "$1'");
  const secret = /'--(token|key-id|key-secret)'/.exec(what)?.[1] as InputName | undefined;
  if (secret) {
    return new Fault(
      'usage',
      `--${secret} is not a flag, since other processes can read arguments. Set the environment variable ${INPUTS[secret].help}.`,
    );
  }
  const command = program.commands.find((candidate) => candidate.name() === args[0]);
  return new Fault('usage', `${what}\nSee "signed-upm ${command ? `${command.name()} ` : ''}--help".`);
}

#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { errorsOf, exitCodeOf, Fault, faultsOf } from '../base/errors.js';
import { otherFilesOf } from '../base/finding.js';
import { INPUTS, type InputName } from '../pipeline/settings/inputs.js';
import { endRun, startRun } from '../system/run.js';
import type { CommandResult } from './command.js';
import { defineProgram, withSwitchValues, type Dispatch } from './program.js';
import { Terminal } from './terminal.js';
import type { PackageContents } from '../base/contents.js';
import { fixCommandFor, offerToFix } from '../pipeline/result/fix-offer.js';
import { inputsIn } from './arguments.js';

const args = process.argv.slice(2);
const terminal = new Terminal(args.includes('--json'));
let fixCommand = '';
void main();

async function main(): Promise<never> {
  // A reader that has seen enough (`| head`) is no reason to stop half-way through a release.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
  let commandResult: CommandResult | undefined;
  const dispatch: Dispatch = async (load, operands, flags) => {
    terminal.silenceToolkit();
    if (process.stdout.isTTY || process.stderr.isTTY) terminal.wrap = (await import('wrap-ansi')).default;
    if (flags['list']) terminal.listed = [];
    fixCommand = fixCommandFor(inputsIn({ operands, flags }));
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
      const { rule, severity, file, line, message, fix } = found;
      return { rule, severity, file, line, message, 'also-at': otherFilesOf(found), fixable: fix && true };
    });
    terminal.printJson({
      ok: faults.length === 0,
      ...commandResult?.json,
      findings,
      compiled: terminal.compiledRows,
      ...listsOf(terminal.listed),
      errors,
    });
  } else commandResult?.print();
  terminal.flush();
  for (const fault of faults) terminal.fault(fault);
  const offer = offerToFix(terminal.reported ?? [], fixCommand);
  if (offer && !terminal.wantsJson) terminal.printLast(offer);
}

function listsOf(listed: PackageContents[] | undefined): CommandResult['json'] {
  if (!listed) return {};
  return {
    files: listed.flatMap(({ name, files }) => files.map((file) => ({ package: name, ...file }))),
    'left-out': listed.flatMap(({ name, leftOut }) => leftOut.map((each) => ({ package: name, ...each }))),
  };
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
      `--${secret} is not a flag, since other processes can read arguments. Set the environment variable ${INPUTS[secret].secretIn}.`,
    );
  }
  const command = program.commands.find((candidate) => candidate.name() === args[0]);
  return new Fault('usage', `${what}\nSee "signed-upm ${command ? `${command.name()} ` : ''}--help".`);
}

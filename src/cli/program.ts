import { existsSync } from 'node:fs';
import { Option, type Command } from 'commander';
import { dataFolderOf } from '../compile/find-editors.js';
import { describeInput, INPUT_NAMES, INPUTS, inputsOf, type InputName } from '../pipeline/settings/inputs.js';
import type { CommandResult, Invocation } from './command.js';
import { examplesOf } from './help.js';

declare const PACKAGE_VERSION: string;

/** Loaded only when called, so that `--help` starts fast. */
export type Loader = () => Promise<{ execute(invocation: Invocation): Promise<CommandResult> }>;
export type Dispatch = (load: Loader, operands: string[], flags: Invocation['flags']) => Promise<void>;

export function defineProgram(program: Command, dispatch: Dispatch): Command {
  program
    .name('signed-upm')
    .description('Pack, sign, verify and release Unity packages.')
    .version(PACKAGE_VERSION);
  const define = (usage: string, description: string, options: Option[], load: Loader): Command => {
    const command = program.command(usage).description(description);
    for (const option of options) command.addOption(option);
    command.option('--json', 'Print the result as JSON on standard output');
    command.addHelpText('after', examplesOf(command.name()));
    return command.action(() => dispatch(load, command.args, flagsOf(command)));
  };

  const secrets = INPUT_NAMES.flatMap((name) => INPUTS[name].secretIn ?? []);
  const list = (): Option => new Option('--list', 'List the files that ship, and those that are left out');
  define(
    'release [dir...]',
    'check, sign, verify and publish the packages of a version tag',
    [
      ...INPUT_NAMES.filter((name) => !INPUTS[name].secretIn).flatMap((name) =>
        optionsFor(name).map((option) => option.helpGroup(`${INPUTS[name].group}:`)),
      ),
      list(),
      new Option('--out <dir>', 'Keep the finished files here (default: a temporary folder)'),
    ],
    () => import('./release-command.js'),
  ).addHelpText('after', `\nSecrets come from the environment only:\n  ${secrets.join(', ')}`);

  define(
    'check [dir...]',
    'find what would break in Unity; needs no secret, and without --compile no Editor or network',
    [
      new Option('--fix', 'Make the edits that have one right answer'),
      new Option('--dry-run [value]', 'With --fix, show the edits and make none'),
      list(),
      new Option('--against <file>', 'Compare with the tarball of an earlier version'),
      ...inputsOf('check').flatMap(optionsFor),
    ],
    () => import('./check-command.js'),
  );

  define(
    'verify <file...>',
    'prove who signed a tarball, and that it is unchanged; works offline',
    [
      new Option('--organization-id <id>', 'Require this Unity organization'),
      ...inputsOf('verify').flatMap(optionsFor),
    ],
    () => import('./verify-command.js'),
  );

  define(
    'export <dir>',
    'write a .unitypackage of a package, or of part of a project; needs no Editor',
    [
      new Option('--out <file>', 'The file to write').makeOptionMandatory(),
      new Option('--root <path>', 'Where it imports to, such as Assets/MyTool (default: Packages/<name>)'),
      repeatable(new Option('--assets <glob>', 'Export these assets and all that they need; repeatable')),
      new Option('--installer [value]', 'Write an installer for the package on OpenUPM instead'),
      new Option('--skip-dependency-check', 'Add nothing that the assets refer to'),
      ...inputsOf('export').flatMap(optionsFor),
    ],
    () => import('./export-command.js'),
  );
  return program;
}

/** Turns `--dry-run DIR` into `--dry-run=true DIR`, so that the folder is not taken for the value. `--draft false` stays. */
export function withSwitchValues(args: string[]): string[] {
  const isSwitch = (arg: string): boolean =>
    INPUT_NAMES.some((name) => arg === `--${name}` && INPUTS[name].value === undefined);
  const isValue = (word = ''): boolean =>
    /^(true|false|auto)$|\{version\}/i.test(word) || (/^\w+$/.test(word) && !existsSync(word));
  // After `--compile`, a folder or glob that is no Editor is a package to check.
  const isEditor = (word = '-'): boolean =>
    !/^-|\*/.test(word) && (!existsSync(word) || dataFolderOf(word) !== undefined);
  return args.map((arg, index) => {
    const takesNext = arg === '--compile' ? isEditor : isValue;
    return isSwitch(arg) && !takesNext(args[index + 1]) ? `${arg}=true` : arg;
  });
}

function optionsFor(name: InputName): Option[] {
  const { value, list } = INPUTS[name];
  const help = describeInput(name, 'Repeatable');
  if (value === undefined) {
    const option = new Option(`--${name} [value]`, help);
    return [list ? repeatable(option) : option, new Option(`--no-${name}`).hideHelp()];
  }
  const option = new Option(`--${name} <${value}>`, help);
  return [list ? repeatable(option) : option];
}

/** Gives the values one a line, as the action gets a list. */
function repeatable(option: Option): Option {
  return option.argParser((item: string, earlier?: string) => (earlier ? `${earlier}\n${item}` : item));
}

function flagsOf(command: Command): Invocation['flags'] {
  const values = command.opts<Record<string, string | boolean | undefined>>();
  return Object.fromEntries(
    command.options
      .filter(({ negate }) => !negate)
      .map((option) => [option.name(), values[option.attributeName()]?.toString()]),
  );
}

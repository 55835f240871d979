import { existsSync } from 'node:fs';
import { Option, type Command } from 'commander';
import { dataFolderOf } from '../compile/find-editors.js';
import { INPUT_NAMES, INPUTS, type InputName, type InputSpec } from '../pipeline/settings/inputs.js';
import type { CommandResult, Invocation } from './command.js';
import { examplesOf, GROUPS } from './help.js';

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
    command.option('--json', 'print the result as JSON on standard output');
    command.addHelpText('after', examplesOf(command.name()));
    return command.action(() => dispatch(load, command.args, flagsOf(command)));
  };

  const secrets = INPUT_NAMES.filter((name) => specOf(name).secret);
  define(
    'release [dir...]',
    'check, sign, verify and publish the packages of a version tag',
    [
      ...Object.entries(GROUPS).flatMap(([heading, names]) =>
        names.flatMap(optionsFor).map((option) => option.helpGroup(heading)),
      ),
      new Option('--out <dir>', 'keep the finished files here (default: a temporary folder)'),
    ],
    () => import('./release-command.js'),
  ).addHelpText(
    'after',
    `\nSecrets come from the environment only:\n  ${secrets.map((name) => specOf(name).help).join(', ')}`,
  );

  define(
    'check [dir...]',
    'find what would break in Unity; needs no secret, and without --compile no Editor or network',
    [
      new Option('--against <file>', 'compare with the tarball of an earlier version'),
      ...(
        [
          'compile',
          'compile-with',
          'ignore-rules',
          'strict',
          'include',
          'exclude',
          'hide-samples',
          'generate-metas',
          'bundle',
        ] as const
      ).flatMap(optionsFor),
    ],
    () => import('./check-command.js'),
  );

  define(
    'verify <file...>',
    'prove who signed a tarball, and that it is unchanged; works offline',
    [
      new Option('--organization-id <id>', 'require this Unity organization'),
      ...optionsFor('trusted-roots'),
      ...optionsFor('trusted-signers'),
    ],
    () => import('./verify-command.js'),
  );

  define(
    'export <dir>',
    'write a .unitypackage of a package, or of part of a project; needs no Editor',
    [
      new Option('--out <file>', 'the file to write').makeOptionMandatory(),
      new Option('--root <path>', 'where it imports to, such as Assets/MyTool (default: Packages/<name>)'),
      repeatable(new Option('--assets <glob>', 'export these assets and all that they need; repeatable')),
      new Option('--installer [value]', 'write an installer for the package on OpenUPM instead'),
      new Option('--skip-dependency-check', 'add nothing that the assets refer to'),
      ...(
        ['exclude', 'include', 'hide-samples', 'generate-metas', 'bundle', 'ignore-rules'] as const
      ).flatMap(optionsFor),
    ],
    () => import('./export-command.js'),
  );
  return program;
}

/** Turns `--dry-run DIR` into `--dry-run=true DIR`, so that the folder is not taken for the value. `--draft false` stays. */
export function withSwitchValues(args: string[]): string[] {
  const isSwitch = (arg: string): boolean =>
    INPUT_NAMES.some((name) => arg === `--${name}` && specOf(name).value === undefined);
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

function specOf(name: InputName): InputSpec {
  return INPUTS[name];
}

function optionsFor(name: InputName): Option[] {
  const { value, list, help } = specOf(name);
  if (value === undefined) {
    const option = new Option(`--${name} [value]`, help);
    return [list ? repeatable(option) : option, new Option(`--no-${name}`).hideHelp()];
  }
  const option = new Option(`--${name} <${value}>`, list ? `${help}; repeatable` : help);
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

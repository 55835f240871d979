import { realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Fault } from '../base/errors.js';
import { repositoryRoot } from '../system/git/repository-root.js';
import type { Run } from '../system/run.js';
import type { InputName } from '../pipeline/settings/inputs.js';
import { readSettings, type Settings } from '../pipeline/settings/settings.js';
import { isFolder, isWithin, Workspace } from '../system/files/workspace.js';
import type { Terminal } from './terminal.js';
import { packageAround } from '../pipeline/select/discovery.js';
import { loadSettingsFile } from '../pipeline/settings/settings-file.js';
import { inputsIn, type Arguments } from './arguments.js';

/** One call of a command. */
export interface Invocation extends Arguments {
  run: Run;
  terminal: Terminal;
}

export interface CommandResult {
  json: Record<string, unknown>;
  /** Prints the same for a person. */
  print(): void;
  faults?: Fault[];
}

/** `passedOver` are keys of the settings file that mean nothing to this command. */
export async function settingsFor(invocation: Invocation, passedOver: InputName[] = []): Promise<Settings> {
  const given = inputsIn(invocation);
  const packages =
    given.package || (given.tarball ? undefined : packageAround(realpathSync.native(process.cwd())));
  const inputs = { ...given, package: packages };
  const workspace = workspaceAround(packages?.split('\n') ?? []);
  const file = await loadSettingsFile(inputs, workspace);
  for (const name of passedOver) delete file?.values?.[name];
  return readSettings(inputs, process.env, workspace, invocation.terminal, file);
}

/** The repository that holds the folders; without one, the current folder if it holds them, or their common parent. */
export function workspaceAround(paths: string[]): Workspace {
  const cwd = realpathSync.native(process.cwd());
  const folders = paths.map((path) => existingFolder(resolve(path)));
  const holdsAll = (root: string): boolean => folders.every((folder) => isWithin(root, folder));
  let root = holdsAll(cwd) ? cwd : (folders[0] ?? cwd);
  while (!holdsAll(root) && dirname(root) !== root) root = dirname(root);
  return new Workspace(repositoryRoot(root) ?? root, cwd);
}

function existingFolder(path: string): string {
  if (isFolder(path)) return realpathSync.native(path);
  return dirname(path) !== path ? existingFolder(dirname(path)) : path;
}

import { realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Fault } from '../base/errors.js';
import { repositoryRoot } from '../system/git/repository-root.js';
import type { Run } from '../system/run.js';
import type { RawInputs } from '../pipeline/settings/inputs.js';
import { readSettings, type Settings } from '../pipeline/settings/settings.js';
import { isFolder, isWithin, Workspace } from '../system/files/workspace.js';
import type { Terminal } from './terminal.js';

/** One call of a command. */
export interface Invocation {
  operands: string[];
  /** By flag name, as the action would get them. */
  flags: Record<string, string | undefined>;
  run: Run;
  terminal: Terminal;
}

export interface CommandResult {
  json: Record<string, unknown>;
  /** Prints the same for a person. */
  print(): void;
  faults?: Fault[];
}

/** Settings for a command whose operands are package folders. */
export function settingsFor({ operands, flags, terminal }: Invocation): Settings {
  const packages = [...operands, ...(flags['package']?.split('\n') ?? [])];
  const inputs: RawInputs = { ...flags, package: packages.join('\n') };
  return readSettings(inputs, process.env, workspaceAround(packages), terminal);
}

/** The repository that holds the folders; without one, the current folder if it holds them, or their common parent. */
function workspaceAround(paths: string[]): Workspace {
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

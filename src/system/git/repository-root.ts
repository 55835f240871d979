import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';

export function repositoryRoot(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : repositoryRoot(dirname(folder));
}

/**
 * A path from the workspace, as its repository knows it: `actions/checkout` with `path` puts that below the workspace.
 * The outermost repository counts, since a submodule is a folder of it.
 */
export function pathInRepository(workspace: string, path: string): string {
  const names = path.split('/');
  const depth = names.findIndex((_, index) => existsSync(join(workspace, ...names.slice(0, index), '.git')));
  return isAbsolute(path) || depth === -1 ? path : names.slice(depth).join('/');
}

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { repositoryRoot } from '../run/repository-root.js';
import { Git } from './git.js';
import { isFile, isFolder, isLink } from './workspace.js';

/** Where a checkout holds less than its commit does, by absolute path. */
export interface Unfetched {
  /** Empty folders that stand for submodules. */
  submodules: Set<string>;
  /** Text files that stand for links, as Git writes them on Windows unless `core.symlinks` is on. */
  links: Set<string>;
  /** What Git said, if it could not be asked. */
  complaint?: string;
}

/** Looks in the repositories that hold these folders. Outside Git there is nothing to find. */
export async function findUnfetched(folders: string[], signal: AbortSignal): Promise<Unfetched> {
  const unfetched: Unfetched = { submodules: new Set(), links: new Set() };
  for (const root of new Set(folders.flatMap((folder) => repositoryRoot(folder) ?? []))) {
    const git = new Git(root, signal);
    const entries = await git.specialEntries();
    unfetched.complaint ??= git.complaint;
    for (const entry of entries) {
      const path = join(root, entry.path);
      if (entry.kind === 'submodule') {
        if (isFolder(path) && readdirSync(path).length === 0) unfetched.submodules.add(path);
      } else if (!isLink(path) && isFile(path)) unfetched.links.add(path);
    }
  }
  return unfetched;
}

import { readdirSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { repositoryRoot } from './repository-root.js';
import { Git } from './git.js';
import { isFile, isFolder, isLink, isWithin, toPosix } from '../files/workspace.js';

/** Where a checkout holds less than its commit does, by absolute path. */
export interface UnfetchedFiles {
  /** Empty folders that stand for submodules. */
  submodules: Set<string>;
  /** Text files that stand for links, as Git writes them on Windows unless `core.symlinks` is on. */
  links: Set<string>;
  /** What Git said, if it could not be asked. */
  errorOutput?: string;
}

/** Looks in the repositories that hold these folders. Outside Git there is nothing to find. */
export async function findUnfetched(folders: string[], signal: AbortSignal): Promise<UnfetchedFiles> {
  const unfetched: UnfetchedFiles = { submodules: new Set(), links: new Set() };
  for (const root of new Set(folders.flatMap((folder) => repositoryRoot(folder) ?? []))) {
    const git = new Git(root, signal);
    const entries = await git.specialEntries();
    unfetched.errorOutput ??= git.errorOutput;
    for (const entry of entries) {
      const path = join(root, entry.path);
      if (entry.kind === 'submodule') {
        if (isFolder(path) && readdirSync(path).length === 0) unfetched.submodules.add(path);
      } else if (!isLink(path) && isFile(path)) unfetched.links.add(path);
    }
  }
  return unfetched;
}

/** Those of these files whose line ends Git has changed by a setting of this machine, and not by `.gitattributes`. */
export async function findConverted(sources: string[], signal: AbortSignal): Promise<Set<string>> {
  const roots = new Set([...new Set(sources.map(dirname))].flatMap((folder) => repositoryRoot(folder) ?? []));
  const converted = new Set<string>();
  for (const root of roots) {
    // Git reads every file that it is asked about, so it is asked only about the folder that holds them all.
    const inside = sources.filter((source) => isWithin(root, source));
    let folder = dirname(inside[0] ?? root);
    while (!inside.every((source) => isWithin(folder, source))) folder = dirname(folder);
    for (const path of await new Git(root, signal).convertedFiles(toPosix(relative(root, folder)) || '.')) {
      converted.add(join(root, path));
    }
  }
  return converted;
}

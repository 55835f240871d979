import { relative } from 'node:path';
import { Fault } from '../base/errors.js';
import { quote, shortCommit } from '../base/phrases.js';
import { META } from '../formats/unity/paths.js';
import { toPosix } from '../system/files/workspace.js';
import { Git } from '../system/git/git.js';
import { repositoryRoot } from '../system/git/repository-root.js';

/** What Git knows of a package's files, by their paths inside it. */
export interface MetaHistory {
  /** The last meta that each had, and the commit that last touched it. */
  metas: Map<string, { bytes: Buffer; commit: string }>;
  /** Absent files that are tracked or ignored. */
  expected: Set<string>;
  /** Absent files that a commit has deleted. */
  deleted: Set<string>;
  isShallow: boolean;
}

/** Of the files that lack a meta, and of those that are `absent` though their meta is there. */
export async function readHistory(
  directory: string,
  missing: string[],
  absent: string[],
  signal: AbortSignal,
): Promise<MetaHistory> {
  const history: MetaHistory = {
    metas: new Map(),
    expected: new Set(),
    deleted: new Set(),
    isShallow: false,
  };
  const root = repositoryRoot(directory);
  if (root === undefined) return history;
  const git = new Git(root, signal);
  const folder = toPosix(relative(root, directory));
  const inRepository = (path: string): string => (folder ? `${folder}/${path}` : path);
  const hasCommit = await git.commitOf('HEAD');
  const versions = hasCommit ? await git.lastVersions(folder || '.') : new Map<string, never>();
  // Without an answer, a new GUID might replace one that users have.
  const refuse = (): Fault =>
    new Fault(
      'file-unreadable',
      `--fix has to look for metas in the history, but Git failed with ${quote(git.errorOutput)}. Run it in a checkout where "git log" works.`,
    );
  if (!versions || git.errorOutput) throw refuse();
  for (const path of missing) {
    const version = versions.get(inRepository(path + META));
    if (!version) continue;
    const text = await git.contentOf(version.blob);
    if (text === undefined) throw refuse();
    history.metas.set(path, { bytes: Buffer.from(text), commit: shortCommit(version.commit) });
  }
  const ignored = await git.ignoredAmong(absent.map(inRepository));
  for (const path of absent) {
    const version = versions.get(inRepository(path));
    if (ignored.includes(inRepository(path)) || version?.isDeleted === false) history.expected.add(path);
    if (version?.isDeleted) history.deleted.add(path);
  }
  return { ...history, isShallow: await git.isShallow() };
}

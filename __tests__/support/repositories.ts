import { appendFileSync, cpSync, existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE } from './downloads.js';
import { commitAll, git, headOf, sha256, writeTree } from './files.ts';

const MOST_SHARED_FILES = 50;

/** Commits what is there, and gives the commit an annotated tag. */
export function commitAndTag(root, tag) {
  const commit = commitAll(root);
  // "git tag" refuses a leading dash, which a pushed ref can have.
  const name = tag?.startsWith('-') ? 'new' : tag;
  if (name) git(root, 'tag', '-f', '-a', '-m', 'Release', name);
  if (name !== tag) {
    git(root, 'update-ref', `refs/tags/${tag}`, 'refs/tags/new');
    git(root, 'tag', '-d', 'new');
  }
  return commit;
}

/** A checkout of these files. Git makes each small one once, and every test that asks for the same gets a copy. */
export function checkOut(root, files, tag, origin) {
  writeTree(root, files);
  const isSmall =
    Object.keys(files).length <= MOST_SHARED_FILES &&
    !Object.values(files).some((content) => content?.length > 1e5);
  const shared = isSmall && join(CACHE, 'repositories', sha256(JSON.stringify([files, tag])));
  if (shared && existsSync(shared)) cpSync(shared, join(root, '.git'), { recursive: true });
  else {
    commitAndTag(root, tag);
    if (shared) share(join(root, '.git'), shared);
  }
  appendFileSync(join(root, '.git/config'), `[remote "origin"]\n\turl = ${origin}\n`);
  return headOf(root);
}

function share(folder, shared) {
  const partial = `${shared}.${process.pid}`;
  cpSync(folder, partial, { recursive: true });
  try {
    renameSync(partial, shared);
  } catch {
    // Another worker was first.
  }
}

import { chmodSync, existsSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { diskFull, Fault, isDiskFull, messageOf } from '../base/errors.js';
import { quote } from '../base/phrases.js';
import { isLink, isWithin, toPosix, type Workspace } from '../system/files/workspace.js';

/** What is to become of one file. */
export interface Change {
  file: string;
  /** Undefined deletes it. */
  bytes: Buffer | undefined;
  /** What is done, such as `add "LICENSE" to include`. */
  what: string;
  /** A file that this one replaces, and that is deleted once it is written. */
  movedFrom?: string;
}

/** A fix that has no single right answer after all, with the reason as a sentence. */
export interface Declined {
  why: string;
}

/** npm's rules never pack a name of this form, and Unity does not import it. */
const UNFINISHED = '.signed-upm.swp';

/** Says why `file` may not be written, if it may not. */
export function barrierTo(file: string, workspace: Workspace): Declined | undefined {
  const { root } = workspace;
  if (!isWithin(root, file) || /(^|\/)\.git(\/|$)/i.test(toPosix(relative(root, file)))) {
    return { why: `${quote(workspace.show(file))} is outside the repository.` };
  }
  for (let path = file; path !== root; path = dirname(path)) {
    if (isLink(path)) {
      return { why: `${quote(workspace.show(path))} is a link, through which nothing is written.` };
    }
  }
  return undefined;
}

/** A file is written beside its place and then renamed, so that it is either the old one or the new. */
export function carryOut({ file, bytes, movedFrom }: Change, workspace: Workspace): void {
  const unfinished = join(dirname(file), UNFINISHED);
  try {
    if (bytes === undefined) return rmSync(file);
    if (movedFrom !== undefined) return renameSync(movedFrom, file);
    mkdirSync(dirname(file), { recursive: true });
    rmSync(unfinished, { force: true });
    try {
      writeFileSync(unfinished, bytes, { flag: 'wx' });
      if (existsSync(file)) chmodSync(unfinished, statSync(file).mode);
      renameSync(unfinished, file);
    } finally {
      rmSync(unfinished, { force: true });
    }
  } catch (error) {
    const shown = quote(workspace.show(file));
    if (isDiskFull(error)) throw diskFull(error, ` ${shown}`);
    throw new Fault(
      'folder-unwritable',
      `--fix could not change ${shown} (${messageOf(error)}), which is as it was. Make its folder writable, and run again.`,
    );
  }
}

import { existsSync, lstatSync, mkdirSync, readdirSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { Minimatch } from 'minimatch';
import { Fault } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import { quote } from '../../base/phrases.js';
import { readBounded } from './staged-file.js';

export function toPosix(path: string): string {
  return path.replaceAll(sep, '/');
}

export function isWithin(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route !== '..' && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

export function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

/** Windows refuses to create a drive's root, such as `E:\`, even though it is there. */
export function ensureFolder(path: string): void {
  if (!isFolder(path)) mkdirSync(path, { recursive: true });
}

export function isLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink();
  } catch {
    return false;
  }
}

/** The empty folder that a dangling link leads into, if a `.gitmodules` above it says that it is a submodule. */
function unfetchedSubmoduleBehind(link: string): string | undefined {
  if (!isLink(link)) return undefined;
  let folder = resolve(realpathSync.native(dirname(link)), readlinkSync(link));
  while (!existsSync(folder) && dirname(folder) !== folder) folder = dirname(folder);
  if (!isFolder(folder) || readdirSync(folder).length > 0) return undefined;
  for (let above = dirname(folder); dirname(above) !== above; above = dirname(above)) {
    const list = join(above, '.gitmodules');
    if (
      isFile(list) &&
      readBounded(list, LIMITS.ignoreFileBytes).includes(toPosix(relative(above, folder)))
    ) {
      return folder;
    }
  }
  return undefined;
}

/** A glob's leading folders, and the part from its first wildcard on. */
export function splitGlob(pattern: string): { fixed: string; rest: string } {
  const [, fixed = '', rest = ''] =
    /^([^*?[{]*\/)?([^/]*[*?[{].*?)\/*$/s.exec(pattern.replaceAll('\\', '/')) ?? [];
  return { fixed, rest };
}

/** The user's files: read, never written. */
export class Workspace {
  /** Nothing outside this folder can ship. */
  readonly root: string;
  /** What relative paths start from. */
  readonly cwd: string;

  constructor(root: string, cwd: string) {
    this.root = realpathSync.native(root);
    this.cwd = realpathSync.native(cwd);
  }

  /** The absolute path, spelt as the disk has it. Windows authors write backslashes, whatever the runner is. */
  resolve(path: string): string {
    const exact = resolve(this.cwd, path);
    return this.spelledAsOnDisk(existsSync(exact) ? exact : resolve(this.cwd, path.replaceAll('\\', '/')));
  }

  /**
   * One file can have many paths: in another case, through a Windows short name such as RUNNER~1, or through a link
   * above the workspace. Links inside the workspace are kept, since a file ships under the link's name.
   */
  private spelledAsOnDisk(path: string): string {
    if (path === this.cwd || path === this.root) return path;
    const parent = dirname(path);
    if (parent === path) return path.replace(/^[a-z]:/, (drive) => drive.toUpperCase());
    const [folder, name] = [this.spelledAsOnDisk(parent), basename(path)];
    if (!existsSync(path)) return join(folder, name);
    if (!isWithin(this.root, folder)) {
      const real = realpathSync.native(path);
      return isWithin(real, this.root) || isWithin(this.root, real) ? real : join(folder, name);
    }
    const names = readdirSync(folder);
    if (names.includes(name)) return join(folder, name);
    const loose = name.normalize().toLowerCase();
    const spelled = names.find((other) => other.normalize().toLowerCase() === loose);
    return join(folder, spelled ?? basename(realpathSync.native(path)));
  }

  /** A path as the user would write it. */
  show(path: string): string {
    return toPosix(isWithin(this.cwd, path) ? relative(this.cwd, path) || '.' : path);
  }

  /** Resolves links, and refuses what lies outside the workspace or in `.git`, where a checkout keeps its token. */
  confine(path: string, code: 'symlink' | 'outside-workspace'): string {
    const shown = quote(this.show(path));
    if (!existsSync(path)) {
      const submodule = unfetchedSubmoduleBehind(path);
      const orExclude = basename(path) === 'package.json' ? '' : ', or leave it out with exclude';
      throw new Fault(
        code,
        submodule
          ? `${shown} links into the submodule ${quote(this.show(submodule))}, which was not fetched. Give actions/checkout the input "submodules: recursive"${orExclude}.`
          : `${shown} is a link to nothing. Point it at a file that exists${orExclude}.`,
      );
    }
    const real = realpathSync.native(path);
    if (
      !isWithin(this.root, real) ||
      toPosix(relative(this.root, real))
        .split('/')
        .some((name) => /^\.git$/i.test(name))
    ) {
      throw new Fault(
        code,
        `${shown} leads outside the workspace, or into .git, and nothing there may ship. Copy the files into the workspace, or leave it out.`,
      );
    }
    return real;
  }

  /** The files and folders that a path or glob names. A path that exists is never read as a glob. */
  expand(pattern: string): string[] {
    if (existsSync(this.resolve(pattern))) return [this.resolve(pattern)];
    const { fixed, rest } = splitGlob(pattern);
    if (rest === '') return [];
    const base = this.resolve(fixed);
    const matcher = new Minimatch(rest, { nocomment: true, nonegate: true });
    const visit = (folder: string): string[] =>
      readdirSync(join(base, folder), { withFileTypes: true }).flatMap((entry) => {
        const path = folder + entry.name;
        const below = entry.isDirectory() && matcher.match(path, true) ? visit(`${path}/`) : [];
        return matcher.match(path) ? [join(base, path), ...below] : below;
      });
    return isFolder(base) ? visit('').sort() : [];
  }

  /** The files that an input's patterns name. Every pattern has to match. */
  files(input: string, patterns: string[]): string[] {
    const found = patterns.flatMap((pattern) => {
      const files = this.expand(pattern).filter(isFile);
      if (files.length === 0) throw this.noMatch(input, pattern);
      return files;
    });
    return [...new Set(found)];
  }

  noMatch(input: string, pattern: string): Fault {
    const remedy = isFolder(this.resolve(pattern))
      ? `It is a folder; for the files in it, write ${quote(`${pattern.replace(/\/$/, '')}/*`)}`
      : `Paths start from ${quote(this.cwd)}, one a line; check the spelling, and that the step that makes it runs first`;
    return new Fault('no-match', `${input}: ${quote(pattern)} matches no file. ${remedy}.`);
  }
}

import { readdirSync } from 'node:fs';
import { basename, dirname, join, posix, relative } from 'node:path';
import { Fault } from '../base/errors.js';
import { quote } from '../base/phrases.js';
import {
  ancestorsOf,
  assetOf,
  foldersOf,
  isMeta,
  baseName,
  META,
  needsMeta,
} from '../formats/unity/paths.js';
import { fileAt, type StagedFile } from '../system/files/staged-file.js';
import { isFile, isFolder, splitGlob, toPosix, type Workspace } from '../system/files/workspace.js';
import { generatedMeta } from './generated-meta.js';
import type { SourcePackage } from './source-package.js';

const NEVER_INCLUDED = /^(\.git|\.npmrc|\.DS_Store)$/;
const DOCUMENT = /\.(md|markdown|txt|bytes)$/;

/** A file from elsewhere in the workspace, with the path it gets in a package. */
export interface Included extends StagedFile {
  /** Named by itself, and so not subject to `exclude`. That is how a package's own file is replaced. */
  isNamed: boolean;
}

/** A line of the form `source`, or `source -> folder/in/package`. */
export function readPlacement(
  input: string,
  line: string,
): { pattern: string; folder: string; hasTarget: boolean } {
  const [pattern = '', target, ...extra] = line.split('->').map((part) => part.trim());
  const folder = posix.normalize(target?.replaceAll('\\', '/') || '.');
  if (pattern === '' || target === '' || extra.length > 0 || /^(\.\.(\/|$)|\/|\w:)/.test(folder)) {
    throw new Fault(
      'usage',
      `${input}: ${quote(line)} is not valid. Write "source" or "source -> folder", with a folder inside the package.`,
    );
  }
  return { pattern, folder, hasTarget: target !== undefined };
}

export function resolveIncludes(workspace: Workspace, lines: string[]): Included[] {
  return lines.flatMap((line) => {
    const { pattern, folder, hasTarget } = readPlacement('include', line);
    const literal = workspace.resolve(pattern);
    const matches = workspace.expand(pattern);
    let base = matches.includes(literal) ? dirname(literal) : workspace.resolve(splitGlob(pattern).fixed);
    if (hasTarget && isFolder(literal)) base = literal;
    const found = matches.flatMap((match) => [
      ...(match === base ? [] : [match + META].filter(isFile)),
      ...filesAt(workspace, match, []),
    ]);
    if (found.length === 0) throw workspace.noMatch('include', pattern);
    const isRename = hasTarget && isFile(literal) && namesFile(folder, basename(literal));
    return [...new Set(found)].map((path) => {
      const source = workspace.confine(path, 'outside-workspace');
      const below = toPosix(relative(base, path));
      const file = fileAt(
        source,
        isRename ? folder + below.slice(basename(literal).length) : posix.join(folder, below),
      );
      return { ...file, isNamed: assetOf(path) === literal };
    });
  });
}

/**
 * Whether the target of a single file is its new name and not its folder. Folders are often named like `Acme.Data` or
 * `Newtonsoft.Json`, so a dot alone does not tell.
 */
function namesFile(target: string, source: string): boolean {
  const name = baseName(target);
  const extension = posix.extname(name);
  if (name === source || DOCUMENT.test(name)) return true;
  if (DOCUMENT.test(source) && name === source.replace(DOCUMENT, '') && name === name.toUpperCase()) {
    return true;
  }
  return extension !== '' && extension === posix.extname(source);
}

/** Every file at or below `path`. `above` holds the real paths of the folders being walked, by which a link that loops is noticed. */
function filesAt(workspace: Workspace, path: string, above: string[]): string[] {
  if (above.length > 0 && NEVER_INCLUDED.test(basename(path))) return [];
  const real = workspace.confine(path, 'outside-workspace');
  if (!isFolder(real)) return isFile(real) ? [path] : [];
  if (above.includes(real)) {
    throw new Fault(
      'symlink',
      `include: ${quote(workspace.show(path))} links to a folder that holds it. Remove the link.`,
    );
  }
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesAt(workspace, join(path, name), [...above, real]));
}

/** Adds files to a package, and metas to whatever of them Unity would otherwise ignore. */
export function addIncluded(
  files: Map<string, StagedFile>,
  included: StagedFile[],
  target: SourcePackage,
  workspace: Workspace,
  input: 'include' | 'bundle',
): void {
  const owner = target.manifest.name ?? quote(workspace.show(target.directory));
  const ownFolders = foldersOf(files.keys());
  const ownMetas = new Set([...files.keys()].filter(isMeta));
  const folders = new Set([...ownFolders, ...foldersOf(included.map(({ path }) => path))]);
  for (const file of included) {
    const { path, source } = file;
    // A meta committed in the package is how an author fixes a built file's GUID and settings.
    if (ownMetas.has(path) || files.get(path)?.source === source) continue;
    const obstacle = folders.has(path)
      ? path
      : [path, ...ancestorsOf(path)].find((candidate) => files.has(candidate));
    if (obstacle !== undefined) {
      throw new Fault(
        'shaping-conflict',
        `${input}: ${quote(workspace.show(source))} would overwrite ${quote(obstacle)} in ${owner}. Leave that out with exclude, or choose another folder with "source -> folder".`,
      );
    }
    files.set(path, { ...file });
  }
  for (const file of included.filter(({ path }) => !isMeta(path))) {
    if (needsMeta(file.path, false) && !files.has(file.path + META)) {
      files.set(file.path + META, leftOutMeta(file.path, target, workspace) ?? generatedMeta(owner, file));
    }
    for (const folder of ancestorsOf(file.path)) {
      if (!ownFolders.has(folder) && needsMeta(folder, true) && !files.has(folder + META)) {
        files.set(
          folder + META,
          leftOutMeta(folder, target, workspace) ??
            generatedMeta(owner, { path: folder, source: file.source }, { files }),
        );
      }
    }
  }
}

/** The meta that the package folder has for a path whose own file was left out. Its GUID is the one that users have. */
export function leftOutMeta(
  path: string,
  { directory }: SourcePackage,
  workspace: Workspace,
): StagedFile | undefined {
  const meta = join(directory, path + META);
  if (!isFile(meta)) return undefined;
  return fileAt(workspace.confine(meta, 'symlink'), path + META);
}

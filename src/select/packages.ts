import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Fault } from '../errors.js';
import { discoverPackages, readPackage, unityPackageAt, type SourcePackage } from '../package/discovery.js';
import { MANIFEST } from '../package/manifest.js';
import { isFile, isFolder, type Workspace } from '../package/workspace.js';
import { quote, quoteSome } from '../phrases.js';

/** The packages that `package` names, or all that the workspace holds. */
export function findPackages(workspace: Workspace, patterns: string[]): SourcePackage[] {
  const found =
    patterns.length > 0
      ? patterns.flatMap((pattern) => named(workspace, pattern))
      : discoverPackages(workspace);
  if (found.length > 0) return [...new Map(found.map((source) => [source.directory, source])).values()];
  throw new Fault(
    'package-not-found',
    `There is no Unity package under ${quote(workspace.cwd)}. Check the repository out first (actions/checkout), or name the folder that holds ${MANIFEST} with package (DIR on the command line).`,
  );
}

function named(workspace: Workspace, pattern: string): SourcePackage[] {
  const path = workspace.resolve(pattern);
  const folder = basename(path) === MANIFEST ? dirname(path) : path;
  if (isFile(join(folder, MANIFEST))) return [readPackage(workspace, folder)];
  const matches = workspace.expand(pattern.replace(/\/package\.json$/, '')).filter(isFolder);
  const found = matches.flatMap((match) => unityPackageAt(workspace, match) ?? []);
  if (found.length > 0) return found;
  const nearby = discoverPackages(workspace, isFolder(folder) ? folder : workspace.cwd);
  const hint =
    nearby.length > 0
      ? `Packages were found in ${listFolders(workspace, nearby)}.`
      : `Paths start from ${quote(workspace.cwd)}.`;
  const miscased = isFolder(folder)
    ? readdirSync(folder).find((name) => name.toLowerCase() === MANIFEST)
    : undefined;
  const remedy = miscased ? `Rename ${quote(miscased)} to lower case.` : hint;
  throw new Fault(
    'package-not-found',
    `package: ${quote(pattern)} names no folder with a Unity ${MANIFEST}. ${remedy}`,
  );
}

export function ambiguous(workspace: Workspace, candidates: SourcePackage[]): Fault {
  return new Fault(
    'package-ambiguous',
    `Several Unity packages were found: ${listFolders(workspace, candidates)}. Say which you mean with package (DIR on the command line); a glob such as Packages/* takes them all, and a tag such as NAME@1.2.3 picks one.`,
  );
}

function listFolders(workspace: Workspace, sources: SourcePackage[]): string {
  return quoteSome(
    sources.map(({ directory }) => workspace.show(directory)),
    50,
  );
}

import { readdirSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { Fault } from '../../base/errors.js';
import { duplicatesOf } from '../../base/graph.js';
import { quote, quoteSome } from '../../base/phrases.js';
import { MANIFEST } from '../../formats/unity/manifest.js';
import { readPackage, type SourcePackage } from '../../stage/source-package.js';
import { isFolder, isLink, toPosix, type Workspace } from '../../system/files/workspace.js';
import { discoverPackages, hasManifest, unityPackageAt } from './discovery.js';
import { repositoryRoot } from '../../system/git/repository-root.js';

const MOST_LISTED = 50;

/** The packages that `package` names, or the author's own among all that the workspace holds. */
export function findPackages(
  workspace: Workspace,
  patterns: string[],
  isNamed: (source: SourcePackage) => boolean = () => false,
  discover = (): SourcePackage[] => discoverPackages(workspace),
): SourcePackage[] {
  const found =
    patterns.length > 0
      ? patterns.flatMap((pattern) => named(workspace, pattern))
      : withoutVendored(discover(), isNamed);
  if (found.length > 0) return [...new Map(found.map((source) => [source.directory, source])).values()];
  refuseDanglingManifest(workspace, workspace.cwd);
  const start = repositoryRoot(workspace.cwd)
    ? 'Name'
    : 'Check the repository out first (actions/checkout), or name';
  const remedy =
    renameRemedy(workspace, workspace.cwd) ??
    `${start} the folder that holds ${MANIFEST}, in lower case, with package (DIR on the command line).`;
  throw new Fault('package-not-found', `There is no Unity package under ${quote(workspace.cwd)}. ${remedy}`);
}

/** Projects often embed a copy of one of Unity's packages, such as the Asset Store tools. */
function withoutVendored(
  found: SourcePackage[],
  isNamed: (source: SourcePackage) => boolean,
): SourcePackage[] {
  const own = found.filter((source) => !source.manifest.name?.startsWith('com.unity.') || isNamed(source));
  return own.length > 0 ? own : found;
}

function refuseDanglingManifest(workspace: Workspace, folder: string): void {
  const file = join(folder, MANIFEST);
  if (isLink(file)) workspace.confine(file, 'symlink');
}

function named(workspace: Workspace, pattern: string): SourcePackage[] {
  const path = workspace.resolve(pattern);
  const folder = basename(path).toLowerCase() === MANIFEST ? dirname(path) : path;
  if (hasManifest(folder)) return [readPackage(workspace, folder)];
  refuseDanglingManifest(workspace, folder);
  const matches = workspace.expand(pattern.replace(/[\\/]package\.json$/, '')).filter(isFolder);
  const found = matches.flatMap((match) => unityPackageAt(workspace, match) ?? []);
  if (found.length > 0) return found;
  const nearby = discoverPackages(workspace, isFolder(folder) ? folder : workspace.cwd);
  const hint =
    nearby.length > 0
      ? `Packages were found in ${listFolders(workspace, nearby)}.`
      : `Paths start from ${quote(workspace.cwd)}.`;
  const remedy = renameRemedy(workspace, folder) ?? hint;
  throw new Fault(
    'package-not-found',
    `package: ${quote(pattern)} names no folder with a Unity ${MANIFEST}. ${remedy}`,
  );
}

function renameRemedy(workspace: Workspace, folder: string): string | undefined {
  const miscased = isFolder(folder)
    ? readdirSync(folder).find((name) => name !== MANIFEST && name.toLowerCase() === MANIFEST)
    : undefined;
  return miscased && `Rename ${quote(workspace.show(join(folder, miscased)))} to lower case, with "git mv".`;
}

export function ambiguous(workspace: Workspace, candidates: SourcePackage[]): Fault {
  const [twin] = duplicatesOf(candidates, ({ manifest }) => manifest.name ?? '')[0] ?? [];
  const byTag = twin
    ? `Several are named ${quote(twin.manifest.name)}, so no tag can tell them apart.`
    : 'A tag such as NAME@1.2.3 picks one too.';
  const lines = candidates
    .slice(0, MOST_LISTED)
    .map(({ directory }) => `  - ${quote(toPosix(relative(workspace.root, directory)) || '.')}`);
  const rest = candidates.length > MOST_LISTED ? [`  # and ${candidates.length - MOST_LISTED} more`] : [];
  return new Fault(
    'package-ambiguous',
    [
      `Several Unity packages were found. ${byTag} To say which you mean, give the input package (DIR on the command line), or put this in .github/signed-upm.yml and keep the lines to release:`,
      'package:',
      ...lines,
      ...rest,
    ].join('\n'),
  );
}

function listFolders(workspace: Workspace, sources: SourcePackage[]): string {
  return quoteSome(
    sources.map(({ directory }) => workspace.show(directory)),
    MOST_LISTED,
  );
}

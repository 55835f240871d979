import { readdirSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { dependenciesOf, MANIFEST, type Manifest } from '../../formats/unity/manifest.js';
import { isHidden, META } from '../../formats/unity/paths.js';
import { readPackage, type SourcePackage } from '../../stage/source-package.js';
import { isFile, Workspace } from '../../system/files/workspace.js';
import { repositoryRoot } from '../../system/git/repository-root.js';

const NEVER_SEARCHED = /^(node_modules|Library|Temp)$/i;
/** Inside a package, a manifest below these is sample or test data. */
const PACKAGE_DATA = /^(samples?|tests?)$/i;

/** Every Unity package at or below `folder`. Links to folders are not followed. */
export function discoverPackages(
  workspace: Workspace,
  folder = workspace.cwd,
  insidePackage = false,
): SourcePackage[] {
  const entries = readdirSync(folder, { withFileTypes: true });
  const here = unityPackageAt(workspace, folder);
  const inside = insidePackage || here !== undefined;
  const below = entries
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name)
    .filter(
      (name) => !NEVER_SEARCHED.test(name) && !isHidden(name, true) && !(inside && PACKAGE_DATA.test(name)),
    )
    .sort()
    .flatMap((name) => discoverPackages(workspace, join(folder, name), inside));
  return here ? [here, ...below] : below;
}

/** For somebody who stands in a subfolder of a package: the way up to it. */
export function packageAround(folder: string): string | undefined {
  const root = repositoryRoot(folder);
  for (let above = folder; above !== root && dirname(above) !== above;) {
    above = dirname(above);
    if (!hasManifest(above)) continue;
    const workspace = new Workspace(root ?? above, folder);
    if (!unityPackageAt(workspace, above)) continue;
    return discoverPackages(workspace).length === 0 ? relative(folder, above) : undefined;
  }
  return undefined;
}

/** The package in `folder`, unless there is none or its manifest is npm's. */
export function unityPackageAt(workspace: Workspace, folder: string): SourcePackage | undefined {
  if (!hasManifest(folder)) return undefined;
  const found = readPackage(workspace, folder);
  return looksLikeUnity(found.manifest, isFile(join(folder, MANIFEST + META))) ? found : undefined;
}

/** The spelling counts on every system: `Package.json` opens on Windows and macOS, but not for users on Linux. */
export function hasManifest(folder: string): boolean {
  return isFile(join(folder, MANIFEST)) && readdirSync(folder).includes(MANIFEST);
}

function looksLikeUnity(manifest: Manifest, hasMeta: boolean): boolean {
  const { data, name = '' } = manifest;
  if ('unity' in data) return true;
  // Sites are named after domains too, but the right way round.
  const reverseDomain = /^[\w-]+(\.[\w-]+){2,}$/.test(name) && !/^www\.|\.(com|org|github\.io)$/.test(name);
  const npmTraits =
    ['scripts', 'devDependencies', 'workspaces', 'private'].some((field) => field in data) ||
    Object.values(dependenciesOf(manifest)).some(
      (version) => typeof version === 'string' && /^[\^~]/.test(version),
    );
  // Unity gives a meta to any file under Assets, a web template's manifest included.
  if (hasMeta) return reverseDomain || 'displayName' in data || !npmTraits;
  return reverseDomain && (!npmTraits || 'displayName' in data);
}

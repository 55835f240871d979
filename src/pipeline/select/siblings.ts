import { topologicalSort } from '../../base/graph.js';
import { dependencyNames } from '../../formats/unity/manifest.js';
import type { SourcePackage } from '../../stage/source-package.js';
import { isWithin, type Workspace } from '../../system/files/workspace.js';
import { discoverPackages } from './discovery.js';

/**
 * The packages that a release is checked against. Those that `package` lists belong together. Of those that were only
 * discovered, that is sure just for the released package's dependencies: the rest may be copies or alternatives.
 */
export function unreleasedSiblingsOf(
  released: SourcePackage[],
  found: SourcePackage[],
  isListed: boolean,
): SourcePackage[] {
  const others = found.filter((source) => !released.includes(source));
  if (isListed) return others.map((source) => ({ ...source, isUnreleasedSibling: true }));

  const apart = others.filter((other) =>
    released.every(
      ({ directory }) => !isWithin(directory, other.directory) && !isWithin(other.directory, directory),
    ),
  );
  const byName = new Map(apart.map((source) => [source.manifest.name, source]));
  for (const { manifest } of released) byName.delete(manifest.name);
  const { order: needed } = topologicalSort(released, ({ manifest }) =>
    dependencyNames(manifest.data).flatMap((name) => byName.get(name) ?? []),
  );
  return [...byName.values()].map((source) => ({
    ...source,
    isUnreleasedSibling: true,
    isUnrelatedSibling: !needed.includes(source),
  }));
}

/** The packages anywhere in the workspace that these depend on. */
export function siblingsIn(workspace: Workspace, released: SourcePackage[]): SourcePackage[] {
  const siblings = unreleasedSiblingsOf(released, discoverPackages(workspace, workspace.root), false);
  return siblings.filter(({ isUnrelatedSibling }) => !isUnrelatedSibling);
}

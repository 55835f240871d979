import { quoteSome } from '../base/phrases.js';
import type { InstalledPackages } from '../formats/unity/compilation.js';
import { knownDependenciesOf, TEXT_MESH_PRO, TEXT_MESH_PRO_IN_UGUI, UGUI } from '../formats/unity/facts.js';
import { namesForOtherInstallers } from '../formats/unity/git-dependencies.js';
import { dependencyNames, needsAtLeast } from '../formats/unity/manifest.js';
import type { StagedPackage } from '../stage/staged-package.js';

/** The dependencies of packages that a registry has told of, by name. */
export type KnownDependencies = ReadonlyMap<string, string[]>;

/** What users of a package surely have, from its siblings, what the registries said, and our facts about Unity's packages. */
export function installedWith(
  staged: StagedPackage,
  siblings: StagedPackage[],
  resolved: KnownDependencies,
): InstalledPackages & { unknown: string[] } {
  const local = new Map([...siblings, staged].map(({ manifest }) => [manifest.name ?? '', manifest]));
  const names = new Set([staged.manifest.name ?? '']);
  const unknown: string[] = [];
  for (const name of names) {
    const manifest = local.get(name);
    const known = manifest
      ? dependencyNames(manifest.data)
      : (resolved.get(name) ?? knownDependenciesOf(name));
    if (!known) unknown.push(name);
    // Other installers bring these, and nothing says what comes with them.
    unknown.push(...namesForOtherInstallers(manifest?.data ?? {}));
    for (const dependency of known ?? []) names.add(dependency);
    if (name === UGUI && needsAtLeast(staged.manifest.data, TEXT_MESH_PRO_IN_UGUI)) names.add(TEXT_MESH_PRO);
  }
  return { names, unknown, isComplete: unknown.length === 0 };
}

/** One line on what the rules cannot judge, since a dependency may bring any other package. */
export function describeUnjudged(
  packages: StagedPackage[],
  resolved: KnownDependencies = new Map(),
): string | undefined {
  const unknown = packages.flatMap((staged) =>
    staged.isUnreleasedSibling ? [] : installedWith(staged, packages, resolved).unknown,
  );
  if (unknown.length === 0) return undefined;
  return `Whether a dependency is missing was not judged, since it is not known what comes with ${quoteSome([...new Set(unknown)], 3)}. The option compile would judge it; so would a dry run that finds it on a registry.`;
}

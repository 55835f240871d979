import type { StagedPackage } from '../stage/stage.js';
import { objectOrEmpty } from '../formats/text/json.js';
import type { InstalledPackages } from '../formats/unity/compilation.js';
import { knownDependenciesOf, TEXT_MESH_PRO, UGUI } from '../formats/unity/facts.js';
import { dependenciesOf, needsAtLeast } from '../formats/unity/manifest.js';

/** The dependencies of packages that a registry has told of, by name. */
export type KnownDependencies = ReadonlyMap<string, string[]>;

/** What users of a package surely have, from its siblings, what the registries said, and our facts about Unity's packages. */
export function installedWith(
  staged: StagedPackage,
  siblings: StagedPackage[],
  resolved: KnownDependencies,
): InstalledPackages {
  const local = new Map([...siblings, staged].map(({ manifest }) => [manifest.name ?? '', manifest]));
  const names = new Set([staged.manifest.name ?? '']);
  let isComplete = true;
  for (const name of names) {
    const manifest = local.get(name);
    const known = manifest
      ? Object.keys(dependenciesOf(manifest))
      : (resolved.get(name) ?? knownDependenciesOf(name));
    // Other installers bring these, and nothing says what comes with them.
    const hasOthers =
      manifest &&
      ['gitDependencies', 'vpmDependencies'].some(
        (field) => Object.keys(objectOrEmpty(manifest.data[field])).length > 0,
      );
    if (!known || hasOthers) isComplete = false;
    for (const dependency of known ?? []) names.add(dependency);
    // TextMesh Pro moved into uGUI.
    if (name === UGUI && needsAtLeast(staged.manifest.data, 2023.2)) names.add(TEXT_MESH_PRO);
  }
  return { names, isComplete };
}

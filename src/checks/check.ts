import { breathe } from '../run/concurrency.js';
import type { Secrets } from '../settings/secrets.js';
import type { StagedPackage } from '../stage/stage.js';
import { readDefinitions } from '../unity/assemblies.js';
import { META, needsMeta } from '../unity/paths.js';
import { neverImported } from '../unity/samples.js';
import type { Unfetched } from '../workspace/unfetched.js';
import type { PlacedDefinition } from './asmdef-fields.js';
import { checkAssemblies } from './assemblies.js';
import { checkCollection, checkSiblingReferences } from './collection.js';
import { checkCredentials, secretsToFind } from './credentials.js';
import { checkDlls } from './dlls.js';
import type { RawFinding } from './finding.js';
import { checkGuids } from './guids.js';
import { checkManifest } from './manifest.js';
import { checkMetaPairs } from './metas.js';
import { checkPaths } from './paths.js';
import { checkPlaceholders, checkSubmodule } from './placeholders.js';
import { checkSamplePaths, checkSampleUse } from './samples.js';

/** Runs every rule on the packages of one release. Bystanders count only where they clash with those. */
export async function checkPackages(
  collection: StagedPackage[],
  given: Partial<Secrets>,
  unfetched?: Unfetched,
): Promise<RawFinding[]> {
  const secrets = secretsToFind(given);
  const released = collection.filter(({ isBystander }) => !isBystander);
  // A repeat is reported where it comes later, so bystanders go first.
  const packages = [
    ...collection.filter(({ isBystander, isUnrelated }) => isBystander && !isUnrelated),
    ...released,
  ];
  const definitions = definitionsIn(packages);
  const unrelated = definitionsIn(collection.filter(({ isUnrelated }) => isUnrelated));
  const checks: Iterable<RawFinding>[] = [
    ...released.flatMap((staged) => [
      checkManifest(staged),
      checkSamplePaths(staged),
      checkSampleUse(staged),
      checkMetaPairs(staged),
      checkPaths(staged),
    ]),
    checkGuids(packages),
    checkAssemblies(packages, definitions),
    checkDlls(packages, definitions),
    checkCollection(packages),
    checkSiblingReferences([...definitions, ...unrelated]),
    ...released.flatMap(({ files, emptyFolders, shippedManifest }) => [
      ...emptyFolders.map((folder) =>
        checkSubmodule(folder, needsMeta(folder.path, true) && files.has(folder.path + META), unfetched),
      ),
      checkPlaceholders(files.values(), unfetched, neverImported(shippedManifest)),
      ...[...files.values()].map((file) => checkCredentials(file, secrets)),
    ]),
  ];
  const findings: RawFinding[] = [];
  for (const check of checks) {
    for (const found of check) if (!found.isAside) findings.push(found);
    await breathe();
  }
  return findings;
}

function definitionsIn(packages: StagedPackage[]): PlacedDefinition[] {
  return packages.flatMap((staged) =>
    readDefinitions(staged.files).map((definition) => ({ ...definition, staged })),
  );
}

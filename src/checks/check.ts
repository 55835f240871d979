import { breathe } from '../run/concurrency.js';
import type { Secrets } from '../settings/secrets.js';
import type { StagedPackage } from '../stage/stage.js';
import { readDefinitions } from '../unity/assemblies.js';
import { META, needsMeta } from '../unity/paths.js';
import type { Unfetched } from '../workspace/unfetched.js';
import type { PlacedDefinition } from './asmdef-fields.js';
import { checkAssemblies } from './assemblies.js';
import type { AssetFinder } from './assets.js';
import { checkBundle } from './bundle.js';
import { Declarations } from './code/declared.js';
import { checkCollection, checkSiblingReferences } from './collection.js';
import { checkContents } from './contents.js';
import { secretsToFind } from './credentials.js';
import { checkDlls } from './dlls.js';
import type { RawFinding } from './finding.js';
import { checkGuids } from './guids.js';
import { checkIgnored } from './ignored.js';
import { installedWith, type KnownDependencies } from './installed.js';
import type { ConvertedFileFinder } from './line-endings.js';
import { checkManifest } from './manifest.js';
import { checkMetaPairs } from './metas.js';
import { checkPathLength, checkPaths } from './paths.js';
import { checkSubmodule } from './placeholders.js';
import { checkPlugins } from './plugins.js';
import { checkSampleAssemblies, checkSamplePaths } from './samples.js';

/** What the rules know beyond the staged files. Without a part, the rules that need it say less. */
export interface Knowledge {
  unfetched?: Unfetched;
  findAssets?: AssetFinder;
  findConverted?: ConvertedFileFinder;
  resolved?: KnownDependencies;
}

/** Runs every rule on the packages of one release. Bystanders count only where they clash with those. */
export async function checkPackages(
  collection: StagedPackage[],
  given: Partial<Secrets>,
  knowledge: Knowledge = {},
): Promise<RawFinding[]> {
  const { unfetched, findAssets = () => new Map<string, string>(), resolved = new Map() } = knowledge;
  const released = collection.filter(({ isBystander }) => !isBystander);
  // A repeat is reported where it comes later, so bystanders go first.
  const packages = [
    ...collection.filter(({ isBystander, isUnrelated }) => isBystander && !isUnrelated),
    ...released,
  ];
  const definitions = definitionsIn(packages);
  const everyDefinition = [
    ...definitions,
    ...definitionsIn(collection.filter(({ isUnrelated }) => isUnrelated)),
  ];
  const guids = new Map<StagedPackage, Map<string, string>>();
  const checks: Iterable<RawFinding>[] = [
    ...released.flatMap((staged) => [
      ...[
        checkManifest,
        checkSamplePaths,
        checkMetaPairs,
        checkPaths,
        checkPathLength,
        checkPlugins,
        checkIgnored,
      ].map((rule) => rule(staged)),
      checkSampleAssemblies(staged, definitions),
      checkBundle(staged, installedWith(staged, collection, resolved)),
    ]),
    checkGuids(packages, guids),
    checkAssemblies(packages, definitions),
    checkDlls(packages, definitions),
    checkCollection(packages),
    checkSiblingReferences(everyDefinition),
    ...released.flatMap(({ files, emptyFolders }) =>
      emptyFolders.map((folder) =>
        checkSubmodule(folder, needsMeta(folder.path, true) && files.has(folder.path + META), unfetched),
      ),
    ),
  ];
  const findings: RawFinding[][] = [];
  for (const check of checks) {
    findings.push([...check]);
    await breathe();
  }
  const around = {
    packages: collection,
    definitions: everyDefinition,
    declarations: new Declarations(collection, everyDefinition),
    secrets: secretsToFind(given),
    resolved,
    findAssets,
    findConverted: knowledge.findConverted ?? (() => Promise.resolve(new Set<string>())),
    unfetched,
  };
  for (const staged of released) {
    findings.push(await checkContents(staged, guids.get(staged) ?? new Map(), around));
  }
  return findings.flat().filter(({ isAside }) => !isAside);
}

function definitionsIn(packages: StagedPackage[]): PlacedDefinition[] {
  return packages.flatMap((staged) =>
    readDefinitions(staged.files).map((definition) => ({ ...definition, staged })),
  );
}

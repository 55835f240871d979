import { LIMITS } from '../limits.js';
import { breathe } from '../run/concurrency.js';
import type { StagedPackage } from '../stage/stage.js';
import { isScript } from '../unity/assemblies.js';
import { isTestAssembly } from '../unity/compilation.js';
import { readScript } from '../unity/csharp/read.js';
import { readManagedAssembly } from '../unity/dll-metadata.js';
import { UGUI } from '../unity/facts.js';
import { samplePaths } from '../unity/manifest.js';
import { baseName, isHidden, isMeta, needsMeta } from '../unity/paths.js';
import { neverImported } from '../unity/samples.js';
import { withContent, type Located, type StagedFile } from '../workspace/staged-file.js';
import type { Unfetched } from '../workspace/unfetched.js';
import type { PlacedDefinition } from './asmdef-fields.js';
import { AssetChecks, type AssetFinder } from './assets.js';
import { Causes } from './causes.js';
import { assemblyFinder, type Assembly } from './code/assembly.js';
import type { Declarations } from './code/declared.js';
import { checkScript } from './code/scripts.js';
import { checkCredentials, type Secret } from './credentials.js';
import { finding, type RawFinding } from './finding.js';
import { addMissingDependency, type Inspection } from './inspection.js';
import { installedWith, type KnownDependencies } from './installed.js';
import { checkLineEndings, isCrlfText, type ConvertedFileFinder } from './line-endings.js';
import { checkPlaceholders } from './placeholders.js';

export interface Surroundings {
  /** Every package of the repository that counts, and their assemblies. */
  packages: StagedPackage[];
  definitions: PlacedDefinition[];
  declarations: Declarations;
  resolved: KnownDependencies;
  findAssets: AssetFinder;
  findConverted: ConvertedFileFinder;
  secrets: Secret[];
  unfetched: Unfetched | undefined;
}

/** Every rule that reads inside a package's files. Each file is read from disk once. */
export async function checkContents(
  staged: StagedPackage,
  guids: ReadonlyMap<string, string>,
  around: Surroundings,
): Promise<RawFinding[]> {
  const { packages, definitions, declarations, secrets, unfetched } = around;
  const installed = installedWith(staged, packages, around.resolved);
  const dllNames = packages
    .filter(({ manifest }) => installed.names.has(manifest.name ?? ''))
    .flatMap(({ files }) =>
      [...files.keys()].filter((path) => /\.dll$/i.test(path) && !isHidden(path)).map(baseName),
    );
  const inspection: Inspection = { staged, installed, declarations, dllNames, causes: new Causes() };
  const assemblyOf = assemblyFinder(staged, definitions, installed);
  const assets = new AssetChecks(inspection, guids);
  const isUnused = neverImported(staged.shippedManifest);
  const findings: RawFinding[] = [];
  const crlfFiles: Located[] = [];
  let linkXml = checkLinkXml(staged);

  const read = (file: StagedFile): void => {
    const { path } = file;
    findings.push(...checkPlaceholders([file], unfetched, isUnused), ...checkCredentials(file, secrets));
    if (isCrlfText(file)) crlfFiles.push({ path, source: file.source });
    if (isMeta(path) || isUnused(path)) return;
    const assembly = assemblyOf(path);
    if (isTestData(path, assembly)) return;
    if (!isScript(path)) {
      assets.read(file);
      checkDllNeeds(file, inspection);
    } else if (assembly && file.size <= LIMITS.scriptBytes) {
      const script = readScript(file);
      if (linkXml.length > 0 && /IUnityLinkerProcessor|link\.xml"/.test(script.text)) linkXml = [];
      checkScript(file, assembly, script, inspection);
    }
  };
  for (const file of staged.files.values()) {
    withContent(file, read);
    await breathe();
  }
  assets.finish(around.findAssets);
  return [
    ...findings,
    ...inspection.causes.findings(),
    ...linkXml,
    ...(await checkLineEndings(staged, crlfFiles, around.findConverted)),
  ];
}

/** Tests do not reach users' compilers, and nobody else opens their assets. */
function isTestData(path: string, assembly: Assembly | undefined): boolean {
  return (
    (assembly !== undefined && isTestAssembly(assembly.definition)) ||
    (!isScript(path) && /(^|\/)Tests?\//i.test(path))
  );
}

function checkDllNeeds(file: StagedFile, inspection: Inspection): void {
  const { installed } = inspection;
  if (
    !/\.dll$/i.test(file.path) ||
    !needsMeta(file.path, false) ||
    !installed.isComplete ||
    installed.names.has(UGUI)
  ) {
    return;
  }
  if (readManagedAssembly(file)?.references.includes('UnityEngine.UI')) {
    addMissingDependency(inspection, UGUI, 'refers to "UnityEngine.UI"', file.path, () => undefined);
  }
}

function checkLinkXml(staged: StagedPackage): RawFinding[] {
  const samples = ['Samples', ...samplePaths(staged.shippedManifest)];
  const causes = new Causes();
  for (const path of staged.files.keys()) {
    if (
      baseName(path) !== 'link.xml' ||
      isHidden(path) ||
      samples.some((folder) => path.startsWith(`${folder}/`))
    ) {
      continue;
    }
    const message =
      'Unity reads a link.xml only under Assets, so this one protects nothing from stripping. Mark the code with [Preserve], or hand the file over from an IUnityLinkerProcessor.';
    causes.add('link.xml', path, () => finding('file-link-xml', { staged, path }, message));
  }
  return causes.findings();
}

import { existsSync, realpathSync } from 'node:fs';

import { yieldToEventLoop } from '../base/concurrency.js';
import { collectFaults, Fault, throwAll } from '../base/errors.js';
import { LIMITS, MIB, overLimit } from '../base/limits.js';
import { formatBytes, quote, quoteSome } from '../base/phrases.js';
import type { Reporter } from '../base/reporter.js';
import type { JsonObject } from '../formats/text/json.js';
import { MANIFEST } from '../formats/unity/manifest.js';
import { ancestorsOf, byPath, isMeta } from '../formats/unity/paths.js';
import { hiddenSamplePath } from '../formats/unity/samples.js';
import { contentOf, type FileLocation, type StagedFile } from '../system/files/staged-file.js';
import type { Workspace } from '../system/files/workspace.js';
import type { Bundle } from './bundle/bundle.js';
import { describeBundle, type BundleRecord, type BundleRequest } from './bundle/record.js';
import { dropMetasOfEmptiedFolders, Exclusions } from './exclude.js';
import { selectFiles } from './file-selection.js';
import { platformNotices } from './generated-meta.js';
import { hideSamples, sampleToHide } from './hide-samples.js';
import { addIncluded, resolveIncludes, type Included } from './include.js';
import { MetaGenerator, type IgnoredPath } from './meta-generator.js';
import { dropUnusedZips, neverShips, outputTest } from './never-ships.js';
import { extendFilesList, manifestFileOf, setRepository, type Repository } from './shipped-manifest.js';
import type { SourcePackage } from './source-package.js';

/** Exactly what ships. It stays a list until `snapshot` copies it, so checks and dry runs copy nothing. */
export interface StagedPackage extends SourcePackage {
  /** By path, in path order. */
  files: Map<string, StagedFile>;
  /** The manifest that ships; `manifest` is the author's. */
  shippedManifest: JsonObject;
  /** Paths that are in the package folder but do not ship, each with the rule that decided. */
  leftOut: Map<string, string>;
  /** The paths among those that `exclude` took. */
  excluded: string[];
  /** What was done without being asked for, each as the rest of a sentence about the package. */
  notices: string[];
  emptyFolders: FileLocation[];
  /** Paths that an input names, but that an ignore rule keeps from shipping. */
  ignored: IgnoredPath[];
  /** Paths that `generate-metas` covers, but that get no meta since Git tracks them. */
  trackedWithoutMeta: Set<string>;
  bundle?: BundleRecord;
}

export interface Shaping {
  include: string[];
  exclude: string[];
  hideSamples: boolean;
  generateMetas?: string[];
  bundle?: BundleRequest;
}

export interface Staging {
  workspace: Workspace;
  shaping?: Shaping;
  repository?: Repository;
  /** The file or folder that this run writes to. It may lie inside a package. */
  out?: string;
  /** For an export alone, which needs none of the changes that Unity's packer makes. */
  isForExport?: boolean;
}

/** Metas are kept in memory up to this total, since several rules read each. Other files are cheaper to read again. */
const KEPT_META_BYTES = 8 * MIB;

/**
 * An unreleased sibling that cannot be staged is passed over. Nor does it get the included files, which
 * may have been built for this tag alone.
 */
export async function stagePackages(
  sources: SourcePackage[],
  staging: Staging,
  reporter: Reporter,
): Promise<StagedPackage[]> {
  const { workspace, shaping } = staging;
  const exclusions = new Exclusions(shaping?.exclude ?? []);
  const included = resolveIncludes(workspace, shaping?.include ?? []);
  const metaGenerator = await MetaGenerator.of(shaping?.generateMetas ?? [], sources);
  const bundle = shaping?.bundle?.lines.length
    ? new (await import('./bundle/bundle.js')).Bundle(workspace, shaping.bundle)
    : undefined;
  const faults: Fault[] = [];
  const packages: StagedPackage[] = [];
  for (const source of sources) {
    const staged = await collectFaults(source.isUnreleasedSibling ? [] : faults, () =>
      stage(
        source,
        staging,
        exclusions,
        source.isUnreleasedSibling ? undefined : { included, metaGenerator, bundle },
      ),
    );
    if (staged) packages.push(staged);
    for (const line of staged?.bundle ? describeBundle(staged.bundle) : []) reporter.info(line);
    for (const notice of staged && !source.isUnreleasedSibling ? staged.notices : []) {
      reporter.notice(`In ${quote(workspace.show(source.directory))}, ${notice}`);
    }
  }
  throwAll(faults.length > 0 ? faults : metaGenerator.faults);
  for (const glob of exclusions.unmatched) {
    reporter.warning(
      `exclude: ${quote(glob)} matches nothing. Patterns start at the package folder; begin with "**/" to match at any depth.`,
    );
  }
  await keepMetas(packages.filter(({ isUnreleasedSibling }) => !isUnreleasedSibling));
  return packages;
}

function stage(
  source: SourcePackage,
  { workspace, shaping, repository, out, isForExport }: Staging,
  exclusions: Exclusions,
  additions: { included: Included[]; metaGenerator: MetaGenerator; bundle: Bundle | undefined } | undefined,
): StagedPackage {
  const shown = quote(workspace.show(source.directory));
  const owner = source.manifest.name ?? shown;
  const excluded: string[] = [];
  const exclusionOf = (path: string): string | undefined => {
    const reason =
      exclusions.reasonFor(path) ??
      (shaping?.hideSamples ? exclusions.reasonFor(hiddenSamplePath(path)) : undefined);
    if (reason) excluded.push(path);
    return reason;
  };
  const output = out && workspace.resolve(out);
  const outputs = output ? [output, ...(existsSync(output) ? [realpathSync.native(output)] : [])] : [];
  const outputTests = outputs.map((each) => outputTest(source.directory, each));
  const earlierOutput = (path: string): string | undefined =>
    outputTests.some((isOutput) => isOutput(path)) ? 'the rule that what --out names never ships' : undefined;
  const selection = selectFiles(
    workspace,
    source,
    (path) => neverShips(path) ?? earlierOutput(path) ?? exclusionOf(path),
  );
  if (excluded.includes(MANIFEST)) {
    throw new Fault(
      'shaping-conflict',
      `${MANIFEST} in ${shown} would be left out by ${exclusions.reasonFor(MANIFEST)}. Narrow that pattern.`,
    );
  }

  const files = new Map(selection.files.map((file) => [file.path, file]));
  const trackedWithoutMeta =
    additions?.metaGenerator.addTo(files, selection.leftOut, source.directory, owner) ?? new Set<string>();
  const ignored =
    additions?.metaGenerator.ignoredIn(
      selection,
      source.directory,
      (path) => exclusions.reasonFor(path) !== undefined,
    ) ?? [];
  const wanted = (additions?.included ?? []).filter(({ path, isNamed }) => {
    const rule = neverShips(path);
    if (rule && isNamed && !isMeta(path)) ignored.push({ input: 'include', path, rule });
    return !rule && (isNamed || !exclusionOf(path));
  });
  if (wanted.length > 0) addIncluded(files, wanted, source, workspace, 'include');
  // An exclude that takes the author's own copy of a DLL makes way for the bundled one.
  const bundle = additions?.bundle?.addTo(
    files,
    source,
    (path) => !whyLeftOut(selection, path) && exclusionOf(path) !== undefined,
  );
  const notices =
    selection.links.length > 0
      ? [`these links ship as copies of what they lead to: ${quoteSome(selection.links)}.`]
      : [];
  notices.push(...platformNotices(files));
  const zips = isForExport ? [] : dropUnusedZips(files, source.manifest.data);
  for (const zip of zips) selection.leftOut.set(zip, "the rule that Unity's CLI drops *.zip files");
  if (zips.length > 0) {
    notices.push(
      `these are left out, since Unity's CLI drops *.zip files and Unity never imports their folder: ${quoteSome(zips)}. To ship one, rename it.`,
    );
  }
  dropMetasOfEmptiedFolders(files, excluded);
  const shippedManifest = { ...source.manifest.data };
  const declared = shaping?.hideSamples || isForExport ? undefined : sampleToHide(files, shippedManifest);
  if (declared) {
    notices.push(`"Samples" ships as "Samples~", since the manifest declares ${quote(declared)}.`);
  }
  if (shaping?.hideSamples || declared) hideSamples(files, shippedManifest, owner);
  const selected = new Set(selection.files.map(({ path }) => path));
  extendFilesList(
    shippedManifest,
    [...files.keys()].filter((path) => !selected.has(path)),
  );

  setRepository(shippedManifest, repository);
  files.set(MANIFEST, manifestFileOf(shippedManifest, source));

  const sorted = new Map([...files.values()].sort(byPath).map((file) => [file.path, file]));
  const staged = {
    ...source,
    shippedManifest,
    excluded,
    files: sorted,
    leftOut: selection.leftOut,
    notices,
    emptyFolders: selection.emptyFolders,
    ignored: ignored.filter(({ path }) => !files.has(path)),
    trackedWithoutMeta,
    bundle,
  };
  if (sizeOf(staged) > LIMITS.unpackedBytes) {
    throw overLimit(shown, formatBytes(LIMITS.unpackedBytes), 'Leave large files out, or split the package.');
  }
  return staged;
}

async function keepMetas(packages: StagedPackage[]): Promise<void> {
  let budget = KEPT_META_BYTES;
  for (const file of packages.flatMap(({ files }) => [...files.values()])) {
    if (!isMeta(file.path) || file.size > budget) continue;
    budget -= file.size;
    file.bytes = contentOf(file);
    await yieldToEventLoop();
  }
}

/** The rule that kept `path`, or a folder above it, from shipping. */
export function whyLeftOut({ leftOut }: Pick<StagedPackage, 'leftOut'>, path: string): string | undefined {
  return [path, ...ancestorsOf(path)].map((candidate) => leftOut.get(candidate)).find(Boolean);
}

export function sizeOf(staged: StagedPackage): number {
  return [...staged.files.values()].reduce((total, file) => total + file.size, 0);
}

/**
 * Recognises what earlier versions of signed-upm made of the same sources, so that a re-run of a published release still
 * passes. Only what we generated is excused. A draft gets no excuse: its assets can still be replaced.
 */
import { createReadStream } from 'node:fs';
import { basename, join, posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { installsTheSame } from '../artifacts/installer/archive.js';
import { readExport, type ExportContents } from '../artifacts/unitypackage/comparison.js';
import type { ExportPlan } from '../artifacts/unitypackage/exporter.js';
import { listOrEmpty } from '../formats/text/json.js';
import { inventoryOfTarball } from '../formats/unity/inventory.js';
import { readMeta } from '../formats/unity/meta.js';
import { assetOf, baseName, isMeta, looseName, META } from '../formats/unity/paths.js';
import { noticesPathIn } from '../stage/bundle/notices.js';
import { derivedGuid } from '../stage/generated-meta.js';
import { whyLeftOut, type StagedPackage } from '../stage/staged-package.js';
import type { HashedFile } from '../system/files/hashed-file.js';
import type { Contents } from '../verify/contents.js';
import type { VerifiedTarball } from '../verify/verify.js';

/** The SHA-256 of `Installer.cs` in formats 2 and 3. Add one whenever a released script changes. */
const EARLIER_SCRIPTS = [
  '1cb34e6bfd53953f2e50c41f2e7a6e6165fb713ef52a03438d787d5067448ce7',
  'c054a6ea6ae32838c97a06da0cbcfbe9840de02ca9052f8e44f582d761f3358a',
];

type Digests = Map<string, string>;

/** Where an earlier version may have put something else, by path in the archive. */
interface Excuses {
  /** Metas, each with the derived GUID that shows the earlier one to be generated. */
  metas: Map<string, string | undefined>;
  /** What `bundle` shipped for a private project reference, with the notices that named it. */
  bundled: string[];
  /** Included files, each with its name in the workspace. */
  included: Map<string, string>;
}

/** What a published tarball has to hold to be this package, and the paths in which that departs from today's. */
export async function asPublished(
  ours: Contents,
  staged: StagedPackage,
  published: VerifiedTarball,
): Promise<Contents & { revised: string[] }> {
  const { guids, sampleGuids } = await inventoryOfTarball(createReadStream(published.path));
  const theirs = { digests: published.files, guids: new Set([...guids.values(), ...sampleGuids]) };
  const files = excused(
    ours.files,
    theirs,
    excusesFor(staged, (path) => path),
  );
  const revised = [...new Set([...ours.files.keys(), ...files.keys()])].filter(
    (path) => files.get(path) !== ours.files.get(path),
  );
  // Shaping adds to the author's "files" list, and not every version added the same.
  const [written, list] = [
    listOrEmpty(staged.manifest.data['files']),
    listOrEmpty(published.manifest.data['files']),
  ];
  const isExtended = listOrEmpty(ours.manifest['files']).length > written.length;
  const keepsList = isExtended && isDeepStrictEqual(list.slice(0, written.length), written);
  return { files, manifest: keepsList ? { ...ours.manifest, files: list } : ours.manifest, revised };
}

export async function isEarlierExport(
  published: HashedFile,
  ours: HashedFile,
  { source, records }: ExportPlan,
): Promise<boolean> {
  if (!source) return false;
  const excuses = excusesFor(source.staged, source.place);
  for (const { pathname, meta, guid } of records) {
    if (meta?.isGenerated) excuses.metas.set(pathname + META, guid);
  }
  const [theirs, today] = [await readExport(published.path, ours.path), await readExport(ours.path)];
  return (
    theirs !== undefined &&
    today !== undefined &&
    isDeepStrictEqual(excused(today.digests, theirs, excuses), theirs.digests)
  );
}

/** The package may also have been listed on OpenUPM since, which changes where today's installer takes it from. */
export function isEarlierInstaller(published: HashedFile, ours: HashedFile): boolean {
  return installsTheSame(published, ours, EARLIER_SCRIPTS);
}

function excusesFor(staged: StagedPackage, place: (path: string) => string): Excuses {
  const excuses: Excuses = {
    metas: new Map(),
    bundled: privateProjectPaths(staged).map(place),
    included: new Map(),
  };
  for (const file of staged.files.values()) {
    const { path, source } = file;
    if (file.isGenerated) excuses.metas.set(place(path), readMeta(file).guid);
    else if (isMeta(path)) {
      // Up to format 2, a file that replaced an excluded one got a generated meta in place of the committed one.
      if (whyLeftOut(staged, path)) {
        excuses.metas.set(place(path), derivedGuid(staged.manifest.name ?? '', assetOf(path)));
      }
    } else if (source !== join(staged.directory, path)) excuses.included.set(place(path), basename(source));
  }
  return excuses;
}

function privateProjectPaths({ bundle, files }: StagedPackage): string[] {
  const closures = bundle?.closures.filter(({ built }) => built.restore.hasPrivateProjects) ?? [];
  if (closures.length === 0) return [];
  const dlls = closures
    .flatMap(({ built, dlls }) =>
      dlls.filter(({ isNeeded }) => !isNeeded).map(({ asset }) => posix.join(built.folder, baseName(asset))),
    )
    .filter((path) => !files.has(path));
  return [...dlls, bundle?.notices?.path ?? noticesPathIn(files)].flatMap((path) => [path, path + META]);
}

/** Our digests, with theirs wherever an excuse holds. */
function excused(ours: Digests, theirs: ExportContents, { metas, bundled, included }: Excuses): Digests {
  const expected = new Map(ours);
  const set = (path: string, digest: string | undefined): unknown =>
    digest === undefined ? expected.delete(path) : expected.set(path, digest);
  const takeTheirs = (path: string): unknown => set(path, theirs.digests.get(path));

  for (const [path, guid] of metas) if (guid && theirs.guids.has(guid) && ours.has(path)) takeTheirs(path);
  for (const path of bundled) takeTheirs(path);
  const spellings = new Map([...theirs.digests.keys()].map((path) => [looseName(path), path]));
  for (const [path, name] of included) {
    if (theirs.digests.has(path) || !ours.has(path)) continue;
    // `include` once kept the case that was typed, and took the new name of a file for a folder.
    const earlier = spellings.get(looseName(path)) ?? spellings.get(looseName(`${path}/${name}`));
    if (earlier === undefined) continue;
    set(earlier, ours.get(path));
    set(earlier + META, metas.has(path + META) ? theirs.digests.get(earlier + META) : ours.get(path + META));
    expected.delete(path);
    takeTheirs(path + META);
  }
  return expected;
}

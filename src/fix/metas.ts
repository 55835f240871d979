/** Makes missing metas and deletes orphans, wherever that surely changes no GUID. */
import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { MetaFix } from '../base/fix.js';
import { quote } from '../base/phrases.js';
import { supplierOfGuid, unityAssembliesCalled } from '../formats/unity/facts.js';
import { readMeta, type Meta } from '../formats/unity/meta.js';
import { baseName, isHidden, isMeta, META, parentOf } from '../formats/unity/paths.js';
import { derivedGuid, generatedMeta } from '../stage/generated-meta.js';
import { findAssets } from '../stage/repository-metas.js';
import type { StagedPackage } from '../stage/staged-package.js';
import { contentOf, fileOfBytes, type StagedFile } from '../system/files/staged-file.js';
import { isFolder, type Workspace } from '../system/files/workspace.js';
import { barrierTo, type Change, type Declined } from './change.js';
import { couldMean, guidUsesIn, type GuidUse } from './guid-uses.js';
import { readHistory, type MetaHistory } from './meta-history.js';

interface Orphan extends Meta {
  asset: string;
  file: StagedFile;
}

/** A fix without an entry is carried out by another's change. */
export async function planMetas(
  fixes: MetaFix[],
  staged: StagedPackage,
  workspace: Workspace,
  signal: AbortSignal,
): Promise<Map<MetaFix, Change | Declined>> {
  const assetsToGet = (kind: MetaFix['kind']): string[] =>
    fixes.filter((fix) => fix.kind === kind).map(({ asset }) => asset);
  const [missing, orphans] = [assetsToGet('create-meta'), assetsToGet('delete-meta')];
  const planner = new MetaPlanner(
    staged,
    workspace,
    missing,
    orphans,
    await readHistory(staged.directory, missing, orphans, signal),
  );
  return new Map(
    fixes.flatMap((fix) => {
      const outcome = fix.kind === 'create-meta' ? planner.create(fix.asset) : planner.delete(fix.asset);
      return outcome ? [[fix, outcome] as const] : [];
    }),
  );
}

class MetaPlanner {
  private readonly orphans: Orphan[];
  private readonly uses: Map<string, GuidUse>;
  /** The GUIDs that a meta of the package or the repository has, or is about to get. */
  private readonly taken = new Set<string | undefined>();
  /** What the package points at, but nothing that we know of has. */
  private readonly unknown: [string, GuidUse][];
  private readonly earlier = new Map<string, { bytes: Buffer; guid: string; commit: string }>();

  constructor(
    private readonly staged: StagedPackage,
    private readonly workspace: Workspace,
    private readonly missing: string[],
    orphans: string[],
    private readonly history: MetaHistory,
  ) {
    const { files, directory } = staged;
    this.orphans = orphans.flatMap((asset) => {
      const file = files.get(asset + META);
      return file ? { ...readMeta(file), asset, file } : [];
    });
    for (const [asset, { bytes, commit }] of history.metas) {
      const { guid, text } = readMeta(fileOfBytes(asset + META, asset, bytes));
      const isOfOtherKind = isForFolder(text) && files.has(asset);
      if (guid && !isOfOtherKind) this.earlier.set(asset, { bytes, guid, commit });
    }
    this.uses = guidUsesIn(files.values());
    for (const file of files.values()) if (isMeta(file.path)) this.taken.add(readMeta(file).guid);
    const restored = [...this.earlier.values()].map(({ guid }) => guid);
    const sought = [
      ...this.uses.keys(),
      ...restored,
      ...missing.map((asset) => derivedGuid(this.owner, asset)),
    ];
    const found = findAssets(
      workspace.root,
      directory,
      new Set(sought.filter((guid) => !this.taken.has(guid))),
    );
    for (const guid of found.keys()) this.taken.add(guid);
    this.unknown = [...this.uses].filter(
      ([guid]) =>
        !this.taken.has(guid) &&
        !restored.includes(guid) &&
        !supplierOfGuid(guid) &&
        unityAssembliesCalled(`guid:${guid}`).length === 0,
    );
  }

  private get owner(): string {
    return this.staged.manifest.name ?? '';
  }

  create(asset: string): Change | Declined {
    const { files, directory } = this.staged;
    const file = join(directory, asset + META);
    if (existsSync(file)) return { why: 'Something of that name is there already.' };
    const earlier = this.earlier.get(asset);
    if (earlier && !this.taken.has(earlier.guid)) {
      this.taken.add(earlier.guid);
      return { file, bytes: earlier.bytes, what: `restore it from Git's history, at ${earlier.commit}` };
    }
    const moved = this.orphans.find((orphan) => this.newPlaceOf(orphan) === asset);
    if (moved) {
      const movedFrom = join(directory, moved.file.path);
      return (
        barrierTo(movedFrom, this.workspace) ?? {
          file,
          bytes: contentOf(moved.file),
          movedFrom,
          what: `move it here from ${quote(moved.file.path)}`,
        }
      );
    }
    const renamed = this.orphans.find((orphan) => this.mayBelongTo(orphan, asset));
    if (renamed) {
      return {
        why: `The orphan ${quote(renamed.file.path)} may be its meta. If so, rename that; if not, delete it.`,
      };
    }
    const [guid, use] = this.unknown.find(([, each]) => couldMean(each, asset, files.get(asset))) ?? [];
    if (use) {
      return {
        why: `${quote(use.from)} points at the unknown GUID ${guid}, which may be this file's. Look for its meta in the project where it was made.`,
      };
    }
    const caveat = this.history.isShallow
      ? ' (this clone is shallow, so an older one would not be seen)'
      : '';
    return { file, bytes: this.newMeta(asset), what: `make it, with a new GUID${caveat}` };
  }

  delete(asset: string): Change | Declined | undefined {
    const orphan = this.orphans.find((each) => each.asset === asset);
    if (!orphan || this.newPlaceOf(orphan) !== undefined) return undefined;
    const why = isHidden(asset) ? undefined : this.reasonToKeep(orphan);
    if (why) return { why };
    return {
      file: join(this.staged.directory, orphan.file.path),
      bytes: undefined,
      what: `delete it (its GUID was ${orphan.guid ?? 'not valid'})`,
    };
  }

  private reasonToKeep(orphan: Orphan): string | undefined {
    const { asset, guid = '', text } = orphan;
    const place = join(this.staged.directory, asset);
    const heir = this.missing.find((path) => this.mayBelongTo(orphan, path));
    if (heir !== undefined) return `It may be the meta of ${quote(heir)}. If so, rename it.`;
    const user = this.uses.get(guid)?.from;
    if (user !== undefined && user !== orphan.file.path) {
      return `${quote(user)} still points at its GUID, so its file may be what is missing.`;
    }
    if (isFolder(place) && readdirSync(place).length > 0) {
      return 'Its folder is there, though nothing in it ships.';
    }
    if (this.history.expected.has(asset)) {
      return 'Git tracks or ignores its file, which may only be absent from this checkout.';
    }
    const isBuilt = text.includes('PluginImporter:') && !this.history.deleted.has(asset);
    return isBuilt ? 'It may hold the GUID of a plug-in that a build step makes.' : undefined;
  }

  /** The only file without a meta that has the name of the only orphan of that name. */
  private newPlaceOf(orphan: Orphan): string | undefined {
    const name = baseName(orphan.asset);
    const places = this.missing.filter((path) => baseName(path) === name);
    const [place] = places;
    const isAlone =
      places.length === 1 && this.orphans.filter(({ asset }) => baseName(asset) === name).length === 1;
    if (place === undefined || !isAlone || !this.mayBelongTo(orphan, place)) return undefined;
    return place;
  }

  /** A file that was moved keeps its name, and one that was renamed keeps its folder and extension. */
  private mayBelongTo({ asset, text, guid }: Orphan, path: string): boolean {
    const earlier = this.earlier.get(path);
    if (earlier) return earlier.guid === guid;
    if (isHidden(asset) || isForFolder(text) === this.staged.files.has(path)) return false;
    if (baseName(asset) === baseName(path)) return true;
    return (
      !isForFolder(text) && parentOf(asset) === parentOf(path) && posix.extname(asset) === posix.extname(path)
    );
  }

  /** With the GUID that `generate-metas` would have given it, unless a file that once lay there still has that. */
  private newMeta(asset: string): Buffer {
    const { files, directory } = this.staged;
    const source = files.get(asset) ?? { path: asset, source: join(directory, asset) };
    const text = contentOf(generatedMeta(this.owner, source, { files })).toString();
    const guid = derivedGuid(this.owner, asset);
    return Buffer.from(this.taken.has(guid) ? text.replace(guid, randomBytes(16).toString('hex')) : text);
  }
}

function isForFolder(metaText: string): boolean {
  return metaText.includes('folderAsset: yes');
}

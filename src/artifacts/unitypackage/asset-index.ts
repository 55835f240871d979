import { Fault } from '../../base/errors.js';
import { groupBy } from '../../base/graph.js';
import { LIMITS } from '../../base/limits.js';
import { textOf } from '../../formats/text/encoding.js';
import { parseJsonObject, stringOrNothing } from '../../formats/text/json.js';
import { MANIFEST } from '../../formats/unity/manifest.js';
import { readMeta, type Meta } from '../../formats/unity/meta.js';
import { assetOf, baseName, foldersOf, isMeta, META } from '../../formats/unity/paths.js';
import type { StagedFile } from '../../system/files/staged-file.js';

export interface Asset {
  path: string;
  /** Undefined for a folder. */
  file: StagedFile | undefined;
  meta: StagedFile | undefined;
  /** Why it cannot be exported, if it is a link that may not be followed. */
  refusal?: Fault;
}

/** The files and folders of a package or project, each with its meta. A meta is read once, and only if needed. */
export class AssetIndex {
  readonly assets = new Map<string, Asset>();
  /** Metas whose file is gone. */
  readonly orphans: string[] = [];
  private readonly metas = new Map<Asset, Meta>();
  private guids: Map<string | undefined, Asset[]> | undefined;

  constructor(
    readonly files: Map<string, StagedFile>,
    folders = foldersOf(files.keys()),
    refusals = new Map<string, Fault>(),
  ) {
    const add = (path: string, file?: StagedFile): unknown =>
      this.assets.set(path, { path, file, meta: files.get(path + META), refusal: refusals.get(path) });
    for (const path of [...folders, ...refusals.keys()]) add(path);
    for (const file of files.values()) if (!isMeta(file.path)) add(file.path, file);
    for (const meta of files.values()) {
      if (this.assets.has(assetOf(meta.path))) continue;
      // Git keeps an empty folder's meta, but not the folder.
      if (/^folderAsset: yes/m.test(readMeta(meta).text)) add(assetOf(meta.path));
      else this.orphans.push(meta.path);
    }
  }

  metaOf(asset: Asset): Meta | undefined {
    if (asset.meta && !this.metas.has(asset)) this.metas.set(asset, readMeta(asset.meta));
    return this.metas.get(asset);
  }

  /** The name of the package that holds a path of a project. Its folder can be called anything. */
  packageNameOf(path: string): string {
    const folder = /^(Packages|Library\/PackageCache)\/[^/]+/.exec(path)?.[0] ?? path;
    const manifest = this.files.get(`${folder}/${MANIFEST}`);
    const name = manifest && parseJsonObject(textOf(manifest, LIMITS.manifestBytes)).data['name'];
    return stringOrNothing(name) ?? baseName(folder).replace(/@.*/, '');
  }

  withGuid(guid: string): Asset[] {
    this.guids ??= groupBy(this.assets.values(), (asset) => this.metaOf(asset)?.guid);
    return this.guids.get(guid) ?? [];
  }
}

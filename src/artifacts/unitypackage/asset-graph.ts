import { posix } from 'node:path';
import { cached } from '../../base/cache.js';
import { groupBy } from '../../base/graph.js';
import { supplierOfGuid } from '../../formats/unity/facts.js';
import { isInsidePlugin, looseName, parentOf, pluginFolderOf } from '../../formats/unity/paths.js';
import { guidsIn, referencesIn, type AssetReference } from '../../formats/unity/references.js';
import type { Asset, AssetIndex } from './asset-index.js';
import { CodeGraph, type CodeNeed } from './code-graph.js';
import type { OtherPackages } from './other-packages.js';

/** Unity's own include files, which shaders name without a folder. */
const BUILT_IN_INCLUDE =
  /^(Unity\w*|HLSLSupport|GLSLSupport|AutoLight|Lighting|Tessellation|Terrain\w*|SpeedTree\w*|Editor\w*)\.(cginc|hlsl|glslinc)$/i;

export type DependencyKind = AssetReference['kind'] | CodeNeed['how'] | 'contents';

export interface AssetDependencies {
  assets: { asset: Asset; how: DependencyKind }[];
  /** References that resolve nowhere. */
  missing: string[];
  /** Other packages that it refers into. */
  packages: string[];
  isBinary: boolean;
}

/** What each asset needs. Each is scanned once, however many exports ask. */
export class AssetGraph {
  private readonly needs = new Map<Asset, AssetDependencies>();
  private code: CodeGraph | undefined;
  private children: Map<string, Asset[]> | undefined;
  private byLooseName: Map<string, Asset> | undefined;

  /** Without `others`, as for one package, a dependency's GUID cannot be told from a missing one. */
  constructor(
    readonly index: AssetIndex,
    private readonly others?: OtherPackages,
  ) {}

  needsOf(asset: Asset): AssetDependencies {
    return cached(this.needs, asset, () => this.scan(asset));
  }

  private scan(asset: Asset): AssetDependencies {
    const { index } = this;
    const content = asset.file ? referencesIn(asset.file) : [];
    const needs: AssetDependencies = {
      assets: [],
      missing: [],
      packages: [],
      isBinary: content === 'binary',
    };
    const add = (how: DependencyKind, targets: (Asset | undefined)[]): void => {
      for (const target of targets) if (target && target !== asset) needs.assets.push({ asset: target, how });
    };

    const meta = index.metaOf(asset);
    const inMeta = guidsIn(meta?.text ?? '').filter(({ target }) => target !== meta?.guid);
    for (const reference of [...(content === 'binary' ? [] : content), ...inMeta]) {
      const targets = this.resolve(reference, asset);
      add(reference.kind, targets);
      const supplier = targets.length === 0 ? this.supplierOf(reference) : undefined;
      if (supplier) needs.packages.push(supplier);
      else if (targets.length === 0 && this.isMissed(reference)) needs.missing.push(reference.target);
      // An atlas packs whatever the folders that it lists hold.
      if (/\.spriteatlas(v2)?$/i.test(asset.path)) {
        for (const target of targets) add('contents', this.below(target));
      }
    }
    if (/\.(cs|asmdef|asmref)$/i.test(asset.path)) {
      const code = (this.code ??= new CodeGraph(index));
      for (const { path, how } of code.needsOf(asset.path)) add(how, [index.assets.get(path)]);
      needs.packages.push(
        ...code
          .foreignReferences(asset.path)
          .flatMap((reference) => this.others?.withAssembly(reference) ?? []),
      );
    }
    // A plug-in folder is one asset, all or nothing.
    if (isInsidePlugin(asset.path)) {
      add('contents', [index.assets.get(pluginFolderOf(asset.path))]);
    } else if (isInsidePlugin(`${asset.path}/`)) add('contents', this.below(asset));
    return needs;
  }

  private resolve({ kind, target }: AssetReference, from: Asset): Asset[] {
    if (kind === 'guid') return this.index.withGuid(target);
    // Authors on Windows and macOS get the case wrong without noticing.
    const byLooseName = (this.byLooseName ??= new Map(
      [...this.index.assets].map(([path, asset]) => [looseName(path), asset]),
    ));
    const candidates = [posix.join(parentOf(from.path), target), posix.join('.', target)];
    return candidates
      .flatMap((path) => this.index.assets.get(path) ?? byLooseName.get(looseName(path)) ?? [])
      .slice(0, 1);
  }

  private supplierOf({ kind, target, isCertain }: AssetReference): string | undefined {
    if (kind !== 'guid') return /^\/?Packages\/([^/]+)\//.exec(target)?.[1];
    return supplierOfGuid(target) ?? (isCertain ? this.others?.withGuid(target) : undefined);
  }

  private isMissed({ kind, target, isCertain }: AssetReference): boolean {
    if (kind === 'guid') return isCertain && this.others !== undefined;
    return !BUILT_IN_INCLUDE.test(target);
  }

  private below(folder: Asset): Asset[] {
    this.children ??= groupBy(this.index.assets.values(), ({ path }) => parentOf(path));
    return (this.children.get(folder.path) ?? []).flatMap((child) => [child, ...this.below(child)]);
  }
}

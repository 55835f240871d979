import { Fault } from '../../base/errors.js';
import { quote } from '../../base/phrases.js';
import { pathGlob } from '../../stage/path-glob.js';
import { ancestorsOf, byPath, needsMeta } from '../../formats/unity/paths.js';
import type { AssetGraph, DependencyKind } from './asset-graph.js';
import type { Asset } from './asset-index.js';

export interface AssetSelection {
  /** Empty for everything. */
  assets: string[];
  exclude: string[];
  followsReferences: boolean;
  isProject: boolean;
}

/** An asset of an export, and why it is in. */
export interface ExportedAsset {
  asset: Asset;
  reason: 'selected' | 'folder' | DependencyKind;
  from?: string;
}

export interface AssetClosure {
  members: ExportedAsset[];
  unresolved: { from: string; reference: string }[];
  /** References that `exclude` cut. */
  cut: { from: string; to: string }[];
  binary: string[];
  /** Packages that users will need, each with the first asset that refers into it. */
  packages: { name: string; from: string }[];
  /** `exclude` globs that match no asset. A typo there would publish what was meant to stay out. */
  unmatched: string[];
}

/** The chosen assets, everything that they need, and the folders above them. */
export function assetClosureOf(graph: AssetGraph, choice: AssetSelection): AssetClosure {
  const excluders = choice.exclude.map(pathGlob);
  const isExcluded = ({ path }: Asset): boolean => excluders.some((covers) => covers(path));
  const members = new Map(
    selected(graph, choice, isExcluded).map((asset): [Asset, ExportedAsset] => [
      asset,
      { asset, reason: 'selected' },
    ]),
  );
  const paths = [...graph.index.assets.keys()];
  const unmatched = choice.exclude.filter((glob) => !paths.some(pathGlob(glob)));
  const closure: Omit<AssetClosure, 'members'> = {
    unresolved: [],
    cut: [],
    binary: [],
    packages: [],
    unmatched,
  };
  const need = (name: string, from: string): void => {
    if (!closure.packages.some((known) => known.name === name)) closure.packages.push({ name, from });
  };
  const packageOf = ({ path }: Asset): string | undefined =>
    choice.isProject ? /^Packages\/[^/]+/.exec(path)?.[0] : undefined;
  const reachable = new Set([undefined, ...[...members.keys()].map(packageOf)]);

  // A loop over a Map also visits the entries that it adds. It adds each asset once, so cycles end by themselves.
  for (const asset of choice.followsReferences ? members.keys() : []) {
    const from = asset.path;
    const needs = graph.needsOf(asset);
    if (needs.isBinary) closure.binary.push(from);
    for (const reference of new Set(needs.missing)) closure.unresolved.push({ from, reference });
    for (const name of needs.packages) need(name, from);
    for (const [target, reason] of new Map(needs.assets.map(({ asset: needed, how }) => [needed, how]))) {
      if (members.has(target)) continue;
      if (!reachable.has(packageOf(target))) need(graph.index.packageNameOf(target.path), from);
      else if (isExcluded(target)) closure.cut.push({ from, to: target.path });
      else members.set(target, { asset: target, reason, from });
    }
  }
  const covers = (choice.assets.length > 0 ? choice.assets : ['**']).map(pathGlob);
  // Unity creates any folder that the archive lacks. So a folder that is only a parent of what is exported needs no meta.
  const isPassed = ({ path, meta }: Asset): boolean =>
    !meta && needsMeta(path, true) && !covers.some((test) => test(path));
  for (const { path: from } of [...members.keys()]) {
    for (const folder of ancestorsOf(from).flatMap((path) => graph.index.assets.get(path) ?? [])) {
      if (!members.has(folder) && !isPassed(folder)) {
        members.set(folder, { asset: folder, reason: 'folder', from });
      }
    }
  }
  // An embedded package's own folder has no meta, and needs no record.
  const recorded = [...members.values()].filter(({ asset }) => packageOf(asset) !== asset.path);
  return { ...closure, members: recorded.sort((a, b) => byPath(a.asset, b.asset)) };
}

function selected(
  { index }: AssetGraph,
  { assets: globs, isProject }: AssetSelection,
  isExcluded: (asset: Asset) => boolean,
): Asset[] {
  const all = [...index.assets.values()].sort(byPath);
  const matches = (globs.length > 0 ? globs : [isProject ? 'Assets' : '**']).flatMap((glob) => {
    const covers = pathGlob(glob);
    const found = all.filter(({ path }) => covers(path));
    if (found.length > 0) return found;
    throw new Fault(
      'no-match',
      `assets: ${quote(glob)} matches no asset that Unity can see. Patterns start at the ${isProject ? 'project, as in "Assets/MyTool/**"' : 'package folder'}.`,
    );
  });
  // A folder with something in it comes along with that, and so does not come at all if `exclude` empties it.
  const filled = new Set(all.flatMap(({ path }) => ancestorsOf(path).slice(0, 1)));
  const chosen = matches.filter((asset) => !filled.has(asset.path) && !isExcluded(asset));
  if (chosen.length === 0) {
    throw new Fault('no-match', 'exclude leaves nothing to export. Narrow its patterns.');
  }
  return chosen;
}

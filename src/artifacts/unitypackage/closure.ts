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

type Members = Map<Asset, ExportedAsset>;
type Gaps = Omit<AssetClosure, 'members' | 'unmatched'>;

/** The chosen assets, everything that they need, and the folders above them. */
export function assetClosureOf(graph: AssetGraph, choice: AssetSelection): AssetClosure {
  const excluders = choice.exclude.map((glob) => ({ glob, covers: pathGlob(glob) }));
  const isExcluded = ({ path }: Asset): boolean => excluders.some(({ covers }) => covers(path));
  const members: Members = new Map(
    selected(graph, choice, isExcluded).map((asset) => [asset, { asset, reason: 'selected' }]),
  );
  const gaps = addNeeded(members, graph, choice, isExcluded);
  addFolders(members, graph, choice);

  const paths = [...graph.index.assets.keys()];
  // An embedded package's own folder has no meta, and needs no record.
  const recorded = [...members.values()].filter(
    ({ asset }) => embeddedPackageOf(asset, choice) !== asset.path,
  );
  return {
    ...gaps,
    members: recorded.sort((a, b) => byPath(a.asset, b.asset)),
    unmatched: excluders.filter(({ covers }) => !paths.some(covers)).map(({ glob }) => glob),
  };
}

/** Follows references, and gives those that lead to something which stays out. */
function addNeeded(
  members: Members,
  graph: AssetGraph,
  choice: AssetSelection,
  isExcluded: (asset: Asset) => boolean,
): Gaps {
  const gaps: Gaps = { unresolved: [], cut: [], binary: [], packages: [] };
  if (!choice.followsReferences) return gaps;
  const needPackage = (name: string, from: string): void => {
    if (!gaps.packages.some((known) => known.name === name)) gaps.packages.push({ name, from });
  };
  const packageOf = (asset: Asset): string | undefined => embeddedPackageOf(asset, choice);
  const reachable = new Set([undefined, ...[...members.keys()].map(packageOf)]);

  // A loop over a Map also visits the entries that it adds. It adds each asset once, so cycles end by themselves.
  for (const asset of members.keys()) {
    const from = asset.path;
    const needs = graph.needsOf(asset);
    if (needs.isBinary) gaps.binary.push(from);
    for (const reference of new Set(needs.missing)) gaps.unresolved.push({ from, reference });
    for (const name of needs.packages) needPackage(name, from);
    for (const [target, reason] of new Map(needs.assets.map(({ asset: needed, how }) => [needed, how]))) {
      if (members.has(target)) continue;
      if (!reachable.has(packageOf(target))) needPackage(graph.index.packageNameOf(target.path), from);
      else if (isExcluded(target)) gaps.cut.push({ from, to: target.path });
      else members.set(target, { asset: target, reason, from });
    }
  }
  return gaps;
}

function addFolders(members: Members, { index }: AssetGraph, { assets: globs }: AssetSelection): void {
  const covers = (globs.length > 0 ? globs : ['**']).map(pathGlob);
  // Unity creates any folder that the archive lacks. So a folder that is only a parent of what is exported needs no meta.
  const isLeftToUnity = ({ path, meta }: Asset): boolean =>
    !meta && needsMeta(path, true) && !covers.some((test) => test(path));
  for (const { path: from } of [...members.keys()]) {
    for (const folder of ancestorsOf(from).flatMap((path) => index.assets.get(path) ?? [])) {
      if (!members.has(folder) && !isLeftToUnity(folder)) {
        members.set(folder, { asset: folder, reason: 'folder', from });
      }
    }
  }
}

/** The folder under a project's `Packages` that holds the asset, if any. */
function embeddedPackageOf({ path }: Asset, { isProject }: AssetSelection): string | undefined {
  return isProject ? /^Packages\/[^/]+/.exec(path)?.[0] : undefined;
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

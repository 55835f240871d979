import { cached } from '../base/cache.js';
import { distinctBy } from '../base/graph.js';
import { LIMITS } from '../base/limits.js';
import type { Identity } from '../formats/unity/manifest.js';
import { readMeta } from '../formats/unity/meta.js';
import { assetOf, baseName, isHidden, isMeta, looseName } from '../formats/unity/paths.js';
import { overlap } from '../formats/unity/plugin-settings.js';
import type { ProjectPackage } from './package-files.js';
import { indexOf } from './package-index.js';
import type { Project } from './project.js';
import type { EditorTools } from './compiler-input.js';

/** Something of the package's that another package has too, where a project can hold only one. */
export interface Clash {
  kind: 'guid' | 'assembly' | 'dll';
  /** In the package that is being checked. */
  path: string;
  /** The GUID, the assembly's name, or the DLL's file name. */
  value: string;
  other: Identity & { path: string };
  /** The other package is a dependency, so every user has both. */
  isDependency: boolean;
  editor: string;
}

const guidMaps = new WeakMap<ProjectPackage, Map<string, string>>();

/** Compares with the dependencies and with the Editor's own packages. The rules compare siblings by themselves. */
export function findClashes(
  own: ProjectPackage,
  project: Project,
  { packages, layout }: EditorTools,
): Clash[] {
  const builtIn = packages.builtInNames.flatMap((name) => packages.builtIn(name) ?? []);
  const others = distinctBy([...project.packages, ...builtIn], ({ name }) => name).filter(
    ({ name, origin }) => name !== own.name && origin !== 'sibling',
  );
  return others.flatMap((other) =>
    overlapsOf(own, other).map(({ otherPath, ...shared }) => ({
      ...shared,
      other: { name: other.name, version: other.version, path: otherPath },
      isDependency: project.declared.has(other.name),
      editor: layout.version,
    })),
  );
}

function overlapsOf(
  own: ProjectPackage,
  other: ProjectPackage,
): (Pick<Clash, 'kind' | 'path' | 'value'> & { otherPath: string })[] {
  const [ours, theirs] = [indexOf(own), indexOf(other)];
  const guids = [...metasByGuid(own)].flatMap(([guid, path]) => {
    const otherPath = metasByGuid(other).get(guid);
    return otherPath ? { kind: 'guid' as const, path, value: guid, otherPath } : [];
  });
  const assemblies = ours.definitions.flatMap(({ name, path }) => {
    const same = theirs.definitions.find((each) => each.name?.toLowerCase() === name?.toLowerCase());
    return name && same ? { kind: 'assembly' as const, path, value: name, otherPath: same.path } : [];
  });
  const dlls = ours.dlls.flatMap(({ file: { path }, settings }) => {
    const name = baseName(path);
    const same = theirs.dlls.find(
      (each) => looseName(baseName(each.file.path)) === looseName(name) && overlap(settings, each.settings),
    );
    return same ? { kind: 'dll' as const, path, value: name, otherPath: same.file.path } : [];
  });
  return [...guids, ...assemblies, ...dlls];
}

function metasByGuid(owner: ProjectPackage): Map<string, string> {
  return cached(guidMaps, owner, () => {
    const metas = [...owner.files.values()].filter(
      ({ path, size }) => isMeta(path) && !isHidden(assetOf(path)) && size <= LIMITS.metaBytes,
    );
    const guids = new Map(metas.map((meta) => [readMeta(meta).guid ?? '', meta.path]));
    guids.delete('');
    return guids;
  });
}

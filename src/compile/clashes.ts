import { distinctBy } from '../base/graph.js';
import { LIMITS } from '../base/limits.js';
import type { Identity } from '../formats/unity/manifest.js';
import { readMeta } from '../formats/unity/meta.js';
import { assetOf, baseName, isHidden, isMeta, looseName } from '../formats/unity/paths.js';
import { overlap } from '../formats/unity/plugin-settings.js';
import type { ProjectPackage } from './package-files.js';
import { indexOf } from './package-index.js';
import type { Project } from './project.js';
import type { EditorTools } from './target-build.js';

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
  return others.flatMap((other) => {
    const clash = (
      kind: Clash['kind'],
      path: string,
      value: string,
      otherPath: string | undefined,
    ): Clash[] =>
      otherPath === undefined
        ? []
        : [
            {
              kind,
              path,
              value,
              other: { name: other.name, version: other.version, path: otherPath },
              isDependency: project.declared.has(other.name),
              editor: layout.version,
            },
          ];
    const [ours, theirs] = [indexOf(own), indexOf(other)];
    return [
      ...[...metasByGuid(own)].flatMap(([guid, path]) =>
        clash('guid', path, guid, metasByGuid(other).get(guid)),
      ),
      ...ours.definitions.flatMap(({ name, path }) =>
        name === undefined
          ? []
          : clash(
              'assembly',
              path,
              name,
              theirs.definitions.find((each) => each.name?.toLowerCase() === name.toLowerCase())?.path,
            ),
      ),
      ...ours.dlls.flatMap(({ file: { path }, settings }) => {
        const same = theirs.dlls.find(
          (each) =>
            looseName(baseName(each.file.path)) === looseName(baseName(path)) &&
            overlap(settings, each.settings),
        );
        return clash('dll', path, baseName(path), same?.file.path);
      }),
    ];
  });
}

function metasByGuid(owner: ProjectPackage): Map<string, string> {
  let guids = guidMaps.get(owner);
  if (!guids) {
    const metas = [...owner.files.values()].filter(
      ({ path, size }) => isMeta(path) && !isHidden(assetOf(path)) && size <= LIMITS.metaBytes,
    );
    guids = new Map(metas.map((meta) => [readMeta(meta).guid ?? '', meta.path]));
    guids.delete('');
    guidMaps.set(owner, guids);
  }
  return guids;
}

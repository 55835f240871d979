import compare from 'semver/functions/compare.js';
import type { Reporter } from '../../base/reporter.js';
import type { JsonObject } from '../../formats/text/json.js';
import { editorLineOf, isBuiltIn, mayBeBuiltIn } from '../../formats/unity/built-in.js';
import {
  requestsOf,
  resolveDependencies,
  type Requests,
  type ResolvedRequest,
} from '../../formats/unity/dependency-resolution.js';
import { dependencyNames } from '../../formats/unity/manifest.js';
import { registryVersionOf, type Registries, type RegistryName, type RegistryVersion } from './registries.js';

/** A package that users get along with ours. */
export interface Dependency extends ResolvedRequest {
  /** `nowhere` if neither registry has that version, and `unknown` if one of them could not say. */
  source: 'release' | 'editor' | RegistryName | 'nowhere' | 'unknown';
  /** Undefined if its manifest was not seen. */
  published: RegistryVersion | undefined;
  /** Every version that the registries have. */
  available: string[];
  needsScope: boolean;
}

export type DependencyClosure = Dependency[];
/** By the name of each package of a release. */
export type DependencyClosures = ReadonlyMap<string, DependencyClosure>;

/** Resolves each of a release's packages as Unity would. It never fails: what could not be asked is `unknown`. */
export async function resolveClosures(
  manifests: JsonObject[],
  registries: Registries,
  reporter: Reporter,
): Promise<DependencyClosures> {
  const siblings = new Map(
    manifests.map((manifest) => [
      `${String(manifest['name'])}@${String(manifest['version'])}`,
      registryVersionOf(manifest),
    ]),
  );
  const locate: Locate = (name, version) => {
    const published = siblings.get(`${name}@${version}`);
    return published
      ? Promise.resolve({ source: 'release', published, available: [], needsScope: true })
      : lookUp(name, version, registries);
  };
  const closures = await Promise.all(
    manifests.map(async (manifest) => {
      const name = String(manifest['name']);
      const requestsIn = ({ published }: Location): Requests => published?.dependencies ?? [];
      return [name, await resolveDependencies(name, requestsOf(manifest), locate, requestsIn)] as const;
    }),
  );
  if (registries.failure) {
    reporter.notice(
      `The registries could not be asked about every dependency (${registries.failure}), so those were not checked. If one needs further packages from OpenUPM, the install instructions in the release notes will not name them.`,
    );
  }
  return new Map(closures);
}

type Location = Pick<Dependency, 'source' | 'published' | 'available' | 'needsScope'>;
type Locate = (name: string, version: string) => Promise<Location>;

async function lookUp(name: string, version: string, registries: Registries): Promise<Location> {
  const builtIn: Location = { source: 'editor', published: undefined, available: [], needsScope: false };
  if (isBuiltIn(name)) return builtIn;
  // Some com.unity names are only on OpenUPM, and Unity serves some others.
  const isFromUnity = name.startsWith('com.unity.');
  const early = isFromUnity ? undefined : registries.versionsOf(name, 'openupm');
  const unity = await registries.versionsOf(name, 'unity');
  if (unity?.has(version)) {
    return { source: 'unity', published: unity.get(version), available: [], needsScope: false };
  }
  if (mayBeBuiltIn(name)) return builtIn;
  const openupm = await (early ?? registries.versionsOf(name, 'openupm'));
  const published = openupm?.get(version);
  const available = [...new Set([...(unity?.keys() ?? []), ...(openupm?.keys() ?? [])])].sort(compare);
  if (published) {
    return { source: 'openupm', published, available, needsScope: unity !== undefined || !isFromUnity };
  }
  if (editorLineOf(name, version) !== undefined) return builtIn;
  return {
    source: unity && openupm ? 'nowhere' : 'unknown',
    published,
    available,
    needsScope: !isFromUnity && !unity?.size,
  };
}

export function knownDependencies(closures: DependencyClosures): Map<string, string[]> {
  return new Map(
    [...closures.values()]
      .flat()
      .flatMap(({ name, published }) =>
        published ? [[name, published.dependencies.map(([needed]) => needed)]] : [],
      ),
  );
}

/** The scopes that a project needs for a package. Without a closure, only its direct dependencies are known. */
export function scopesOf(name: string, manifest: JsonObject, closures: DependencyClosures): string[] {
  const needed = closures
    .get(name)
    ?.filter(({ needsScope }) => needsScope)
    .map((dependency) => dependency.name);
  return [
    name,
    ...(needed ?? dependencyNames(manifest).filter((dependency) => !dependency.startsWith('com.unity.'))),
  ];
}

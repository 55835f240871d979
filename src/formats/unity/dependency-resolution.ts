import { LIMITS } from '../../base/limits.js';
import { objectOrEmpty, type JsonObject } from '../text/json.js';
import { isBelow, isComparable, isValidName, type Identity } from './manifest.js';

export type Requests = [name: string, version: string][];

export interface ResolvedRequest extends Identity {
  /** From the direct dependency down to this one. */
  chain: string[];
}

/** The entries of a manifest's `dependencies` that Unity can resolve. */
export function requestsOf(manifest: JsonObject): Requests {
  return Object.entries(objectOrEmpty(manifest['dependencies'])).flatMap(([name, version]): Requests =>
    isValidName(name) && typeof version === 'string' && isComparable(version) ? [[name, version]] : [],
  );
}

/**
 * Resolves dependencies as Unity does: a version is a minimum, and the highest request wins. A higher version may have
 * other dependencies, so the walk then starts over. `locate` finds one version, and `requestsIn` says what that needs.
 */
export async function resolveDependencies<Found extends object>(
  root: string,
  requests: Requests,
  locate: (name: string, version: string) => Promise<Found>,
  requestsIn: (found: Found) => Requests,
): Promise<(ResolvedRequest & Found)[]> {
  const chosen = new Map<string, Omit<ResolvedRequest, 'name'>>();
  for (let round = 1; ; round++) {
    const closure = new Map<string, (ResolvedRequest & Found) | undefined>([[root, undefined]]);
    let isRaised = false;
    let level = [{ chain: [] as string[], requests }];
    while (level.length > 0 && closure.size <= LIMITS.registryNames) {
      const fresh = new Set<string>();
      for (const { chain, requests: wanted } of level) {
        for (const [name, version] of wanted) {
          const known = chosen.get(name);
          if (!known || isBelow(known.version, version)) {
            chosen.set(name, { version, chain: [...chain, name] });
            isRaised ||= closure.get(name) !== undefined;
          }
          if (!closure.has(name)) fresh.add(name);
        }
      }
      const found = await Promise.all(
        [...chosen]
          .filter(([name]) => fresh.has(name))
          .map(async ([name, request]) => ({ name, ...request, ...(await locate(name, request.version)) })),
      );
      for (const dependency of found) closure.set(dependency.name, dependency);
      level = found.map((dependency) => ({ chain: dependency.chain, requests: requestsIn(dependency) }));
    }
    if (!isRaised || round === LIMITS.registryNames) {
      return [...closure.values()].filter((dependency) => dependency !== undefined);
    }
  }
}

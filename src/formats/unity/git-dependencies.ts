import { objectOrEmpty, stringOrNothing, type JsonObject } from '../text/json.js';
import { isValidName } from './manifest.js';

/** `https://host/repo.git?path=/folder#revision`, with or without `git+`, or `git@host:repo.git`. */
const GIT_URL =
  /^(git\+)?(?:(https?|ssh|git):\/\/([^/@\s]*@)?|[\w.-]+@(?=[\w.-]+:))([^?#\s]+)(\?[^#\s]*)?(?:#(\S*))?$/;

/** One entry of `gitDependencies`, the field that the community's resolver reads. */
export interface GitDependency {
  name: string;
  /** As a project's manifest takes it. Undefined if the entry is unusable, and `problem` says why. */
  url: string | undefined;
  problem: string | undefined;
  /** Its revision looks like a commit or a version tag. */
  isPinned: boolean;
}

export function gitDependenciesOf(manifest: JsonObject): GitDependency[] {
  return Object.entries(objectOrEmpty(manifest['gitDependencies'])).map(([name, value]) => {
    const [url, prefix, scheme, user = '', place = '', , revision = ''] =
      GIT_URL.exec(stringOrNothing(value)?.trim() ?? '') ?? [];
    const isPinned = /^[\da-f]{7,64}$|\d\.\d|^v\d/.test(revision);
    const unusable = (problem: string): GitDependency => ({ name, url: undefined, problem, isPinned });
    if (!isValidName(name)) return unusable('is not the name of a package');
    if (url === undefined) return unusable('is not a Git URL');
    if (scheme?.startsWith('http') ? user !== '' : user.includes(':')) {
      return unusable('has credentials in its URL');
    }
    // The resolver clones any address, but Unity knows Git only by one of these two marks.
    const needsPrefix = !prefix && scheme !== undefined && scheme !== 'git' && !place.endsWith('.git');
    return { name, url: needsPrefix ? `git+${url}` : url, problem: undefined, isPinned };
  });
}

/** The usable ones, by name. */
export function gitUrlsOf(manifest: JsonObject): Record<string, string> {
  return Object.fromEntries(
    gitDependenciesOf(manifest).flatMap(({ name, url }) => (url ? [[name, url]] : [])),
  );
}

/** The packages that a manifest leaves to other installers than Unity's. */
export function namesForOtherInstallers(manifest: JsonObject): string[] {
  return ['gitDependencies', 'vpmDependencies'].flatMap((field) =>
    Object.keys(objectOrEmpty(manifest[field])),
  );
}

import compare from 'semver/functions/compare.js';
import { quote } from '../../base/phrases.js';
import { parseTag } from '../../formats/version-tag.js';

export interface TagFilters {
  gitTagPrefix?: string;
  gitTagIgnore?: string;
  minVersion?: string;
}

/** The usual tag of a branch that holds the package alone. OpenUPM prefers it to any other of the same version. */
export function isUpmTag(name: string): boolean {
  return /^upm\/|[-_]upm$/i.test(name);
}

/**
 * Which tags OpenUPM builds, and why not the others. `tags` come in Git's order, which decides between equals.
 * https://github.com/openupm/openupm-next/blob/46eb6e86/apps/queue/src/workers/buildPackage.ts
 * Like OpenUPM's scan, it throws a SyntaxError when `gitTagIgnore` is not a regular expression.
 */
export function selectTags(
  tags: string[],
  { gitTagPrefix, gitTagIgnore, minVersion }: TagFilters,
): { accepted: string[]; refused: Map<string, string> } {
  const ignore = gitTagIgnore ? new RegExp(gitTagIgnore, 'i') : undefined;
  const floor = minVersion ? parseTag(minVersion)?.version : undefined;
  const winners = new Map<string, string>();
  const reasonAgainst = (tag: string): string | undefined => {
    const version = parseTag(tag)?.version;
    if (gitTagPrefix && !tag.startsWith(gitTagPrefix)) {
      return `it does not start with the listing's gitTagPrefix, ${quote(gitTagPrefix)}`;
    }
    if (!version) return 'it holds no version';
    if (ignore?.test(tag)) return `it matches the listing's gitTagIgnore, ${quote(gitTagIgnore)}`;
    if (!isUpmTag(tag)) {
      if (minVersion && !floor) {
        return `the listing's minVersion, ${quote(minVersion)}, is not a version and so shuts out every tag`;
      }
      if (floor && compare(version, floor) < 0) {
        return `it is below the listing's minVersion, ${quote(minVersion)}`;
      }
      if (winners.has(version)) {
        return `it prefers the tag ${quote(winners.get(version))} for the same version, and looks for the asset on that tag's release`;
      }
    }
    if (!winners.has(version)) winners.set(version, tag);
    return undefined;
  };

  const accepted: string[] = [];
  const refused = new Map<string, string>();
  for (const tag of tags.toSorted((a, b) => Number(isUpmTag(b)) - Number(isUpmTag(a)))) {
    const reason = reasonAgainst(tag);
    if (reason) refused.set(tag, reason);
    else accepted.push(tag);
  }
  return { accepted, refused };
}

/** Git's descending `version:refname` order: by character, but a run of digits counts as a number. */
export function inGitOrder(tags: Iterable<string>): string[] {
  const keyOf = (tag: string): string =>
    tag.replace(/\d+/g, (digits) => (digits.startsWith('0') ? digits : `1${digits.padStart(24, '0')}`));
  return [...tags]
    .map((tag) => ({ tag, key: keyOf(tag) }))
    .sort((a, b) => (a.key < b.key ? 1 : -1))
    .map(({ tag }) => tag);
}

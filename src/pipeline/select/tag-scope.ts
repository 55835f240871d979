import { Fault } from '../../base/errors.js';
import { quote, quoteSome } from '../../base/phrases.js';
import { baseName } from '../../formats/unity/paths.js';
import type { VersionTag } from '../../formats/version-tag.js';

/** Words before a version that name no package. */
const PLAIN_LABEL = /^(|upm|releases?|rel|version|v)$/i;
const PACKAGE_LABEL = /^[a-z]+\.[a-z][\w-]*\.[\w.-]+$/i;

export interface NamedPackage {
  name: string | undefined;
  /** Unknown for a tarball. */
  folder?: string;
}

/** Which other tags are earlier or later versions of what a tag releases. */
export interface TagSeries {
  /** The start that this package's tags share, when the tag names one. */
  tagPrefix: string | undefined;
  inSeries: (other: VersionTag) => boolean;
}

export interface TagScope<T> extends TagSeries {
  chosen: T[];
}

/** The packages that a tag's label names. Whole names are compared, so `tool` is never taken for `tool-hdrp`. */
export function namedBy<T extends NamedPackage>({ label }: VersionTag, candidates: T[]): T[] {
  if (PLAIN_LABEL.test(label)) return [];
  const words = [label, baseName(label)].map((word) => word.toLowerCase());
  const namesOf = [
    ({ name }: T) => name,
    ({ folder }: T) => folder,
    ({ name }: T) => name?.split('.').at(-1),
  ];
  const matches = namesOf.map((nameOf) =>
    candidates.filter((candidate) => words.includes(nameOf(candidate)?.toLowerCase() ?? '/')),
  );
  return matches.find((found) => found.length > 0) ?? [];
}

export function hasPlainLabel({ label }: VersionTag): boolean {
  return PLAIN_LABEL.test(label);
}

/** `isAlone` tells whether the repository has just one package, whose tags may have changed style over time. */
export function scopeOf<T extends NamedPackage>(
  tag: VersionTag | undefined,
  candidates: T[],
  isAlone: () => boolean,
): TagScope<T> {
  if (!tag) return { chosen: candidates, tagPrefix: undefined, inSeries: () => false };
  const named = namedBy(tag, candidates);
  const [only, second] = named;
  if (second) {
    const names = named.map(({ name = '' }) => name);
    const remedy =
      new Set(names).size < names.length
        ? 'They share a name, so set package (DIR on the command line) to the folder of the one you mean'
        : 'Put the full package name in the tag, or set package';
    throw new Fault('package-ambiguous', `The tag ${quote(tag.name)} fits ${quoteSome(names)}. ${remedy}.`);
  }
  if (!only && PACKAGE_LABEL.test(tag.label)) throw tagNamesOtherPackage(tag, candidates);
  const ours = only ?? (candidates.length === 1 ? candidates[0] : undefined);
  return {
    chosen: only ? [only] : candidates,
    tagPrefix:
      only &&
      tag.name.slice(0, tag.label.length + (/v/i.test(tag.name.charAt(tag.label.length + 1)) ? 2 : 1)),
    inSeries: (other) =>
      other.label === tag.label ||
      (hasPlainLabel(other)
        ? !only || isAlone()
        : ours !== undefined && namedBy(other, candidates).includes(ours)),
  };
}

export function tagNamesOtherPackage(tag: VersionTag, candidates: NamedPackage[]): Fault {
  const names = quoteSome(candidates.map(({ name = '' }) => name));
  return new Fault(
    'package-not-found',
    `The tag ${quote(tag.name)} is for the package ${quote(tag.label)}, but this run has ${names}. Correct the tag, or keep it out of this workflow's filter.`,
  );
}

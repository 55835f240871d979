import compare from 'semver/functions/compare.js';
import type { Identity } from '../../formats/unity/manifest.js';
import { fillPattern, parseTag, patternOf, type VersionTag } from '../../formats/version-tag.js';
import { isUpmTag } from '../../services/openupm/tag-selection.js';
import type { UpmBranchSettings } from '../settings/tag-pattern.js';
import { hasPlainLabel, namedBy, type NamedPackage } from './tag-scope.js';
import { branchTagOf } from './tag.js';

export interface TagHabit {
  tags: string[];
  hasSiblings: boolean;
  upmBranch: UpmBranchSettings | undefined;
}

/** For a dry run without a tag: this version's tag, in the form of the package's newest one. Undefined if it has none. */
export function likelyTag(
  ours: Identity & NamedPackage,
  { tags, hasSiblings, upmBranch }: TagHabit,
): string | undefined {
  const versions = tags
    .flatMap((name) => parseTag(name) ?? [])
    .filter(({ name, version }) => !upmBranch || name !== branchTagOf(upmBranch, { ...ours, version }))
    .sort((a, b) => compare(b.version, a.version) || Number(isUpmTag(a.name)) - Number(isUpmTag(b.name)));
  const isNamed = (tag: VersionTag): boolean => namedBy(tag, [ours]).length > 0;
  // Any other word before the version, such as the repository's name, may be that of a package which we did not see.
  const choices = [
    hasSiblings ? versions.filter(isNamed) : [],
    versions.filter((tag) => isNamed(tag) || hasPlainLabel(tag)),
    hasSiblings ? [] : versions,
  ];
  const own = choices.find((choice) => choice.length > 0) ?? [];
  const [newest] = own;
  return (
    own.find(({ version }) => version === ours.version)?.name ??
    (newest && fillPattern(patternOf(newest), ours))
  );
}

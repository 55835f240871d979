/** Other tags and releases that mean the version of this run, however they are spelt. */
import compare from 'semver/functions/compare.js';
import { quote } from '../phrases.js';
import type { Reporter } from '../run/reporter.js';
import type { GivenCandidate } from '../select/candidate.js';
import type { Occasion } from '../select/occasion.js';
import { branchTagOf, NothingToRelease } from '../select/tag.js';
import type { Settings } from '../settings/settings.js';
import { expectedAssetOf, type SourcePackage } from '../unity/source-package.js';
import { parseTag, patternOf, type VersionTag } from '../workspace/version-tag.js';
import type { Release } from './api.js';
import { isComplete } from './asset-judge.js';
import { isOurDraft } from './draft-mark.js';
import type { Survey } from './survey.js';

export type Claimant = Occasion & { tag: VersionTag; given: GivenCandidate[]; sources: SourcePackage[] };

/** Whether another tag has taken the version that `create-tag` is about to tag. `refs` are all the repository's tags. */
export function otherSpelling(
  refs: string[],
  releases: Release[],
  claimant: Claimant,
  { upmBranch, tag: namedTag }: Settings,
  reporter: Reporter,
): NothingToRelease | undefined {
  const { tag, series, given, sources } = claimant;
  const name = given[0]?.identity.name ?? sources[0]?.manifest.name ?? '';
  const isOfBranch = (other: VersionTag): boolean =>
    upmBranch !== undefined && other.name === branchTagOf(upmBranch, { name, version: other.version });
  const versions = refs
    .flatMap((ref) => parseTag(ref.slice('refs/tags/'.length)) ?? [])
    .filter((other) => other.name !== tag.name && (isOfBranch(other) || series.inSeries(other)))
    .sort((a, b) => compare(b.version, a.version) || Number(isUpmTag(a)) - Number(isUpmTag(b)));

  const releaseTags = versions.filter((other) => !isOfBranch(other));
  const [newest] = releaseTags;
  if (newest && !releaseTags.some((other) => patternOf(other) === patternOf(tag))) {
    const pattern = quote(patternOf(newest));
    let remedy = namedTag ? `write tag as ${pattern}` : `set create-tag to ${pattern}`;
    if (isUpmTag(newest)) remedy = `set upm-branch, with upm-tag at ${pattern}`;
    reporter.notice(
      `Earlier tags look like ${quote(newest.name)}, and this run's is ${quote(tag.name)}. To keep their form, ${remedy}.`,
    );
  }
  const taken =
    versions.find(({ version }) => version === tag.version)?.name ??
    releaseWithTarball(releases, claimant)?.tag_name;
  return taken === undefined
    ? undefined
    : new NothingToRelease(tag, `version ${tag.version} is already tagged, as ${quote(taken)}`);
}

/** Names the releases of this version that the run passes over, which would otherwise go unnoticed. */
export function warnOfOtherReleases(
  claimant: Claimant,
  { release, releases }: Survey,
  reporter: Reporter,
): void {
  const { tag, series } = claimant;
  if (release?.draft === false) return;
  const twin = releaseWithTarball(releases, claimant);
  if (twin) {
    reporter.warning(
      `Version ${tag.version} is already released under the tag ${quote(twin.tag_name)}, and OpenUPM takes a version only once. To release new code, raise the version.`,
    );
  }
  for (const draft of releases.filter(
    (other) => other.draft && other.id !== release?.id && !isOurDraft(other),
  )) {
    const other = parseTag(draft.tag_name);
    if (release || other?.version !== tag.version || !series.inSeries(other)) continue;
    const why = other.name === tag.name ? 'is for another commit' : `has the tag ${quote(other.name)}`;
    reporter.warning(
      `The draft ${quote(draft.name ?? other.name)} ${why}, so it is left alone and its notes are not used. Copy them to the new release, and delete the draft.`,
    );
  }
}

export function hasEveryTarball(release: Release | undefined, claimant: Claimant): boolean {
  return tarballsOf(claimant).every((name) =>
    isComplete(release?.assets.find((asset) => asset.name === name)),
  );
}

/** A tarball's name holds the package and the version, whatever the tag is called. */
function releaseWithTarball(releases: Release[], claimant: Claimant): Release | undefined {
  const names = tarballsOf(claimant);
  return releases.find(
    ({ draft, tag_name, assets }) =>
      !draft && tag_name !== claimant.tag.name && assets.some(({ name }) => names.includes(name)),
  );
}

function tarballsOf({ given, sources }: Claimant): string[] {
  return [...given.map(({ asset }) => asset), ...sources.map(expectedAssetOf)];
}

/** The usual tag of a branch that holds the package alone. */
function isUpmTag({ name }: VersionTag): boolean {
  return /^upm\/|[-_]upm$/i.test(name);
}

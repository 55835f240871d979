/** Other tags and releases that mean the version of this run, however they are spelt. */
import compare from 'semver/functions/compare.js';
import { NothingToRelease } from '../../base/errors.js';
import { quote } from '../../base/phrases.js';
import type { Reporter } from '../../base/reporter.js';
import { parseTag, patternOf, type VersionTag } from '../../formats/version-tag.js';
import type { Release } from '../../services/github/api.js';
import { isComplete } from '../../services/github/asset-comparer.js';
import { isOurDraft } from '../../services/github/draft-mark.js';
import type { ReleaseState } from '../../services/github/release-state.js';
import { isUpmTag } from '../../services/openupm/tag-selection.js';
import { expectedAssetOf } from '../../stage/source-package.js';
import type { Settings } from '../settings/settings.js';
import type { TaggedSelection } from './selection.js';
import { branchTagOf } from './tag.js';

type VersionToRelease = Pick<TaggedSelection, 'tag' | 'series' | 'presigned' | 'sources'>;

/** Whether another tag has taken the version that `create-tag` is about to tag. */
export function otherSpelling(
  { tags, releases }: { tags: string[]; releases: Release[] },
  selection: VersionToRelease,
  { upmBranch, tag: namedTag }: Settings,
  reporter: Reporter,
): NothingToRelease | undefined {
  const { tag, series, presigned, sources } = selection;
  const name = presigned[0]?.identity.name ?? sources[0]?.manifest.name ?? '';
  const isOfBranch = (other: VersionTag): boolean =>
    upmBranch !== undefined && other.name === branchTagOf(upmBranch, { name, version: other.version });
  const versions = tags
    .flatMap((other) => parseTag(other) ?? [])
    .filter((other) => other.name !== tag.name && (isOfBranch(other) || series.inSeries(other)))
    .sort((a, b) => compare(b.version, a.version) || Number(isUpmTag(a.name)) - Number(isUpmTag(b.name)));

  const releaseTags = versions.filter((other) => !isOfBranch(other));
  const [newest] = releaseTags;
  if (newest && !releaseTags.some((other) => patternOf(other) === patternOf(tag))) {
    const pattern = quote(patternOf(newest));
    let remedy = namedTag ? `write tag as ${pattern}` : `set create-tag to ${pattern}`;
    if (isUpmTag(newest.name)) remedy = `set upm-branch, with upm-tag at ${pattern}`;
    reporter.notice(
      `Earlier tags look like ${quote(newest.name)}, and this run's is ${quote(tag.name)}. To keep their form, ${remedy}.`,
    );
  }
  const taken =
    versions.find(({ version }) => version === tag.version)?.name ??
    releaseWithTarball(releases, selection)?.tag_name;
  return taken === undefined
    ? undefined
    : new NothingToRelease(tag.name, `version ${tag.version} is already tagged, as ${quote(taken)}`);
}

/** Names the releases of this version that the run passes over, which would otherwise go unnoticed. */
export function warnOfOtherReleases(
  selection: VersionToRelease,
  { release, releases }: ReleaseState,
  reporter: Reporter,
): void {
  const { tag, series } = selection;
  if (release?.draft === false) return;
  const twin = releaseWithTarball(releases, selection);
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

export function hasEveryTarball(release: Release | undefined, selection: VersionToRelease): boolean {
  return tarballsOf(selection).every((name) =>
    isComplete(release?.assets.find((asset) => asset.name === name)),
  );
}

/** A tarball's name holds the package and the version, whatever the tag is called. */
function releaseWithTarball(releases: Release[], selection: VersionToRelease): Release | undefined {
  const names = tarballsOf(selection);
  return releases.find(
    ({ draft, tag_name, assets }) =>
      !draft && tag_name !== selection.tag.name && assets.some(({ name }) => names.includes(name)),
  );
}

function tarballsOf({ presigned, sources }: VersionToRelease): string[] {
  return [...presigned.map(({ asset }) => asset), ...sources.map(expectedAssetOf)];
}

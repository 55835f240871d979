import compare from 'semver/functions/compare.js';
import { isPrerelease, parseTag, type VersionTag } from '../workspace/version-tag.js';
import type { Asset, Release, ReleaseFields } from './api.js';
import { isOurDraft, marked, withoutMark } from './draft-mark.js';

export interface TagInSeries {
  tag: VersionTag;
  /** Whether another tag is a version of the same package. */
  inSeries: (tag: VersionTag) => boolean;
}

/** The notes to have, given those that are there, whether we wrote them, and the assets so far. */
export type NotesWriter = (current: string, ours: boolean, assets: Asset[]) => string;

/** What the user asked of the release. Undefined means "choose for me, and keep what somebody else chose". */
export interface Wishes extends TagInSeries {
  /** The commit to make the tag at, if it does not exist yet. */
  createAt: string | undefined;
  draft: boolean;
  title: string | undefined;
  prerelease: boolean | undefined;
  latest: boolean | undefined;
  body: NotesWriter;
}

/** The fields that `release` should end with; without one, those of the draft to create. */
export function wantedFields(wishes: Wishes, release?: Release, assets: Asset[] = []): ReleaseFields {
  const draft = release ? release.draft && wishes.draft : true;
  if (release && !isOurDraft(release)) {
    const current = withoutMark(release.body);
    const body = wishes.body(current, false, assets);
    return {
      draft,
      name: wishes.title ?? release.name,
      prerelease: wishes.prerelease ?? release.prerelease,
      body: body === current ? release.body : body,
    };
  }
  const text = {
    name: wishes.title ?? wishes.tag.name,
    prerelease: wishes.prerelease ?? isPrerelease(wishes.tag.version),
    body: wishes.body(withoutMark(release?.body ?? ''), true, assets),
  };
  return { ...(draft ? marked(text, wishes.createAt) : text), draft };
}

export function changedFields(release: Release, wanted: ReleaseFields): Partial<ReleaseFields> {
  return Object.fromEntries(
    Object.entries(wanted).filter(
      ([field, value]) => (release[field as keyof ReleaseFields] ?? '') !== (value ?? ''),
    ),
  );
}

/** A backport is not the newest. */
export function isNewest(wishes: Wishes, releases: Release[]): boolean {
  return series(
    wishes,
    releases.filter((release) => !release.prerelease),
  ).every(({ version }) => compare(version, wishes.tag.version) <= 0);
}

/** The release that generated notes start from: the one before, and for a stable version the stable one before. */
export function previousTag(wishes: TagInSeries, releases: Release[]): string | undefined {
  const { version } = wishes.tag;
  const earlier = series(wishes, releases)
    .filter((tag) => compare(tag.version, version) < 0)
    .sort((a, b) => compare(b.version, a.version));
  return (earlier.find((tag) => isPrerelease(version) || !isPrerelease(tag.version)) ?? earlier[0])?.name;
}

function series(wishes: TagInSeries, releases: Release[]): VersionTag[] {
  return releases
    .flatMap((release) => (release.draft ? [] : (parseTag(release.tag_name) ?? [])))
    .filter((tag) => wishes.inSeries(tag));
}

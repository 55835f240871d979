import compare from 'semver/functions/compare.js';
import { isPrerelease, parseTag, type VersionTag } from '../../formats/version-tag.js';
import type { Asset, Release, ReleaseFields } from './api.js';
import { isOurDraft, withDraftMark, withoutMark } from './draft-mark.js';

export interface TagInSeries {
  tag: VersionTag;
  /** Whether another tag is a version of the same package. */
  inSeries: (tag: VersionTag) => boolean;
}

/** The notes to have, given those that are there, whether we wrote them, and the assets so far. */
export type NotesWriter = (current: string, ours: boolean, assets: Asset[]) => string;

/** What the user asked of the release. Undefined means "choose for me, and keep what somebody else chose". */
export interface ReleaseOptions extends TagInSeries {
  /** The commit to make the tag at, if it does not exist yet. */
  createAt: string | undefined;
  draft: boolean;
  title: string | undefined;
  prerelease: boolean | undefined;
  latest: boolean | undefined;
  body: NotesWriter;
}

/** The fields that `release` should end with; without one, those of the draft to create. */
export function wantedFields(
  options: ReleaseOptions,
  release?: Release,
  assets: Asset[] = [],
): ReleaseFields {
  const draft = release ? release.draft && options.draft : true;
  if (release && !isOurDraft(release)) {
    const current = withoutMark(release.body);
    const body = options.body(current, false, assets);
    return {
      draft,
      name: options.title ?? release.name,
      prerelease: options.prerelease ?? release.prerelease,
      body: body === current ? release.body : body,
    };
  }
  const text = {
    name: options.title ?? options.tag.name,
    prerelease: options.prerelease ?? isPrerelease(options.tag.version),
    body: options.body(withoutMark(release?.body ?? ''), true, assets),
  };
  return { ...(draft ? withDraftMark(text, options.createAt) : text), draft };
}

export function changedFields(release: Release, wanted: ReleaseFields): Partial<ReleaseFields> {
  return Object.fromEntries(
    Object.entries(wanted).filter(
      ([field, value]) => (release[field as keyof ReleaseFields] ?? '') !== (value ?? ''),
    ),
  );
}

/** A backport is not the newest. */
export function isNewest(options: ReleaseOptions, releases: Release[]): boolean {
  return series(
    options,
    releases.filter((release) => !release.prerelease),
  ).every(({ version }) => compare(version, options.tag.version) <= 0);
}

/** The release that generated notes start from: the one before, and for a stable version the stable one before. */
export function previousTag(options: TagInSeries, releases: Release[]): string | undefined {
  const { version } = options.tag;
  const earlier = series(options, releases)
    .filter((tag) => compare(tag.version, version) < 0)
    .sort((a, b) => compare(b.version, a.version));
  return (earlier.find((tag) => isPrerelease(version) || !isPrerelease(tag.version)) ?? earlier[0])?.name;
}

function series(options: TagInSeries, releases: Release[]): VersionTag[] {
  return releases
    .flatMap((release) => (release.draft ? [] : (parseTag(release.tag_name) ?? [])))
    .filter((tag) => options.inSeries(tag));
}

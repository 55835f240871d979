import { Fault } from '../../base/errors.js';
import { quote } from '../../base/phrases.js';
import type { Asset, GitHubApi, GitObject, Release } from './api.js';
import { isOurDraft, markedCommit } from './draft-mark.js';

const DEEPEST_TAG = 5;

/** What GitHub holds for a tag at one moment. */
export interface ReleaseState {
  /** The release to attach to, if there is one. */
  release: Release | undefined;
  /** Its assets, unfinished ones included. */
  assets: Asset[];
  /** The repository's releases, drafts included. */
  releases: Release[];
}

/** The tag that a run releases, at its commit. */
export interface ReleaseTag {
  tag: string;
  commit: string;
  /** What the tag pointed at when the run began. Undefined if the run is to make it. */
  target: GitObject | undefined;
}

/** The commit to make the tag at. Undefined if the tag exists. */
export function newTagCommit({ target, commit }: ReleaseTag): string | undefined {
  return target ? undefined : commit;
}

/** The tag's published release first, if it has one, and then the list, which may lag behind. */
export async function listReleases(
  api: GitHubApi,
  tag: string,
): Promise<{ published: Release | undefined; releases: Release[] }> {
  return { published: await api.publishedRelease(tag), releases: await api.releases() };
}

/** `known` is a draft that we have just made, which a lagging list may not show yet. */
export async function readReleaseState(
  api: GitHubApi,
  releaseTag: ReleaseTag,
  known?: Release,
  listed = listReleases(api, releaseTag.tag),
): Promise<ReleaseState> {
  const { published, releases } = await listed;
  const release = published ?? pickRelease(releaseTag, known ? [...releases, known] : releases);
  return { release, releases, assets: release ? await api.assets(release) : [] };
}

/** Jobs that run at once must pick the same release: the published release, else somebody's own draft with its notes, else the oldest. */
export function pickRelease({ tag, commit, target }: ReleaseTag, releases: Release[]): Release | undefined {
  const rank = (release: Release): number => Number(release.draft) + Number(isOurDraft(release));
  // Without a tag, two commits can each have a draft of one version. One that names a branch is for neither yet.
  const targetOf = ({ target_commitish: named }: Release): string =>
    !target && /^[\da-f]{40,64}$/.test(named) ? named : commit;
  const isForCommit = (draft: Release): boolean => (markedCommit(draft) ?? targetOf(draft)) === commit;
  return releases
    .filter((release) => release.tag_name === tag && (!release.draft || isForCommit(release)))
    .sort((a, b) => rank(a) - rank(b) || a.id - b.id)[0];
}

/** Publishing would create a missing tag on the default branch, so it has to be there. */
export function missingOnGitHub(tag: string): Fault {
  return new Fault(
    'tag-not-on-github',
    `GitHub has no tag ${quote(tag)}. Push it (git push origin TAG) and run the job again, or set create-tag.`,
  );
}

export async function commitOf(api: GitHubApi, target: GitObject): Promise<string> {
  let object = target;
  for (let depth = 0; object.type === 'tag' && depth < DEEPEST_TAG; depth++) {
    object = (await api.annotatedTarget(object.sha)) ?? object;
  }
  return object.sha;
}

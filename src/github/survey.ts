import { Fault } from '../errors.js';
import { quote } from '../phrases.js';
import type { Asset, GitHubApi, GitObject, Release } from './api.js';
import { isOurDraft } from './draft-mark.js';

const DEEPEST_TAG = 5;

/** What GitHub holds for a tag at one moment. */
export interface Survey {
  /** The release to attach to, if there is one. */
  release: Release | undefined;
  /** Its assets, unfinished ones included. */
  assets: Asset[];
  /** The repository's releases, drafts included. */
  releases: Release[];
}

/** `known` is a draft that we have just made, which a lagging list may not show yet. */
export async function survey(api: GitHubApi, tag: string, known?: Release): Promise<Survey> {
  const published = await api.publishedRelease(tag);
  const releases = await api.releases();
  const release = published ?? preferred(tag, known ? [...releases, known] : releases);
  return { release, releases, assets: release ? await api.assets(release) : [] };
}

/** Every job picks alike: the published release, else somebody's own draft with its notes, else the oldest. */
export function preferred(tag: string, releases: Release[]): Release | undefined {
  const rank = (release: Release): number => Number(release.draft) + Number(isOurDraft(release));
  return releases
    .filter((release) => release.tag_name === tag)
    .sort((a, b) => rank(a) - rank(b) || a.id - b.id)[0];
}

/** Publishing would create a missing tag on the default branch, so it has to be there. */
export async function requireTag(api: GitHubApi, tag: string): Promise<GitObject> {
  const target = await api.tagTarget(tag);
  if (target) return target;
  throw new Fault(
    'tag-not-on-github',
    `GitHub has no tag ${quote(tag)}, and none is ever created for you. Push it (git push origin TAG), then run the job again.`,
  );
}

export async function commitOf(api: GitHubApi, target: GitObject): Promise<string> {
  let object = target;
  for (let depth = 0; object.type === 'tag' && depth < DEEPEST_TAG; depth++) {
    object = (await api.annotatedTarget(object.sha)) ?? object;
  }
  return object.sha;
}

import { quote } from '../phrases.js';
import type { Rule } from '../rules.js';
import type { JsonObject } from '../text/json.js';
import type { Identity } from '../unity/manifest.js';
import { fillPattern } from '../workspace/version-tag.js';
import { canBeListed, listingRefusals, manifestRefusals, selectAsset, type Refusal } from './acceptance.js';
import { listingPath, type Listing } from './listing.js';
import { selectTags } from './tag-selection.js';

/** One package, as OpenUPM will meet it. */
export interface Prospect extends Identity {
  /** Undefined when it is not listed, or the listing could not be read. */
  listing: Listing | undefined;
  manifest: JsonObject;
  manifestHasBom: boolean;
  /** The manifest's own rules have warned of its publishing fields. */
  isChecked: boolean;
  listingBytes: number;
  /** The version in the tagged manifest, if `stamp-version` ships another. */
  committedVersion?: string;
  asset: string;
  /** The other tarballs of this run, and every other asset that the release will have. */
  siblings: string[];
  otherAssets: string[];
}

export interface Prediction {
  rule: Rule;
  message: string;
}

/** The `githubReleaseAssetName` that fits every version. */
export function assetPrefix(name: string): string {
  return `${name}-`;
}

export function rejection(name: string, rule: Rule, { why }: Pick<Refusal, 'why'>): Prediction {
  return { rule, message: `OpenUPM would reject ${name}: ${why}.` };
}

export function* predict(prospect: Prospect): Generator<Prediction> {
  const { name, listing } = prospect;
  if (listing && !listing.tracksReleases) {
    const outcome =
      gitModeRefusal(prospect) ??
      `OpenUPM will publish this version of ${name} UNSIGNED, and for good: it builds from the Git tag and never sees the signed file.`;
    yield {
      rule: 'openupm-git-mode',
      message: `${outcome} In openupm/openupm, ${listingPath(name)}, set "trackingMode: githubRelease" and "githubReleaseAssetName: ${assetPrefix(name)}", and have that merged before you push the next tag.`,
    };
  }
  if (!canBeListed(name)) {
    yield rejection(name, 'openupm-manifest', {
      why: 'its name has fewer than three parts. Name it like com.acme.tool, or set openupm to off',
    });
  }
  const withPublishing = listing?.tracksReleases === true || !prospect.isChecked;
  for (const refusal of manifestRefusals(prospect.manifest, prospect.manifestHasBom, withPublishing)) {
    yield rejection(name, 'openupm-manifest', refusal);
  }
  for (const refusal of listingRefusals(prospect.listingBytes)) {
    yield rejection(name, 'openupm-limit', refusal);
  }
  yield* assetProblems(prospect);
}

/** In `git` mode OpenUPM builds from the tagged files, and holds their manifest to the tag's version. */
export function gitModeRefusal({ name, version, listing, committedVersion }: Prospect): string | undefined {
  if (listing?.tracksReleases !== false || committedVersion === undefined) return undefined;
  return `OpenUPM will refuse ${name} ${version}: it builds from the Git tag, where the manifest says ${quote(committedVersion)}, and never sees the file that stamp-version changed.`;
}

function* assetProblems({ name, listing, asset, siblings, otherAssets }: Prospect): Generator<Prediction> {
  const prefix = assetPrefix(name);
  const everything = [asset, ...siblings, ...otherAssets];
  // A listing yet to be written can have the prefix, so siblings that the prefix tells apart do not count against it.
  const rivals = listing?.tracksReleases
    ? everything
    : [asset, ...siblings.filter((sibling) => sibling.startsWith(prefix)), ...otherAssets];
  const chosen = selectAsset(rivals, listing?.assetName);
  if (chosen === asset) return;
  const problem =
    typeof chosen === 'string' ? `it would take ${quote(chosen)} instead of ${asset}` : chosen.why;
  let remedy = 'Rename or remove the other tarball';
  if (selectAsset(everything, prefix) === asset) {
    remedy = `Set "githubReleaseAssetName: ${prefix}" in its listing`;
  } else if (siblings.some((sibling) => sibling.startsWith(prefix))) {
    remedy = `No version-free prefix tells these apart, so release each package from a tag of its own, such as ${name}@VERSION`;
  }
  yield rejection(name, 'openupm-asset', { why: `${problem}. ${remedy}` });
}

/** Why OpenUPM will pass `tag` over, if it will. `tags` are all the repository's, in Git's order. */
export function tagProblem(
  name: string,
  listing: Listing,
  tag: string,
  tags: string[],
): Prediction | undefined {
  let reason: string | undefined;
  try {
    reason = selectTags(tags, listing).refused.get(tag);
  } catch {
    reason = `the listing's gitTagIgnore, ${quote(listing.gitTagIgnore)}, is not a regular expression, which fails every scan`;
  }
  if (reason === undefined) return undefined;
  return {
    rule: 'openupm-tag',
    message: `OpenUPM will not publish ${name} from the tag ${quote(tag)}: ${reason}. If that is not intended, change the tag or ${listingPath(name)} in openupm/openupm.`,
  };
}

/** A `gitTagIgnore` for the tags of a `upm` branch: `^upm/` for `upm/{version}`, and `^v\d` for `v{version}`. */
export function branchTagFilter(tagPattern: string, name: string): string {
  const [before = '', after = ''] = fillPattern(tagPattern, { name, version: '\0' })
    .split('\0')
    .map((part) => part.replace(/[^\w/@-]/g, '\\$&'));
  return `^${before}${before.endsWith('/') ? '' : '\\d'}${after && `.*${after}$`}`;
}

/** OpenUPM looks for the release of whichever tag wins, and a tag of the branch has none. `tags` include `branchTag`. */
export function branchTagProblem(
  name: string,
  listing: Listing,
  filter: string,
  branchTag: string,
  tags: string[],
): Prediction | undefined {
  try {
    if (!selectTags(tags, listing).accepted.includes(branchTag)) return undefined;
  } catch {
    // A filter that fails every scan is reported with the release's own tag.
    return undefined;
  }
  const line = `gitTagIgnore: '${[listing.gitTagIgnore, filter].filter(Boolean).join('|').replaceAll("'", "''")}'`;
  const prefix = listing.gitTagPrefix ? `, and a gitTagPrefix that fits the release's tag` : '';
  return {
    rule: 'openupm-branch-tag',
    message: `OpenUPM would take ${name} from ${quote(branchTag)}, which has no release, and so never publish the signed file. First have this line merged into ${listingPath(name)} in openupm/openupm${prefix}: ${line}`,
  };
}

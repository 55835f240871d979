import type { Finding } from '../../base/finding.js';
import { quote } from '../../base/phrases.js';
import { canBeListed, listingPath, type Listing } from '../../services/openupm/listing.js';
import type { Check } from '../check.js';
import { defineRules, findingAbout, type CheckedPackage, type Rule } from '../finding.js';
import { listingRefusals, manifestRefusals, selectAsset, sizeRefusals, type Refusal } from './acceptance.js';

const rules = defineRules({
  'openupm-git-mode': 'warning',

  'openupm-asset': 'error',
  'openupm-manifest': 'error',
  'openupm-limit': 'error',
});

export const openUpmCheck: Check = { rules };

/** One package, as OpenUPM will meet it. */
export interface OpenUpmPackage {
  candidate: CheckedPackage;
  /** Undefined when it is not listed, or the listing could not be read. */
  listing: Listing | undefined;
  manifestHasBom: boolean;
  /** The length of all the tarball's entry names, a line each. */
  listingBytes: number;
  /** The same, as `tar` lists them on a machine without a locale. */
  escapedListingBytes: number;
  asset: string;
  /** The other tarballs of this run, and every other asset that the release will have. */
  siblings: string[];
  otherAssets: string[];
}

type ListedPackage = Pick<OpenUpmPackage, 'candidate' | 'listing'>;

/** The `githubReleaseAssetName` that fits every version. */
export function assetPrefix(name: string): string {
  return `${name}-`;
}

/** A rejection is sure only for a package that OpenUPM takes from releases. */
export function openUpmFinding(rule: Rule, { candidate, listing }: ListedPackage, message: string): Finding {
  return findingAbout(candidate, rule, message, { unsure: !listing?.tracksReleases });
}

function rejection(rule: Rule, submitted: ListedPackage, { why }: Pick<Refusal, 'why'>): Finding {
  return openUpmFinding(
    rule,
    submitted,
    `OpenUPM would reject ${submitted.candidate.identity.name}: ${why}.`,
  );
}

export function* checkForOpenUpm(submitted: OpenUpmPackage): Generator<Finding> {
  const { candidate, listing } = submitted;
  const { name } = candidate.identity;
  if (listing && !listing.tracksReleases) {
    const outcome =
      gitModeRefusal(submitted) ??
      `OpenUPM will publish this version of ${name} UNSIGNED, and for good: it builds from the Git tag and never sees the signed file.`;
    const message = `${outcome} In openupm/openupm, ${listingPath(name)}, set "trackingMode: githubRelease" and "githubReleaseAssetName: ${assetPrefix(name)}", and have that merged before you push the next tag.`;
    yield openUpmFinding(rules['openupm-git-mode'], submitted, message);
  }
  if (!canBeListed(name)) {
    yield rejection(rules['openupm-manifest'], submitted, {
      why: 'its name has fewer than three parts. Name it like com.acme.tool, or set openupm to off',
    });
  }
  // For a staged package that is not taken from releases, the manifest's own rules have warned of these fields.
  const withPublishing = listing?.tracksReleases === true || !candidate.staged;
  for (const refusal of manifestRefusals(candidate.manifest, submitted.manifestHasBom, withPublishing)) {
    yield rejection(rules['openupm-manifest'], submitted, refusal);
  }
  yield* checkListingSize(submitted);
  yield* checkAssetChoice(submitted);
}

function checkListingSize(submitted: OpenUpmPackage): Finding[] {
  const [sure] = listingRefusals(submitted.listingBytes);
  if (sure) return [rejection(rules['openupm-limit'], submitted, sure)];
  const { candidate, escapedListingBytes } = submitted;
  return listingRefusals(escapedListingBytes).map(({ why }) => {
    const message = `OpenUPM may reject ${candidate.identity.name}, since its tar can list each byte outside ASCII as four. Then ${why}.`;
    return findingAbout(candidate, rules['openupm-limit'], message, { unsure: true });
  });
}

export function checkTarballSize(submitted: ListedPackage, size: number): Finding[] {
  return sizeRefusals(size).map((refusal) => rejection(rules['openupm-limit'], submitted, refusal));
}

/** In `git` mode OpenUPM builds from the tagged files, and holds their manifest to the tag's version. */
export function gitModeRefusal({
  candidate: { identity, staged },
  listing,
}: ListedPackage): string | undefined {
  if (listing?.tracksReleases !== false || staged?.committedVersion === undefined) return undefined;
  return `OpenUPM will refuse ${identity.name} ${identity.version}: it builds from the Git tag, where the manifest says ${quote(staged.committedVersion)}, and never sees the file that stamp-version changed.`;
}

function* checkAssetChoice(submitted: OpenUpmPackage): Generator<Finding> {
  const { candidate, listing, asset, siblings, otherAssets } = submitted;
  const { name } = candidate.identity;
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
  yield rejection(rules['openupm-asset'], submitted, { why: `${problem}. ${remedy}` });
}

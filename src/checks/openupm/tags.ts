import type { Finding } from '../../base/finding.js';
import { quote } from '../../base/phrases.js';
import type { Identity } from '../../formats/unity/manifest.js';
import { fillPattern } from '../../formats/version-tag.js';
import { listingPath, type Listing } from '../../services/openupm/listing.js';
import { inGitOrder, selectTags, type TagFilters } from '../../services/openupm/tag-selection.js';
import type { Check } from '../check.js';
import { defineRules, type CheckedPackage } from '../finding.js';
import { openUpmFinding } from './openupm.js';

const rules = defineRules({ 'openupm-tag': 'warning', 'openupm-branch-tag': 'error' });

export const openUpmTagsCheck: Check = { rules };

/** The tags that OpenUPM will choose among, those that this run is yet to make included. */
export interface RepositoryTags {
  /** Undefined in a dry run without one. */
  releaseTag: string | undefined;
  /** The release's tag, or the one that it is likely to get. */
  likelyTag: string;
  /** The pattern of the tag on `upm-branch`, if that is set. */
  branchPattern: string | undefined;
  existing: string[];
}

/** Why OpenUPM will not build this version from the release's tag, if it will not. */
export function checkTags(
  candidate: CheckedPackage,
  listing: Listing,
  tags: RepositoryTags,
): Finding | undefined {
  const { identity } = candidate;
  const { name } = identity;
  if (tags.branchPattern !== undefined && prefersBranchTag(identity, listing, tags)) {
    const filter = [listing.gitTagIgnore, branchTagFilter(tags.branchPattern, name)]
      .filter(Boolean)
      .join('|');
    const prefix = listing.gitTagPrefix ? `, and a gitTagPrefix that fits the release's tag` : '';
    const message = `OpenUPM would take ${name} from ${quote(fillPattern(tags.branchPattern, identity))}, which has no release, and so never publish the signed file. First have this line merged into ${listingPath(name)} in openupm/openupm${prefix}: gitTagIgnore: '${filter.replaceAll("'", "''")}'`;
    return openUpmFinding(rules['openupm-branch-tag'], { candidate, listing }, message);
  }
  const reason = tags.releaseTag && whySkipped(tags.releaseTag, listing, tags.existing);
  if (!reason) return undefined;
  const message = `OpenUPM will not publish ${name} from the tag ${quote(tags.releaseTag)}: ${reason}. If that is not intended, change the tag or ${listingPath(name)} in openupm/openupm.`;
  return openUpmFinding(rules['openupm-tag'], { candidate, listing }, message);
}

/** OpenUPM looks for the release of whichever tag it chooses, and the tag on a `upm` branch has none. */
export function prefersBranchTag(identity: Identity, filters: TagFilters, tags: RepositoryTags): boolean {
  if (tags.branchPattern === undefined) return false;
  const branchTag = fillPattern(tags.branchPattern, identity);
  const all = inGitOrder(new Set([tags.likelyTag, branchTag, ...tags.existing]));
  try {
    return selectTags(all, filters).accepted.includes(branchTag);
  } catch {
    // A gitTagIgnore that does not parse is reported with the release's own tag.
    return false;
  }
}

/** A `gitTagIgnore` for the tags of a `upm` branch: `^upm/` for `upm/{version}`, and `^v\d` for `v{version}`. */
export function branchTagFilter(tagPattern: string, name: string): string {
  const [before = '', after = ''] = fillPattern(tagPattern, { name, version: '\0' })
    .split('\0')
    .map((part) => part.replace(/[^\w/@-]/g, '\\$&'));
  return `^${before}${before.endsWith('/') ? '' : '\\d'}${after && `.*${after}$`}`;
}

function whySkipped(tag: string, listing: Listing, others: string[]): string | undefined {
  try {
    return selectTags(inGitOrder(new Set([tag, ...others])), listing).refused.get(tag);
  } catch {
    return `the listing's gitTagIgnore, ${quote(listing.gitTagIgnore)}, is not a regular expression, which fails every scan`;
  }
}

import { mapConcurrently } from '../../base/concurrency.js';
import type { Finding } from '../../base/finding.js';
import { quote, quoteSome } from '../../base/phrases.js';
import type { Reporter } from '../../base/reporter.js';
import { enforceFindings } from '../../checks/enforce.js';
import { bytesAddedByEscaping } from '../../checks/openupm/acceptance.js';
import {
  checkForOpenUpm,
  checkTarballSize,
  gitModeRefusal,
  type OpenUpmPackage,
} from '../../checks/openupm/openupm.js';
import {
  branchTagFilter,
  checkTags,
  prefersBranchTag,
  type RepositoryTags,
} from '../../checks/openupm/tags.js';
import { ATTESTATION, type Identity } from '../../formats/unity/manifest.js';
import { tagNameOf } from '../../services/github/api.js';
import { BestEffortReader } from '../../services/github/best-effort-reader.js';
import {
  discouragedScopeOf,
  ListingReader,
  type Listing,
  type ListingStatus,
} from '../../services/openupm/listing.js';
import {
  listingOf,
  type OpenUpmPrediction,
  type OpenUpmPredictions,
  type Plan,
  type ReleaseContext,
} from '../context.js';
import type { Candidate, PackedPackage } from '../select/candidate.js';

const READS_AT_ONCE = 8;
/** Predicts what OpenUPM will do with each package, and throws if it would reject one that it lists. */
export async function predictOpenUpm(
  packages: Candidate[],
  context: ReleaseContext,
): Promise<OpenUpmPredictions> {
  if (context.settings.openupm === 'off') return new Map();
  return context.run.reporter.step('Check for OpenUPM', () => predict(packages, context));
}

async function predict(packages: Candidate[], context: ReleaseContext): Promise<OpenUpmPredictions> {
  const { settings, selection, run } = context;
  const listings = new ListingReader(selection.github, run);
  const read = await mapConcurrently(packages, READS_AT_ONCE, async (candidate) => ({
    candidate,
    identity: candidate.identity,
    listingStatus: await listings.statusOf(candidate.identity.name),
  }));
  reportListingStatuses(read, run.reporter);
  const { tags, assets } = await readRepository(read.some(listingOf), context);

  const findings: Finding[] = [];
  const predictions = new Map<string, OpenUpmPrediction>();
  for (const { candidate, identity, listingStatus } of read) {
    if (listingStatus.kind === 'unchecked') warnOfBranchTag(identity, tags, run.reporter);
    const submitted = openUpmPackageOf(candidate, listingOf({ listingStatus }), packages, assets);
    const skipped = submitted.listing && checkTags(candidate, submitted.listing, tags);
    findings.push(...checkForOpenUpm(submitted), ...(skipped ? [skipped] : []));
    predictions.set(identity.name, {
      listingStatus,
      skipReason: skipped?.message ?? gitModeRefusal(submitted),
    });
  }
  enforceFindings(findings, settings, run.reporter, 'openupm-would-reject');
  return predictions;
}

/** The tags and assets that OpenUPM will choose among. GitHub is asked for them only if a package is listed. */
async function readRepository(
  isListed: boolean,
  { settings, selection, seen, run }: ReleaseContext,
): Promise<{ tags: RepositoryTags; assets: string[] }> {
  const { tag, github, checkout, extraAssets } = selection;
  const reader = isListed && tag && github.repository ? new BestEffortReader(github, run) : undefined;
  // A checkout usually has only its own tag.
  const existing = reader && ((await reader.tags())?.map(tagNameOf) ?? (await checkout.tags()));
  const onRelease = seen?.assetNames ?? (tag && (await reader?.assetNames(tag.name))) ?? [];
  return {
    tags: {
      releaseTag: tag?.name,
      likelyTag: selection.tagName,
      branchPattern: settings.upmBranch?.tagPattern,
      existing: existing ?? [],
    },
    assets: [...extraAssets.map(({ name }) => name), ...onRelease],
  };
}

function warnOfBranchTag(identity: Identity, tags: RepositoryTags, reporter: Reporter): void {
  if (tags.branchPattern === undefined || !prefersBranchTag(identity, {}, tags)) return;
  reporter.warning(
    `If the package is on OpenUPM, its listing needs "gitTagIgnore: '${branchTagFilter(tags.branchPattern, identity.name)}'", or the signed file is never published. That could not be checked.`,
  );
}

/** The packed size is known only after signing, which is still before the first write. */
export function checkSizesForOpenUpm(
  packed: PackedPackage[],
  { predictions }: Plan,
  { settings, run }: ReleaseContext,
): void {
  const findings = packed.flatMap(({ candidate, tarball }) => {
    const prediction = predictions.get(candidate.identity.name);
    return prediction ? checkTarballSize({ candidate, listing: listingOf(prediction) }, tarball.size) : [];
  });
  enforceFindings(findings, settings, run.reporter, 'openupm-would-reject');
}

function openUpmPackageOf(
  candidate: Candidate,
  listing: Listing | undefined,
  all: Candidate[],
  assets: string[],
): OpenUpmPackage {
  const { asset, presigned, staged } = candidate;
  const ours = all.map((each) => each.asset);
  const paths = [ATTESTATION, ...(staged ?? presigned).files.keys()];
  const listingBytes =
    presigned?.listingBytes ??
    paths.reduce((total, path) => total + Buffer.byteLength(`package/${path}\n`), 0);
  return {
    candidate,
    asset,
    listing,
    siblings: ours.filter((name) => name !== asset),
    otherAssets: [...new Set(assets)].filter((name) => !ours.includes(name)),
    manifestHasBom: presigned?.manifest.hasBom ?? false,
    listingBytes,
    escapedListingBytes: listingBytes + bytesAddedByEscaping(paths),
  };
}

function reportListingStatuses(
  read: { identity: Identity; listingStatus: ListingStatus }[],
  reporter: Reporter,
): void {
  const unlisted: string[] = [];
  const obstacles = new Set<string>();
  for (const { identity, listingStatus } of read) {
    if (listingStatus.kind === 'listed' && listingStatus.formerUrl) {
      reporter.notice(
        `OpenUPM lists ${identity.name} under this repository's former address, ${quote(listingStatus.formerUrl)}. It still finds the tags, but refuses a refresh until repoUrl in the listing is corrected.`,
      );
    } else if (listingStatus.kind === 'listed') reporter.info(`${identity.name} is listed on OpenUPM.`);
    else if (listingStatus.kind === 'unchecked') obstacles.add(listingStatus.why);
    else if (!listingStatus.elsewhere) {
      const scope = discouragedScopeOf(identity.name);
      if (scope === undefined) unlisted.push(identity.name);
      else {
        reporter.notice(
          `${identity.name} is not listed on OpenUPM, which asks authors not to use the scope ${scope}. To list it, name it after a domain or account of your own before its first release; or set openupm to off.`,
        );
      }
    } else {
      reporter.notice(
        `OpenUPM lists ${identity.name} for another repository, ${quote(listingStatus.elsewhere)}, so it counts as not listed here. To publish a fork, give it a name of its own.`,
      );
    }
  }
  if (unlisted.length > 0) {
    reporter.notice(
      `Not listed on OpenUPM: ${quoteSome(unlisted)}. The summary has the listing to submit; set openupm to off if you do not use OpenUPM.`,
    );
  }
  for (const why of obstacles) {
    reporter.notice(
      `OpenUPM's listing could not be read (${why}), so its tracking mode and tag filters were not checked.`,
    );
  }
}

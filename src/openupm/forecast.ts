import { findingAbout, type RawFinding } from '../checks/finding.js';
import { enforce } from '../checks/verdict.js';
import { connectionOf } from '../github/client.js';
import { quote, quoteSome } from '../phrases.js';
import { mapFew } from '../run/concurrency.js';
import type { Reporter } from '../run/reporter.js';
import type { Run } from '../run/run.js';
import type { Candidate, Shipment } from '../select/candidate.js';
import type { Occasion } from '../select/occasion.js';
import { branchTagOf } from '../select/tag.js';
import type { Settings } from '../settings/settings.js';
import type { UpmBranchSettings } from '../settings/tag-pattern.js';
import { ATTESTATION, type Identity } from '../unity/manifest.js';
import type { VersionTag } from '../workspace/version-tag.js';
import { sizeRefusals } from './acceptance.js';
import { ListingReader, type Listing, type Standing } from './listing.js';
import {
  branchTagFilter,
  branchTagProblem,
  gitModeRefusal,
  predict,
  rejection,
  tagProblem,
  type Prediction,
  type Prospect,
} from './prediction.js';
import { inGitOrder } from './tag-selection.js';

const READS_AT_ONCE = 8;
const NO_FILTERS: Listing = { tracksReleases: true, assetName: undefined };

/** How one package stands with OpenUPM. */
export interface Forecast {
  standing: Standing;
  /** Why OpenUPM will not take this tag, though the package is listed. */
  passedOver?: string;
}

export type Forecasts = ReadonlyMap<string, Forecast>;

/** The release's assets beyond our own. `existing` is undefined if the run has not looked. */
interface OtherAssets {
  added: string[];
  existing: string[] | undefined;
}

/** Predicts OpenUPM's verdict, and throws if it would reject a package that it lists. */
export async function forecast(
  candidates: Candidate[],
  assets: OtherAssets,
  { tag, checkout }: Occasion,
  settings: Settings,
  run: Run,
): Promise<Forecasts> {
  if (settings.openupm === 'off') return new Map();
  return run.reporter.step('Check for OpenUPM', async () => {
    const reader = new ListingReader(connectionOf(settings, checkout), run);
    const read = await mapFew(candidates, READS_AT_ONCE, async (candidate) => ({
      candidate,
      identity: candidate.identity,
      standing: await reader.standingOf(candidate.identity.name),
    }));
    announceStandings(read, run.reporter);
    const { upmBranch } = settings;
    for (const { identity, standing } of read) {
      if (
        !upmBranch ||
        standing.kind !== 'unchecked' ||
        !branchTrap(identity, NO_FILTERS, upmBranch, tag, [])
      )
        continue;
      run.reporter.warning(
        `If the package is on OpenUPM, its listing needs "gitTagIgnore: '${branchTagFilter(upmBranch.tagPattern, identity.name)}'", or the signed file is never published. That could not be checked.`,
      );
    }
    // Further reads are worth their time only for a package that is listed.
    const looksFurther = tag && checkout.repository && read.some(listingOf);
    const tags = looksFurther ? ((await reader.tags()) ?? (await checkout.git?.tags()) ?? []) : [];
    const orderedTags = tag ? inGitOrder(new Set([tag.name, ...tags])) : [];
    const onRelease = assets.existing ?? (looksFurther ? await reader.assetNames(tag.name) : []);

    const judged = read.map(({ candidate, identity, standing }) => {
      const listing = listingOf({ standing });
      const trap = listing && upmBranch && branchTrap(identity, listing, upmBranch, tag, tags);
      const passedOver =
        trap ?? (listing && tag && tagProblem(identity.name, listing, tag.name, orderedTags));
      const prospect = prospectOf(candidate, listing, candidates, [...assets.added, ...onRelease]);
      const findings = [...predict(prospect), ...(passedOver ? [passedOver] : [])].map((prediction) =>
        findingOf(candidate, listing, prediction),
      );
      return {
        name: identity.name,
        standing,
        passedOver: passedOver?.message ?? gitModeRefusal(prospect),
        findings,
      };
    });
    enforce(
      judged.flatMap(({ findings }) => findings),
      settings,
      run.reporter,
      'openupm-would-reject',
    );
    return new Map(judged.map(({ name, standing, passedOver }) => [name, { standing, passedOver }]));
  });
}

/** Predicts with the tags that this run is yet to make. */
function branchTrap(
  { name, version }: Identity,
  listing: Listing,
  branch: UpmBranchSettings,
  tag: VersionTag | undefined,
  tags: string[],
): Prediction | undefined {
  const branchTag = branchTagOf(branch, { name, version });
  return branchTagProblem(
    name,
    listing,
    branchTagFilter(branch.tagPattern, name),
    branchTag,
    inGitOrder(new Set([tag?.name ?? `v${version}`, branchTag, ...tags])),
  );
}

/** The packed size is known only after signing, which is still before the first write. */
export function checkSizesForOpenUpm(
  shipments: Shipment[],
  forecasts: Forecasts,
  settings: Settings,
  reporter: Reporter,
): void {
  const findings = shipments.flatMap(({ candidate, tarball }) => {
    const { name } = candidate.identity;
    return (forecasts.has(name) ? sizeRefusals(tarball.size) : []).map((refusal) =>
      findingOf(candidate, listingOf(forecasts.get(name)), rejection(name, 'openupm-limit', refusal)),
    );
  });
  enforce(findings, settings, reporter, 'openupm-would-reject');
}

export function listingOf(known: Forecast | undefined): Listing | undefined {
  return known?.standing.kind === 'listed' ? known.standing.listing : undefined;
}

function prospectOf(
  candidate: Candidate,
  listing: Listing | undefined,
  all: Candidate[],
  assets: string[],
): Prospect {
  const { identity, manifest, asset, given, staged } = candidate;
  const ours = all.map((each) => each.asset);
  const paths = [ATTESTATION, ...(staged?.files.keys() ?? [])];
  return {
    ...identity,
    manifest,
    asset,
    listing,
    siblings: ours.filter((name) => name !== asset),
    otherAssets: [...new Set(assets)].filter((name) => !ours.includes(name)),
    isChecked: staged !== undefined,
    committedVersion: staged?.committedVersion,
    manifestHasBom: given?.manifest.hasBom ?? false,
    listingBytes:
      given?.listingBytes ?? paths.reduce((total, path) => total + Buffer.byteLength(`package/${path}\n`), 0),
  };
}

/** A rejection is sure only for a package that OpenUPM takes from releases. */
function findingOf(
  candidate: Candidate,
  listing: Listing | undefined,
  { rule, message }: Prediction,
): RawFinding {
  return findingAbout(candidate, rule, message, { unsure: !listing?.tracksReleases });
}

function announceStandings(read: { identity: Identity; standing: Standing }[], reporter: Reporter): void {
  const unlisted: string[] = [];
  const obstacles = new Set<string>();
  for (const { identity, standing } of read) {
    if (standing.kind === 'listed' && standing.formerUrl) {
      reporter.notice(
        `OpenUPM lists ${identity.name} under this repository's former address, ${quote(standing.formerUrl)}. It still finds the tags, but refuses a refresh until repoUrl in the listing is corrected.`,
      );
    } else if (standing.kind === 'listed') reporter.info(`${identity.name} is listed on OpenUPM.`);
    else if (standing.kind === 'unchecked') obstacles.add(standing.why);
    else if (!standing.elsewhere) unlisted.push(identity.name);
    else {
      reporter.notice(
        `OpenUPM lists ${identity.name} for another repository, ${quote(standing.elsewhere)}, so it counts as not listed here. To publish a fork, give it a name of its own.`,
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

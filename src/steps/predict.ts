import { join } from 'node:path';
import type { RawFinding } from '../checks/finding.js';
import { RULES } from '../checks/rules.js';
import { enforce } from '../checks/verdict.js';
import type { Attachment } from '../github/attachment.js';
import { sizeRefusals } from '../openupm/acceptance.js';
import { ListingReader, type Listing } from '../openupm/listing.js';
import { predict, rejection, tagProblem, type Prediction, type Prospect } from '../openupm/prediction.js';
import { inGitOrder } from '../openupm/tag-selection.js';
import { ATTESTATION, MANIFEST } from '../package/manifest.js';
import { quote, quoteSome } from '../phrases.js';
import { mapFew } from '../run/concurrency.js';
import { connectionOf, type Context } from './context.js';
import type { Parcel } from './parcel.js';

const READS_AT_ONCE = 8;

/** Predicts OpenUPM's verdict. `existing` has the release's assets, or is undefined if the run has not looked. */
export async function predictOpenUpm(
  parcels: Parcel[],
  extras: Attachment[],
  existing: string[] | undefined,
  context: Context,
): Promise<void> {
  const { settings, run, tag, checkout } = context;
  if (settings.openupm === 'off') return;
  await run.reporter.step('Check for OpenUPM', async () => {
    const reader = new ListingReader(connectionOf(context), run);
    await mapFew(parcels, READS_AT_ONCE, async (parcel) => {
      parcel.openupm = { standing: await reader.standingOf(parcel.identity.name) };
    });
    announceStandings(parcels, context);

    // Further reads are worth their time only for a package that is listed.
    const looksFurther = tag && checkout.repository && parcels.some(listingOf);
    const tags = looksFurther ? ((await reader.tags()) ?? (await checkout.git?.tags()) ?? []) : [];
    const orderedTags = tag ? inGitOrder(new Set([tag.name, ...tags])) : [];
    const onRelease = existing ?? (looksFurther ? await reader.assetNames(tag.name) : []);
    const otherAssets = [...extras.map(({ name }) => name), ...onRelease];

    const findings = parcels.flatMap((parcel) => {
      const listing = listingOf(parcel);
      const predictions = [...predict(prospectOf(parcel, parcels, otherAssets))];
      const passedOver = listing && tag && tagProblem(parcel.identity.name, listing, tag.name, orderedTags);
      if (passedOver) predictions.push(passedOver);
      if (parcel.openupm) parcel.openupm.passedOver = passedOver?.message;
      return predictions.map((prediction) => findingOf(parcel, prediction));
    });
    enforce(findings, settings, run.reporter, 'openupm-would-reject');
  });
}

/** The packed size is known only after signing, which is still before the first write. */
export function checkSizesForOpenUpm(parcels: Parcel[], { settings, run }: Context): void {
  const findings = parcels.flatMap((parcel) => {
    const refusals = parcel.openupm ? sizeRefusals((parcel.file ?? parcel.unsigned)?.size ?? 0) : [];
    return refusals.map((refusal) =>
      findingOf(parcel, rejection(parcel.identity.name, 'openupm-limit', refusal)),
    );
  });
  enforce(findings, settings, run.reporter, 'openupm-would-reject');
}

function listingOf({ openupm }: Parcel): Listing | undefined {
  return openupm?.standing.kind === 'listed' ? openupm.standing.listing : undefined;
}

function prospectOf(parcel: Parcel, parcels: Parcel[], assets: string[]): Prospect {
  const { identity, manifest, name: asset, file, staged } = parcel;
  const ours = parcels.map(({ name }) => name);
  const paths = [ATTESTATION, ...(staged?.files.keys() ?? [])];
  return {
    ...identity,
    manifest,
    asset,
    listing: listingOf(parcel),
    siblings: ours.filter((name) => name !== asset),
    otherAssets: [...new Set(assets)].filter((name) => !ours.includes(name)),
    isChecked: staged !== undefined,
    manifestHasBom: file?.manifest.hasBom ?? false,
    listingBytes:
      file?.listingBytes ?? paths.reduce((total, path) => total + Buffer.byteLength(`package/${path}\n`), 0),
  };
}

/** A rejection is sure only for a package that OpenUPM takes from releases. */
function findingOf(parcel: Parcel, { rule, message }: Prediction): RawFinding {
  const file = parcel.staged ? join(parcel.staged.directory, MANIFEST) : (parcel.file?.path ?? parcel.name);
  const severity = listingOf(parcel)?.tracksReleases ? RULES[rule] : 'warning';
  return { rule, severity, message, file, path: MANIFEST };
}

function announceStandings(parcels: Parcel[], { run: { reporter } }: Context): void {
  const unlisted: string[] = [];
  const obstacles = new Set<string>();
  for (const { identity, openupm } of parcels) {
    const standing = openupm?.standing;
    if (standing?.kind === 'listed' && standing.formerUrl) {
      reporter.notice(
        `OpenUPM lists ${identity.name} under this repository's former address, ${quote(standing.formerUrl)}. It still finds the tags, but refuses a refresh until repoUrl in the listing is corrected.`,
      );
    } else if (standing?.kind === 'listed') reporter.info(`${identity.name} is listed on OpenUPM.`);
    else if (standing?.kind === 'unchecked') obstacles.add(standing.why);
    else if (!standing?.elsewhere) unlisted.push(identity.name);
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

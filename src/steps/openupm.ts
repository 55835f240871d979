import { join } from 'node:path';
import type { RawFinding } from '../checks/finding.js';
import { RULES } from '../checks/rules.js';
import { enforce } from '../checks/verdict.js';
import type { Fault } from '../errors.js';
import { sizeRefusals } from '../openupm/acceptance.js';
import { Confirmation, failure, type Verdict } from '../openupm/confirmation.js';
import { ListingReader, listingPath, type Listing, type Standing } from '../openupm/listing.js';
import { assetPrefix, predict, rejection, tagProblem, type Prediction } from '../openupm/prediction.js';
import { explainRefusal } from '../openupm/reasons.js';
import { listingToSubmit } from '../openupm/submission.js';
import { inGitOrder } from '../openupm/tag-selection.js';
import { ATTESTATION, MANIFEST } from '../package/manifest.js';
import { quote, quoteSome } from '../phrases.js';
import { mapFew } from '../run/concurrency.js';
import { canRefresh } from '../select/credentials.js';
import { connectionOf, type Context } from './context.js';
import type { Parcel } from './parcel.js';

const READS_AT_ONCE = 8;

/** What is known of one package on OpenUPM. */
export interface OpenUpmReport {
  state: Standing['kind'] | 'git-mode' | Verdict['state'];
  /** Whether users will be able to install this version from there. */
  installable: boolean;
  /** For a package that is not listed: the file to submit. */
  submission?: { path: string; yaml: string };
}

/** OpenUPM's side of a release: a prediction before anything is signed, and its verdict afterwards. */
export class OpenUpm {
  private readonly standings = new Map<Parcel, Standing>();

  constructor(
    private readonly context: Context,
    private readonly parcels: Parcel[],
  ) {}

  /** `existing` is undefined when the run has not looked at the release. */
  async predict(extras: string[], existing: string[] | undefined): Promise<void> {
    const { context, parcels } = this;
    const { tag, checkout, run } = context;
    const reader = new ListingReader(connectionOf(context), run);
    await mapFew(parcels, READS_AT_ONCE, async (parcel) =>
      this.standings.set(parcel, await reader.standingOf(parcel.identity.name)),
    );
    const asksMore = tag && checkout.repository && parcels.some((parcel) => this.listingOf(parcel));
    const [remoteTags = [], localTags = [], onRelease = []] = asksMore
      ? await Promise.all([reader.tags(), checkout.git?.tags(), existing ?? reader.assetNames(tag.name)])
      : [[], [], existing];
    const tags = inGitOrder(
      new Set([...(tag ? [tag.name] : []), ...(remoteTags.length > 0 ? remoteTags : localTags)]),
    );
    const ours = parcels.map(({ name }) => name);
    const otherAssets = [...new Set([...extras, ...onRelease])].filter((name) => !ours.includes(name));

    const findings = parcels.flatMap((parcel) => {
      const { identity, manifest, name: asset, file } = parcel;
      const listing = this.listingOf(parcel);
      const passedOver = listing && tag && tagProblem(identity.name, listing, tag.name, tags);
      parcel.openupm = this.reportOn(parcel, !passedOver);
      const siblings = ours.filter((name) => name !== asset);
      const prospect = {
        ...identity,
        listing,
        manifest,
        asset,
        siblings,
        otherAssets,
        manifestHasBom: file?.manifestHasBom ?? false,
        listingBytes: listingBytesOf(parcel),
      };
      return [...predict(prospect), ...(passedOver ? [passedOver] : [])].map((prediction) =>
        this.findingOf(parcel, prediction),
      );
    });
    this.announceStandings();
    enforce(findings, context.settings, run.reporter, 'openupm-would-reject');
  }

  /** The packed size is known only after signing, which is still before the first write. */
  checkSizes(): void {
    const findings = this.parcels.flatMap((parcel) =>
      sizeRefusals((parcel.file ?? parcel.unsigned)?.size ?? 0).map((refusal) =>
        this.findingOf(parcel, rejection(parcel.identity.name, 'openupm-limit', refusal)),
      ),
    );
    enforce(findings, this.context.settings, this.context.run.reporter, 'openupm-would-reject');
  }

  /** Returns its faults instead of throwing: the release stands, and the outputs have to be set. */
  async confirm(tag: string, isRepeat: boolean): Promise<Fault[]> {
    const { settings, run } = this.context;
    const deadline = run.clock.now() + settings.openupmLimitMs;
    const oidc = canRefresh(settings.job, tag) ? settings.secrets.oidc : undefined;
    if (!oidc)
      run.reporter.notice(
        "Only a run on the tag itself may ask OpenUPM to look now, so this one waits for OpenUPM's regular scan, every five minutes.",
      );
    const verdicts = await mapFew(this.parcels, this.parcels.length, async (parcel) => {
      const standing = this.standings.get(parcel);
      const confirmation = new Confirmation(parcel.identity, settings.job.openupmUrl, deadline, run);
      // Polling would show the other repository's version, and pass for ours.
      const ofFork =
        standing?.kind === 'not-listed' && standing.elsewhere
          ? failure(
              'refused',
              `OpenUPM will not take ${parcel.identity.name}: ${explainRefusal('RepositoryMismatch')}`,
            )
          : undefined;
      const verdict =
        ofFork ??
        (oidc && (await confirmation.refresh(tag, oidc, isRepeat))) ??
        (await confirmation.verdict());
      if (parcel.openupm) parcel.openupm.state = verdict.state;
      if (!verdict.fault)
        run.reporter.info(
          `OpenUPM has published ${parcel.identity.name}@${parcel.identity.version}, signed.`,
        );
      return verdict;
    });
    return verdicts.flatMap(({ fault }) => fault ?? []);
  }

  private listingOf(parcel: Parcel): Listing | undefined {
    const standing = this.standings.get(parcel);
    return standing?.kind === 'listed' ? standing.listing : undefined;
  }

  private reportOn(parcel: Parcel, tagIsTaken: boolean): OpenUpmReport {
    const { identity, manifest } = parcel;
    const standing = this.standings.get(parcel);
    if (standing?.kind === 'listed')
      return { state: standing.listing.tracksReleases ? 'listed' : 'git-mode', installable: tagIsTaken };
    if (standing?.kind !== 'not-listed') return { state: 'unchecked', installable: false };
    const { checkout, run, series } = this.context;
    const yaml = listingToSubmit({
      ...identity,
      manifest,
      repository: checkout.repository,
      assetName: assetPrefix(identity.name),
      tagPrefix: series.tagPrefix ?? '',
      now: run.clock.now(),
    });
    return {
      state: 'not-listed',
      installable: false,
      submission: { path: listingPath(identity.name), yaml },
    };
  }

  private announceStandings(): void {
    const { reporter } = this.context.run;
    const unlisted: string[] = [];
    const obstacles = new Set<string>();
    for (const [{ identity }, standing] of this.standings) {
      if (standing.kind === 'listed') reporter.info(`${identity.name} is listed on OpenUPM.`);
      else if (standing.kind === 'unchecked') obstacles.add(standing.why);
      else if (standing.elsewhere)
        reporter.notice(
          `OpenUPM lists ${identity.name} for another repository, ${quote(standing.elsewhere)}, so it counts as not listed here. To publish a fork, give it a name of its own.`,
        );
      else unlisted.push(identity.name);
    }
    if (unlisted.length > 0)
      reporter.notice(
        `Not listed on OpenUPM: ${quoteSome(unlisted)}. The summary has the listing to submit; set openupm to off if you do not use OpenUPM.`,
      );
    for (const why of obstacles)
      reporter.notice(
        `OpenUPM's listing could not be read (${why}), so its tracking mode and tag filters were not checked.`,
      );
  }

  /** A rejection is sure only for a package that OpenUPM takes from releases. */
  private findingOf(parcel: Parcel, { rule, message }: Prediction): RawFinding {
    const file = parcel.staged ? join(parcel.staged.directory, MANIFEST) : (parcel.file?.path ?? parcel.name);
    return {
      rule,
      message,
      file,
      path: MANIFEST,
      severity: this.listingOf(parcel)?.tracksReleases ? RULES[rule] : 'warning',
    };
  }
}

function listingBytesOf({ file, staged }: Parcel): number {
  const paths = [ATTESTATION, ...(staged?.files.keys() ?? [])];
  return (
    file?.listingBytes ?? paths.reduce((total, path) => total + Buffer.byteLength(`package/${path}\n`), 0)
  );
}

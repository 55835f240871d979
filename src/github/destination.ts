import type { HashedFile } from '../archive/files.js';
import { Fault } from '../errors.js';
import { quote } from '../phrases.js';
import type { Run } from '../run/run.js';
import type { Settings } from '../settings/settings.js';
import type { Identity } from '../unity/manifest.js';
import { fillPattern } from '../workspace/version-tag.js';
import { GitHubApi, type Asset, type Release } from './api.js';
import { AssetJudge } from './asset-judge.js';
import { requireUploadable, type Attachment, type Expected } from './attachment.js';
import { claimTag } from './claim.js';
import { connect, connectionOf } from './client.js';
import { Publisher, untilSettled } from './publisher.js';
import { previousTag, type NotesWriter } from './release-fields.js';
import { hasEveryTarball, warnOfOtherReleases, type Claimant } from './same-version.js';
import { listReleases, survey, type Claim, type Survey } from './survey.js';
import { TagKeeper } from './tag-keeper.js';

/** What a look before signing has shown. */
export interface Readiness {
  commit: string;
  found: Survey;
  needsUpload: boolean;
  generatedNotes: string | undefined;
}

/** The GitHub release of this run. Everything but `publish` only reads. */
export class Destination {
  private readonly judge: AssetJudge;

  private constructor(
    private readonly api: GitHubApi,
    private readonly target: Claimant,
    private readonly settings: Settings,
    private readonly claim: Claim,
    private readonly first: Survey,
  ) {
    this.judge = new AssetJudge(api, settings.overwrite);
  }

  static open(target: Claimant, settings: Settings, run: Run): Promise<Destination> {
    const { checkout, tag } = target;
    return run.reporter.step('Look at GitHub', async () => {
      const api = new GitHubApi(await connect(connectionOf(settings, checkout), run), run);
      const { claim, found } = await untilSettled(api, async () => {
        // First, because only a list tells a repository that the token cannot see from a missing tag.
        const listed = await listReleases(api, tag.name);
        const claimed = await claimTag(api, target, listed, settings);
        return { claim: claimed, found: await survey(api, claimed, undefined, Promise.resolve(listed)) };
      });
      const state = found.release && (found.release.draft ? 'a draft' : 'a published release');
      run.reporter.info(`${checkout.repository} has ${state ?? 'no release yet'} for ${quote(tag.name)}.`);
      warnOfOtherReleases(target, found, run.reporter);
      return new Destination(api, target, settings, claim, found);
    });
  }

  get isPublished(): boolean {
    return this.first.release?.draft === false;
  }

  /** Whether the release is public with every tarball, so that this run can only repeat an earlier one. */
  get isRepeat(): boolean {
    return this.isPublished && !this.settings.overwrite && hasEveryTarball(this.first.release, this.target);
  }

  get assetNames(): string[] {
    return this.first.assets.map(({ name }) => name);
  }

  /** Throws if what the release lacks could not be published. */
  async prepare(expected: Expected[]): Promise<Readiness> {
    const { api, judge } = this;
    const { found, needsUpload } = await untilSettled(api, async (isRepeat) => {
      const now = isRepeat ? await survey(api, this.claim) : this.first;
      return { found: now, needsUpload: (await judge.missing(now.release, now.assets, expected)).length > 0 };
    });
    const needsPublishing = found.release?.draft && !this.settings.draft;
    const generatedNotes =
      needsUpload || needsPublishing ? await this.generateNotes(found.releases) : undefined;
    return { commit: this.claim.commit, found, needsUpload, generatedNotes };
  }

  standIn<F extends HashedFile>(expected: Expected<F>, assets: Asset[]): F | undefined {
    return this.judge.standIn(expected, assets);
  }

  publish(
    attachments: Attachment[],
    { found, needsUpload }: Readiness,
    identity: Identity,
    body: NotesWriter,
  ): Promise<Release> {
    for (const { file } of attachments) requireUploadable(file.path);
    const { api, judge, claim } = this;
    const { draft, title, prerelease, latest } = this.settings;
    const { tag, series } = this.target;
    const wishes = {
      tag,
      inSeries: series.inSeries,
      draft,
      title: title && fillPattern(title, { ...identity, tag: tag.name }),
      prerelease,
      latest,
      body,
      createAt: claim.target ? undefined : claim.commit,
    };
    // A release that was there before signing may have changed since. A new one is noticed before publishing anyway.
    const isStale = found.release !== undefined && needsUpload;
    const publisher = new Publisher({
      api,
      judge,
      attachments,
      wishes,
      keeper: new TagKeeper(api, claim, tag),
    });
    return api.run.reporter.step('Publish', () => publisher.publish(isStale ? undefined : found));
  }

  /** Asked for even when the notes come from elsewhere, because it proves that the token may write. */
  private async generateNotes(releases: Release[]): Promise<string | undefined> {
    const { tag, series } = this.target;
    const previous = previousTag({ tag, inSeries: series.inSeries }, releases);
    // Given no previous tag, GitHub picks one, which for a package's first release would be a sibling's.
    const isFirstAmongOthers =
      !previous && series.tagPrefix !== undefined && releases.some(({ draft }) => !draft);
    try {
      const generated = await this.api.generateNotes(
        tag.name,
        previous,
        this.claim.target ? undefined : this.claim.commit,
      );
      return isFirstAmongOthers ? '' : generated;
    } catch (error) {
      // GitHub can time out on a long history every time, which must not hold the release up for ever.
      if (!(error instanceof Fault) || error.code !== 'network') throw error;
      this.api.run.reporter.warning(
        'GitHub could not generate release notes, so the release goes ahead without them.',
      );
      return undefined;
    }
  }
}

import { Fault } from '../errors.js';
import { GitHubApi, type GitObject, type Release } from '../github/api.js';
import { AssetJudge } from '../github/asset-judge.js';
import { requireUploadable, type Attachment } from '../github/attachment.js';
import { Publisher, untilSettled } from '../github/publisher.js';
import { previousTag, type Wishes } from '../github/release-fields.js';
import { commitOf, requireTag, survey, type Survey } from '../github/survey.js';
import type { ReleaseNotes } from '../notes/release-notes.js';
import type { VersionTag } from '../openupm/tag-version.js';
import { quote } from '../phrases.js';
import { wrongCommit } from '../select/checkout.js';
import { connectionOf, type Context } from './context.js';
import type { Parcel } from './parcel.js';

/** The GitHub release of this run. Everything but `publish` only reads. */
export class Destination {
  needsUpload = true;
  private readonly judge: AssetJudge;

  private constructor(
    private readonly context: Context,
    private readonly api: GitHubApi,
    readonly tag: VersionTag,
    private readonly tagTarget: GitObject,
    private found: Survey,
  ) {
    this.judge = new AssetJudge(api, context.settings.overwrite);
  }

  /** Undefined for a run that publishes nothing. `given` are the tarballs that another job signed. */
  static async open(context: Context, given: Parcel[] | undefined): Promise<Destination | undefined> {
    const { run, checkout, tag, settings } = context;
    if (!tag || settings.mode !== 'publish') return undefined;
    return run.reporter.step('Look at GitHub', async () => {
      const api = new GitHubApi(connectionOf(context), run);
      // First, because only a list tells a repository that the token cannot see from a missing tag.
      const found = await untilSettled(api, () => survey(api, tag.name));
      const target = await requireTag(api, tag.name);
      const tagged = await commitOf(api, target);
      if (!given && checkout.commit !== tagged) throw wrongCommit(tag.name, tagged, checkout.commit ?? '');
      // Only a warning, since a tarball may rightly come from another repository.
      for (const { name, revision } of given ?? []) {
        if (revision === undefined || revision === tagged) continue;
        run.reporter.warning(
          `${name} was made from commit ${quote(revision)}, but the tag is at ${tagged}. If the tag has moved, sign again.`,
        );
      }
      const state = found.release && (found.release.draft ? 'a draft' : 'a published release');
      run.reporter.info(`${checkout.repository} has ${state ?? 'no release yet'} for ${quote(tag.name)}.`);
      return new Destination(context, api, tag, target, found);
    });
  }

  get assetNames(): string[] {
    return this.found.assets.map(({ name }) => name);
  }

  /** Takes over what is already there, and fails now if the rest could not be published. */
  prepare(attachments: Attachment[], notes: ReleaseNotes): Promise<void> {
    const { run, settings } = this.context;
    return run.reporter.step('Prepare the release', async () => {
      const missing = await untilSettled(this.api, async (isRepeat) => {
        if (isRepeat) this.found = await survey(this.api, this.tag.name);
        return this.judge.missing(this.found.release, this.found.assets, attachments);
      });
      this.needsUpload = missing.length > 0;
      const needsPublishing = this.found.release?.draft && !settings.draft;
      if (this.needsUpload || needsPublishing) notes.generated = await this.generateNotes(this.wishes(notes));
    });
  }

  publish(attachments: Attachment[], notes: ReleaseNotes): Promise<Release> {
    for (const { file } of attachments) if (file) requireUploadable(file.path);
    const { api, judge, tagTarget, found } = this;
    // A release that was there before signing may have changed since. A new one is noticed before publishing anyway.
    const isStale = found.release !== undefined && this.needsUpload;
    const publisher = new Publisher({ api, judge, tagTarget, attachments, wishes: this.wishes(notes) });
    return api.run.reporter.step('Publish', () => publisher.publish(isStale ? undefined : found));
  }

  /** Asked for even when the notes come from elsewhere, because it proves that the token may write. */
  private async generateNotes(wishes: Wishes): Promise<string | undefined> {
    const { releases } = this.found;
    const previous = previousTag(wishes, releases);
    // Given no previous tag, GitHub picks one, which for a package's first release would be a sibling's.
    const isFirstAmongOthers =
      !previous && this.context.series.tagPrefix !== undefined && releases.some(({ draft }) => !draft);
    try {
      const generated = await this.api.generateNotes(this.tag.name, previous);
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

  private wishes(notes: ReleaseNotes): Wishes {
    const {
      settings: { draft, title, prerelease, latest },
      series,
    } = this.context;
    return {
      tag: this.tag,
      draft,
      title,
      prerelease,
      latest,
      inSeries: series.inSeries,
      body: (current, ours) => notes.body(current, ours),
    };
  }
}

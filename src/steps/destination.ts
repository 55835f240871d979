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

/** The GitHub release of this run. Everything but `publish` only reads. */
export class Destination {
  private readonly judge: AssetJudge;
  needsUpload = true;

  private constructor(
    private readonly context: Context,
    private readonly api: GitHubApi,
    private readonly tag: VersionTag,
    private readonly tagTarget: GitObject,
    private found: Survey,
  ) {
    this.judge = new AssetJudge(api, context.settings.overwrite);
  }

  static async open(context: Context, tag: VersionTag): Promise<Destination> {
    const { run, checkout, sources } = context;
    const api = new GitHubApi(connectionOf(context), run);
    // First, because only a list tells a repository that the token cannot see from a missing tag.
    const found = await untilSettled(api, () => survey(api, tag.name));
    const target = await requireTag(api, tag.name);
    if (sources.length > 0 && checkout.commit) {
      const tagged = await commitOf(api, target);
      if (tagged !== checkout.commit) throw wrongCommit(tag.name, tagged, checkout.commit);
    }
    const state = found.release && (found.release.draft ? 'a draft' : 'a published release');
    run.reporter.info(`${checkout.repository} has ${state ?? 'no release yet'} for ${quote(tag.name)}.`);
    return new Destination(context, api, tag, target, found);
  }

  get assetNames(): string[] {
    return this.found.assets.map(({ name }) => name);
  }

  /** Takes over what is already there, and fails now if the rest could not be published. */
  async prepare(attachments: Attachment[], notes: ReleaseNotes): Promise<void> {
    const missing = await untilSettled(this.api, async (isRepeat) => {
      if (isRepeat) this.found = await survey(this.api, this.tag.name);
      return this.judge.missing(this.found.release, this.found.assets, attachments);
    });
    this.needsUpload = missing.length > 0;
    const needsPublishing = this.found.release?.draft && !this.context.settings.draft;
    if (!this.needsUpload && !needsPublishing) return;
    const { releases } = this.found;
    const previous = previousTag(this.wishes(notes), releases);
    const generated = await this.api.generateNotes(this.tag.name, previous);
    // Given no previous tag, GitHub picks one, which for a package's first release would be a sibling's.
    const isFirstAmongOthers =
      previous === undefined &&
      this.context.series.tagPrefix !== undefined &&
      releases.some(({ draft }) => !draft);
    notes.generated = isFirstAmongOthers ? '' : generated;
  }

  publish(attachments: Attachment[], notes: ReleaseNotes): Promise<Release> {
    for (const { file } of attachments) if (file) requireUploadable(file.path);
    const { api, judge, tagTarget, found } = this;
    // A release that was there before signing may have changed since. A new one is noticed before publishing anyway.
    const isStale = found.release !== undefined && this.needsUpload;
    return new Publisher({ api, judge, tagTarget, attachments, wishes: this.wishes(notes) }).publish(
      isStale ? undefined : found,
    );
  }

  private wishes(notes: ReleaseNotes): Wishes {
    const { draft, title, prerelease, latest } = this.context.settings;
    return {
      tag: this.tag,
      draft,
      title,
      prerelease,
      latest,
      inSeries: this.context.series.inSeries,
      body: (current, ours) => notes.body(current, ours),
    };
  }
}

import { Fault } from '../../base/errors.js';
import type { HashedFile } from '../../system/files/hashed-file.js';
import type { Asset, GitHubApi, Release } from './api.js';
import { AssetComparer } from './asset-comparer.js';
import { requireUploadable, type Attachment, type ExpectedAsset } from './attachment.js';
import { Publisher, retryOnReleaseChange } from './publisher.js';
import { previousTag, type ReleaseOptions } from './release-fields.js';
import { newTagCommit, readReleaseState, type ReleaseState, type ReleaseTag } from './release-state.js';
import { TagPublisher } from './tag-publisher.js';

/** What the release lacks, as seen before signing. */
export interface UploadPlan {
  destination: ReleaseDestination;
  found: ReleaseState;
  needsUpload: boolean;
  generatedNotes: string | undefined;
}

export interface DestinationOptions extends Omit<ReleaseOptions, 'createAt' | 'title' | 'body'> {
  overwrite: boolean;
  /** The tag names one package, and other packages of the repository may have releases of their own. */
  isPackageTag: boolean;
}

/** The GitHub release of this run. Everything but `publish` only reads. */
export class ReleaseDestination {
  private readonly comparer: AssetComparer;

  /** `first` is what GitHub held when the run began. */
  constructor(
    private readonly api: GitHubApi,
    readonly releaseTag: ReleaseTag,
    readonly first: ReleaseState,
    private readonly options: DestinationOptions,
  ) {
    this.comparer = new AssetComparer(api, options.overwrite);
  }

  get isPublished(): boolean {
    return this.first.release?.draft === false;
  }

  get assetNames(): string[] {
    return this.first.assets.map(({ name }) => name);
  }

  /** Throws if what the release lacks could not be published. */
  async prepare(expected: ExpectedAsset[]): Promise<UploadPlan> {
    const { api, comparer } = this;
    const { found, needsUpload } = await retryOnReleaseChange(api, async (isRepeat) => {
      const now = isRepeat ? await readReleaseState(api, this.releaseTag) : this.first;
      return {
        found: now,
        needsUpload: (await comparer.missing(now.release, now.assets, expected)).length > 0,
      };
    });
    const needsPublishing = found.release?.draft && !this.options.draft;
    const generatedNotes =
      needsUpload || needsPublishing ? await this.generateNotes(found.releases) : undefined;
    return { destination: this, found, needsUpload, generatedNotes };
  }

  equivalentAsset<F extends HashedFile>(expected: ExpectedAsset<F>, assets: Asset[]): F | undefined {
    return this.comparer.equivalentAsset(expected, assets);
  }

  publish(
    attachments: Attachment[],
    { found, needsUpload }: UploadPlan,
    text: Pick<ReleaseOptions, 'title' | 'body'>,
  ): Promise<Release> {
    for (const { file } of attachments) requireUploadable(file.path);
    const { api, comparer, releaseTag } = this;
    const options = { ...this.options, ...text, createAt: newTagCommit(releaseTag) };
    // A release that was there before signing may have changed since. A new one is noticed before publishing anyway.
    const isStale = found.release !== undefined && needsUpload;
    const publisher = new Publisher({
      api,
      comparer,
      attachments,
      options,
      tagPublisher: new TagPublisher(api, releaseTag),
    });
    return api.run.reporter.step('Publish', () => publisher.publish(isStale ? undefined : found));
  }

  /** Asked for even when the notes come from elsewhere, because it proves that the token may write. */
  private async generateNotes(releases: Release[]): Promise<string | undefined> {
    const { tag, isPackageTag } = this.options;
    const previous = previousTag(this.options, releases);
    // Given no previous tag, GitHub picks one, which for a package's first release would be a sibling's.
    const isFirstAmongOthers = !previous && isPackageTag && releases.some(({ draft }) => !draft);
    try {
      const generated = await this.api.generateNotes(tag.name, previous, newTagCommit(this.releaseTag));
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

import { Fault } from '../../base/errors.js';
import type { HashedFile } from '../../system/files/hashed-file.js';
import type { Asset, GitHubApi, Release } from './api.js';
import { AssetComparer } from './asset-comparer.js';
import type { Attachment, ExpectedAsset } from './attachment.js';
import { Publisher, retryOnReleaseChange } from './publisher.js';
import { previousTag, type ReleaseOptions } from './release-fields.js';
import { newTagCommit, readReleaseState, type ReleaseState, type ReleaseTag } from './release-state.js';
import { TagPublisher } from './tag-publisher.js';

export interface DestinationOptions extends Omit<ReleaseOptions, 'createAt' | 'title' | 'body'> {
  overwrite: boolean;
  /** The tag names one package, and other packages of the repository may have releases of their own. */
  isPackageTag: boolean;
}

/** The GitHub release of this run. Everything but `publish` only reads. */
export class ReleaseDestination {
  /** Whether the release lacks an asset. Known after `compare`. */
  needsUpload = true;
  private readonly comparer: AssetComparer;

  /** `found` is what GitHub held when it was last read. */
  constructor(
    private readonly api: GitHubApi,
    readonly releaseTag: ReleaseTag,
    public found: ReleaseState,
    private readonly options: DestinationOptions,
  ) {
    this.comparer = new AssetComparer(api, options.overwrite);
  }

  get isPublished(): boolean {
    return this.found.release?.draft === false;
  }

  get assetNames(): string[] {
    return this.found.assets.map(({ name }) => name);
  }

  /** Gives the names of the assets that have to be uploaded. Throws if they could not be. */
  async compare(expected: ExpectedAsset[]): Promise<string[]> {
    const { api, comparer } = this;
    const missing = await retryOnReleaseChange(api, async (isRetry) => {
      if (isRetry) this.found = await readReleaseState(api, this.releaseTag);
      return comparer.missing(this.found.release, this.found.assets, expected);
    });
    this.needsUpload = missing.length > 0;
    return missing.map(({ name }) => name);
  }

  /** Throws if there is something to write and the token may not. Gives GitHub's generated notes, which that takes. */
  async requireWriteAccess(): Promise<string | undefined> {
    const needsPublishing = this.found.release?.draft && !this.options.draft;
    return this.needsUpload || needsPublishing ? this.generateNotes(this.found.releases) : undefined;
  }

  equivalentAsset<F extends HashedFile>(expected: ExpectedAsset<F>, assets: Asset[]): F | undefined {
    return this.comparer.equivalentAsset(expected, assets);
  }

  publish(attachments: Attachment[], text: Pick<ReleaseOptions, 'title' | 'body'>): Promise<Release> {
    const { api, comparer, releaseTag, found, needsUpload } = this;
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

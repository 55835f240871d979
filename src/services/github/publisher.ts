import { Fault, NothingToRelease } from '../../base/errors.js';
import { quote } from '../../base/phrases.js';
import { retry, TransientError } from '../../system/http/retry.js';
import type { Asset, GitHubApi, Release } from './api.js';
import { isComplete, type AssetComparer } from './asset-comparer.js';
import { AssetUploader, finalNameOf } from './asset-uploader.js';
import type { Attachment } from './attachment.js';
import { isOurDraft } from './draft-mark.js';
import { ReleaseChanged } from './refusals.js';
import { changedFields, isNewest, wantedFields, type ReleaseOptions } from './release-fields.js';
import { pickRelease, readReleaseState, type ReleaseState } from './release-state.js';
import type { TagPublisher } from './tag-publisher.js';

/** How long a new draft is allowed to be missing from the list. */
const LIST_LAG_MS = 10_000;

export interface Publication {
  api: GitHubApi;
  comparer: AssetComparer;
  options: ReleaseOptions;
  attachments: Attachment[];
  tagPublisher: TagPublisher;
}

/** Repeats `work` from a fresh look whenever somebody else changes the release under it. */
export function retryOnReleaseChange<T>(api: GitHubApi, work: (isRetry: boolean) => Promise<T>): Promise<T> {
  return retry(api.run, 'settle the release', (isRetry) =>
    work(isRetry).catch((error: unknown) => {
      throw error instanceof ReleaseChanged
        ? new TransientError(error.message, { code: 'release-contended' })
        : error;
    }),
  );
}

/** Takes a tag from whatever state it is in to one release that carries every attachment: draft, upload, publish. */
export class Publisher {
  private readonly api: GitHubApi;
  private readonly tag: string;
  /** The draft this run made, until it is published or deleted. */
  private created: Release | undefined;
  /** The draft of an earlier run that this one carries on with. */
  private adopted: Release | undefined;
  private mayHaveLostDraft = false;

  constructor(private readonly publication: Publication) {
    this.api = publication.api;
    this.tag = publication.options.tag.name;
  }

  /** `first` is the release's state if it was read a moment ago, which saves reading it again. */
  publish(first: ReleaseState | undefined): Promise<Release> {
    const { tagPublisher, options } = this.publication;
    return retryOnReleaseChange(this.api, async (isRetry) => {
      try {
        if (this.created) this.created = await this.api.release(this.created.id);
        const found =
          (!isRetry && first) || (await readReleaseState(this.api, tagPublisher.releaseTag, this.created));
        // The tag is checked after the releases are read: a release among them may have been published for another commit.
        if (!tagPublisher.releaseTag.target) await tagPublisher.confirm();
        return await this.advance(found);
      } catch (error) {
        const startsOver = tagPublisher.fallBackToSeparateTag(error, options.draft);
        const own = this.created ?? this.adopted;
        if (own && (startsOver || error instanceof NothingToRelease)) await this.discard(own);
        throw startsOver ? new ReleaseChanged('GitHub refuses a release that names this commit') : error;
      }
    });
  }

  private async advance(found: ReleaseState): Promise<Release> {
    const { comparer, attachments } = this.publication;
    if (this.created && this.created.id !== found.release?.id) await this.discard(this.created);
    await comparer.missing(found.release, found.assets, attachments);
    this.adopted = found.release;
    const release = found.release ?? (await this.createDraft());
    const placed = await new AssetUploader(this.api, comparer, release, found.assets).place(attachments);
    let releases = release.draft ? await this.confirmDraft(release, placed) : found.releases;
    const final = await this.update(
      releases.find(({ id }) => release.draft && id === release.id) ?? release,
      releases,
      placed,
    );

    await this.publication.tagPublisher.confirmMade(final);

    if (this.mayHaveLostDraft) {
      await this.api.run.clock.sleep(LIST_LAG_MS);
      releases = await this.api.releases();
    }
    for (const spare of releases) {
      if (spare.tag_name === this.tag && spare.id !== final.id && isOurDraft(spare)) {
        await this.discard(spare);
      }
    }
    // Only now are the download addresses final.
    return {
      ...final,
      assets: holdsAll(final.assets, placed) ? final.assets : await this.requireAssets(final, placed),
    };
  }

  private async createDraft(): Promise<Release> {
    const { tagPublisher, options } = this.publication;
    this.created = await retry(this.api.run, 'create the release', async (isRetry) => {
      if (isRetry) {
        const found = pickRelease(tagPublisher.releaseTag, await this.api.releases());
        if (found) {
          throw new ReleaseChanged(
            'a release for the tag has appeared, perhaps from the attempt that failed',
          );
        }
        this.mayHaveLostDraft = true;
      }
      return this.api.createDraft(this.tag, wantedFields(options), tagPublisher.draftTarget);
    });
    this.api.run.reporter.info(`Created a draft release for ${quote(this.tag)}.`);
    return this.created;
  }

  /** The last look before publishing: the draft is still the one to use, it is whole, and the tag has not moved. */
  private async confirmDraft(draft: Release, placed: Asset[]): Promise<Release[]> {
    const { options, tagPublisher } = this.publication;
    const releases = await this.api.releases();
    const best = pickRelease(tagPublisher.releaseTag, [...releases, draft]) ?? draft;
    // If two of our jobs each made a draft, both go on: GitHub publishes only one, and the other job then starts over.
    if (best.id !== draft.id && (options.draft || !isOurDraft(best))) {
      throw new ReleaseChanged('another release for the tag has appeared');
    }
    // A new draft that the list does not show yet cannot have been found by anybody else.
    const listed = releases.find(({ id }) => id === draft.id);
    if (draft.id !== this.created?.id || (listed && !holdsAll(listed.assets, placed))) {
      await this.requireAssets(draft, placed);
    }
    await (options.draft ? tagPublisher.confirm() : tagPublisher.ready(draft));
    return releases;
  }

  private async requireAssets(release: Release, placed: Asset[]): Promise<Asset[]> {
    const assets = await this.api.assets(release);
    if (!holdsAll(assets, placed)) throw new ReleaseChanged('an asset was removed or replaced');
    return assets;
  }

  private async update(release: Release, releases: Release[], placed: Asset[]): Promise<Release> {
    const { options } = this.publication;
    const wanted = wantedFields(options, release, placed);
    const changes = changedFields(release, wanted);
    const commit = this.publication.tagPublisher.pinFor(release);
    const unchanged = Object.keys(changes).length === 0 && !commit;
    if (unchanged && (wanted.draft || options.latest === undefined)) return release;

    // GitHub makes a release "Latest" on any update that does not say otherwise.
    const wasLatest = release.draft ? undefined : (await this.api.release('latest'))?.id === release.id;
    const latest = !wanted.prerelease && (options.latest ?? wasLatest ?? isNewest(options, releases));
    if (unchanged && latest === wasLatest) return release;

    const updated = await retry(this.api.run, 'publish the release', async (isRetry) => {
      const now = isRetry && !unchanged ? await this.api.release(release.id) : undefined;
      const isDone =
        now &&
        Object.keys(changedFields(now, wanted)).length === 0 &&
        !this.publication.tagPublisher.pinFor(now);
      return isDone
        ? now
        : this.api.updateRelease(release, changes, wanted.draft ? undefined : latest, commit);
    });
    if (updated.tag_name === this.tag) return updated;
    throw new Fault(
      'github-refused',
      `GitHub filed the release under ${quote(updated.tag_name)} instead of ${quote(this.tag)}. Set its tag at ${updated.html_url}, then run the job again.`,
    );
  }

  /** Deletes a draft of ours, unless a fresh read shows that somebody has published, edited or added to it. */
  private async discard(spare: Release): Promise<void> {
    const now = await this.api.release(spare.id);
    const names = new Set(this.publication.attachments.map(({ name }) => name));
    if (now && isOurDraft(now) && now.assets.every((asset) => names.has(finalNameOf(asset)))) {
      await this.api.deleteRelease(now);
      this.api.run.reporter.info('Deleted a spare draft that this action had made.');
    }
    if (spare.id === this.created?.id) this.created = undefined;
  }
}

function holdsAll(assets: Asset[], placed: Asset[]): boolean {
  return placed.every(({ id, name }) =>
    isComplete(assets.find((asset) => asset.id === id && asset.name === name)),
  );
}

import { Fault } from '../errors.js';
import { retry, Transient } from '../net/retry.js';
import { quote } from '../phrases.js';
import { NothingToRelease } from '../select/tag.js';
import type { Asset, GitHubApi, Release } from './api.js';
import { isComplete, type AssetJudge } from './asset-judge.js';
import { AssetUploader, finalNameOf } from './asset-uploader.js';
import type { Attachment } from './attachment.js';
import { isOurDraft } from './draft-mark.js';
import { Superseded } from './refusals.js';
import { changedFields, isNewest, wantedFields, type Wishes } from './release-fields.js';
import { preferred, survey, type Survey } from './survey.js';
import type { TagKeeper } from './tag-keeper.js';

/** How long a new draft is allowed to be missing from the list. */
const LIST_LAG_MS = 10_000;

export interface Publication {
  api: GitHubApi;
  judge: AssetJudge;
  wishes: Wishes;
  attachments: Attachment[];
  keeper: TagKeeper;
}

/** Repeats `work` from a fresh look whenever somebody else changes the release under it. */
export function untilSettled<T>(api: GitHubApi, work: (isRepeat: boolean) => Promise<T>): Promise<T> {
  return retry(api.run, 'settle the release', (isRepeat) =>
    work(isRepeat).catch((error: unknown) => {
      throw error instanceof Superseded ? new Transient(error.message, { code: 'release-contended' }) : error;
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
    this.tag = publication.wishes.tag.name;
  }

  /** `first` spares the first look when it is still good. */
  publish(first: Survey | undefined): Promise<Release> {
    const { keeper, wishes } = this.publication;
    return untilSettled(this.api, async (isRepeat) => {
      try {
        if (this.created) this.created = await this.api.release(this.created.id);
        const found = (!isRepeat && first) || (await survey(this.api, keeper.claim, this.created));
        // After the survey: a release that it shows may be another commit's.
        if (!keeper.claim.target) await keeper.confirm();
        return await this.advance(found);
      } catch (error) {
        const startsOver = keeper.changesCourse(error, wishes.draft);
        const own = this.created ?? this.adopted;
        if (own && (startsOver || error instanceof NothingToRelease)) await this.discard(own);
        throw startsOver ? new Superseded('GitHub refuses a release that names this commit') : error;
      }
    });
  }

  private async advance(found: Survey): Promise<Release> {
    const { judge, attachments } = this.publication;
    if (this.created && this.created.id !== found.release?.id) await this.discard(this.created);
    await judge.missing(found.release, found.assets, attachments);
    this.adopted = found.release;
    const release = found.release ?? (await this.createDraft());
    const placed = await new AssetUploader(this.api, judge, release, found.assets).place(attachments);
    let releases = release.draft ? await this.confirmDraft(release, placed) : found.releases;
    const final = await this.update(
      releases.find(({ id }) => release.draft && id === release.id) ?? release,
      releases,
      placed,
    );

    await this.publication.keeper.confirmMade(final);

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
    const { keeper, wishes } = this.publication;
    this.created = await retry(this.api.run, 'create the release', async (isRepeat) => {
      if (isRepeat) {
        const found = preferred(keeper.claim, await this.api.releases());
        if (found) {
          throw new Superseded('a release for the tag has appeared, perhaps from the attempt that failed');
        }
        this.mayHaveLostDraft = true;
      }
      return this.api.createDraft(this.tag, wantedFields(wishes), keeper.draftTarget);
    });
    this.api.run.reporter.info(`Created a draft release for ${quote(this.tag)}.`);
    return this.created;
  }

  /** The last look before publishing: the draft is still the one to use, it is whole, and the tag has not moved. */
  private async confirmDraft(draft: Release, placed: Asset[]): Promise<Release[]> {
    const { wishes, keeper } = this.publication;
    const releases = await this.api.releases();
    const best = preferred(keeper.claim, [...releases, draft]) ?? draft;
    // Between two drafts of ours GitHub decides, by letting only one be published.
    if (best.id !== draft.id && (wishes.draft || !isOurDraft(best))) {
      throw new Superseded('another release for the tag has appeared');
    }
    // A new draft that the list does not show yet cannot have been found by anybody else.
    const listed = releases.find(({ id }) => id === draft.id);
    if (draft.id !== this.created?.id || (listed && !holdsAll(listed.assets, placed))) {
      await this.requireAssets(draft, placed);
    }
    await (wishes.draft ? keeper.confirm() : keeper.ready(draft));
    return releases;
  }

  private async requireAssets(release: Release, placed: Asset[]): Promise<Asset[]> {
    const assets = await this.api.assets(release);
    if (!holdsAll(assets, placed)) throw new Superseded('an asset was removed or replaced');
    return assets;
  }

  private async update(release: Release, releases: Release[], placed: Asset[]): Promise<Release> {
    const { wishes } = this.publication;
    const wanted = wantedFields(wishes, release, placed);
    const changes = changedFields(release, wanted);
    const commit = this.publication.keeper.pinFor(release);
    const unchanged = Object.keys(changes).length === 0 && !commit;
    if (unchanged && (wanted.draft || wishes.latest === undefined)) return release;

    // GitHub makes a release "Latest" on any update that does not say otherwise.
    const wasLatest = release.draft ? undefined : (await this.api.release('latest'))?.id === release.id;
    const latest = !wanted.prerelease && (wishes.latest ?? wasLatest ?? isNewest(wishes, releases));
    if (unchanged && latest === wasLatest) return release;

    const updated = await retry(this.api.run, 'publish the release', async (isRepeat) => {
      const now = isRepeat && !unchanged ? await this.api.release(release.id) : undefined;
      const isDone =
        now && Object.keys(changedFields(now, wanted)).length === 0 && !this.publication.keeper.pinFor(now);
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

import { join } from 'node:path';
import { hashFile, type HashedFile } from '../../system/files/hashed-file.js';
import { Fault, throwAll } from '../../base/errors.js';
import { retry, TransientError } from '../../system/http/retry.js';
import { quote } from '../../base/phrases.js';
import type { Asset, GitHubApi, Release } from './api.js';
import type { ExpectedAsset } from './attachment.js';
import { IMMUTABLE_ORDER } from './refusals.js';

export function isComplete(asset: Asset | undefined): asset is Asset & { state: 'uploaded' } {
  return asset?.state === 'uploaded';
}

/** Decides whether what a release holds is what it should hold. It only reads, and downloads each asset once. */
export class AssetComparer {
  private readonly downloads = new Map<number, HashedFile>();
  /** A draft's asset is judged more strictly, so a verdict holds only while the release stays as it was. */
  private readonly matches = new Map<number, { isDraft: boolean; match: HashedFile | string }>();

  constructor(
    private readonly api: GitHubApi,
    private readonly overwrite: boolean,
  ) {}

  /** The attachments that have to be uploaded. Throws if any of them cannot or may not be. */
  async missing(
    release: Release | undefined,
    assets: Asset[],
    attachments: ExpectedAsset[],
  ): Promise<ExpectedAsset[]> {
    if (!release) return attachments;
    const missing: ExpectedAsset[] = [];
    const faults: Fault[] = [];
    for (const attachment of attachments) {
      const existing = assets.find(({ name }) => name === attachment.name);
      const difference = isComplete(existing)
        ? await this.difference(release, existing, attachment)
        : undefined;
      if (isComplete(existing) && difference === undefined) continue;
      missing.push(attachment);
      faults.push(...this.obstacles(release, attachment, difference));
    }
    throwAll(faults);
    return missing;
  }

  /** Why `attachment` may not go onto `release`, given how the asset of its name differs if there is one. */
  obstacles(release: Release, { name }: ExpectedAsset, difference: string | undefined): Fault[] {
    const where = `release ${quote(release.tag_name)}`;
    if (release.draft) return [];
    if (difference === undefined) {
      return release.immutable
        ? [
            new Fault(
              'release-immutable',
              `The ${where} is published and immutable, and lacks ${name}. ${IMMUTABLE_ORDER}`,
            ),
          ]
        : [];
    }
    if (this.overwrite && !release.immutable) return [];
    const remedy = release.immutable
      ? 'The release is immutable, so publish a new version.'
      : 'Publish a new version; or, if OpenUPM has not taken this one yet, set overwrite to true.';
    return [
      new Fault(
        'asset-differs',
        `The published ${where} already has a different or invalid ${name}. ${remedy}\n${difference}`,
      ),
    ];
  }

  /** Undefined when the asset can stand for the attachment. */
  async difference(
    { draft: isDraft }: Release,
    asset: Asset,
    attachment: ExpectedAsset,
  ): Promise<string | undefined> {
    if (attachment.file && (await this.holds(asset, attachment.file))) return undefined;
    if (!attachment.match) return `Its content is not that of ${quote(attachment.file?.path)}.`;
    const known = this.matches.get(asset.id);
    const isSettled =
      known && (known.isDraft === isDraft || (known.isDraft && typeof known.match === 'object'));
    const match = isSettled ? known.match : await attachment.match(await this.download(asset), !isDraft);
    this.matches.set(asset.id, { isDraft, match });
    return typeof match === 'string' ? match : undefined;
  }

  /** The download of an asset that was found to serve in place of the expected file. */
  equivalentAsset<F extends HashedFile>({ name }: ExpectedAsset<F>, assets: Asset[]): F | undefined {
    const asset = assets.find((candidate) => candidate.name === name);
    const match = asset && this.matches.get(asset.id)?.match;
    // The cast is safe: the entry was made by this same asset's `match`.
    return typeof match === 'object' ? (match as F) : undefined;
  }

  /** Byte for byte. Older servers give no digest, and the asset is then downloaded. */
  async holds(asset: Asset, file: HashedFile): Promise<boolean> {
    if (!isComplete(asset) || asset.size !== file.size) return false;
    return (asset.digest ?? `sha256:${(await this.download(asset)).sha256}`) === `sha256:${file.sha256}`;
  }

  private async download(asset: Asset): Promise<HashedFile> {
    const { run } = this.api;
    const file =
      this.downloads.get(asset.id) ??
      (await retry(run, `download ${asset.name}`, async () => {
        const path = join(run.scratch.folder('asset'), asset.name);
        await this.api.download(asset, path);
        const got = await hashFile(path);
        if (got.size !== asset.size || (asset.digest && asset.digest !== `sha256:${got.sha256}`)) {
          throw new TransientError('it arrived damaged');
        }
        return got;
      }));
    this.downloads.set(asset.id, file);
    return file;
  }
}

import type { HashedFile } from '../../system/files/hashed-file.js';
import { Fault, throwAll } from '../../base/errors.js';
import { retry, TransientError } from '../../system/http/retry.js';
import { formatBytes, quote } from '../../base/phrases.js';
import type { Asset, GitHubApi, Release } from './api.js';
import { isComplete, type AssetComparer } from './asset-comparer.js';
import type { Attachment } from './attachment.js';
import { ReleaseChanged } from './refusals.js';

/** OpenUPM takes only names that end in .tgz or .tar.gz, so it never sees an asset under this name. */
const INTERIM_SUFFIX = /\.[\da-f]{8}\.signed-upm\.tmp$/;
const UNFINISHED_GRACE_MS = 3000;

export function finalNameOf(asset: Asset): string {
  return asset.name.replace(INTERIM_SUFFIX, '');
}

/** Brings attachments onto one release, so that no step of it leaves a published release worse than it was. */
export class AssetUploader {
  constructor(
    private readonly api: GitHubApi,
    private readonly comparer: AssetComparer,
    private readonly release: Release,
    private assets: Asset[],
  ) {}

  /** The asset of each attachment, in order. */
  async place(attachments: Attachment[]): Promise<Asset[]> {
    const placed: Asset[] = [];
    for (const attachment of attachments) {
      const asset = await retry(this.api.run, `upload ${attachment.name}`, async (isRetry) => {
        if (isRetry) this.assets = await this.api.assets(this.release);
        return this.placeOne(attachment);
      });
      placed.push(asset);
    }
    const names = new Set(attachments.map(({ name }) => name));
    const leftovers = this.assets.filter((asset) => !names.has(asset.name) && names.has(finalNameOf(asset)));
    if (!this.release.immutable) for (const leftover of leftovers) await this.clear(leftover);
    return placed;
  }

  private async placeOne(attachment: Attachment): Promise<Asset> {
    const { name } = attachment;
    let old = this.named(name);
    if (isComplete(old)) {
      const difference = await this.comparer.difference(this.release, old, attachment);
      if (difference === undefined) return old;
      // The release may have been published since it was read, and what may be replaced on a draft may not be once it is published.
      throwAll(
        this.comparer.obstacles(
          (await this.api.release(this.release.id)) ?? this.release,
          attachment,
          difference,
        ),
      );
    } else if (old) {
      await this.clearUnfinished(old);
      old = undefined;
    }
    const { file } = attachment;

    if (this.release.draft && !old) return this.upload(name, file, attachment);

    // On a published release, or over an old asset, the file goes up under a temporary name and is renamed once it is confirmed.
    const interim = await this.upload(`${name}.${file.sha256.slice(0, 8)}.signed-upm.tmp`, file, attachment);
    if (old) await this.remove(old);
    const renamed = await this.api.renameAsset(interim, name);
    this.forget(interim);
    this.api.run.reporter.info(old ? `Replaced ${name}.` : `Attached ${name}.`);
    return renamed;
  }

  private async upload(name: string, file: HashedFile, { contentType }: Attachment): Promise<Asset> {
    const earlier = this.named(name);
    if (earlier && (await this.comparer.holds(earlier, file))) return earlier;
    if (earlier) await this.remove(earlier);

    const asset = await this.api.upload(this.release, name, file, contentType);
    if (asset.name === name && (await this.comparer.holds(asset, file))) {
      this.api.run.reporter.info(
        `Uploaded ${name} (${formatBytes(file.size)}); its size and SHA-256 are confirmed.`,
      );
      return asset;
    }
    await this.remove(asset);
    if (asset.name === name) {
      throw new TransientError('GitHub received other bytes than the file holds', { code: 'upload-damaged' });
    }
    throw new Fault(
      'asset-invalid',
      `GitHub renamed ${quote(name)} to ${quote(asset.name)}, so it was removed again. Use only letters, digits, ".", "-" and "_" in the name.`,
    );
  }

  /** It may be another job's upload in progress, so it gets a moment to finish. */
  private async clearUnfinished(asset: Asset): Promise<void> {
    await this.api.run.clock.sleep(UNFINISHED_GRACE_MS);
    this.assets = await this.api.assets(this.release);
    const now = this.named(asset.name);
    if (now && (now.id !== asset.id || isComplete(now))) {
      throw new ReleaseChanged(`another job uploaded ${asset.name}`);
    }
    if (now) await this.remove(now);
  }

  /** An interim asset may have been given its real name since it was listed, and then has to stay. */
  private async clear(leftover: Asset): Promise<void> {
    this.assets = await this.api.assets(this.release);
    if (this.named(leftover.name)?.id === leftover.id) await this.remove(leftover);
  }

  private async remove(asset: Asset): Promise<void> {
    await this.api.deleteAsset(asset);
    this.forget(asset);
  }

  private forget(asset: Asset): void {
    this.assets = this.assets.filter(({ id }) => id !== asset.id);
  }

  private named(name: string): Asset | undefined {
    return this.assets.find((asset) => asset.name === name);
  }
}

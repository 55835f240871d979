import compare from 'semver/functions/compare.js';
import { LIMITS } from '../../base/limits.js';
import { inventoryOfTarball, type Inventory } from '../../formats/unity/inventory.js';
import { isComparable, type Identity } from '../../formats/unity/manifest.js';
import { isPrerelease } from '../../formats/version-tag.js';
import type { Release } from '../../services/github/api.js';
import { BestEffortReader } from '../../services/github/best-effort-reader.js';
import type { Connection } from '../../services/github/client.js';
import type { Registries } from '../../services/registries/registries.js';
import type { DownloadStream } from '../../system/http/http.js';
import type { Run } from '../../system/run.js';

const DOWNLOAD_MS = 2 * 60_000;

export interface Previous {
  version: string;
  /** Throws if it cannot be fetched or read. */
  read(): Promise<Inventory>;
}

/** Where earlier versions of a repository's packages are. */
export class PreviousVersions {
  /** `mayBeReleased` is for a dry run that releases nothing, as in a pull request: its own version may be the last one out. */
  constructor(
    private readonly releases: Release[],
    private readonly connection: Connection,
    private readonly registries: Registries,
    private readonly mayBeReleased: boolean,
    private readonly run: Run,
  ) {}

  /** An asset's name says whose it is, whatever the style of the tags. */
  onGitHub(identity: Identity): Previous | undefined {
    const prefix = `${identity.name}-`;
    const assets = this.releases
      .flatMap((release) => (release.draft ? [] : release.assets))
      .filter(({ name }) => name.startsWith(prefix) && name.endsWith('.tgz'));
    const ids = new Map(assets.map(({ name, id }) => [name.slice(prefix.length, -'.tgz'.length), id]));
    const version = this.before(identity.version, [...ids.keys()]);
    if (version === undefined) return undefined;
    const download = async (stream: DownloadStream): Promise<string | undefined> => {
      const reader = new BestEffortReader(this.connection, this.run);
      await reader.streamAsset(ids.get(version) ?? 0, stream);
      return reader.failure;
    };
    return { version, read: () => streamed(download) };
  }

  async onOpenUpm({ name, version: ours }: Identity): Promise<Previous | undefined> {
    const version = this.before(ours, [
      ...((await this.registries.versionsOf(name, 'openupm'))?.keys() ?? []),
    ]);
    if (version === undefined) return undefined;
    const download = async (stream: DownloadStream): Promise<string> =>
      `OpenUPM answered ${await this.registries.streamTarball('openupm', { name, version }, stream)}`;
    return { version, read: () => streamed(download) };
  }

  /** The one before, and for a stable version the stable one before. */
  private before(version: string, all: string[]): string | undefined {
    if (!isComparable(version)) return undefined;
    const earlier = all
      .filter((other) => isComparable(other) && compare(other, version) < Number(this.mayBeReleased))
      .sort(compare);
    return earlier.findLast((other) => isPrerelease(version) || !isPrerelease(other)) ?? earlier.at(-1);
  }
}

/** `download` gives the reason to show if no tarball came. */
async function streamed(
  download: (stream: DownloadStream) => Promise<string | undefined>,
): Promise<Inventory> {
  let inventory: Inventory | undefined;
  const consume = async (chunks: AsyncIterable<Buffer>): Promise<void> =>
    void (inventory = await inventoryOfTarball(chunks));
  const failure = await download({ consume, limitMs: DOWNLOAD_MS, mostBytes: LIMITS.previousTarballBytes });
  if (inventory) return inventory;
  throw new Error(failure ?? 'it is gone');
}

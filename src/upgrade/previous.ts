import compare from 'semver/functions/compare.js';
import type { Release } from '../github/api.js';
import type { Connection } from '../github/client.js';
import { Glance } from '../github/glance.js';
import { LIMITS } from '../limits.js';
import { send, type HttpRequest } from '../net/http.js';
import type { Registries } from '../registry/registries.js';
import type { Run } from '../run/run.js';
import { isComparable, tarballName, type Identity } from '../unity/manifest.js';
import { isPrerelease } from '../workspace/version-tag.js';
import { inventoryOfTarball, type Inventory } from './inventory.js';

const DOWNLOAD_MS = 2 * 60_000;

export interface Previous {
  version: string;
  /** Throws if it cannot be fetched or read. */
  read(): Promise<Inventory>;
}

/** Where earlier versions of a repository's packages are. */
export class History {
  /** With `isRehearsal`, the manifest's version may be the one last released, as in a pull request. */
  constructor(
    private readonly releases: Release[],
    private readonly connection: Connection,
    private readonly registries: Registries,
    private readonly isRehearsal: boolean,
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
    const download = async (stream: Partial<HttpRequest>): Promise<string | undefined> => {
      const extras = { ...stream, headers: { accept: 'application/octet-stream' } };
      const glance = new Glance(this.connection, this.run);
      await glance.at(
        ({ repos }, repo) => repos.getReleaseAsset({ ...repo, asset_id: ids.get(version) ?? 0 }),
        extras,
      );
      return glance.failure;
    };
    return { version, read: () => streamed(download) };
  }

  async onOpenUpm({ name, version: ours }: Identity): Promise<Previous | undefined> {
    const version = this.before(ours, [
      ...((await this.registries.versionsOf(name, 'openupm'))?.keys() ?? []),
    ]);
    if (version === undefined) return undefined;
    // By npm's convention, and not from the registry's answer, which could name any host.
    const url = `${this.registries.urls.openupm}/${name}/-/${encodeURIComponent(tarballName({ name, version }))}`;
    return {
      version,
      read: () =>
        streamed(async (stream) => `OpenUPM answered ${(await send(this.run, { url, ...stream })).status}`),
    };
  }

  /** The one before, and for a stable version the stable one before. */
  private before(version: string, all: string[]): string | undefined {
    if (!isComparable(version)) return undefined;
    const earlier = all
      .filter((other) => isComparable(other) && compare(other, version) < Number(this.isRehearsal))
      .sort(compare);
    return earlier.findLast((other) => isPrerelease(version) || !isPrerelease(other)) ?? earlier.at(-1);
  }
}

/** `download` gives the reason to show if no tarball came. */
async function streamed(
  download: (stream: Partial<HttpRequest>) => Promise<string | undefined>,
): Promise<Inventory> {
  let inventory: Inventory | undefined;
  const consume = async (chunks: AsyncIterable<Buffer>): Promise<void> =>
    void (inventory = await inventoryOfTarball(chunks));
  const failure = await download({ consume, limitMs: DOWNLOAD_MS, mostBytes: LIMITS.previousTarballBytes });
  if (inventory) return inventory;
  throw new Error(failure ?? 'it is gone');
}

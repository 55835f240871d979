import { cached } from '../../base/cache.js';
import { concurrencyLimit } from '../../base/concurrency.js';
import { messageOf } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import { isObject, objectOrEmpty, type JsonObject } from '../../formats/text/json.js';
import { requestsOf, type Requests } from '../../formats/unity/dependency-resolution.js';
import { minimumEditorOf } from '../../formats/unity/editor-version.js';
import { isComparable, tarballName, type Identity } from '../../formats/unity/manifest.js';
import { send, type DownloadStream } from '../../system/http/http.js';
import type { Run } from '../../system/run.js';

const AT_ONCE = 8;
const LOOK_UP_MS = 10_000;
const ALL_LOOK_UPS_MS = 30_000;

export type RegistryName = 'unity' | 'openupm';

/** What resolving needs of one version's manifest. */
export interface RegistryVersion {
  dependencies: Requests;
  editor: number | undefined;
  /** The registry's word on the tarball: its address, and its digests. */
  dist: JsonObject;
}

/** By version. Empty if the registry has no such package, and undefined if it could not say. */
export type Versions = ReadonlyMap<string, RegistryVersion> | undefined;

export function registryVersionOf(manifest: JsonObject): RegistryVersion {
  return {
    dependencies: requestsOf(manifest),
    editor: minimumEditorOf(manifest),
    dist: objectOrEmpty(manifest['dist']),
  };
}

/** Asks the two registries about packages: once for each name, a few at a time, with no token, and within a time limit. */
export class Registries {
  /** Why the first look-up that failed did. */
  failure: string | undefined;
  private readonly answers = new Map<string, Promise<Versions>>();
  private readonly limit = concurrencyLimit(AT_ONCE);
  private readonly down = new Set<RegistryName>();
  private deadline: number | undefined;

  constructor(
    private readonly urls: Record<RegistryName, string>,
    private readonly run: Run,
    /** For all look-ups together, counted from the first. */
    private readonly totalMs = ALL_LOOK_UPS_MS,
  ) {}

  versionsOf(name: string, registry: RegistryName): Promise<Versions> {
    const url = `${this.urls[registry]}/${encodeURIComponent(name)}`;
    if (!this.answers.has(url) && this.answers.size >= 2 * LIMITS.registryNames) {
      return Promise.resolve(this.fail(`there are over ${LIMITS.registryNames} packages to look up`));
    }
    return cached(this.answers, url, () => this.limit(() => this.ask(url, registry)));
  }

  /** Gives the HTTP status. The address follows npm's convention: the registry's own answer could name any host. */
  async streamTarball(registry: RegistryName, identity: Identity, stream: DownloadStream): Promise<number> {
    return (await send(this.run, { url: this.tarballUrl(registry, identity), ...stream })).status;
  }

  tarballUrl(registry: RegistryName, identity: Identity): string {
    return `${this.urls[registry]}/${identity.name}/-/${encodeURIComponent(tarballName(identity))}`;
  }

  private async ask(url: string, registry: RegistryName): Promise<Versions> {
    const { clock } = this.run;
    const left = (this.deadline ??= clock.now() + this.totalMs) - clock.now();
    if (left <= 0 || this.down.has(registry)) return this.fail('the look-ups took too long');
    try {
      // npm's abbreviated form would drop "unity".
      const request = {
        url,
        headers: { accept: 'application/json' },
        limitMs: Math.min(left, LOOK_UP_MS),
        mostBytes: LIMITS.registryAnswerBytes,
      };
      const { ok, status, json } = await send(this.run, request);
      if (status === 404) return new Map();
      const { versions } = objectOrEmpty(json);
      if (!ok || !isObject(versions)) {
        return this.fail(`${new URL(url).host} answered ${ok ? 'with no package document' : status}`);
      }
      const valid = Object.entries(versions).filter(([version]) => isComparable(version));
      return new Map(
        valid.map(([version, manifest]) => [version, registryVersionOf(objectOrEmpty(manifest))]),
      );
    } catch (error) {
      this.down.add(registry);
      return this.fail(messageOf(error));
    }
  }

  private fail(why: string): undefined {
    this.failure ??= why;
    return undefined;
  }
}

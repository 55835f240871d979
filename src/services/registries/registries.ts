import pLimit from 'p-limit';
import { cached } from '../../base/cache.js';
import { messageOf } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import { isObject, objectOrEmpty, type JsonObject } from '../../formats/text/json.js';
import { requestsOf, type Requests } from '../../formats/unity/dependency-resolution.js';
import { minimumEditorOf } from '../../formats/unity/editor-version.js';
import { isComparable, tarballName, type Identity } from '../../formats/unity/manifest.js';
import { QUICK_READ_MS, send, type DownloadStream } from '../../system/http/http.js';
import { retry } from '../../system/http/retry.js';
import type { Run } from '../../system/run.js';
import { statusUrl } from '../openupm/confirmation.js';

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
  private readonly signatures = new Map<string, Promise<boolean | undefined>>();
  private readonly limit = pLimit(AT_ONCE);
  private readonly down = new Set<RegistryName | 'status'>();
  private deadline: number | undefined;

  constructor(
    private readonly urls: Record<RegistryName, string>,
    private readonly run: Run,
    /** For all look-ups together, counted from the first. */
    private readonly totalMs = ALL_LOOK_UPS_MS,
    private readonly attempts = 1,
  ) {}

  versionsOf(name: string, registry: RegistryName): Promise<Versions> {
    const url = `${this.urls[registry]}/${encodeURIComponent(name)}`;
    if (!this.answers.has(url) && this.answers.size >= 2 * LIMITS.registryNames) {
      return Promise.resolve(this.fail(`there are over ${LIMITS.registryNames} packages to look up`));
    }
    return cached(this.answers, url, () => this.limit(() => this.ask(url, registry)));
  }

  /** Whether OpenUPM published this version with a signature. Undefined unless it says so, one way or the other. */
  isSigned(apiUrl: string, identity: Identity): Promise<boolean | undefined> {
    const url = statusUrl(apiUrl, identity);
    if (!this.signatures.has(url) && this.signatures.size >= LIMITS.registryNames) {
      return Promise.resolve(undefined);
    }
    return cached(this.signatures, url, () => this.limit(() => this.askStatus(url)));
  }

  /** Gives the HTTP status. The address follows npm's convention: the registry's own answer could name any host. */
  async streamTarball(registry: RegistryName, identity: Identity, stream: DownloadStream): Promise<number> {
    return (await send(this.run, { url: this.tarballUrl(registry, identity), ...stream })).status;
  }

  tarballUrl(registry: RegistryName, identity: Identity): string {
    return `${this.urls[registry]}/${identity.name}/-/${encodeURIComponent(tarballName(identity))}`;
  }

  private async ask(url: string, registry: RegistryName): Promise<Versions> {
    const limitMs = this.timeForOne();
    if (limitMs <= 0 || this.down.has(registry)) return this.fail('the look-ups took too long');
    let cause: unknown;
    try {
      // npm's abbreviated form would drop "unity".
      const request = {
        url,
        headers: { accept: 'application/json' },
        limitMs,
        mostBytes: LIMITS.registryAnswerBytes,
      };
      const { ok, status, json } = await retry(
        this.run,
        `ask ${new URL(url).host}`,
        () =>
          send(this.run, request).catch((error: unknown) => {
            throw (cause = error);
          }),
        { attempts: this.attempts },
      );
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
      return this.fail(messageOf(cause ?? error));
    }
  }

  private async askStatus(url: string): Promise<boolean | undefined> {
    const limitMs = Math.min(this.timeForOne(), QUICK_READ_MS);
    if (limitMs <= 0 || this.down.has('status')) return undefined;
    try {
      const { ok, json } = await send(this.run, { url, limitMs, mostBytes: LIMITS.registryAnswerBytes });
      const { state, signed } = objectOrEmpty(json);
      return ok && state === 'succeeded' && typeof signed === 'boolean' ? signed : undefined;
    } catch {
      this.down.add('status');
      return undefined;
    }
  }

  private timeForOne(): number {
    const now = this.run.clock.now();
    return Math.min((this.deadline ??= now + this.totalMs) - now, LOOK_UP_MS);
  }

  private fail(why: string): undefined {
    this.failure ??= why;
    return undefined;
  }
}

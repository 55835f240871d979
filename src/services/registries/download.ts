import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { LIMITS } from '../../base/limits.js';
import { stringOrNothing, type JsonObject } from '../../formats/text/json.js';
import type { Identity } from '../../formats/unity/manifest.js';
import { writeWhole } from '../../system/files/hashed-file.js';
import { send } from '../../system/http/http.js';
import { publicUrl } from '../../system/http/public-url.js';
import { retry } from '../../system/http/retry.js';
import type { Run } from '../../system/run.js';
import type { Registries } from './registries.js';

const DOWNLOAD_MS = 10 * 60_000;
const ATTEMPTS = 3;

/**
 * Downloads one version from the registry that has it into a scratch folder, and checks its digest.
 * Gives the file's path, or throws an error whose message says why there is none.
 */
export async function downloadPackage(identity: Identity, registries: Registries, run: Run): Promise<string> {
  let isCertain = true;
  for (const registry of ['unity', 'openupm'] as const) {
    const versions = await registries.versionsOf(identity.name, registry);
    const dist = versions?.get(identity.version)?.dist;
    if (dist) return download(addressOf(dist, registries.tarballUrl(registry, identity)), dist, run);
    isCertain &&= versions !== undefined;
  }
  throw new Error(isCertain ? "neither Unity's registry nor OpenUPM has it" : registries.failure);
}

/** Unity's registry keeps its tarballs on another host. An address that is not HTTPS is never followed. */
function addressOf(dist: JsonObject, conventional: string): string {
  const named = stringOrNothing(dist['tarball']) ?? '';
  return named.startsWith('https://') && conventional.startsWith('https://') && URL.canParse(named)
    ? named
    : conventional;
}

async function download(url: string, dist: JsonObject, run: Run): Promise<string> {
  const sha512 = /sha512-(\S+)/.exec(stringOrNothing(dist['integrity']) ?? '')?.[1];
  const expected = sha512
    ? Buffer.from(sha512, 'base64').toString('hex')
    : stringOrNothing(dist['shasum'])?.toLowerCase();
  if (!expected) throw new Error('the registry gives no digest for it');
  const path = join(run.scratch.folder('dependency'), 'package.tgz');

  const attempt = async (): Promise<string> => {
    const hash = createHash(sha512 ? 'sha512' : 'sha1');
    async function* hashing(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
      for await (const chunk of chunks) {
        hash.update(chunk);
        yield chunk;
      }
    }
    const consume = async (chunks: AsyncIterable<Buffer>): Promise<void> =>
      void (await writeWhole(run.scratch, path, hashing(chunks)));
    const { ok, status } = await send(run, {
      url,
      consume,
      limitMs: DOWNLOAD_MS,
      mostBytes: LIMITS.dependencyTarballBytes,
    });
    if (!ok) throw new Error(`its download was answered with ${status}`);
    if (hash.digest('hex') !== expected) {
      throw new Error('its download does not have the digest that the registry gives');
    }
    return path;
  };
  return retry(run, `download ${publicUrl(url)}`, attempt, { attempts: ATTEMPTS });
}

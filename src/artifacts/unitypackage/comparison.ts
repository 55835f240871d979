import { createHash } from 'node:crypto';
import { isFault } from '../../base/errors.js';
import { groupBy } from '../../base/graph.js';
import { KIB, LIMITS } from '../../base/limits.js';
import { gunzipChunks, isBadGzip } from '../../formats/archive/gunzip.js';
import { TarReader } from '../../formats/archive/tar-reader.js';
import { META } from '../../formats/unity/paths.js';
import { measure, type HashedFile } from '../../system/files/hashed-file.js';

const LONGEST_PATHNAME = 32 * KIB;

export interface ExportContents {
  /** The SHA-256 of each file and each meta, by its path in a user's project. */
  digests: Map<string, string>;
  guids: Set<string>;
}

/** The same input gives the same tar, but another version of zlib may compress it to other bytes. */
export async function isSameExport(existing: string, ours: string): Promise<boolean> {
  const { size, sha256 } = await unpacked(ours, Infinity);
  return (await unlessDamaged(unpacked(existing, size)))?.sha256 === sha256;
}

/** Undefined if it is damaged, or unpacks to much more than `like`, one of our own. */
export async function readExport(path: string, like = path): Promise<ExportContents | undefined> {
  const mostBytes =
    like === path ? Infinity : (await unpacked(like, Infinity)).size + LIMITS.unpackedFloorBytes;
  const entries: { guid: string; name: string; digest: string; text: string }[] = [];
  const reader = new TarReader(({ path: entry, size }) => {
    const [guid = '', name = ''] = entry.split(/\/(.*)/s);
    const hash = createHash('sha256');
    const kept: Buffer[] = [];
    return {
      data(chunk) {
        hash.update(chunk);
        if (name === 'pathname' && size <= LONGEST_PATHNAME) kept.push(chunk);
      },
      end: () =>
        entries.push({ guid, name, digest: hash.digest('hex'), text: Buffer.concat(kept).toString() }),
    };
  });
  const readAll = async (): Promise<true> => {
    await unpacked(path, mostBytes, (chunk) => reader.write(chunk));
    reader.end();
    return true;
  };
  if (!(await unlessDamaged(readAll()))) return undefined;

  const assets = groupBy(entries, ({ guid }) => guid);
  const digests = new Map<string, string>();
  for (const parts of assets.values()) {
    const pathname = parts.find(({ name }) => name === 'pathname')?.text ?? '';
    for (const { name, digest } of parts) {
      if (name === 'asset') digests.set(pathname, digest);
      if (name === 'asset.meta') digests.set(pathname + META, digest);
    }
  }
  return { digests, guids: new Set(assets.keys()) };
}

async function unlessDamaged<T>(reading: Promise<T>): Promise<T | undefined> {
  try {
    return await reading;
  } catch (error) {
    if (error instanceof RangeError || isFault(error) || isBadGzip(error)) return undefined;
    throw error;
  }
}

function unpacked(
  path: string,
  mostBytes: number,
  each?: (chunk: Buffer) => void,
): Promise<Omit<HashedFile, 'path'>> {
  let left = mostBytes;
  return measure(gunzipChunks(path), (chunk) => {
    if ((left -= chunk.length) < 0) throw new RangeError('longer than ours');
    each?.(chunk);
  });
}

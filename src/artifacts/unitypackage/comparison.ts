import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { isFault } from '../../base/errors.js';
import { groupBy } from '../../base/graph.js';
import { LIMITS } from '../../base/limits.js';
import { gunzipChunks, isBadGzip } from '../../formats/archive/gunzip.js';
import { TarReader } from '../../formats/archive/tar-reader.js';
import { assetOf } from '../../formats/unity/paths.js';
import { measure, sha256OfText, type HashedFile } from '../../system/files/hashed-file.js';

/**
 * The same input gives the same tar, but another version of zlib may compress it to other bytes.
 * `mayDiffer` has the paths, in a user's project, of the assets and metas that are not compared.
 */
export async function isSameExport(
  existing: string,
  ours: string,
  mayDiffer?: ReadonlySet<string>,
): Promise<boolean> {
  const { size, sha256 } = await unpacked(ours, Infinity);
  try {
    if (!mayDiffer?.size) return (await unpacked(existing, size)).sha256 === sha256;
    const theirs = await assetsIn(existing, size + LIMITS.unpackedFloorBytes, mayDiffer);
    return isDeepStrictEqual(theirs, await assetsIn(ours, Infinity, mayDiffer));
  } catch (error) {
    if (error instanceof RangeError || isFault(error) || isBadGzip(error)) return false;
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

/** A line for each asset of an export, with its GUID and the digests of its path, content and meta. */
async function assetsIn(path: string, mostBytes: number, mayDiffer: ReadonlySet<string>): Promise<string[]> {
  const entries: { guid: string; name: string; digest: string }[] = [];
  const reader = new TarReader(({ path: entry }) => {
    const [guid = '', name = ''] = entry.split(/\/(.*)/s);
    const hash = createHash('sha256');
    return {
      data: (chunk) => hash.update(chunk),
      end: () => entries.push({ guid, name, digest: hash.digest('hex') }),
    };
  });
  await unpacked(path, mostBytes, (chunk) => reader.write(chunk));
  reader.end();

  const skippedAssets = new Set([...mayDiffer].map(sha256OfText));
  const skippedMetas = new Set([...mayDiffer].map((each) => sha256OfText(assetOf(each))));
  const lines = [...groupBy(entries, ({ guid }) => guid)].flatMap(([guid, parts]) => {
    const pathname = parts.find(({ name }) => name === 'pathname')?.digest ?? '';
    if (skippedAssets.has(pathname)) return [];
    const comparesMeta = !skippedMetas.has(pathname);
    const compared = parts.filter(({ name }) => comparesMeta || name !== 'asset.meta');
    return [comparesMeta ? guid : '', ...compared.map(({ name, digest }) => `${name} ${digest}`)].join();
  });
  return lines.sort();
}

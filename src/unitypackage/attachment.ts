import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { measure, type HashedFile } from '../archive/files.js';
import { isBadGzip, openGzip } from '../archive/gunzip.js';
import { isFault } from '../errors.js';
import type { Attachment } from '../github/attachment.js';
import { groupBy } from '../graph.js';
import { LIMITS } from '../limits.js';
import { assetOf } from '../unity/paths.js';
import { TarReader } from '../verify/tar-reader.js';

/**
 * The same input gives the same tar, but another version of zlib may compress it to other bytes.
 * `mayDiffer` has the paths, in a user's project, of the assets and metas that are not compared.
 */
export function exportAttachment(
  name: string,
  file: HashedFile,
  mayDiffer?: ReadonlySet<string>,
): Attachment {
  const match = async (existing: HashedFile): Promise<HashedFile | string> => {
    const ours = await unpacked(file.path, Infinity);
    const isSame = async (): Promise<boolean> =>
      mayDiffer?.size
        ? isDeepStrictEqual(
            await assetsIn(existing.path, ours.size + LIMITS.unpackedFloorBytes, mayDiffer),
            await assetsIn(file.path, Infinity, mayDiffer),
          )
        : (await unpacked(existing.path, ours.size)).sha256 === ours.sha256;
    const matches = await isSame().catch((error: unknown) => {
      if (error instanceof RangeError || isFault(error) || isBadGzip(error)) return false;
      throw error;
    });
    return matches ? existing : 'It holds other assets than this run exports.';
  };
  return { name, contentType: 'application/gzip', file, match };
}

async function unpacked(
  path: string,
  mostBytes: number,
  each?: (chunk: Buffer) => void,
): Promise<Omit<HashedFile, 'path'>> {
  const { gunzip, close } = openGzip(path);
  let left = mostBytes;
  try {
    return await measure(gunzip, (chunk) => {
      if ((left -= chunk.length) < 0) throw new RangeError('longer than ours');
      each?.(chunk);
    });
  } finally {
    await close();
  }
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

  const digestOf = (text: string): string => createHash('sha256').update(text).digest('hex');
  const skippedAssets = new Set([...mayDiffer].map(digestOf));
  const skippedMetas = new Set([...mayDiffer].map((each) => digestOf(assetOf(each))));
  const lines = [...groupBy(entries, ({ guid }) => guid)].flatMap(([guid, parts]) => {
    const pathname = parts.find(({ name }) => name === 'pathname')?.digest ?? '';
    if (skippedAssets.has(pathname)) return [];
    const comparesMeta = !skippedMetas.has(pathname);
    const compared = parts.filter(({ name }) => comparesMeta || name !== 'asset.meta');
    return [comparesMeta ? guid : '', ...compared.map(({ name, digest }) => `${name} ${digest}`)].join();
  });
  return lines.sort();
}

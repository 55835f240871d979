import { measure, type HashedFile } from '../archive/files.js';
import { isBadGzip, openGzip } from '../archive/gunzip.js';
import type { Attachment } from '../github/attachment.js';

/** The same input gives the same tar, but another version of zlib may compress it to other bytes. */
export function exportAttachment(name: string, file: HashedFile): Attachment {
  const match = async (existing: HashedFile): Promise<HashedFile | string> => {
    const ours = await unpacked(file.path, Infinity);
    const theirs = await unpacked(existing.path, ours.size).catch((error: unknown) => {
      if (error instanceof RangeError || isBadGzip(error)) return undefined;
      throw error;
    });
    return theirs?.sha256 === ours.sha256 ? existing : 'It holds other assets than this run exports.';
  };
  return { name, contentType: 'application/gzip', file, match };
}

async function unpacked(path: string, mostBytes: number): Promise<Omit<HashedFile, 'path'>> {
  const { gunzip, close } = openGzip(path);
  let left = mostBytes;
  try {
    return await measure(gunzip, (chunk) => {
      if ((left -= chunk.length) < 0) throw new RangeError('longer than ours');
    });
  } finally {
    await close();
  }
}

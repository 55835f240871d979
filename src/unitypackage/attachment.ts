import { measure, moveWhole, type HashedFile } from '../archive/files.js';
import { isBadGzip, openGzip } from '../archive/gunzip.js';
import type { Attachment } from '../github/attachment.js';
import type { Scratch } from '../run/scratch.js';

export class ExportAttachment implements Attachment {
  readonly contentType = 'application/gzip';

  constructor(
    readonly name: string,
    public file: HashedFile,
    private readonly scratch: Scratch,
  ) {}

  /** The same input gives the same tar, but another version of zlib may compress it to other bytes. */
  async adopt(existing: HashedFile): Promise<string | undefined> {
    const ours = await unpacked(this.file.path, Infinity);
    const theirs = await unpacked(existing.path, ours.size).catch((error: unknown) => {
      if (error instanceof RangeError || isBadGzip(error)) return undefined;
      throw error;
    });
    if (theirs?.sha256 !== ours.sha256) return 'It holds other assets than this run exports.';
    moveWhole(this.scratch, existing.path, this.file.path);
    this.file = { ...existing, path: this.file.path };
    return undefined;
  }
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

import { createReadStream } from 'node:fs';
import { createGunzip } from 'node:zlib';
import { measure, moveWhole, type HashedFile } from '../archive/files.js';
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
    const theirs = await unpacked(existing.path, ours.size).catch(() => undefined);
    if (theirs?.sha256 !== ours.sha256) return 'It holds other assets than this run exports.';
    moveWhole(this.scratch, existing.path, this.file.path);
    this.file = { ...existing, path: this.file.path };
    return undefined;
  }
}

function unpacked(path: string, mostBytes: number): Promise<Omit<HashedFile, 'path'>> {
  let left = mostBytes;
  return measure(createReadStream(path).compose(createGunzip()) as AsyncIterable<Buffer>, (chunk) => {
    if ((left -= chunk.length) < 0) throw new RangeError('longer than ours');
  });
}

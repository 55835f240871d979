import { createHash } from 'node:crypto';
import { closeSync, openSync, readSync, type Stats } from 'node:fs';
import { Fault } from '../errors.js';
import { MIB } from '../limits.js';
import { quote } from '../phrases.js';
import { decodeText, requireAtMost } from '../text/encoding.js';

export interface Located {
  /** Inside the package, with forward slashes. */
  path: string;
  /** The absolute path it came from, which is also where a finding about it points. */
  source: string;
}

/** One file that ships. Its content is `bytes` when that is set, and otherwise the file at `source`. */
export interface StagedFile extends Located {
  size: number;
  executable: boolean;
  bytes?: Buffer;
}

export function fileOnDisk(path: string, source: string, stats: Stats): StagedFile {
  return { path, source, size: stats.size, executable: (stats.mode & 0o111) !== 0 };
}

export function fileOfBytes(path: string, source: string, bytes: Buffer): StagedFile {
  return { path, source, bytes, size: bytes.length, executable: false };
}

/** The content in pieces. A piece is overwritten by the next one, so use it or copy it at once. */
export function* chunksOf(file: StagedFile, chunkBytes = MIB): Generator<Buffer> {
  if (file.bytes) {
    yield file.bytes;
    return;
  }
  // One byte more than expected shows a file that has grown.
  const buffer = Buffer.allocUnsafe(Math.min(file.size + 1, chunkBytes));
  const descriptor = openSync(file.source, 'r');
  try {
    let total = 0;
    let length: number;
    do {
      length = readSync(descriptor, buffer);
      total += length;
      if (total > file.size || (length === 0 && total < file.size)) {
        throw new Fault(
          'file-changed',
          `${quote(file.source)} changed while it was being read. Let the step that writes it finish first.`,
        );
      }
      yield buffer.subarray(0, length);
    } while (total < file.size || length === buffer.length);
  } finally {
    closeSync(descriptor);
  }
}

/** The whole content. Callers bound `file.size` first. */
export function contentOf(file: StagedFile): Buffer {
  if (file.bytes) return file.bytes;
  // With room for it all there is one piece, unless the system hands it over in parts.
  const pieces = Array.from(chunksOf(file, Infinity), (chunk) =>
    chunk.length === file.size ? chunk : Buffer.from(chunk),
  );
  return pieces[0]?.length === file.size ? pieces[0] : Buffer.concat(pieces);
}

/** The same file with its content at hand, unless it is large, for several readers in a row. */
export function inMemory(file: StagedFile): StagedFile {
  return file.bytes || file.size > MIB ? file : { ...file, bytes: contentOf(file) };
}

export function textOf(file: StagedFile, limitBytes: number): string {
  requireAtMost(file.source, file.size, limitBytes);
  return decodeText(contentOf(file)).text;
}

/** A part of the content; shorter than asked for where the file ends. */
export function sliceOf(file: StagedFile, offset: number, length: number): Buffer {
  if (file.bytes) return file.bytes.subarray(offset, offset + length);
  const buffer = Buffer.allocUnsafe(Math.max(0, Math.min(length, file.size - offset)));
  const descriptor = openSync(file.source, 'r');
  try {
    return buffer.subarray(0, readSync(descriptor, buffer, { position: offset }));
  } finally {
    closeSync(descriptor);
  }
}

export function sha256Of(file: StagedFile, eachChunk?: (chunk: Buffer) => void): string {
  const hash = createHash('sha256');
  for (const chunk of chunksOf(file)) {
    hash.update(chunk);
    eachChunk?.(chunk);
  }
  return hash.digest('hex');
}

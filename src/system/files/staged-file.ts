import { createHash } from 'node:crypto';
import { closeSync, openSync, readFileSync, readSync, statSync, type Stats } from 'node:fs';
import { yieldToEventLoop } from '../../base/concurrency.js';
import { Fault } from '../../base/errors.js';
import { MIB, overLimit } from '../../base/limits.js';
import { formatBytes, quote } from '../../base/phrases.js';

const CHUNK_BYTES = MIB;
/** Read buffers are reused, since allocating a megabyte takes longer than reading a file into it. */
const spareBuffers: Buffer[] = [];

export interface FileLocation {
  /** Inside the package, with forward slashes. */
  path: string;
  /** The absolute path it came from, which is also where a finding about it points. */
  source: string;
}

/** One file that ships. Its content is `bytes` when that is set, and otherwise the file at `source`. */
export interface StagedFile extends FileLocation {
  size: number;
  executable: boolean;
  bytes?: Buffer;
  /** Set by `pin`. Reading the file to its end then fails unless it still has this content. */
  sha256?: string;
  /** It is a meta that we made, for a file that came without one. */
  isGenerated?: boolean;
}

export function fileOnDisk(path: string, source: string, stats: Stats): StagedFile {
  return { path, source, bytes: undefined, size: stats.size, executable: (stats.mode & 0o111) !== 0 };
}

/** The file at `source` as it is now. `path` is for a file that goes into a package. */
export function fileAt(source: string, path = source): StagedFile {
  return fileOnDisk(path, source, statSync(source));
}

export function fileOfBytes(path: string, source: string, bytes: Buffer): StagedFile {
  return { path, source, bytes, size: bytes.length, executable: false };
}

/** The content in pieces. A piece is overwritten by the next one, so use it or copy it at once. */
export function* chunksOf(file: StagedFile): Generator<Buffer> {
  if (file.bytes) {
    yield file.bytes;
    return;
  }
  const buffer = spareBuffers.pop() ?? Buffer.allocUnsafe(CHUNK_BYTES);
  try {
    yield* readInto(buffer, file);
  } finally {
    spareBuffers.push(buffer);
  }
}

/** Fills `buffer` again and again. Room for one byte more than expected shows a file that has grown. */
function* readInto(buffer: Buffer, file: StagedFile): Generator<Buffer> {
  const descriptor = openSync(file.source, 'r');
  const hash = file.sha256 === undefined ? undefined : createHash('sha256');
  try {
    for (let total = 0, filled = 0, isLast = false; !isLast;) {
      const length = readSync(descriptor, buffer, filled, buffer.length - filled, null);
      [total, filled] = [total + length, filled + length];
      if (total > file.size || (length === 0 && total < file.size)) throw fileChanged(file.source);
      isLast = total === file.size && filled < buffer.length;
      if (!isLast && filled < buffer.length) continue;
      const chunk = buffer.subarray(0, filled);
      hash?.update(chunk);
      if (isLast && hash?.digest('hex') !== file.sha256) throw fileChanged(file.source);
      yield chunk;
      filled = 0;
    }
  } finally {
    closeSync(descriptor);
  }
}

export function fileChanged(path: string): Fault {
  return new Fault(
    'file-changed',
    `${quote(path)} changed during this run, so it is not what was checked. Let the step that writes it finish first.`,
  );
}

/** Holds every later reader of these files, from the rules to the signer, to the content that they have now. */
export async function pin(files: Iterable<StagedFile>): Promise<void> {
  for (const file of files) {
    if (!file.bytes) file.sha256 ??= sha256Of(file);
    await yieldToEventLoop();
  }
}

/** The whole content. Callers bound `file.size` first. */
export function contentOf(file: StagedFile): Buffer {
  if (file.bytes) return file.bytes;
  const [whole = Buffer.alloc(0)] = readInto(Buffer.allocUnsafe(file.size + 1), file);
  return whole;
}

/** Gives `read` the same file with its content at hand, unless it is large. The bytes are good only until it returns. */
export function withContent(file: StagedFile, read: (file: StagedFile) => void): void {
  if (file.bytes || file.size >= CHUNK_BYTES) read(file);
  else for (const bytes of chunksOf(file)) read({ ...file, bytes });
}

export function readBounded(path: string, limitBytes: number): Buffer {
  requireAtMost(path, statSync(path).size, limitBytes);
  return readFileSync(path);
}

export function requireAtMost(path: string, size: number, limitBytes: number): void {
  if (size > limitBytes) {
    throw overLimit(
      quote(path),
      formatBytes(limitBytes),
      'Check that it is the file you meant, and shorten it.',
    );
  }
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
  if (file.sha256 !== undefined) {
    for (const chunk of chunksOf(file)) eachChunk?.(chunk);
    return file.sha256;
  }
  const hash = createHash('sha256');
  for (const chunk of chunksOf(file)) {
    hash.update(chunk);
    eachChunk?.(chunk);
  }
  return hash.digest('hex');
}

import { createHash, randomBytes } from 'node:crypto';
import { closeSync, copyFileSync, createReadStream, openSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { MIB } from '../../base/limits.js';
import { writingTo, type Scratch } from '../scratch.js';
import { fileChanged } from './staged-file.js';
import { ensureFolder } from './workspace.js';

export interface HashedFile {
  path: string;
  size: number;
  sha256: string;
}

export function sha256OfText(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}

export async function hashFile(path: string): Promise<HashedFile> {
  return { path, ...(await measure(createReadStream(path, { highWaterMark: MIB }))) };
}

export async function requireUnchanged({ path, sha256 }: HashedFile): Promise<void> {
  if ((await hashFile(path)).sha256 !== sha256) throw fileChanged(path);
}

export async function measure(
  chunks: AsyncIterable<Buffer>,
  each?: (chunk: Buffer) => void,
): Promise<Omit<HashedFile, 'path'>> {
  const hash = createHash('sha256');
  let size = 0;
  for await (const chunk of chunks) {
    hash.update(chunk);
    size += chunk.length;
    each?.(chunk);
  }
  return { size, sha256: hash.digest('hex') };
}

/** Writes a file that does not exist yet. A failure leaves what was written so far. */
export async function writeNew(path: string, chunks: AsyncIterable<Buffer>): Promise<HashedFile> {
  const descriptor = writingTo(dirname(path), () => openSync(path, 'wx'));
  const write = (chunk: Buffer): void => writingTo(dirname(path), () => writeFileSync(descriptor, chunk));
  return { path, ...(await measure(chunks, write).finally(() => closeSync(descriptor))) };
}

/** Writes through a temporary file, so that `path` is either complete or as it was. */
export async function writeWhole(
  scratch: Scratch,
  path: string,
  chunks: AsyncIterable<Buffer>,
): Promise<HashedFile> {
  const partial = partialOf(scratch, path);
  try {
    const written = await writeNew(partial, chunks);
    writingTo(dirname(path), () => renameSync(partial, path));
    return { ...written, path };
  } finally {
    scratch.discard(partial);
  }
}

/** Moves a finished file into place, across disks if need be. */
export function moveWhole(scratch: Scratch, from: string, to: string): void {
  const partial = partialOf(scratch, to);
  writingTo(dirname(to), () => {
    try {
      renameSync(from, partial);
    } catch {
      copyFileSync(from, partial);
    }
    renameSync(partial, to);
  });
}

function partialOf(scratch: Scratch, path: string): string {
  writingTo(dirname(path), () => ensureFolder(dirname(path)));
  return scratch.track(`${path}.${randomBytes(4).toString('hex')}.tmp`);
}

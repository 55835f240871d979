import { createHash, randomBytes } from 'node:crypto';
import { closeSync, copyFileSync, createReadStream, openSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { MIB } from '../../base/limits.js';
import { writingTo, type Scratch } from '../scratch.js';
import { ensureFolder } from './workspace.js';

export interface HashedFile {
  path: string;
  size: number;
  sha256: string;
}

export async function hashFile(path: string): Promise<HashedFile> {
  return { path, ...(await measure(createReadStream(path, { highWaterMark: MIB }))) };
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

/** Writes through a temporary file, so that `path` is either complete or as it was. */
export async function writeWhole(
  scratch: Scratch,
  path: string,
  chunks: AsyncIterable<Buffer>,
): Promise<HashedFile> {
  const partial = partialOf(scratch, path);
  const descriptor = writingTo(dirname(path), () => openSync(partial, 'wx'));
  try {
    const write = (chunk: Buffer): void => writingTo(dirname(path), () => writeFileSync(descriptor, chunk));
    const written = await measure(chunks, write).finally(() => closeSync(descriptor));
    writingTo(dirname(path), () => renameSync(partial, path));
    return { path, ...written };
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

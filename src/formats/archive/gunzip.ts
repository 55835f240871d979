import { createReadStream, type ReadStream } from 'node:fs';
import { finished } from 'node:stream/promises';
import { createGunzip, type Gunzip } from 'node:zlib';
import { systemError } from '../../base/errors.js';
import { KIB, MIB } from '../../base/limits.js';

export interface OpenGzip {
  source: ReadStream;
  gunzip: Gunzip;
  /** To be awaited: Windows cannot remove the folder of a file that is still open. */
  close: () => Promise<void>;
}

export function openGzip(path: string): OpenGzip {
  const source = createReadStream(path, { highWaterMark: MIB });
  const gunzip = createGunzip({ chunkSize: 512 * KIB });
  source.on('error', (error) => gunzip.destroy(error)).pipe(gunzip);
  return { source, gunzip, close: () => finished(source.destroy()).catch(() => undefined) };
}

/** The unpacked content of a file, which is closed however the reading ends. */
export async function* gunzipChunks(path: string): AsyncGenerator<Buffer> {
  const { gunzip, close } = openGzip(path);
  try {
    yield* gunzip as AsyncIterable<Buffer>;
  } finally {
    await close();
  }
}

/** A fault of the data, and not of reading it. */
export function isBadGzip(error: unknown): boolean {
  return systemError(error).code?.startsWith('Z_') ?? false;
}

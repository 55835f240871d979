import { availableParallelism } from 'node:os';
import { constants, crc32, createDeflateRaw, type ZlibOptions } from 'node:zlib';
import { KIB, MIB } from '../../base/limits.js';
import { incompressibleRangesOf } from './incompressible-ranges.js';

const BLOCK_BYTES = MIB;
const WINDOW_BYTES = 32 * KIB;
const LONGEST_STORED = 0xffff;
const MOST_IN_FLIGHT = Math.min(2 * availableParallelism(), 32);

export interface GzipOptions {
  /** The file name in the header. */
  storedName?: string;
  level?: number;
}

/**
 * Compresses on all cores into one ordinary gzip member. Each block is deflated by itself, primed with the end of
 * the block before and ended on a byte boundary, so the pieces join up. The bytes do not depend on the core count.
 * A piece may be overwritten once the next is asked for.
 */
export async function* gzipChunks(
  chunks: Iterable<Buffer>,
  { storedName, level }: GzipOptions = {},
): AsyncGenerator<Buffer> {
  yield header(storedName);
  const inFlight: { block: Buffer; pieces: Promise<Buffer[]> }[] = [];
  const spare: Buffer[] = [];
  let dictionary: Buffer | undefined;
  let checksum = 0;
  let length = 0;
  for (const block of blocksOf(chunks, spare)) {
    inFlight.push({ block, pieces: Promise.all(compress(block, { dictionary, level })) });
    dictionary = block.subarray(-WINDOW_BYTES);
    checksum = crc32(block, checksum);
    length += block.length;
    const oldest = inFlight.length >= MOST_IN_FLIGHT ? inFlight.shift() : undefined;
    if (!oldest) continue;
    yield* await oldest.pieces;
    spare.push(oldest.block);
  }
  for (const { pieces } of inFlight) yield* await pieces;
  yield trailer(checksum, length);
}

/** Deflate is slowest on what it cannot shrink, so that goes in as it is. */
function* compress(block: Buffer, options: ZlibOptions): Generator<Promise<Buffer>> {
  let done = 0;
  for (const [start, end] of [...incompressibleRangesOf(block), [block.length, block.length] as const]) {
    if (start > done) {
      yield deflate(block.subarray(done, start), done === 0 ? options : { level: options.level });
    }
    for (let at = start; at < end; at += LONGEST_STORED) {
      const bytes = block.subarray(at, Math.min(end, at + LONGEST_STORED));
      yield* [storedHeader(bytes.length), bytes].map((piece) => Promise.resolve(piece));
    }
    done = end;
  }
}

/** One write, with room for all the output, is one trip to the thread pool. Ending the stream would be a second. */
function deflate(bytes: Buffer, options: ZlibOptions): Promise<Buffer> {
  const chunkSize = bytes.length + KIB;
  const stream = createDeflateRaw({ ...options, flush: constants.Z_SYNC_FLUSH, chunkSize });
  const pieces: Buffer[] = [];
  return new Promise((resolve, reject) => {
    stream.on('error', reject).on('data', (piece: Buffer) => pieces.push(piece));
    stream.write(bytes, (error) => {
      while (stream.read() !== null);
      stream.close();
      if (error) reject(error);
      else resolve(pieces.length === 1 && pieces[0] ? pieces[0] : Buffer.concat(pieces));
    });
  });
}

/** RFC 1951, 3.2.4: a block that is not the last, its length, and the complement of that. */
function storedHeader(length: number): Buffer {
  return Buffer.from([0, length, length >> 8, ~length, ~length >> 8]);
}

/** Gathers chunks into blocks of one size. It reuses the buffers in `spare` before it allocates new ones. */
function* blocksOf(chunks: Iterable<Buffer>, spare: Buffer[]): Generator<Buffer> {
  let block: Buffer = Buffer.allocUnsafe(BLOCK_BYTES);
  let filled = 0;
  for (const chunk of chunks) {
    for (let taken = 0; taken < chunk.length;) {
      const copied = chunk.copy(block, filled, taken);
      taken += copied;
      filled += copied;
      if (filled < BLOCK_BYTES) continue;
      yield block;
      block = spare.pop() ?? Buffer.allocUnsafe(BLOCK_BYTES);
      filled = 0;
    }
  }
  if (filled > 0) yield block.subarray(0, filled);
}

/** RFC 1952, with no time and a fixed system byte. */
function header(storedName: string | undefined): Buffer {
  const fixed = Buffer.from([0x1f, 0x8b, 8, storedName ? 8 : 0, 0, 0, 0, 0, 0, 3]);
  return storedName ? Buffer.concat([fixed, Buffer.from(`${storedName}\0`)]) : fixed;
}

/** An empty final deflate block, then gzip's checksum and length. */
function trailer(checksum: number, length: number): Buffer {
  const bytes = Buffer.from([3, 0, 0, 0, 0, 0, 0, 0, 0, 0]);
  bytes.writeUInt32LE(checksum, 2);
  bytes.writeUInt32LE(length % 2 ** 32, 6);
  return bytes;
}

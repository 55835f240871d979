import { availableParallelism } from 'node:os';
import { promisify } from 'node:util';
import { constants, crc32, deflateRaw } from 'node:zlib';
import { KIB } from '../limits.js';

const BLOCK_BYTES = 512 * KIB;
const WINDOW_BYTES = 32 * KIB;
const MOST_IN_FLIGHT = Math.min(2 * availableParallelism(), 32);
const deflate = promisify(deflateRaw);

/**
 * Compresses on all cores into one ordinary gzip member. Each block is deflated by itself, primed with the end of
 * the block before and ended on a byte boundary, so the pieces join up. The bytes do not depend on the core count.
 */
export async function* gzipChunks(chunks: Iterable<Buffer>, storedName?: string): AsyncGenerator<Buffer> {
  yield header(storedName);
  const inFlight: Promise<Buffer>[] = [];
  let dictionary: Buffer | undefined;
  let checksum = 0;
  let length = 0;
  for (const block of blocksOf(chunks)) {
    // Room for all the output lets a block finish without coming back to this thread.
    inFlight.push(
      deflate(block, { dictionary, finishFlush: constants.Z_SYNC_FLUSH, chunkSize: BLOCK_BYTES + KIB }),
    );
    dictionary = block.subarray(-WINDOW_BYTES);
    checksum = crc32(block, checksum);
    length += block.length;
    const oldest = inFlight.length >= MOST_IN_FLIGHT ? inFlight.shift() : undefined;
    if (oldest) yield await oldest;
  }
  yield* await Promise.all(inFlight);
  yield trailer(checksum, length);
}

function* blocksOf(chunks: Iterable<Buffer>): Generator<Buffer> {
  let block = Buffer.allocUnsafe(BLOCK_BYTES);
  let filled = 0;
  for (const chunk of chunks) {
    for (let taken = 0; taken < chunk.length;) {
      const copied = chunk.copy(block, filled, taken);
      taken += copied;
      filled += copied;
      if (filled < BLOCK_BYTES) continue;
      yield block;
      block = Buffer.allocUnsafe(BLOCK_BYTES);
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

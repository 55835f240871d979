import { KIB } from '../../base/limits.js';

const SLICE_BYTES = 4 * KIB;
/** Storing a shorter range uncompressed would save less time than it costs to start the compressor again after it. */
const SHORTEST_RANGE = 16 * KIB;
const WINDOW_BYTES = 32 * KIB;
/** The distance between sampled bytes. It is odd, so that in an array of 16- or 32-bit numbers every byte position is sampled. */
const STRIDE = 7;
const FIRST_LOOK = 64;
/** Random bytes show 230 ± 4 different values in a slice's 586 samples, and 57 ± 2 in the first 64. */
const [FEWEST_VALUES, FEWEST_AT_FIRST] = [216, 46];
const EVENNESS_SAMPLES = 2048;
const MOST_UNEVEN = 1.08;
const seen = new Uint8Array(256);

/** The stretches of a block that are compressed already, as in a PNG, an MP3 or a zip. It goes by content, not by name. */
export function incompressibleRangesOf(block: Buffer): [start: number, end: number][] {
  const runs: [number, number][] = [];
  for (let start = 0; start < block.length; start += SLICE_BYTES) {
    let end = start;
    while (end + SLICE_BYTES <= block.length && looksRandom(block, end)) end += SLICE_BYTES;
    if (
      end - start >= SHORTEST_RANGE &&
      hasEvenByteCounts(block, start, end) &&
      !repeatsItself(block, start, end)
    ) {
      runs.push([start, end]);
    }
    start = end;
  }
  return runs;
}

function looksRandom(block: Buffer, start: number): boolean {
  seen.fill(0);
  let values = 0;
  for (let at = start, samples = 0; at < start + SLICE_BYTES; at += STRIDE) {
    const byte = block[at] ?? 0;
    values += 1 - (seen[byte] ?? 0);
    seen[byte] = 1;
    if (++samples === FIRST_LOOK && values < FEWEST_AT_FIRST) return false;
  }
  return values >= FEWEST_VALUES;
}

/** A screenshot's PNG or a GIF favours some byte values, and shrinks by a few percent more. */
function hasEvenByteCounts(block: Buffer, start: number, end: number): boolean {
  const counts = new Uint32Array(256);
  const stride = Math.floor((end - start) / EVENNESS_SAMPLES) | 1;
  let [samples, pairs] = [0, 0];
  for (let at = start; at < end; at += stride, samples++) {
    const byte = block[at] ?? 0;
    pairs += counts[byte] ?? 0;
    counts[byte] = (counts[byte] ?? 0) + 1;
  }
  // Of random bytes, one pair in 256 is equal.
  return (256 * pairs) / ((samples * (samples - 1)) / 2) < MOST_UNEVEN;
}

/** A tiled texture or a copied icon uses every byte value, and still compresses well. */
function repeatsItself(block: Buffer, start: number, end: number): boolean {
  for (let at = end - SLICE_BYTES / 2; at > start; at -= WINDOW_BYTES) {
    if (block.subarray(Math.max(0, at - WINDOW_BYTES), at).includes(block.subarray(at, at + 6))) return true;
  }
  return false;
}

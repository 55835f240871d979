import { execFileSync } from 'node:child_process';
import { createCipheriv } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync, inflateRawSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { incompressibleRangesOf } from '../../../src/formats/archive/incompressible-ranges.js';
import { gzipChunks } from '../../../src/formats/archive/gzip.js';
import { writeArchive } from '../../../src/formats/archive/pack.js';
import { fileOfBytes } from '../../../src/system/files/staged-file.js';
import { tempFolder, unpack, writeTree } from '../../support/files.ts';
import { outcomeOf, testRun } from '../../support/in-process.ts';

const BLOCK = 1024 * 1024;
const noise = (size, seed = 0) =>
  createCipheriv('aes-128-ctr', Buffer.alloc(16, seed), Buffer.alloc(16)).update(Buffer.alloc(size));

async function gzipped(chunks) {
  const pieces = [];
  for await (const piece of gzipChunks(chunks)) pieces.push(Buffer.from(piece));
  return Buffer.concat(pieces);
}

test('any input becomes one gzip member that gzip itself accepts', async () => {
  const chunk = fc
    .tuple(
      fc.uint8Array({ minLength: 1, maxLength: 99 }),
      fc.constantFrom(0, 1, 20_000, 65_536, BLOCK - 1, BLOCK, 5 * BLOCK + 1),
      fc.boolean(),
    )
    .map(([bytes, size, isDense]) => (isDense ? noise(size, bytes[0]) : Buffer.alloc(size, bytes)));
  await fc.assert(
    fc.asyncProperty(fc.array(chunk, { maxLength: 4 }), async (chunks) => {
      const [input, whole] = [await gzipped(chunks), Buffer.concat(chunks)];
      expect(execFileSync('gzip', ['-dc'], { input, maxBuffer: 2 ** 26 }).equals(whole)).toBe(true);
      // A raw inflate stops at the end of the first member.
      expect(inflateRawSync(input.subarray(10)).length).toBe(whole.length);
    }),
    { seed: 9, numRuns: 25 },
  );
});

test.each([
  ['noise', noise(BLOCK), 1],
  [
    'noise between text',
    Buffer.concat([Buffer.alloc(5000, 'text'), noise(90_000), Buffer.alloc(90_000, 'text')]),
    1,
  ],
  ['a tile of noise, repeated', Buffer.alloc(BLOCK, noise(9000)), 0],
  [
    'every byte value in turn',
    Buffer.alloc(BLOCK, Buffer.from(Array.from({ length: 256 }, (_, value) => value))),
    0,
  ],
  ['seven bits of noise', noise(BLOCK).map((byte) => byte >> 1), 0],
])('%s is stored only where that costs no size', async (_name, bytes, runs) => {
  expect(incompressibleRangesOf(bytes)).toHaveLength(runs);
  expect((await gzipped([bytes])).length / gzipSync(bytes).length).toBeLessThan(1.03);
});

test('long and non-ASCII names survive', async () => {
  const paths = ['é.txt', `${'a'.repeat(120)}/${'b'.repeat(90)}`, '日'.repeat(200), 'c'.repeat(100)];
  const entries = paths.map((path) => ({
    path: `package/${path}`,
    file: fileOfBytes(path, path, Buffer.from('x')),
  }));
  const { path } = await writeArchive(testRun(), join(tempFolder(), 'a.tgz'), entries);
  expect(Object.keys(unpack(readFileSync(path)))).toEqual(paths);
});

test('a failure half-way leaves the old file and nothing else', async () => {
  const folder = writeTree(tempFolder(), { 'a.tgz': 'old' });
  const entries = [
    { path: 'a', file: fileOfBytes('a', 'a', Buffer.alloc(9 * BLOCK)) },
    { path: 'b', file: { source: join(folder, 'gone'), size: 1 } },
  ];
  expect((await outcomeOf(() => writeArchive(testRun(), join(folder, 'a.tgz'), entries))).codes).toEqual([
    'file-unreadable',
  ]);
  expect([readdirSync(folder), readFileSync(join(folder, 'a.tgz'), 'utf8')]).toEqual([['a.tgz'], 'old']);
});

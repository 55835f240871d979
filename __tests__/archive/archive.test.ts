import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateRawSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { gzipChunks } from '../../src/archive/gzip.js';
import { writeArchive } from '../../src/archive/pack.js';
import { fileOfBytes } from '../../src/workspace/staged-file.js';
import { tempFolder, unpack, writeTree } from '../support/files.ts';
import { outcomeOf, testRun } from '../support/in-process.ts';

const BLOCK = 512 * 1024;

test('any input becomes one gzip member that gzip itself accepts', async () => {
  const chunk = fc
    .tuple(
      fc.uint8Array({ minLength: 1, maxLength: 99 }),
      fc.constantFrom(0, 1, BLOCK - 1, BLOCK, 5 * BLOCK + 1),
    )
    .map(([bytes, size]) => Buffer.alloc(size, bytes));
  await fc.assert(
    fc.asyncProperty(fc.array(chunk, { maxLength: 4 }), async (chunks) => {
      const pieces = [];
      for await (const piece of gzipChunks(chunks)) pieces.push(piece);
      const [input, whole] = [Buffer.concat(pieces), Buffer.concat(chunks)];
      expect(execFileSync('gzip', ['-dc'], { input, maxBuffer: 2 ** 26 }).equals(whole)).toBe(true);
      // A raw inflate stops at the end of the first member.
      expect(inflateRawSync(input.subarray(10)).length).toBe(whole.length);
    }),
    { seed: 9, numRuns: 25 },
  );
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

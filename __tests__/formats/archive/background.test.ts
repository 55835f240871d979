import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { MIB } from '../../../src/base/limits.js';
import { packInBackground, writeArchive } from '../../../src/formats/archive/pack.js';
import { fileOfBytes, fileOnDisk } from '../../../src/system/files/staged-file.js';
import { tempFolder } from '../../support/files.ts';
import { outcomeOf, testRun } from '../../support/in-process.ts';

describe.each([
  ['a small package, on this thread', 100],
  ['a large one, in a thread of its own', 5 * MIB],
])('%s', (_title, size) => {
  function entries() {
    const source = join(tempFolder(), 'data.bytes');
    writeFileSync(source, Buffer.alloc(size, 'grüße '));
    return [
      { path: 'package/data.bytes', file: fileOnDisk('data.bytes', source, statSync(source)) },
      { path: 'package/made.txt', file: fileOfBytes('made.txt', 'made.txt', Buffer.from('in memory')) },
      { path: 'package/folder/' },
    ];
  }

  test('gives the same bytes as packing in the foreground', async () => {
    const [run, listed] = [testRun(), entries()];
    const packed = await packInBackground(run, listed, {});
    const expected = await writeArchive(run, join(tempFolder(), 'a.tgz'), listed);
    expect(packed.sha256).toBe(expected.sha256);
    expect(readFileSync(packed.path).equals(readFileSync(expected.path))).toBe(true);
  });

  test.each([
    ['changed', (source) => writeFileSync(source, 'shorter'), 'file-changed'],
    ['been deleted', (source) => rmSync(source), 'file-unreadable'],
  ])('names a file that has %s since it was listed', async (_what, damage, code) => {
    const listed = entries();
    damage(listed[0].file.source);
    const { codes, message } = await outcomeOf(() => packInBackground(testRun(), listed, {}));
    expect(codes).toEqual([code]);
    expect(message).toContain('data.bytes');
  });
});

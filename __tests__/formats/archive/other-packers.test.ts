import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { create } from 'tar';
import { TarReader } from '../../../src/formats/archive/tar-reader.js';
import { tempFolder, under, unityPackage, writeTree } from '../../support/files.ts';
import { BASE_ENV, cli } from '../../support/processes.ts';
import { BSD_TAR, GNU_TAR, testWith } from '../../support/tools.ts';

const command = (program, format) => (cwd) =>
  execFileSync(program, [`--format=${format}`, '-cf', '-', 'package'], {
    cwd,
    env: { ...BASE_ENV, LC_ALL: 'C.UTF-8' },
  });
const PACKERS = [
  [GNU_TAR, 'GNU tar', command(GNU_TAR.program, 'gnu')],
  [GNU_TAR, 'GNU tar as pax', command(GNU_TAR.program, 'pax')],
  [BSD_TAR, 'bsdtar', command(BSD_TAR.program, 'pax')],
  [BSD_TAR, 'bsdtar as GNU', command(BSD_TAR.program, 'gnutar')],
  [undefined, 'tar', (cwd) => create({ cwd, sync: true, maxReadSize: 2 ** 24 }, ['package']).concat()],
];

function filesIn(bytes) {
  const files = {};
  const reader = new TarReader(({ path, type }) => {
    const chunks = [];
    return {
      data: (chunk) => chunks.push(chunk),
      end: () => type === 'File' && (files[path.normalize()] = String(Buffer.concat(chunks))),
    };
  });
  reader.write(bytes);
  reader.end();
  return files;
}

// Every length at which a header's 100 bytes end in or beside the slash, and then lengths at random.
const AROUND_THE_CUT = Array.from({ length: 12 }, (_, index) => [[85 + index, 5], 'a']);
const anyPath = fc.tuple(
  fc.array(fc.integer({ min: 1, max: 110 }), { minLength: 1, maxLength: 3 }),
  fc.constantFrom('a', 'é'),
);

for (const [tool, name, pack] of PACKERS) {
  testWith(tool, `what ${name} packs is read back, whatever the lengths of the names`, async () => {
    const holds = async (paths) => {
      const files = Object.fromEntries(
        paths.map(([lengths, letter], index) => [
          `package/${lengths.map((length) => letter.repeat(length)).join('/')}.${index}`,
          `content ${index}`,
        ]),
      );
      expect(filesIn(await pack(writeTree(tempFolder(), files)))).toEqual(files);
    };
    await fc.assert(fc.asyncProperty(fc.array(anyPath, { minLength: 1, maxLength: 30 }), holds), {
      seed: 91,
      numRuns: 12,
      examples: [[AROUND_THE_CUT]],
    });
  });
}

test('--against says what is wrong with a tarball', async () => {
  const damaged = gzipSync(Buffer.concat([Buffer.alloc(512, 'x'), randomBytes(3e6)]));
  const cwd = writeTree(tempFolder(), { ...under('p', unityPackage()), 'old.tgz': damaged });
  const { json } = await cli(['check', '--against', 'old.tgz', '--json'], { cwd });
  expect(json.errors[0].message).toContain('the header at byte 0 is damaged');
});

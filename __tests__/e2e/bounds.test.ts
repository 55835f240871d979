import { randomBytes } from 'node:crypto';
import { readdirSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import { LIMITS } from '../../src/base/limits.js';
import { samples } from '../support/downloads.js';
import { tempFolder, unityPackage, writeTree } from '../support/files.ts';
import { der } from '../support/pki.ts';
import { BASE_ENV, BUNDLES, cli, PEAK_MEMORY, peakMemoryIn, start } from '../support/processes.ts';
import { ATTESTATION, partsOf, saved, verifyBytes } from '../support/signed.ts';
import { END, tarEntry } from '../support/tar-bytes.ts';
import { createWorld } from '../support/world.ts';

const onUnix = process.platform === 'win32' ? test.skip : test;
const { first, tar, rest } = partsOf(samples.onnx);
const repeated = (bytes, times) => Array(times).fill(gzipSync(bytes));
const zeros = (gibibytes) => repeated(Buffer.alloc(2 ** 24), 64 * gibibytes);

describe('under a memory cap, verify refuses', () => {
  test.each([
    [
      'a 10 GiB file in a gzip bomb',
      /unpacked size/,
      () => [gzipSync(tarEntry('package/bomb', '', { size: 10 * 2 ** 30 })), ...zeros(10)],
      first,
    ],
    ['10 GiB of zeros after the end', /padding/, () => zeros(10), tar],
    [
      'a million entries',
      /number of entries/,
      () =>
        repeated(Buffer.concat(Array(10_000).fill(tarEntry('package/a/', '', { type: 'Directory' }))), 100),
      first,
    ],
    [
      'more files than the limit, each with its own name',
      /number of entries/,
      () => [
        gzipSync(
          Buffer.concat(Array.from({ length: LIMITS.entries }, (_, index) => tarEntry(`package/${index}`))),
          { level: 1 },
        ),
      ],
      first,
    ],
  ])('%s', async (_case, limit, members, head) => {
    const file = saved(Buffer.concat([gzipSync(head), ...members()]));
    const { json, stderr } = await cli(['verify', file, '--json'], {
      nodeArgs: ['--max-old-space-size=96', ...PEAK_MEMORY],
    });
    expect(json.errors).toEqual([{ code: 'limit-exceeded', message: expect.stringMatching(limit) }]);
    expect(peakMemoryIn(stderr)).toBeLessThan(250);
  });
});

test.each([
  [
    'a huge attestation',
    'limit-exceeded',
    /256 KiB/,
    () => [tarEntry(ATTESTATION, Buffer.alloc(LIMITS.attestationBytes + 1)), rest],
  ],
  [
    'a huge manifest',
    'limit-exceeded',
    /1 MiB/,
    () => [first, tarEntry('package/package.json', Buffer.alloc(LIMITS.manifestBytes + 1)), END],
  ],
  [
    'deeply nested ASN.1',
    'attestation-malformed',
    /depth/i,
    () => [
      tarEntry(
        ATTESTATION,
        Array(5000)
          .fill()
          .reduce((inner) => der(0x30, inner), der(0x05)),
      ),
      rest,
    ],
  ],
])('a tarball with %s is refused', async (_case, code, cause, parts) => {
  expect(await verifyBytes(gzipSync(Buffer.concat(parts())))).toMatchObject({
    codes: [code],
    message: expect.stringMatching(cause),
  });
});

test.each([
  ['package.json', LIMITS.manifestBytes, { package: '.' }],
  ['package.json', LIMITS.manifestBytes, {}],
  ['Runtime.meta', LIMITS.metaBytes, {}],
  ['Runtime/Tool.asmdef', LIMITS.asmdefBytes, {}],
  ['CHANGELOG.md', LIMITS.changelogBytes, {}],
  ['.gitignore', LIMITS.ignoreFileBytes, {}],
  ['.big', LIMITS.assetBytes, { assets: '.big' }],
  ['.big', LIMITS.assetBytes, { tarball: '.big' }],
  ['Runtime/Tool.cs', LIMITS.unpackedBytes, {}],
])('%s over %i bytes is refused before signing (%j)', async (path, limit, inputs) => {
  const { workspace, run, unity } = await createWorld({
    files: unityPackage({}, { 'CHANGELOG.md': '', '.gitignore': '.big', '.big': '' }),
  });
  truncateSync(join(workspace, path), limit + 1);
  expect([(await run(inputs)).codes, unity.calls()]).toEqual([['limit-exceeded'], []]);
});

test('JSON nested too deeply is a finding', async () => {
  const cwd = writeTree(
    tempFolder(),
    unityPackage(
      {},
      { 'Runtime/Tool.asmdef': `{"name":"A","a":${'['.repeat(50_000)}${']'.repeat(50_000)}}` },
    ),
  );
  expect((await cli(['check', '--json'], { cwd })).json.findings).toMatchObject([
    { rule: 'asmdef-syntax', message: expect.stringContaining('deeper than 64') },
  ]);
});

describe.each([
  ['export', '.', '--out', 'OUT/a.unitypackage'],
  ['release', '--dry-run', '--out', 'OUT'],
])('%s', (...args) => {
  const argsFor = (out) => [...args.map((arg) => arg.replace('OUT', out)), '--json'];
  const files = unityPackage({}, { 'Big.bin': randomBytes(3_000_000) });

  onUnix('with no room to write fails clearly and leaves nothing', async () => {
    const [cwd, out] = [writeTree(tempFolder(), files), tempFolder()];
    const { stdout } = await start(
      'sh',
      ['-c', 'ulimit -f 500 && exec "$@"', 'sh', process.execPath, BUNDLES.cli, ...argsFor(out)],
      { cwd, env: BASE_ENV },
    );
    expect([JSON.parse(stdout).errors, readdirSync(out)]).toMatchObject([[{ code: 'disk-full' }], []]);
  });

  test('into a folder that cannot be made fails clearly', async () => {
    const cwd = writeTree(tempFolder(), files);
    expect((await cli(argsFor(join(cwd, 'Big.bin')), { cwd })).codes).toEqual(['folder-unwritable']);
  });
});

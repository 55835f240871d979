import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { MIB } from '../../src/base/limits.js';
import {
  digestsOf,
  readTree,
  sha256,
  tempFolder,
  unityPackage,
  unpack,
  writeTree,
} from '../support/files.ts';
import { BASE_ENV, BUNDLES, cli, start } from '../support/processes.ts';

// From a certain size, a dry run packs in a second thread.
const large = () => unityPackage({}, { 'Big.bytes': Buffer.alloc(33 * MIB, 'grüße '), 'ü/a.txt': 'a' });

async function dryRun(files) {
  const [out, temp] = [tempFolder(), tempFolder()];
  const env = { TMPDIR: temp, TEMP: temp, TMP: temp };
  const { json } = await cli(['release', '--dry-run', '--openupm', 'off', '--out', out, '--json'], {
    cwd: writeTree(tempFolder(), files),
    env,
  });
  return { json, written: readdirSync(out), leftOver: readdirSync(temp) };
}

test('its tarball has every file, and the digest that is reported', async () => {
  const files = readTree(writeTree(tempFolder(), large()));
  const { json, leftOver } = await dryRun(files);
  const tarball = readFileSync(json.tarball);
  const { 'package.json': manifest, ...rest } = unpack(tarball);
  delete files['package.json'];
  expect(digestsOf(rest)).toEqual(digestsOf(files));
  expect([json.sha256, JSON.parse(manifest).private, leftOver]).toEqual([sha256(tarball), true, []]);
});

test('when the checks fail, nothing of it is left', async () => {
  const { json, written, leftOver } = await dryRun({ ...large(), 'Big.bytes.meta': undefined });
  expect([json.errors.map(({ code }) => code), written, leftOver]).toEqual([['checks-failed'], [], []]);
});

if (process.platform === 'linux') {
  test('under a limit on addresses, it packs without the thread that would abort it', async () => {
    const limited = ['-c', 'ulimit -v 1500000 && exec "$@"', 'sh', process.execPath, BUNDLES.cli];
    const files = Object.fromEntries(
      Array.from({ length: 400 }, (_, index) => [`Data/${index}.txt`, 'text']),
    );
    const { status, stdout } = await start(
      'sh',
      [...limited, 'release', '--dry-run', '--out', tempFolder()],
      {
        cwd: writeTree(tempFolder(), unityPackage({}, files)),
        env: BASE_ENV,
      },
    );
    expect([status, stdout]).toEqual([0, expect.stringContaining('Dry run of com.acme.tool')]);
  });
}

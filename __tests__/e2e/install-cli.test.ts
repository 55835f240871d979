import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { readTree } from '../support/files.ts';
import { inject } from '../support/invariants.ts';
import { FAST_CLOCK, until } from '../support/processes.ts';
import { createWorld } from '../support/world.ts';

const UNPINNED = { publish: false, 'upm-sha256': '', 'upm-version': 'latest' };
const onLinux = process.platform === 'linux' ? test : test.skip;

test('the zip is cached, and checked again on every use', async () => {
  const world = await createWorld();
  await world.action({ publish: false });
  expect((await world.action({ publish: false })).log).toMatch(
    /from the cache\): its SHA-256 matches upm-sha256/,
  );
  expect(world.unity.downloads).toHaveLength(1);

  const tools = join(world.home, 'tools');
  writeFileSync(
    join(
      tools,
      Object.keys(readTree(tools)).find((path) => path.endsWith('.zip')),
    ),
    'poisoned',
  );
  expect((await world.action({ publish: false })).status).toBe(0);
  expect(world.unity.downloads).toHaveLength(2);
});

test('without a known digest the published one is used, and the log says so', async () => {
  const world = await createWorld();
  world.unity.outages.push(504);
  const { status, log } = await world.action(UNPINNED, { nodeArgs: FAST_CLOCK });
  expect(status).toBe(0);
  expect(log).toMatch(
    new RegExp(`v9.34.0.*only with the published .sha256.*set upm-sha256 to ${world.unity.zipSha256}`),
  );
});

test.each([
  ['upm-checksum', 'a wrong upm-sha256', { 'upm-sha256': 'a'.repeat(64) }],
  ['upm-checksum', 'a wrong published digest', UNPINNED],
  ['upm-download', 'an unknown version', { 'upm-version': '1.0.0' }],
])('%s: %s runs nothing', async (code, _case, inputs) => {
  const world = await createWorld();
  world.unity.publishedSha256 = 'b'.repeat(64);
  expect((await world.action(inputs)).codes).toEqual([code]);
  expect([world.unity.calls(), world.github.writes, world.leftovers()]).toEqual([[], [], []]);
});

onLinux('a mirror cannot replace the recorded digest with its own', async () => {
  const world = await createWorld();
  expect((await world.action({ 'upm-sha256': '' })).codes).toEqual(['upm-checksum']);
});

test('the download is under way before signing begins, and a repeat makes none', async () => {
  const world = await createWorld();
  // The listing is read before signing, so this would wait in vain for a download that started only then.
  inject(world.github, /openupm/, () => until(() => world.unity.downloads.length > 0));
  expect((await world.action()).outputs['openupm-state']).toBe('not-listed');
  expect((await world.action({}, { env: { RUNNER_TOOL_CACHE: join(world.home, 'empty') } })).status).toBe(0);
  expect(world.unity.downloads).toHaveLength(1);
});

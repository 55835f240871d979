import { randomBytes } from 'node:crypto';
import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { onCleanUp, tempFolder, under, unityPackage, writeTree } from '../support/files.ts';
import { TOKENS } from '../support/github.ts';
import { expectConverged, inject, REQUESTS } from '../support/invariants.ts';
import { FAST_CLOCK, isRunning, until } from '../support/processes.ts';
import { serve } from '../support/server.ts';
import { createWorld, NO_UNITY_SECRETS, succeeded } from '../support/world.ts';

const onUnix = process.platform === 'win32' ? test.skip : test;

test('two jobs: one has the secrets and no write token, the other the token and no secret or checkout', async () => {
  const world = await createWorld({ immutable: true });
  const { github } = world;
  const bothJobs = async () => {
    const before = github.requests.length;
    const signed = succeeded(await world.action({ publish: false, token: TOKENS.read })).outputs;
    expect(signed).toMatchObject({ signed: 'true', 'release-id': '' });
    expect(github.requests.slice(before).filter(({ method }) => method !== 'GET')).toEqual([]);
    const empty = tempFolder();
    cpSync(signed.tarball, join(empty, 'signed/package.tgz'));
    return succeeded(
      await world.action(
        { ...NO_UNITY_SECRETS, tarball: 'signed/*.tgz' },
        { env: { GITHUB_WORKSPACE: empty } },
      ),
    ).outputs;
  };
  expectConverged(github, await bothJobs());
  // Running both again signs new bytes, and still ends with the first asset.
  expectConverged(github, await bothJobs());
});

test('Enterprise Server behind a proxy', async () => {
  // Unlike 127.0.0.1 this name is not exempt from proxies, and it can only ever mean loopback.
  const world = await createWorld({ enterprise: true, hostName: 'ghe.localhost' });
  const { github } = world;
  const tunnelled = new Set();
  const proxy = await serve(() => undefined);
  onCleanUp(proxy.close);
  proxy.server.on('connect', ({ url }, client) => {
    tunnelled.add(url);
    const target = connect(Number(url.split(':')[1]), '127.0.0.1', () =>
      client.write('HTTP/1.1 200 OK\r\n\r\n'),
    );
    for (const [from, to] of [
      [client, target],
      [target, client],
    ]) {
      from.on('error', () => to.destroy()).pipe(to);
    }
  });
  const options = { env: { http_proxy: proxy.url, GITHUB_SERVER_URL: 'http://ghe.localhost' } };
  succeeded(await world.action({}, options));
  expectConverged(github, succeeded(await world.action({}, options)).outputs);
  expect([...tunnelled].sort()).toEqual(
    Object.values(github.hosts)
      .map(({ port }) => `ghe.localhost:${port}`)
      .sort(),
  );
});

test('a stalled upload is given up and repeated', async () => {
  const world = await createWorld();
  inject(world.github, REQUESTS.upload, 'stall');
  const { log, outputs } = succeeded(await world.action({ openupm: 'off' }, { nodeArgs: FAST_CLOCK }));
  expect(log).toContain('nothing moved for 60 s');
  expectConverged(world.github, outputs);
});

test('an upload is streamed in pieces, with progress', async () => {
  const { run, github } = await createWorld();
  const bytes = randomBytes(3_000_000);
  const { said } = await run({ assets: join(writeTree(tempFolder(), { 'big.bin': bytes }), 'big.bin') });
  const progress = said.progress.filter(([label]) => label === 'Uploading big.bin');
  expect(progress.length).toBeGreaterThan(10);
  expect(progress.at(-1)).toEqual(['Uploading big.bin', bytes.length, bytes.length]);
  expect(github.assetBytes(github.releases[0], 'big.bin').equals(bytes)).toBe(true);
});

onUnix.each(['SIGINT', 'SIGTERM'])('%s kills the signer and leaves no temporary file', async (signal) => {
  const world = await createWorld();
  world.unity.configure({ behaviours: { '*': ['hang'] } });
  const running = world.action();
  await until(() => world.unity.calls().length > 0);
  expect([world.leftovers().length > 0, isRunning(world.unity.calls()[0].pid)]).toEqual([true, true]);
  running.child.kill(signal);
  expect(await running).toMatchObject({ status: signal === 'SIGINT' ? 130 : 143, codes: ['cancelled'] });
  expect([readdirSync(world.temp), world.github.writes]).toEqual([[], []]);
  await until(() => !isRunning(world.unity.calls()[0].pid));
});

onUnix('a cancelled run kills the signer behind a wrapper script too', async () => {
  const world = await createWorld();
  world.unity.configure({ behaviours: { '*': ['hang'] } });
  const wrapper = join(tempFolder(), 'upm');
  writeFileSync(wrapper, `#!/bin/sh\n"${world.unity.program}" "$@"\nexit $?\n`, { mode: 0o755 });
  const running = world.action({ 'upm-path': wrapper });
  await until(() => world.unity.calls().length > 0);
  running.child.kill('SIGTERM');
  expect((await running).codes).toEqual(['cancelled']);
  await until(() => !isRunning(world.unity.calls()[0].pid));
});

onUnix('a cancelled command still answers in JSON', async () => {
  const world = await createWorld();
  world.unity.configure({ behaviours: { '*': ['hang'] } });
  const running = world.command(['release', '--json', '--upm-path', world.unity.program]);
  await until(() => world.unity.calls().length > 0);
  running.child.kill('SIGINT');
  expect(await running).toMatchObject({ status: 130, json: { ok: false }, codes: ['cancelled'] });
});

onUnix('a program named git in the checkout is never run', async () => {
  const { workspace, action } = await createWorld({ files: under('pkg', unityPackage()) });
  writeFileSync(join(workspace, 'git'), `#!/bin/sh\n: > "${workspace}/ran"\n`, { mode: 0o755 });
  // This PATH searches as Windows always does.
  succeeded(await action({ 'dry-run': true }, { env: { PATH: `.:${process.env.PATH}` } }));
  expect(readdirSync(workspace)).not.toContain('ran');
});

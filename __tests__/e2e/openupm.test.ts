import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { readProjectFile } from '../support/docs.ts';
import { samples } from '../support/downloads.js';
import { sha256 } from '../support/files.ts';
import { TOKENS } from '../support/github.ts';
import { build, listPackage, OIDC_REQUEST_TOKEN, startOpenUpm } from '../support/openupm.ts';
import { cli } from '../support/processes.ts';
import { saved } from '../support/signed.ts';
import { startVerdaccio } from '../support/verdaccio.ts';
import { createWorld, NO_UNITY_SECRETS, succeeded } from '../support/world.ts';

const DOCUMENTED = /run: npm (publish .*)/.exec(readProjectFile('docs/openupm.md'))[1].split(' ');

test.each([
  ['the stand-in CLI', 'com.acme.tool', '1.2.3', undefined],
  ['Unity itself', samples.onnx.name, samples.onnx.version, samples.onnx.path],
])(
  'a package signed by %s goes through GitHub and OpenUPM to a registry, and still verifies',
  async (_signer, name, version, tarball) => {
    const world = await createWorld({ tag: `v${version}`, ...(tarball && { files: {} }) });
    const registry = await startVerdaccio();
    const openupm = await startOpenUpm({ packages: [name], claims: { ref: `refs/tags/${world.tag}` } });
    listPackage(world.github, name, { githubReleaseAssetName: `${name}-` });
    const publish = (bytes) =>
      registry.npm(
        DOCUMENTED.map((word) => ({ '"$TARBALL"': saved(bytes), '"$REGISTRY"': registry.url })[word] ?? word),
      );
    let building;
    openupm.onRefresh = (request) => {
      const set = (record) => openupm.records.set(`${name}@${version}`, record);
      set({ state: 'building', reason: 'none' });
      building = build(request, world.github, `${name}-`, publish).then(
        set,
        (error) => (set({ state: 'failed', reason: 'Private' }), error),
      );
    };

    const inputs = { openupm: 'wait', ...(tarball && { ...NO_UNITY_SECRETS, tarball, 'trusted-roots': '' }) };
    const result = await world.action(inputs, { env: openupm.env });
    expect(await building).not.toBeInstanceOf(Error);
    const { outputs, log } = succeeded(result);

    expect([outputs['openupm-state'], log]).toEqual([
      'succeeded',
      expect.stringContaining('the state is "building"'),
    ]);
    const fetched = await registry.download(`${name}@${version}`);
    expect(sha256(readFileSync(fetched))).toBe(outputs.sha256);
    expect(
      (await cli(['verify', fetched, '--json', ...(tarball ? [] : ['--trusted-roots', world.unity.roots])]))
        .json,
    ).toMatchObject({ ok: true, name, version });
    expect(world.github.releases[0].body).toContain(`openupm add ${name}@${version}`);
    expect(JSON.stringify(openupm.requests)).not.toContain(TOKENS.write);
    expect(log + JSON.stringify(world.github.requests.map(({ headers }) => headers))).not.toMatch(
      new RegExp(`${OIDC_REQUEST_TOKEN}|e30\\.`),
    );
  },
);

test('a failure at OpenUPM fails the step, keeps the release, and still sets the outputs', async () => {
  const world = await createWorld();
  const openupm = await startOpenUpm();
  openupm.script = [{ state: 'succeeded', signed: false }];
  listPackage(world.github, 'com.acme.tool', { trackingMode: 'git' });
  const { summary, ...result } = await world.action({ openupm: 'wait' }, { env: openupm.env });
  expect(result).toMatchObject({
    status: 1,
    codes: ['openupm-unsigned'],
    outputs: {
      'openupm-state': 'unsigned',
      signed: 'true',
      'release-id': String(world.github.releases[0].id),
    },
  });
  expect(summary).toMatch(
    /stays in place[^]*\[!WARNING\]\n> OpenUPM will publish this version of com.acme.tool UNSIGNED/,
  );
});

test('the summary of an unlisted package has its listing', async () => {
  const { summary, outputs } = succeeded(await (await createWorld()).action({ 'dry-run': true }));
  expect([outputs['openupm-state'], summary]).toEqual([
    'not-listed',
    expect.stringContaining('trackingMode: githubRelease\ngithubReleaseAssetName: com.acme.tool-\n'),
  ]);
});

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import { nodeOf, samples } from '../support/downloads.js';
import { digestsOf, readTree, sampleFiles, sha256, under, unityPackage, unpack } from '../support/files.ts';
import { TOKENS } from '../support/github.ts';
import { partsOf, saved } from '../support/signed.ts';
import { ACCOUNT } from '../support/unity.ts';
import { ASSET, createWorld, NO_UNITY_SECRETS, succeeded } from '../support/world.ts';

describe.each([20, 24])('on Node %i', (major) => {
  const node = nodeOf(major);

  test('that is the Node in use', () => {
    expect(execFileSync(node, ['--version'], { encoding: 'utf8' })).toMatch(new RegExp(`^v${major}\\.`));
  });

  test('UniTask goes from a tag to a published release', async () => {
    const source = sampleFiles(samples.uniTask);
    const world = await createWorld({
      files: under('src/UniTask/Assets/Plugins/UniTask', source),
      tag: '2.2.5',
      immutable: true,
    });
    const { github, unity } = world;
    const basic = Buffer.from(`${ACCOUNT.keyId}:${ACCOUNT.keySecret}`).toString('base64');
    unity.configure({ chatter: ` as ${ACCOUNT.keyId} with ${ACCOUNT.keySecret}, Basic ${basic}` });
    const before = digestsOf(readTree(world.workspace));
    const env = {
      GITHUB_TOKEN: TOKENS.write,
      NPM_TOKEN: 'npm-secret',
      ACTIONS_ID_TOKEN_REQUEST_TOKEN: 'oidc-secret',
      ACTIONS_RUNTIME_TOKEN: 'runtime-secret',
    };

    const { log, outputs, summary } = succeeded(await world.action({}, { node, env }));

    const name = 'com.cysharp.unitask-2.2.5.tgz';
    expect(github.releases).toMatchObject([
      { tag_name: '2.2.5', name: '2.2.5', draft: false, prerelease: false, assets: [{ name }] },
    ]);
    const asset = github.assetBytes(github.releases[0], name);
    expect(outputs).toMatchObject({
      name: 'com.cysharp.unitask',
      version: '2.2.5',
      tag: '2.2.5',
      sha256: sha256(asset),
      signed: 'true',
      'organization-name': 'Acme Games',
      'release-id': String(github.releases[0].id),
      'release-url': 'https://github.com/acme/tool/releases/tag/2.2.5',
      'asset-url': `https://github.com/acme/tool/releases/download/2.2.5/${name}`,
    });
    expect(JSON.parse(outputs.packages)).toMatchObject([
      { name: outputs.name, tarball: outputs.tarball, signed: true },
    ]);
    expect([isAbsolute(outputs.tarball), sha256(readFileSync(outputs.tarball))]).toEqual([
      true,
      outputs.sha256,
    ]);
    for (const part of [
      'com.cysharp.unitask',
      '2.2.5',
      'Acme Games',
      'KiB',
      outputs.sha256,
      outputs['release-url'],
      outputs['asset-url'],
    ]) {
      expect(summary).toContain(part);
    }

    const { '.attestation.p7m': attestation, 'package.json': manifest, ...shipped } = unpack(asset);
    expect(digestsOf({ ...shipped, 'package.json': source['package.json'] })).toEqual(digestsOf(source));
    expect(JSON.parse(manifest).repository).toEqual({
      url: 'https://github.com/acme/tool.git',
      type: 'git',
      revision: world.commit,
    });
    const attested = execFileSync(
      'openssl',
      ['cms', '-verify', '-inform', 'DER', '-purpose', 'any'].concat('-CAfile', unity.roots),
      { input: attestation, stdio: 'pipe' },
    );
    expect(JSON.parse(attested)).toMatchObject({
      packageName: 'com.cysharp.unitask',
      ownerOrgId: ACCOUNT.organizationId,
    });

    expect([digestsOf(readTree(world.workspace)), world.leftovers(), github.createdTags]).toEqual([
      before,
      [],
      [],
    ]);
    const [call] = unity.calls();
    const shown = [
      log,
      summary,
      JSON.stringify(outputs),
      manifest,
      ...github.requests.map(({ path, query, body }) => path + query + body),
    ].join('\n');
    const headers = JSON.stringify(github.requests.map((request) => request.headers));
    for (const secret of [ACCOUNT.keyId, ACCOUNT.keySecret, basic]) {
      expect(shown + headers + call.args).not.toContain(secret);
    }
    for (const secret of [ACCOUNT.organizationId, TOKENS.write]) expect(shown).not.toContain(secret);
    expect(log).toContain('as *** with ***, Basic ***');
    expect(
      Object.keys(call.env)
        .filter((key) => /^(INPUT|GITHUB|ACTIONS|NPM|UPM|RUNNER)_/i.test(key))
        .sort(),
    ).toEqual(['UPM_SERVICE_ACCOUNT_KEY_ID', 'UPM_SERVICE_ACCOUNT_KEY_SECRET']);
  });

  test('a tarball that Unity signed is published byte for byte, and a tampered one not at all', async () => {
    const { github, action } = await createWorld({ files: {}, tag: 'v0.4.9' });
    const inputs = { ...NO_UNITY_SECRETS, 'trusted-roots': '' };
    const { first, rest } = partsOf(samples.onnx);
    const tampered = saved(gzipSync(Buffer.concat([first, Buffer.from(rest).fill('#', 520, 521)])));

    expect(await action({ ...inputs, tarball: tampered }, { node })).toMatchObject({
      status: 1,
      codes: ['digest-mismatch'],
      outputs: {},
    });
    expect(github.requests).toEqual([]);

    expect(await action({ ...inputs, tarball: samples.onnx.path }, { node })).toMatchObject({
      status: 0,
      outputs: { 'organization-name': 'asus4' },
    });
    expect(sha256(github.assetBytes(github.releases[0], `${samples.onnx.name}-0.4.9.tgz`))).toBe(
      samples.onnx.sha256,
    );
  });

  test('the command line releases too, with JSON alone on standard output', async () => {
    const world = await createWorld({
      files: unityPackage({ version: '1.2.3-rc.1' }),
      tag: 'upm/1.2.3-rc.1',
    });
    const flags = [
      '--tag',
      world.tag,
      '--upm-sha256',
      world.unity.zipSha256,
      '--trusted-roots',
      world.unity.roots,
      '--out',
      join(world.home, 'out'),
    ];
    const { status, json } = await world.command(['release', ...flags, '--json'], {
      node,
      env: { GITHUB_REF: '', GITHUB_REPOSITORY: '', GITHUB_SHA: '' },
    });
    expect({ status, json }).toMatchObject({
      status: 0,
      json: { ok: true, signed: true, tarball: join(world.home, 'out/com.acme.tool-1.2.3-rc.1.tgz') },
    });
    expect(world.github.releases).toMatchObject([
      { tag_name: 'upm/1.2.3-rc.1', prerelease: true, draft: false },
    ]);
  });
});

test("a dry run needs no secret or tag, runs no script, and its tarball can't be published", async () => {
  const world = await createWorld({ files: unityPackage({ scripts: { prepack: 'exit 1' } }) });
  const { status, outputs, summary } = await world.action(
    { ...NO_UNITY_SECRETS, token: '', 'dry-run': true },
    { env: { GITHUB_REF: 'refs/pull/1/merge' } },
  );
  expect({ status, outputs }).toMatchObject({
    status: 0,
    outputs: { signed: 'false', version: '1.2.3', tag: '', 'release-url': '' },
  });
  expect(summary).toMatch(new RegExp(`not signed[^]*would publish the release "v1.2.3" with: ${ASSET}`));
  const files = unpack(readFileSync(outputs.tarball));
  expect(Object.keys(files).sort()).toEqual(Object.keys(unityPackage()).sort());
  expect(JSON.parse(files['package.json']).private).toBe(true);

  expect((await world.action({ tarball: outputs.tarball })).codes).toEqual(['unsigned']);
  expect((await world.action({ assets: outputs.tarball })).codes).toEqual(['asset-invalid']);
  expect([world.github.writes, world.unity.calls(), world.unity.downloads]).toEqual([[], [], []]);
});

test('a given tarball has to match the tag and the organization', async () => {
  const world = await createWorld({ files: {} });
  const inputs = { tarball: samples.onnx.path, 'trusted-roots': '' };
  expect((await world.action(inputs)).codes).toEqual(['organization-mismatch']);
  expect((await world.action({ ...inputs, 'organization-id': '120477' })).codes).toEqual([
    'version-mismatch',
  ]);
  expect(world.github.requests).toEqual([]);
});

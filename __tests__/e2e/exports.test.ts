import { readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import { digestsOf, readTree, under, unityPackage, unpack } from '../support/files.ts';
import { CHAIN, unityProject } from '../support/project.ts';
import { ACCOUNT } from '../support/unity.ts';
import { importUnityPackage } from '../support/unitypackage.ts';
import { ASSET, createWorld, succeeded } from '../support/world.ts';

const EXPORT = 'com.acme.tool-1.2.3.unitypackage';
const files = { ...under('pkg', unityPackage()), ...under('Game', CHAIN) };

test('unitypackage: true attaches the files of the tarball, and a re-run recognises it', async () => {
  const world = await createWorld({ immutable: true });
  const { github } = world;
  const { outputs } = succeeded(await world.action({ unitypackage: true }));
  const [release] = github.releases;
  const bytes = github.assetBytes(release, EXPORT);
  expect(bytes.equals(readFileSync(outputs.unitypackage))).toBe(true);
  const packed = Object.entries(unpack(github.assetBytes(release, ASSET))).filter(
    ([path]) => path !== '.attestation.p7m',
  );
  expect(digestsOf(importUnityPackage(bytes).files)).toEqual(
    digestsOf(under('Packages/com.acme.tool', Object.fromEntries(packed))),
  );

  github.requests.length = 0;
  succeeded(await world.action({ unitypackage: true }));
  expect(github.writes).toEqual([]);
});

test.each([
  [(tar) => gzipSync(tar, { level: 1 }), []],
  [(tar) => gzipSync(Buffer.concat([tar, tar])), ['asset-differs']],
  [() => 'junk', ['asset-differs']],
])('an export on the release is compared by content (%#)', async (rewrite, codes) => {
  const { github, run } = await createWorld();
  const { unitypackage } = (await run({ unitypackage: true, 'dry-run': true })).value.packages[0];
  github.seed({ tag_name: 'v1.2.3', assets: { [EXPORT]: rewrite(gunzipSync(readFileSync(unitypackage))) } });
  expect((await run({ unitypackage: true })).codes).toEqual(codes);
});

test('one run makes several editions, and leaves the project as it was', async () => {
  const world = await createWorld({ files });
  const before = digestsOf(readTree(world.workspace));
  const unitypackage = `
    Pro: { project: Game, assets: [Assets/Scenes, "**/Menu.unity"] }
    Free: { extends: Pro, assets: Assets/Scenes, exclude: Assets/Art }
    Bare: { extends: Free, skip-dependency-check: true }
    Source: { extends: Bare, package: pkg, assets: [], root: Assets/Tool }`.replace(/^ +/gm, '');
  const { outputs, log } = succeeded(await world.action({ unitypackage }));
  const countOf = (edition) => {
    const { files: held } = importUnityPackage(
      world.github.assetBytes(world.github.releases[0], `${edition}-1.2.3.unitypackage`),
    );
    return Object.keys(held).filter((path) => path.startsWith('Assets/') && !path.endsWith('.meta')).length;
  };
  expect(['Pro', 'Free', 'Bare', 'Source'].map(countOf)).toEqual([9, 3, 1, 3]);
  expect(outputs.unitypackage.split('\n')).toHaveLength(4);
  expect(log).toMatch(/::warning::Free-1\.2\.3\.unitypackage: references that exclude has cut/);
  expect(digestsOf(readTree(world.workspace))).toEqual(before);
});

test.each([
  ['ture', 'usage', /not true, false or a map/],
  ['A: [', 'usage', /not valid YAML/],
  ['A:\n  assets: **/*.cs', 'usage', /needs quotes/],
  ['A: { asset: x }', 'usage', /unknown key "asset"/],
  ['A: { extends: B }', 'usage', /not defined/],
  ['A: { extends: B }\nB: { extends: A }', 'usage', /A -> B -> A/],
  ['../A: {}', 'usage', /file name/],
  ['A: { project: Game, package: pkg }', 'usage', /Keep one/],
  ['A: { project: pkg }', 'package-not-found', /no Assets folder/],
  ['A: { project: Game, assets: Assets/key.txt }', 'checks-failed', /1 error/],
])('%j fails as %s before signing', async (unitypackage, code, message) => {
  const { run, unity, github } = await createWorld({
    files: { ...files, ...under('Game', unityProject({ 'Assets/key.txt': ACCOUNT.keySecret })) },
  });
  expect(await run({ unitypackage })).toMatchObject({
    codes: [code],
    message: expect.stringMatching(message),
  });
  expect([unity.calls(), github.writes]).toEqual([[], []]);
});

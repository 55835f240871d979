import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { sha256, tempFolder, unityPackage, writeTree } from '../../support/files.ts';
import { expectConverged, inject, REQUESTS, watchReplacement } from '../../support/invariants.ts';
import { ASSET, createWorld } from '../../support/world.ts';

const THEIRS = { tag_name: 'v1.2.3', name: 'Their title', body: 'Their notes\r\n', prerelease: true };

describe.each([{ immutable: false }, { immutable: true }, { digests: false }])(
  'on a server with %j',
  (options) => {
    test('a repeat gives the same outputs without signing or writing', async () => {
      const world = await createWorld(options);
      const first = await world.run();
      world.github.requests.length = 0;
      const second = await world.run();
      expect(second.value.packages).toEqual([{ ...first.value.packages[0], tarball: expect.any(String) }]);
      expect(sha256(readFileSync(second.value.packages[0].tarball))).toBe(first.value.packages[0].sha256);
      expect(second.value.release.html_url).toBe(first.value.release.html_url);
      expect(world.github.requests.filter(({ method }) => method !== 'GET')).toEqual([]);
      expect(world.unity.calls()).toHaveLength(1);
    });
  },
);

test('a fresh release takes ten requests, with an annotated tag', async () => {
  const world = await createWorld();
  expect((await world.run({ openupm: 'off' })).codes).toEqual([]);
  expect(world.github.requests).toHaveLength(10);
  expect(world.github.writes.map(({ method, host }) => `${method} ${host}`)).toEqual([
    'POST api',
    'POST uploads',
    'PATCH api',
  ]);
});

test('a published asset with other files stays, and they are named; overwrite replaces it safely', async () => {
  const world = await createWorld();
  const { github } = world;
  await world.run();
  world.push({ 'Runtime/Tool.cs': 'class Changed {}' });
  github.requests.length = 0;
  expect(await world.run()).toMatchObject({
    codes: ['asset-differs'],
    message: expect.stringMatching(/overwrite[^]*"Runtime\/Tool\.cs"/),
  });
  expect([github.writes, world.unity.calls().length]).toEqual([[], 1]);

  watchReplacement(github, github.releases[0]);
  expectConverged(github, (await world.run({ overwrite: true })).value.packages[0]);
});

test.each([[[]], [['--overwrite']]])(
  'a fault of this machine is not taken for a difference in the asset (%j)',
  async (flags) => {
    const { run, command, github, unity } = await createWorld();
    await run();
    github.requests.length = 0;
    const out = tempFolder();
    mkdirSync(join(out, ASSET));
    const trust = ['--trusted-roots', unity.roots, '--upm-path', unity.program];
    const { codes } = await command(['release', '--json', '--out', out, ...trust, ...flags]);
    expect([codes, github.writes, unity.calls().length]).toEqual([['folder-unwritable'], [], 1]);
  },
);

test.each([
  ['502-before', 'network'],
  ['damage', 'upload-damaged'],
])('an overwrite whose upload always meets %s keeps the old asset', async (fault, code) => {
  const { github, run } = await createWorld();
  const release = github.seed({ ...THEIRS, assets: { [ASSET]: 'old' } });
  watchReplacement(github, release);
  inject(github, REQUESTS.upload, fault, Infinity);
  expect((await run({ overwrite: true })).codes).toEqual([code]);
  expect([String(github.assetBytes(release, ASSET)), github.violations]).toEqual(['old', []]);

  github.intercept = () => undefined;
  expectConverged(github, (await run({ overwrite: true })).value.packages[0]);
});

test.each([
  ['an invalid asset', 'asset-differs', /not a complete gzip/, false, { [ASSET]: 'junk' }, {}],
  [
    'an invalid asset on an immutable release, despite overwrite',
    'asset-differs',
    /immutable/,
    true,
    { [ASSET]: 'junk' },
    { overwrite: true },
  ],
  ['an immutable release without the asset', 'release-immutable', /draft, upload, publish/, true, {}, {}],
])('%s stops the run before signing', async (_case, code, advice, immutable, assets, inputs) => {
  const { github, unity, run } = await createWorld({ immutable });
  github.seed({ ...THEIRS, assets });
  expect(await run(inputs)).toMatchObject({ codes: [code], message: expect.stringMatching(advice) });
  expect([unity.calls(), github.writes]).toEqual([[], []]);
});

describe.each([true, false])("somebody else's release (draft: %s)", (draft) => {
  test('keeps its title, notes, flags and assets', async () => {
    const { github, run } = await createWorld();
    github.seed({ ...THEIRS, draft, assets: { 'manual.pdf': 'pdf' } });
    expect((await run({}, { GITHUB_EVENT_NAME: 'release' })).codes).toEqual([]);
    expect(github.releases).toMatchObject([
      { ...THEIRS, draft: false, assets: [{ name: 'manual.pdf' }, { name: ASSET }] },
    ]);
  });

  test('takes what the inputs say, once', async () => {
    const { github, run } = await createWorld();
    github.seed({ ...THEIRS, draft });
    const inputs = { title: 'Ours', notes: 'Our notes', prerelease: false, latest: true };
    await run(inputs);
    expect(github.releases).toMatchObject([
      { id: github.latestId, name: 'Ours', body: expect.stringMatching(/^Our notes/), prerelease: false },
    ]);
    github.requests.length = 0;
    expect([(await run(inputs)).codes, github.writes]).toEqual([[], []]);
  });
});

test('a new title does not make an old release the latest', async () => {
  const { github, run } = await createWorld();
  github.seed({ tag_name: 'v1.2.3' });
  const { id } = github.seed({ tag_name: 'v1.0.0' });
  await run({ title: 'Ours' });
  expect([github.releases[0].name, github.latestId]).toEqual(['Ours', id]);
});

test.each([
  ['the newest version', true, 'v1.2.2', {}],
  ['a backport', false, 'v2.0.0', {}],
  ['a backport that asks for it', true, 'v2.0.0', { latest: true }],
  ['the newest version that declines', false, 'v1.2.2', { latest: false }],
])('%s is the latest: %s', async (_case, isLatest, earlier, inputs) => {
  const { github, run } = await createWorld();
  github.seed({ tag_name: earlier });
  github.seed({ tag_name: 'v3.0.0-rc.1', prerelease: true });
  const { value } = await run(inputs);
  expect(github.latestId === value.release.id).toBe(isLatest);
});

test('draft leaves a draft, which a repeat leaves alone and a later run publishes', async () => {
  const { github, unity, run } = await createWorld();
  await run({ draft: true });
  expect(github.releases).toMatchObject([{ draft: true, tag_name: 'v1.2.3', assets: [{ name: ASSET }] }]);
  github.requests.length = 0;
  expect([(await run({ draft: true })).codes, github.writes]).toEqual([[], []]);
  expectConverged(github, (await run()).value.packages[0]);
  expect(github.releases[0].body).not.toContain('signed-upm draft');
  expect(unity.calls()).toHaveLength(1);
});

test('edits to our draft are kept', async () => {
  const { github, run } = await createWorld();
  await run({ draft: true });
  github.releases[0].body = `Edited by hand\n${github.releases[0].body}`;
  await run();
  expect(github.releases).toMatchObject([{ draft: false, body: expect.stringMatching(/^Edited by hand/) }]);
});

test("of several drafts somebody's own is published, ours is deleted, and no other is touched", async () => {
  const { github, run } = await createWorld();
  await run({ draft: true });
  const added = github.seed({ ...github.releases[0], id: 1, assets: { 'by-hand.pdf': 'pdf' } });
  const [first, second] = [1, 2].map(() => github.seed({ ...THEIRS, draft: true }));
  expect((await run()).codes).toEqual([]);
  expect(github.releases.map(({ id, draft }) => [id, draft])).toEqual([
    [added.id, true],
    [first.id, false],
    [second.id, true],
  ]);
});

test('a draft and an asset are found beyond the first page', async () => {
  const { github, run } = await createWorld();
  const assets = Object.fromEntries(Array.from({ length: 120 }, (_, index) => [`f${index}.txt`, 'x']));
  const draft = github.seed({ ...THEIRS, draft: true, assets: { ...assets, [ASSET]: 'old' } });
  for (let patch = 0; patch < 250; patch++) github.seed({ tag_name: `v0.0.${patch}` });
  expect((await run()).value.release.id).toBe(draft.id);
  expect(draft.assets).toHaveLength(121);
});

test('a repository with more releases than GitHub will list still works', async () => {
  const { github, run } = await createWorld();
  for (let patch = 0; patch < 1005; patch++) github.seed({ tag_name: `v0.0.${patch}` });
  expect((await run()).codes).toEqual([]);
});

test('an unfinished upload is cleared', async () => {
  const { github, run } = await createWorld();
  github.upload(github.seed(THEIRS), ASSET, '', 'starter');
  expectConverged(github, (await run()).value.packages[0]);
});

describe('assets', () => {
  const BUILT = {
    'out/Manual é (v1).pdf': 'pdf',
    'out/a+b.txt': 'text',
    'other/A+b.txt': 'clash',
    'empty.bin': '',
  };

  test('are attached before publishing, and recognised by a repeat', async () => {
    const { github, run, workspace } = await createWorld({
      immutable: true,
      files: { ...unityPackage(), '.npmignore': 'out\nother\n*.bin' },
    });
    writeTree(workspace, BUILT);
    await run({ assets: 'out/*' });
    expect(github.releases[0].assets.map(({ name }) => name)).toEqual([ASSET, 'Manual.e.v1.pdf', 'a+b.txt']);
    expect((await run({ assets: 'out/*' })).codes).toEqual([]);
    writeTree(workspace, { 'out/a+b.txt': 'changed' });
    expect((await run({ assets: 'out/*' })).codes).toEqual(['asset-differs']);
  });

  test.each([
    ['out/*\nabsent/*.zip', 'no-match'],
    ['**/*+b.txt', 'asset-invalid'],
    ['empty.bin', 'asset-invalid'],
    [`out/${ASSET}`, 'asset-invalid'],
  ])('%j fails as %s before any write', async (assets, code) => {
    const { github, unity, run, workspace } = await createWorld();
    writeTree(workspace, { ...BUILT, [`out/${ASSET}`]: 'x', '.npmignore': 'out\nother\n*.bin' });
    expect((await run({ assets })).codes).toEqual([code]);
    expect([github.writes, unity.calls()]).toEqual([[], []]);
  });
});

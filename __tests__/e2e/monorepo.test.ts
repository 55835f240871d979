import { cpSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from '@jest/globals';
import { ROOT } from '../support/downloads.js';
import {
  guidOf,
  metaWith,
  readTree,
  tempFolder,
  under,
  unityPackage,
  unpack,
  writeTree,
} from '../support/files.ts';
import { TOKENS } from '../support/github.ts';
import { watchPublishedReleases } from '../support/invariants.ts';
import { rendered } from '../support/markdown.ts';
import { listPackage } from '../support/openupm.ts';
import { createWorld, NO_UNITY_SECRETS, succeeded } from '../support/world.ts';

const files = readTree(join(ROOT, 'examples/monorepo'));
const NAMES = ['signals', 'health', 'spin'].map((name) => `com.example.${name}`);
const TARBALLS = NAMES.map((name) => `${name}-1.0.0.tgz`);
const ALL = { package: 'Packages/*', include: 'README.md', 'hide-samples': true, strict: true };
const namesOn = (release) => release.assets.map(({ name }) => name);
const edited = (path, from, to) => ({ [path]: String(files[path]).replace(from, to) });

test('a plain tag puts all three on one release, dependencies first; a re-run signs only what is missing', async () => {
  const world = await createWorld({ files, tag: 'v1.0.0' });
  const { github, unity } = world;
  watchPublishedReleases(github, TARBALLS);
  const { outputs, summary, log } = succeeded(await world.action(ALL));

  const [release] = github.releases;
  expect([github.releases.length, namesOn(release), github.violations, unity.downloads.length]).toEqual([
    1,
    TARBALLS,
    [],
    1,
  ]);
  expect([outputs.name, JSON.parse(outputs.packages).map(({ name }) => name)]).toEqual([NAMES[0], NAMES]);
  expect(rendered(release.body).html).toMatch(
    /Signals, Health and Spin[^]*<table>[^]*signals[^]*health[^]*spin/,
  );
  expect(release.body).not.toContain('From Git');
  for (const name of NAMES) {
    expect(summary).toContain(`| \`${name}\` | \`${name}-\` |`);
    expect(log).toContain(`Unity's CLI on ${name}:\n  | Packing ${name}`);
  }
  expect(Object.keys(unpack(github.assetBytes(release, TARBALLS[1])))).toEqual(
    expect.arrayContaining(['README.md', 'README.md.meta', 'Samples~/Spikes/Spikes.cs']),
  );

  github.deleteAsset(release.assets[1].id);
  succeeded(await world.action(ALL));
  expect([
    unity
      .calls()
      .slice(3)
      .map(({ name }) => name),
    namesOn(release).sort(),
  ]).toEqual([[NAMES[1]], TARBALLS.toSorted()]);
  for (const { digest } of release.assets) expect(release.body).toContain(digest.slice(7));
});

test("a tag that names a package releases that one, and looks only at that package's releases", async () => {
  const world = await createWorld({ files, tag: 'health/v1.0.0' });
  const { github } = world;
  for (const tag_name of ['com.example.health@0.8.0', 'spin/v0.9.0', 'spin/v5.0.0']) {
    github.seed({ tag_name });
  }
  const { outputs, summary } = succeeded(await world.action());
  const release = github.releases.at(-1);
  expect([namesOn(release), String(github.latestId)]).toEqual([[TARBALLS[1]], outputs['release-id']]);
  expect(release.body).toMatch(
    /^Changes since com\.example\.health@0\.8\.0\n[^]*\?path=\/Packages\/health#health\/v1\.0\.0/,
  );
  expect(summary).toContain('not to use the scope com.example');

  world.push({}, 'com.example.signals@1.0.0');
  succeeded(await world.action(ALL));
  expect(github.releases.at(-1)).toMatchObject({
    body: expect.not.stringContaining('Changes since'),
    assets: [{ name: TARBALLS[0] }],
  });
});

test('only the packages that ship as tagged get a Git URL', async () => {
  const { run, workspace } = await createWorld({ files, tag: 'v1.0.0' });
  writeTree(workspace, edited('Packages/spin/package.json', '{', '{ "built": true,'));
  const { notes } = (await run({ package: 'Packages/*', 'dry-run': true })).value.plan;
  expect(notes.match(/(?<=\?path=).*/g)).toEqual(['/Packages/signals#v1.0.0', '/Packages/health#v1.0.0']);
});

test('a signing failure in the third package leaves GitHub untouched', async () => {
  const world = await createWorld({ files, tag: 'v1.0.0' });
  world.unity.configure({ behaviours: { [NAMES[2]]: ['no-role'] } });
  expect(await world.action(ALL)).toMatchObject({ status: 1, codes: ['signing-not-permitted'] });
  expect([world.unity.calls().length, world.github.writes, world.github.releases, world.leftovers()]).toEqual(
    [3, [], [], []],
  );
});

test('a package that was not bumped is named', async () => {
  const { run } = await createWorld({
    files: { ...files, ...edited('Packages/spin/package.json', '1.0.0', '0.9.0') },
    tag: 'v1.0.0',
  });
  expect(await run(ALL)).toMatchObject({
    codes: ['version-mismatch'],
    message: expect.stringContaining('"com.example.spin" says "0.9.0"'),
  });
});

test('a named package is checked against its listed siblings, but not stopped by their own faults', async () => {
  const world = await createWorld({
    files: { ...files, 'Packages/spin/Stray.cs': '' },
    tag: 'health/v1.0.0',
  });
  expect((await world.run({ ...ALL, 'dry-run': true })).codes).toEqual([]);
  world.push({ 'Packages/spin/Runtime.meta': files['Packages/health/Runtime.meta'] });
  expect((await world.run({ ...ALL, 'dry-run': true })).said.findings).toMatchObject([
    { rule: 'meta-guid-duplicate', file: 'Packages/health/Runtime.meta' },
  ]);
});

test.each([
  [
    'a GUID of its dependency',
    { 'Packages/signals/Runtime.meta': files['Packages/health/Runtime.meta'] },
    ['meta-guid-duplicate'],
  ],
  [
    'a GUID of an unrelated sibling',
    { 'Packages/spin/Runtime.meta': files['Packages/health/Runtime.meta'] },
    [],
  ],
  [
    'an undeclared sibling',
    edited('Packages/health/package.json', /"com.example.signals"/, '"com.unity.ugui"'),
    ['package-sibling-reference'],
  ],
])(
  'with package unset, a named package is checked against its siblings: %s',
  async (_case, changes, rules) => {
    const { run } = await createWorld({ files: { ...files, ...changes }, tag: 'health/v1.0.0' });
    const { said } = await run({ 'dry-run': true, 'hide-samples': true });
    expect(said.findings.map(({ rule }) => rule)).toEqual(rules);
  },
);

test('an included meta repeats its GUID only among the packages of one release', async () => {
  const world = await createWorld({
    files: { ...files, 'README.md.meta': metaWith(guidOf('root')) },
    tag: 'health/v1.0.0',
  });
  expect((await world.run({ ...ALL, 'dry-run': true })).said.findings).toEqual([]);
  const { said } = await world.run({ ...ALL, 'dry-run': true, tag: 'v1.0.0' });
  expect(said.findings).toMatchObject(
    Array(2).fill({
      rule: 'meta-guid-duplicate',
      message: expect.stringContaining('"README.md.meta" of its own'),
    }),
  );
});

test('a tag for a package that is not listed releases none of those that are', async () => {
  const { run } = await createWorld({ files, tag: 'spin/v1.0.0' });
  expect((await run({ package: 'Packages/health\nPackages/signals' })).codes).toEqual(['package-not-found']);
});

test('names that no prefix tells apart are pointed out, and are an error once listed', async () => {
  const world = await createWorld({
    files: {
      ...under('p/tool', unityPackage()),
      ...under('p/hdrp', unityPackage({ name: 'com.acme.tool-hdrp' })),
    },
  });
  const { summary } = succeeded(await world.action({ package: 'p/*', 'dry-run': true, openupm: 'off' }));
  expect(summary).toMatch(
    /`com.acme.tool-hdrp-`[^]*`com.acme.tool` \| No version-free prefix.*tag of its own/,
  );
  listPackage(world.github, 'com.acme.tool', { githubReleaseAssetName: 'com.acme.tool-' });
  const { codes, said } = await world.run({ package: 'p/*' });
  expect([codes, said.findings]).toMatchObject([
    ['openupm-would-reject'],
    [{ message: expect.stringContaining('No version-free prefix') }],
  ]);
});

test('a matrix of signing jobs hands over to one publishing job', async () => {
  const world = await createWorld({ files, tag: 'v1.0.0', immutable: true });
  const artifacts = tempFolder();
  for (const share of ['Packages/[a-m]*', 'Packages/[n-z]*']) {
    const { outputs } = succeeded(await world.action({ package: share, publish: false, token: TOKENS.read }));
    for (const { tarball } of JSON.parse(outputs.packages)) {
      cpSync(tarball, join(artifacts, basename(tarball)));
    }
  }
  succeeded(
    await world.action({ ...NO_UNITY_SECRETS, tarball: '*.tgz' }, { env: { GITHUB_WORKSPACE: artifacts } }),
  );
  const [release] = world.github.releases;
  expect(namesOn(release)).toEqual(TARBALLS);
  for (const name of TARBALLS) {
    expect(world.github.assetBytes(release, name).equals(readFileSync(join(artifacts, name)))).toBe(true);
  }
});

test('50 packages go out on one release, at one request each', async () => {
  const many = Array.from({ length: 50 }, (_, index) =>
    under(`Packages/p${index}`, unityPackage({ name: `com.acme.p${index}` })),
  );
  const world = await createWorld({ files: Object.assign({}, ...many), immutable: true });
  succeeded(await world.action({ package: 'Packages/*' }));
  const { releases, requests } = world.github;
  expect(releases).toMatchObject([{ draft: false, assets: { length: 50 } }]);
  const listingReads = requests.filter(({ path }) => path.includes('/openupm/')).length;
  expect([requests.length - listingReads, listingReads]).toEqual([9 + 50, 50]);
});

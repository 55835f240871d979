import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { checkInMemory } from '../support/checking.ts';
import { csharpTest, runInstallers } from '../support/csharp.ts';
import { tempFolder, under, unityPackage, writeTree } from '../support/files.ts';
import { listPackage } from '../support/openupm.ts';
import { useRegistries } from '../support/registries.ts';
import { importUnityPackage } from '../support/unitypackage.ts';
import { createWorld, NO_UNITY_SECRETS, succeeded } from '../support/world.ts';

const NAME = 'com.acme.tool';
const INSTALLER = `${NAME}-1.2.3-installer.unitypackage`;
const GIT = { 'com.git.lib': 'https://example.invalid/lib.git#v1.0.0' };
const MANIFEST = { dependencies: { 'com.near': '1.0.0' }, gitDependencies: GIT };
const SCOPES = [NAME, 'com.near', 'org.far'];
const registries = useRegistries({
  unity: [],
  openupm: [
    { 'package.json': { name: 'com.near', version: '1.0.0', dependencies: { 'org.far': '1.0.0' } } },
    { 'package.json': { name: 'org.far', version: '1.0.0' } },
  ],
});

async function scene(files = unityPackage(MANIFEST), ...listed) {
  const world = await createWorld({ files });
  world.env = registries.env;
  for (const name of listed) listPackage(world.github, name, { githubReleaseAssetName: `${name}-` });
  return world;
}
const attached = ({ github }) => github.assetBytes(github.releases[0], INSTALLER);
const packagesIn = (bytes) =>
  JSON.parse(importUnityPackage(bytes).files[`Assets/${NAME}-installer/installer.json`]).packages;

csharpTest("a release's installer gives a project what the notes' snippet does", async () => {
  const world = await scene(undefined, NAME);
  const { outputs } = succeeded(await world.action({ installer: true }));
  const { body } = world.github.releases[0];
  expect(body).toContain(`/releases/download/v1.2.3/${INSTALLER}) into your project`);
  expect(readFileSync(outputs.installer)).toEqual(attached(world));
  const snippet = JSON.parse(/```json\n([^`]*)/.exec(body)[1]);
  expect(snippet).toMatchObject({
    dependencies: { [NAME]: '1.2.3', ...GIT },
    scopedRegistries: [{ scopes: SCOPES }],
  });
  const { manifest } = runInstallers(writeTree(tempFolder(), { 'Packages/manifest.json': {} }), [
    attached(world),
  ]);
  expect(JSON.parse(manifest)).toEqual(snippet);
});

test('a collection has one installer, which a job without a checkout can make', async () => {
  const extra = unityPackage({
    name: 'com.acme.extra',
    dependencies: { [NAME]: '1.2.3', 'com.git.lib': '1.0.0' },
    gitDependencies: { [NAME]: GIT['com.git.lib'], ...GIT },
  });
  const world = await scene(
    { ...under('p/tool', unityPackage()), ...under('p/extra', extra) },
    NAME,
    'com.acme.extra',
  );
  const signed = await world.run({ package: 'p/*', publish: false, strict: true });
  const tarball = signed.value.packages.map((each) => each.tarball).join('\n');
  expect((await world.run({ tarball, installer: true, ...NO_UNITY_SECRETS })).codes).toEqual([]);
  expect(world.github.releases[0].assets).toHaveLength(3);
  expect(packagesIn(attached(world))[1].gitDependencies).toEqual(GIT);
  expect(packagesIn(attached(world))).toMatchObject([
    { name: NAME, version: '1.2.3' },
    { name: 'com.acme.extra', version: '1.2.3' },
  ]);
});

test('an unlisted package comes from Git, and that installer stands once it is listed, but a foreign one does not', async () => {
  const world = await scene();
  expect((await world.run({ installer: true })).codes).toEqual([]);
  const first = attached(world);
  expect(packagesIn(first)).toMatchObject([
    { gitUrl: 'https://github.com/acme/tool.git#v1.2.3', scopes: SCOPES.slice(1), gitDependencies: GIT },
  ]);
  expect(world.github.releases[0].body).toContain(GIT['com.git.lib']);
  listPackage(world.github, NAME);
  expect((await world.run({ installer: true })).codes).toEqual([]);
  expect(attached(world)).toEqual(first);

  const assets = join(writeTree(tempFolder(), { [INSTALLER]: 'something else' }), INSTALLER);
  await world.run({ assets, overwrite: true });
  expect((await world.run({ installer: true })).codes).toEqual(['asset-differs']);
});

test.each([
  ['reshaped and unlisted', {}, { exclude: 'Runtime/Tool.cs' }, /not listed on OpenUPM, and no Git URL/],
  ['reshaped, with openupm off', {}, { exclude: 'Runtime/Tool.cs', openupm: 'off' }, /Set openupm to check/],
  [
    'with a password in a Git dependency',
    { gitDependencies: { a: 'https://me:hunter2@example.invalid/a.git' } },
    {},
    /^(?!.*hunter2).*has credentials/,
  ],
])('%s, nothing is signed or written', async (_name, manifest, inputs, message) => {
  const world = await scene(unityPackage(manifest));
  const outcome = await world.run({ installer: true, 'upm-path': process.execPath, ...inputs });
  expect(outcome).toMatchObject({ codes: ['installer-unusable'], message: expect.stringMatching(message) });
  expect(world.github.releases).toEqual([]);
});

test('export writes one for OpenUPM, and says that it has to wait for the release', async () => {
  const world = await scene();
  const out = join(tempFolder(), 'i.unitypackage');
  const { status, stderr } = await world.command(['export', '--installer', '.', '--out', out]);
  expect([status, stderr]).toEqual([0, expect.stringContaining('works only once it does')]);
  expect(packagesIn(readFileSync(out))).toEqual([
    { name: NAME, version: '1.2.3', unity: '2021.3', scopes: SCOPES, gitDependencies: GIT },
  ]);
  expect(
    (await world.command(['export', '.', '--installer', '--root', 'Assets/X', '--out', out])).status,
  ).toBe(2);
});

test.each([
  ['https://example.invalid/a.git#v1.2.3', []],
  ['git@example.invalid:a.git?path=/b#0123abc', []],
  ['git+ssh://git@example.invalid/a#upm/1.2.3', []],
  ['https://example.invalid/a.git', ['manifest-git-unpinned']],
  ['https://example.invalid/a.git?path=/1.2#upm', ['manifest-git-unpinned']],
  ['1.2.3', ['manifest-git-dependency']],
  [7, ['manifest-git-dependency']],
])('the Git dependency %s gives %j, and manifest-dependency leads there', async (url, rules) => {
  const { findings } = await checkInMemory(unityPackage({ gitDependencies: { 'com.git.lib': url } }));
  expect(findings.map(({ rule }) => rule)).toEqual(rules);
  const [misplaced] = (await checkInMemory(unityPackage({ dependencies: GIT }))).findings;
  expect(misplaced.message).toContain('"gitDependencies"');
});

test('a dry run writes the installer that a release would attach, and nothing to GitHub', async () => {
  const world = await createWorld();
  listPackage(world.github, 'com.acme.tool');
  const { outputs } = succeeded(await world.action({ installer: true, 'dry-run': true }));
  expect(world.github.writes).toEqual([]);
  succeeded(await world.action({ installer: true }));
  expect(readFileSync(outputs.installer)).toEqual(attached(world));
});

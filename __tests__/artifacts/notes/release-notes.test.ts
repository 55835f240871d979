import { expect, test } from '@jest/globals';
import { gitUrlOf } from '../../../src/artifacts/notes/install-block.js';
import { under, unityPackage, writeTree } from '../../support/files.ts';
import { rendered } from '../../support/markdown.ts';
import { listPackage } from '../../support/openupm.ts';
import { SAVED_AS } from '../../support/staging.ts';
import { ACCOUNT } from '../../support/unity.ts';
import { ASSET, createWorld } from '../../support/world.ts';

const changelog = (text) => `# Changelog\n\n## [1.2.3] - 2026-01-31\n\n${text}\n\n## [1.2.2]\n\nOld`;
const inPackages = (files, manifest) => under('Packages/My Tool', unityPackage(manifest, files));

async function bodyOf(world, inputs) {
  expect((await world.run(inputs)).message).toBe('');
  return world.github.releases.at(-1).body;
}

test('a listed package gets its changelog section and every way to install it', async () => {
  const dependencies = { 'com.unity.ugui': '1.0.0', 'com.cysharp.unitask': '2.2.5' };
  const world = await createWorld({
    files: {
      ...inPackages({ 'CHANGELOG.md': changelog('Ours') }, { dependencies }),
      'CHANGELOG.md': changelog('Root'),
    },
  });
  listPackage(world.github, 'com.acme.tool');
  const body = await bodyOf(world);
  expect(body).toMatch(/^Ours\n\n<!--.*\n\n### Install\n\n```sh\nopenupm add com\.acme\.tool@1\.2\.3\n/);
  expect(JSON.parse(/```json\n([^]*?)```/.exec(body)[1])).toEqual({
    scopedRegistries: [
      {
        name: 'OpenUPM',
        url: 'https://package.openupm.com',
        scopes: ['com.acme.tool', 'com.cysharp.unitask'],
      },
    ],
    dependencies: { 'com.acme.tool': '1.2.3' },
  });
  expect(rendered(body).links).toEqual([`https://github.com/acme/tool/releases/download/v1.2.3/${ASSET}`]);
  expect(body).toContain(
    `signed for \`Acme Games\`. SHA-256: \`${world.github.releases[0].assets[0].digest.slice(7)}\``,
  );
  expect(body).toContain(
    '**unsigned**:\n\n```\nhttps://github.com/acme/tool.git?path=/Packages/My%20Tool#v1.2.3\n```',
  );
});

test.each([
  ['the root changelog', { 'Changelog.md': changelog('Root') }, {}, /^Root\n/],
  ['notes generated since the last stable version', {}, {}, /^Changes since v1\.2\.2\n/],
  [
    'the notes input',
    { 'CHANGELOG.md': changelog('Root') },
    { notes: '<b>Given</b>' },
    /^<b>Given<\/b>\n[^]*### Install/,
  ],
  [
    'a notes file in UTF-16, alone',
    { 'n.md': SAVED_AS['UTF-16LE']('Grüße\r\n') },
    { 'notes-file': 'n.md', 'install-notes': false },
    /^Grüße$/,
  ],
])('without a section of its own it uses %s', async (_case, files, inputs, expected) => {
  const world = await createWorld({
    files: { ...inPackages({ 'CHANGELOG.md': '## 1.0.0\nOld' }), ...files },
  });
  for (const tag_name of ['v1.2.2', 'v1.2.3-rc.1', 'v2.0.0', 'v1.0.0']) world.github.seed({ tag_name });
  expect(await bodyOf(world, inputs)).toMatch(expected);
});

test.each([
  ['a built file', unityPackage({}, { 'Built.txt': '' })],
  ['an edit', { 'Runtime/Tool.cs': 'class Edited {}' }],
])('%s takes the Git URL away', async (_case, files) => {
  const world = await createWorld();
  expect((await world.run({ 'dry-run': true })).value.plan.notes).toContain(
    'https://github.com/acme/tool.git#v1.2.3',
  );
  writeTree(world.workspace, files);
  expect(await bodyOf(world)).not.toContain('From Git');
});

test('a job without a checkout reads the changelog in the tarball', async () => {
  const world = await createWorld({ files: inPackages({ 'CHANGELOG.md': changelog('Packed') }) });
  const { tarball } = (await world.run({ publish: false })).value.packages[0];
  expect(await bodyOf(world, { tarball })).toMatch(/^Packed\n/);
});

test('a huge section is cut to fit, and the install block survives', async () => {
  const body = await bodyOf(
    await createWorld({
      files: inPackages({ 'CHANGELOG.md': changelog(`\`\`\`\n${'😀 line\n'.repeat(40_000)}\`\`\``) }),
    }),
  );
  expect([body.length <= 125_000, body.length > 120_000, body.isWellFormed()]).toEqual([true, true, true]);
  expect(rendered(body).html).toMatch(/Cut short[^]*<h3>Install<\/h3>/);
});

test("overwrite corrects the digest in our notes and keeps people's edits", async () => {
  const world = await createWorld();
  await world.run();
  const [release] = world.github.releases;
  const old = release.assets[0].digest.slice(7);
  release.body = `Edited\r\n${release.body.replaceAll('\n', '\r\n')}`;
  world.push({ 'Runtime/Tool.cs': 'class Changed {}' });
  const body = await bodyOf(world, { overwrite: true });
  expect([
    body.startsWith('Edited'),
    body.includes(old),
    body.includes(release.assets[0].digest.slice(7)),
  ]).toEqual([true, false, true]);
});

test('a Git URL keeps its parts apart', () => {
  expect(gitUrlOf('https://github.com/a/b/', 'C#/x&y', 'a@b/1.0.0#2')).toBe(
    'https://github.com/a/b.git?path=/C%23/x%26y#a@b/1.0.0%232',
  );
});

test.each([
  [{ title: `Signed with ${ACCOUNT.keySecret}` }],
  [{ notes: ACCOUNT.keySecret }],
  [{ 'notes-file': 'CHANGELOG.md' }],
  [{}],
])('a secret in the title or the notes stops the run before signing (%#)', async (inputs) => {
  const leaking = 'title' in inputs || 'notes' in inputs ? 'Fine' : ACCOUNT.keySecret;
  const { run, unity, github } = await createWorld({
    files: { ...inPackages(), 'CHANGELOG.md': changelog(leaking) },
  });
  const { codes, message } = await run(inputs);
  expect([codes, unity.calls(), github.writes]).toEqual([['secret-in-notes'], [], []]);
  expect([message.includes('the Unity key secret'), message.includes(ACCOUNT.keySecret)]).toEqual([
    true,
    false,
  ]);
});

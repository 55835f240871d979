// What a real runner, repository or listing does to a first release.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { tempFolder, under, unityPackage, unpack, writeTree } from '../support/files.ts';
import { listPackage, startOpenUpm } from '../support/openupm.ts';
import { ASSET, createWorld, succeeded } from '../support/world.ts';

const onUnix = process.platform === 'win32' ? test.skip : test;
const NAME = 'com.acme.tool';
const brief = ({ findings }) => findings.map(({ severity, rule }) => `${severity} ${rule}`);

test("the signer gets Windows' variables and Unity's configuration, and still no secret", async () => {
  const world = await createWorld();
  world.unity.configure({ windows: true });
  const passed = {
    ALLUSERSPROFILE: 'C:\\ProgramData',
    'ProgramFiles(x86)': 'C:\\P',
    UPM_GLOBAL_CONFIG_FILE: 'g',
    UPM_USER_CONFIG_FILE: 'u',
  };
  succeeded(await world.action({}, { env: { ...passed, UPM_TOKEN: 'secret' } }));
  const [{ env }] = world.unity.calls();
  expect([env, env.UPM_TOKEN]).toEqual([expect.objectContaining(passed), undefined]);
});

onUnix("an old Git reads a checkout that is another user's", async () => {
  const world = await createWorld();
  const real = execFileSync('which', ['git'], { encoding: 'utf8' }).trim();
  const bin = tempFolder();
  // Git's own switch for another owner, and the setting made void as it is before 2.38.
  const script = `#!/bin/sh\nfor a; do shift; case $a in safe.directory=*) a=void.setting=1;; esac; set -- "$@" "$a"; done\nGIT_TEST_ASSUME_DIFFERENT_OWNER=1 exec ${real} "$@"\n`;
  writeFileSync(join(bin, 'git'), script, { mode: 0o755 });
  const plain = ['-c', `safe.directory=${world.workspace}`, 'rev-parse', 'HEAD'];
  expect(() =>
    execFileSync(join(bin, 'git'), plain, { cwd: world.workspace, stdio: 'pipe', env: {} }),
  ).toThrow(/dubious|unsafe/);
  succeeded(await world.action({}, { env: { PATH: `${bin}:${process.env.PATH}` } }));
  expect(world.github.releases[0].body).toContain('tool.git#v1.2.3');
});

test("when Git fails, the message has Git's words", async () => {
  const world = await createWorld();
  writeTree(world.workspace, { '.git/config': '[broken' });
  expect(await world.run()).toMatchObject({
    codes: ['wrong-commit'],
    message: expect.stringContaining('bad config line'),
  });
  expect((await world.run({ 'dry-run': true })).said.notice[0]).toContain('bad config line');
});

test('private stops only a package that OpenUPM takes', async () => {
  const { run, github } = await createWorld({ files: unityPackage({ private: true }) });
  const unlisted = await run({ 'dry-run': true });
  expect([unlisted.codes, brief(unlisted.said)]).toEqual([[], ['warning manifest-private']]);
  listPackage(github, NAME);
  expect([(await run()).codes, github.writes]).toEqual([['openupm-would-reject'], []]);
});

test('a zip in a hidden folder that is no sample is left out, and the run says so', async () => {
  const { run, github } = await createWorld({
    files: unityPackage({}, { 'docs~/site.zip': 'z', 'docs~/a.md': '' }),
  });
  const { codes, said } = await run();
  expect([codes, said.notice[0]]).toEqual([[], expect.stringContaining('"docs~/site.zip"')]);
  expect(
    Object.keys(unpack(github.assetBytes(github.releases[0], ASSET))).filter((path) =>
      path.startsWith('docs'),
    ),
  ).toEqual(['docs~/a.md']);
});

test('ignore-rules is offered only where it works', async () => {
  const bad = await createWorld({ files: unityPackage({ name: 'com.Acme.tool' }) });
  expect(await bad.run()).toMatchObject({
    codes: ['checks-failed'],
    message: expect.not.stringContaining('ignore-rules'),
  });
  expect((await bad.run({ 'ignore-rules': 'manifest-name' })).message).toMatch(/Use up to 214.*cannot skip/);

  const odd = await createWorld({ files: unityPackage({ name: 'com.acme.framework' }) });
  expect((await odd.run({ strict: true })).message).toContain('can be skipped with ignore-rules');
  expect((await odd.run({ strict: true, 'ignore-rules': 'manifest-name' })).codes).toEqual([]);
});

test("a vendored package of Unity's is passed over unless it is named or alone", async () => {
  const vendored = under('Packages/store', unityPackage({ name: 'com.unity.asset-store-tools' }));
  const nameOf = async (world, inputs) =>
    (await world.run({ 'dry-run': true, ...inputs })).value.packages[0].name;
  const both = await createWorld({ files: { ...vendored, ...under('Packages/tool', unityPackage()) } });
  expect(await nameOf(both)).toBe(NAME);
  for (const inputs of [{ package: 'Packages/store' }, { tag: 'com.unity.asset-store-tools@1.2.3' }]) {
    expect(await nameOf(both, inputs)).toBe('com.unity.asset-store-tools');
  }
  expect(await nameOf(await createWorld({ files: vendored }))).toBe('com.unity.asset-store-tools');
});

test('a renamed repository keeps its listing, and the warning of an unsigned version', async () => {
  const { run, github } = await createWorld({ formerNames: ['old/tool'] });
  listPackage(github, NAME, { repoUrl: 'https://github.com/old/tool', trackingMode: 'git' });
  const { said } = await run({ 'dry-run': true });
  expect([brief(said), said.notice]).toEqual([
    ['warning openupm-git-mode'],
    [expect.stringContaining('former address')],
  ]);
});

test('a version that failed on OpenUPM for want of its release is reported, and the remedy clears it', async () => {
  const { run, github } = await createWorld();
  const openupm = await startOpenUpm({ claims: { ref: 'refs/tags/v1.2.3' } });
  listPackage(github, NAME);
  openupm.records.set(`${NAME}@1.2.3`, { state: 'failed', reason: 'GitHubReleaseNotFound' });
  const advice = expect.stringMatching(/six hours.*three days.*openupm: wait/);
  expect(await run({}, openupm.env)).toMatchObject({ codes: [], said: { warning: [advice] } });
  expect(await run({ openupm: 'wait' }, { ...openupm.env, GITHUB_EVENT_NAME: 'schedule' })).toMatchObject({
    message: advice,
    said: { warning: [advice] },
  });
  openupm.onRefresh = () => openupm.records.set(`${NAME}@1.2.3`, { state: 'succeeded', signed: true });
  expect(await run({ openupm: 'wait' }, openupm.env)).toMatchObject({ codes: [], said: { warning: [] } });
});

test('a manifest with a BOM is warned of, and gets no Git URL', async () => {
  const files = unityPackage();
  const { run } = await createWorld({
    files: { ...files, 'package.json': `\uFEFF${JSON.stringify(files['package.json'])}` },
  });
  const { said, value } = await run({ 'dry-run': true });
  expect([brief(said), value.plan.notes.includes('.git#')]).toEqual([['warning manifest-encoding'], false]);
});

test("a changelog's relative links lead to the tag's files", async () => {
  const changelog =
    '## 1.2.3\n[a](Docs/a.md#x) ![b](../b.png) [c](/c.md) [d](https://d.example) `[e](e)` [f] [g](../../../../issues/1)\n\n[f]: <f g.md>';
  const { run } = await createWorld({
    files: under('src/tool', unityPackage({}, { 'CHANGELOG.md': changelog })),
  });
  const at = 'https://github.com/acme/tool';
  expect((await run({ 'dry-run': true, 'install-notes': false })).value.plan.notes).toBe(
    `[a](${at}/blob/v1.2.3/src/tool/Docs/a.md#x) ![b](${at}/raw/v1.2.3/src/b.png) [c](${at}/blob/v1.2.3/c.md) [d](https://d.example) \`[e](e)\` [f] [g](${at}/issues/1)\n\n[f]: ${at}/blob/v1.2.3/src/tool/f%20g.md`,
  );
});

test('a short text in GBK is not guessed at, and stays out of the notes until it is saved as UTF-8', async () => {
  const gbk = Buffer.concat([Buffer.from('## 1.2.3\n\n- '), Buffer.from('d0deb8b4b4edcef3', 'hex')]);
  const world = await createWorld({ files: unityPackage({}, { 'CHANGELOG.md': gbk }) });
  const inputs = { 'dry-run': true, 'install-notes': false };
  const { said, value } = await world.run(inputs);
  expect([said.warning, value.plan.notes]).toEqual([
    [expect.stringMatching(/line 3: .*cannot be told/)],
    "_GitHub's generated notes go here._",
  ]);
  expect((await world.run({ ...inputs, 'notes-file': 'CHANGELOG.md' })).codes).toEqual(['text-encoding']);
  writeTree(world.workspace, { 'CHANGELOG.md': '## 1.2.3\n\n- 修复错误' });
  expect((await world.run(inputs)).value.plan.notes).toBe('- 修复错误');
});

import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { commitAll, git, under, unityPackage, writeTree } from '../../support/files.ts';
import { createWorld, NO_UNITY_SECRETS } from '../../support/world.ts';

const ON_MAIN = { GITHUB_REF: 'refs/heads/main', GITHUB_EVENT_NAME: 'workflow_dispatch' };

async function expectStop(world, running, codes) {
  const outcome = await running;
  expect(outcome.codes).toEqual(codes);
  expect([world.unity.calls(), world.github.writes]).toEqual([[], []]);
  return outcome.message;
}

test('a wrong version, a wrong commit and missing secrets are reported together', async () => {
  const world = await createWorld({ tag: 'v1.2.4' });
  commitAll(writeTree(world.workspace, { 'later.txt': '' }));
  const message = await expectStop(world, world.run(NO_UNITY_SECRETS), [
    'version-mismatch',
    'wrong-commit',
    ...Array(3).fill('credentials-missing'),
  ]);
  expect(message).toMatch(
    /1\.2\.4, but "package\.json" says "1\.2\.3"[^]*UPM_ORG_ID.*Settings[^]*KEY_ID.*Keys[^]*KEY_SECRET.*Keys/,
  );
  expect(world.github.requests).toEqual([]);
});

test.each([
  ['a branch', 'not-a-tag', {}, ON_MAIN],
  ['a branch given as the tag', 'not-a-tag', { tag: 'refs/heads/release-1.2.3' }, {}],
  ['an impossible name', 'not-a-tag', { tag: '../1.2.3' }, {}],
  ['a tag with no version', 'tag-without-version', { tag: 'nightly' }, {}],
  ['a tag that does not exist', 'tag-not-on-github', { tag: 'upm/1.2.3' }, ON_MAIN],
  [
    'a tag that does not exist, when only signing',
    'not-a-tag',
    { tag: 'upm/1.2.3', publish: false },
    ON_MAIN,
  ],
  ['no token', 'credentials-missing', { token: '' }, {}],
])('%s stops the run as %s', async (_case, code, inputs, env) => {
  const world = await createWorld();
  await expectStop(world, world.run(inputs, env), [code]);
});

test('a manifest version that OpenUPM can never match says so', async () => {
  const world = await createWorld({ files: unityPackage({ version: '1.2.3-RC.1' }), tag: 'v1.2.3-rc.1' });
  expect(await expectStop(world, world.run(), ['version-mismatch'])).toContain(
    'set "version" to "1.2.3-rc.1"',
  );
});

test('several candidates are listed', async () => {
  const world = await createWorld({
    files: { ...under('a', unityPackage()), ...under('Packages/b', unityPackage({ name: 'com.acme.b' })) },
  });
  expect(await expectStop(world, world.run(), ['package-ambiguous'])).toContain(
    'package:\n  - "Packages/b"\n  - "a"',
  );
});

test('a shallow checkout without the tag is compared with GitHub', async () => {
  const world = await createWorld();
  git(world.workspace, 'tag', '-d', 'v1.2.3');
  world.github.tags.set('v1.2.3', { commit: 'e'.repeat(40) });
  await expectStop(world, world.run({ tag: 'v1.2.3' }, ON_MAIN), ['wrong-commit']);
  world.github.tags.set('v1.2.3', { commit: world.commit });
  expect((await world.run({ tag: 'refs/tags/v1.2.3' }, ON_MAIN)).codes).toEqual([]);
});

test('without Git, only the commit that the runner names is believed', async () => {
  const world = await createWorld();
  rmSync(join(world.workspace, '.git'), { recursive: true });
  await expectStop(world, world.run({}, { GITHUB_SHA: '' }), ['wrong-commit']);
  expect((await world.run()).codes).toEqual([]);
});

test("a repository that Git cannot read is not taken to be at the runner's commit", async () => {
  const world = await createWorld();
  writeTree(world.workspace, { '.git/HEAD': 'damaged' });
  await expectStop(world, world.run(), ['wrong-commit']);
});

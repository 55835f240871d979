import { expect, test } from '@jest/globals';
import { digestsOf, readTree, sha256, tempFolder, under, unityPackage, unpack } from '../support/files.ts';
import { inject, REQUESTS } from '../support/invariants.ts';
import { listPackage, startOpenUpm } from '../support/openupm.ts';
import { MANIFEST, saved, signedTarball } from '../support/signed.ts';
import { ASSET, createBranchWorld, createWorld, succeeded } from '../support/world.ts';

const CREATE = { 'create-tag': true };
const manifestOf = ({ github }, asset = ASSET) =>
  JSON.parse(unpack(github.assetBytes(github.releases[0], asset))['package.json']);
const pair = (version) => ({
  ...under(
    'a',
    unityPackage({ version, dependencies: { 'com.acme.b': version, 'com.unity.ugui': '1.0.0' } }),
  ),
  ...under('b', unityPackage({ name: 'com.acme.b', version })),
});

test('a bump is released, repeated without a write, and passed over on the next commit', async () => {
  const world = await createBranchWorld();
  const { github, unity } = world;
  const first = succeeded(await world.action(CREATE));
  expect([first.outputs, [...github.tags]]).toMatchObject([
    { released: 'true', tag: 'v1.2.3' },
    [['v1.2.3', { commit: world.commit }]],
  ]);
  expect(first.log).toContain('starts no other workflow');
  const writes = github.writes.length;
  expect(succeeded(await world.action(CREATE)).outputs.released).toBe('true');
  world.commitChanges({ 'Runtime/Tool.cs': 'class Later {}' });
  const later = succeeded(await world.action(CREATE));
  expect([later.outputs, later.log.includes('::warning')]).toMatchObject([
    { released: 'false', tarball: '' },
    false,
  ]);
  expect((await world.run({ ...CREATE, publish: false })).value.packages).toEqual([]);
  expect((await world.action({ ...CREATE, 'dry-run': true })).summary).toContain('would release nothing');
  expect([github.writes.length, unity.calls().length]).toEqual([writes, 1]);
  github.releases[0].assets = [];
  expect((await world.run(CREATE)).said.warning).toEqual([
    expect.stringContaining('no published release with every tarball'),
  ]);
});

test('a failed check or signature leaves no tag, and neither does a draft or a dry run', async () => {
  const world = await createBranchWorld();
  world.unity.configure({ behaviours: { '*': ['unsigned'] } });
  expect((await world.run({ ...CREATE, exclude: 'Runtime/Tool.cs.meta' })).codes).toEqual(['checks-failed']);
  expect((await world.run(CREATE)).codes).toEqual(['unsigned']);
  const { json } = await world.command([
    'release',
    '--dry-run',
    '--create-tag',
    '{name}@{version}',
    '--json',
  ]);
  expect([json.plan['create-tag'], json.released, world.github.writes]).toEqual([
    'com.acme.tool@1.2.3',
    false,
    [],
  ]);
  expect(succeeded(await world.action({ ...CREATE, draft: true })).outputs.released).toBe('false');
  expect([world.github.tags.size, world.github.releases[0].target_commitish]).toEqual([0, world.commit]);

  // That draft is another commit's now, though its files are the same.
  world.commitChanges({ '.github/a': '' });
  await world.run(CREATE);
  expect([world.github.releases.length, manifestOf(world).repository.revision]).toEqual([1, world.commit]);
});

test.each([false, true])(
  "two pushes that race end with one release, whose tarball is its tag's commit (tags made apart: %s)",
  async (workflowsDiffer) => {
    const world = await createBranchWorld({ checkout: false, workflowsDiffer });
    const { github } = world;
    const jobs = ['a', 'b']
      .map((letter) => letter.repeat(40))
      .map((revision) => ({
        revision,
        tarball: saved(signedTarball({ manifest: { ...MANIFEST, repository: { revision } } })),
      }));
    for (let round = 0; round < 12; round++) {
      github.reset();
      github.tags.clear();
      github.intercept = ({ index }) =>
        new Promise((resume) =>
          setTimeout(resume, [0, 0, 4, 25][parseInt(sha256(`${round} ${index}`)[0], 16) % 4]),
        );
      const results = await Promise.all(
        jobs.map(({ revision, tarball }) =>
          world.run({ ...CREATE, tarball, openupm: 'off' }, { GITHUB_SHA: revision }),
        ),
      );
      const { commit } = github.tags.get('v1.2.3');
      expect(results.map(({ message, value }) => [message, value?.release !== undefined])).toEqual(
        jobs.map(({ revision }) => ['', revision === commit]),
      );
      expect([github.releases.length, manifestOf(world).repository.revision]).toEqual([1, commit]);
    }
  },
);

test('a tag that is pushed in the very moment of publishing is reported', async () => {
  const { github, run } = await createBranchWorld();
  inject(github, REQUESTS.publish, () => void github.tags.set('v1.2.3', { commit: 'e'.repeat(40) }));
  expect(await run(CREATE)).toMatchObject({
    codes: ['wrong-commit'],
    message: expect.stringContaining('Delete that release'),
  });
});

test('when the workflows change during the run, the tag is made apart; where that is refused too, the cause is explained', async () => {
  const { github, run, commit } = await createBranchWorld({ refsRefused: true });
  inject(github, REQUESTS.upload, () => void (github.workflowsDiffer = true));
  expect(await run(CREATE)).toMatchObject({
    codes: ['tag-not-created'],
    message: expect.stringMatching(/\.github\/workflows.*push the tag yourself/),
  });
  expect(github.tags.size).toBe(0);
  github.tags.set('v1.2.3', { commit });
  expect([(await run(CREATE)).codes, github.releases]).toMatchObject([[], [{ draft: false }]]);
});

test.each([
  ['tag-not-created', {}, { GITHUB_EVENT_NAME: 'pull_request_target' }],
  ['tag-not-created', {}, { GITHUB_REF: 'refs/pull/1/merge' }],
  ['usage', { 'create-tag': 'release' }],
  ['usage', { 'create-tag': 'v{version}', tag: 'v1.2.3' }],
  ['usage', { 'stamp-version': true, tag: '' }],
  ['package-ambiguous', { 'create-tag': '{name}@{version}' }],
  ['usage', { 'upm-branch': 'upm' }],
])('%s for %j', async (code, inputs, env = {}) => {
  const { run, github } = await createBranchWorld({ files: pair('1.2.3') });
  expect([(await run({ ...CREATE, package: '*', ...inputs }, env)).codes, github.requests]).toEqual([
    [code],
    [],
  ]);
});

test('wait polls, since a branch run may not refresh', async () => {
  const { run, github } = await createBranchWorld();
  const openupm = await startOpenUpm();
  listPackage(github, 'com.acme.tool');
  openupm.script = [{ state: 'building' }, { state: 'succeeded', signed: true }];
  expect([
    (await run({ ...CREATE, openupm: 'wait' }, openupm.env)).value.packages[0]['openupm-state'],
    openupm.refreshes,
  ]).toEqual(['succeeded', 0]);
});

test('a button stamps its version into siblings, in two jobs, and leaves the checkout alone', async () => {
  const world = await createBranchWorld({ files: pair('0.0.0') });
  const before = digestsOf(readTree(world.workspace));
  const button = { ...CREATE, tag: 'v1.2.3' };
  expect((await world.run({ ...button, package: '*' })).message).toContain('set stamp-version');
  const signing = { ...button, package: '*', 'stamp-version': true };
  expect((await world.run({ ...signing, 'dry-run': true })).value.plan.notes).not.toContain('.git');
  const tarball = (await world.run({ ...signing, publish: false })).value.packages
    .map((each) => each.tarball)
    .join('\n');
  expect((await world.run({ ...button, tarball }, { GITHUB_WORKSPACE: tempFolder() })).codes).toEqual([]);
  expect(manifestOf(world)).toMatchObject({
    version: '1.2.3',
    dependencies: { 'com.acme.b': '1.2.3', 'com.unity.ugui': '1.0.0' },
  });
  expect([digestsOf(readTree(world.workspace)), world.github.tags.get('v1.2.3').commit]).toEqual([
    before,
    world.commit,
  ]);
});

test('a stamp that changes nothing keeps the Git URL', async () => {
  const { run } = await createWorld();
  expect((await run({ 'dry-run': true, 'stamp-version': true })).value.plan.notes).toContain(
    'tool.git#v1.2.3',
  );
});

// A repository that has been released by other means moves to the action.
import { describe, expect, test } from '@jest/globals';
import { ScratchRepository } from '../../src/services/upm-branch/repository.js';
import { under, unityPackage } from '../support/files.ts';
import { testRun } from '../support/in-process.ts';
import { listPackage } from '../support/openupm.ts';
import { NOWHERE } from '../support/processes.ts';
import { addGitServer, ASSET, createBranchWorld, createWorld, succeeded } from '../support/world.ts';

const CREATE = { 'create-tag': true };
const OTHER_COMMIT = 'a'.repeat(40);

describe('a version that is taken', () => {
  test.each([
    ['1.2.3', {}, 'set create-tag to "{version}"'],
    ['release/V1.2.3+7', {}, 'set create-tag to "release/V{version}"'],
    ['com.acme.tool@1.2.3', { package: '.' }, 'set create-tag to "com.acme.tool@{version}"'],
    ['v1.2.3', { package: '.', 'create-tag': '{name}@{version}' }, 'set create-tag to "v{version}"'],
    ['1.2.3-upm', {}, 'upm-tag at "{version}-upm"'],
    ['git-1.2.3', { 'upm-branch': 'upm', 'upm-tag': 'git-{version}' }, undefined],
  ])('by the tag %s is not released again, in any mode', async (tag, inputs, advice) => {
    const { github, run, unity } = await createBranchWorld();
    github.tags.set(tag, { commit: OTHER_COMMIT });
    for (const mode of [{}, { publish: false }, { 'dry-run': true }]) {
      const { value, said } = await run({ ...CREATE, openupm: 'off', ...inputs, ...mode });
      expect(value.skipped).toBe(`version 1.2.3 is already tagged, as "${tag}"`);
      expect(said.notice).toEqual(advice ? [expect.stringContaining(advice)] : []);
    }
    expect([github.writes, unity.calls()]).toEqual([[], []]);
  });

  test("is known by its tarball under any tag, but not by a sibling's tag", async () => {
    const files = { ...under('tool', unityPackage()), ...under('b', unityPackage({ name: 'com.acme.b' })) };
    const { github, run } = await createBranchWorld({ files });
    github.tags.set('b@1.2.3', { commit: OTHER_COMMIT });
    const inputs = { package: 'tool', 'create-tag': '{name}@{version}' };
    const earlier = github.seed({ tag_name: 'spring', assets: { [ASSET]: 'old' } });
    expect((await run(inputs)).value.skipped).toContain('as "spring"');
    github.remove(earlier);
    expect((await run(inputs)).value.release.draft).toBe(false);
  });

  test('a new version is released, with a word on the form of earlier tags', async () => {
    const { github, run } = await createBranchWorld();
    github.tags.set('1.2.2', { commit: OTHER_COMMIT });
    const { value, said } = await run(CREATE);
    expect([value.release.draft, said.notice]).toEqual([
      false,
      expect.arrayContaining([expect.stringContaining('"{version}"')]),
    ]);
  });

  test('a pushed tag for a version that is out under another gets a warning', async () => {
    const { github, run } = await createWorld();
    github.seed({ tag_name: '1.2.3', assets: { [ASSET]: 'old' } });
    expect((await run()).said.warning).toEqual([
      expect.stringContaining('already released under the tag "1.2.3"'),
    ]);
  });

  test.each([{}, { publish: false }])(
    'is a warning annotation where somebody typed it (%j)',
    async (mode) => {
      const { github, action } = await createBranchWorld();
      github.tags.set('v1.2.3', { commit: OTHER_COMMIT });
      const { log } = succeeded(await action({ ...CREATE, tag: 'v1.2.3', ...mode }));
      expect(log).toMatch(/^::warning::Nothing was released: "v1.2.3" is already on another commit/m);
    },
  );

  test.each([
    [[], 'no workflow that could finish it'],
    [[OTHER_COMMIT], 'run the workflow again for aaaaaaaaaaaa'],
  ])(
    'is to be finished only from a commit that has a workflow (%j)',
    async (commitsWithWorkflows, advice) => {
      const { github, run } = await createBranchWorld({ commitsWithWorkflows });
      github.tags.set('v1.2.3', { commit: OTHER_COMMIT });
      expect((await run(CREATE)).said.warning).toEqual([expect.stringContaining(advice)]);
    },
  );
});

describe("somebody's draft", () => {
  const DRAFT = { tag_name: 'v1.2.3', name: 'Spring', body: 'Drafted notes', draft: true };

  test.each([false, true])(
    'that targets a branch is published at our commit (workflows differ: %s)',
    async (workflowsDiffer) => {
      const { github, run, commit } = await createBranchWorld({ workflowsDiffer });
      const { id } = github.seed(DRAFT);
      expect((await run(CREATE)).codes).toEqual([]);
      expect([github.releases, github.tags.get('v1.2.3')]).toMatchObject([
        [{ ...DRAFT, id, draft: false }],
        { commit },
      ]);
      expect(github.writes.some(({ path }) => path.endsWith('/git/refs'))).toBe(workflowsDiffer);
    },
  );

  test('that stays a draft is pinned to our commit', async () => {
    const { github, run, commit } = await createBranchWorld();
    github.seed(DRAFT);
    await run({ ...CREATE, draft: true });
    expect([github.releases, github.tags.size]).toMatchObject([[{ ...DRAFT, target_commitish: commit }], 0]);
  });

  test.each([{ target_commitish: OTHER_COMMIT }, { tag_name: '1.2.3' }])(
    'with %j is left alone, with a warning',
    async (fields) => {
      const { github, run } = await createBranchWorld();
      github.seed({ ...DRAFT, ...fields });
      expect((await run(CREATE)).said.warning).toEqual([expect.stringContaining('The draft "Spring"')]);
      expect(github.releases).toMatchObject([{ ...DRAFT, ...fields, assets: [] }, { draft: false }]);
    },
  );
});

describe('upm-tag', () => {
  test.each([
    ['upm/v{version}', 'upm/v1.2.3', '^upm/v\\d'],
    ['{version}-upm', '1.2.3-upm', '^\\d.*-upm$'],
    ['{version}', '1.2.3', undefined],
  ])('%s makes %s, and the advice for OpenUPM works', async (pattern, tag, filter) => {
    const world = await createWorld();
    const server = await addGitServer(world);
    const inputs = { 'upm-branch': 'upm', 'upm-tag': pattern };
    listPackage(world.github, 'com.acme.tool');
    if (filter) {
      const { codes, said } = await world.run(inputs);
      expect([codes, said.findings[0].message]).toEqual([
        ['openupm-would-reject'],
        expect.stringContaining(`gitTagIgnore: '${filter}'`),
      ]);
      listPackage(world.github, 'com.acme.tool', { gitTagIgnore: filter });
    }
    const { codes, said } = await world.run(inputs);
    expect([codes, said.findings, Object.keys(server.refs())]).toEqual([
      [],
      [],
      ['heads/upm', `tags/${tag}`],
    ]);
    expect(world.github.releases[0].body).toContain(`.git#${tag}\n`);
  });

  test.each([
    { 'upm-branch': 'upm', 'upm-tag': 'v{version}' },
    { 'upm-branch': 'upm', 'upm-tag': 'upm' },
    { 'upm-branch': 'upm', 'upm-tag': 'a b/{version}' },
    { 'upm-tag': 'upm/{version}' },
  ])('%j is a usage error', async (inputs) => {
    const { run, github } = await createWorld();
    expect([(await run(inputs)).codes, github.requests]).toEqual([['usage'], []]);
  });

  test("the branch's commit is in the hash format of the repository, whatever Git's default is", async () => {
    for (const [format, length] of [
      ['sha1', 40],
      ['sha256', 64],
    ]) {
      const repository = await ScratchRepository.create(NOWHERE, 'token', 'a'.repeat(length), testRun());
      expect((await repository.git(['rev-parse', '--show-object-format'])).output.trim()).toBe(format);
    }
  });
});

test('title fills in the version, the name and the tag', async () => {
  const { run, github } = await createWorld();
  const title = '{name} {version} ({tag}) {other} $&';
  const wanted = 'com.acme.tool 1.2.3 (v1.2.3) {other} $&';
  expect((await run({ title, 'dry-run': true })).value.plan.title).toBe(wanted);
  await run({ title });
  expect(github.releases[0].name).toBe(wanted);
});

test('a stamped version that OpenUPM builds from Git is refused there, and so is not offered', async () => {
  const { run, github } = await createWorld({ files: unityPackage({ version: '0.0.0' }) });
  listPackage(github, 'com.acme.tool', { trackingMode: 'git' });
  expect((await run({ 'stamp-version': true, installer: true })).codes).toEqual(['installer-unusable']);
  const { said } = await run({ 'stamp-version': true });
  expect(said.findings).toMatchObject([
    { rule: 'openupm-git-mode', message: expect.stringMatching(/will refuse .* says "0.0.0"/) },
  ]);
  expect(github.releases[0].body).not.toContain('openupm add');
});

import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { cleanUp, digestsOf, git, under, unityPackage, unpack } from '../support/files.ts';
import { listPackage } from '../support/openupm.ts';
import { NOWHERE } from '../support/processes.ts';
import { addGitServer, createBranchWorld, createWorld } from '../support/world.ts';

const OFFLINE = { GITHUB_API_URL: NOWHERE };
const dryRun = (world, inputs, env) => world.run({ 'dry-run': true, ...inputs }, env);

test('create-tag with stamp-version and no tag is refused, as in a real run', async () => {
  const { codes } = await dryRun(await createBranchWorld(), { 'create-tag': true, 'stamp-version': true });
  expect(codes).toEqual(['usage']);
});

describe("the clone's tags", () => {
  async function cloneWith(tags, options) {
    const world = await createBranchWorld(options);
    for (const tag of tags) git(world.workspace, 'tag', tag);
    world.commitChanges({});
    return world;
  }

  test.each([
    [['1.2.3'], '1.2.3'],
    [['v0.9.0', '1.2.2', 'upm/1.2.2', 'nightly'], '1.2.3'],
    [['release-1.0.0'], 'release-1.2.3'],
    [[], 'v1.2.3'],
  ])('%j make the plan name %s', async (tags, title) => {
    expect((await dryRun(await cloneWith(tags), {}, OFFLINE)).value.plan.title).toBe(title);
  });

  test("in a monorepo, the package's own count", async () => {
    const files = {
      ...under('tool', unityPackage()),
      ...under('lib', unityPackage({ name: 'com.acme.lib' })),
    };
    const world = await cloneWith(['lib/9.0.0', 'tool@1.0.0'], { files });
    expect((await dryRun(world, { package: 'tool' }, OFFLINE)).value.plan.title).toBe('tool@1.2.3');
  });

  test("a shallow clone has none, so GitHub's are used, or the guess is owned up to", async () => {
    const world = await cloneWith([]);
    world.github.tags.set('1.2.2', { commit: 'a'.repeat(40) });
    expect((await dryRun(world)).value.plan.title).toBe('1.2.3');
    expect((await dryRun(world, {}, OFFLINE)).said.notice).toContainEqual(
      expect.stringContaining('is a guess'),
    );
  });

  test.each(['1.2.3', 'v1.2.3'])(
    '%s takes the version from create-tag, with GitHub out of reach',
    async (tag) => {
      const { value, said } = await dryRun(await cloneWith([tag]), { 'create-tag': true }, OFFLINE);
      expect(value.skipped).toContain(`"${tag}"`);
      expect(said.notice).toContainEqual(
        expect.stringMatching(/GitHub could not be read .* was not checked/),
      );
    },
  );
});

test('what a token that only reads cannot see is said, and stops nothing', async () => {
  const world = await createWorld();
  await addGitServer(world);
  const { codes, said } = await dryRun(world, { 'upm-branch': 'upm', token: '' });
  expect([codes, said.notice]).toEqual([
    [],
    expect.arrayContaining([expect.stringContaining('the branch "upm" was not checked')]),
  ]);
});

const OPTIONS = {
  tag: ['v1.2.3', '1.2.3', 'v2.0.0'],
  'create-tag': [true, '{version}'],
  'stamp-version': [true],
  publish: [false],
  draft: [true],
  overwrite: [true],
  strict: [true],
  unitypackage: [true],
  installer: [true],
  assets: ['LICENSE'],
  include: ['LICENSE -> LICENSE.md'],
  exclude: ['Samples', 'Runtime/Tool.asmdef'],
  'hide-samples': [true],
  'upm-branch': ['upm', 'main'],
  title: ['{name} {tag}'],
};
const inputsArbitrary = fc
  .subarray(Object.keys(OPTIONS), { maxLength: 5 })
  .chain((names) =>
    fc.record(Object.fromEntries(names.map((name) => [name, fc.constantFrom(...OPTIONS[name])]))),
  );

/** What happened before this run. */
const HISTORIES = {
  nothing: () => undefined,
  released: (world) => world.run(),
  'released, and the tag moved': async (world) => {
    await world.run();
    world.push({ 'pkg/Runtime/Tool.cs': 'class Other {}' });
  },
  'a draft, and the tag moved': async (world) => {
    await world.run({ draft: true });
    world.push({ 'pkg/Runtime/Tool.cs': 'class Other {}' });
  },
  'an immutable release without the tarball': ({ github }) => {
    github.immutable = true;
    github.seed({ tag_name: 'v1.2.3' });
  },
  'a push to the branch': (world) => {
    world.push({ 'notes.txt': 'later' }, null);
    world.github.tags.delete(null);
    world.env.GITHUB_REF = 'refs/heads/main';
  },
  'a later commit': (world) => world.push({ 'notes.txt': 'later' }, 'v2.0.0'),
};

const filesIn = ({ tarball }) => {
  const { 'package.json': manifest, ...files } = unpack(readFileSync(tarball));
  delete files['.attestation.p7m'];
  return {
    ...digestsOf(files),
    manifest: { ...JSON.parse(manifest), private: undefined, repository: undefined },
  };
};

test('a dry run and the real run agree on refusal, tag, assets and files', async () => {
  const files = { ...under('pkg', unityPackage({}, { 'Samples/A/A.txt': 'a' })), LICENSE: 'MIT' };
  const endings = new Set();
  const agree = async (inputs, history, isListed) => {
    const world = await createWorld({ files, workflowsDiffer: false });
    await addGitServer(world);
    if (isListed) listPackage(world.github, 'com.acme.tool', { gitTagIgnore: '^upm/' });
    await HISTORIES[history](world);
    // A dry run may come before its tag is pushed, which is the one thing that a real run does not allow.
    if (inputs.tag && !inputs['create-tag'] && !world.github.tags.has(inputs.tag)) world.push({}, inputs.tag);
    if (world.tag === null && !inputs.tag) inputs = { 'create-tag': true, ...inputs };
    const writes = world.github.writes.length;
    const dry = await dryRun(world, inputs);
    expect(world.github.writes).toHaveLength(writes);
    const real = await world.run(inputs);

    const summaryOf = ({ codes, value }) => ({
      codes,
      tag: value?.tag,
      skipped: value?.skipped,
      assets: value && !value.skipped && value.assets.map(({ name }) => name),
      files: value && !value.skipped && value.packages.map(filesIn),
    });
    // For a version that is taken, as in most pull requests, a dry run goes on and may find a fault of the package.
    const isOnlyChecked =
      real.value?.skipped &&
      ['checks-failed', 'installer-unusable', 'openupm-would-reject'].includes(dry.codes[0]);
    if (!isOnlyChecked) expect(summaryOf(dry)).toEqual(summaryOf(real));
    endings.add(real.codes[0] ?? (real.value.skipped ? 'skipped' : 'done'));
    await cleanUp();
  };
  await fc.assert(
    fc.asyncProperty(inputsArbitrary, fc.constantFrom(...Object.keys(HISTORIES)), fc.boolean(), agree),
    {
      seed: Number(process.env.SEED ?? 30),
      numRuns: Number(process.env.RUNS ?? 50),
      endOnFailure: true,
      examples: [
        [{}, 'a push to the branch', false],
        [{ 'stamp-version': true }, 'a push to the branch', false],
      ],
    },
  );
  expect([...endings]).toEqual(
    expect.arrayContaining(['done', 'skipped', 'usage', 'asset-differs', 'release-immutable']),
  );
});

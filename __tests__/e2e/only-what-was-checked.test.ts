import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { INPUT_NAMES } from '../../src/pipeline/settings/inputs.js';
import { guidOf, metaWith, under, unityPackage, unpack, writeTree } from '../support/files.ts';
import { signedTarball } from '../support/signed.ts';
import { ACCOUNT } from '../support/unity.ts';
import { addGitServer, ASSET, createWorld, succeeded } from '../support/world.ts';

const tarballOn = (github) => unpack(github.assetBytes(github.releases[0], ASSET));

describe('an input with a slip in its name', () => {
  test.each([
    ['dry_run', 'dry-run'],
    ['dryRun', 'dry-run'],
    ['dry-rnu', 'dry-run'],
    ['darft', 'draft'],
    ['pre-release', 'prerelease'],
    ['excludes', 'exclude'],
    ['organisation-id', 'organization-id'],
  ])('%s is refused for %s', async (typed, meant) => {
    const { action, github, unity } = await createWorld();
    const { codes, log } = await action({ [typed]: true });
    expect([codes, github.requests, unity.calls()]).toEqual([['usage'], [], []]);
    expect(log).toContain(`Rename it to ${meant}.`);
  });

  test('other names, empty values and a second spelling of the same value are left alone', async () => {
    const { action } = await createWorld();
    const others = {
      version: '1',
      path: 'a',
      'unity-version': '2',
      script: 'b',
      name: 'c',
      hide_samples: '',
    };
    succeeded(await action({ ...others, 'dry-run': true, dry_run: true }));
  });
});

test('no input takes a word for on or off as a name or a text', async () => {
  const { run } = await createWorld();
  const outcomeWith = async (inputs) => {
    const { value } = await run({ 'dry-run': true, openupm: 'off', tag: '', ...inputs }, { GITHUB_REF: '' });
    return (
      value &&
      JSON.stringify([value.plan, value.assets, Object.keys(unpack(readFileSync(value.packages[0].tarball)))])
    );
  };
  const usual = await outcomeWith({});
  const misread = [];
  // Secrets are never published, and the words that switches take are theirs.
  for (const name of INPUT_NAMES.filter((each) => !/^(token|key-)/.test(each))) {
    for (const word of ['no', 'Off', 'yes', 'ON', 'null', 'false']) {
      if (word === 'false' && ['dry-run', 'publish', 'install-notes'].includes(name)) continue;
      if (![undefined, usual].includes(await outcomeWith({ [name]: word }))) misread.push(`${name}: ${word}`);
    }
  }
  for (const word of ['n', '0', 'none', 'disabled']) {
    if (await outcomeWith({ 'upm-branch': word })) misread.push(word);
  }
  expect([misread, await outcomeWith({ 'upm-branch': 'notes' })]).toEqual([
    [],
    expect.stringContaining('notes/1.2.3'),
  ]);
});

describe('a file that changes after the checks, and keeps its size', () => {
  const padded = (text) => text.padEnd(60);

  /** The listing is read after the rules, and before anything is exported, signed or uploaded. */
  function changeAfterChecks(github, path, content) {
    github.intercept = (request) => void (request.path.includes('openupm') && writeFileSync(path, content));
  }

  test.each([
    ['a script', 'pkg/Runtime/Tool.cs', {}],
    ['a sample', 'pkg/Samples/A/Notes.txt', { 'hide-samples': true }],
    ['an included file', 'LICENSE', { include: 'LICENSE' }],
    ['an asset', 'LICENSE', { assets: 'LICENSE' }],
  ])('%s is not published', async (_case, path, inputs) => {
    const own = { 'Runtime/Tool.cs': padded('class Tool {}'), 'Samples/A/Notes.txt': padded('a') };
    const { run, github, workspace } = await createWorld({
      files: { ...under('pkg', unityPackage({}, own)), LICENSE: padded('MIT') },
    });
    changeAfterChecks(github, join(workspace, path), padded(`// ${ACCOUNT.keySecret}`));
    const { codes, message } = await run(inputs);
    expect([codes, github.writes]).toEqual([['file-changed'], []]);
    expect(message).toContain(path.replace(/.*\//, ''));
  });

  test('a signed tarball is not published', async () => {
    const { run, github, workspace } = await createWorld({ checkout: false });
    const bytes = signedTarball();
    writeTree(workspace, { 'a.tgz': bytes });
    changeAfterChecks(github, join(workspace, 'a.tgz'), Buffer.alloc(bytes.length));
    expect([(await run({ tarball: 'a.tgz' })).codes, github.writes]).toEqual([['file-changed'], []]);
  });

  test('a file that is only written again is released', async () => {
    const { run, github, workspace } = await createWorld();
    changeAfterChecks(github, join(workspace, 'Runtime/Tool.cs'), 'public class Tool {}\n');
    expect((await run()).codes).toEqual([]);
  });
});

describe('a corrected meta of a replaced file', () => {
  const files = {
    ...under('pkg', unityPackage({}, { 'README.md': 'See the root.' })),
    'README.md': '# Tool',
  };
  const inputs = { exclude: 'README.md', include: 'README.md', unitypackage: true };
  const corrected = metaWith(guidOf('corrected'));

  test('replaces the assets of a draft', async () => {
    const { run, push, github } = await createWorld({ files });
    await run({ ...inputs, draft: true });
    push({ 'pkg/README.md.meta': corrected });
    expect([(await run(inputs)).codes, String(tarballOn(github)['README.md.meta'])]).toEqual([[], corrected]);
    const exported = unpack(github.assetBytes(github.releases[0], ASSET.replace('tgz', 'unitypackage')));
    expect(Object.keys(exported)).toContain(`${guidOf('corrected')}/asset`);
  });

  test('is a difference from a published release', async () => {
    const { run, push } = await createWorld({ files });
    await run(inputs);
    push({ 'pkg/README.md.meta': corrected });
    expect((await run(inputs)).codes).toEqual(['asset-differs', 'asset-differs']);
  });
});

test('overwrite says before it writes that the tag on the branch keeps the old code, and stops offering it', async () => {
  const world = await createWorld();
  const server = await addGitServer(world);
  const inputs = { 'upm-branch': 'upm', overwrite: true };
  expect((await world.run(inputs)).said.warning).toEqual([]);
  expect((await world.run(inputs)).said.warning).toEqual([]);
  const refs = server.refs();
  expect(world.github.releases[0].body).toContain('#upm/1.2.3');

  world.push({ 'Runtime/Tool.cs': 'class Mended {}' });
  const warning = expect.stringContaining('"upm/1.2.3" keeps the old code');
  expect((await world.run({ ...inputs, 'dry-run': true })).said.warning).toEqual([warning]);
  const { log } = succeeded(await world.action(inputs));
  expect(log).toMatch(/keeps the old code[^]*Replaced com/);
  expect([server.refs(), world.github.releases[0].body.includes('#upm/1.2.3')]).toEqual([refs, false]);
});

describe('include with a target', () => {
  async function shipped(line) {
    const source = line.split(' -> ')[0];
    const { run } = await createWorld({ files: { ...under('pkg', unityPackage()), [source]: 'text' } });
    const { value } = await run({ include: line, 'dry-run': true, openupm: 'off' });
    return Object.entries(unpack(readFileSync(value.packages[0].tarball))).flatMap(([path, content]) =>
      String(content) === 'text' ? path : [],
    );
  }

  test.each([
    ['LICENSE -> LICENSE.md', 'LICENSE.md'],
    ['LICENSE.txt -> LICENSE.md', 'LICENSE.md'],
    ['LICENSE.md -> LICENSE', 'LICENSE'],
    ['LICENSE -> Docs/LICENSE', 'Docs/LICENSE'],
    ['README.md -> Documentation~/index.md', 'Documentation~/index.md'],
    ['icon.png -> Editor\\Logo.png', 'Editor/Logo.png'],
    ['a.txt -> Acme.Data', 'Acme.Data/a.txt'],
    ['a.json -> Newtonsoft.Json', 'Newtonsoft.Json/a.json'],
    ['Guide.md -> Guide', 'Guide/Guide.md'],
    ['LICENSE -> LICENSE.md/', 'LICENSE.md/LICENSE'],
    ['LICENSE -> LICENSE.md\\', 'LICENSE.md/LICENSE'],
  ])('%s ships %s', async (line, path) => {
    expect(await shipped(line)).toEqual([path]);
  });

  test('a release that has the new name as a folder is still recognised', async () => {
    const { run, push } = await createWorld({ files: { ...under('pkg', unityPackage()), LICENSE: 'MIT' } });
    await run({ include: 'LICENSE -> LICENSE.md/', unitypackage: true });
    const inputs = { include: 'LICENSE -> LICENSE.md', unitypackage: true };
    expect((await run(inputs)).message).toBe('');
    push({ LICENSE: 'GPL' });
    expect((await run(inputs)).codes).toEqual(['asset-differs', 'asset-differs']);
  });
});

describe('on a runner', () => {
  test('findings leave room for the verdict among the ten annotations, and all stay in the log', async () => {
    const faults = {};
    for (const name of 'ABCDE') {
      Object.assign(faults, {
        [`${name}.txt`]: '',
        [`${name}.txt.meta`]: undefined,
        [`Runtime/${name}.zip`]: 'zip',
        [`Runtime/${name}?.txt`]: '',
      });
    }
    const files = Object.fromEntries(
      Object.entries(unityPackage({}, faults)).filter(
        ([path]) => process.platform !== 'win32' || !path.includes('?'),
      ),
    );
    const { log } = await (await createWorld({ files })).action();
    const errors = log.match(/^::error.*/gm);
    expect([errors.length <= 10, errors.at(-1)]).toEqual([true, expect.stringContaining('[checks-failed]')]);
    expect(log.match(/\((meta-missing|file-zip)\)/g)).toHaveLength(10);
  });

  test("annotations have the repository's paths if it is checked out below the workspace", async () => {
    const files = under('Packages/tool', unityPackage({}, { 'Runtime/Tool.cs.meta': undefined }));
    const { action, home } = await createWorld({ files });
    const { log } = await action({ package: 'work/Packages/tool' }, { env: { GITHUB_WORKSPACE: home } });
    expect(log).toContain('file=Packages/tool/Runtime/Tool.cs');
  });

  test.each([{}, { 'create-tag': true }])(
    'a server without the routes for tags is not supported: %j',
    async (inputs) => {
      const { run, github } = await createWorld();
      github.intercept = ({ path }) =>
        /\/git\/(ref|matching-refs)\//.test(path) ? { status: 404, body: {} } : undefined;
      const { codes, message } = await run(inputs);
      expect([codes, message]).toEqual([
        ['server-unsupported'],
        expect.stringContaining('Set publish to false'),
      ]);
      expect([(await run({ ...inputs, publish: false })).codes, github.writes]).toEqual([[], []]);
    },
  );
});

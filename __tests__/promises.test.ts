// The fixtures were recorded from the bundles of the commit that they name, run against the stand-ins. Never edit them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { ERROR_CODES } from '../src/base/errors.js';
import { RULES } from '../src/checks/catalog.js';
import { INPUT_NAMES } from '../src/pipeline/settings/inputs.js';
import { readProjectFile } from './support/docs.ts';
import { ROOT } from './support/downloads.js';
import { git, guidOf, sha256, tempFolder, unityPackage, unpack, writeTree } from './support/files.ts';
import { listPackage } from './support/openupm.ts';
import { guidsOf, importUnityPackage } from './support/unitypackage.ts';
import { addGitServer, ASSET, createBranchWorld, createWorld, succeeded } from './support/world.ts';
import { miniEditor } from './support/mini-editor.ts';
import { dotnetTest } from './support/tools.ts';

const fixture = (name, format = 1) => join(ROOT, `__tests__/fixtures/format-${format}`, name);
const recorded = (name, format) =>
  JSON.parse(readFileSync(fixture(name, format), 'utf8'), (_, value) => {
    if (value.dll) return readFileSync(join(ROOT, `__tests__/fixtures/dlls/${value.dll}.dll`));
    return value.hex ? Buffer.from(value.hex, 'hex') : value;
  });
const stored = recorded('stored.json', 1);
const [tarball] = stored.assets;
const assets = Object.fromEntries(stored.assets.map((name) => [name, readFileSync(fixture(name))]));
const inputs = { ...stored.inputs, 'trusted-roots': fixture('roots.pem') };

function fieldsOf(value, path = '') {
  if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(item, `${path}[]`));
  if (!value || typeof value !== 'object') return [`${path}: ${value === null ? 'null' : typeof value}`];
  return Object.entries(value).flatMap(([key, item]) => fieldsOf(item, path ? `${path}.${key}` : key));
}

test.each([1, 2, 3])('every input, output, error code and rule of format %i is still there', (format) => {
  const offered = recorded('offered.json', format);
  const action = parse(readProjectFile('action.yml'));
  const now = {
    inputs: INPUT_NAMES,
    outputs: Object.keys(action.outputs),
    errorCodes: ERROR_CODES,
    rules: Object.keys(RULES),
  };
  for (const [kind, names] of Object.entries(now)) {
    expect(names).toEqual(expect.arrayContaining(offered[kind]));
  }
});

/** The workspace that a format was recorded in, after its build. */
async function worldOf(format, create = createWorld) {
  const { files, built = {}, nugetCache = {} } = recorded('stored.json', format);
  const world = await create({ files });
  writeTree(world.workspace, built);
  world.env.NUGET_PACKAGES = writeTree(tempFolder(), nugetCache);
  return world;
}

const COMMANDS = [1, 2, 3].flatMap((format) =>
  Object.keys(recorded('offered.json', format).flags).map((name) => [name, format]),
);

test.each(COMMANDS)(
  '%s still has the flags, JSON fields and exit code of format %i',
  async (name, format) => {
    const offered = recorded('offered.json', format);
    const { command, home } = await worldOf(format);
    const { stdout } = await command([name, '--help']);
    expect(stdout.match(/--[\w-]+/g)).toEqual(expect.arrayContaining(offered.flags[name]));
    const { args, status, fields } = offered.json[name];
    const places = {
      TARBALL: fixture(tarball, format),
      ROOTS: fixture('roots.pem', format),
      OUT: join(home, 'a.unitypackage'),
    };
    const now = await command([name, ...args.map((arg) => places[arg] ?? arg), '--json']);
    expect([now.status, fieldsOf(now.json)]).toEqual([status, expect.arrayContaining(fields)]);
  },
);

test('a re-run recognises the published release, and writes nothing', async () => {
  const { github, unity, action } = await createWorld({ files: stored.files });
  github.seed({ ...stored.published, assets });
  const { outputs } = succeeded(await action(inputs));
  expect([outputs.sha256, github.writes, unity.calls()]).toEqual([sha256(assets[tarball]), [], []]);
});

/** A draft's outdated assets are signed again, so today's signer has to be trusted too. */
const trustingBoth = (unity, format) => ({
  'trusted-roots': `${fixture('roots.pem', format)}\n${unity.roots}`,
});
const withDigest = (release, digest) => ({
  ...release,
  body: release.body.replace(/\b[\da-f]{64}\b/, digest),
});
const withoutLaterLines = (release) => ({
  ...release,
  body: release.body.replace(/From Unity 6\.7.*\n\n/, ''),
});

test("the draft is known for ours: it gets today's native meta with the same GUIDs, and is then published", async () => {
  const { github, unity, action } = await createWorld({ files: stored.files });
  const { id } = github.seed({ ...stored.draft, assets });
  const { outputs } = succeeded(await action({ ...inputs, ...trustingBoth(unity, 1), draft: true }));
  const now = unpack(github.assetBytes(github.releases[0], tarball));
  expect([github.releases, guidsOf(now)]).toMatchObject([
    [{ id, draft: true }],
    guidsOf(unpack(assets[tarball])),
  ]);
  const writes = github.writes.length;
  succeeded(await action({ ...inputs, ...trustingBoth(unity, 1) }));
  expect([
    github.writes.length - writes,
    unity.calls().length,
    github.releases.map(withoutLaterLines),
  ]).toMatchObject([1, 1, [{ id, ...withDigest(stored.published, outputs.sha256) }]]);
});

test('generated metas and the export are the same, byte for byte, but for the platform of a native plug-in', async () => {
  const { run } = await createWorld({ files: stored.files });
  const [made] = (await run({ ...inputs, 'dry-run': true })).value.packages;
  const withoutPlatforms = (files) =>
    Object.fromEntries(
      Object.entries(files).map(([path, content]) => [
        path,
        String(content).replace(path.endsWith('.so.meta') ? / {2}platformData:[^]*(?= {2}userData)/ : '', ''),
      ]),
    );
  expect(withoutPlatforms(unpack(readFileSync(made.tarball)))).toMatchObject(stored.metas);
  const [now, then] = [readFileSync(made.unitypackage), assets[stored.assets[1]]].map(importUnityPackage);
  expect([now.guids, withoutPlatforms(now.files)]).toEqual([then.guids, withoutPlatforms(then.files)]);
  // Up to that plug-in's meta, so are the archive's own bytes.
  const [tar, storedTar] = [readFileSync(made.unitypackage), assets[stored.assets[1]]].map((bytes) =>
    gunzipSync(bytes),
  );
  const plugin = storedTar.indexOf(
    `${then.guids['Packages/com.acme.tool/Runtime/Plugins/x86_64/libnative.so']}/asset.meta`,
  );
  expect([plugin > 0, sha256(tar.subarray(0, plugin))]).toEqual([
    true,
    sha256(storedTar.subarray(0, plugin)),
  ]);
});

describe('format 2', () => {
  const stored = recorded('stored.json', 2);
  const assets = Object.fromEntries(stored.assets.map((name) => [name, readFileSync(fixture(name, 2))]));
  const inputs = { ...stored.inputs, 'trusted-roots': fixture('roots.pem', 2) };

  async function scene(release) {
    const world = await worldOf(2, createBranchWorld);
    listPackage(world.github, 'com.acme.tool', { gitTagIgnore: '^upm/' });
    world.github.seed({ ...release, assets });
    return world;
  }

  test('a re-run recognises the release, its export, its installer and its branch, and writes nothing', async () => {
    const world = await scene(stored.published);
    const server = await addGitServer(world);
    git(server.bare, 'fetch', '-q', fixture('upm.bundle', 2), 'refs/*:refs/*');
    const { outputs } = succeeded(await world.action({ ...inputs, 'upm-branch': 'upm' }));
    expect([outputs.sha256, world.github.writes, world.unity.calls(), server.refs()]).toEqual([
      sha256(assets[ASSET]),
      [],
      [],
      stored.refs,
    ]);
  });

  test('the next version goes on top of that branch', async () => {
    const world = await createWorld({ files: unityPackage({ version: '1.2.4' }), tag: 'v1.2.4' });
    const server = await addGitServer(world);
    git(server.bare, 'fetch', '-q', fixture('upm.bundle', 2), 'refs/*:refs/*');
    await world.run({ 'upm-branch': 'upm' });
    expect(git(server.bare, 'rev-parse', 'upm/1.2.4^')).toBe(stored.refs['heads/upm']);
  });

  test('a re-run still notices any other change', async () => {
    const world = await scene(stored.published);
    writeTree(world.workspace, { 'build/osx-arm64/libn.dylib': 'rebuilt' });
    expect((await world.run(inputs)).codes).toEqual(['asset-differs', 'asset-differs']);
  });

  test('a re-run says what an earlier version made differently', async () => {
    const { said } = await (await scene(stored.published)).run(inputs);
    expect(said.notice).toContainEqual(expect.stringContaining('made by an earlier version'));
  });

  test('the draft that names a commit is known for ours, and is published with corrected assets', async () => {
    const { github, run, commit, unity } = await scene(stored.draft);
    const [{ id }] = github.releases;
    const { message, value } = await run({ ...inputs, ...trustingBoth(unity, 2) });
    expect([message, github.releases.map(withoutLaterLines), github.tags.get('v1.2.3')]).toMatchObject([
      '',
      [{ id, ...withDigest(stored.published, value.packages[0].sha256) }],
      { commit },
    ]);
    expect(github.releases[0].assets.map(({ name }) => name).sort()).toEqual(stored.assets.toSorted());
    expect(guidsOf(unpack(github.assetBytes(github.releases[0], ASSET)))['README.md']).toBe(
      guidOf('com.acme.toolREADME.md'),
    );
  });

  test('no derived GUID has changed', async () => {
    const { run } = await scene(stored.published);
    const [{ tarball }] = (await run({ ...inputs, 'dry-run': true })).value.packages;
    // The README had lost its committed meta, and a private project's DLL had shipped. Both are corrected.
    const corrected = {
      'README.md': guidOf('com.acme.toolREADME.md'),
      'Runtime/Managed/Builder.dll': undefined,
    };
    const now = guidsOf(unpack(readFileSync(tarball)));
    const wanted = Object.entries({ ...guidsOf(stored.metas), ...corrected });
    expect(wanted.map(([path]) => [path, now[path]])).toEqual(wanted);
  });
});

describe('format 3', () => {
  const stored = recorded('stored.json', 3);
  const assets = Object.fromEntries(stored.assets.map((name) => [name, readFileSync(fixture(name, 3))]));
  const inputs = { ...stored.inputs, 'trusted-roots': fixture('roots.pem', 3) };

  async function scene(release) {
    const world = await worldOf(3, createBranchWorld);
    listPackage(world.github, 'com.acme.tool', { gitTagIgnore: '^upm/' });
    world.github.seed({ ...release, assets });
    return world;
  }

  test('a re-run recognises the release, its installer and its upm-tag, and leaves the notes alone', async () => {
    const world = await scene(stored.published);
    const server = await addGitServer(world);
    git(server.bare, 'fetch', '-q', fixture('upm.bundle', 3), 'refs/*:refs/*');
    const { outputs } = succeeded(await world.action({ ...inputs, ...stored.branchInputs }));
    expect([outputs.sha256, world.github.writes, world.unity.calls(), server.refs()]).toEqual([
      sha256(assets[ASSET]),
      [],
      [],
      stored.refs,
    ]);
  });

  test('the draft is known for ours, and is published with its tarball', async () => {
    const { github, run, unity } = await scene(stored.draft);
    expect([(await run(inputs)).message, unity.calls(), github.releases]).toMatchObject([
      '',
      [],
      [stored.published],
    ]);
    expect(sha256(github.assetBytes(github.releases[0], ASSET))).toBe(sha256(assets[ASSET]));
  });

  test('the generated metas and the export are the same, byte for byte', async () => {
    const { run } = await scene(stored.published);
    const [{ tarball, unitypackage }] = (await run({ ...inputs, 'dry-run': true })).value.packages;
    const now = unpack(readFileSync(tarball));
    expect(Object.keys(stored.metas).map((path) => String(now[path]))).toEqual(Object.values(stored.metas));
    expect(sha256(gunzipSync(readFileSync(unitypackage)))).toBe(sha256(gunzipSync(assets[stored.assets[1]])));
  });

  dotnetTest('check --compile still has its JSON fields', async () => {
    const { status, fields } = recorded('offered.json', 3).compile;
    const { command } = await createWorld();
    const now = await command(['check', '--compile', miniEditor({ version: '2021.3.5f1' }), '--json']);
    expect([now.status, fieldsOf(now.json)]).toEqual([status, expect.arrayContaining(fields)]);
  });
});

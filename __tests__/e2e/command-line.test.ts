import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from '@jest/globals';
import { INPUT_NAMES, INPUTS } from '../../src/pipeline/settings/inputs.js';
import { nodeOf, npm, ROOT, samples } from '../support/downloads.js';
import { commitAll, git, tempFolder, unityPackage, writeTree } from '../support/files.ts';
import { BASE_ENV, cli, start } from '../support/processes.ts';
import { createWorld } from '../support/world.ts';

/** The project as a clone has it: no node_modules, nothing ignored. */
function freshCopy() {
  const copy = join(tempFolder(), 'signed-upm');
  for (const path of git(ROOT, 'ls-files', '-co', '--exclude-standard', '-z').split('\0')) {
    if (path && existsSync(join(ROOT, path))) cpSync(join(ROOT, path), join(copy, path));
  }
  commitAll(copy);
  return copy;
}

test("the README's first command works in a fresh clone, offline", async () => {
  const cwd = freshCopy();
  const env = { ...BASE_ENV, RUNNER_TEMP: tempFolder() };
  const { status, stdout } = await start(
    process.execPath,
    ['dist/cli.js', 'release', 'examples/basic', '--dry-run'],
    { cwd, env },
  );
  expect({ status, stdout }).toEqual({
    status: 0,
    stdout: expect.stringContaining('Dry run of com.example.cooldown 1.0.0'),
  });
  expect(git(cwd, 'status', '--porcelain', '--ignored')).toBe('');
});

describe.each([
  ['npm pack', (copy) => join(copy, npm(['pack', '--silent'], copy).trim())],
  // npm cannot take a Git URL with a space in it, so this one leads to a plainly named clone.
  [
    'a Git URL',
    (copy) => {
      const clone = join(tempFolder('upm-git-'), 'signed-upm.git');
      git(copy, 'clone', '-q', '--bare', '.', clone);
      return `git+${pathToFileURL(clone)}`;
    },
  ],
])('installed from %s', (_how, specOf) => {
  test('signed-upm releases a package', async () => {
    const prefix = writeTree(tempFolder(), { 'package.json': {} });
    // No registry is in reach, so the dependencies are there beforehand, as the lock file has them.
    for (const [path, { dev }] of Object.entries(
      JSON.parse(readFileSync(join(ROOT, 'package-lock.json'))).packages,
    )) {
      if (path && !dev) cpSync(join(ROOT, path), join(prefix, path), { recursive: true });
    }
    npm(['install', '--offline', '--allow-git=all', specOf(freshCopy())], prefix);
    expect(npm(['exec', '--offline', '--', 'signed-upm', '--version'], prefix)).toMatch(/^\d+\.\d+\.\d+/);
    for (const major of [20, 24]) {
      const world = await createWorld();
      const args = ['release', '--upm-path', world.unity.program, '--trusted-roots', world.unity.roots];
      const { status, stdout } = await world.command(args, {
        node: nodeOf(major),
        bundle: join(prefix, 'node_modules/signed-upm/dist/cli.js'),
      });
      expect({ status, stdout }).toEqual({
        status: 0,
        stdout: expect.stringContaining('Released com.acme.tool 1.2.3'),
      });
      expect(world.github.releases).toMatchObject([{ draft: false, assets: [{ state: 'uploaded' }] }]);
    }
  });
});

test('verify says who signed what, and when', async () => {
  expect((await cli(['verify', samples.shaderGraph.path])).stdout).toMatch(
    /jp\.keijiro\.shadergraphassets 2\.5\.3[^]*752902[^]*2025-12-04T13:50:33Z/,
  );
  expect(
    (await cli(['verify', samples.onnx.path, '--organization-id', '120477', '--json'])).json,
  ).toMatchObject({
    ok: true,
    name: samples.onnx.name,
    version: '0.4.9',
    sha256: samples.onnx.sha256,
    'organization-id': '120477',
    'signed-at': '2026-09-03T20:44:29Z',
  });
});

test.each([
  [1, 'unsigned', ['verify', samples.oscJack.path]],
  [1, 'file-unreadable', ['verify', 'absent.tgz']],
  [2, 'usage', ['verify']],
  [2, 'usage', ['verify', samples.onnx.path, '--organization-id', '']],
  [2, 'usage', ['relese']],
  [2, 'usage', ['release', '--draft=ture']],
  [2, 'usage', ['release', '--draft', 'yes']],
  [2, 'usage', ['release', '--key-secret=hunter2']],
])('exit code %i with %s for %j', async (status, code, args) => {
  const result = await cli([...args, '--json'], { cwd: tempFolder() });
  expect(result).toMatchObject({
    status,
    codes: [code],
    json: { ok: false },
    stderr: expect.stringContaining(`[${code}]`),
  });
  expect(result.stdout + result.stderr).not.toContain('hunter2');
});

test.each(['release', 'check', 'verify', 'export'])('%s has --help', async (command) => {
  expect(await cli([command, '--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(
      new RegExp(
        `Usage: signed-upm ${command}[^]*--json[^]*Examples:(\\n  # .*\\n  signed-upm ${command}.*){2}`,
      ),
    ),
  });
});

test('every input but the secrets is a flag of release, under a heading', async () => {
  const [grouped] = (await cli(['release', '--help'])).stdout.split('\nOptions:');
  expect(grouped.match(/(?<=^ {2}--)[\w-]+/gm).sort()).toEqual(
    INPUT_NAMES.filter((name) => !INPUTS[name].secretIn).sort(),
  );
});

test('verify takes several files or a glob, and goes on after a bad one', async () => {
  const world = await createWorld();
  const signed = readFileSync(
    (await world.run({ publish: false, openupm: 'off' })).value.packages[0].tarball,
  );
  const cwd = writeTree(tempFolder(), { 'a.tgz': 'broken', 'b.tgz': signed });
  const verify = (...args) => cli(['verify', ...args, '--trusted-roots', world.unity.roots], { cwd });
  const one = (await verify('b.tgz', '--json')).json;
  expect(await verify('*.tgz', 'gone.tgz', '--json')).toMatchObject({
    status: 1,
    json: {
      ok: false,
      results: [{ ok: false, tarball: join(cwd, 'a.tgz') }, one, { ok: false }],
      errors: [{ code: 'gzip-invalid' }, { code: 'file-unreadable' }],
    },
  });
  expect(await verify('b.tgz', 'b.tgz')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Valid: 2 of 2 files.'),
  });
});

test.each([
  [['--dry-run', 'examples/basic']],
  [['--dry-run', 'true', 'examples/basic']],
  [['--package', 'examples/basic', '--dry-run', '--no-draft']],
])('release %j', async (args) => {
  expect(
    (await cli(['release', ...args, '--json', '--out', tempFolder()], { cwd: ROOT })).json,
  ).toMatchObject({ ok: true, name: 'com.example.cooldown', signed: false });
});

test.each([
  [['release', '--token', 'abc'], /environment variable GITHUB_TOKEN/],
  [['release', 'examples/basic', '--dry-run', '--assets', 'docs/'], /write "docs\/\*"/],
  [['check', '--ignore-rules', 'missing-meta'], /similar names are meta-missing,/],
])('the usual mistake %j is told what to do', async (args, advice) => {
  expect((await cli(args, { cwd: ROOT })).stderr).toMatch(advice);
});

test.each([
  [['release', '--dry-run', '--unitypackage', 'true', '--out', '.']],
  [['release', '--dry-run', '--unitypackage', 'true', '--out', 'dist']],
  [['export', '.', '--out', 'Tool.unitypackage']],
])('%j writes into the package, and a repeat gives the same bytes', async (args) => {
  const cwd = writeTree(tempFolder(), unityPackage());
  const first = await cli([...args, '--json'], { cwd });
  const second = await cli([...args, '--json'], { cwd });
  expect([first.codes, second.codes, second.json.sha256]).toEqual([[], [], first.json.sha256]);
});

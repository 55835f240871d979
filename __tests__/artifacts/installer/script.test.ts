import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@jest/globals';
import { writeInstaller } from '../../../src/artifacts/installer/archive.js';
import { readManagedAssembly } from '../../../src/formats/binaries/dll-metadata.js';
import { OPENUPM_REGISTRY as URL } from '../../../src/formats/unity/manifest.js';
import { fileOfBytes } from '../../../src/system/files/staged-file.js';
import { csharpTest, runInstallers } from '../../support/csharp.ts';
import { csc, NET_FRAMEWORK } from '../../support/dotnet.js';
import { ROOT } from '../../support/downloads.js';
import { tempFolder, writeTree } from '../../support/files.ts';
import { testRun } from '../../support/in-process.ts';
import { dotnetTest } from '../../support/tools.ts';

const NAME = 'com.acme.tool';
const GIT = 'https://example.invalid/lib.git?path=/a"b\\c#v1.0.0';
const TOOL = {
  name: NAME,
  version: '1.10.0',
  unity: '2021.3',
  scopes: [NAME, 'org.dep'],
  gitDependencies: {},
};
const REGISTRY = { name: 'OpenUPM', url: URL, scopes: TOOL.scopes };
const INSTALLED = { dependencies: { [NAME]: '1.10.0' }, scopedRegistries: [REGISTRY] };

async function installer(...packages) {
  const all = packages.map((fields) => ({ ...TOOL, ...fields }));
  return readFileSync(
    (await writeInstaller(all[0].name, all, join(tempFolder(), 'i.unitypackage'), testRun())).path,
  );
}

async function install(manifest, { fields = {}, files, ...options } = {}) {
  const project = writeTree(tempFolder(), { 'Packages/manifest.json': manifest, ...files });
  const before = readFileSync(join(project, 'Packages/manifest.json'));
  const result = runInstallers(project, [await installer(fields)], options);
  return {
    ...result,
    project,
    isUntouched: result.manifest.equals(before),
    json: () => JSON.parse(result.manifest),
  };
}

csharpTest(
  'an empty manifest gets everything in one write, after the question; then the installer is gone',
  async () => {
    const { manifest, calls, said, others } = await install('{}\n', {
      fields: { gitDependencies: { 'com.git.lib': GIT } },
    });
    const expected = { ...INSTALLED, dependencies: { [NAME]: '1.10.0', 'com.git.lib': GIT } };
    expect(manifest.toString().replace('\\u0022', '\\"').replace('\\u005c', '\\\\')).toBe(
      `${JSON.stringify(expected, null, 2)}\n`,
    );
    expect([calls, others]).toEqual([['ask', 'log', 'resolve'], []]);
    expect(said).toContain(
      `ask Add ${NAME} 1.10.0\nAdd com.git.lib ${GIT}\nAdd the scoped registry OpenUPM at ${URL}\nAdd the scope ${NAME}\nAdd the scope org.dep\n`,
    );
  },
);

csharpTest('a BOM, CRLF, tabs, unknown keys and their order all stay', async () => {
  const saved = (value) =>
    `\uFEFF${JSON.stringify(value, null, '\t').replace('"1e5"', '1.0E+5').replaceAll('\n', '\r\n')}`;
  const manifest = {
    zeta: ['1e5', null, 'é 日本 \\ /\n'],
    scopedRegistries: [],
    dependencies: { z: '1.0.0', a: 'file:../a' },
    enableLockFile: true,
  };
  expect((await install(saved(manifest))).manifest.toString()).toBe(
    saved({
      ...manifest,
      scopedRegistries: [REGISTRY],
      dependencies: { ...manifest.dependencies, [NAME]: '1.10.0' },
    }),
  );
});

csharpTest(
  'the registry is found by its URL, no scope is repeated, and a new one takes a free name',
  async () => {
    const theirs = { name: 'openupm', url: 'https://example.invalid', scopes: ['org.depot'] };
    const ours = { name: 'Mine', url: `${URL}/`, scopes: ['com.acme'] };
    expect((await install({ scopedRegistries: [theirs, ours] })).json().scopedRegistries).toEqual([
      theirs,
      { ...ours, scopes: ['com.acme', 'org.dep'] },
    ]);
    expect((await install({ scopedRegistries: [theirs] })).json().scopedRegistries).toEqual([
      theirs,
      { ...REGISTRY, name: 'OpenUPM 2' },
    ]);
    const fromGit = await install({}, { fields: { gitUrl: GIT, scopes: [] } });
    expect(fromGit.json()).toEqual({ dependencies: { [NAME]: GIT } });
  },
);

for (const [held, version, isRaised] of [
  ['1.9.0', '1.10.0-pre.1', true],
  ['1.10.0-pre.1', '1.10.0', true],
  ['1.0.0-pre.9', '1.0.0-pre.10', true],
  ['1.0.0-1', '1.0.0-a', true],
  ['1.10.0-pre.1', '1.9.0', false],
  ['1.10.0', '1.10.0-pre.1', false],
  ['1.0.0-pre.1', '1.0.0-pre', false],
  ['99999999999999999999.0.0', '2.0.0', false],
  ['file:../tool', '2.0.0', false],
  ['git@example.invalid:tool.git', '2.0.0', false],
]) {
  csharpTest(`${held} is ${isRaised ? 'raised to' : 'left alone by'} ${version}`, async () => {
    const { json, isUntouched, others } = await install(
      { dependencies: { [NAME]: held } },
      { fields: { version } },
    );
    expect([json().dependencies[NAME], isUntouched, others]).toEqual([
      isRaised ? version : held,
      !isRaised,
      [],
    ]);
  });
}

csharpTest(
  'an embedded package, a later one that another package brings, and a Git dependency that is there all stay',
  async () => {
    for (const files of [
      { 'Packages/Tool/package.json': { name: NAME } },
      { 'Packages/packages-lock.json': { dependencies: { [NAME]: { version: '2.0.0' } } } },
    ]) {
      expect(await install({}, { files })).toMatchObject({
        isUntouched: true,
        calls: ['log'],
        others: Object.keys(files),
      });
    }
    const dependencies = { 'com.git.lib': '1.0.0', 'org.dep': 'file:../dep' };
    const { json } = await install({ dependencies }, { fields: { gitDependencies: { 'com.git.lib': GIT } } });
    expect(json()).toEqual({
      dependencies: { ...dependencies, [NAME]: '1.10.0' },
      scopedRegistries: [{ ...REGISTRY, scopes: [NAME] }],
    });
  },
);

for (const [name, manifest, reason, env] of [
  ['has no bytes', '', 'not valid JSON'],
  ['is cut', '{\n"dependencies": {', 'at line 2'],
  ['has a trailing comma', '{"a": [1,]}', 'not valid JSON'],
  ['has a comment', '{} // mine', 'not valid JSON'],
  ['repeats a key', '{"dependencies": {}, "dependencies": {}}', 'repeats a key'],
  ['nests without end', '['.repeat(100_000), 'not valid JSON'],
  ['is a list', '[]', 'not a JSON object'],
  ['is UTF-16', Buffer.from('\uFEFF{}', 'utf16le'), 'not saved as UTF-8'],
  ['lists its dependencies', { dependencies: [] }, 'not of the form {}'],
  ['has no version', { dependencies: { [NAME]: 'latest' } }, 'not a version'],
  ['has a registry without scopes', { scopedRegistries: [{ url: URL }] }, 'lacks its url or scopes'],
  [
    'takes a scope from elsewhere',
    { scopedRegistries: [{ name: 'Own', url: 'https://example.invalid', scopes: ['org'] }] },
    'org.dep from another registry',
  ],
  ['is for an older Editor', {}, 'needs Unity 2021.3', { EDITOR_VERSION: '2020.3.1f1' }],
]) {
  csharpTest(`a manifest that ${name} is not changed, and the steps are printed once`, async () => {
    const { isUntouched, calls, said } = await install(manifest, { env, loads: 2 });
    expect([isUntouched, calls]).toEqual([true, ['warning', 'tell']]);
    for (const part of [reason, `"${NAME}": "1.10.0"`, `${URL} these scopes:\n${NAME}\norg.dep`]) {
      expect(said).toContain(part);
    }
  });
}

csharpTest('a refusal, batch mode, and an edit during the question change nothing', async () => {
  expect(await install({}, { env: { ANSWER: 'no' } })).toMatchObject({
    isUntouched: true,
    calls: ['ask', 'log'],
    others: [],
  });
  const batch = await install({}, { env: { BATCH: '1' } });
  expect([batch.isUntouched, batch.calls, batch.others.length]).toEqual([true, ['log'], 7]);
  const edited = await install('{}', { env: { ANSWER: 'edit' } });
  expect([edited.manifest.toString(), edited.calls]).toEqual(['{} ', ['ask', 'warning', 'tell']]);
});

csharpTest('twice over, the second finds nothing to do', async () => {
  const { project, manifest, json } = await install({});
  expect(json()).toEqual(INSTALLED);
  expect(runInstallers(project, [await installer({})])).toMatchObject({
    manifest,
    calls: ['log'],
    others: [],
  });
});

csharpTest('two installers go in together, with one resolve, and one may hold a collection', async () => {
  const project = writeTree(tempFolder(), { 'Packages/manifest.json': {} });
  const others = ['com.b.one', 'com.b.two'].map((name) => ({
    name,
    version: '2.0.0',
    scopes: [name, 'org.dep'],
  }));
  const result = runInstallers(project, [await installer({}), await installer(...others)]);
  expect(result).toMatchObject({ calls: ['ask', 'log', 'ask', 'log', 'resolve'], others: [] });
  expect(JSON.parse(result.manifest)).toEqual({
    dependencies: { [NAME]: '1.10.0', 'com.b.one': '2.0.0', 'com.b.two': '2.0.0' },
    scopedRegistries: [{ ...REGISTRY, scopes: [...TOOL.scopes, 'com.b.one', 'com.b.two'] }],
  });
});

csharpTest(
  "moved among the user's files, in an Editor without Resolve, it deletes only its own",
  async () => {
    const move = (path) => path.replace(`${NAME}-installer`, 'Mine');
    const { calls, others } = await install({}, { move, defines: [], files: { 'Assets/Mine/Game.cs': '' } });
    expect([calls, others]).toEqual([
      ['ask', 'log', 'refresh'],
      ['Assets/Mine.meta', 'Assets/Mine/Game.cs'],
    ]);
  },
);

csharpTest("a project that takes org.nuget from UnityNuGet's own registry keeps doing so", async () => {
  const unityNuGet = {
    name: 'Unity NuGet',
    url: 'https://unitynuget-registry.openupm.com/',
    scopes: ['org.nuget'],
  };
  const { json } = await install(
    { scopedRegistries: [unityNuGet] },
    { fields: { scopes: [NAME, 'org.nuget.serilog'] } },
  );
  expect(json()).toEqual({ ...INSTALLED, scopedRegistries: [unityNuGet, { ...REGISTRY, scopes: [NAME] }] });
});

csharpTest(
  'a long question fits the dialog, says that there is more, and is logged whole before it is asked',
  async () => {
    const scopes = Array.from({ length: 12 }, (_, index) => `org.nuget.microsoft.extensions.part${index}`);
    const { said, calls } = await install('{}', { fields: { scopes }, env: { ANSWER: 'no' } });
    const [, logged, question] = /^log ([^]*?)\nask ([^]*?)\nlog /.exec(said);
    expect([calls.slice(0, 2), question.length <= 512]).toEqual([['log', 'ask'], true]);
    expect(question).toMatch(/^Add com.acme.tool [^]* and \d+ more. The Console has the whole list.$/);
    expect(scopes.filter((scope) => !logged.includes(scope))).toEqual([]);
  },
);

csharpTest('a read-only manifest is left alone, and the manual steps are given', async () => {
  const project = writeTree(tempFolder(), { 'Packages/manifest.json': '{}' });
  chmodSync(join(project, 'Packages/manifest.json'), 0o444);
  const { manifest, calls, said, others } = runInstallers(project, [await installer({})]);
  expect([String(manifest), calls, others.length > 0]).toEqual(['{}', ['warning', 'tell'], true]);
  expect(said).toMatch(/read-only[^]*To install by hand[^]*From Unity 6\.7, .* Package Manager > Security\./);
});

for (const [editors, language, defines] of [
  ['2018.3 to 2020.1', '7.3', []],
  ['2020.2 to 2021.1', '8.0', ['-define:UNITY_2020_1_OR_NEWER']],
  ['2021.2 and later', '9.0', ['-define:UNITY_2020_1_OR_NEWER']],
]) {
  dotnetTest(`Roslyn compiles it without a warning as C# ${language}, as in Unity ${editors}`, () => {
    const framework = ['mscorlib', 'System', 'System.Core'].map((name) => join(NET_FRAMEWORK, `${name}.dll`));
    const editor = csc(
      join(ROOT, '__tests__/support/Editor.cs'),
      join(tempFolder(), 'Editor.dll'),
      [],
      framework,
    );
    const flags = [`-langversion:${language}`, '-warnaserror', '-warn:4', `-r:${editor}`, ...defines];
    const dll = csc(
      join(ROOT, 'src/artifacts/installer/Installer.cs'),
      join(tempFolder(), 'Installer.dll'),
      flags,
      framework,
    );
    expect(readManagedAssembly(fileOfBytes('', '', readFileSync(dll))).references).toContain('Editor');
  });
}

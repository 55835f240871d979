// Each case has a fault, the words of its remedy, and the change that those words ask for.
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { checkInMemory } from '../support/checking.ts';
import { ENGINE_DLL, JSON_DLL, TOOL_DLL } from '../support/dlls.ts';
import { guidOf, metaWith, under, unityPackage, writeTree } from '../support/files.ts';
import { createWorld } from '../support/world.ts';

const fields = (manifest) => unityPackage(manifest);
const files = (added) => unityPackage({}, added);
const asmdef = (data) => files({ 'Runtime/Tool.asmdef': { name: 'Tool', ...data } });
const sample = (path, folder) => unityPackage({ samples: [{ path }] }, { [`${folder}/a.txt`]: '' });
const importer = (settings, labels = '') => `${metaWith(guidOf('dll'))}${labels}PluginImporter:\n${settings}`;
const ANALYZER = 'labels:\n- RoslynAnalyzer\n';
const NOWHERE = '  platformData:\n    Any:\n      enabled: 0\n';
const EDITOR_ONLY = { name: 'E', includePlatforms: ['Editor'] };
const plugin = { 'A.bundle/a': '', 'A.bundle.meta': metaWith(guidOf('bundle')) };
const conflict = (a, b) => `<<<<<<< HEAD\nguid: ${guidOf(a)}\n=======\nguid: ${guidOf(b)}\n>>>>>>> b\n`;
const other = (manifest, added) => unityPackage({ name: 'com.acme.other', ...manifest }, added);
const needsOther = (version) => fields({ dependencies: { 'com.acme.other': version } });
const SOUND = unityPackage();

test.each([
  [
    'warning manifest-encoding',
    /without a BOM/,
    files({ 'package.json': `\uFEFF${JSON.stringify(SOUND['package.json'])}` }),
    SOUND,
  ],
  ['error manifest-name', /a-z, 0-9/, fields({ name: 'com.Acme.tool' }), SOUND],
  ['warning manifest-name', /another ending/, fields({ name: 'com.acme.bundle' }), SOUND],
  ['warning manifest-unity', /Write "2021.1"/, fields({ unity: '2021.0' }), fields({ unity: '2021.1' })],
  ['warning manifest-unity', /Write "unity": "2021.3"/, fields({ unity: '5.6' }), SOUND],
  [
    'error manifest-unity-release',
    /"22f1"/,
    fields({ unityRelease: '22' }),
    fields({ unityRelease: '22f1' }),
  ],
  ['warning manifest-private', /Remove the field/, fields({ private: true }), SOUND],
  [
    'warning manifest-publish-config',
    /Remove the field/,
    fields({ publishConfig: { provenance: true } }),
    fields({ publishConfig: {} }),
  ],
  ['warning manifest-files', /Make it a list/, fields({ files: '*' }), fields({ files: ['*'] })],
  [
    'error manifest-sample',
    /: rename the folder "Extras" to "Extras~" and delete "Extras.meta"\./,
    sample('Extras~/X', 'Extras/X'),
    sample('Extras~/X', 'Extras~/X'),
  ],
  [
    'error manifest-sample',
    /"Samples~\/MyDemo" does; write that/,
    sample('Samples~/My Demo', 'Samples~/MyDemo'),
    sample('Samples~/MyDemo', 'Samples~/MyDemo'),
  ],
  [
    'error meta-missing',
    /commit the meta that it makes\.$/,
    { ...SOUND, 'package.json.meta': undefined },
    SOUND,
  ],
  [
    'warning meta-missing-in-plugin',
    /"unity" to "2022.3"/,
    { ...fields({ unity: '2019.4' }), ...plugin },
    { ...fields({ unity: '2022.3' }), ...plugin },
  ],
  ['error meta-guid-invalid', /let Unity make a new one/, files({ 'Runtime.meta': '' }), SOUND],
  [
    'error meta-merge-conflict',
    /Resolve/,
    files({ 'Runtime.meta': conflict('a', 'b') }),
    files({ 'Runtime.meta': metaWith(guidOf('a')) }),
  ],
  [
    'warning meta-merge-conflict',
    /Resolve/,
    files({ 'Runtime.meta': conflict('a', 'a') }),
    files({ 'Runtime.meta': metaWith(guidOf('a')) }),
  ],
  ['error asmdef-syntax', /such as "Acme.Tool"/, asmdef({ name: undefined }), asmdef({ name: 'Acme.Tool' })],
  [
    'warning asmdef-missing',
    /before Unity 6.*add one/,
    files({ 'Editor/A.cs': '' }),
    files({ 'Editor/A.cs': '', 'Editor/E.asmdef': EDITOR_ONLY }),
  ],
  [
    'error asmdef-multiple',
    /folder of its own/,
    files({ 'Runtime/E.asmdef': EDITOR_ONLY }),
    files({ 'Runtime/E/E.asmdef': EDITOR_ONLY }),
  ],
  [
    'error asmdef-name-duplicate',
    /Rename one/,
    files({ 'E/E.asmdef': { name: 'com.acme.tool' } }),
    files({ 'E/E.asmdef': EDITOR_ONLY }),
  ],
  [
    'error asmdef-name-reserved',
    /"autoReferenced" to false/,
    asmdef({ name: 'Unity.A.CodeGen' }),
    asmdef({ name: 'Unity.A.CodeGen', autoReferenced: false }),
  ],
  [
    'error asmdef-platforms',
    /Empty one/,
    asmdef({ includePlatforms: ['iOS'], excludePlatforms: ['WebGL'] }),
    asmdef({ includePlatforms: ['iOS'], excludePlatforms: [] }),
  ],
  [
    'error asmdef-reference-duplicate',
    /Remove the repeated/,
    asmdef({ references: ['A', 'A'] }),
    asmdef({ references: ['A'] }),
  ],
  [
    'error asmdef-define-constraint',
    /separate entries/,
    asmdef({ defineConstraints: ['A && B'] }),
    asmdef({ defineConstraints: ['A', 'B'] }),
  ],
  [
    'warning asmdef-editor-folder',
    /an asmdef with "includePlatforms"/,
    files({ 'Runtime/Editor/A.cs': 'using UnityEditor;' }),
    files({ 'Runtime/Editor/A.cs': 'using UnityEditor;', 'Runtime/Editor/E.asmdef': EDITOR_ONLY }),
  ],
  [
    'error dll-duplicate',
    /before 2022.2 refuse.*Remove one/,
    files({ 'A/J.dll': JSON_DLL, 'B/J.dll': JSON_DLL }),
    files({ 'A/J.dll': JSON_DLL }),
  ],
  [
    'warning dll-duplicate',
    /higher version\. Remove one/,
    unityPackage({ unity: '2022.2' }, { 'A/J.dll': JSON_DLL, 'B/J.dll': JSON_DLL }),
    files({ 'A/J.dll': JSON_DLL }),
  ],
  ['error dll-unity-assembly', /Leave it out/, files({ 'E.dll': ENGINE_DLL }), SOUND],
  [
    'warning dll-reference',
    /Ship that too/,
    files({ 'T.dll': TOOL_DLL }),
    files({ 'T.dll': TOOL_DLL, 'J.dll': JSON_DLL }),
  ],
  [
    'warning dll-reference',
    /switch every platform off\.$/,
    files({ 'T.dll': TOOL_DLL, 'T.dll.meta': importer('', ANALYZER) }),
    files({ 'T.dll': TOOL_DLL, 'T.dll.meta': importer(NOWHERE, ANALYZER) }),
  ],
  [
    'error file-case-collision',
    /Rename one/,
    files({ 'a.txt': '', 'A.txt': '' }),
    files({ 'a.txt': '', 'B.txt': '' }),
  ],
  [
    'warning file-case-collision',
    /Rename one/,
    files({ 'docs~/a': '', 'docs~/A': '' }),
    files({ 'docs~/a': '', 'docs~/B': '' }),
  ],
  ['error file-windows-name', /Rename it/, files({ 'a?.txt': '' }), files({ 'a.txt': '' })],
  ['error file-zip', /\.zip\.bytes/, files({ 'a.zip': '' }), files({ 'a.zip.bytes': '' })],
  [
    'error package-name-duplicate',
    /Rename one/,
    [SOUND, { ...other(), 'package.json': SOUND['package.json'] }],
    [SOUND, other()],
  ],
  [
    'warning package-cycle',
    /Remove one/,
    [needsOther('1.2.3'), other({ dependencies: { 'com.acme.tool': '1.2.3' } })],
    [needsOther('1.2.3'), other()],
  ],
  [
    'warning package-sibling-version',
    /Raise/,
    [needsOther('1.0.0'), other()],
    [needsOther('1.2.3'), other()],
  ],
  [
    'warning package-sibling-reference',
    /"versionDefines"/,
    [asmdef({ references: ['com.acme.other'] }), other()],
    [
      asmdef({ references: ['com.acme.other'], versionDefines: [{ name: 'com.acme.other', define: 'O' }] }),
      other(),
    ],
  ],
])('%s: %s', async (expected, advice, broken, mended) => {
  const { findings } = await checkInMemory(...[broken].flat());
  expect(findings.map(({ severity, rule, message }) => [`${severity} ${rule}`, message])).toEqual([
    [expected, expect.stringMatching(advice)],
  ]);
  expect((await checkInMemory(...[mended].flat())).found).toEqual([]);
});

test('a script in an Editor folder that uses no Editor API is fine', async () => {
  expect(
    (await checkInMemory(files({ 'Runtime/Editor/Mode.cs': 'enum Mode { A } // UnityEditor' }))).found,
  ).toEqual([]);
});

// A "files" list overrides .npmignore, and npm always packs a README, so only exclude works for all of these.
test.each([
  ['README.md', { 'README.md': '' }],
  ['Runtime/a.bak', files({ 'Runtime/a.bak': '' })],
  ['Runtime/.env', { 'Runtime/.env': 'x' }],
  ['Runtime/a.zip', files({ 'Runtime/a.zip': '' })],
])('%s is to be left out with exclude, which works', async (exclude, added) => {
  const { run } = await createWorld({
    files: { ...SOUND, ...added, 'package.json': { ...SOUND['package.json'], files: ['Runtime', '*.meta'] } },
  });
  expect((await run({ 'dry-run': true })).said.findings).toMatchObject([
    { message: expect.stringContaining('with exclude') },
  ]);
  expect((await run({ 'dry-run': true, strict: true, exclude })).codes).toEqual([]);
});

test('a package.json that is a dangling link is called that', async () => {
  const { run, workspace } = await createWorld({ files: { ...SOUND, 'package.json': undefined } });
  symlinkSync('real.json~', join(workspace, 'package.json'));
  for (const inputs of [{}, { package: '.' }]) {
    expect((await run({ 'dry-run': true, ...inputs })).message).toMatch(
      /link to nothing\. Point it at a file that exists\.$/,
    );
  }
  writeTree(workspace, { 'real.json~': SOUND['package.json'] });
  expect((await run({ 'dry-run': true })).codes).toEqual([]);
});

test('a link into an unfetched submodule names both ways out', async () => {
  const { run, workspace } = await createWorld({
    files: { ...under('pkg', SOUND), '.gitmodules': '[submodule "x"]\n\tpath = vendor/x\n' },
  });
  mkdirSync(join(workspace, 'vendor/x'), { recursive: true });
  symlinkSync('../vendor/x/docs', join(workspace, 'pkg/docs~'));
  expect((await run({ 'dry-run': true })).message).toMatch(
    /submodule "vendor\/x".*submodules: recursive.*exclude/,
  );
  expect((await run({ 'dry-run': true, exclude: 'docs~' })).codes).toEqual([]);
  writeTree(workspace, { 'vendor/x/docs/a.md': '' });
  expect((await run({ 'dry-run': true })).codes).toEqual([]);
  rmSync(join(workspace, 'pkg/docs~'));
});

test('two manifests of one name ask for package, and never for a tag', async () => {
  const { run } = await createWorld({ files: { ...under('a', SOUND), ...under('b', SOUND) } });
  for (const tag of ['v1.2.3', 'com.acme.tool@1.2.3']) {
    const { message } = await run({ 'dry-run': true, tag });
    expect([/package \(DIR/.test(message), /NAME@|name in the tag/.test(message)]).toEqual([true, false]);
    expect((await run({ 'dry-run': true, tag, package: 'a' })).codes).toEqual([]);
  }
});

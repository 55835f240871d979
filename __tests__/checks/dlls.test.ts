import { expect, test } from '@jest/globals';
import { readManagedAssembly } from '../../src/formats/binaries/dll-metadata.js';
import { fileOfBytes } from '../../src/system/files/staged-file.js';
import { check } from '../support/checking.ts';
import { ENGINE_DLL, JSON_DLL, TOOL_DLL } from '../support/dlls.ts';
import { guidOf, metaWith, unityPackage } from '../support/files.ts';

/** The same PE file without its CLI header, which is all that sets a native DLL apart. */
const cliDirectory = ENGINE_DLL.readUInt32LE(0x3c) + 24 + 96 + 14 * 8;
const NATIVE = Buffer.from(ENGINE_DLL).fill(0, cliDirectory, cliDirectory + 8);

const entry = (target, enabled, settings = '{}') =>
  `  - first:\n      ${target}\n    second:\n      enabled: ${enabled}\n      settings: ${settings}\n`;
const only = (target) => `  platformData:\n${entry('Any: ', 0)}${entry(target, 1)}`;
const allButEditor = `  platformData:\n${entry(': Any', 0, '\n        Exclude Editor: 1')}${entry('Any: ', 1)}`;
const onlyInMapForm = (platform) =>
  `  platformData:\n    Any:\n      enabled: 0\n    ${platform}:\n      enabled: 1\n`;
const importer = (seed, settings) => `${metaWith(guidOf(seed))}PluginImporter:\n${settings}`;
const twice = (a, b) => ({
  'A/Json.dll': JSON_DLL,
  'A/Json.dll.meta': importer('a', a),
  'B/Json.dll': JSON_DLL,
  'B/Json.dll.meta': importer('b', b),
});

test("a DLL's name and references are read from its metadata", () => {
  const { name, references } = readManagedAssembly(fileOfBytes('a.dll', 'a.dll', TOOL_DLL));
  expect([name, references.sort()]).toEqual(['Acme.Tool', ['Newtonsoft.Json', 'UnityEngine', 'mscorlib']]);
});

test.each([
  ['a reference that nothing explains', { 'Tool.dll': TOOL_DLL }, ['warning dll-reference Tool.dll']],
  ['a reference shipped under another file name', { 'Tool.dll': TOOL_DLL, 'Json.dll': JSON_DLL }, []],
  [
    'a reference with validation switched off',
    { 'Tool.dll': TOOL_DLL, 'Tool.dll.meta': importer('a', '  validateReferences: 0\n') },
    [],
  ],
  ["Unity's own assembly, renamed", { 'Engine.dll': ENGINE_DLL }, ['error dll-unity-assembly Engine.dll']],
  ['native DLLs', { 'x86/UnityEngine.dll': NATIVE, 'x64/UnityEngine.dll': NATIVE }, []],
  ['hidden DLLs', { 'Tools~/UnityEngine.dll': ENGINE_DLL }, []],
  ['one name twice', twice('', ''), ['error dll-duplicate B/Json.dll']],
  ['one name for the Editor and for the rest', twice(only('Editor: Editor'), allButEditor), []],
  [
    'one name for Android and for all but the Editor',
    twice(allButEditor, only('Android: Android')),
    ['error dll-duplicate B/Json.dll'],
  ],
  ['one name for two platforms', twice(only('Standalone: Win64'), only('Standalone: Linux64')), []],
  ['the same in the map form', twice(onlyInMapForm('Win64'), onlyInMapForm('Editor')), []],
  [
    'one platform in both forms',
    twice(onlyInMapForm('Win64'), only('Standalone: Win64')),
    ['error dll-duplicate B/Json.dll'],
  ],
  [
    'one name under define constraints',
    twice('  defineConstraints:\n  - A\n', '  defineConstraints: [B]\n'),
    ['warning dll-duplicate B/Json.dll'],
  ],
  ...[
    ['UNITY_2019 || UNITY_2020', 'UNITY_2021_1_OR_NEWER', []],
    ['UNITY_6000_0_OR_NEWER', "'!UNITY_2022_3_OR_NEWER'", []],
    ['UNITY_2020 || UNITY_2021', 'UNITY_2021_2_OR_NEWER', ['warning dll-duplicate B/Json.dll']],
    ['UNITY_2020 || A', 'UNITY_2021_2_OR_NEWER', ['warning dll-duplicate B/Json.dll']],
  ].map(([a, b, expected]) => [
    `one name for ${a} and for ${b}`,
    twice(`  defineConstraints:\n  - ${a}\n`, `  defineConstraints:\n  - ${b}\n`),
    expected,
  ]),
  [
    'one name under opposite constraints',
    twice('  defineConstraints:\n  - A\n', "  defineConstraints:\n  - '!A'\n"),
    [],
  ],
])('%s', async (_case, files, expected) => {
  expect((await check(unityPackage({}, files))).found).toEqual(expected);
});

test.each([
  ['com.unity.nuget.newtonsoft-json', 0],
  ['org.nuget.newtonsoft.json', 0],
  ['com.unity.ugui', 1],
])('with the dependency %s there are %i findings', async (name, amount) => {
  expect(
    (await check(unityPackage({ dependencies: { [name]: '1.0.0' } }, { 'Tool.dll': TOOL_DLL }))).found,
  ).toHaveLength(amount);
});

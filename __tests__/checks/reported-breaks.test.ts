import { expect, test } from '@jest/globals';
import { PLATFORMS } from '../../src/formats/unity/platforms.js';
import { checkInMemory } from '../support/checking.ts';
import { JSON_DLL, TOOL_DLL } from '../support/dlls.ts';
import { guidOf, metaWith, tempFolder, under, unityPackage, writeTree } from '../support/files.ts';
import { cli } from '../support/processes.ts';
import { matching } from '../support/tools.ts';

// Breaks that users reported and no compiler sees. Each has its remedy, and the look-alikes that must stay silent.
const URP = 'com.unity.render-pipelines.universal';
const INCLUDE = `#include "Packages/${URP}/ShaderLibrary/Core.hlsl"\n`;
const REQUIRES = `PackageRequirements { "${URP}" }`;
const pass = (code, requirement = '') => `Pass { ${requirement}\nHLSLPROGRAM\n${code}\nENDHLSL\n}`;
const shader = (...passes) => `Shader "A" { SubShader { ${passes.join('\n')} } }`;
const guarded = (symbol, code) => `#if ${symbol}\n${code}\n#endif\n`;
const IMPORT = 'class Web { [DllImport("__Internal")] static extern void Open(); }';
const jslib = (body) => `mergeInto(LibraryManager.library, {\n Open: function (p) { ${body} }\n});`;
const XCODE = 'using UnityEditor.iOS.Xcode;';
const editorCode = (code) => ({
  'Editor/E.asmdef': { name: 'E', includePlatforms: ['Editor'] },
  'Editor/E.cs': code,
});
const only = (...platforms) =>
  `PluginImporter:\n  platformData:\n${platforms.map((name) => `    ${name}:\n      enabled: 1\n`).join('')}`;
const dlls = (tool, json) => ({
  'Tool.dll': TOOL_DLL,
  'Tool.dll.meta': metaWith(guidOf('tool')) + tool,
  'Json.dll': JSON_DLL,
  'Json.dll.meta': metaWith(guidOf('json')) + json,
});
const uxml = (path) => ({
  'UI/A.uss': '',
  'UI/A.uxml': `<Style src="project://database/${path}?fileID=1&amp;guid=${guidOf('com.acme.toolUI/A.uss')}&amp;type=3#A" />`,
});
const LFS = 'version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 60\n';
const VISUAL_SCRIPTING = { unity: '6000.0', dependencies: { 'com.unity.visualscripting': '1.9.12' } };
const ALL_BUT_VISION_OS = Object.values(PLATFORMS)
  .map(({ asmdefName }) => asmdefName)
  .filter((name) => name !== 'VisionOS');
const SELECTS = 'class E { object A => UnityEditor.Selection.activeObject; }';

/** A 64-bit DLL of one section, which holds its import table. */
function nativeDll(...imports) {
  const dll = Buffer.alloc(0x800);
  dll.write('MZ');
  dll.writeUInt32LE(0x40, 0x3c);
  dll.write('PE', 0x40);
  dll.writeUInt16LE(1, 0x46);
  dll.writeUInt16LE(240, 0x54);
  dll.writeUInt16LE(0x20b, 0x58);
  dll.writeUInt32LE(0x1000, 0x58 + 120);
  [0x1000, 0x600, 0x200].forEach((value, index) => dll.writeUInt32LE(value, 0x58 + 240 + 12 + 4 * index));
  imports.forEach((name, index) => {
    dll.writeUInt32LE(0x1200 + 32 * index, 0x200 + 20 * index + 12);
    dll.write(name, 0x400 + 32 * index);
  });
  return dll;
}

async function said(files, manifest = {}) {
  const { findings } = await checkInMemory(unityPackage(manifest, files));
  return findings.map(({ severity, rule, path, message }) => `${severity} ${rule} ${path} ${message}`);
}

test.each([
  [
    /^warning dependency-missing A.shader .*PackageRequirements/,
    { 'A.shader': shader(pass(INCLUDE)) },
    { 'A.shader': shader(pass(INCLUDE, REQUIRES)) },
  ],
  [
    /^warning dependency-missing A.shader /,
    { 'A.shader': shader(pass(INCLUDE, REQUIRES), pass(INCLUDE)) },
    { 'A.shader': shader(pass(INCLUDE, REQUIRES), pass('')) },
  ],
  [/^warning dependency-missing B.hlsl /, { 'B.hlsl': INCLUDE }, { 'B.hlsl': guarded('USES_URP', INCLUDE) }],
  [
    /^warning dependency-missing B.hlsl /,
    { 'B.hlsl': INCLUDE, 'A.shader': shader(pass('#include "B.hlsl"')) },
    { 'B.hlsl': INCLUDE, 'A.shader': shader(pass('#include "B.hlsl"', REQUIRES)) },
  ],
  [
    /^warning dependency-missing B.hlsl .*universal/,
    { 'B.hlsl': INCLUDE.replace('universal', 'core') + INCLUDE },
    { 'URP/B.hlsl': INCLUDE },
  ],
  [
    /^warning plugin-web-only Runtime\/W.cs .*"#if UNITY_WEBGL"/,
    { 'Runtime/W.cs': IMPORT, 'W.jslib': jslib('') },
    { 'Runtime/W.cs': guarded('UNITY_WEBGL', IMPORT), 'W.jslib': jslib('') },
  ],
  [
    /^warning plugin-web-only /,
    { 'Runtime/W.cs': guarded('!UNITY_EDITOR', IMPORT), 'W.jslib': jslib('') },
    { 'Runtime/W.cs': IMPORT, 'W.jslib': jslib(''), 'W.mm': 'void Open() {}' },
  ],
  [
    /^warning plugin-web-only /,
    { 'Runtime/W.cs': IMPORT, 'W.jslib': jslib(''), 'WebGL/libw.a': '' },
    { 'Runtime/W.cs': IMPORT, 'W.jslib': jslib(''), 'iOS/libw.a': '' },
  ],
  [
    /^warning dll-reference Tool.dll .*switched off for Windows,/,
    dlls(only('Win64'), only('WebGL')),
    dlls(only('Win64'), only('WebGL', 'Win64')),
  ],
  [
    /^warning plugin-runtime N.dll .*"libstdc\+\+-6.dll".*ship it/,
    { 'N.dll': nativeDll('KERNEL32.dll', 'libstdc++-6.dll') },
    { 'N.dll': nativeDll('libstdc++-6.dll'), 'libstdc++-6.dll': nativeDll() },
  ],
  [
    /^warning plugin-runtime N.dll .*Release build/,
    { 'N.dll': nativeDll('VCRUNTIME140_1D.dll', 'ucrtbased.dll') },
    { 'N.dll': nativeDll('VCRUNTIME140_1.dll', 'MSVCP140_CODECVT_IDS.dll') },
  ],
  [
    /^warning plugin-emscripten W.jslib .*2021.2.*makeDynCall/,
    { 'W.jslib': jslib("Runtime.dynCall('v', p);") },
    { 'W.jslib': jslib("/* Runtime.dynCall('v', p); */ {{{ makeDynCall('v', 'p') }}}();") },
  ],
  [
    /^warning plugin-emscripten W.jslib .*UTF8ToString/,
    { 'W.jslib': jslib('Pointer_stringify(p);') },
    { 'W.jslib': jslib('Pointer_stringify(p);'), 'P.jspre': 'var Pointer_stringify = UTF8ToString;' },
  ],
  [
    /^warning plugin-emscripten /,
    { 'W.jslib': jslib('Runtime.dynCall(p);') },
    { 'W.jslib': jslib("if (typeof Runtime !== 'undefined') Runtime.dynCall(p);") },
  ],
  [
    /^warning code-platform-module Editor\/E.cs .*"#if UNITY_IOS"/,
    editorCode(XCODE),
    editorCode(guarded('UNITY_IOS', XCODE)),
  ],
  [
    /^warning code-platform-module /,
    editorCode(guarded('UNITY_IOS || UNITY_ANDROID', XCODE)),
    editorCode(guarded('UNITY_IOS || UNITY_TVOS || UNITY_STANDALONE_OSX', XCODE)),
  ],
  [
    /^warning code-platform-module .*"#if UNITY_WEBGL"/,
    editorCode('using UnityEditor.WebGL;'),
    editorCode('using UnityEditor.Android;'),
  ],
  [
    /^warning code-platform-module /,
    editorCode(XCODE),
    editorCode(`${XCODE} namespace UnityEditor.iOS.Xcode { class PBXProject {} }`),
  ],
  [
    /^warning asset-path UI\/A.uxml .*Write "Packages\/com.acme.tool\/UI\/A.uss"/,
    uxml('Assets/Old/B.uss'),
    uxml('Packages/com.acme.tool/UI/A.uss'),
  ],
  [
    /^warning asset-path /,
    { 'a.txt': '', 'Runtime/P.cs': 'class P { string A = "Assets/a.txt"; }' },
    {
      'a.txt': '',
      'Runtime/P.cs':
        'class P { string A = Paths.Root + "Assets/a.txt", B = $"{Root}Assets/a.txt", C = Path.Combine(Root, "Assets/a.txt"); }',
    },
  ],
  [
    /^error code-editor-api .*Set "includePlatforms": \["Editor"\] in "Editor\/E.asmdef"\.$/,
    { ...editorCode(SELECTS), 'Editor/E.asmdef': { name: 'E' } },
    editorCode(SELECTS),
  ],
  [
    /^error code-editor-api .*into visionOS player builds.*empty its "excludePlatforms"/,
    { 'Tools/E.cs': SELECTS, 'Tools/E.asmdef': { name: 'E', excludePlatforms: ALL_BUT_VISION_OS } },
    { 'Tools/E.cs': SELECTS, 'Tools/E.asmdef': { name: 'E', includePlatforms: ['Editor'] } },
  ],
  [
    /^warning asmdef-name-common .*change just the number/,
    { 'B/B.asmdef': { name: 'Unity.InternalAPIEditorBridge.013' } },
    { 'B/B.asmdef': { name: 'Unity.InternalAPIEditorBridge.020' } },
  ],
  [
    /^warning file-link-xml .*\[Preserve\]/,
    { 'link.xml': '' },
    { 'link.xml': '', 'Runtime/P.cs': '[UnityEngine.Scripting.Preserve] class P {}' },
  ],
  [/^error file-lfs-pointer Runtime\/Tool.cs.meta /, { 'Runtime/Tool.cs.meta': LFS }, {}],
  [/^error file-lfs-pointer Runtime\/Tool.asmdef /, { 'Runtime/Tool.asmdef': LFS }, {}],
  [
    /^warning meta-orphan LICENSE.md.meta "LICENSE.md" is not in the package, so/,
    { 'LICENSE.md.meta': metaWith(guidOf('l')) },
    { 'LICENSE.md': '' },
  ],
  [
    /^error asmdef-missing Editor\/E.cs /,
    { 'Runtime/Tool.asmdef': undefined, 'Runtime/Tool.cs': undefined, 'Editor/E.cs': '' },
    editorCode(''),
  ],
])('%s, and its twin is sound', async (expected, broken, sound) => {
  expect([await said(broken), await said(sound)]).toEqual([matching(expected), []]);
});

test('a shader is sound once the advised dependency is there', async () => {
  const files = { 'A.shader': shader(pass(INCLUDE + INCLUDE.replace('universal', 'core'))) };
  const [, line] = /Add ("\S+": "\S+") to/.exec((await said(files))[0]);
  expect(await said(files, { dependencies: JSON.parse(`{${line}}`) })).toEqual([]);
});

test("a DLL of Visual Scripting makes its bare using compile, and none of the package's types", async () => {
  const using = { 'Runtime/V.cs': 'using Unity.VisualScripting;' };
  const missing = matching(/^error asmdef-reference-missing .*"Unity.VisualScripting.(Core|Flow)"/);
  expect(await said(using, VISUAL_SCRIPTING)).toEqual([]);
  expect(
    await said(
      { 'Runtime/V.cs': 'using Unity.VisualScripting;\nclass V : Unity.VisualScripting.Unit {}' },
      VISUAL_SCRIPTING,
    ),
  ).toEqual(missing);
  expect(
    await said(
      { ...using, 'Runtime/Tool.asmdef': { name: 'T', overrideReferences: true } },
      VISUAL_SCRIPTING,
    ),
  ).toEqual(missing);
});

test('in Unity 6, uGUI alone is advised for TextMesh Pro', async () => {
  const files = {
    'Runtime/Tool.asmdef': { name: 'T', references: ['Unity.TextMeshPro'] },
    'Runtime/T.cs': 'using TMPro; using UnityEngine.UI;',
  };
  expect(await said(files, { unity: '6000.0' })).toEqual(
    matching(/^warning dependency-ugui .*"com.unity.ugui": "2.0.0"/),
  );
  expect(await said(files, { unity: '6000.0', dependencies: { 'com.unity.ugui': '2.0.0' } })).toEqual([]);
});

test('a package that depends on itself is told just that', async () => {
  expect(await said({}, { dependencies: { 'com.acme.tool': '1.0.0' } })).toEqual(
    matching(/^warning manifest-dependency .*lists itself/),
  );
});

test.each([
  [
    'no metas',
    'meta-missing',
    /ships no .meta files at all/,
    4,
    Object.fromEntries(Object.entries(unityPackage()).filter(([path]) => !path.endsWith('.meta'))),
  ],
  [
    'a folder under no asmdef',
    'asmdef-missing',
    /The scripts in "Loose"/,
    2,
    unityPackage({}, { 'Loose/A.cs': '', 'Loose/Deep/B.cs': '' }),
  ],
])('%s is one finding, whose places are all in the JSON', async (_name, rule, words, places, files) => {
  const cwd = writeTree(tempFolder(), files);
  const [{ stdout }, { json }] = [await cli(['check'], { cwd }), await cli(['check', '--json'], { cwd })];
  expect([stdout, stdout]).toEqual(matching(words, /1 error and 0 warnings/));
  expect(json.findings.map((found) => found.rule)).toEqual(Array(places).fill(rule));
});

test('the JSON names the other files of a finding', async () => {
  const files = unityPackage(
    {},
    { 'Runtime/A.cs': 'unsafe class A {}', 'Runtime/B.cs': 'unsafe class B {}' },
  );
  const { json } = await cli(['check', 'pkg', '--json'], {
    cwd: writeTree(tempFolder(), under('pkg', files)),
  });
  expect(json.findings).toMatchObject([{ file: 'pkg/Runtime/A.cs', 'also-at': ['pkg/Runtime/B.cs'] }]);
});

test('what was not judged is said in notes, which do not fail strict', async () => {
  const run = (manifest) =>
    cli(['check', '--strict'], { cwd: writeTree(tempFolder(), unityPackage(manifest)) });
  const [plain, unknown] = [await run({}), await run({ dependencies: { 'com.acme.lib': '1.0.0' } })];
  const notesOf = ({ stderr }) => stderr.match(/note: .*/g);
  expect(notesOf(plain)).toEqual(matching(/was not compiled.*--compile/));
  expect(notesOf(unknown)).toEqual(matching(/not judged.*"com.acme.lib"/, /was not compiled/));
  expect([plain.status, unknown.status]).toEqual([0, 0]);
});

test.each([
  [
    'a UI Toolkit button is removed',
    { 'Runtime/Row.cs': 'using UnityEngine.UIElements; class Row : Button {}' },
    {},
    [],
  ],
  [
    'a uGUI button is removed',
    { 'Runtime/Row.cs': 'using UnityEngine.UI; class Row : Button {}' },
    {},
    [/is gone/],
  ],
  [
    'a demo becomes a sample',
    { 'Demo/A.prefab': '' },
    {
      'Samples~/Demo/A.prefab': '',
      'Samples~/Demo/A.prefab.meta': metaWith(guidOf('com.acme.toolDemo/A.prefab')),
    },
    [],
  ],
  [
    'a prefab becomes a sample',
    { 'A.prefab': '' },
    { 'Samples~/A.prefab': '', 'Samples~/A.prefab.meta': metaWith(guidOf('com.acme.toolA.prefab')) },
    [/has moved into a sample/],
  ],
])('on upgrade, %s', async (_name, before, after, expected) => {
  const earlier = writeTree(tempFolder(), unityPackage({ version: '1.2.2' }, before));
  const packed = await cli(['release', '--dry-run', '--openupm', 'off', '--out', tempFolder(), '--json'], {
    cwd: earlier,
  });
  const { json } = await cli(['check', '--against', packed.json.tarball, '--json'], {
    cwd: writeTree(tempFolder(), unityPackage({}, after)),
  });
  expect(
    json.findings.filter(({ rule }) => rule.startsWith('upgrade')).map(({ message }) => message),
  ).toEqual(matching(...expected));
});

// The forms that breaks take in published packages. Each case is broken, then mended or only alike.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { checkInMemory } from '../support/checking.ts';
import { JSON_DLL, TOOL_DLL } from '../support/dlls.ts';
import { csc } from '../support/dotnet.js';
import { git, guidOf, metaWith, tempFolder, under, unityPackage, writeTree } from '../support/files.ts';
import { compileCheck, miniEditor } from '../support/mini-editor.ts';
import { cli } from '../support/processes.ts';
import { dotnetTest, matching } from '../support/tools.ts';

async function said({ manifest = {}, ...files }) {
  const { findings } = await checkInMemory(unityPackage(manifest, files));
  return findings.map(({ severity, rule, path, message }) => `${severity} ${rule} ${path} ${message}`);
}
const guidIn = (path) => guidOf(`com.acme.tool${path}`);
const include = (name) => `#include "Packages/com.unity.render-pipelines.${name}/A.hlsl"`;
const subGraph = (code, path = 'Light.shadersubgraph') => ({
  'Light.hlsl': code,
  [path]: `{ "m_FunctionSource": "${guidIn('Light.hlsl')}" }`,
});
const plugin = (path, bytes, settings) => ({
  [path]: bytes,
  [`${path}.meta`]: `${metaWith(guidOf(path))}PluginImporter:\n  platformData:\n${settings}`,
});
const on = (...platforms) => platforms.map((name) => `    ${name}:\n      enabled: 1\n`).join('');
const jslib = (body) => ({ 'W.jslib': `mergeInto(LibraryManager.library, {\n ${body}\n});` });
const asmdef = (fields) => ({ 'Runtime/Tool.asmdef': { name: 'Tool', ...fields } });
const finds = (code, files = {}) => ({
  'Blur.shader': '// Ours\nShader "Hidden/Blur" { }',
  'Runtime/Tool.cs': `class A { ${code} }`,
  ...files,
});
const FIND = 'object B() => Shader.Find("Hidden/Blur");';
const BLUR = `{fileID: 4800000, guid: ${guidIn('Blur.shader')}, type: 3}`;
const STRIPPED = /^warning shader-stripped Runtime\/Tool.cs .*"Blur.shader".*Resources/;
const java = (code) => ({ 'Plugins/A.java': code });
const IMPORTS_ACTIVITY = 'import com.unity3d.player.UnityPlayerActivity;';
const WEB_IMPORT = 'class Web { [DllImport("__Internal")] static extern void Open(); }';

test.each([
  ...[
    (code) => `#ifndef SHADERGRAPH_PREVIEW\n${code}\n#endif`,
    (code) => `#if !defined(SHADERGRAPH_PREVIEW) // Real\n${code}\n#endif`,
    (code) => `#ifndef L\n#define L\n#ifdef SHADERGRAPH_PREVIEW\n#else\n${code}\n#endif\n#endif`,
  ].map((around) => [
    /^warning dependency-missing Light.hlsl .*universal/,
    subGraph(around(include('universal'))),
    subGraph(around(include('core'))),
  ]),
  [
    /^warning dependency-missing /,
    subGraph(include('universal')),
    subGraph(include('universal'), 'URP/Light.shadersubgraph'),
  ],
  [
    /^warning dependency-missing /,
    subGraph(include('universal')),
    subGraph(`#ifdef SHADERGRAPH_PREVIEW\n${include('universal')}\n#endif`),
  ],
  [
    /^warning dll-reference Tool.dll .*for Windows is only in "Acme.Json.dll"/,
    ...['Acme.Json.dll', 'Windows/Newtonsoft.Json.dll'].map((path) => ({
      manifest: { name: 'com.unity.nuget.newtonsoft-json' },
      ...plugin('Tool.dll', TOOL_DLL, on('Win64')),
      ...plugin('Newtonsoft.Json.dll', JSON_DLL, on('WebGL')),
      ...plugin(path, JSON_DLL, on('Win64')),
    })),
  ],
  [
    /^warning dll-reference .*Newtonsoft/,
    { 'Tool.dll': TOOL_DLL },
    { 'Tool.dll': TOOL_DLL, manifest: { dependencies: { 'com.other.lib': '1.0.0' } } },
  ],
  ...[
    [
      "F: function (p) { dynCall('v', p); }",
      "F: function (p) { if (typeof dynCall !== 'undefined') dynCall('v', p); }",
    ],
    [
      "call: function () { return typeof Runtime !== 'undefined' ? Runtime.dynCall : dynCall; }",
      'dynCall(a, b) { state.dynCall(a); }',
    ],
    [
      'F: function (p) { Module.dynCall_vi(p, 1); }',
      'F: function (p) { Module.dynCall_vi = Module.dynCall_vi || getWasmTableEntry; Module.dynCall_vi(p, 1); }',
    ],
    ["F: function (p) { Module['dynCall_v'](p); }", "F: function (p) { {{{ makeDynCall('v', 'p') }}}(); }"],
  ].map((pair) => [
    /^warning plugin-emscripten W.jslib .*WebAssembly.Table.*makeDynCall/,
    ...pair.map(jslib),
  ]),
  [
    /^warning asset-path A.uxml .*From 2021.2/,
    ...['Assets/Old/B.uss', 'Packages/com.acme.tool/A.uss'].map((path) => ({
      manifest: { unity: '2019.3' },
      'A.uss': '',
      'A.uxml': `<Style src="/${path}?guid=${guidIn('A.uss')}" />`,
    })),
  ],
  [
    /^error asmdef-platform-name .*Write "Android"/,
    asmdef({ includePlatforms: ['Andriod'] }),
    asmdef({ includePlatforms: ['android', 'Lumin'] }),
  ],
  [
    /^warning asmdef-platform-name .*2021.3.*"QNX".*"2022.1"/,
    asmdef({ excludePlatforms: ['QNX'] }),
    { ...asmdef({ excludePlatforms: ['QNX'] }), manifest: { unity: '2022.1' } },
  ],
  [
    STRIPPED,
    finds(FIND),
    finds(FIND, { 'Blur.shader': undefined, 'Resources/Blur.shader': 'Shader "Hidden/Blur" { }' }),
  ],
  [
    STRIPPED,
    finds('object B() => Shader.Find(Names.Blur);', {
      'Runtime/Z.cs': 'class Names { public const string Blur = "Hidden/Blur"; }',
    }),
    finds(`\n#if UNITY_EDITOR\n${FIND}\n#endif\n`),
  ],
  [
    STRIPPED,
    finds(FIND, { 'Samples~/A.mat': `%YAML\nm_Shader: ${BLUR}` }),
    finds(FIND, { 'A.mat': `%YAML\nm_Shader: ${BLUR}` }),
  ],
  [STRIPPED, finds(FIND), finds(`${FIND} string C = "m_AlwaysIncludedShaders";`)],
  [
    STRIPPED,
    finds('Shader s; void B() { s = Shader.Find("Hidden/Blur"); }'),
    finds('[SerializeField] Shader s; void B() { s = Shader.Find("Hidden/Blur"); }'),
  ],
  [
    /^warning plugin-android-activity Plugins\/A.java .*currentActivity/,
    java(IMPORTS_ACTIVITY),
    java(`// ${IMPORTS_ACTIVITY}\nimport com.unity3d.player.UnityPlayer;`),
  ],
  [
    /^warning plugin-android-activity /,
    java('import com.unity3d.player.*;\nclass A extends UnityPlayerActivity { }'),
    java('class A { String b = "com.unity3d.player.UnityPlayerActivity"; }'),
  ],
  [
    /^warning plugin-web-only .*for Android too/,
    ...['UNITY_WEBGL || UNITY_ANDROID', 'UNITY_WEBGL'].map((symbols) => ({
      ...jslib('Open: function () { }'),
      'Runtime/W.cs': `#if ${symbols}\n${WEB_IMPORT}\n#endif`,
    })),
  ],
  [
    /^warning dependency-editor .*needs Unity 2022.2/,
    ...['14.0.8', '12.1.7'].map((version) => ({
      manifest: { dependencies: { 'com.unity.shadergraph': version } },
    })),
  ],
  [
    /^warning sample-needed .*It lists .*If not, remove the reference/,
    {
      ...asmdef({ references: ['Demo'] }),
      'Samples~/Demo.asmdef': { name: 'Demo' },
      'Samples~/Demo.asmdef.meta': metaWith(guidOf('d')),
    },
    asmdef({ references: ['Demo'] }),
  ],
])('%s (%#)', async (expected, broken, fine) => {
  expect([await said(broken), await said(fine)]).toEqual([matching(expected), []]);
});

dotnetTest('a DLL for the Windows Editor needs a guard that says so, and the one given works', async () => {
  const source = join(
    writeTree(tempFolder(), { 'L.cs': 'namespace Dialogs { public class Open { } }' }),
    'L.cs',
  );
  const dll = plugin(
    'Dialogs.dll',
    readFileSync(csc(source, join(tempFolder(), 'Dialogs.dll'))),
    `${on('Win64', 'Editor')}      settings:\n        OS: Windows\n`,
  );
  const guarded = (guard) => said({ ...dll, 'Runtime/Tool.cs': `${guard}\nusing Dialogs;\n#endif` });
  const found = await guarded('#if UNITY_STANDALONE_WIN');
  expect(found).toEqual(matching(/^warning dll-editor-system .*Editor on macOS or Linux/));
  expect(await guarded(/"(#if .*?)"/.exec(found[0])[1])).toEqual([]);
});

dotnetTest(
  'compile does not pass a package whose built-in dependency is too new for the Editor',
  async () => {
    const { cells } = await compileCheck(
      unityPackage({ dependencies: { 'com.unity.shadergraph': '14.0.8' } }),
      miniEditor({
        version: '2021.3.5f1',
        files: under(
          'Resources/PackageManager/BuiltInPackages/com.unity.shadergraph',
          unityPackage({ name: 'com.unity.shadergraph', version: '12.1.7' }),
        ),
      }),
    );
    expect(cells).toEqual(['editor not-compiled', 'linux not-compiled']);
  },
);

const URL = 'https://github.com/acme/tool.git';
test.each([
  [
    `Add this in the Package Manager: \`${URL}\`.`,
    [/Write "https:\/\/github.com\/acme\/tool.git\?path=\/Packages\/tool"/],
  ],
  [`In manifest.json: "com.acme.tool": "${URL}#main",`, [/tool.git\?path=\/Packages\/tool#main"/]],
  [`Package Manager: ${URL}?path=Packages/tool`, []],
  [`Package Manager: ${URL}#upm`, []],
  [`Package Manager: ${URL}?path=Packages/tool, and before version 2 ${URL}`, []],
  [`Without the Package Manager: git clone ${URL}`, []],
  ['Package Manager: https://github.com/acme/other.git', []],
])('a README that says %j', async (readme, expected) => {
  const cwd = writeTree(tempFolder(), { 'README.md': readme, ...under('Packages/tool', unityPackage()) });
  git(cwd, 'init');
  git(cwd, 'remote', 'add', 'origin', 'git@github.com:Acme/Tool.git');
  const { findings } = (await cli(['check', '--json'], { cwd })).json;
  expect(findings.map(({ rule, file, message }) => `${rule} ${file} ${message}`)).toEqual(
    matching(...expected),
  );
});

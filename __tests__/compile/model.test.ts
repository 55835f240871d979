// Corners of Unity's rules for assemblies. Each package compiles, or fails, only if the rule is followed.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { meetsConstraints } from '../../src/formats/unity/define-constraints.js';
import { definesSymbol } from '../../src/formats/unity/version-defines.js';
import { csc } from '../support/dotnet.js';
import { guidOf, metaWith, tempFolder, under, unityPackage, writeTree } from '../support/files.ts';
import { compileCheck, miniEditor } from '../support/mini-editor.ts';
import { dotnetTest } from '../support/tools.ts';

const assembly = (name, settings, source) => ({
  [`${name}/${name}.asmdef`]: typeof settings === 'string' ? settings : { name, ...settings },
  [`${name}/A.cs`]: source,
});
const demanding = (condition) => `#if !(${condition})\n#error not so\n#endif\n`;
const dll = (source) =>
  readFileSync(csc(join(writeTree(tempFolder(), { 'L.cs': source }), 'L.cs'), join(tempFolder(), 'Lib.dll')));
const plugin = (settings, folder = 'Plugins') => ({
  [`${folder}/Lib.dll`]: dll('public class Lib { }'),
  [`${folder}/Lib.dll.meta`]: `${metaWith(guidOf('lib'))}PluginImporter:\n${settings}`,
});
const EDITOR = { includePlatforms: ['Editor'] };
const EDITOR_DLL =
  '  platformData:\n  - first:\n      Any: \n    second:\n      enabled: 0\n  - first:\n      Editor: Editor\n    second:\n      enabled: 1\n';
const builtIn = (name, files) =>
  under(`Resources/PackageManager/BuiltInPackages/${name}`, unityPackage({ name, version: '1.0.0' }, files));
const versioned = (number) => ({
  'Lib.dll': dll(
    `[assembly: System.Reflection.AssemblyVersion("${number}.0")] public class Lib { public const int V${number} = 0; }`,
  ),
});

// Each gives the package's files, the code of the error that Unity would give, if any, and the Editor's options.
const CASES = {
  'of DLLs with one name, the highest version is used': () => [
    {
      'package.json': {
        name: 'com.acme.tool',
        version: '1.0.0',
        dependencies: { 'com.unity.a': '1.0.0', 'com.unity.b': '1.0.0' },
      },
      ...assembly('X', {}, 'class A { int a = Lib.V6; }'),
    },
    undefined,
    { files: { ...builtIn('com.unity.a', versioned(4)), ...builtIn('com.unity.b', versioned(6)) } },
  ],
  'UNITY_TESTS_FRAMEWORK keeps an assembly out of players': () => [
    assembly(
      'X',
      {
        defineConstraints: ['UNITY_TESTS_FRAMEWORK'],
        versionDefines: [{ name: 'Unity', expression: '', define: 'UNITY_TESTS_FRAMEWORK' }],
      },
      demanding('UNITY_EDITOR'),
    ),
  ],
  "an assembly's own symbols do not decide a plug-in's constraints": () => [
    {
      ...plugin('  defineConstraints:\n  - NET_STANDARD_2_0\n'),
      ...assembly('X', EDITOR, 'class A { Lib l; }'),
    },
  ],
  'of a repeated key, the first counts': () => [
    assembly(
      'X',
      '{ "name": "X", "versionDefines": [{ "name": "Unity", "expression": "", "define": "A" }], "versionDefines": [] }',
      demanding('A'),
    ),
  ],
  'a renamed reference gives the new assembly too': () => [
    {
      ...assembly('Unity.RenderPipelines.Universal.Runtime', {}, 'public class Urp { }'),
      ...assembly('X', { references: ['Unity.RenderPipelines.Lightweight.Runtime'] }, 'class A { Urp u; }'),
    },
  ],
  'the Editor has its checks from 6000.6': () => [
    assembly('X', EDITOR, demanding('UNITY_ENABLE_CHECKS && UNITY_INCLUDE_INSTRUMENTATION')),
    undefined,
    { version: '6000.6.0f1' },
  ],
  'a compiler client gets the compilation pipeline': () => [
    assembly(
      'Unity.X.Compiler.Client',
      EDITOR,
      'class A : Unity.CompilationPipeline.Common.ILPostProcessor { }',
    ),
  ],
  'noEngineReferences keeps the Xcode DLL': () => [
    assembly('X', { ...EDITOR, noEngineReferences: true }, 'class A { UnityEditor.iOS.Xcode.PBXProject p; }'),
    undefined,
    { players: ['linux', 'ios'] },
  ],
  'csc.rsp may quote a symbol': () => [{ ...assembly('X', {}, demanding('A')), 'X/csc.rsp': "-define:'A'" }],
  'a deprecated platform leaves an assembly Editor-only': () => [
    assembly('X', { includePlatforms: ['Editor', 'Lumin'] }, demanding('NET_4_6')),
  ],
  'a runtime assembly that requires a symbol gets no Editor-only DLL': () => [
    {
      ...plugin(EDITOR_DLL, 'Editor'),
      ...assembly('X', { defineConstraints: ['UNITY_EDITOR'] }, 'class A { Lib l; }'),
    },
    'CS0246',
  ],
  'an empty constraint excludes its assembly': () => [
    {
      ...assembly('Y', { defineConstraints: [''] }, 'public class B { }'),
      ...assembly('X', { references: ['Y'] }, 'class A { B b; }'),
    },
    'CS0246',
  ],
  'an unknown platform is refused': () => [
    assembly('X', { excludePlatforms: ['Toaster'] }, 'class A { }'),
    "'Toaster' not supported",
  ],
};

for (const [name, make] of Object.entries(CASES)) {
  dotnetTest(name, async () => {
    const [files, said, editor] = make();
    const { found, cells } = await compileCheck(unityPackage({}, files), miniEditor(editor));
    expect([cells[0], found.filter((line) => /^error|^warning compile/.test(line))]).toEqual(
      said ? ['editor failed', [expect.stringContaining(said)]] : ['editor passed', []],
    );
  });
}

test('"!A || !B" holds only if neither is defined', () => {
  const holds = (...defined) => meetsConstraints(['!A || !B'], (symbol) => defined.includes(symbol));
  expect([holds(), holds('A'), holds('A', 'B')]).toEqual([true, false, false]);
});

test.each([
  ['com.acme.lib', '0.01', '1.0.0', true],
  ['com.acme.lib', '1.x', '1.0.0', true],
  ['Unity', '6000.5', '6000.5.0b3', false],
  ['Unity', '6000.5', '6000.5.0f1', true],
])('the version define of %s, %s, at %s is %s', (name, expression, installed, isOn) => {
  expect(definesSymbol({ name, expression }, installed)).toBe(isOn);
});

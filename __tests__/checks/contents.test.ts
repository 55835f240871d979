// Each rule that reads inside a file: a broken package, the line that is annotated, and its mended twin.
import { expect, test } from '@jest/globals';
import { checkInMemory } from '../support/checking.ts';
import { JSON_DLL, TOOL_DLL } from '../support/dlls.ts';
import { guidOf, metaWith, under, unityPackage, withMetas } from '../support/files.ts';
import { SAVED_AS } from '../support/staging.ts';
import { createWorld } from '../support/world.ts';

const asmdef = (fields) => ({ 'Runtime/Tool.asmdef': { name: 'Acme.Tool', ...fields } });
const script = (text, fields = {}, manifest = {}, more = {}) =>
  unityPackage(manifest, { 'Runtime/Tool.cs': text, ...asmdef(fields), ...more });
const files = (added, manifest = {}) => unityPackage(manifest, added);
const needs = (name, version = '1.0.0') => ({ dependencies: { [name]: version } });
const guarded = (text) => `#if UNITY_EDITOR\n${text}\n#endif`;
const component = (guid) =>
  `%YAML 1.1\nMonoBehaviour:\n  m_Script: {fileID: 11500000, guid: ${guid}, type: 3}\n`;
const conflict = '\n<<<<<<< HEAD\na\n=======\nb\n>>>>>>> other\n';
const EDITOR_SIDE = {
  'Editor/E.asmdef': { name: 'Acme.Editor', includePlatforms: ['Editor'] },
  'Editor/E.cs': 'namespace Acme.Editing { public class Baker {} }\nclass Loose {}',
};
const REFRESH = '\nclass A { void F() { UnityEditor.AssetDatabase.Refresh(); } }';
const TMP = { references: ['Unity.TextMeshPro'] };
const INPUT = '#if ENABLE_INPUT_SYSTEM\nusing UnityEngine.InputSystem;\n#endif';
const TESTS = 'using NUnit.Framework;\nclass T { [UnityTest] void F() {} }';
const MARKED = { defineConstraints: ['UNITY_INCLUDE_TESTS'] };
const IMAGE = 'fe87c0e1cc204ed48ad3b37840f39efc';
const shader = (text) => files({ 'Shaders/A.shader': text, 'Shaders/B.hlsl': '' });
const OWN = 'Packages/com.acme.tool/Shaders/B.hlsl';
const native = (name, version, cpus) => ({
  [`${name}/n.so`]: '',
  [`${name}/n.so.meta`]: `${metaWith(guidOf(name))}PluginImporter:\n  serializedVersion: ${version}\n  platformData:\n    Any:\n      enabled: 0\n    Android:\n      enabled: 1\n      settings:\n        CPU: ${cpus}\n`,
});
const UI_DLL = Buffer.from(
  TOOL_DLL.toString('latin1').replace('Newtonsoft.Json', 'UnityEngine.UI\0'),
  'latin1',
);
const SOUND = unityPackage();

const CASES = [
  [
    'error code-editor-api Runtime/Tool.cs:2',
    /"UnityEditor.AssetDatabase".*#if UNITY_EDITOR/,
    script(REFRESH),
    script(guarded(REFRESH)),
  ],
  [
    'error code-editor-api Runtime/Tool.cs:4',
    /UnityEditor.Undo/,
    script(`${guarded('using UnityEditor;')}\nclass A { void F() => Undo.ClearAll(); }`),
    script('using UnityEditor;'),
  ],
  [
    'error code-editor-api Runtime/Tool.cs:2',
    /MenuItemAttribute|MenuItem/,
    script('using UnityEditor;\nclass A { [MenuItem("a")] static void F() {} }'),
    script('using UnityEditor;\nclass A { void F() => Selection.Clear(); }\nclass Selection {}'),
  ],
  [
    'error code-editor-api Runtime/Tool.cs:1',
    /UnityEditorInternal/,
    script('using UnityEditorInternal;'),
    script('using UnityEditorInternal;', { includePlatforms: ['Editor'] }),
  ],
  [
    'error code-editor-api Runtime/Tool.cs:1',
    /SceneManagement/,
    script('using UnityEditor.SceneManagement;'),
    script('using UnityEditor.SceneManagement;', { defineConstraints: ['UNITY_EDITOR'] }),
  ],
  [
    'error code-editor-api Runtime/Tool.cs:2',
    /UnityEditor.Selection/,
    script('using E = UnityEditor;\nclass A { object o = E.Selection.objects; }'),
    script('using E = UnityEditor;'),
  ],
  [
    'error code-editor-api Runtime/Tool.cs:1',
    /"Acme.Editing"/,
    script('using Acme.Editing;', { references: ['Acme.Editor'] }, {}, EDITOR_SIDE),
    script(guarded('using Acme.Editing;'), { references: ['Acme.Editor'] }, {}, EDITOR_SIDE),
  ],
  [
    'error code-editor-api Runtime/Tool.cs:1',
    /"Loose"/,
    script('class A { Loose l; }', { references: ['Acme.Editor'] }, {}, EDITOR_SIDE),
    script('class A { int Loose; }', { references: ['Acme.Editor'] }, {}, EDITOR_SIDE),
  ],
  [
    'error code-editor-api Runtime/Editor/A.cs:2',
    /give "Runtime\/Editor" an asmdef.*The same goes for "Runtime\/Editor\/B.cs"/,
    files({ 'Runtime/Editor/A.cs': REFRESH, 'Runtime/Editor/B.cs': REFRESH }),
    files({ 'Runtime/Editor/A.cs': REFRESH, 'Runtime/Editor/E.asmdef': EDITOR_SIDE['Editor/E.asmdef'] }),
  ],
  [
    'warning dependency-missing Runtime/Tool.cs:1',
    /Add "com.unity.textmeshpro": "3.0.6"/,
    script('using TMPro;', TMP),
    script('using TMPro;', TMP, needs('com.unity.textmeshpro', '3.0.6')),
  ],
  [
    'warning dependency-missing Runtime/Tool.cs:1',
    /"name": "com.unity.nuget.newtonsoft-json"/,
    script('using Newtonsoft.Json.Linq;'),
    script('#if SYMBOL\nusing Newtonsoft.Json.Linq;\n#endif', {
      versionDefines: [{ name: 'com.unity.nuget.newtonsoft-json', expression: '', define: 'SYMBOL' }],
    }),
  ],
  [
    'warning dependency-missing Runtime/Tool.cs:1',
    /textmeshpro/,
    script('using TMPro;', TMP, needs('com.unity.ugui')),
    script('using TMPro;', TMP, { ...needs('com.unity.ugui', '2.0.0'), unity: '6000.0' }),
  ],
  [
    'warning dependency-ugui Runtime/Tool.cs:1',
    /Add "com.unity.ugui": "1.0.0".*Runtime\/A.prefab/,
    script('using UnityEngine.UI;', {}, {}, { 'Runtime/A.prefab': component(IMAGE) }),
    script('using UnityEngine.UI;', {}, needs('com.unity.textmeshpro'), {
      'Runtime/A.prefab': component(IMAGE),
    }),
  ],
  [
    'warning dependency-ugui A.dll:undefined',
    /com.unity.ugui/,
    files({ 'A.dll': UI_DLL }),
    files({ 'A.dll': UI_DLL }, needs('com.unity.ugui')),
  ],
  [
    'error asmdef-reference-missing Runtime/Tool.cs:1',
    /Add "Unity.TextMeshPro" to "references"/,
    script('using TMPro;', {}, needs('com.unity.textmeshpro')),
    script(
      'using TMPro;',
      { references: ['GUID:6055be8ebefd69e48b49212b09b47b2f'] },
      needs('com.unity.textmeshpro'),
    ),
  ],
  [
    'error asmdef-reference-missing Runtime/Tool.cs:2',
    /Input System is on\. Add "Unity.InputSystem"/,
    script(INPUT),
    script(INPUT, { references: ['Unity.InputSystem'] }),
  ],
  [
    'warning asmdef-reference-missing Runtime/Tool.cs:2',
    /Unity.InputSystem/,
    script(INPUT, { references: ['Somebody.Else'] }),
    script(INPUT, { references: ['Somebody.Else', 'Unity.InputSystem'] }),
  ],
  [
    'error code-unsafe Runtime/Tool.cs:2',
    /"allowUnsafeCode": true/,
    script('\nunsafe class A {}'),
    script('\nunsafe class A {}', { allowUnsafeCode: true }),
  ],
  ['error file-merge-conflict Runtime/Tool.cs:2', /Resolve/, script(conflict), script(`/*${conflict}*/`)],
  ['error file-merge-conflict Shaders/A.shader:2', /Resolve/, shader(conflict), shader('a')],
  [
    'error file-merge-conflict A.prefab:2',
    /Resolve/,
    files({ 'A.prefab': `%YAML${conflict}` }),
    files({ 'Samples~/A.prefab': `%YAML${conflict}` }),
  ],
  [
    'warning code-language-version Runtime/Tool.cs:2',
    /"is not".*Unity 2019.4.*"unity" to "2021.2"/,
    script('\nbool b = a is not null;', {}, { unity: '2019.4' }),
    script('\nbool b = a is not null;', {}, { unity: '2021.2' }),
  ],
  [
    'warning code-language-version Runtime/Tool.cs:1',
    /every Editor.*"2020.2"/,
    script('T t = default!;', {}, { unity: undefined }),
    script('T t = default!;', {}, { unity: '2020.2' }),
  ],
  [
    'error code-language-version Runtime/Tool.cs:1',
    /file-scoped.*-langversion:10/,
    script('namespace X;'),
    script('namespace X;', {}, { unity: '2022.3' }, { 'Runtime/csc.rsp': '-langversion:10' }),
  ],
  [
    'error asmdef-test Runtime/Tool.cs:2',
    /UNITY_INCLUDE_TESTS/,
    script(TESTS),
    script(TESTS + REFRESH, MARKED),
  ],
  [
    'warning asmdef-test Runtime/Tool.cs:1',
    /may lack NUnit/,
    script('using NUnit.Framework;'),
    script('using NUnit.Framework;', { includePlatforms: ['Editor'] }),
  ],
  [
    'error asset-path Shaders/A.shader:2',
    new RegExp(`Write "${OWN}"`),
    shader('\n#include "Assets/Tool/Shaders/B.hlsl"'),
    shader(`\n#include "${OWN}"`),
  ],
  [
    'warning asset-path Shaders/A.shader:2',
    /Write/,
    shader('#if X\n#include "Assets/Tool/Shaders/B.hlsl"\n#endif'),
    shader('// #include "Assets/Tool/Shaders/B.hlsl"'),
  ],
  [
    'warning asset-path Shaders/A.shader:1',
    /no package can put there/,
    shader('#include "Assets/Other/C.hlsl"'),
    {
      ...shader('#include "Packages/com.acme.other/C.hlsl"'),
      'package.json': unityPackage({ dependencies: { 'com.acme.other': '1.0.0' } })['package.json'],
    },
  ],
  [
    'warning asset-path A.uss:2',
    /Packages\/com.acme.tool\/a b.png/,
    files({ 'a b.png': '', 'A.uss': '\n.a { b: url("/Assets/T/a%20b.png"); }' }),
    files({
      'a b.png': '',
      'A.uss': `.a { b: url("project://database/Packages/com.acme.tool/a%20b.png?guid=${guidOf('com.acme.toola b.png')}"); }`,
    }),
  ],
  [
    'warning asset-path Runtime/Tool.cs:1',
    /Packages\/com.acme.tool\/a.png/,
    script('var p = "Assets/T/a.png";', {}, {}, { 'a.png': '' }),
    script('var p = "Assets/T/yours.png";', {}, {}, { 'a.png': '' }),
  ],
  [
    'warning plugin-meta-version A/n.so.meta:4',
    /"unity" to "6000.0"/,
    files(native('A', 3, 'ARM64')),
    files(native('A', 3, 'ARM64'), { unity: '6000.0' }),
  ],
  [
    'warning plugin-collision B/n.so.meta:undefined',
    /Android with the same CPU/,
    files({ ...native('A', 1, 'ARM64'), ...native('B', 1, 'arm64') }),
    files({ ...native('A', 1, 'ARM64'), ...native('B', 1, 'ARMv7') }),
  ],
  [
    'warning asmdef-name-common Runtime/Tool.asmdef:2',
    /"Acme.Tool.Runtime"/,
    files(asmdef({ name: 'Runtime' })),
    files(asmdef({ name: 'Acme.Tool.Runtime' })),
  ],
  [
    'warning asmdef-name-common Runtime/Tool.asmdef:2',
    /also in com.unity.timeline/,
    files(asmdef({ name: 'Unity.Timeline' })),
    SOUND,
  ],
  [
    'warning meta-guid-template Runtime.meta:2',
    /templates/,
    files({ 'Runtime.meta': metaWith('052faaac586de48259a63d0c4782560b') }),
    SOUND,
  ],
  [
    'warning dll-unity-package Newtonsoft.Json.dll:undefined',
    /"com.unity.nuget.newtonsoft-json": "3.2.2"/,
    files({ 'Newtonsoft.Json.dll': JSON_DLL, 'Runtime/Tool.cs': 'using Newtonsoft.Json;' }),
    script('using Newtonsoft.Json;', {}, needs('com.unity.nuget.newtonsoft-json', '3.2.2')),
  ],
  [
    'warning file-link-xml link.xml:undefined',
    /IUnityLinkerProcessor/,
    files({ 'link.xml': '' }),
    script(guarded('class L : IUnityLinkerProcessor {}'), {}, {}, { 'link.xml': '' }),
  ],
  [
    `warning file-path-length ${'a'.repeat(170)}:undefined`,
    /Shorten it by 5 /,
    files({ ['a'.repeat(170)]: '' }),
    files({ ['a'.repeat(165)]: '' }),
  ],
];
const placed = ({ findings }) =>
  findings.map(({ severity, rule, path, line }) => `${severity} ${rule} ${path}:${line}`);

test.each(CASES)('%s %s', async (expected, advice, broken, mended) => {
  const result = await checkInMemory(broken);
  expect([placed(result), result.findings[0]?.message]).toEqual([[expected], expect.stringMatching(advice)]);
  expect(placed(await checkInMemory(mended))).toEqual([]);
});

test.each(Object.keys(SAVED_AS))('scripts, shaders and options saved as %s give the same', async (form) => {
  const resaved = (tree) =>
    Object.fromEntries(
      Object.entries(tree).map(([path, text]) => [
        path,
        /\.(cs|rsp|shader|uss|prefab)$/.test(path) ? SAVED_AS[form](text) : text,
      ]),
    );
  for (const [expected, , broken, mended] of CASES) {
    expect([
      placed(await checkInMemory(resaved(broken))),
      placed(await checkInMemory(resaved(mended))),
    ]).toEqual([[expected], []]);
  }
});

test.each([
  [
    'comments and strings',
    script('// UnityEditor.Undo\nvar s = $"UnityEditor.Undo {1} unsafe" + @"""\nnamespace X;";'),
  ],
  [
    "a namespace of the package's own",
    script('namespace UnityEditor.Mine { class A {} }\nclass B : UnityEditor.Mine.A {}'),
  ],
  ['namespaces that players have', script('using UnityEditor.Experimental;')],
  [
    'namespaces that the engine declares',
    script('using Unity.Collections; using UnityEngine.Pool; using UnityEngine.Rendering;'),
  ],
  ['mathematics on an Editor that has it', script('using Unity.Mathematics;', {}, { unity: '6000.5' })],
  ['a dependency that may bring anything', script('using TMPro;', TMP, needs('com.other.kit'))],
  ['a symbol that nobody defines', script(`#if MINE\n${REFRESH}\n#endif`)],
  [
    'a later Editor',
    script('#if UNITY_2021_2_OR_NEWER\nbool b = a is not null;\n#endif', {}, { unity: '2019.4' }),
  ],
  ['-unsafe in csc.rsp', script('unsafe class A {}', {}, {}, { 'Runtime/csc.rsp': '# why\n/unsafe+' })],
  ['a hidden sample', files({ 'Samples~/A/A.cs': REFRESH, 'Samples~/A/A.asmdef': { name: 'A' } })],
  [
    'a second byte that looks like a backslash',
    script(Buffer.from('var s = "\x95\\", t = "UnityEditor.Undo";', 'latin1')),
  ],
])('no alarm for %s', async (_case, tree) => {
  expect(placed(await checkInMemory(tree))).toEqual([]);
});

test.each([
  ['a platform', script(`#if UNITY_IOS\n${REFRESH}\n#endif`)],
  ['csc.rsp', script(`#if MINE\n${REFRESH}\n#endif`, {}, {}, { 'Runtime/csc.rsp': '-define:A;MINE' })],
  [
    'an absent optional package',
    script(`#if !HAS\n${REFRESH}\n#endif`, {
      versionDefines: [{ name: 'com.a.b', expression: '1', define: 'HAS' }],
    }),
  ],
  ["the manifest's Editor", script(`#if UNITY_2020_1_OR_NEWER\n${REFRESH}\n#endif`)],
])('a line that %s turns on counts', async (_case, tree) => {
  expect(placed(await checkInMemory(tree))).toEqual(['error code-editor-api Runtime/Tool.cs:3']);
});

test('an asset that needs a file which does not ship names both, on its line', async () => {
  const tree = under(
    'pkg',
    files({
      'A.prefab': component(guidOf('Assets/Hero.cs')),
      'B.prefab': component(guidOf('com.acme.toolRuntime/Tool.cs')),
    }),
  );
  const { action } = await createWorld({ files: { ...tree, ...withMetas({ 'Assets/Hero.cs': '' }) } });
  const { log } = await action({ 'dry-run': true, exclude: 'Runtime/Tool.cs' });
  expect(log).toMatch(
    /^::warning title=asset-reference,file=pkg\/A.prefab,line=3::.*"..\/Assets\/Hero.cs".*Missing script/m,
  );
  expect(log).toMatch(
    /^::warning title=asset-reference,file=pkg\/B.prefab,line=3::.*"Runtime\/Tool.cs", which is left out by the exclude/m,
  );
  expect((await action({ 'dry-run': true, exclude: 'A.prefab', strict: true })).status).toBe(0);
});

test('ignoring the first file of a folded finding does not hide the others', async () => {
  const { run } = await createWorld({
    files: files({ 'Runtime/A.cs': 'unsafe class A {}', 'Runtime/B.cs': 'unsafe class B {}' }),
  });
  expect((await run({ 'dry-run': true, 'ignore-rules': 'code-unsafe:Runtime/A.cs' })).codes).toEqual([
    'checks-failed',
  ]);
  expect((await run({ 'dry-run': true, 'ignore-rules': 'code-unsafe:Runtime/*.cs' })).codes).toEqual([]);
});

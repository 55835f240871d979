import { expect } from '@jest/globals';
import { guidOf, under, unityPackage } from '../support/files.ts';
import { compileCheck, miniEditor } from '../support/mini-editor.ts';
import { dotnetTest, matching } from '../support/tools.ts';
import { createWorld, succeeded } from '../support/world.ts';
import { OLD_COMPILER } from '../support/dotnet.js';

const script = (text, manifest = {}, files = {}) =>
  unityPackage(manifest, { 'Runtime/Tool.cs': text, ...files });
const twoEditors = () => [
  miniEditor({ players: ['linux', 'ios', 'webgl'] }),
  miniEditor({ version: '6000.3.4f1', players: ['linux', 'ios', 'webgl'] }),
];

const BUNDLED_TEXT_MESH_PRO = under(
  'Resources/PackageManager/BuiltInPackages/com.unity.textmeshpro',
  unityPackage(
    { name: 'com.unity.textmeshpro', version: '3.0.6' },
    {
      'Runtime/Tool.asmdef': { name: 'Unity.TextMeshPro' },
      'Runtime/Tool.cs': 'namespace TMPro { public class TMP_Text { } }',
    },
  ),
);

// Each is a broken package, what is said of it, and the package after that remedy has been followed.
const REMEDIES = {
  'an API that the lowest Editor lacks': [
    script('class A {\n object B() => UnityEngine.Object.FindAnyObjectByType<A>(); }'),
    /^error compile-error Runtime\/Tool.cs:2 CS0117: .* In Unity 2022.3.62f3 \(all targets\)\. It compiles in 6000.3.4f1, so it came in a version after 2022.3.62f3, .*UNITY_X_Y_OR_NEWER/,
    script(
      'class A {\n#if UNITY_6000_3_OR_NEWER\n object B() => UnityEngine.Object.FindAnyObjectByType<A>();\n#endif\n}',
    ),
  ],
  'an API that the newest Editor has removed': [
    script('class A : UnityEngine.Object { int B() => GetInstanceID(); }'),
    /^error compile-error .* CS0619: .*GetEntityId.* In Unity 6000.3.4f1 \(all targets\)\. It compiles in 2022.3.62f3, so it stopped working in a later version, up to 6000.3.4f1/,
    script(
      'class A : UnityEngine.Object {\n#if !UNITY_6000_3_OR_NEWER\nint B() => GetInstanceID();\n#endif\n}',
    ),
  ],
  'a missing using': [
    script('class A { CommandBuffer b; }'),
    /^error compile-error .* CS0246: .*2022.3.62f3 \(all targets\) and 6000.3.4f1 \(all targets\)\. .*add "using UnityEngine.Rendering;"/,
    script('using UnityEngine.Rendering; class A { CommandBuffer b; }'),
  ],
  'an attribute without its using': [
    script('class A { void B([Optional] int c) { } }'),
    /^error compile-error .* CS0246: .*'Optional' .*add "using System.Runtime.InteropServices;"/,
    script('using System.Runtime.InteropServices; class A { void B([Optional] int c) { } }'),
  ],
  'a field that exists only in the Editor': [
    script('class A {\n#if UNITY_EDITOR\nint debugCount;\n#endif\nint B() => debugCount; }'),
    /^error compile-error Runtime\/Tool.cs:5 CS0103: .*\(Linux, iOS, WebGL\)\. .*"#if UNITY_EDITOR"/,
    script('class A {\n#if UNITY_EDITOR\nint debugCount;\nint B() => debugCount;\n#endif\n}'),
  ],
  'a class that one platform lacks': [
    script('class A { UnityEngine.Microphone b; }'),
    /^error compile-error .*\(WebGL\)\. .*"#if !UNITY_WEBGL"/,
    script('class A {\n#if !UNITY_WEBGL\nUnityEngine.Microphone b;\n#endif\n}'),
  ],
  'a reference that is only transitive': [
    script(
      'class A { Deep b; }',
      {},
      {
        'Runtime/Tool.asmdef': { name: 'Tool', references: ['Middle'] },
        'Middle/Middle.asmdef': { name: 'Middle', references: ['Deep'] },
        'Middle/M.cs': 'class M { Deep b; }',
        'Deep/Deep.asmdef': { name: 'Deep' },
        'Deep/D.cs': 'public class Deep { }',
      },
    ),
    /^error compile-error .* Add "Deep" to "references" in "Runtime\/Tool.asmdef"/,
    script(
      'class A { Deep b; }',
      {},
      {
        'Runtime/Tool.asmdef': {
          name: 'Tool',
          references: [`GUID:${guidOf('com.acme.toolDeep/Deep.asmdef')}`],
        },
        'Deep/Deep.asmdef': { name: 'Deep' },
        'Deep/D.cs': 'public class Deep { }',
      },
    ),
  ],
  'a module that is not declared': [
    script('class A { UnityEngine.Rigidbody b; }'),
    /^warning compile-undeclared Runtime\/Tool.cs:1 .*Add "com.unity.modules.physics": "1.0.0"/,
    script('class A { UnityEngine.Rigidbody b; }', {
      dependencies: { 'com.unity.modules.physics': '1.0.0' },
    }),
  ],
  'uGUI that is not declared, where no rule sees it': [
    script('namespace UnityEngine { class A { UI.Button b; } }'),
    /^warning compile-undeclared .*Add "com.unity.ugui"/,
    script('namespace UnityEngine { class A { UI.Button b; } }', {
      dependencies: { 'com.unity.ugui': '1.0.0' },
    }),
  ],
  'a stale sample': [
    script(
      'public class A { }',
      { samples: [{ path: 'Samples~/Demo' }] },
      { 'Samples~/Demo/D.cs': 'class D { object o = new A().Gone; }' },
    ),
    /^warning compile-sample Samples~\/Demo\/D.cs:1 CS1061/,
    script(
      'public class A { }',
      { samples: [{ path: 'Samples~/Demo' }] },
      {
        'Samples~/Demo/D.cs': 'public class D { A a; }',
        'Samples~/Demo/Editor/E.cs': 'class E : UnityEditor.EditorWindow { D d; }',
      },
    ),
  ],
};

for (const [name, [broken, said, mended]] of Object.entries(REMEDIES)) {
  dotnetTest(`${name} is said once, and its remedy works`, async () => {
    const editors = twoEditors();
    const before = await compileCheck(broken, editors);
    expect([before.found, before.status]).toEqual([matching(said), said.source.startsWith('^error') ? 1 : 0]);
    const after = await compileCheck(mended, editors);
    expect([after.found, new Set(after.cells.map((cell) => cell.split(' ')[1]))]).toEqual([
      [],
      new Set(['passed']),
    ]);
  });
}

for (const [name, text] of [
  ['an upgradable member', 'class A : UnityEngine.MonoBehaviour { bool B => active; }'],
  ['a moved namespace', 'using UnityEngine.Experimental.Rendering;\nclass A { RenderPipeline b; }'],
  ['a renamed type', 'using UnityEngine; class A { PhysicMaterial b; }'],
]) {
  dotnetTest(`${name} is a warning, since the API Updater mends it, and is not shown as passed`, async () => {
    const { found, cells } = await compileCheck(script(text), miniEditor());
    expect([found, cells]).toEqual([
      matching(/^warning compile-api-updater/),
      ['editor not-compiled', 'linux not-compiled'],
    ]);
  });
}

dotnetTest('a missing type is not taken for an attribute of the same name', async () => {
  const { found } = await compileCheck(script('class A { Optional<int> b; }'), miniEditor());
  expect(found).toEqual(matching(/^error compile-error .* CS0246: .*'Optional<>'(?!.*add "using)/));
});

dotnetTest('one missing namespace is one finding, whatever follows from it', async () => {
  const files = Object.fromEntries(
    Array.from({ length: 40 }, (_, index) => [
      `Runtime/S${index}.cs`,
      `using Gone;\nclass S${index} : Base${index} { public override Thing${index} M() => null; }`,
    ]),
  );
  expect((await compileCheck(unityPackage({}, files), miniEditor())).found).toEqual(
    matching(/^error compile-error Runtime\/S0.cs:1 CS0246: .*'Gone'.*compile-with.* and 36 more\.$/),
  );
});

dotnetTest("a fault that a rule names too is one finding, with the rule's name and remedy", async () => {
  const files = unityPackage(
    {},
    {
      'Runtime/Tool.cs':
        'using UnityEditor;\nclass A { void B() { SceneView.RepaintAll();\nnew EditorWindow(); } }',
      'Text/Text.asmdef': { name: 'Acme.Text', references: ['Unity.TextMeshPro'] },
      'Text/T.cs': 'using TMPro;\nclass T { TMP_Text t; }',
    },
  );
  expect((await compileCheck(files, miniEditor({ files: BUNDLED_TEXT_MESH_PRO }))).found).toEqual(
    matching(
      /^error code-editor-api .*"#if UNITY_EDITOR".*The compiler agrees in Unity 2022.3.62f3 \(Linux\), with CS0103/,
      /^warning dependency-missing .*Add "com.unity.textmeshpro"/,
    ),
  );
});

dotnetTest(
  'errors about a missing package join its finding, wherever the rule met the need first',
  async () => {
    const files = unityPackage(
      {},
      {
        'A.hlsl': '#include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/Core.hlsl"',
        'Runtime/Tool.cs':
          '#if ENABLE_MONO || ENABLE_IL2CPP\nusing UnityEngine.Rendering.RenderGraphModule;\n#endif',
      },
    );
    expect((await compileCheck(files, miniEditor())).found).toEqual(
      matching(/^error dependency-missing A.hlsl:1 .*The compiler agrees/),
    );
  },
);

dotnetTest("the remedy for a namespace of Unity's names the assembly that users know", async () => {
  const files = script('#if ENABLE_MONO || ENABLE_IL2CPP\nusing TMPro;\n#endif');
  expect((await compileCheck(files, miniEditor())).found).toEqual(
    matching(/Add "com.unity.textmeshpro".* has "Unity.TextMeshPro" in/),
  );
});

dotnetTest('the action compiles before signing, and shows the table in its log and summary', async () => {
  const world = await createWorld({ files: script('class A { UnityEngine.Microphone b; }') });
  const compile = miniEditor({ players: ['linux', 'webgl'] });
  const { codes, log, summary } = await world.action({ compile });
  expect([codes, world.unity.calls(), world.github.writes, world.leftovers()]).toEqual([
    ['checks-failed'],
    [],
    [],
    [],
  ]);
  expect(log).toMatch(/::error title=compile-error,file=Runtime\/Tool.cs,line=1::/);
  expect(summary).toContain(
    '| 2022.3.62f3 | passed | not checked | not checked | passed | not checked | not checked | **failed** |',
  );
  const { stdout } = await world.command(['check', '--compile', compile]);
  expect(stdout).toMatch(
    /Unity +editor +windows +macos +linux +android +ios +webgl\n +2022.3.62f3 +passed +not checked/,
  );

  world.push({ 'Runtime/Tool.cs': 'class A { }' });
  const { json } = await world.command(['release', '--dry-run', '--compile', compile, '--json']);
  expect(json.compiled).toContainEqual({
    package: 'com.acme.tool',
    editor: '2022.3.62f3',
    target: 'webgl',
    status: 'passed',
  });
  expect(succeeded(await world.action({ compile })).outputs.released).toBe('true');
});

dotnetTest('two neighbouring Editors do show the version to ask for', async () => {
  const files = script('class A { object B() => UnityEngine.Object.FindAnyObjectByType<A>(); }');
  const editors = [miniEditor({ version: '2023.2.20f1' }), miniEditor({ version: '6000.0.23f1' })];
  expect((await compileCheck(files, editors)).found).toEqual(
    matching(/set "unity" to "6000.0" and "unityRelease" to "23f1", or to an earlier patch/),
  );
});

dotnetTest('an undeclared package is blamed only for what fails without it', async () => {
  const files = script('namespace UnityEngine { class A { UI.Button b;\nRigidbody c; } }');
  expect((await compileCheck(files, miniEditor())).found).toEqual(
    matching(/Tool.cs:1 It needs com.unity.ugui\./, /Tool.cs:2 It needs com.unity.modules.physics\./),
  );
});

dotnetTest('an error is not joined to a finding that merely shares its line', async () => {
  const files = script('using UnityEngine.UI; class A { Button b; int n = "text"; }');
  expect((await compileCheck(files, miniEditor())).found).toEqual(
    matching(/^warning dependency-ugui (?!.*agrees)/, /^error compile-error .*CS0029/),
  );
});

dotnetTest('errors about several types of one missing package are one cause', async () => {
  const uses = (name) => `#if ENABLE_MONO || ENABLE_IL2CPP\nusing UnityEngine.InputSystem${name};\n#endif`;
  const files = script(uses(''), {}, { 'Runtime/B.cs': uses('.Controls'), 'Runtime/C.cs': uses('.Layouts') });
  expect((await compileCheck(files, miniEditor())).found).toEqual(matching(/Add "com.unity.inputsystem"/));
});

dotnetTest(
  'on .NET 6 with Roslyn 4.0 the verdict is the same, and two wordings of an error are one finding',
  async () => {
    const old = miniEditor({ version: '2021.3.45f1', players: ['linux', 'ios'], compiler: OLD_COMPILER });
    const guarded = 'class A { int B() {\n#if UNITY_IOS\nreturn 1;\n#else\nreturn 2;\n#endif\n} }';
    const env = { PATH: '' };
    expect((await compileCheck(script(guarded), old, { env })).cells).toEqual([
      'editor passed',
      'linux passed',
      'ios passed',
    ]);
    // Only the compiler process gets behind an error in a declaration.
    const optional = script(
      'class A { Optional.Thing t; int B() { int n = "text"; return n; } }',
      {},
      { 'Runtime/Tool.asmdef': { name: 'Tool', references: ['Optional.Lib'] } },
    );
    expect((await compileCheck(optional, old, { env })).found).toContainEqual(
      expect.stringMatching(/^error compile-error .*CS0029/),
    );
    const { found } = await compileCheck(script('class A { void B() { int[] n = { 1 2 }; } }'), [
      old,
      miniEditor(),
    ]);
    expect(found).toEqual(matching(/^error compile-error .*2021.3.45f1 .* and 2022.3.62f3/));
  },
);

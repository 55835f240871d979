import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { Exporter } from '../../../src/artifacts/unitypackage/exporter.js';
import { Workspace } from '../../../src/system/files/workspace.js';
import { digestsOf, guidOf, metaWith, readTree, tempFolder, under, writeTree } from '../../support/files.ts';
import { outcomeOf, testRun } from '../../support/in-process.ts';
import { cli } from '../../support/processes.ts';
import { CHAIN, metaReferringTo, refTo, unityProject, yamlAsset } from '../../support/project.ts';
import { importUnityPackage } from '../../support/unitypackage.ts';

function plan(files, assets, options = {}) {
  const root = writeTree(tempFolder(), files);
  const edition = { assets: [assets], exclude: [], ...options };
  const { records, unresolved, cut, binary } = new Exporter(
    new Workspace(root, root),
    [edition],
    testRun(),
  ).planProject(root, edition);
  return {
    unresolved,
    cut,
    binary,
    paths: records.filter(({ asset }) => asset.file).map(({ pathname }) => pathname.replace(/^Assets\//, '')),
  };
}

test('a scene exports exactly its closure, and says why each file is in', async () => {
  const [root, out] = [writeTree(tempFolder(), CHAIN), join(tempFolder(), 'a.unitypackage')];
  const before = readTree(root);
  const { json, stderr } = await cli([
    'export',
    root,
    '--assets',
    'Assets/Scenes/*.unity',
    '--out',
    out,
    '--json',
  ]);
  expect(
    json.files.filter(({ folder }) => !folder).map(({ path, reason, from }) => [path, reason, from]),
  ).toEqual([
    ['Assets/Art/Hero.mat', 'guid', 'Assets/Prefabs/Hero.prefab'],
    ['Assets/Art/Hero.png', 'guid', 'Assets/Art/Hero.mat'],
    ['Assets/Prefabs/Hero.prefab', 'guid', 'Assets/Scenes/Main.unity'],
    ['Assets/Scenes/Main.unity', 'selected', undefined],
    ['Assets/Scripts/Hero.cs', 'guid', 'Assets/Prefabs/Hero.prefab'],
    ['Assets/Shaders/Lib/Light.hlsl', 'include', 'Assets/Shaders/Toon.shader'],
    ['Assets/Shaders/Toon.shader', 'guid', 'Assets/Art/Hero.mat'],
  ]);
  expect([json.unresolved, json.cut, json.binary, stderr.includes('warning')]).toEqual([[], [], [], false]);
  const expected = Object.entries(before).filter(
    ([path]) => !/Unused|Old|Villain|Other|ProjectSettings/.test(path),
  );
  expect(digestsOf(importUnityPackage(readFileSync(out)).files)).toEqual(
    digestsOf(Object.fromEntries(expected)),
  );
  expect(readTree(root)).toEqual(before);
});

test('the search can be turned off, and exclude cuts it and says where', () => {
  expect(plan(CHAIN, 'Assets/Scenes', { skipDependencyCheck: true, root: 'Assets/Acme' }).paths).toEqual([
    'Acme/Scenes/Main.unity',
  ]);
  expect(plan(CHAIN, 'Assets/Scenes', { exclude: ['**/*.mat'] })).toMatchObject({
    paths: ['Prefabs/Hero.prefab', 'Scenes/Main.unity', 'Scripts/Hero.cs'],
    cut: [{ from: 'Assets/Prefabs/Hero.prefab', to: 'Assets/Art/Hero.mat' }],
  });
});

const B = guidOf('Assets/b é.png');
test.each(
  [
    ['a.fbx', '', { 'Assets/a.fbx.meta': metaReferringTo('Assets/a.fbx', 'Assets/b é.png') }],
    ['a.prefab', `\uFEFF%YAML 1.1\r\n  m: {fileID: -876546973899608171,\r\n    guid: ${B}, type: 3}`],
    ['a.unity', `%YAML 1.1\n${'#'.repeat(17 * 2 ** 20 - 40)}${refTo('Assets/b é.png')}`],
    ['a.asset', `%YAML 1.1\n  m_AssetGUID: ${B}`],
    [
      'a.shadergraph',
      JSON.stringify({ m_SerializedTexture: JSON.stringify({ texture: { fileID: 2800000, guid: B } }) }),
    ],
    [
      'a.shadergraph',
      JSON.stringify({
        JSONnodeData: JSON.stringify({ t: JSON.stringify({ fileID: 1, guid: B }, null, 4) }),
      }),
    ],
    ['a.shadersubgraph', JSON.stringify({ m_FunctionSource: B }, null, 4)],
    ['a.uxml', `<Style src="project://database/Assets/moved.png?fileID=1&amp;guid=${B}&amp;type=3#b" />`],
    [
      'a.uxml',
      '<Image style="background-image: url(&apos;project://database/Assets/b%20%C3%A9.png&apos;);" />',
    ],
    ['a.uss', '.a { background-image: url("b é.png"); } @import url("unity-theme://default");'],
    ['a.uss', Buffer.from("\uFEFF.a { background-image: url('/Assets/B É.png'); }", 'utf16le')],
    ['a.compute', '#  include_with_pragmas "Assets\\b é.png"'],
  ].map(([name, content, more], index) => ({ name, content, more, index })),
)('follows reference $index, in $name', ({ name, content, more }) => {
  const files = unityProject({
    [`Assets/${name}`]: content,
    'Assets/b é.png': '',
    'Assets/c.png': '',
    ...more,
  });
  expect(plan(files, 'Assets/a.*')).toEqual({
    paths: [name, 'b é.png'],
    unresolved: [],
    cut: [],
    binary: [],
  });
});

test("reports what is missing or unreadable, and leaves other packages' assets alone", () => {
  const files = {
    ...unityProject({
      'Assets/a.prefab': `${yamlAsset('gone', 'Packages/com.b/b.mat', 'cached')}  exposed:\n  - guid: ${guidOf('no asset')}\n`,
      'Assets/a.shader': '#include "Gone.hlsl"',
      'Assets/a.asset': Buffer.from([0, 0, 0, 0, 0, 0, 0, 22, 1]),
      'Packages/com.b/b.mat': '',
    }),
    ...under('Library/PackageCache/com.c@1.0.0', { 'c.mat': '', 'c.mat.meta': metaWith(guidOf('cached')) }),
  };
  expect(plan(files, 'Assets')).toEqual({
    paths: ['a.asset', 'a.prefab', 'a.shader'],
    unresolved: [
      { from: 'Assets/a.prefab', reference: guidOf('gone') },
      { from: 'Assets/a.shader', reference: 'Gone.hlsl' },
    ],
    cut: [],
    binary: ['Assets/a.asset'],
  });
});

test('a script brings its assembly, and that the assemblies and DLLs it refers to', () => {
  const files = unityProject(
    under('Assets', {
      'A/A.asmdef': {
        name: 'A',
        references: [`GUID:${guidOf('Assets/B/B.asmdef')}`, 'Unity.Elsewhere'],
        precompiledReferences: ['Lib.dll'],
      },
      'A/One.cs': 'using Acme.Json.Linq;',
      'A/Deep/Two.cs': '',
      'A/Icon.png': '',
      'A/Editor/E.asmdef': { name: 'E', references: ['A'] },
      'A/Editor/E.cs': '',
      'B/B.asmdef': { name: 'B', references: ['A'] },
      'B/B.cs': '',
      'More/More.asmref': { reference: 'B' },
      'More/More.cs': '',
      'Lib.dll': '',
      'Acme.Json.dll': '',
      'Unused.dll': '',
    }),
  );
  expect(plan(files, 'Assets/A/One.cs').paths).toEqual([
    'A/A.asmdef',
    'A/Deep/Two.cs',
    'A/One.cs',
    'Acme.Json.dll',
    'B/B.asmdef',
    'B/B.cs',
    'Lib.dll',
    'More/More.asmref',
    'More/More.cs',
  ]);
});

test('outside any assembly, a script brings the scripts whose types it names', () => {
  const needed = {
    'Attribute.cs': 'public sealed class TunedAttribute : System.Attribute {}',
    'Base.cs':
      'namespace Acme.Core { public abstract class Base<T> where T : class where U : struct { Deep deep; } }',
    'Deep.cs': 'namespace Acme; public record struct Deep(int X);',
    'Delegate.cs': 'public delegate List<int> Handler<T>(T value);',
    'Extensions.cs': 'static class Extensions { public static T Shuffled<T>(this T list) => list; }',
    'Label.cs': 'enum Label { A }',
    'Part.cs': 'partial class Start {}',
  };
  const unneeded = {
    'Comment.cs': 'class Comment {}',
    'Quoted.cs': 'class Quoted {}',
    'Nested.cs': 'class Outer { class State {} }',
    'Foreign.cs': 'namespace Rival { class Base {} }',
    'Editor/Label.cs': 'class Handler {}',
  };
  const start =
    'using Acme.Core;\n#region Comment\n[Tuned] partial class Start : Base<Start> { enum State {} Handler<int> h; // Comment\n char c = \'"\'; string a = @"""Quoted\\", b = $"Quoted {Label.A}"; void F() => a.Shuffled(); }';
  expect(
    plan(unityProject(under('Assets', { ...needed, ...unneeded, 'Start.cs': start })), 'Assets/Start.cs')
      .paths,
  ).toEqual([...Object.keys(needed), 'Start.cs']);
});

test('a plug-in folder and the folders of a sprite atlas come whole', () => {
  const files = {
    ...unityProject({
      'Assets/a.spriteatlas': yamlAsset('Assets/Icons', 'Assets/Mac.bundle'),
      'Assets/Icons/Small/i.png': '',
    }),
    'Assets/Mac.bundle/Contents/lib': '',
    'Assets/Mac.bundle.meta': metaWith(guidOf('Assets/Mac.bundle')),
  };
  expect(plan(files, 'Assets/a.*').paths).toEqual([
    'Icons/Small/i.png',
    'Mac.bundle/Contents/lib',
    'a.spriteatlas',
  ]);
  expect(plan(files, '**/lib').paths).toEqual(['Mac.bundle/Contents/lib']);
});

test.each([
  [
    'a needed file without a meta',
    { 'Assets/Shaders/Lib/Light.hlsl.meta': undefined },
    'Assets/Scenes',
    'export-invalid',
  ],
  [
    'a needed GUID that two files have',
    { 'Assets/Art/Unused.png.meta': CHAIN['Assets/Art/Hero.png.meta'] },
    'Assets/Scenes',
    'export-invalid',
  ],
  ['a pattern that matches nothing', {}, 'Scenes/*', 'no-match'],
])('%s is an error', async (_case, changes, assets, code) => {
  expect((await outcomeOf(() => plan({ ...CHAIN, ...changes }, assets))).codes).toEqual([code]);
});

test('a project is scanned once for all its editions', () => {
  const root = writeTree(tempFolder(), CHAIN);
  const edition = { assets: ['Assets/Scenes'], exclude: [] };
  const exporter = new Exporter(new Workspace(root, root), [edition], testRun());
  const pathsOf = () => exporter.planProject(root, edition).records.map(({ pathname }) => pathname);
  const first = pathsOf();
  // A second scan would find the new scene, and lose all that the old one refers to.
  writeTree(
    root,
    unityProject({ 'Assets/Scenes/New.unity': yamlAsset(), 'Assets/Scenes/Main.unity': yamlAsset() }),
  );
  expect(pathsOf()).toEqual(first);
});

test('an exclude pattern that matches nothing is pointed out', async () => {
  const [root, out] = [writeTree(tempFolder(), CHAIN), join(tempFolder(), 'a.unitypackage')];
  const { stderr } = await cli([
    'export',
    root,
    '--out',
    out,
    '--exclude',
    'Assets/Art',
    '--exclude',
    'Assets/Scirpts',
  ]);
  expect(stderr).toContain('exclude patterns that match nothing: "Assets/Scirpts". ');
});

test.each([
  [['--assets', 'Assets/Scenes'], []],
  [['--exclude', 'Assets/Shared'], []],
  [[], ['symlink']],
  [['--assets', 'Assets/List.asset'], ['symlink']],
])('a link out of the workspace stops only an export that takes it (%j)', async (flags, codes) => {
  const root = writeTree(tempFolder(), {
    ...CHAIN,
    ...unityProject({ 'Assets/List.asset': yamlAsset('Assets/Shared') }),
    'Assets/Shared.meta': metaWith(guidOf('Assets/Shared')),
  });
  symlinkSync(writeTree(tempFolder(), { 'private.txt': '' }), join(root, 'Assets/Shared'));
  const result = await cli(['export', root, '--out', join(tempFolder(), 'a'), '--json', ...flags]);
  expect([result.codes, result.stdout.includes('private.txt')]).toEqual([codes, false]);
});

test("a package's shaping flags are refused for a project, not dropped in silence", async () => {
  const args = ['export', writeTree(tempFolder(), CHAIN), '--out', join(tempFolder(), 'a'), '--json'];
  expect(await cli([...args, '--hide-samples'])).toMatchObject({ status: 2, codes: ['usage'] });
});

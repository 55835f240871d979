import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { CompilerProcess } from '../../src/compile/compiler-process.js';
import { Compiler } from '../../src/compile/compiler.js';
import { readLayout } from '../../src/compile/editor-install.js';
import { definesSymbol } from '../../src/formats/unity/version-defines.js';
import { fileOfBytes } from '../../src/system/files/staged-file.js';
import { csc, ENGINE } from '../support/dotnet.js';
import { guidOf, metaWith, tempFolder, unityPackage, writeTree } from '../support/files.ts';
import { testRun } from '../support/in-process.ts';
import { compileCheck, miniEditor } from '../support/mini-editor.ts';
import { cli, NOWHERE, until } from '../support/processes.ts';
import { dotnetTest, matching } from '../support/tools.ts';
import { ACCOUNT } from '../support/unity.ts';

/** A script that compiles only where the condition holds. */
const demanding = (condition) => `#if !(${condition})\n#error not so\n#endif\n`;
const BROKEN = 'this is no C#';
const pluginMeta = (path, body) => `${metaWith(guidOf(path))}${body}`;
const onlyFor = (platform) =>
  `PluginImporter:\n  platformData:\n  - first:\n      Any: \n    second:\n      enabled: 0\n  - first:\n      ${platform}\n    second:\n      enabled: 1\n`;
const library = (name, source) =>
  readFileSync(
    csc(join(writeTree(tempFolder(), { 'L.cs': source }), 'L.cs'), join(tempFolder(), `${name}.dll`)),
  );

dotnetTest(
  'platforms, constraints, version defines, asmrefs, csc.rsp and the class library are as in Unity',
  async () => {
    const files = unityPackage(
      { dependencies: { 'com.unity.ugui': '1.0.0' } },
      {
        'Runtime/Tool.asmdef': {
          name: 'Tool',
          versionDefines: [
            { name: 'com.unity.ugui', expression: '[2.0,3)', define: 'UGUI_2' },
            { name: 'com.unity.ugui', expression: '(,2.0.0)', define: 'UGUI_1' },
            { name: 'com.acme.absent', expression: '', define: 'ABSENT' },
            { name: 'Unity', expression: '2022.3.62f1', define: 'THIS_PATCH' },
            { name: 'Unity', expression: '2022.3.63', define: 'NEXT_PATCH' },
          ],
        },
        'Runtime/csc.rsp': '\uFEFF# -define:COMMENT\r\n-define:A;B -unsafe\r\n-langversion:10',
        'Runtime/Tool.cs': `${demanding('UGUI_2 && !UGUI_1 && !ABSENT && THIS_PATCH && !NEXT_PATCH && A && B && !COMMENT')}
${demanding('UNITY_2022_3_62 && UNITY_2021_3_OR_NEWER && !UNITY_2023_1_OR_NEWER && NET_STANDARD_2_1 && !NET_4_6')}
${demanding('UNITY_EDITOR == DEBUG && (UNITY_IOS && !UNITY_EDITOR) == ENABLE_IL2CPP')}
[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("Tool.Editor")]
namespace Acme;
unsafe partial class Tool { System.Span<int> S => default; Joined j; }`,
        'Joined/Joined.asmref': { reference: 'Tool' },
        'Joined/é, "quoted";.cs': process.platform === 'win32' ? undefined : 'class Odd { }',
        'Joined/Joined.cs': Buffer.from('\uFEFFnamespace Acme { class Joined { } }', 'utf16le'),
        'Inside/Inside.asmref': { reference: 'UnityEngine.UI' },
        'Inside/Bridge.cs': 'public class Bridge { int B(UnityEngine.UI.Button b) => b.secret; }',
        'Editor/Editor.asmdef': {
          name: 'Tool.Editor',
          includePlatforms: ['Editor'],
          references: ['Tool', 'Nowhere'],
        },
        'Editor/csc.rsp': '-r:System.Web.dll',
        'Editor/E.cs': `${demanding('NET_4_6 && UNITY_EDITOR_LINUX && !A')}class E { Acme.Tool t; System.Web.HttpContext c; Microsoft.CSharp.CSharpCodeProvider p; UnityEditor.iOS.Xcode.PBXProject x; }`,
        'Gen/Gen.asmdef': { name: 'Unity.Tool.CodeGen', includePlatforms: ['Editor'], autoReferenced: false },
        'Gen/G.cs': 'class G : Unity.CompilationPipeline.Common.ILPostProcessor { }',
        'Ios/Ios.asmdef': { name: 'Tool.Ios', includePlatforms: ['iOS'] },
        'Ios/I.cs': 'class I { UnityEngine.iOS.Device d; }',
        'Off/Off.asmdef': { name: 'Tool.Off', defineConstraints: ['NEVER || UNITY_WEBGL'] },
        'Off/O.cs': BROKEN,
        'Tests/Tests.asmdef': { name: 'Tool.Tests', defineConstraints: ['UNITY_INCLUDE_TESTS'] },
        'Tests/T.cs': BROKEN,
        'Hidden~/H.cs': BROKEN,
      },
    );
    const flags = ['--ignore-rules', 'file-windows-name'];
    const { found, cells } = await compileCheck(files, miniEditor({ players: ['linux', 'ios'] }), { flags });
    // This Editor has the iOS module, but a user's may not.
    expect([found, cells]).toEqual([
      matching(/^warning code-platform-module /),
      ['editor passed', 'linux passed', 'ios passed'],
    ]);
  },
);

dotnetTest('noEngineReferences, C# 9 and unsafe code are held to', async () => {
  const files = unityPackage(
    {},
    {
      'Runtime/Tool.asmdef': { name: 'Tool', noEngineReferences: true },
      'Runtime/Tool.cs': 'class A : UnityEngine.Object { }',
      'Ten/Ten.asmdef': { name: 'Ten' },
      'Ten/T.cs': 'class T { const string A = "a", B = $"{A}"; }',
      'Raw/Raw.asmdef': { name: 'Raw' },
      'Raw/R.cs': 'unsafe class R { }',
    },
  );
  expect((await compileCheck(files, miniEditor())).found).toEqual(
    matching(
      /^error code-unsafe .*CS0227/,
      /^error compile-error Runtime\/Tool.cs:1 CS0246/,
      /^error compile-error Ten\/T.cs:1 CS8773/,
    ),
  );
});

dotnetTest('a DLL is referenced as its meta says', async () => {
  const files = unityPackage(
    {},
    {
      'Runtime/Tool.cs': 'class A { Everywhere e;\nOnIos i;\nExplicit x; }',
      'Picky/Picky.asmdef': {
        name: 'Picky',
        overrideReferences: true,
        precompiledReferences: ['Explicit.dll'],
      },
      'Picky/P.cs': 'class P { Explicit x;\nEverywhere e; }',
      'Plugins/Everywhere.dll': library('Everywhere', 'public class Everywhere { }'),
      'Plugins/OnIos.dll': library('OnIos', 'public class OnIos { }'),
      'Plugins/OnIos.dll.meta': pluginMeta('OnIos', onlyFor('iPhone: iOS')),
      'Plugins/Explicit.dll': library('Explicit', 'public class Explicit { }'),
      'Plugins/Explicit.dll.meta': pluginMeta('Explicit', 'PluginImporter:\n  isExplicitlyReferenced: 1\n'),
    },
  );
  expect((await compileCheck(files, miniEditor({ players: ['linux', 'ios'] }))).found).toEqual(
    matching(
      /Picky\/P.cs:2 .*all targets.*"Everywhere.dll"/,
      /Tool.cs:2 .*\(the Editor, Linux\).*"OnIos.dll"/,
      /Tool.cs:3 .*all targets.*"Explicit.dll"/,
    ),
  );
});

describe('generators', () => {
  const withGenerator = (text, files = {}) =>
    unityPackage(
      {},
      {
        'Runtime/Tool.cs': text,
        'Runtime/AcmeGenerator.dll': readFileSync(join(ENGINE, 'AcmeGenerator.dll')),
        'Runtime/AcmeGenerator.dll.meta': pluginMeta(
          'Generator',
          `labels:\n- RoslynAnalyzer\n${onlyFor('Editor: Editor').replace('enabled: 1', 'enabled: 0')}`,
        ),
        ...files,
      },
    );
  const SECRETS = {
    UPM_SERVICE_ACCOUNT_KEY_ID: ACCOUNT.keyId,
    UPM_SERVICE_ACCOUNT_KEY_SECRET: ACCOUNT.keySecret,
  };

  dotnetTest(
    "a package's generator runs where it applies, and sees none of the job's environment",
    async () => {
      const files = withGenerator(
        'class A { int a = Generated.AcmeGenerator.HOME;\nint b = Generated.AcmeGenerator.MY_SECRET;\nint c = Generated.AcmeGenerator.HTTPS_PROXY; }',
        {
          'Apart/Apart.asmdef': { name: 'Apart' },
          'Apart/B.cs': 'class B { Generated.AcmeGenerator a; }',
        },
      );
      const { found } = await compileCheck(files, miniEditor(), {
        env: { MY_SECRET: 'hush', HTTPS_PROXY: NOWHERE },
      });
      expect(found).toEqual(
        matching(/Apart\/B.cs:1 CS0234/, /Tool.cs:2 .*MY_SECRET/, /Tool.cs:3 .*HTTPS_PROXY/),
      );
    },
  );

  dotnetTest("beside Unity's secrets it does not run, and only what needs it is not compiled", async () => {
    const editor = miniEditor();
    const needing = await compileCheck(withGenerator('class A { Generated.AcmeGenerator a; }'), editor, {
      env: SECRETS,
    });
    expect([needing.found, needing.cells]).toEqual([
      matching(/^warning compile-incomplete .*"AcmeGenerator.dll".*secrets/),
      ['editor not-compiled', 'linux not-compiled'],
    ]);
    const other = await compileCheck(withGenerator('class A { Generated.UnityGenerator a; }'), editor, {
      env: SECRETS,
    });
    expect(other.cells).toEqual(['editor passed', 'linux passed']);
  });

  dotnetTest('a csc.rsp can neither load one nor write anywhere', async () => {
    const outside = tempFolder('outside');
    const generator = join(ENGINE, 'AcmeGenerator.dll');
    writeTree(outside, { 'more.rsp': `-analyzer:"${generator}"` });
    const options = ['out', 'doc', 'errorlog', 'refout', 'pdb', 'touchedfiles', 'generatedfilesout'].map(
      (name) => `-${name}:"${join(outside, name)}"`,
    );
    const files = unityPackage(
      {},
      {
        'Runtime/Tool.cs': 'class A { Generated.AcmeGenerator a; }',
        'Runtime/csc.rsp': [
          `-a:"${generator}"`,
          `@"${join(outside, 'more.rsp')}"`,
          `-define:"X -a:${generator}"`,
          ...options,
        ].join('\n'),
      },
    );
    const { found } = await compileCheck(files, miniEditor());
    expect([found, readdirSync(outside)]).toEqual([
      matching(/^warning compile-incomplete .*never loaded/),
      ['more.rsp'],
    ]);
  });
});

const compilersIn = (folder) =>
  spawnSync('ps', ['-eww', '-o', 'stat=,args='], { encoding: 'utf8' })
    .stdout.split('\n')
    .filter((line) => line.includes(folder) && /^[^Z].*csc\.dll$/.test(line));

for (const signal of process.platform === 'win32' ? [] : ['SIGTERM', 'SIGKILL']) {
  dotnetTest(`no compiler outlives a run that gets ${signal}`, async () => {
    const home = tempFolder('editor');
    const editor = miniEditor({ root: join(home, '2022.3.1f1') });
    const running = cli(['check', '--compile', editor], {
      cwd: writeTree(tempFolder(), unityPackage()),
      env: { RUNNER_TEMP: tempFolder() },
    });
    await until(() => compilersIn(home).length > 0);
    running.child.kill(signal);
    await running;
    await until(() => compilersIn(home).length === 0);
    expect(compilersIn(home)).toEqual([]);
  });
}

dotnetTest('compilations that differ only in symbols that no script tests are run once', async () => {
  const layout = readLayout({ version: '2022.3.1f1', data: join(miniEditor(), 'Editor/Data') });
  const process = await CompilerProcess.start(layout, testRun());
  const compiler = new Compiler(process);
  const scripts = [fileOfBytes('A.cs', 'A.cs', Buffer.from('#if USED\n#endif'))];
  const compile = (...symbols) =>
    compiler.compile({
      name: 'A',
      scripts,
      symbols: new Set(symbols),
      references: layout.netStandard,
      analyzers: [],
      additionalFiles: [],
      options: [],
    });
  const results = await Promise.all([compile('ONE'), compile('OTHER'), compile('USED')]);
  await process.stop();
  expect(
    results.map(({ output }) => results.findIndex((other) => other.output.whole === output.whole)),
  ).toEqual([0, 0, 2]);
});

test.each([
  ['1.2', '1.2.0', true],
  ['1.2', '1.2.0-pre.1', false],
  ['[1.2.3]', '1.2.4', false],
  ['[1,2)', '1.10.0', true],
  ['(1,2]', '1.0.0', false],
  ['(1,)', '9.0.0', true],
  ['[1,)', '9.0.0', false],
])('the version define %s at %s is %s', (expression, installed, isOn) => {
  expect(definesSymbol({ name: 'com.acme.lib', expression }, installed)).toBe(isOn);
});

// Broken code must not pass, whatever else is going on.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@jest/globals';
import fc from 'fast-check';
import { ENGINE } from '../support/dotnet.js';
import { guidOf, metaWith, tempFolder, unityPackage, writeTree } from '../support/files.ts';
import { compileCheck, miniEditor } from '../support/mini-editor.ts';
import { dotnetTest, matching } from '../support/tools.ts';
import { ACCOUNT } from '../support/unity.ts';
import { BASE_ENV, BUNDLES, start } from '../support/processes.ts';

const script = (text, files = {}, manifest = {}) =>
  unityPackage(manifest, { 'Runtime/Tool.cs': text, ...files });
const SECRETS = { UPM_SERVICE_ACCOUNT_KEY_SECRET: ACCOUNT.keySecret };
const OPTIONAL = { 'Runtime/Tool.asmdef': { name: 'Tool', references: ['Optional.Lib'] } };
const analyzer = () => ({
  'Runtime/AcmeGenerator.dll': readFileSync(join(ENGINE, 'AcmeGenerator.dll')),
  'Runtime/AcmeGenerator.dll.meta': `${metaWith(guidOf('generator'))}labels:\n- RoslynAnalyzer\nPluginImporter:\n  platformData:\n  - first:\n      Any: \n    second:\n      enabled: 0\n`,
});
const NO_SEMICOLON = 'class A { int n = 1 }';

const FAILS = {
  'Editor API in runtime code, with its rule ignored': () => [
    script('class A { void B() { UnityEditor.SceneView.RepaintAll(); } }'),
    /Tool.cs:1 CS0234/,
    { flags: ['--ignore-rules', 'code-editor-api'] },
  ],
  'a type error beside a reference to an absent assembly': () => [
    script('class A { Optional.Thing t;\nvoid B() { int n = "text"; } }', OPTIONAL),
    /Tool.cs:2 CS0029/,
  ],
  'a syntax error beside an analyzer that is not run': () => [
    script(NO_SEMICOLON, analyzer()),
    /CS1002/,
    { env: SECRETS },
  ],
  'a syntax error beside an analyzer in csc.rsp': () => [
    script(NO_SEMICOLON, { 'Runtime/csc.rsp': '-a:Assets/A.dll' }),
    /CS1002/,
  ],
  'a syntax error beside a generator that fails': () => [
    script(`class UpsetsGenerators { }\n${NO_SEMICOLON}`),
    /Tool.cs:2 CS1002/,
  ],
  'an error behind #line': () => [
    script('#line 1 "Parser.y"\nclass A { Missing m; }'),
    /Runtime\/Tool.cs:2 CS0246/,
  ],
  'a key file that is not there': () => [
    script('[assembly: System.Reflection.AssemblyKeyFile("Gone.snk")]'),
    /CS7027/,
  ],
  'an option that the compiler refuses': () => [
    script('class A { }', { 'Runtime/csc.rsp': '-nullable:true' }),
    /CS8636/,
  ],
  'a DLL in csc.rsp that is not there': () => [
    script('class A { }', { 'Runtime/csc.rsp': '-r:Assets/Plugins/Gone.dll' }),
    /csc.rsp CS0006/,
  ],
  'an error under a visible Samples folder': () => [
    script(
      'class A { }',
      { 'Samples/Demo/Demo.asmdef': { name: 'Demo' }, 'Samples/Demo/D.cs': 'class D { Missing m; }' },
      { samples: [{ path: 'Samples/Demo' }] },
    ),
    /Samples\/Demo\/D.cs:1 CS0246/,
  ],
  'an error that shows only when code is emitted, on one platform': () => [
    script('class A { void B() { }\nvoid C() {\n#if UNITY_IOS\ndynamic d = 1; d.E();\n#endif\n} }'),
    /CS0656/,
  ],
  'Editor code for another build target': () => [
    script('class A { }', {
      'Editor/Editor.asmdef': { name: 'Tool.Editor', includePlatforms: ['Editor'] },
      'Editor/PostBuild.cs': '#if UNITY_IOS\nclass PostBuild { UnityEditor.iOS.Xcode.Missing m; }\n#endif',
    }),
    /PostBuild.cs:2 CS0234: .*\(the Editor for iOS\)/,
  ],
};

for (const [name, make] of Object.entries(FAILS)) {
  dotnetTest(`${name} fails the run, and the table says so`, async () => {
    const [files, said, options] = make();
    const { status, found, cells } = await compileCheck(
      files,
      miniEditor({ players: ['linux', 'ios'] }),
      options,
    );
    expect([status, found.filter((line) => line.startsWith('error'))]).toEqual([1, matching(said)]);
    expect(cells).toContain('ios failed');
  });
}

dotnetTest(
  'a name that an absent assembly may have is shown with its place, and nothing is passed',
  async () => {
    const { status, found, cells } = await compileCheck(
      script('class A { void B() { Debgu.Log(1); } }', OPTIONAL),
      miniEditor(),
    );
    expect([status, cells]).toEqual([0, ['editor not-compiled', 'linux not-compiled']]);
    expect(found).toContainEqual(
      expect.stringMatching(/^warning compile-incomplete Runtime\/Tool.cs:1 .*"Optional.Lib".*'Debgu'/),
    );
  },
);

dotnetTest('a compiler that does not start is an error', async () => {
  const editor = miniEditor();
  rmSync(join(editor, 'Editor/Data/DotNetSdkRoslyn'));
  writeTree(editor, { 'Editor/Data/DotNetSdkRoslyn/csc.dll': 'damaged' });
  const { status, errors } = await compileCheck(unityPackage(), editor);
  expect([status, errors]).toEqual([
    1,
    [{ code: 'editor-unusable', message: expect.stringMatching(/does not start(?!.*CS2038)/) }],
  ]);
});

if (process.platform !== 'win32') {
  dotnetTest('a disk with no room for what the compiler writes is an error', async () => {
    const big = `class A { const string B = "${'x'.repeat(900_000)}"; }`;
    const args = [process.execPath, BUNDLES.cli, 'check', '--compile', miniEditor(), '--json'];
    const { stdout } = await start('sh', ['-c', 'ulimit -f 2000 && exec "$@"', 'sh', ...args], {
      cwd: writeTree(tempFolder(), script(big)),
      env: BASE_ENV,
    });
    expect(JSON.parse(stdout).errors).toMatchObject([
      { code: expect.stringMatching(/^(disk-full|editor-unusable)$/) },
    ]);
  });
}

dotnetTest('an Editor that is too old for every package is an error', async () => {
  const { errors } = await compileCheck(unityPackage({ unity: '6000.0' }), miniEditor());
  expect(errors).toEqual([
    { code: 'editor-not-found', message: expect.stringContaining('"6000.0" or later') },
  ]);
});

const BODY = 'void M() { /* here */ }';
const SCRIPTS = {
  'Runtime/Tool.cs': `public class Tool { ${BODY} }`,
  'Runtime/Uses.cs': `class Uses { ${BODY} }`,
  'Runtime/Phone.cs': `#if UNITY_IOS\nclass Phone { ${BODY} }\n#endif`,
  'Editor/Window.cs': `class Window { Tool t; ${BODY} }`,
  'Editor/PostBuild.cs': `#if UNITY_IOS\nclass PostBuild { ${BODY} }\n#endif`,
};
const SYNTAX_ERRORS = ['int n = 1', 'if (', '"open;', '} } }'];
const TYPE_ERRORS = ['int n = "text";', 'Debgu.Log(1);', 'Missing m;', 'new object().Gone();'];

for (let seed = 1; seed <= 16; seed++) {
  dotnetTest(`seed ${seed}: a syntax error always fails, and a type error is at least shown`, async () => {
    const choices = fc.sample(fc.noBias(fc.nat(999)), { seed, numRuns: 20 });
    const random = () => choices.pop() / 1000;
    const pick = (items) => items[Math.floor(random() * items.length)];
    const maybe = (value) => (random() < 0.5 ? value : undefined);
    const isSyntax = seed % 2 === 0;
    const path = pick(Object.keys(SCRIPTS));
    const optional = maybe(OPTIONAL);
    const scripts = {
      ...SCRIPTS,
      ...(optional && maybe({ 'Runtime/Uses.cs': `class Uses { Optional.Thing t; ${BODY} }` })),
    };
    const files = unityPackage(
      {},
      {
        ...scripts,
        [path]: scripts[path].replace('/* here */', pick(isSyntax ? SYNTAX_ERRORS : TYPE_ERRORS)),
        'Editor/Editor.asmdef': { name: 'Tool.Editor', includePlatforms: ['Editor'], references: ['Tool'] },
        'Runtime/Tool.asmdef': { name: 'Tool' },
        ...optional,
        ...maybe(analyzer()),
        ...maybe({ 'Runtime/csc.rsp': '-a:Assets/A.dll' }),
        ...maybe({ 'Runtime/Upset.cs': 'class UpsetsGenerators { }' }),
      },
    );
    const ignored = [
      'compile-incomplete',
      'compile-undeclared',
      'code-editor-api',
      'code-language-version',
    ].filter(maybe);
    const { status, found, cells } = await compileCheck(files, miniEditor({ players: ['linux', 'ios'] }), {
      flags: ignored.flatMap((rule) => ['--ignore-rules', rule]),
      env: maybe(SECRETS),
    });
    expect(found).toContainEqual(expect.stringMatching(new RegExp(`${path}:\\d+ CS\\d+`)));
    expect(cells.some((cell) => cell.endsWith(' failed'))).toBe(status === 1);
    expect(isSyntax ? [1] : [0, 1]).toContain(status);
  });
}

dotnetTest(
  'only ignoring compile-error itself gets past an error, and even then nothing is shown as passed',
  async () => {
    const { status, cells } = await compileCheck(script(NO_SEMICOLON), miniEditor(), {
      flags: ['--ignore-rules', 'compile-error'],
    });
    expect([status, cells]).toEqual([0, ['editor not-compiled', 'linux not-compiled']]);
  },
);

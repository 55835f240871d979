import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import { filesInTarball } from '../../src/compile/package-files.js';
import { JSON_DLL } from '../support/dlls.ts';
import { ENGINE } from '../support/dotnet.js';
import { readTree, tempFolder, under, unityPackage, writeTree } from '../support/files.ts';
import { compileCheck, miniEditor, UGUI_FILES } from '../support/mini-editor.ts';
import { packed, useRegistries } from '../support/registries.ts';
import { END, tarEntry } from '../support/tar-bytes.ts';
import { dotnetTest, matching } from '../support/tools.ts';

const library = (name, version, source, manifest = {}, files = {}) =>
  unityPackage({ name, version, ...manifest }, { 'Runtime/Tool.cs': source, ...files });
const LIB_1 = library(
  'com.acme.lib',
  '1.0.0',
  'public class Lib { public static int One; int BodiesAreNotCompiled() => nonsense; }',
  {},
  {
    'Unused/Unused.asmdef': { name: 'Unused' },
    'Unused/U.cs': 'this is never compiled',
  },
);
const registries = useRegistries({
  unity: [library('com.unity.maths', '1.0.0', 'public class Maths { }')],
  openupm: [
    LIB_1,
    library('com.acme.lib', '2.0.0', 'public class Lib { public static int Two; }'),
    library('com.acme.mid', '1.0.0', 'public class Mid { }', {
      dependencies: { 'com.acme.lib': '2.0.0', 'com.unity.maths': '1.0.0' },
    }),
    library('com.acme.bad', '1.0.0', 'public class Bad : Missing { }'),
  ],
});
const using = (dependencies, source, manifest = {}, files = {}) =>
  unityPackage(
    { dependencies, ...manifest },
    {
      'Runtime/Tool.asmdef': {
        name: 'Tool',
        references: ['com.acme.lib', 'com.acme.bad', 'com.unity.maths'],
      },
      'Runtime/Tool.cs': source,
      ...files,
    },
  );
const compiled = (files, { editor = miniEditor(), flags } = {}) =>
  compileCheck(files, editor, { env: registries.env, flags });
const PASSED = ['editor passed', 'linux passed'];
const USES_ONE = 'class A { int a = Lib.One; }';

dotnetTest('a dependency comes at the version asked for, unless another asks for a higher one', async () => {
  expect((await compiled(using({ 'com.acme.lib': '1.0.0' }, USES_ONE))).cells).toEqual(PASSED);
  const { found } = await compiled(
    using(
      { 'com.acme.lib': '1.0.0', 'com.acme.mid': '1.0.0' },
      'class A { Maths m; int a = Lib.Two + Lib.One; }',
    ),
  );
  expect(found).toEqual(matching(/^error compile-error .*'One'/));
  expect(registries.requests.filter(({ headers }) => headers.authorization)).toEqual([]);
});

dotnetTest("siblings, the Editor's bundled packages and compile-with need no registry", async () => {
  const files = {
    ...under(
      'tool',
      using(
        { 'com.acme.lib': '1.0.0', 'com.unity.maths': '0.1.0' },
        'class A { int a = Lib.One; Maths m; UnityEditor\n.iOS.Xcode.PBXProject p; Bad b; }',
      ),
    ),
    ...under('lib', LIB_1),
  };
  const editor = miniEditor({
    files: under('Resources/PackageManager/Editor', {
      'manifest.json': { packages: { 'com.unity.maths': { version: '3.0.0', minimumVersion: '3.0.0' } } },
      'com.unity.maths-3.0.0.tgz': readFileSync(
        packed(library('com.unity.maths', '3.0.0', 'public class Maths { }')),
      ),
    }),
  });
  const dlls = writeTree(tempFolder(), {
    'X.dll': readFileSync(join(ENGINE, 'UnityEditor.iOS.Extensions.Xcode.dll')),
  });
  const folder = writeTree(tempFolder(), library('com.acme.bad', '9.0.0', 'public class Bad { }'));
  const { cells } = await compiled(files, {
    editor,
    flags: ['tool', '--compile-with', dlls, '--compile-with', folder],
  });
  expect([cells, registries.requests]).toEqual([PASSED, []]);
});

dotnetTest(
  'a package that users get from elsewhere is asked for, and compile-with then supplies it',
  async () => {
    const files = using({}, USES_ONE, {
      gitDependencies: { 'com.acme.lib': 'https://example.invalid/lib.git#v1.0.0' },
    });
    expect((await compiled(files)).found).toEqual(
      matching(/^warning compile-incomplete .*"com.acme.lib".*compile-with/),
    );
    expect((await compiled(files, { flags: ['--compile-with', 'com.acme.lib@1.0.0'] })).cells).toEqual(
      PASSED,
    );
  },
);

for (const [why, dependencies, intercept] of [
  [/neither Unity's registry nor OpenUPM has it/, { 'com.acme.lib': '3.0.0' }],
  [/answered 503/, { 'com.acme.lib': '1.0.0' }, () => ({ status: 503 })],
  [
    /does not have the digest/,
    { 'com.acme.lib': '1.0.0' },
    (_, path) => (path.endsWith('.tgz') ? { body: readFileSync(packed(unityPackage())) } : undefined),
  ],
  [
    /"com.acme.bad" of com.acme.bad 1.0.0 itself fails with CS0246/,
    { 'com.acme.lib': '1.0.0', 'com.acme.bad': '1.0.0' },
  ],
]) {
  dotnetTest(`${why} is a warning, and nothing is shown as passed`, async () => {
    if (intercept) registries.intercept = intercept;
    const { found, cells, status } = await compiled(using(dependencies, USES_ONE));
    expect([status, found, cells]).toEqual([
      0,
      matching(/^warning compile-incomplete/),
      ['editor not-compiled', 'linux not-compiled'],
    ]);
    expect(found[0]).toMatch(why);
  });
}

dotnetTest("what was copied from a dependency, or from one of the Editor's packages, is named", async () => {
  const json = { 'Plugins/Json.dll': JSON_DLL };
  const editor = miniEditor({
    files: under(
      'Resources/PackageManager/BuiltInPackages/com.unity.extra',
      library('com.unity.extra', '1.0.0', '', {}, json),
    ),
  });
  const files = using(
    { 'com.acme.lib': '1.0.0' },
    '',
    {},
    {
      ...json,
      'Runtime/Tool.cs.meta': LIB_1['Runtime/Tool.cs.meta'],
      'Copy/Copy.asmdef': { name: 'unused' },
      'Copy/Button.cs': '',
      'Copy/Button.cs.meta': UGUI_FILES['Runtime/Button.cs.meta'],
    },
  );
  expect((await compiled(files, { editor })).found).toEqual(
    matching(
      /^error compile-guid-clash Runtime\/Tool.cs.meta .*com.acme.lib 1.0.0/,
      /^error compile-assembly-clash Copy\/Copy.asmdef/,
      /^warning compile-guid-clash Copy\/Button.cs.meta .*com.unity.ugui/,
      /^warning compile-dll-clash Plugins\/Json.dll .*com.unity.extra/,
    ),
  );
});

test("of a dependency's tarball only what compiling needs is kept, and nothing leaves the scratch folder", async () => {
  const names = ['A.cs', '../../Escape.cs', '/abs/B.dll', 'Big.png', 'Samples~/S.cs', 'Big.png.meta'];
  const home = writeTree(tempFolder(), {
    'p.tgz': gzipSync(
      Buffer.concat([
        ...names.map((name) => tarEntry(`package/${name}`, 'x'.repeat(1000))),
        tarEntry('package/Link.cs', '', { type: 'SymbolicLink', linkpath: '/etc/passwd' }),
        END,
      ]),
    ),
    'a/b/scratch/.keep': '',
  });
  const files = await filesInTarball(join(home, 'p.tgz'), join(home, 'a/b/scratch'));
  expect([[...files.keys()], files.get('Big.png.meta').size]).toEqual([
    ['A.cs', '/abs/B.dll', 'Big.png.meta'],
    256,
  ]);
  expect(Object.keys(readTree(home))).toEqual([
    'a/b/scratch/.keep',
    'a/b/scratch/1.cs',
    'a/b/scratch/3/B.dll',
    'p.tgz',
  ]);
});

dotnetTest('one 502 from a registry is tried again', async () => {
  const failed = new Set();
  registries.intercept = (_, path) => (failed.has(path) ? undefined : failed.add(path) && { status: 502 });
  expect((await compiled(using({ 'com.acme.lib': '1.0.0' }, USES_ONE))).cells).toEqual(PASSED);
});

dotnetTest('code behind an optional package is named, with a line that then checks it', async () => {
  const versionDefines = [
    { name: 'com.acme.lib', expression: '[1.0,2.0)', define: 'HAS_LIB' },
    { name: 'com.acme.mid', expression: '', define: 'NEVER_TESTED' },
  ];
  const files = using(
    {},
    '#if HAS_LIB\nclass A { int a = Lib.Two; }\n#endif',
    {},
    { 'Runtime/Tool.asmdef': { name: 'Tool', references: ['com.acme.lib'], versionDefines } },
  );
  const { cells, log } = await compiled(files);
  expect(cells).toEqual(PASSED);
  expect(log).toMatch(/optional packages was not compiled[^]*\n *com.acme.lib@1.0.0\n(?!.*com.acme.mid)/);
  expect((await compiled(files, { flags: ['--compile-with', 'com.acme.lib@1.0.0'] })).found).toEqual(
    matching(/^error .*'Two'/),
  );
});

import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { tempFolder, writeTree } from '../../support/files.ts';
import { cli } from '../../support/processes.ts';
import { unityProject, yamlAsset } from '../../support/project.ts';

async function exported(files, ...assets) {
  const flags = assets.flatMap((glob) => ['--assets', glob]);
  const { json, stderr } = await cli([
    'export',
    writeTree(tempFolder(), files),
    ...flags,
    '--out',
    join(tempFolder(), 'a.unitypackage'),
    '--json',
  ]);
  return { ...json, stderr };
}

test('a parent folder with no meta is left out, unless it is selected', async () => {
  const files = { ...unityProject({ 'Assets/Plugins/Tool/a.txt': '' }), 'Assets/Plugins.meta': undefined };
  expect((await exported(files, 'Assets/Plugins/Tool')).files.map(({ path }) => path)).toEqual([
    'Assets/Plugins/Tool',
    'Assets/Plugins/Tool/a.txt',
  ]);
  expect((await exported(files, 'Assets/Plugins')).errors).toMatchObject([{ code: 'export-invalid' }]);
});

test('the native code behind DllImport comes along', async () => {
  const native = {
    'Assets/P/x.dll': '',
    'Assets/P/libx.so': '',
    'Assets/P/x.bundle/Contents/x': '',
    'Assets/P/liby.dylib': '',
    'Assets/P/Web.jslib': 'mergeInto(LibraryManager.library, { Open: function (a) {} });',
    'Assets/P/Ios.mm': 'extern "C" void _share(const char* text)\n{ }',
    'Assets/P/Ios.h': '',
  };
  const { files } = await exported(
    unityProject({
      ...native,
      'Assets/P/other.dll': '',
      'Assets/P/Caller.mm': 'void f() { _share("a"); }',
      'Assets/Names.cs': 'class Names { public const string Lib = "y"; }',
      'Assets/A.cs': `class A {
        [DllImport("x")] static extern int F();
        // [DllImport("other")] static extern int Old();
        [DllImport(Names.Lib, CharSet = CharSet.Ansi)] static extern int G();
        [DllImport("__Internal")] static extern void Open();
        [DllImport ("__Internal", EntryPoint = "_share")] static extern void Share(string text);
      }`,
    }),
    'Assets/A.cs',
  );
  expect(files.filter(({ folder }) => !folder).map(({ path }) => path)).toEqual(
    ['Assets/A.cs', 'Assets/Names.cs', ...Object.keys(native)].sort(),
  );
});

test.each([[[]], [['Packages/own/a.txt']]])(
  'packages that users need are named, and are no broken references (also selected: %j)',
  async (more) => {
    const [image, text] = ['fe87c0e1cc204ed48ad3b37840f39efc', 'f4688fdb7df04437aeb418b961361dc5'];
    const { packages, unresolved, stderr } = await exported(
      unityProject({
        'Assets/A.prefab': `${yamlAsset('Packages/kit/B.mat', 'gone')}${[image, text].map((guid) => `  m_Script: {fileID: 11500000, guid: ${guid}, type: 3}\n`).join('')}`,
        'Assets/A.asmdef': { name: 'A', references: ['Code'] },
        'Packages/kit/package.json': { name: 'com.acme.kit' },
        'Packages/kit/B.mat': yamlAsset(),
        'Packages/code/package.json': { name: 'com.acme.code' },
        'Packages/code/Code.asmdef': { name: 'Code' },
        'Packages/own/a.txt': '',
      }),
      'Assets/A.*',
      ...more,
    );
    expect(packages.map(({ name }) => name).sort()).toEqual([
      'com.acme.code',
      'com.acme.kit',
      'com.unity.textmeshpro',
      'com.unity.ugui',
    ]);
    expect([unresolved.length, stderr]).toEqual([
      1,
      expect.stringMatching(/com\.acme\.kit.*install them first/),
    ]);
  },
);

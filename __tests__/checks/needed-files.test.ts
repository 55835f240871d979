import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { check } from '../support/checking.ts';
import { ROOT } from '../support/downloads.js';
import { guidOf, unityPackage } from '../support/files.ts';

const dll = (name) => readFileSync(join(ROOT, `__tests__/fixtures/dlls/${name}.dll`));
const importing = (library, before = '') => ({
  'Runtime/Tool.cs': `using System.Runtime.InteropServices; class Tool { ${before}\n[DllImport(${library})] static extern int Add(); }`,
});
const SO = { '.gitignore': '*.so', 'Plugins/libn.so': 'ELF' };
const neededIn = async (files) =>
  (await check(unityPackage({}, files))).findings.filter(({ rule }) => rule === 'file-needed');

test.each([
  ['a DllImport', 'Plugins/libn.so', { ...SO, ...importing('"n"') }],
  ['its whole name', 'Plugins/libn.so', { ...SO, ...importing('"libn.so"') }],
  [
    'a constant in another script',
    'Plugins/libn.so',
    {
      ...SO,
      ...importing('Names.Lib'),
      'Runtime/Names.cs': 'class Names { public const string Lib = "n"; }',
    },
  ],
  [
    'a constant behind a guard',
    'Plugins/libn.so',
    {
      ...SO,
      ...importing(
        'Lib',
        '\n#if UNITY_IOS\nconst string Lib = "__Internal";\n#else\nconst string Lib = "n";\n#endif',
      ),
    },
  ],
  [
    'a DllImport, though Windows has its own',
    'Plugins/libn.so',
    { ...SO, ...importing('"n"'), 'Plugins/n.dll': 'MZ' },
  ],
  [
    'a DllImport, in an ignored folder',
    'Plugins/x64/libn.so',
    { '.gitignore': 'x64/', 'Plugins/x64/libn.so': 'ELF', ...importing('"n"') },
  ],
  [
    'an import of __Internal',
    'Plugins/libn.a',
    { '.gitignore': '*.a', 'Plugins/libn.a': '!<arch>', ...importing('"__Internal"') },
  ],
  [
    'an asmdef',
    'Plugins/Lib.dll',
    {
      '.gitignore': '*.dll',
      'Plugins/Lib.dll': 'MZ',
      'Runtime/Tool.asmdef': { name: 'Tool', overrideReferences: true, precompiledReferences: ['Lib.dll'] },
    },
  ],
  [
    'another DLL',
    'Plugins/Newtonsoft.Json.dll',
    {
      '.gitignore': 'Newtonsoft*.dll',
      'Plugins/Newtonsoft.Json.dll': dll('Newtonsoft.Json'),
      'Plugins/Acme.Tool.dll': dll('Acme.Tool'),
    },
  ],
  [
    'a prefab',
    'Art/Hero.obj',
    {
      '.gitignore': '*.obj',
      'Art/Hero.obj': 'v 0 0 0',
      'Art/Hero.prefab': `%YAML 1.1\n  m_Mesh: {fileID: 1, guid: ${guidOf('com.acme.toolArt/Hero.obj')}, type: 3}\n`,
    },
  ],
])('an ignored file that is needed by %s is an error that names the rule', async (_case, path, files) => {
  expect(await neededIn(files)).toMatchObject([
    { severity: 'error', path, message: expect.stringMatching(/by the rule ".+" on line 1 of \.gitignore/) },
  ]);
});

test.each([
  ['nothing imports it', { ...SO, ...importing('"other"') }],
  ['it has no meta', { ...SO, ...importing('"n"'), 'Plugins/libn.so.meta': undefined }],
  ['a .npmignore lets it ship', { ...SO, ...importing('"n"'), '.npmignore': '' }],
  [
    'it is a spare copy',
    { '.gitignore': 'Old/*.so', 'Old/libn.so': 'ELF', 'Plugins/libn.so': 'ELF', ...importing('"n"') },
  ],
  [
    'the import never compiles',
    { ...SO, 'Runtime/Tool.cs': `#if false\n${importing('"n"')['Runtime/Tool.cs']}\n#endif` },
  ],
  [
    'other code can define what is linked in',
    { '.gitignore': '*.a', 'Plugins/libn.a': '', 'Plugins/n.mm': '', ...importing('"__Internal"') },
  ],
])('an ignored library is no error if %s', async (_case, files) => {
  expect(await neededIn(files)).toEqual([]);
});

test('the warning about its meta does not just say to delete that', async () => {
  const { findings } = await check(unityPackage({}, SO));
  expect(findings).toMatchObject([
    { rule: 'meta-orphan', message: expect.stringContaining('If that should ship, change the rule') },
  ]);
});

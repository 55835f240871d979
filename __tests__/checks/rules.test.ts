import { generateKeyPairSync, randomBytes } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { check, checkInMemory } from '../support/checking.ts';
import { guidOf, metaWith, unityPackage } from '../support/files.ts';
import { SAVED_AS } from '../support/staging.ts';

const rulesOf = async (files) =>
  (await checkInMemory(files)).findings.map(({ severity, rule }) => `${severity} ${rule}`).join(', ');
const withFiles = (files) => rulesOf(unityPackage({}, files));
const withAsmdef = (fields) => withFiles({ 'Runtime/Tool.asmdef': { name: 'Tool', ...fields } });
const bare = (files, manifest) => rulesOf({ ...unityPackage(manifest), ...files });

test.each([
  [{ name: 'tool' }, ''],
  [
    {
      version: '1.0.0-rc.1+b05',
      unity: '6000.0',
      unityRelease: '0b4',
      private: false,
      publishConfig: { access: 'public' },
    },
    '',
  ],
  [{ unity: undefined, vpmDependencies: { a: '^1' } }, ''],
  [{ type: 'feature', dependencies: { a: 'default' } }, ''],
  ...['@acme/tool', 'com.Acme.Tool', 7].map((name) => [{ name }, 'error manifest-name']),
  [{ name: 'com.acme.plugin' }, 'warning manifest-name'],
  ...['1.1', '2024.05.08', 'v1.0.0', '1.0.0-01', undefined].map((version) => [
    { version },
    'error manifest-version',
  ]),
  [{ unity: 2021.3 }, 'error manifest-unity'],
  [{ unity: '2021.0' }, 'warning manifest-unity'],
  [{ unityRelease: '5' }, 'error manifest-unity-release'],
  [{ private: 'false' }, 'warning manifest-private'],
  [{ publishConfig: { access: 'restricted' } }, 'warning manifest-publish-config'],
  [{ publishConfig: { provenance: true } }, 'warning manifest-publish-config'],
  ...['^1.0.0', 'file:../a', 'git@example.com:a.git', '1.0', 'default'].map((a) => [
    { dependencies: { a } },
    'error manifest-dependency',
  ]),
  [{ files: 'Runtime' }, 'warning manifest-files'],
  [{ samples: [{ path: '.\\Samples~\\Demo\\' }] }, ''],
  [{ samples: [{ path: 'Samples/Demo' }] }, 'warning manifest-sample'],
  [{ samples: [{ path: '../Demo' }] }, 'error manifest-sample'],
])('the manifest fields %j give "%s"', async (fields, expected) => {
  expect(
    await rulesOf(
      unityPackage(fields, { 'Runtime/Tool.asmdef': { name: 'Tool' }, 'Samples~/Demo/A.cs': '' }),
    ),
  ).toBe(expected);
});

test.each([
  ['UTF-16LE', SAVED_AS['UTF-16LE']],
  ['UTF-16BE', SAVED_AS['UTF-16BE']],
  ['a legacy code page', (text) => Buffer.from(text, 'latin1')],
])('a manifest in %s is told so', async (name, save) => {
  const { findings } = await check(
    unityPackage({}, { 'package.json': save('{"name":"com.acme.tool","version":"1.0.0","author":"Zoé"}') }),
  );
  expect(findings).toMatchObject([{ rule: 'manifest-encoding', message: expect.stringContaining(name) }]);
});

describe('metas', () => {
  const plugin = {
    'Runtime/Mac.bundle/Contents/Info.plist': '',
    'Runtime/Mac.bundle.meta': metaWith(guidOf('b')),
  };
  test.each([
    [
      'hidden names',
      { '.a': '', 'Docs~/a/b.md': '', 'Runtime/a.tmp': '', 'Runtime/cvs/a': '', 'Samples~/gone.meta': '' },
      '',
    ],
    [
      'a dot file in StreamingAssets',
      { 'StreamingAssets/.a': '', 'StreamingAssets.meta': metaWith(guidOf('s')) },
      'error meta-missing',
    ],
    ['a plug-in folder', plugin, ''],
    [
      'a plug-in folder without its own meta',
      { ...plugin, 'Runtime/Mac.bundle.meta': undefined },
      'error meta-missing',
    ],
    ['a .bundle that is a file', { 'Runtime/Mac.bundle': '' }, 'error meta-missing'],
    [
      'a meta for a hidden folder',
      { 'Samples~/a': '', 'Samples~.meta': metaWith(guidOf('s')) },
      'warning meta-orphan',
    ],
    [
      'a meta in another case',
      { 'Runtime/Tool.cs.meta': undefined, 'Runtime/tool.cs.meta': metaWith(guidOf('t')) },
      'warning meta-missing',
    ],
    ['a short GUID', { 'Runtime.meta': metaWith('abc') }, 'error meta-guid-invalid'],
    ['a zero GUID', { 'Runtime.meta': metaWith('0'.repeat(32)) }, 'error meta-guid-invalid'],
    ['an empty meta', { 'Runtime.meta': '' }, 'error meta-guid-invalid'],
    ['a repetitive GUID', { 'Runtime.meta': metaWith('ac'.repeat(16)) }, 'warning meta-guid-made-up'],
    [
      'merge markers',
      { 'Runtime.meta': `<<<<<<< HEAD\nguid: ${guidOf('a')}\n=======\nguid: ${guidOf('b')}\n>>>>>>> b\n` },
      'error meta-merge-conflict',
    ],
  ])('%s', async (_case, files, expected) => expect(await bare(files)).toBe(expected));

  test('plug-in contents need metas only for old Editors', async () => {
    expect(await bare(plugin, { unity: '2019.4' })).toBe('warning meta-missing-in-plugin');
  });

  test('random GUIDs are not called made up', async () => {
    expect(
      await withFiles(Object.fromEntries(Array.from({ length: 5000 }, (_, index) => [`${index}.txt`, '']))),
    ).toBe('');
  });
});

describe('assemblies', () => {
  const editorScript = { 'Runtime/Editor/A.cs': 'using UnityEditor;' };
  test.each([
    ['broken JSON', { 'Runtime/Tool.asmdef': '{"name": "Tool" // note\n}' }, 'error asmdef-syntax'],
    ['no name', { 'Runtime/Tool.asmdef': {} }, 'error asmdef-syntax'],
    ['an asmref without a reference', { 'More/More.asmref': {} }, 'error asmdef-syntax'],
    [
      'an asmref to elsewhere',
      { 'More/More.asmref': { reference: 'Elsewhere' }, 'More/Editor/A.cs': '' },
      '',
    ],
    ['an asmdef at the root', { 'Root.asmdef': { name: 'Root' }, 'A/B.cs': '' }, ''],
    ['two in a folder', { 'Runtime/More.asmref': { reference: 'Elsewhere' } }, 'error asmdef-multiple'],
    ['one name twice', { 'More/More.asmdef': { name: 'COM.ACME.TOOL' } }, 'error asmdef-name-duplicate'],
    [
      'one name again in a hidden sample',
      { 'Samples~/More.asmdef': { name: 'com.acme.tool' }, 'StreamingAssets/A.cs': '' },
      '',
    ],
    ['a visible sample script', { 'Samples/Demo/A.cs': '' }, 'warning asmdef-missing'],
    ['an Editor folder in a runtime assembly', editorScript, 'warning asmdef-editor-folder'],
    ['the same with a guard', { 'Runtime/Editor/A.cs': '#if UNITY_EDITOR\n#endif' }, ''],
    [
      'the same with its own assembly',
      { ...editorScript, 'Runtime/Editor/E.asmdef': { name: 'E', includePlatforms: ['Editor'] } },
      '',
    ],
    [
      'a reference by name and by GUID',
      {
        'A/A.asmdef': { name: 'A', references: ['com.acme.tool', `GUID:${guidOf('t')}`] },
        'Runtime/Tool.asmdef.meta': metaWith(guidOf('t')),
      },
      'error asmdef-reference-duplicate',
    ],
  ])('%s', async (_case, files, expected) => expect(await withFiles(files)).toBe(expected));

  test.each([
    [{ name: 'Assembly-CSharp' }, 'error asmdef-name-reserved'],
    [{ name: 'Unity.Acme.CodeGen' }, 'error asmdef-name-reserved'],
    [{ name: 'Unity.Acme.CodeGen', autoReferenced: false }, ''],
    [{ includePlatforms: ['Editor'], excludePlatforms: ['iOS'] }, 'error asmdef-platforms'],
    [{ defineConstraints: ['A', '!B', ' A || !_b2\t', ''] }, ''],
    ...['A && B', '(A)', '! A', '2D', 'A ||', 'A'.repeat(248)].map((entry) => [
      { defineConstraints: [entry] },
      'error asmdef-define-constraint',
    ]),
  ])('%j gives "%s"', async (fields, expected) => expect(await withAsmdef(fields)).toBe(expected));

  test.each([
    ...[
      '',
      '2',
      '0.01',
      '1.0.0-pre.1',
      '[1.0]',
      '[1,2]',
      '(1,2)',
      '[1,2)',
      '(1,2]',
      '(3.8.1,)',
      '(,2]',
      '(,2)',
    ].map((each) => ['com.a.b', each, '']),
    ...['[,2]', '(1)', '[1, 2]', '1.*', '(1,]', '>=1', '[1,2', '(,)'].map((each) => [
      'com.a.b',
      each,
      'error asmdef-version-define',
    ]),
    ['Unity', '[2021,2022.3.33f1)', ''],
    ['Unity', '[2022.3,)', 'error asmdef-version-define'],
    ['Unity', '2022.3.0-pre', 'warning asmdef-version-define'],
  ])('%s at "%s" gives "%s"', async (name, expression, expected) => {
    expect(await withAsmdef({ versionDefines: [{ name, expression, define: 'X' }] })).toBe(expected);
  });
});

describe('files', () => {
  const key = generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey.export({
    type: 'pkcs8',
    format: 'pem',
  });
  test.each([
    ['names that differ in case', { 'A.txt': '', 'a.txt': '' }, 'error file-case-collision'],
    ['folders that differ in case', { 'runtime/A.txt': '' }, 'error file-case-collision'],
    ...['a?.txt', 'aux.cs.txt', 'dot./a', 'a:b', 'a*'].map((path) => [
      path,
      { [path]: '' },
      'error file-windows-name',
    ]),
    ['a name that only starts like a device', { 'console.txt': '' }, ''],
    ['a zip', { 'Samples~/a.zip': '' }, 'error file-zip'],
    ...['com.acme.tool-1.0.0.tgz', 'Thumbs.db', '.vs/a/b', 'install.sh'].map((path) => [
      path,
      { [path]: '' },
      'warning file-leftover',
    ]),
    ...['.env', 'a/.env.local', 'Unity_v2022.x.ulf'].map((path) => [
      path,
      { [path]: 'x' },
      'error file-credential',
    ]),
    ['an example .env', { '.env.example': 'x' }, ''],
    ['a private key', { 'a.txt': key }, 'error file-credential'],
    ['a private key in JSON', { 'a.json': { key } }, 'error file-credential'],
    ['a private key in UTF-16', { 'a.txt': SAVED_AS['UTF-16BE'](key) }, 'error file-credential'],
    ["a test's private key", { 'Tests/a.pem': key }, 'warning file-credential'],
    ['code that parses keys', { 'a.txt': 'header = "-----BEGIN PRIVATE KEY-----";' }, ''],
  ])('%s', async (_case, files, expected) => expect(await withFiles(files)).toBe(expected));

  test('a given secret is found across two reads and in UTF-16, and never shown', async () => {
    const keySecret = 'sécret-value-123';
    const straddling = Buffer.concat([randomBytes(2 ** 20 - 5), Buffer.from(keySecret), randomBytes(99)]);
    const { found, findings } = await check(
      unityPackage({}, { 'a.bin': straddling, 'b.txt': Buffer.from(keySecret, 'utf16le') }),
      { keySecret },
    );
    expect(found).toEqual(['error file-secret a.bin', 'error file-secret b.txt']);
    expect(JSON.stringify(findings)).not.toContain(keySecret);
  });
});

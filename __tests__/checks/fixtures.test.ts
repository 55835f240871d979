import { expect, test } from '@jest/globals';
import { check } from '../support/checking.ts';
import { samples } from '../support/downloads.js';
import { guidOf, metaWith, sampleFiles, unityPackage } from '../support/files.ts';
import { SAVED_AS } from '../support/staging.ts';

const withFiles = (files) => unityPackage({}, files);
const sample = { samples: [{ displayName: 'Demo', path: 'Samples~/Demo' }] };
const icons = { 'Editor/Assets/Icon.png': 'png' };
const lock = { 'package-lock.json': '{}' };
const copied = { 'A/Icon.png': 'png', 'A/Icon.png.meta': metaWith(guidOf('icon')), 'B/Icon.png': 'png' };
const twoAssemblies = (references) => ({
  'Runtime/Tool.asmdef': { name: 'Tool', references: ['Core'] },
  'Runtime/Tool.asmdef.meta': metaWith(guidOf('tool')),
  'Core/Core.asmdef': { name: 'Core', references },
});
const versionDefine = (expression) =>
  withFiles({
    'Runtime/Tool.asmdef': {
      name: 'Tool',
      versionDefines: [{ name: 'com.unity.ugui', expression, define: 'UGUI' }],
    },
  });
const POINTER = `version https://git-lfs.github.com/spec/v1\noid sha256:${'a'.repeat(64)}\nsize 12345\n`;

const FIXTURES = [
  [
    'a trailing comma',
    'error manifest-json package.json',
    3,
    /trailing comma at line 3, column 21/,
    withFiles({ 'package.json': '{\n  "name": "com.acme.tool",\n  "version": "1.2.3",\n}' }),
    unityPackage(),
  ],
  [
    'four version numbers',
    'error manifest-version package.json',
    3,
    /three numbers/,
    unityPackage({ version: '0.7.1.0' }),
    unityPackage({ version: '0.7.1' }),
  ],
  [
    'a full Editor version',
    'error manifest-unity package.json',
    5,
    /"unity": "2021.3", "unityRelease": "45f1"/,
    unityPackage({ unity: '2021.3.45f1' }),
    unityPackage({ unity: '2021.3', unityRelease: '45f1' }),
  ],
  [
    'a Git URL dependency',
    'error manifest-dependency package.json',
    7,
    /is a Git URL\..*registry.*versionDefines/,
    unityPackage({ dependencies: { 'com.a.b': 'https://token@example.com/b.git#1.0.0' } }),
    unityPackage({ dependencies: { 'com.a.b': '1.0.0' } }),
  ],
  [
    'a meta dropped by .gitignore',
    'error meta-missing Editor/Assets',
    undefined,
    /the rule "Assets.meta" on line 2 of \.gitignore/,
    withFiles({ ...icons, '.gitignore': 'Library\nAssets.meta\n' }),
    withFiles({ ...icons, '.gitignore': 'Library\n/Assets.meta\n' }),
  ],
  [
    'a meta dropped by "files"',
    'error meta-missing Runtime',
    undefined,
    /the "files" list/,
    unityPackage({ files: ['Runtime', 'package.json.meta'] }),
    unityPackage({ files: ['Runtime', '*.meta'] }),
  ],
  [
    'a meta orphaned by packing',
    'warning meta-orphan package-lock.json.meta',
    undefined,
    /npm's built-in rule "\/package-lock.json"/,
    withFiles(lock),
    withFiles({ ...lock, '.npmignore': 'package-lock.json.meta' }),
  ],
  [
    'a folder copied with its metas',
    'error meta-guid-duplicate B/Icon.png.meta',
    2,
    /also in "A\/Icon.png.meta"/,
    withFiles({ ...copied, 'B/Icon.png.meta': copied['A/Icon.png.meta'] }),
    withFiles(copied),
  ],
  [
    'a made-up GUID',
    'warning meta-guid-made-up Runtime/Tool.cs.meta',
    2,
    /pattern/,
    withFiles({ 'Runtime/Tool.cs.meta': metaWith('a1b2c3d4e5f6789012345678901234ab') }),
    unityPackage(),
  ],
  [
    'a script beside the only asmdef',
    'error asmdef-missing Scripts/Lost.cs',
    undefined,
    /does not compile/,
    withFiles({ 'Scripts/Lost.cs': '' }),
    withFiles({ 'Runtime/Scripts/Lost.cs': '' }),
  ],
  [
    'a sample that is not shipped',
    'error manifest-sample package.json',
    9,
    /left out by the rule "\*~"/,
    unityPackage(sample, { 'Samples~/Demo/A.cs': '', '.gitignore': '*~' }),
    unityPackage(sample, { 'Samples~/Demo/A.cs': '' }),
  ],
  [
    'a cycle through a GUID',
    'error asmdef-cycle Core/Core.asmdef',
    4,
    /Core -> Tool -> Core/,
    withFiles(twoAssemblies([`GUID:${guidOf('tool').toUpperCase()}`])),
    withFiles(twoAssemblies([`GUID:${guidOf('elsewhere')}`, 'Not.Installed'])),
  ],
  [
    'the expression [1.0,)',
    'error asmdef-version-define Runtime/Tool.asmdef',
    6,
    /write just "1.0"/,
    versionDefine('[1.0,)'),
    versionDefine('1.0'),
  ],
  [
    'an LFS pointer',
    'error file-lfs-pointer Icon.png',
    undefined,
    /lfs: true/,
    withFiles({ 'Icon.png': POINTER }),
    withFiles({ 'Icon.png': 'png' }),
  ],
].map(([name, expected, line, advice, broken, mended]) => ({ name, expected, line, advice, broken, mended }));

test.each(FIXTURES)(
  '$name gives "$expected", and its mended twin nothing',
  async ({ expected, line, advice, broken, mended }) => {
    const { found, findings } = await check(broken);
    expect(found).toEqual([expected]);
    expect(findings[0]).toMatchObject({ line, message: expect.stringMatching(advice) });
    expect((await check(mended)).found).toEqual([]);
  },
);

test.each(Object.keys(SAVED_AS))(
  'metas and asmdefs saved as %s, under non-ASCII names, change nothing',
  async (form) => {
    const resaved = (files) =>
      Object.fromEntries(
        Object.entries(files).map(([path, content]) => [
          path.replace('Runtime/Tool', 'Runtime/道具 é'),
          /\.(meta|asmdef)$/.test(path)
            ? SAVED_AS[form](typeof content === 'string' ? content : JSON.stringify(content, null, 2))
            : content,
        ]),
      );
    for (const { expected, line, broken, mended } of FIXTURES) {
      const { found, findings } = await check(resaved(broken));
      expect([found, findings[0].line]).toEqual([[expected.replace('Runtime/Tool', 'Runtime/道具 é')], line]);
      expect((await check(resaved(mended))).found).toEqual([]);
    }
  },
);

test.each(Object.values(samples))('the real $name gives no false finding', async (real) => {
  // UniRx does use uGUI without depending on it.
  const expected = real === samples.uniRx ? [expect.stringMatching(/^warning dependency-ugui /)] : [];
  expect((await check(sampleFiles(real))).found).toEqual(expected);
});

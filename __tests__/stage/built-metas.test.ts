import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { checkPackages } from '../../src/checks/run-checks.js';
import { contentOf } from '../../src/system/files/staged-file.js';
import { JSON_DLL } from '../support/dlls.ts';
import { guidOf, metaWith, sha256, tempFolder, unityPackage, writeTree } from '../support/files.ts';
import { outcomeOf } from '../support/in-process.ts';
import { checkOut } from '../support/repositories.ts';
import { stageAt } from '../support/staging.ts';

const shaping = (...generateMetas) => ({
  shaping: { include: [], exclude: [], hideSamples: false, generateMetas },
});
function afterBuild(built, committed = {}) {
  const root = tempFolder();
  checkOut(root, { ...unityPackage(), ...committed }, 'v1.2.3', 'https://example.invalid/a.git');
  return writeTree(root, built);
}

test('built files and their folders get metas that the rules accept, with the platform that their path shows', async () => {
  const expected = {
    'Plugins/x86_64/n.dll': 'Editor x86_64 Windows, Win64 x86_64',
    'Plugins/win-x86/n.dll': 'Win x86',
    'Plugins/win_arm64/n.dll': 'Editor ARM64 Windows, Win64 ARM64',
    'Plugins/Linux/libn.so': 'Editor x86_64 Linux, Linux64 x86_64',
    'Plugins/Android/arm64-v8a/libn.so': 'Android ARM64',
    'Plugins/Android/armeabi-v7a/libn.so': 'Android ARMv7',
    'Plugins/macOS/n.bundle': 'Editor AnyCPU OSX, OSXUniversal AnyCPU',
    'Plugins/iOS/libn.a': 'iOS',
    'Plugins/WebGL/libn.a': 'WebGL',
    'Plugins/n.aar': 'Android',
    'Plugins/Json.dll': 'Any',
  };
  const built = Object.keys(expected).map((path) => [
    path.replace('.bundle', '.bundle/Contents/n'),
    path.includes('Json') ? JSON_DLL : 'native',
  ]);
  const { staged } = await stageAt(afterBuild(Object.fromEntries(built)), '.', shaping('Plugins/**'));
  const platformsOf = (path) =>
    parse(String(staged.files.get(`${path}.meta`).bytes))
      .PluginImporter.platformData.filter(({ second }) => second.enabled)
      .map(({ first, second: { settings } }) =>
        [Object.values(first)[0] ?? 'Any', settings.CPU, settings.OS].filter(Boolean).join(' '),
      )
      .join(', ');
  expect(Object.fromEntries(Object.keys(expected).map((path) => [path, platformsOf(path)]))).toEqual(
    expected,
  );
  expect(await checkPackages([staged], {})).toEqual([]);
  expect(String(staged.files.get('Plugins/n.aar.meta').bytes)).toContain(
    sha256('com.acme.tool\0Plugins/n.aar').slice(0, 32),
  );
});

test('a tracked file with no meta is still an error, and a committed meta is kept', async () => {
  const committed = { 'Runtime/Old.cs': '', 'Runtime/Built.txt.meta': metaWith(guidOf('mine')) };
  const { staged } = await stageAt(
    afterBuild({ 'Runtime/Built.txt': '', 'Runtime/New.cs': '' }, committed),
    '.',
    shaping('Runtime'),
  );
  expect(await checkPackages([staged], {})).toMatchObject([{ rule: 'meta-missing', path: 'Runtime/Old.cs' }]);
  expect(String(contentOf(staged.files.get('Runtime/Built.txt.meta')))).toBe(
    committed['Runtime/Built.txt.meta'],
  );
});

test('a glob that matches nothing that ships says why, and the remedy works', async () => {
  const root = afterBuild({ 'Plugins/a.so': '', '.gitignore': '*.so' });
  const staging = (glob) => outcomeOf(() => stageAt(root, '.', shaping(glob)));
  expect(await staging('Plugin')).toMatchObject({
    codes: ['no-match'],
    message: expect.stringContaining('builds it runs first'),
  });
  expect((await staging('Plugins')).message).toMatch(/"\*\.so" on line 1 of \.gitignore.*\.npmignore/);
  writeTree(root, { '.npmignore': '' });
  expect((await staging('Plugins')).value.paths).toContain('Plugins/a.so.meta');
});

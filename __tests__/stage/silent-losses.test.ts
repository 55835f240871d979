// Ways in which other bytes than the author meant could ship without a word.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { contentOf } from '../../src/system/files/staged-file.js';
import { JSON_DLL } from '../support/dlls.ts';
import { commitAll, git, tempFolder, under, unityPackage, writeTree } from '../support/files.ts';
import { ASSETS, BIN, restored } from '../support/nuget.ts';
import { cli } from '../support/processes.ts';
import { stageAt } from '../support/staging.ts';

const check = async (root, ...flags) => (await cli(['check', '--json', ...flags], { cwd: root })).json;
function committed(files, built = {}) {
  const root = writeTree(tempFolder(), files);
  commitAll(root);
  return writeTree(root, built);
}

describe('what an input names and a rule removes', () => {
  const BUILT = { 'Plugins/libn.so': 'so', 'Plugins/Win/n.dll': 'dll', 'Plugins/Win/n.txt': '' };

  test.each([
    [{ '.gitignore': '*.dll' }, 'Plugins', 'Plugins/Win/n.dll', 'line 1 of .gitignore'],
    [{ '.gitignore': 'Win/' }, 'Plugins/**/*.{so,dll}', 'Plugins/Win', 'line 1 of .gitignore'],
    [
      unityPackage({ files: ['Runtime*', '*.meta', 'Plugins/*.so', 'Plugins/Win/*.txt'] }),
      'Plugins',
      'Plugins/Win/n.dll',
      '"files" list',
    ],
  ])('is reported, until it ships or is excluded (%#)', async (files, glob, file, rule) => {
    const root = committed({ ...unityPackage(), ...files }, BUILT);
    const ignored = async (...flags) =>
      (await check(root, '--generate-metas', glob, ...flags)).findings.filter(
        (found) => found.rule === 'file-ignored',
      );
    expect(await ignored()).toMatchObject([{ file, message: expect.stringContaining(rule) }]);
    expect(await ignored('--exclude', file)).toEqual([]);
    if (!rule.includes('.gitignore')) return;
    writeTree(root, { '.npmignore': '' });
    expect(await ignored()).toEqual([]);
  });

  test('is reported for include too', async () => {
    const root = committed({ ...under('p', unityPackage()), '.npmignore': '' });
    expect((await check(root, '--include', '.npmignore')).findings).toMatchObject([{ rule: 'file-ignored' }]);
  });
});

test('a file or folder that replaces an excluded one keeps the committed meta', async () => {
  const own = unityPackage({}, { 'README.md': 'old', 'Docs/a.txt': 'old' });
  const root = writeTree(tempFolder(), { ...under('p', own), 'README.md': 'new', 'a.txt': 'new' });
  const shaping = { exclude: ['README.md', 'Docs'], include: ['README.md', 'a.txt -> Docs'] };
  const { staged } = await stageAt(root, 'p', { shaping });
  const paths = ['README.md.meta', 'Docs.meta', 'Docs/a.txt.meta'];
  expect([...paths, 'README.md'].map((path) => String(contentOf(staged.files.get(path))))).toEqual([
    ...paths.map((path) => own[path]),
    'new',
  ]);
});

test('a tracked file without a meta is not sent back to generate-metas', async () => {
  const root = committed({ ...unityPackage(), 'Runtime/n.txt': '' });
  const [{ message }] = (await check(root, '--generate-metas', 'Runtime')).findings;
  expect(message).toContain('generate-metas makes none for what Git tracks');
  expect(message).not.toContain('name it in generate-metas');
});

test.each([
  [['core.autocrlf=true'], '', ['file-line-endings']],
  [['core.autocrlf=false', 'core.eol=crlf'], '* text=auto', ['file-line-endings']],
  [['core.autocrlf=false', 'core.eol=lf'], '* text=auto', []],
  [['core.autocrlf=true'], '* text eol=crlf', []],
])('a checkout with %j and the attributes %j gives %j', async (settings, attributes, rules) => {
  const origin = committed(unityPackage({}, { 'run.sh': 'a\nb\n' }));
  commitAll(writeTree(origin, { '.gitattributes': attributes }));
  const root = tempFolder();
  git(root, ...settings.flatMap((setting) => ['-c', setting]), 'clone', '-q', origin, '.');
  expect((await check(root)).findings.map(({ rule }) => rule)).toEqual(rules);
});

test('a file that is committed with CRLF is no finding', async () => {
  expect((await check(committed(unityPackage({}, { 'run.bat': 'a\r\n' })))).findings).toEqual([]);
});

describe('paths as people write them', () => {
  test('a glob with backslashes may end in package.json', async () => {
    const root = writeTree(tempFolder(), under('Packages/a', unityPackage()));
    expect((await check(root, 'Packages\\*\\package.json')).ok).toBe(true);
  });

  test.each([[[]], [['.']], [['Package.json']]])('Package.json is to be renamed (%j)', async (operands) => {
    const { 'package.json': manifest, ...rest } = unityPackage();
    const { errors } = await check(
      writeTree(tempFolder(), { ...rest, 'Package.json': manifest }),
      ...operands,
    );
    expect(errors).toMatchObject([
      { code: 'package-not-found', message: expect.stringContaining('Rename "Package.json"') },
    ]);
  });

  test('an absolute path may reach the workspace by another name', async () => {
    const { assets } = restored({}, []);
    const root = writeTree(tempFolder(), {
      ...under('p', unityPackage()),
      [ASSETS]: assets,
      [`${BIN}/Lib.dll`]: JSON_DLL,
    });
    const alias = join(tempFolder(), 'alias');
    symlinkSync(root, alias, 'junction');
    const { paths } = await stageAt(root, 'p', {
      shaping: { bundle: { lines: [join(alias, BIN, 'Lib.dll')] } },
    });
    expect(paths).toContain('Lib.dll');
    writeTree(root, { 'p/out/old.tgz': 'old' });
    expect((await stageAt(root, 'p', { out: join(alias, 'p/out') })).paths).not.toContain('out/old.tgz');
  });
});

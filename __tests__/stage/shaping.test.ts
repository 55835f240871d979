import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { checkPackages } from '../../src/checks/run-checks.js';
import { snapshot } from '../../src/stage/snapshot.js';
import { contentOf } from '../../src/system/files/staged-file.js';
import { JSON_DLL } from '../support/dlls.ts';
import { npm } from '../support/downloads.js';
import {
  digestsOf,
  guidOf,
  metaWith,
  readTree,
  tempFolder,
  under,
  unityPackage,
  writeTree,
} from '../support/files.ts';
import { outcomeOf } from '../support/in-process.ts';
import { stageAt } from '../support/staging.ts';

const BASE = Object.keys(unityPackage());

/** Shapes a package in `pkg`, and shows that the workspace is left alone and that the result is sound. */
async function shape(shaping, { own = {}, outside = {}, manifest = {} } = {}) {
  const root = writeTree(tempFolder(), { ...outside, ...under('pkg', unityPackage(manifest, own)) });
  const before = digestsOf(readTree(root));
  const { staged, said, paths } = await stageAt(root, 'pkg', {
    shaping: { include: [], exclude: [], hideSamples: false, ...shaping },
  });
  expect(digestsOf(readTree(root))).toEqual(before);
  expect(await checkPackages([staged], {})).toEqual([]);
  return {
    said,
    staged,
    extra: paths.filter((path) => !BASE.includes(path)),
    read: (path) => String(contentOf(staged.files.get(path))),
  };
}

describe('exclude', () => {
  const own = {
    'Tests/A.cs': '',
    'Runtime/Tests/B.cs': '',
    'Art/Raw/Deep/a.psd': '',
    'Documentation~/a/b.psd': '',
    'Documentation~/a.md': '',
  };

  test('takes metas along, and those of the folders that it empties', async () => {
    const { extra, said } = await shape({ exclude: ['Tests', '**/*.psd'] }, { own });
    expect([extra, said.warning]).toEqual([
      ['Documentation~/a.md', 'Runtime/Tests.meta', 'Runtime/Tests/B.cs', 'Runtime/Tests/B.cs.meta'],
      [],
    ]);
  });

  test.each(['Tests/', './Tests', '/Tests', 'Tests\\**', 'Tests/*.cs'])(
    '%s leaves nothing of the folder',
    async (glob) => {
      expect((await shape({ exclude: [glob] }, { own: { 'Tests/A.cs': '' } })).extra).toEqual([]);
    },
  );

  test('warns of a pattern that matches nothing', async () => {
    expect((await shape({ exclude: ['*.psd'] }, { own: { 'Art/a.psd': '' } })).said.warning).toEqual([
      expect.stringContaining('"**/"'),
    ]);
  });
});

describe('include', () => {
  const outside = {
    'README.md': 'root',
    LICENSE: 'MIT',
    'build/net/Json.dll': JSON_DLL,
    'build/net/Json.pdb': '',
    'docs/a/b.md': '',
    'docs/.DS_Store': '',
  };

  test.each([
    ['LICENSE', ['LICENSE', 'LICENSE.meta']],
    ['docs', ['docs.meta', 'docs/a.meta', 'docs/a/b.md', 'docs/a/b.md.meta']],
    ['docs -> Documentation~', ['Documentation~/a/b.md']],
    [
      'build/**/*.dll -> Runtime\\Plugins',
      [
        'Runtime/Plugins.meta',
        'Runtime/Plugins/net.meta',
        'Runtime/Plugins/net/Json.dll',
        'Runtime/Plugins/net/Json.dll.meta',
      ],
    ],
    ['build/net -> Runtime', ['Runtime/Json.dll', 'Runtime/Json.dll.meta']],
  ])('%s', async (line, expected) => {
    expect((await shape({ include: [line], exclude: ['**/*.pdb'] }, { outside })).extra).toEqual(expected);
  });

  test('generated metas have the right importer', async () => {
    const { read } = await shape(
      { include: ['README.md', 'LICENSE', 'build/net/*.dll -> Editor'] },
      { outside },
    );
    expect(
      ['README.md', 'LICENSE', 'Editor'].map((path) => Object.keys(parse(read(`${path}.meta`))).slice(2)),
    ).toEqual([['TextScriptImporter'], ['DefaultImporter'], ['folderAsset', 'DefaultImporter']]);
    expect(parse(read('Editor/Json.dll.meta')).PluginImporter.platformData).toMatchObject([
      { first: { Any: null }, second: { enabled: 0 } },
      { first: { Editor: 'Editor' }, second: { enabled: 1 } },
    ]);
  });

  test('a generated GUID depends on the package name and the path alone', async () => {
    const guidIn = async (manifest, readme) =>
      parse(
        (await shape({ include: ['README.md'] }, { outside: { 'README.md': readme }, manifest })).read(
          'README.md.meta',
        ),
      ).guid;
    // Released packages depend on this value: the first half of `printf 'com.acme.tool\0README.md' | sha256sum`.
    expect([await guidIn({}, 'a'), await guidIn({ version: '2.0.0' }, 'b')]).toEqual([
      'cd02c1efa2ddccbc1a92821c0b20d612',
      'cd02c1efa2ddccbc1a92821c0b20d612',
    ]);
    expect(await guidIn({ name: 'com.acme.other' }, 'a')).not.toBe('cd02c1efa2ddccbc1a92821c0b20d612');
  });

  test("a meta in the package comes first, then the source's own", async () => {
    const [committed, beside] = ['a', 'b'].map((seed) => metaWith(guidOf(seed)));
    const files = { outside: { ...outside, 'README.md.meta': beside } };
    expect((await shape({ include: ['README.md'] }, files)).read('README.md.meta')).toBe(beside);
    expect(
      (await shape({ include: ['README.md'] }, { ...files, own: { 'README.md.meta': committed } })).read(
        'README.md.meta',
      ),
    ).toBe(committed);
  });

  test('a file is replaced only by excluding it too', async () => {
    const files = { outside, own: { 'README.md': 'own' } };
    expect((await outcomeOf(() => shape({ include: ['README.md'] }, files))).codes).toEqual([
      'shaping-conflict',
    ]);
    expect((await shape({ include: ['README.md'], exclude: ['README.md'] }, files)).read('README.md')).toBe(
      'root',
    );
  });

  test.each([
    ['absent', 'no-match'],
    ['LICENSE -> ../up', 'usage'],
    ['LICENSE -> /abs', 'usage'],
    ['LICENSE -> Runtime/Tool.cs', 'shaping-conflict'],
    ['site/package.json', 'shaping-conflict'],
    ['.git/config', 'outside-workspace'],
    [process.execPath, 'outside-workspace'],
  ])('%s fails as %s', async (line, code) => {
    expect(
      (
        await outcomeOf(() =>
          shape({ include: [line] }, { outside: { ...outside, '.git/config': '', 'site/package.json': {} } }),
        )
      ).codes,
    ).toEqual([code]);
  });

  test('a link in an included folder cannot lead outside', async () => {
    const root = writeTree(tempFolder(), { 'docs/a.md': '', ...under('pkg', unityPackage()) });
    symlinkSync(process.execPath, join(root, 'docs/link'));
    expect(
      (await outcomeOf(() => stageAt(root, 'pkg', { shaping: { include: ['docs'], exclude: [] } }))).codes,
    ).toEqual(['outside-workspace']);
  });
});

test('hide-samples moves the folder, drops its meta and updates the manifest', async () => {
  const manifest = { samples: [{ path: './Samples/Demo' }, { path: 'SamplesExtra~/B' }] };
  const { extra, read } = await shape(
    { hideSamples: true },
    { manifest, own: { 'Samples/Demo/A.cs': '', 'SamplesExtra~/B/b': '' } },
  );
  expect(extra).toEqual([
    'SamplesExtra~/B/b',
    'Samples~/Demo.meta',
    'Samples~/Demo/A.cs',
    'Samples~/Demo/A.cs.meta',
  ]);
  expect(JSON.parse(read('package.json')).samples).toEqual([
    { path: 'Samples~/Demo' },
    { path: 'SamplesExtra~/B' },
  ]);
});

test.each([
  [{ hideSamples: true }, { 'Samples/a': '', 'Samples~/a': '' }],
  [{ exclude: ['*.json'] }, {}],
])('%j is refused where it would lose a file', async (shaping, own) => {
  expect((await outcomeOf(() => shape(shaping, { own }))).codes).toEqual(['shaping-conflict']);
});

test('a signer that obeys "files" would still pack all that shaping has added', async () => {
  const { staged } = await shape(
    {
      hideSamples: true,
      include: ['NOTICE', 'Notes [v1] {a,b}.txt', 'docs -> Runtime/Docs', 'docs -> More'],
    },
    {
      manifest: { files: ['Runtime', 'Samples', '*.meta', '!**/*.md'] },
      own: { 'Samples/Demo/A.cs': '' },
      outside: { NOTICE: '', 'Notes [v1] {a,b}.txt': '', 'docs/a.md': '' },
    },
  );
  const folder = tempFolder();
  await snapshot(staged, folder);
  const [{ files }] = JSON.parse(npm(['pack', '--dry-run', '--json', '--ignore-scripts'], folder));
  expect(files.map(({ path }) => path).sort()).toEqual([...staged.files.keys()].sort());
});

import { existsSync, readdirSync, readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { Exporter } from '../../../src/artifacts/unitypackage/exporter.js';
import { Workspace } from '../../../src/system/files/workspace.js';
import { samples } from '../../support/downloads.js';
import {
  cleanUp,
  digestsOf,
  guidOf,
  metaWith,
  readTree,
  sampleFiles,
  tempFolder,
  under,
  unityPackage,
  writeTree,
} from '../../support/files.ts';
import { testRun } from '../../support/in-process.ts';
import { cli } from '../../support/processes.ts';
import { stageAt } from '../../support/staging.ts';
import { guidsOf, importUnityPackage } from '../../support/unitypackage.ts';

async function exported(files, ...flags) {
  const [root, out] = [writeTree(tempFolder(), files), join(tempFolder(), 'a.unitypackage')];
  const result = await cli(['export', root, '--out', out, '--json', ...flags]);
  return { ...result, root, out, ...(existsSync(out) && importUnityPackage(readFileSync(out))) };
}

test('real UniTask is rebuilt exactly, and exported to the same bytes again', async () => {
  const source = sampleFiles(samples.uniTask);
  const { files, guids, root, out, json } = await exported(source);
  const expected = under('Packages/com.cysharp.unitask', source);
  expect([digestsOf(files), guids]).toEqual([digestsOf(expected), guidsOf(expected)]);
  expect(readFileSync(out).toString('latin1', 0, 23)).toBe('\x1f\x8b\x08\x08\0\0\0\0\0\x03archtemp.tar\0');

  utimesSync(join(root, 'package.json'), 1, 1);
  expect(
    (await cli(['export', '.', '--out', out, '--json'], { cwd: root, env: { UV_THREADPOOL_SIZE: '1' } })).json
      .sha256,
  ).toBe(json.sha256);
});

test('so is any tree', async () => {
  const name = fc
    .tuple(
      fc.constantFrom('a', 'Ünï', '日本語', '😀', 'with space', '-dash', '#', 'long'.repeat(30)),
      fc.nat(3),
    )
    .map((parts) => parts.join(''));
  const path = fc.array(name, { minLength: 1, maxLength: 4 }).map((parts) => `${parts.join('/')}.bin`);
  const content = fc
    .tuple(fc.uint8Array({ minLength: 1 }), fc.constantFrom(0, 1, 511, 512, 513, 600_000))
    .map(([bytes, size]) => Buffer.alloc(size, bytes));
  await fc.assert(
    fc.asyncProperty(fc.dictionary(path, content, { maxKeys: 8 }), async (tree) => {
      const root = writeTree(tempFolder(), unityPackage({}, tree));
      const edition = { assets: [], exclude: [] };
      const exporter = new Exporter(new Workspace(root, root), [edition], testRun());
      const { path: out } = await exporter.write(
        exporter.planPackage((await stageAt(root)).staged, edition),
        join(tempFolder(), 'a'),
      );
      const { files, guids } = importUnityPackage(readFileSync(out));
      const expected = under('Packages/com.acme.tool', readTree(root));
      expect([digestsOf(files), guids]).toEqual([digestsOf(expected), guidsOf(expected)]);
      await cleanUp();
    }),
    { seed: 8, numRuns: 25 },
  );
});

const SAMPLES = {
  ...unityPackage(
    {},
    {
      'Samples~/Demo/A.cs': 'a',
      'Samples~/Demo/B.cs': 'b',
      'Samples~/Demo/B.cs.meta': metaWith(guidOf('b')),
      'Documentation~/a.md': '',
    },
  ),
  'Mac.bundle/Contents/Info.plist': 'plist',
  'Mac.bundle.meta': metaWith(guidOf('bundle')),
  'Empty.meta': `${metaWith(guidOf('empty'))}folderAsset: yes\n`,
};

test('files that rightly have no meta get a stable GUID and none is made up for them', async () => {
  const { files, guids } = await exported(SAMPLES);
  expect(Object.keys(files).sort()).toEqual(Object.keys(under('Packages/com.acme.tool', SAMPLES)).sort());
  expect(guids).toMatchObject({
    'Packages/com.acme.tool/Samples~/Demo/B.cs': guidOf('b'),
    'Packages/com.acme.tool/Empty': guidOf('empty'),
  });
  expect((await exported({ ...SAMPLES, 'Samples~/Demo/A.cs': 'changed' })).guids).toEqual(guids);
});

test('under Assets the samples become visible, with metas', async () => {
  const { files, guids } = await exported(SAMPLES, '--root', 'Assets\\My Tool/');
  expect(
    Object.keys(files)
      .filter((path) => /Samples|~/.test(path))
      .sort(),
  ).toEqual(
    [
      'Documentation~/a.md',
      'Samples.meta',
      'Samples/Demo.meta',
      'Samples/Demo/A.cs',
      'Samples/Demo/A.cs.meta',
      'Samples/Demo/B.cs',
      'Samples/Demo/B.cs.meta',
    ].map((path) => `Assets/My Tool/${path}`),
  );
  expect(guids).toMatchObject(guidsOf(files));
});

test.each([
  ['a missing meta', { 'Runtime/Lost.cs': '' }, [], 'export-invalid', /no meta: "Runtime\/Lost.cs"/],
  [
    'a duplicate GUID',
    { 'Runtime.meta': metaWith(guidOf('b')) },
    [],
    'export-invalid',
    /"Runtime and Samples~\/Demo\/B.cs"/,
  ],
  ['a broken meta', { 'Runtime.meta': '' }, [], 'export-invalid', /no valid GUID: "Runtime.meta"/],
  ['a root outside the project', {}, ['--root', 'Assets/../x'], 'usage', /Assets\/MyTool/],
])('%s is an error that leaves no file', async (_case, files, flags, code, message) => {
  const { json, out } = await exported({ ...SAMPLES, ...files }, ...flags);
  expect([json.errors, readdirSync(join(out, '..'))]).toEqual([
    [{ code, message: expect.stringMatching(message) }],
    [],
  ]);
});

test('exclude reports the references that it cuts, and can take the manifest', async () => {
  const files = unityPackage(
    {},
    {
      'Hero.prefab': `%YAML 1.1\nm: {fileID: 1, guid: ${guidOf('com.acme.toolArt/Hero.png')}, type: 3}`,
      'Art/Hero.png': '',
    },
  );
  const result = await exported(
    files,
    '--root',
    'Assets/Tool',
    '--exclude',
    '**/*.png',
    '--exclude',
    'package.json',
  );
  expect(result.json.cut).toEqual([{ from: 'Hero.prefab', to: 'Art/Hero.png' }]);
  expect(Object.keys(result.files).filter((path) => /Art|package\.json/.test(path))).toEqual([]);
});

test('a file is replaced by excluding it and including another', async () => {
  const cwd = writeTree(tempFolder(), {
    'README.md': 'root',
    ...under('pkg', unityPackage({}, { 'README.md': 'own' })),
  });
  const out = join(tempFolder(), 'a');
  await cli(['export', 'pkg', '--out', out, '--include', 'README.md', '--exclude', 'README.md'], { cwd });
  expect(String(importUnityPackage(readFileSync(out)).files['Packages/com.acme.tool/README.md'])).toBe(
    'root',
  );
});

import { expect, test } from '@jest/globals';
import { findPackages } from '../../../src/pipeline/select/packages.js';
import { Workspace } from '../../../src/system/files/workspace.js';
import { tempFolder, under, unityPackage, writeTree } from '../../support/files.ts';
import { outcomeOf } from '../../support/in-process.ts';

const DECOYS = {
  'docs/package.json': { name: 'docs', version: '1.0.0' },
  'site/package.json': { name: 'tool.acme.dev', private: true, dependencies: { vue: '^3.0.0' } },
  'pages/package.json': { name: 'acme.github.io', version: '1.0.0' },
  'Assets/WebGLTemplates/App/package.json': { name: 'template', scripts: { build: 'vite' } },
  'Assets/WebGLTemplates/App/package.json.meta': '',
  ...Object.assign(
    {},
    ...['node_modules/a', 'Library/PackageCache/a', '.hidden/a', 'Samples~/a'].map((folder) =>
      under(folder, unityPackage({ name: 'com.decoy.a' })),
    ),
  ),
};

function find(files, patterns = []) {
  const root = writeTree(tempFolder(), { ...DECOYS, ...files });
  const workspace = new Workspace(root, root);
  return outcomeOf(() => findPackages(workspace, patterns).map(({ directory }) => workspace.show(directory)));
}

test.each(['.', 'package', 'Packages/x', 'src/Game/Assets/Plugins/My Tool'])(
  'finds the package in %s',
  async (folder) => {
    expect((await find(under(folder, unityPackage()))).value).toEqual([folder]);
  },
);

test.each([
  ['only a name and version', { 'p/package.json': { name: 'com.acme.tool', version: '1.0.0' } }],
  [
    'a name without dots',
    { 'p/package.json': { name: 'tool', version: '1.0.0' }, 'p/package.json.meta': '' },
  ],
  [
    'npm tooling beside Unity fields',
    under('p', unityPackage({ scripts: { release: 'x' }, devDependencies: {} })),
  ],
  ['a broken manifest', { 'p/package.json': '{"name": "com.acme.tool",}' }],
])('finds a package with %s', async (_case, files) => {
  expect((await find(files)).value).toEqual(['p']);
});

test('decoys alone are no package', async () => {
  expect((await find({})).codes).toEqual(['package-not-found']);
});

test.each(['Packages/x', './Packages/x/', 'Packages\\x', 'Packages/x/package.json', 'Packages/*', '**/x'])(
  'package: %s',
  async (pattern) => {
    expect((await find(under('Packages/x', unityPackage()), [pattern])).value).toEqual(['Packages/x']);
  },
);

test('a wrong folder is an error that points to the right one', async () => {
  expect(await find(under('Packages/x', unityPackage()), ['Packages'])).toMatchObject({
    codes: ['package-not-found'],
    message: expect.stringContaining('found in "Packages/x"'),
  });
});

test('a package outside the workspace is refused', async () => {
  expect((await find({}, [writeTree(tempFolder(), unityPackage())])).codes).toEqual(['outside-workspace']);
});

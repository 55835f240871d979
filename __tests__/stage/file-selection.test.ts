import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import packlist from 'npm-packlist';
import { npm, samples } from '../support/downloads.js';
import { sampleFiles, tempFolder, writeTree } from '../support/files.ts';
import { outcomeOf } from '../support/in-process.ts';
import { SAVED_AS, stageAt } from '../support/staging.ts';

const PATHS = [
  'README.md',
  'README.md.meta',
  'LICENSE',
  'CHANGELOG.md',
  'package-lock.json',
  'yarn.lock',
  '.npmrc',
  '.DS_Store',
  '.editorconfig',
  'a.orig',
  '._x',
  'Runtime/A.cs',
  'Runtime/A.cs.meta',
  'Runtime.meta',
  'Runtime/bin/B.dll',
  'Runtime/Obj/c.tmp',
  'Runtime/deep/er/D.log',
  'Runtime/package.json',
  'Editor/Assets/E.png',
  'Editor/Assets.meta',
  'Tests/T.cs',
  'Tests.meta',
  'Samples~/S ä/日本語.cs',
  'node_modules/x/i.js',
  'Runtime/node_modules/y.js',
  'CVS/r',
  '@at/f',
];
const tree = (manifest, files) => ({
  ...Object.fromEntries(PATHS.map((path) => [path, '{}'])),
  'package.json': { name: 'com.acme.tool', version: '1.2.3', ...manifest },
  ...files,
});

async function expectSameAsNpm(files) {
  const root = writeTree(tempFolder(), files);
  const [packed] = Object.values(JSON.parse(npm(['pack', '--dry-run', '--json', '--ignore-scripts'], root)));
  expect((await stageAt(root)).paths).toEqual(packed.files.map(({ path }) => path).sort());
}

test.each([
  ['no rules', {}, {}],
  ["Unity's .gitignore", {}, { '.gitignore': '[Oo]bj/\n[Bb]in/\n*.log\nAssets.meta\n# note\n\n' }],
  [
    '.npmignore over .gitignore',
    {},
    { '.gitignore': 'Runtime', '.npmignore': 'Tests\nTests.meta\nREADME.md\npackage.json' },
  ],
  [
    'nested and negated rules',
    {},
    {
      '.npmignore': '*.dll\n*.{log,tmp}\n/Editor/**\n!Editor/Assets/E.png',
      'Runtime/.gitignore': '!*.dll\n/A.cs*',
    },
  ],
  ['an allow list', {}, { '.npmignore': '*\n!Runtime/\n!Runtime/**' }],
  [
    'files',
    { files: ['Runtime', 'Samples~/*', './Tests/T.cs', '*.meta', '!Runtime/bin'] },
    { '.npmignore': 'Runtime', 'Runtime/.npmignore': 'deep' },
  ],
  ['main and bin', { files: [], main: 'Runtime/A.cs', bin: './Tests/T.cs' }, {}],
])('agrees with npm pack on %s', (_case, manifest, files) => expectSameAsNpm(tree(manifest, files)));

test('agrees with npm pack on a real package', () => expectSameAsNpm(sampleFiles(samples.uniRx)));

test("the shortcuts never change what npm's own walker chooses", async () => {
  const part = fc.constantFrom(
    'Runtime',
    'runtime',
    'bin',
    '[Oo]bj',
    '*',
    '**',
    '*.cs',
    'A.cs*',
    '*.{dll,log}',
    'Assets.meta',
    'deep',
    'e?',
    '.',
    'S Ä',
    '@(Tests|Editor)',
  );
  const rule = fc
    .tuple(
      fc.constantFrom('', '', '!', '/', '!/'),
      fc.array(part, { minLength: 1, maxLength: 3 }),
      fc.constantFrom('', '/'),
    )
    .map(([a, b, c]) => a + b.join('/') + c);
  const rules = fc.array(rule, { maxLength: 5 });
  const root = tempFolder();
  await fc.assert(
    fc.asyncProperty(
      rules,
      rules,
      fc.option(rules, { nil: undefined, freq: 2 }),
      async (top, nested, files) => {
        writeTree(
          root,
          tree({ files }, { '.npmignore': top.join('\n'), 'Runtime/.gitignore': nested.join('\n') }),
        );
        const expected = await packlist({ path: root, package: { files }, isProjectRoot: true });
        const shipped = expected
          .map((path) => path.replace(/^\.\//, ''))
          .filter((path) => !/\.(npm|git)ignore$/.test(path));
        expect((await stageAt(root)).paths).toEqual(shipped.sort());
      },
    ),
    { seed: 2, numRuns: 100 },
  );
});

test.each(Object.keys(SAVED_AS))('an ignore file saved as %s works like a clean one', async (form) => {
  const { paths } = await stageAt(
    writeTree(tempFolder(), tree({}, { '.gitignore': SAVED_AS[form]('Tests\nS ä\n') })),
  );
  expect(paths.filter((path) => /^(Tests\/|Samples|Runtime\/A.cs$)/.test(path))).toEqual(['Runtime/A.cs']);
});

test('an ignore rule in a legacy code page is an error naming the line', async () => {
  const root = writeTree(tempFolder(), tree({}, { '.gitignore': Buffer.from('# é\nS ä\n', 'latin1') }));
  expect(await outcomeOf(() => stageAt(root))).toMatchObject({
    codes: ['text-encoding'],
    message: expect.stringContaining('line 2'),
  });
});

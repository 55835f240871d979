import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { git, tempFolder, under, unityPackage, writeTree } from '../support/files.ts';
import { cli } from '../support/processes.ts';
import { createWorld, NO_UNITY_SECRETS, succeeded } from '../support/world.ts';

const FILE = '.github/signed-upm.yml';
const SETTINGS = 'package: Packages/tool\ninclude:\n  - LICENSE\nexclude: |\n  Notes.txt\n  **/*.psd\n';
const repository = (settings = SETTINGS) => ({
  [FILE]: settings,
  LICENSE: 'MIT',
  ...under('Packages/tool', unityPackage({}, { 'Notes.txt': 'n', 'Runtime/Big.psd': 'p' })),
  ...under('Packages/other', unityPackage({ name: 'com.acme.other' })),
});
const checkout = (files) => {
  const root = writeTree(tempFolder(), files);
  git(root, 'init');
  return root;
};
const listed = async (cwd, ...args) => (await cli([...args, '--list', '--json'], { cwd })).json;
const pathsIn = (files) => files.map(({ path }) => path);
const SHIPPED = ['LICENSE', 'Runtime/Tool.asmdef', 'Runtime/Tool.cs', 'package.json'];

test('check, a dry run and the action ship the same files, from any folder, and say that they read the file', async () => {
  const world = await createWorld({ files: repository() });
  const checked = await listed(world.workspace, 'check');
  expect([pathsIn(checked.files), checked['left-out']]).toEqual([
    SHIPPED,
    [
      { package: 'com.acme.tool', path: 'Notes.txt', rule: 'the exclude pattern "Notes.txt"' },
      { package: 'com.acme.tool', path: 'Runtime/Big.psd', rule: 'the exclude pattern "**/*.psd"' },
    ],
  ]);
  for (const folder of ['Packages', 'Packages/tool/Runtime']) {
    expect((await listed(join(world.workspace, folder), 'check')).files).toEqual(checked.files);
  }
  const { json } = await world.command(['release', '--dry-run', '--list', '--json']);
  expect(pathsIn(json.files)).toEqual(SHIPPED);
  const { log, summary } = succeeded(await world.action());
  expect(log).toContain(`Read the settings in "${FILE}": package, include, exclude.`);
  expect(summary).toMatch(
    /<details><summary>What com.acme.tool ships: 4 files[^]*3 bytes {2}LICENSE[^]*left out {2}Notes.txt, by/,
  );
});

test('a flag replaces the value of its key alone, and config names another file or none', async () => {
  const cwd = checkout({ ...repository(), 'other.yml': 'package: Packages/other' });
  expect(pathsIn((await listed(cwd, 'check', '--exclude', 'Notes.txt')).files)).toEqual([
    'LICENSE',
    'Runtime/Big.psd',
    ...SHIPPED.slice(1),
  ]);
  const names = async (config) => [
    ...new Set((await listed(cwd, 'check', '--config', config)).files.map((file) => file.package)),
  ];
  expect([await names('other.yml'), await names('false')]).toEqual([
    ['com.acme.other'],
    ['com.acme.other', 'com.acme.tool'],
  ]);
  expect((await listed(cwd, 'check', '--config', 'gone.yml')).errors).toMatchObject([{ code: 'usage' }]);
});

test('a job with tarball, one without compile, and export pass over what they have no use for', async () => {
  const world = await createWorld({
    files: repository(`${SETTINGS}compile-with: com.acme.lib@1.0.0\nassets: LICENSE\n`),
  });
  const { outputs } = succeeded(await world.action({ publish: false }));
  const { log } = succeeded(await world.action({ ...NO_UNITY_SECRETS, tarball: outputs.tarball }));
  expect(log).toContain(`Read the settings in "${FILE}": assets.`);
  const { json } = await world.command([
    'export',
    'Packages/tool',
    '--out',
    join(tempFolder(), 'a.unitypackage'),
    '--json',
  ]);
  expect(pathsIn(json.files).filter((path) => /LICENSE|Notes|Tool.cs/.test(path))).toEqual([
    'Packages/com.acme.tool/LICENSE',
    'Packages/com.acme.tool/Runtime/Tool.cs',
  ]);
});

test('named exports are a map in the file', async () => {
  const cwd = checkout(repository(`${SETTINGS}unitypackage:\n  Lite:\n    package: Packages/tool\n`));
  const { json } = await cli(['release', '--dry-run', '--json'], { cwd: join(cwd, 'Packages') });
  expect(json.unitypackage).toMatch(/Lite.*\.unitypackage$/);
});

test.each([
  ...[
    'token',
    'key-secret',
    'upm-path',
    'upm-version',
    'compile',
    'trusted-roots',
    'trusted-signers',
    'tag',
    'create-tag',
    'dry-run',
    'publish',
    'tarball',
    'overwrite',
    'config',
  ].map((name) => [`strict: true\n${name}: hush`, `:2: ${name} cannot be set in this file`]),
  ['\nexlude: a', ':2: there is no setting "exlude". The nearest is exclude'],
  ['\n\nstrict: yes', ':3: strict: "yes" is not valid'],
  ['strict: [true]', ':1: strict: this is not valid. Give one value'],
  ['ignore-rules:\n  - meta-orphan\n  - meta-orphn', /:3: ignore-rules: .*similar names are meta-orphan/],
  ['ignore-rules:\n  - meta-orphan: a', ':2: ignore-rules: this is not valid'],
  ['exclude:\n  - **/*.psd', /:2: .*Put it in quotes/],
  ['exclude: a\nexclude: b', ':2: this is not valid YAML'],
  ['include: |\n  LICENSE\n  a -> ../b', ':3: include: "a -> ../b" is not valid'],
  ['assets: ../secret', ':1: assets: "../secret" leads out of the repository'],
  ['assets: /etc/passwd', 'leads out of the repository'],
  ['exclude: ${{ vars.A }}', 'only in a workflow'],
  ['unitypackage:\n  Lite:\n    asets: a', /:1: unitypackage: .*"asets"/],
  ['- exclude', ':1: this is not a map'],
  [`# ${'x'.repeat(70_000)}`, 'over the limit of 64 KiB'],
  [Buffer.from('exclude: caf\xe9', 'latin1'), 'legacy code page'],
])('a wrong file is refused with its line (%#)', async (settings, said) => {
  const { json, status } = await cli(['check', '--json'], {
    cwd: writeTree(tempFolder(), { ...unityPackage(), [FILE]: settings }),
  });
  expect([status, json.errors]).toEqual([
    2,
    [{ code: 'usage', message: expect.stringMatching(/^\.github\/signed-upm\.yml:\d(?!.*hush)/) }],
  ]);
  expect(json.errors[0].message).toMatch(said);
});

test.each([
  ['a BOM and CRLF', `\uFEFF${SETTINGS.replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\uFEFF${SETTINGS}`, 'utf16le')],
  [
    'comments, backslashes and an empty key',
    `---\n# Ours\n${SETTINGS.replace('s/tool', 's\\tool')}bundle:\n`,
  ],
])('%s changes nothing', async (_name, settings) => {
  expect(pathsIn((await listed(checkout(repository(settings)), 'check')).files)).toEqual(SHIPPED);
});

(process.platform === 'win32' ? test.skip : test)(
  'neither the file nor an asset that it names may be a link out of the repository',
  async () => {
    const outside = writeTree(tempFolder(), { secret: 'hush: hush' });
    const cwd = checkout({ ...unityPackage(), '.github/a': '' });
    symlinkSync(join(outside, 'secret'), join(cwd, FILE));
    expect((await listed(cwd, 'check')).errors).toMatchObject([{ code: 'symlink' }]);
    const other = checkout(repository(`${SETTINGS}assets: notes`));
    symlinkSync(join(outside, 'secret'), join(other, 'notes'));
    expect((await listed(other, 'release', '--dry-run')).errors).toMatchObject([
      { code: 'outside-workspace' },
    ]);
  },
);

test('the setting that package-ambiguous offers works when pasted', async () => {
  const cwd = checkout(repository(''));
  const { errors } = await listed(cwd, 'release', '--dry-run');
  writeTree(cwd, { [FILE]: errors[0].message.split('\n').slice(1).join('\n') });
  expect((await listed(cwd, 'release', '--dry-run')).packages).toHaveLength(2);
});

test('--list without --dry-run releases nothing, and check takes --package', async () => {
  const world = await createWorld({ files: repository() });
  expect([(await world.command(['release', '--list'])).status, world.github.writes]).toEqual([2, []]);
  const { stdout } = await cli(['check', '--package', 'Packages/other', '--list'], { cwd: world.workspace });
  expect(stdout).toMatch(/^com.acme.other ships 4 files .*\n +3 bytes {2}LICENSE\n/);
});

test('check finds the package around the folder that it is run in, also outside Git', async () => {
  const cwd = join(writeTree(tempFolder(), unityPackage()), 'Runtime');
  expect(pathsIn((await listed(cwd, 'check')).files)).toEqual(SHIPPED.slice(1));
});

import { readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { withEdit } from '../../src/fix/json-edits.js';
import { withListItem } from '../../src/fix/settings-edits.js';
import {
  commitAll,
  digestsOf,
  git,
  guidOf,
  metaWith,
  readTree,
  tempFolder,
  under,
  unityPackage,
  writeTree,
} from '../support/files.ts';
import { compileCheck, miniEditor } from '../support/mini-editor.ts';
import { cli } from '../support/processes.ts';
import { dotnetTest } from '../support/tools.ts';
import { createWorld } from '../support/world.ts';

const FILE = '.github/signed-upm.yml';
const check = async (cwd, ...flags) => (await cli(['check', ...flags, '--json'], { cwd })).json;
const rulesIn = ({ findings }) => findings.map(({ rule }) => rule);
const read = (cwd, path) => readFileSync(join(cwd, path), 'utf8');
const stateOf = (cwd) =>
  digestsOf(Object.fromEntries(Object.entries(readTree(cwd)).filter(([path]) => !path.startsWith('.git/'))));
const script = (text, manifest = {}) => unityPackage(manifest, { 'Runtime/Tool.cs': text });
const without = (files, ...paths) => ({
  ...files,
  ...Object.fromEntries(paths.map((path) => [path, undefined])),
});
function committed(files) {
  const cwd = writeTree(tempFolder(), files);
  git(cwd, 'init');
  commitAll(cwd);
  return cwd;
}
const prefab = (fileId, guid) =>
  `%YAML 1.1\n--- !u!114 &1\nMonoBehaviour:\n  m_Script: {fileID: ${fileId}, guid: ${guid}, type: 3}\n`;
const COMPONENT = 'class Tool : UnityEngine.MonoBehaviour { }';

test.each([
  [
    'meta-missing',
    without(unityPackage(), 'Runtime/Tool.cs.meta'),
    'Runtime/Tool.cs.meta',
    /guid: \w{32}\nMonoImporter:/,
  ],
  ['meta-missing', without(unityPackage(), 'Runtime.meta'), 'Runtime.meta', /folderAsset: yes/],
  [
    'meta-orphan',
    { ...unityPackage(), 'Gone.txt.meta': metaWith(guidOf('gone')) },
    'Gone.txt.meta',
    undefined,
  ],
  [
    'meta-orphan',
    { 'README.md': '#', ...under('p', { ...unityPackage(), 'README.md.meta': metaWith(guidOf('r')) }) },
    FILE,
    /- README.md/,
  ],
  [
    'manifest-encoding',
    { ...unityPackage(), 'package.json': '\uFEFF{"name":"com.acme.tool","version":"1.0.0"}' },
    'package.json',
    /^\{/,
  ],
  ['dependency-ugui', script('using UnityEngine.UI;'), 'package.json', /"com.unity.ugui": "1.0.0"/],
  [
    'manifest-unity',
    unityPackage({ unity: '2021.3.5f1' }),
    'package.json',
    /"unity": "2021.3",\s+"unityRelease": "5f1"/,
  ],
  ['manifest-unity', unityPackage({ unity: 2022.3 }), 'package.json', /"unity": "2022.3"/],
  [
    'code-language-version',
    script('public record A(int B);', { unity: '2019.4', unityRelease: '40f1' }),
    'package.json',
    /"unity": "2021.2"(?![^]*40f1)/,
  ],
  [
    'manifest-sample',
    unityPackage({ samples: [{ path: 'Samples~/My-Demo' }] }, { 'Samples~/MyDemo/a.txt': '' }),
    'package.json',
    /Samples~\/MyDemo/,
  ],
  [
    'asmdef-reference-missing',
    script('using Unity.Mathematics;', { dependencies: { 'com.unity.mathematics': '1.2.6' } }),
    'Runtime/Tool.asmdef',
    /"Unity.Mathematics"/,
  ],
  ['code-unsafe', script('unsafe class A { }'), 'Runtime/Tool.asmdef', /"allowUnsafeCode": true/],
  [
    'asmdef-test',
    unityPackage({}, { 'Tests/T.asmdef': { name: 'Acme.Tests' }, 'Tests/T.cs': 'using NUnit.Framework;' }),
    'Tests/T.asmdef',
    /"UNITY_INCLUDE_TESTS"/,
  ],
  ['file-licence', { LICENSE: 'MIT', ...under('p', unityPackage()) }, FILE, /^include:\n {2}- LICENSE\n$/],
])(
  '%s is marked, shown by a dry run, fixed in one file, and then left alone (%#)',
  async (rule, files, path, content) => {
    const cwd = committed(files);
    const before = stateOf(cwd);
    expect((await check(cwd)).findings).toMatchObject([{ rule, fixable: true }]);
    const planned = await check(cwd, '--fix', '--dry-run');
    expect([planned.fixes.map(({ file }) => file), stateOf(cwd)]).toEqual([[path], before]);
    expect(await check(cwd, '--fix')).toMatchObject({ ok: true, findings: [], fixes: planned.fixes });
    const after = stateOf(cwd);
    expect(without(after, path)).toEqual(without(before, path));
    expect(after[path] && read(cwd, path)).toEqual(content && expect.stringMatching(content));
    expect([(await check(cwd, '--fix')).fixes, stateOf(cwd)]).toEqual([[], after]);
  },
);

describe('no GUID changes', () => {
  const META = 'Runtime/Tool.cs.meta';

  test.each([true, false])(
    'a meta that Git once had comes back as it was (deletion committed: %s)',
    async (isCommitted) => {
      const cwd = committed(under('my päckage', unityPackage()));
      const meta = read(cwd, `my päckage/${META}`);
      rmSync(join(cwd, 'my päckage', META));
      if (isCommitted) commitAll(cwd);
      expect([rulesIn(await check(cwd, '--fix')), read(cwd, `my päckage/${META}`)]).toEqual([[], meta]);
    },
  );

  test('unless its GUID has moved on with its file', async () => {
    const files = unityPackage();
    const cwd = committed(files);
    rmSync(join(cwd, META));
    commitAll(writeTree(cwd, { 'Runtime/New.cs': '', 'Runtime/New.cs.meta': files[META] }));
    expect(rulesIn(await check(cwd, '--fix'))).toEqual([]);
  });

  test('a meta follows a file that was moved without it', async () => {
    const files = unityPackage();
    const cwd = committed({ ...without(files, 'Runtime/Tool.cs'), 'Runtime/Sub/Tool.cs': '' });
    expect([rulesIn(await check(cwd, '--fix')), read(cwd, 'Runtime/Sub/Tool.cs.meta')]).toEqual([
      [],
      files[META],
    ]);
  });

  test.each([
    [
      'a file that may have been renamed',
      { ...without(unityPackage(), 'Runtime/Tool.cs'), 'Runtime/New.cs': '' },
      /may be (its|the) meta/,
    ],
    [
      'a script that a prefab may point at',
      without(
        unityPackage({}, { 'Runtime/Tool.cs': COMPONENT, 'A.prefab': prefab(11500000, guidOf('x')) }),
        META,
      ),
      /"A.prefab" points at the unknown GUID/,
    ],
    [
      'an orphan that is still pointed at',
      {
        ...unityPackage({}, { 'A.prefab': prefab(11500000, guidOf('x')) }),
        'Runtime/X.cs.meta': metaWith(guidOf('x')),
      },
      /still points at its GUID/,
    ],
    [
      'the meta of a built file',
      { ...unityPackage(), '.gitignore': '*.bytes', 'Built.bytes.meta': metaWith(guidOf('b')) },
      /tracks or ignores/,
    ],
    [
      'a licence that another package has itself',
      {
        LICENSE: 'MIT',
        ...under('a', unityPackage()),
        ...under('b', unityPackage({ name: 'com.acme.b' }, { LICENSE: 'b' })),
      },
      /has its own "LICENSE"/,
    ],
  ])('%s is left, with the reason', async (_name, files, why) => {
    const cwd = committed(files);
    const { fixes, findings } = await check(cwd, '--fix');
    expect([fixes, findings.length > 0, git(cwd, 'status', '--porcelain')]).toEqual([[], true, '']);
    for (const { message, fixable } of findings.filter(({ rule }) => rule !== 'asset-reference')) {
      expect([message, fixable]).toEqual([expect.stringMatching(why), undefined]);
    }
  });

  test('an unknown GUID of another kind of file is no obstacle', async () => {
    const files = unityPackage(
      {},
      { 'Runtime/Tool.cs': COMPONENT, 'A.prefab': prefab(2100000, guidOf('x')) },
    );
    expect(rulesIn(await check(committed(without(files, META)), '--fix'))).toEqual([]);
  });
});

test('a package without any meta learns why generate-metas makes none, and --fix makes them all', async () => {
  const files = unityPackage();
  const cwd = committed(without(files, ...Object.keys(files).filter((path) => path.endsWith('.meta'))));
  const { stdout } = await cli(['check', '--generate-metas', '**'], { cwd });
  expect(stdout).toMatch(
    /makes none for what Git tracks[^]*\nTo fix 1 finding, run: signed-upm check --generate-metas "\*\*" --fix\n$/,
  );
  expect(await check(cwd, '--fix')).toMatchObject({ ok: true, findings: [] });
});

test('an ignored finding is not fixed, nor a test constraint put on ordinary code', async () => {
  const cwd = committed(script('using NUnit.Framework; unsafe class A { }'));
  const result = await check(cwd, '--fix', '--ignore-rules', 'code-unsafe');
  expect([result.fixes, rulesIn(result)]).toEqual([[], ['asmdef-test']]);
});

(process.platform === 'win32' ? test.skip : test)('nothing is written through a link', async () => {
  const outside = tempFolder();
  const cwd = committed({ LICENSE: 'MIT', ...under('p', unityPackage()) });
  symlinkSync(outside, join(cwd, '.github'));
  const { findings } = await check(cwd, '--fix');
  expect([findings[0].message, readTree(outside)]).toEqual([expect.stringContaining('is a link'), {}]);
});

test.each([
  [
    'a BOM, CRLF and tabs',
    (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n').replaceAll('  ', '\t')}`),
  ],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['a legacy code page', (text) => Buffer.from(text, 'latin1')],
])('a file with %s keeps that', async (_name, save) => {
  const asmdef = (more) => save(`{\n  "rootNamespace": "Café",\n  "name": "Tool"${more}\n}`);
  const cwd = committed({ ...script('unsafe class A { }'), 'Runtime/Tool.asmdef': asmdef('') });
  await check(cwd, '--fix');
  expect(readFileSync(join(cwd, 'Runtime/Tool.asmdef'))).toEqual(asmdef(',\n  "allowUnsafeCode": true'));
});

test.each([
  ['{"a":1}', '{"a":1,"list":["x"]}'],
  ['{ "list": [ "w" ] }', '{ "list": [ "w", "x" ] }'],
  ['{\n    "list": [],\n    "z": 1\n}\n', '{\n    "list": [\n        "x"\n    ],\n    "z": 1\n}\n'],
  ['{\n "list": null\n}', '{\n "list": [\n  "x"\n ]\n}'],
  ['{ "list": "w" }', undefined],
])('adding to a list in %j keeps its layout', (before, after) => {
  expect(withEdit(before, { action: 'add', at: ['list'], value: 'x' })).toBe(after);
});

test.each([
  ['# Ours\r\nstrict: true', '# Ours\r\nstrict: true\r\ninclude:\r\n  - L\r\n'],
  ['include:\n- a # why\n\nstrict: true\n', 'include:\n- a # why\n- L\n\nstrict: true\n'],
  ['include: [ a ]\n', 'include: [ a, L ]\n'],
  ['include: |\n    a\nstrict: true\n', 'include: |\n    a\n    L\nstrict: true\n'],
  ['include: a # why\n', 'include: [a, L] # why\n'],
  ['include:\nstrict: true\n', 'include:\n  - L\nstrict: true\n'],
  ['{ strict: true }', undefined],
])('adding a line to the settings %j keeps the rest', (before, after) => {
  expect(withListItem(before, 'include', 'L')).toBe(after);
});

test('the action marks what can be fixed and gives the command, but changes nothing', async () => {
  const world = await createWorld({ files: under('p', script('unsafe class A { }')) });
  const { log } = await world.action({ package: 'p', fix: true });
  expect(log).toMatch(/\(code-unsafe\) \(fixable\)[^]*To fix 1 finding, run: signed-upm check p --fix$/m);
  expect(git(world.workspace, 'status', '--porcelain')).toBe('');
});

dotnetTest('what did not compile does after --fix, which also takes the fixes of the compiler', async () => {
  const files = script('using UnityEngine.UI; unsafe class A { Button b; UnityEngine.Rigidbody r; }');
  const { found, cells, fixes } = await compileCheck(files, miniEditor(), { flags: ['--fix'] });
  expect([found, cells]).toEqual([[], ['editor passed', 'linux passed']]);
  expect(fixes.at(-1).change).toContain('com.unity.modules.physics');
});

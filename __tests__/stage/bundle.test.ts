import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { checkPackages } from '../../src/checks/run-checks.js';
import { readPluginSettings } from '../../src/formats/unity/plugin-settings.js';
import { contentOf } from '../../src/system/files/staged-file.js';
import { JSON_DLL, TOOL_DLL } from '../support/dlls.ts';
import { metaWith, tempFolder, under, unityPackage, writeTree } from '../support/files.ts';
import { outcomeOf } from '../support/in-process.ts';
import { ASSETS, BIN, reallyRestored, restored } from '../support/nuget.ts';
import { SAVED_AS, stageAt } from '../support/staging.ts';
import { dotnetTest } from '../support/tools.ts';

/** `prepare` may tamper with the workspace and the cache. */
async function bundled(
  { assets, cache },
  { manifest, own, files, bin = BIN, lines, exclude = [], prepare } = {},
) {
  const root = writeTree(tempFolder(), {
    ...under('pkg', unityPackage(manifest, own)),
    [`${bin}/Lib.dll`]: JSON_DLL,
    [ASSETS]: assets,
    ...files,
  });
  const home = writeTree(tempFolder(), {
    ...under('cache', cache),
    'secret.dll': TOOL_DLL,
    'secret.txt': 'hush',
  });
  prepare?.(home);
  const bundle = { lines: lines ?? [`${bin}/Lib.dll -> Plugins`], nugetCache: join(home, 'cache') };
  const outcome = await outcomeOf(() =>
    stageAt(root, 'pkg', { shaping: { include: [], exclude, hideSamples: false, bundle } }),
  );
  if (!outcome.value) return { fault: `${outcome.codes} ${outcome.message}` };
  const { staged, paths, said } = outcome.value;
  const findings = (await checkPackages([staged], {})).filter(
    ({ rule }) => !/^dll-(unity-package|duplicate)/.test(rule),
  );
  return {
    said,
    paths,
    dlls: paths.filter((path) => path.endsWith('.dll')).map((path) => path.slice('Plugins/'.length, -4)),
    text: (path) => contentOf(staged.files.get(path)).toString(),
    reasons: Object.fromEntries(staged.bundle.files.map(({ file, reason }) => [file, reason])),
    found: findings.map(({ severity, rule, message }) => `${severity} ${rule} ${message}`),
  };
}
const like = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));
const simple = (options) => restored({ 'A/1.0.0': {} }, ['A'], options);

dotnetTest.each([3, 4])(
  'version %i: run-time files and project references ship, and nothing else',
  async (version) => {
    const packages = {
      'A/1.0.0': {
        needs: ['B', 'Meta'],
        target: {
          resource: { 'lib/netstandard2.0/de/A.resources.dll': {} },
          runtimeTargets: { 'runtimes/win-x64/native/a.dll': { assetType: 'native' } },
        },
        files: { 'analyzers/dotnet/cs/A.Generator.dll': '', 'analyzers/dotnet/vb/A.Vb.dll': '' },
      },
      'B/1.0.0': {},
      'Meta/1.0.0': {
        needs: ['C', 'System.Net.Http'],
        target: { runtime: { 'lib/netstandard2.0/_._': {} } },
      },
      'C/1.0.0': {},
      'System.Net.Http/4.3.0': {
        needs: ['Shim'],
        target: { runtime: {}, runtimeTargets: { 'runtimes/unix/lib/x/System.Net.Http.dll': {} } },
      },
      'Shim/4.3.0': {},
      'Core/1.0.0': { project: true },
      'Weaver/1.0.0': { needs: ['Weaver.Part', 'B'], files: { 'analyzers/Weaver.dll': '' } },
      'Weaver.Part/1.0.0': {},
    };
    const bin = version === 4 ? 'Lib/bin/Release/unity' : BIN;
    const { dlls, reasons, found, said } = await bundled(
      (version === 4 ? reallyRestored : restored)(packages, ['A', 'Core', 'Weaver'], {
        alias: 'unity',
        privates: ['Weaver'],
      }),
      { bin, files: { [`${bin}/Core.dll`]: JSON_DLL } },
    );
    expect(dlls).toEqual(['A', 'B', 'C', 'Core', 'Lib']);
    expect(reasons).toMatchObject({
      'A.resources.dll': 'a translation',
      'Shim.dll': 'only what is left out needs it',
      'Weaver.Part.dll': expect.stringContaining('private'),
    });
    expect(found).toEqual(
      like(
        /^warning bundle-left-out The native .* of "A" are/,
        /^warning bundle-left-out The analyzers .* of "A" are/,
      ),
    );
    expect(said.info).toContain('Bundled "Plugins/B.dll" from "B 1.0.0": needed at run time.');
  },
);

dotnetTest("a private package that the library's metadata names is no build tool", async () => {
  const { reasons } = await bundled(
    reallyRestored({ 'Newtonsoft.Json/13.0.3': {} }, ['Newtonsoft.Json'], { privates: ['Newtonsoft.Json'] }),
    { files: { [`${BIN}/Lib.dll`]: TOOL_DLL } },
  );
  expect(reasons['Newtonsoft.Json.dll']).toBe('com.unity.nuget.newtonsoft-json supplies it');
});

dotnetTest.each([
  ['2020.3', { 'System.Memory': ['!UNITY_2021_2_OR_NEWER'], 'System.Text.Json': ['!UNITY_6000_5_OR_NEWER'] }],
  [
    undefined,
    { 'System.Memory': ['!UNITY_2021_2_OR_NEWER'], 'System.Text.Json': ['!UNITY_6000_5_OR_NEWER'] },
  ],
  ['2021.2', { 'System.Text.Json': ['!UNITY_6000_5_OR_NEWER'] }],
  ['6000.5', {}],
])('what Unity provides is constrained or left out for unity %s', async (unity, expected) => {
  const names = [
    'System.Memory',
    'System.Text.Json',
    'System.ValueTuple',
    'Microsoft.CSharp',
    'System.IO.Pipelines',
  ];
  const closure = reallyRestored(Object.fromEntries(names.map((name) => [`${name}/8.0.0`, {}])), names, {
    framework: 'netstandard2.0',
  });
  const { dlls, text, found } = await bundled(closure, { manifest: { unity }, bin: 'Lib/out' });
  expect(
    Object.fromEntries(
      dlls.map((name) => [name, readPluginSettings(text(`Plugins/${name}.dll.meta`)).defines]),
    ),
  ).toEqual({ Lib: [], 'System.IO.Pipelines': [], ...expected });
  expect(found).toEqual([]);
});

dotnetTest.each([
  [
    'Newtonsoft.Json/13.0.3',
    {},
    [/^error bundle-dependency .* Add "com.unity.nuget.newtonsoft-json": "3.2.1"/],
  ],
  ['Newtonsoft.Json/13.0.3', { dependencies: { 'com.unity.nuget.newtonsoft-json': '3.2.1' } }, []],
  [
    'Newtonsoft.Json/13.0.3',
    { dependencies: { 'com.unity.nuget.newtonsoft-json': '3.0.2' } },
    [/^warning bundle-version .* Raise it to "3.2.1"/],
  ],
  [
    'Newtonsoft.Json/13.0.3',
    { dependencies: { 'com.acme.unknown': '1.0.0' } },
    [/^warning bundle-dependency/],
  ],
  ['Mono.Cecil/0.11.5', {}, [/^error bundle-dependency .*mono-cecil/]],
  ['Serilog/4.0.0', { dependencies: { 'org.nuget.serilog': '4.0.0' } }, []],
  [
    'Serilog/4.0.0',
    { dependencies: { 'org.nuget.serilog': '3.0.0' } },
    [/^warning bundle-version .* Raise it to "4.0.0"/],
  ],
  ['System.Text.Json/9.0.0', { unity: '6000.5' }, [/^warning bundle-version .* own version 8 overrides/]],
  ['System.ValueTuple/4.5.0', { unity: '2020.3' }, [/^warning bundle-version .* Raise it to "2021.2"/]],
])('%s is left out, with its own needs, under %j', async (title, manifest, expected) => {
  const { dlls, found } = await bundled(
    reallyRestored({ [title]: { needs: ['Part'] }, 'Part/1.0.0': {} }, [title.split('/')[0]]),
    { manifest },
  );
  expect([dlls, found]).toEqual([['Lib'], like(...expected)]);
});

dotnetTest(
  'a mirror supplies its closure, also what the library needs itself, and dll-reference knows',
  async () => {
    const closure = reallyRestored(
      { 'Serilog/4.0.0': { needs: ['Newtonsoft.Json'] }, 'Newtonsoft.Json/13.0.3': {} },
      ['Serilog', 'Newtonsoft.Json'],
    );
    const { dlls, found } = await bundled(closure, {
      manifest: { dependencies: { 'org.nuget.serilog': '4.0.0' } },
      files: { [`${BIN}/Lib.dll`]: TOOL_DLL },
    });
    expect([dlls, found]).toEqual([['Lib'], []]);
  },
);

dotnetTest(
  'GUIDs outlast versions, two libraries share the higher one, and exclude drops or makes way',
  async () => {
    const [older, newer] = ['1.9.0', '1.10.0'].map((version) =>
      reallyRestored({ [`A/${version}`]: {} }, ['A']),
    );
    const first = await bundled(older);
    const both = await bundled(
      { ...older, cache: { ...older.cache, ...newer.cache } },
      {
        manifest: { version: '2.0.0' },
        lines: [`${BIN}/Lib.dll -> Plugins`, 'Two/bin/Two.dll -> Plugins/Two'],
        files: { 'Two/bin/Two.dll': JSON_DLL, 'Two/obj/project.assets.json': newer.assets },
      },
    );
    expect(both.dlls).toEqual(['A', 'Lib', 'Two/Two']);
    expect(both.text('Plugins/A.dll.meta')).toBe(first.text('Plugins/A.dll.meta'));
    expect(both.text('Third Party Notices.md').match(/^## .*/gm)).toEqual(['## A 1.10.0']);

    const own = { 'Plugins/A.dll': 'stale' };
    expect((await bundled(older, { exclude: ['Plugins/A.dll'] })).dlls).toEqual(['Lib']);
    expect((await bundled(older, { own })).fault).toMatch(
      /^shaping-conflict bundle: .* Leave that out with exclude/,
    );
    expect((await bundled(older, { own, exclude: ['Plugins/A.dll'] })).text('Plugins/A.dll')).toMatch(/^MZ/);
  },
);

dotnetTest('a committed meta stays, and is reported if it lacks the constraint', async () => {
  const meta = metaWith('3f2a9c1be4d5460f8a7b6c5d4e3f2a10');
  const own = { 'Plugins/System.Text.Json.dll.meta': meta, 'Plugins/Read.txt': '' };
  const { text, found } = await bundled(
    reallyRestored({ 'System.Text.Json/8.0.0': {} }, ['System.Text.Json']),
    {
      own,
    },
  );
  expect([text('Plugins/System.Text.Json.dll.meta'), found]).toEqual([
    meta,
    like(/bundle-version .* lacks the define constraint/),
  ]);
});

dotnetTest("notices come from the packages, stay text, and leave the author's alone", async () => {
  const nuspec =
    '<package><metadata><!-- <authors>no</authors> --><license type="file">docs\\terms.md</license></metadata></package>';
  const closure = reallyRestored(
    {
      'A/1.0.0': {},
      'B/1.0.0': {
        files: { 'b.nuspec': nuspec, 'LICENSE.TXT': undefined, 'docs/terms.md': '# <b>Terms</b>' },
      },
      'Bare/1.0.0': { files: { 'LICENSE.TXT': undefined } },
    },
    ['A', 'B', 'Bare'],
  );
  const { text, found } = await bundled(closure);
  expect(text('Third Party Notices.md')).toContain(
    '## A 1.0.0\n\n    Authors: Acme & Co\n    Licence: MIT\n\n    LICENSE.TXT:\n\n    The terms of A.\n\n## B 1.0.0\n\n    docs/terms.md:\n\n    # <b>Terms</b>\n',
  );
  expect(found).toEqual(like(/^warning bundle-licence .*: "Bare"\./));

  const mended = await bundled(closure, { own: { 'Third Party Notices.md': 'Bare: its terms' } });
  expect([mended.text('Third Party Notices.md'), mended.found]).toEqual(['Bare: its terms', []]);
  expect(mended.text('Third Party Notices (NuGet).md')).toBe(text('Third Party Notices.md'));
});

test.each(Object.keys(SAVED_AS))('an assets file saved as %s gives the same bundle', async (form) => {
  const { assets, cache } = simple();
  expect((await bundled({ cache, assets: SAVED_AS[form](JSON.stringify(assets, null, 2)) })).dlls).toEqual([
    'A',
    'Lib',
  ]);
});

const edited = (from, to) => ({ ...simple(), assets: JSON.stringify(simple().assets).replaceAll(from, to) });
const linking = (path, target) => (home) => {
  rmSync(join(home, 'cache', path), { recursive: true });
  symlinkSync(join(home, target), join(home, 'cache', path), target === '.' ? 'junction' : 'file');
};
test.each([
  [
    'another framework',
    simple({ framework: 'net8.0' }),
    { bin: 'Lib/bin/Release/net8.0' },
    /^bundle-framework .*change "<TargetFramework>net8.0<\/TargetFramework>" to/,
  ],
  [
    'the wrong build of several',
    simple(),
    { bin: 'Lib/bin/Release/net48' },
    /^bundle-framework .*built for "netstandard2.1"\.$/,
  ],
  [
    'a stale build',
    simple(),
    { bin: 'Lib/bin/Release/netstandard2.0' },
    /^bundle-unrestored .*no closure for netstandard2.0/,
  ],
  [
    'no restore',
    simple(),
    { files: { [ASSETS]: undefined, 'Lib/Lib.csproj': '' } },
    /^bundle-unrestored .*Lib.csproj.*dotnet build/,
  ],
  ['no project', simple(), { files: { [ASSETS]: undefined } }, /^bundle-unrestored .*dotnet restore/],
  [
    'a failed restore',
    edited('"version":3', '"version":3,"logs":[{"level":"Error","message":"NU1101"}]'),
    {},
    /^bundle-unrestored .*NU1101/,
  ],
  ['a later format', edited('"version":3', '"version":5'), {}, /^bundle-unrestored .*version 5/],
  ['broken JSON', edited('"version":3', '"version"'), {}, /^bundle-unrestored .*not valid JSON/],
  [
    'no cache',
    { ...simple(), cache: {} },
    {},
    /^bundle-unrestored .*no NuGet cache.*dotnet restore.*NUGET_PACKAGES/,
  ],
  [
    'a package that the cache lacks',
    edited('"a/1.0.0"', '"a/2.0.0"'),
    {},
    /^bundle-unrestored .*lacks "a\/2.0.0"/,
  ],
  [
    'an unbuilt project reference',
    restored({ 'Core/1.0.0': { project: true } }, ['Core']),
    {},
    /^bundle-unrestored .*Core.dll/,
  ],
  ['a reference assembly', simple(), { bin: 'Lib/obj/Release/ref' }, /^usage .*not a .NET library with code/],
  ['a path above the cache', edited('"a/1.0.0"', '"../."'), {}, /^bundle-unsafe/],
  [
    'an asset above its package',
    edited('lib/netstandard2.0/A.dll', '../../../secret.dll'),
    {},
    /^bundle-unsafe/,
  ],
  [
    'the same with backslashes',
    edited('lib/netstandard2.0/A.dll', '..\\\\..\\\\..\\\\secret.dll'),
    {},
    /^bundle-unsafe/,
  ],
  ['an absolute asset', edited('lib/netstandard2.0/A.dll', '/secret.dll'), {}, /^bundle-unsafe/],
  [
    'a DLL that links out',
    simple(),
    { prepare: linking('a/1.0.0/lib/netstandard2.0/A.dll', 'secret.dll') },
    /^bundle-unsafe/,
  ],
  [
    'a licence that links out',
    simple(),
    { prepare: linking('a/1.0.0/LICENSE.TXT', 'secret.txt') },
    /^bundle-unsafe/,
  ],
  ['a package that links out', simple(), { prepare: linking('a/1.0.0', '.') }, /^bundle-unsafe/],
  [
    'a licence above its package',
    restored(
      {
        'A/1.0.0': {
          files: {
            'a.nuspec': '<p><metadata><license type="file">../../../secret.txt</license></metadata></p>',
          },
        },
      },
      ['A'],
    ),
    {},
    /^bundle-unsafe/,
  ],
  [
    'a DLL that is none',
    restored({ 'A/1.0.0': { dll: 'text' } }, ['A']),
    {},
    /^bundle-unsafe .*not a .NET assembly/,
  ],
])('%s is refused', async (_name, closure, options, expected) => {
  expect((await bundled(closure, options)).fault).toMatch(expected);
});

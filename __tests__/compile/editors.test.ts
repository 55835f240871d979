import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { editorLocations, InstalledEditors } from '../../src/compile/find-editors.js';
import { Workspace } from '../../src/system/files/workspace.js';
import { ENGINE } from '../support/dotnet.js';
import { tempFolder, under, unityPackage, writeTree } from '../support/files.ts';
import { outcomeOf } from '../support/in-process.ts';
import { compileCheck, miniEditor } from '../support/mini-editor.ts';
import { cli } from '../support/processes.ts';
import { dotnetTest, matching } from '../support/tools.ts';

const EDITOR_ONLY_FIELD =
  'class Tool : UnityEngine.MonoBehaviour { bool A => runInEditMode; Generated.UnityGenerator b; }';

for (const [version, system] of [
  ['2021.2.0f1', 'linux'],
  ['2022.3.62f3', 'windows'],
  ['6000.0.58f2', 'macos'],
  ['6000.3.4f1', 'macos'],
  ['6000.3.4f1', 'windows'],
  ['6000.5.1f1', 'linux'],
  ['6000.7.0a1', 'macos'],
]) {
  dotnetTest(
    `${version} for ${system}: its version, compiler, generators and players are found from its executable`,
    async () => {
      const root = miniEditor({
        version,
        system,
        players: [system, 'ios'],
        root: join(tempFolder(), 'My Unity'),
      });
      const executable = {
        linux: 'Editor/Unity',
        windows: 'Editor/Unity.exe',
        macos: 'Unity.app/Contents/MacOS/Unity',
      }[system];
      const files = unityPackage({ unity: '2021.2' }, { 'Runtime/Tool.cs': EDITOR_ONLY_FIELD });
      const { cells, compiled } = await compileCheck(files, join(root, executable));
      expect([compiled[0].editor, cells]).toEqual([
        version,
        ['editor passed', `${system} failed`, 'ios failed'],
      ]);
    },
  );
}

describe('finding Editors', () => {
  const installs = (folder, ...versions) => {
    for (const version of versions) writeTree(folder, { [`${version}/Editor/Data/Managed/a`]: '' });
    return folder;
  };
  const versionsOf = (editors) => editors.map(({ version }) => version);
  const among = (...versions) =>
    new InstalledEditors({ folders: [installs(tempFolder(), ...versions)], hubSettings: tempFolder() });
  const here = new Workspace('.', '.');

  test.each([
    ['linux', 'Unity/Hub/Editor', '.config/UnityHub'],
    ['darwin', undefined, 'Library/Application Support/UnityHub'],
    ['win32', 'Programs/Unity/Hub/Editor', 'Roaming/UnityHub'],
  ])(
    "on %s: the Hub's two folders, GameCI's image and a set-up action's variable",
    (platform, hub, settings) => {
      const home = tempFolder();
      installs(join(home, hub ?? 'unused'), '2021.3.1f1');
      writeTree(home, {
        [`${settings}/secondaryInstallPath.json`]: `\uFEFF${JSON.stringify(installs(tempFolder(), '2022.3.2f1'))}`,
        'image/version': '6000.0.3f1\n',
        'image/Editor/Data/Managed/a': '',
        'set-up/6000.1.4f1/Editor/Unity': '',
      });
      installs(join(home, 'set-up'), '6000.1.4f1');
      const env = {
        HOME: home,
        ProgramFiles: join(home, 'Programs'),
        APPDATA: join(home, 'Roaming'),
        UNITY_PATH: join(home, 'image'),
        UNITY_EDITOR_PATH: join(home, 'set-up/6000.1.4f1/Editor/Unity'),
      };
      const wanted = [...(hub ? ['2021.3.1f1'] : []), '2022.3.2f1', '6000.0.3f1', '6000.1.4f1'];
      expect(versionsOf(new InstalledEditors(editorLocations(env, platform)).named(wanted, here))).toEqual(
        wanted,
      );
    },
  );

  test.each([
    [{}, ['2021.3.9f1', '6000.3.10f1']],
    [{ unity: '2022.3' }, ['2022.3.5f1', '6000.3.10f1']],
    [{ unity: '2022.3', unityRelease: '6f1' }, ['6000.3.2f1', '6000.3.10f1']],
  ])('true takes the lowest and the highest that %j admits', (manifest, versions) => {
    const editors = among('2020.3.1f1', '2021.3.9f1', '2022.3.5f1', '6000.3.2f1', '6000.3.10f1');
    expect(versionsOf(editors.admittedBy(manifest))).toEqual(versions);
  });

  test('6000, which YAML makes of 6000.0, takes in 6000.0', () => {
    expect(versionsOf(among('6000.0.3f1', '6000.3.2f1').firstLinesOf(['6000', '6000.3']))).toEqual([
      '6000.0.3f1',
    ]);
  });

  test('a line means its newest patch, and a patch only itself', () => {
    const editors = among('6000.3.1f1', '6000.3.10f1', '6000.3.2f1');
    expect(['6000.3', '6000.3.1'].flatMap((line) => versionsOf(editors.named([line], here)))).toEqual([
      '6000.3.10f1',
      '6000.3.1f1',
    ]);
  });

  test.each([
    [() => among().admittedBy({}), 'editor-not-found', /was found in ".*upm tést/],
    [
      () => among('2021.3.1f1').admittedBy({ unity: '6000.0' }),
      'editor-not-found',
      /6000.0 or later.*only 2021.3.1f1/,
    ],
    [() => among('2020.3.1f1').admittedBy({}), 'editor-unsupported', /2020.3.1f1 is too old/],
    [() => among().named(['2021.1'], here), 'editor-unsupported', /2021.1 is too old/],
    [() => among().named(['no/such/path'], here), 'editor-not-found', /"no\/such\/path"/],
  ])('finding none is an error (%#)', async (find, code, message) => {
    expect(await outcomeOf(find)).toMatchObject({ codes: [code], message: expect.stringMatching(message) });
  });

  test('--compile takes the next word only if that can be an Editor', async () => {
    const cwd = writeTree(tempFolder(), under('p', unityPackage({ unity: '7000.9' })));
    const { json } = await cli(['check', '--compile', 'p', '--json'], { cwd, env: { HOME: tempFolder() } });
    expect(json.errors).toMatchObject([
      { code: 'editor-not-found', message: expect.stringContaining('7000.9 or later') },
    ]);
  });
});

dotnetTest("the machine's dotnet takes the place of a host that does not run", async () => {
  const root = miniEditor({
    version: '6000.5.1f1',
    files: { 'DotNetSdk/dotnet': 'no usable version of libssl' },
  });
  expect((await compileCheck(unityPackage(), root)).cells).toEqual(['editor passed', 'linux passed']);
});

dotnetTest('with its own host, an Editor needs no dotnet on the PATH', async () => {
  expect((await compileCheck(unityPackage(), miniEditor(), { env: { PATH: '' } })).cells).toEqual([
    'editor passed',
    'linux passed',
  ]);
});

dotnetTest(
  'an unknown layout, or an Editor that compiles nothing, is never blamed on the package nor passed',
  async () => {
    const unknown = writeTree(join(tempFolder(), '6000.9.0f1'), { 'Editor/Data/Managed/a': '' });
    const broken = miniEditor({
      files: {
        'PlaybackEngines/LinuxStandaloneSupport/Variations/mono/Managed/UnityEngine.CoreModule.dll':
          'damaged',
      },
    });
    const { found, cells, status } = await compileCheck(unityPackage(), [unknown, broken]);
    expect(found).toEqual(
      matching(
        /^warning compile-incomplete .*2022.3.62f3 \(Linux\).*trivial script.*our fault/,
        /^warning compile-incomplete .*6000.9.0f1.*layout .* is not known/,
      ),
    );
    expect([status, cells.filter((cell) => !cell.endsWith('not-compiled'))]).toEqual([0, ['editor passed']]);
  },
);

dotnetTest("from 6000.5 every assembly gets the libraries of the Editor's targeting pack", async () => {
  const pack = 'BCLExtensions/TargetingPacks/netstandard2.1';
  const files = {
    [`${pack}/data/FrameworkList.xml`]: '<FileList><File Type="Managed" Path="ref/Extra.dll" /></FileList>',
    [`${pack}/ref/Extra.dll`]: readFileSync(join(ENGINE, 'UnityEditor.iOS.Extensions.Xcode.dll')),
  };
  const uses = unityPackage(
    {},
    {
      'Runtime/Tool.cs':
        'using System; class A { Type t = typeof(global::UnityEditor\n.iOS.Xcode.PBXProject); }',
    },
  );
  expect((await compileCheck(uses, miniEditor({ version: '6000.5.1f1', files }))).cells).toEqual([
    'editor passed',
    'linux passed',
  ]);
});

dotnetTest('an Editor whose targeting pack has an empty list gives no verdict', async () => {
  const files = { 'BCLExtensions/TargetingPacks/netstandard2.1/data/FrameworkList.xml': '' };
  const { errors, cells } = await compileCheck(unityPackage(), miniEditor({ version: '6000.5.1f1', files }));
  expect([errors, cells]).toEqual([
    [{ code: 'editor-unusable', message: expect.stringMatching(/FrameworkList\.xml.* lists no files/) }],
    [],
  ]);
});

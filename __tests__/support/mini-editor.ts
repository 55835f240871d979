// An installed Editor in miniature: the SDK's real Roslyn and real class libraries in Unity's layout, with a tiny engine.
import { copyFileSync, mkdirSync, statSync, symlinkSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { DOTNET, ENGINE, NET_FRAMEWORK, NET_STANDARD, ROSLYN } from './dotnet.js';
import { tempFolder, under, withMetas, writeTree } from './files.ts';
import { cli } from './processes.ts';

export const PLAYBACK = {
  windows: ['windowsstandalonesupport/Variations/mono/Managed', 'DESKTOP'],
  macos: ['MacStandaloneSupport/Variations/mono/Managed', 'DESKTOP'],
  linux: ['LinuxStandaloneSupport/Variations/mono/Managed', 'DESKTOP'],
  android: ['AndroidPlayer/Variations/il2cpp/Managed', 'ANDROID'],
  ios: ['iOSSupport/Variations/il2cpp/Managed', 'IOS'],
  webgl: ['WebGLSupport/Managed', 'WEBGL'],
};

export const UGUI_FILES = withMetas(
  {
    'package.json': { name: 'com.unity.ugui', version: '2.0.0' },
    'Runtime/UnityEngine.UI.asmdef': { name: 'UnityEngine.UI' },
    'Runtime/Button.cs':
      'namespace UnityEngine.UI { public class Button : MonoBehaviour { internal int secret; } }',
  },
  'ugui',
);

/** Gives the install's folder. `files` are added to its `Data` folder. */
export function miniEditor({
  version = '2022.3.62f3',
  system = 'linux',
  players = ['linux'],
  root = join(tempFolder(), version),
  files = {},
  compiler = undefined,
} = {}) {
  const line = parseFloat(version);
  const data = join(root, system === 'macos' ? 'Unity.app/Contents' : 'Editor/Data');
  const scripting = system === 'macos' && line >= 6000.3 ? join(data, 'Resources/Scripting') : data;
  const link = (target, path) => {
    mkdirSync(dirname(path), { recursive: true });
    if (statSync(target).isDirectory()) symlinkSync(target, path, 'junction');
    else copyFileSync(target, path);
  };
  const engineIn = (folder, flavour) => {
    for (const name of [
      `${line >= 6000 ? 'NEW' : 'OLD'}-${flavour}/UnityEngine.CoreModule.dll`,
      'UnityEngine.PhysicsModule.dll',
    ]) {
      link(join(ENGINE, name), join(folder, basename(name)));
    }
  };

  link(
    compiler?.roslyn ?? ROSLYN,
    join(scripting, line >= 6000.5 ? 'DotNetSdk/sdk/8.0.318/Roslyn/bincore' : 'DotNetSdkRoslyn'),
  );
  link(compiler?.runtime ?? dirname(DOTNET.program), join(scripting, 'NetCoreRuntime'));
  link(NET_STANDARD, join(scripting, 'NetStandard/ref/2.1.0'));
  link(NET_FRAMEWORK, join(scripting, 'UnityReferenceAssemblies/unity-4.8-api'));
  engineIn(join(scripting, 'Managed/UnityEngine'), 'EDITOR');
  link(
    join(ENGINE, 'UnityEditor.CoreModule.dll'),
    join(scripting, 'Managed/UnityEngine/UnityEditor.CoreModule.dll'),
  );
  link(
    join(ENGINE, 'Unity.CompilationPipeline.Common.dll'),
    join(scripting, 'Managed/Unity.CompilationPipeline.Common.dll'),
  );
  const tools =
    line < 6000.3 ? 'Tools' : system === 'macos' ? 'Resources/BuildPipeline' : 'Tools/BuildPipeline';
  // It is built for the SDK's Roslyn, which an older one would refuse.
  if (!compiler) {
    link(join(ENGINE, 'UnityGenerator.dll'), join(data, tools, 'Unity.SourceGenerators/UnityGenerator.dll'));
  }
  for (const player of players) {
    const [folder, flavour] = PLAYBACK[player];
    const engines = join(system === 'macos' && player !== 'macos' ? root : data, 'PlaybackEngines');
    engineIn(join(engines, folder), flavour);
    const xcode = 'UnityEditor.iOS.Extensions.Xcode.dll';
    if (player === 'ios') link(join(ENGINE, xcode), join(engines, 'iOSSupport', xcode));
  }
  writeTree(data, {
    'Info.plist':
      system === 'macos'
        ? `<dict>\n<key>CFBundleVersion</key>\n\t<string>${version}</string>\n</dict>`
        : undefined,
    [{ macos: 'MacOS/Unity', windows: '../Unity.exe', linux: '../Unity' }[system]]: Buffer.from(
      `\0\0 2018.3.0f1 \0${version}_96770f904ca7\0`,
      system === 'windows' ? 'utf16le' : 'latin1',
    ),
    'Resources/modules.asset':
      'PlatformModuleSetup:\n  modules:\n  - name: Core\n    controlledByBuiltinPackage: 0\n  - name: Physics\n    dependencies:\n    - Core\n    controlledByBuiltinPackage: 1\n',
    ...under('Resources/PackageManager/BuiltInPackages/com.unity.ugui', UGUI_FILES),
    ...files,
  });
  return root;
}

/** Runs `check --compile` on a workspace of these files. `found` has a line for each finding. */
export async function compileCheck(files, editors, { flags = [], env } = {}) {
  const cwd = writeTree(tempFolder(), files);
  const args = ['check', ...[editors].flat().flatMap((editor) => ['--compile', editor]), ...flags, '--json'];
  const { json, status, stderr } = await cli(args, { cwd, env: { HOME: tempFolder(), ...env } });
  const installed = json.compiled?.filter(({ status }) => status !== 'not-checked') ?? [];
  return {
    ...json,
    status,
    log: stderr,
    found: json.findings?.map(
      ({ severity, rule, file, line, message }) =>
        `${severity} ${rule} ${file}${line ? `:${line}` : ''} ${message}`,
    ),
    cells: installed.map(({ target, status }) => `${target} ${status}`),
  };
}

/** Where things are inside an installed Editor. Only its files are read; it is never started. */
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { distinctBy } from '../base/graph.js';
import { LIMITS } from '../base/limits.js';
import { readText } from '../formats/text/encoding.js';
import { isFile, isFolder } from '../system/files/workspace.js';

export const PLAYERS = ['windows', 'macos', 'linux', 'android', 'ios', 'webgl'] as const;
export type Player = (typeof PLAYERS)[number];
export type Target = 'editor' | Player;

/** One way in which Unity compiles a project: the Editor with a platform as its build target, or that platform's player. */
export interface BuildKind {
  isEditor: boolean;
  platform: Player;
}

export interface EditorInstall {
  version: string;
  /** `Editor/Data`, or on macOS `Unity.app/Contents`. */
  data: string;
}

/** The files of one Editor that compiling needs. */
export interface EditorLayout extends EditorInstall {
  /** The system that it was made for, whose player is the build target of a new project. */
  system: Player;
  compiler: string;
  /** Its own .NET host, if it has one. */
  dotnet: string | undefined;
  /** The engine's DLLs for the Editor, with the Editor's own, and for each player that is installed. */
  engines: Map<Target, string[]>;
  /** Graphs, and what the installed platforms add to the Editor's API. Not all code sees them. */
  editorExtensions: string[];
  /** The libraries that come with those, such as Xcode's. All code sees them in the Editor. */
  editorLibraries: string[];
  /** For `Unity.*.CodeGen` assemblies. */
  codeGenLibrary: string[];
  netStandard: string[];
  netFramework: string[];
  /** The folder of all of .NET Framework, from which a `csc.rsp` can name more. */
  frameworkFolder: string;
  generators: string[];
}

const FRAMEWORK_DLL =
  /^(mscorlib|Microsoft\.CSharp|System(\.(Core|Data(\.DataSetExtensions)?|Drawing|ComponentModel\.Composition|IO\.Compression(\.FileSystem)?|Net\.Http|Numerics(\.Vectors)?|Runtime\.Serialization|Transactions|Xml(\.Linq)?))?)\.dll$/;
const ENGINE_DLL = /^(UnityEngine(\.\w+Module)?|Unity\.Scripting)\.dll$/;
const EDITOR_DLL = /^UnityEditor(\.\w+Module)?\.dll$/;
const EXTENSION_DLL =
  /^(UnityEditor\.\w+\.Extensions(\.(Common|Xcode))?|Unity\.Android\.(Types|Gradle|GradleProject))\.dll$/i;
const PLAYBACK_ENGINES: Record<Player, string> = {
  windows: 'WindowsStandaloneSupport',
  macos: 'MacStandaloneSupport',
  linux: 'LinuxStandaloneSupport',
  android: 'AndroidPlayer',
  ios: 'iOSSupport',
  webgl: 'WebGLSupport',
};

/** Gives what is missing, in words, if the layout is not one that is known. */
export function readLayout(install: EditorInstall): EditorLayout | string {
  const { data } = install;
  const scripting =
    [join(data, 'Resources/Scripting'), data].find((folder) => isFolder(join(folder, 'Managed'))) ?? data;
  const at = (path: string): string => join(scripting, path);
  const sdkCompiler = entriesOf(at('DotNetSdk/sdk'))
    .map((sdk) => join(sdk, 'Roslyn/bincore/csc.dll'))
    .findLast(isFile);
  const compiler = sdkCompiler ?? [at('DotNetSdkRoslyn/csc.dll')].find(isFile);
  if (!compiler) return 'its C# compiler is not at DotNetSdkRoslyn/csc.dll or under DotNetSdk/sdk';

  const editorEngine = [
    ...dllsIn(at('Managed/UnityEngine')).filter(
      (path) => isNamed(path, ENGINE_DLL) || isNamed(path, EDITOR_DLL),
    ),
    ...[at('Managed/Bootstrap/Unity.Scripting.dll')].filter(isFile),
  ];
  const bclExtensions = readTargetingPack(at('BCLExtensions/TargetingPacks/netstandard2.1'));
  // Without its libraries, correct code would get errors.
  if (!bclExtensions) return 'its FrameworkList.xml, under BCLExtensions, lists no files';
  const standard = [
    'ref/2.1.0',
    'compat/2.1.0/shims/netstandard',
    'compat/2.1.0/shims/netfx',
    'Extensions/2.0.0',
  ].flatMap((folder) => dllsIn(at(`NetStandard/${folder}`)));
  const frameworkFolder = at('UnityReferenceAssemblies/unity-4.8-api');
  const framework = [...dllsIn(frameworkFolder, FRAMEWORK_DLL), ...dllsIn(join(frameworkFolder, 'Facades'))];
  if (!editorEngine.some((path) => isNamed(path, ENGINE_DLL))) {
    return 'it has no engine DLLs in Managed/UnityEngine';
  }
  if (standard.length === 0) return 'it has no .NET Standard under NetStandard';
  if (framework.length === 0) return 'it has no .NET Framework under UnityReferenceAssemblies';

  // On macOS all but the Mac player lie beside Unity.app.
  const playbackEngines = [data, join(data, '../..')].flatMap((folder) =>
    entriesOf(join(folder, 'PlaybackEngines')),
  );
  const players = PLAYERS.flatMap((player): [Target, string[]][] => {
    const folder = playbackEngines.find(
      (path) => basename(path).toLowerCase() === PLAYBACK_ENGINES[player].toLowerCase(),
    );
    return folder ? [[player, playerEngineIn(folder)]] : [];
  });
  const extensions = distinctBy(
    playbackEngines.flatMap((folder) => dllsIn(folder, EXTENSION_DLL)),
    (path) => basename(path),
  );
  const isLibrary = (path: string): boolean => !/\.Extensions\.dll$/i.test(path);
  const generatorFolders = ['Tools', 'Tools/BuildPipeline', 'Resources/BuildPipeline'].flatMap((tools) =>
    ['', 'Compilation'].map((level) => join(data, tools, level, 'Unity.SourceGenerators')),
  );
  return {
    ...install,
    system:
      basename(data) === 'Contents' ? 'macos' : isFile(join(data, '../Unity.exe')) ? 'windows' : 'linux',
    compiler,
    dotnet: ['dotnet', 'dotnet.exe']
      .map((name) => at(`${sdkCompiler ? 'DotNetSdk' : 'NetCoreRuntime'}/${name}`))
      .find(isFile),
    engines: new Map([['editor', distinctBy(editorEngine, (path) => basename(path))], ...players]),
    editorExtensions: [
      ...[at('Managed/UnityEditor.Graphs.dll')].filter(isFile),
      ...extensions.filter((path) => !isLibrary(path)),
    ],
    editorLibraries: extensions.filter(isLibrary),
    codeGenLibrary: [at('Managed/Unity.CompilationPipeline.Common.dll')].filter(isFile),
    netStandard: [...bclExtensions.references, ...standard],
    netFramework: [...bclExtensions.references, ...framework],
    frameworkFolder,
    generators: [...generatorFolders.flatMap((folder) => dllsIn(folder)), ...bclExtensions.analyzers],
  };
}

/** Empty if they are in none of the known places. */
function playerEngineIn(playbackEngine: string): string[] {
  const places = [
    'Variations/mono/Managed',
    'Variations/il2cpp/Managed',
    'Variations/nondevelopment/Data/Managed',
    'Managed',
  ];
  const found = places.map((place) => dllsIn(join(playbackEngine, place), ENGINE_DLL));
  return (
    found.find((dlls) => dlls.some((path) => /^UnityEngine(\.CoreModule)?\.dll$/.test(basename(path)))) ?? []
  );
}

/** From 6000.5 every assembly also gets the libraries that this list names, such as System.Text.Json. Undefined if the list is damaged. */
function readTargetingPack(folder: string): { references: string[]; analyzers: string[] } | undefined {
  const list = join(folder, 'data/FrameworkList.xml');
  const elements = textAt(list).match(/<File\b[^>]*>/g) ?? [];
  if (elements.length === 0 && isFile(list)) return undefined;
  const files = elements.map((element) => ({
    isAnalyzer: /\bType="Analyzer"/i.test(element),
    path: join(folder, /\bPath="([^"]*)"/.exec(element)?.[1]?.replaceAll('\\', '/') ?? ''),
  }));
  const pathsOf = (wantsAnalyzers: boolean): string[] =>
    files
      .filter(({ isAnalyzer, path }) => isAnalyzer === wantsAnalyzers && isFile(path))
      .map(({ path }) => path);
  return { references: pathsOf(false), analyzers: pathsOf(true) };
}

/** The absolute path of everything in a folder, in order. Empty if there is no such folder. */
export function entriesOf(folder: string): string[] {
  return isFolder(folder)
    ? readdirSync(folder)
        .sort()
        .map((name) => join(folder, name))
    : [];
}

function dllsIn(folder: string, name = /\.dll$/i): string[] {
  return entriesOf(folder).filter((path) => isNamed(path, name));
}

function isNamed(path: string, name: RegExp): boolean {
  return name.test(basename(path));
}

/** Empty for a file that this install does not have. */
export function textAt(path: string, limitBytes: number = LIMITS.manifestBytes): string {
  return isFile(path) ? readText(path, limitBytes) : '';
}

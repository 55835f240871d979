// The machine's .NET SDK, and what the tests build with it once and keep in the ignored cache.
import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CACHE, ROOT } from './downloads.js';

const [, version, sdks] =
  /(\S+) \[(.+)\]\s*$/.exec(spawnSync('dotnet', ['--list-sdks'], { encoding: 'utf8' }).stdout ?? '') ?? [];
const host = sdks && join(dirname(sdks), process.platform === 'win32' ? 'dotnet.exe' : 'dotnet');

export const DOTNET = { name: 'the .NET SDK', program: host };
export const ROSLYN = sdks && join(sdks, version, 'Roslyn/bincore');
export const NUGET_CACHE = join(CACHE, 'nuget');
export const NET_STANDARD = join(NUGET_CACHE, 'netstandard.library.ref/2.1.0/ref/netstandard2.1');
export const NET_FRAMEWORK = join(
  NUGET_CACHE,
  'microsoft.netframework.referenceassemblies.net48/1.0.3/build/.NETFramework/v4.8',
);

/** Near what most Editors have. Only Linux on x64 gets it, since the runtime comes as a package for one system. */
export const OLD_COMPILER =
  process.platform === 'linux' && process.arch === 'x64'
    ? {
        runtime: join(CACHE, 'dotnet-6'),
        roslyn: join(NUGET_CACHE, 'microsoft.net.compilers.toolset/4.0.1/tasks/netcoreapp3.1/bincore'),
      }
    : undefined;

const corePacks = sdks && join(dirname(sdks), 'packs/Microsoft.NETCore.App.Ref');
export const NET_CORE =
  corePacks &&
  join(
    corePacks,
    readdirSync(corePacks).findLast((name) => parseInt(name) === parseInt(version)),
    `ref/net${parseInt(version)}.0`,
  );

const engineSource = join(ROOT, '__tests__/support/MiniEngine.cs');
export const ENGINE = join(
  CACHE,
  `engine-${createHash('sha256')
    .update(readFileSync(engineSource) + version)
    .digest('hex')
    .slice(0, 12)}`,
);

/** Runs the SDK with the tests' own NuGet cache, and leaves no build server behind. */
export function dotnet(args, cwd, env = {}) {
  const { status, stdout, stderr } = spawnSync(host, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
    env: {
      ...process.env,
      NUGET_PACKAGES: NUGET_CACHE,
      DOTNET_CLI_TELEMETRY_OPTOUT: '1',
      DOTNET_NOLOGO: '1',
      MSBUILDDISABLENODEREUSE: '1',
      UseSharedCompilation: 'false',
      NuGetAudit: 'false',
      ...env,
    },
  });
  if (status !== 0) throw new Error(`dotnet ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

export const dllsIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.dll'))
    .map((name) => join(folder, name));

/** Compiles one file with Roslyn, by default against .NET Standard 2.1. */
export function csc(source, out, flags = [], classLibrary = [join(NET_STANDARD, 'netstandard.dll')]) {
  mkdirSync(dirname(out), { recursive: true });
  const references = classLibrary.map((path) => `-r:${path}`);
  const args = [
    'exec',
    join(ROSLYN, 'csc.dll'),
    '-nologo',
    '-nostdlib',
    '-deterministic',
    '-t:library',
    `-out:${out}`,
    ...references,
    ...flags,
    source,
  ];
  try {
    execFileSync(host, args, { encoding: 'utf8' });
  } catch (error) {
    throw new Error(error.stdout, { cause: error });
  }
  return out;
}

export function prepareDotnet() {
  if (!host) return;
  if (![NET_STANDARD, NET_FRAMEWORK, OLD_COMPILER?.roslyn ?? CACHE].every(existsSync)) {
    const folder = join(CACHE, 'class-libraries');
    mkdirSync(folder, { recursive: true });
    const downloads = [
      'NETStandard.Library.Ref" Version="[2.1.0]',
      'Microsoft.NETFramework.ReferenceAssemblies.net48" Version="[1.0.3]',
      ...(OLD_COMPILER
        ? [
            'Microsoft.NETCore.App.Runtime.linux-x64" Version="[6.0.13]',
            'Microsoft.Net.Compilers.Toolset" Version="[4.0.1]',
          ]
        : []),
    ];
    writeFileSync(
      join(folder, 'Libraries.csproj'),
      `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net${parseInt(version)}.0</TargetFramework></PropertyGroup><ItemGroup>${downloads.map((item) => `<PackageDownload Include="${item}" />`).join('')}</ItemGroup></Project>`,
    );
    dotnet(['restore'], folder);
  }
  if (!existsSync(join(ENGINE, 'done'))) buildEngine();
  if (OLD_COMPILER && !existsSync(join(OLD_COMPILER.runtime, 'dotnet'))) {
    assembleOldRuntime(OLD_COMPILER.runtime);
  }
}

function assembleOldRuntime(folder) {
  const parts = join(NUGET_CACHE, 'microsoft.netcore.app.runtime.linux-x64/6.0.13/runtimes/linux-x64');
  for (const part of ['lib/net6.0', 'native']) {
    cpSync(join(parts, part), join(folder, 'shared/Microsoft.NETCore.App/6.0.13'), { recursive: true });
  }
  cpSync(join(parts, 'native/libhostfxr.so'), join(folder, 'host/fxr/6.0.13/libhostfxr.so'));
  cpSync(host, join(folder, 'dotnet'), { dereference: true });
}

function buildEngine() {
  const build = (path, symbols, flags = [], classLibrary) =>
    csc(engineSource, join(ENGINE, path), [`-d:${symbols}`, ...flags], classLibrary);
  for (const age of ['OLD', 'NEW']) {
    for (const flavour of ['EDITOR', 'DESKTOP', 'ANDROID', 'IOS', 'WEBGL']) {
      build(`${age}-${flavour}/UnityEngine.CoreModule.dll`, `CORE;${age};${flavour}`);
    }
  }
  const core = [`-r:${join(ENGINE, 'OLD-EDITOR/UnityEngine.CoreModule.dll')}`];
  build('UnityEngine.PhysicsModule.dll', 'PHYSICS', core);
  build('UnityEditor.CoreModule.dll', 'UNITYEDITOR', core);
  build('UnityEditor.iOS.Extensions.Xcode.dll', 'XCODE');
  build('Unity.CompilationPipeline.Common.dll', 'CODEGEN');

  for (const name of ['UnityGenerator', 'AcmeGenerator']) {
    build(`${name}.dll`, 'GENERATOR', [`-r:${join(ROSLYN, 'Microsoft.CodeAnalysis.dll')}`], dllsIn(NET_CORE));
  }
  writeFileSync(join(ENGINE, 'done'), '');
}

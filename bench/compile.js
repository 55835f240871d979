// The same 24 compilations, by us and by `dotnet build`: three assemblies, for four players and the Editor with each as its target.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { DOTNET, ENGINE, NUGET_CACHE } from '../__tests__/support/dotnet.js';
import { command, compare } from './measure.js';
import { BUNDLES, miniEditor, tempFolder, withMetas, writeTree } from './support.js';

const ASSEMBLIES = ['Core', 'Game', 'Extras'];
/** Each target's engine, and the symbols that the scripts test. No two are alike, so no compilation can be shared. */
const PLAYERS = {
  linux: ['DESKTOP', 'UNITY_STANDALONE'],
  android: ['ANDROID', 'UNITY_ANDROID'],
  ios: ['IOS', 'UNITY_IOS'],
  webgl: ['WEBGL', 'UNITY_WEBGL'],
};
const TARGETS = Object.fromEntries(
  Object.entries(PLAYERS).flatMap(([name, [engine, symbol]]) => [
    [name, [engine, symbol]],
    [`editor-${name}`, ['EDITOR', `UNITY_EDITOR;${symbol}`]],
  ]),
);
const CONDITIONS = ['UNITY_EDITOR', 'UNITY_STANDALONE', 'UNITY_ANDROID', 'UNITY_IOS', 'UNITY_WEBGL'];

/** About 110 lines of generics, LINQ, lambdas, iterators and async code, which use a class of the assembly below. */
function script(assembly, index) {
  const below = ASSEMBLIES[ASSEMBLIES.indexOf(assembly) - 1] ?? assembly;
  const members = [0, 1, 2, 3].map(
    (part) => `
        private readonly Dictionary<string, List<int>> scores${part} = new Dictionary<string, List<int>>();

        public int Best${part}(string name, Func<int, bool> counts)
        {
            if (!scores${part}.TryGetValue(name, out var list)) return ${index};
            return list.Where(counts).Select(score => score * ${part + 2}).DefaultIfEmpty().Max();
        }

        public IEnumerable<string> Names${part}(Acme.${below}.Part${index} other)
        {
            foreach (var pair in scores${part})
            {
#if ${CONDITIONS[(index + part) % CONDITIONS.length]}
                Debug.Log($"{pair.Key} has {pair.Value.Count} scores");
#endif
                if (other.Best${part}(pair.Key, score => score > 0) > 0) yield return pair.Key;
            }
        }

        public async Task<int> Total${part}(Task<string> name)
        {
            try { return Best${part}(await name, score => score % 2 == 0); }
            catch (InvalidOperationException error) { Debug.Log(error); return 0; }
        }
`,
  );
  const usings = [
    'System',
    'System.Collections.Generic',
    'System.Linq',
    'System.Threading.Tasks',
    'UnityEngine',
  ];
  return `${usings.map((name) => `using ${name};\n`).join('')}\nnamespace Acme.${assembly}\n{\n    public class Part${index} : MonoBehaviour\n    {${members.join('')}    }\n}\n`;
}

function writePackage(scripts) {
  const files = ASSEMBLIES.flatMap((name, level) => [
    [
      `${name}/${name}.asmdef`,
      { name: `Acme.${name}`, references: ASSEMBLIES.slice(0, level).map((other) => `Acme.${other}`) },
    ],
    ...Array.from({ length: scripts / ASSEMBLIES.length }, (_, index) => [
      `${name}/Part${index}.cs`,
      script(name, index),
    ]),
  ]);
  return writeTree(
    tempFolder(),
    withMetas({
      'package.json': { name: 'com.acme.tool', version: '1.2.3', unity: '2021.3' },
      ...Object.fromEntries(files),
    }),
  );
}

function writeSolution(sources) {
  const projects = Object.entries(TARGETS).flatMap(([target, [engine, symbols]]) =>
    ASSEMBLIES.map((name, level) => [
      `${target}/${name}/${name}.csproj`,
      `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup><TargetFramework>netstandard2.1</TargetFramework><LangVersion>9</LangVersion><DefineConstants>${symbols}</DefineConstants><DebugType>none</DebugType></PropertyGroup>
  <ItemGroup>
    <Compile Include="${sources}/${name}/*.cs" />
    <Reference Include="${ENGINE}/OLD-${engine}/UnityEngine.CoreModule.dll" />
    <Analyzer Include="${ENGINE}/UnityGenerator.dll" />
    ${ASSEMBLIES.slice(0, level)
      .map((other) => `<ProjectReference Include="../${other}/${other}.csproj" />`)
      .join('')}
  </ItemGroup>
</Project>`,
    ]),
  );
  const folders = Object.keys(TARGETS).map(
    (target) =>
      `<Folder Name="/${target}/">${ASSEMBLIES.map((name) => `<Project Path="${target}/${name}/${name}.csproj" />`).join('')}</Folder>`,
  );
  return writeTree(tempFolder('solution'), {
    ...Object.fromEntries(projects),
    'All.slnx': `<Solution>${folders.join('')}</Solution>`,
  });
}

export function* compileCases() {
  const editor = miniEditor({ players: Object.keys(PLAYERS) });
  const ours = (cwd) =>
    command(process.execPath, [BUNDLES.cli, 'check', '--compile', editor], {
      cwd,
      says: '0 errors and 0 warnings',
    });
  const sources = writePackage(300);
  const cwd = writeSolution(sources);
  const env = {
    HOME: tempFolder('home'),
    NUGET_PACKAGES: NUGET_CACHE,
    NuGetAudit: 'false',
    DOTNET_CLI_TELEMETRY_OPTOUT: '1',
    DOTNET_NOLOGO: '1',
    DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: '1',
  };
  const build = command(DOTNET.program, ['build', '--source', NUGET_CACHE], { cwd, env });
  const stopServers = command(DOTNET.program, ['build-server', 'shutdown'], { cwd, env });
  // It may use its compiler server and all cores, but starts without a server or earlier output, as we do.
  const coldBuild = () => {
    for (const path of readdirSync(cwd, { recursive: true }).filter((each) => /[\\/](bin|obj)$/.test(each))) {
      rmSync(join(cwd, path), { recursive: true, force: true });
    }
    const measured = build();
    stopServers();
    return measured;
  };
  yield {
    work: '`compile`, 300 scripts, eight targets',
    beside: '`dotnet build`',
    target: 0.4,
    ...compare(ours(sources), coldBuild, 3),
  };
  yield {
    work: '`compile`, 3,000 scripts',
    beside: '300 scripts',
    target: 11,
    ...compare(ours(writePackage(3000)), ours(sources), 1),
  };
}

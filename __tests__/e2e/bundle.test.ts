// Real projects, with real libraries at pinned versions, built by the real SDK.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { afterAll, beforeAll, expect } from '@jest/globals';
import { readManagedAssembly, readPublicTypes } from '../../src/formats/binaries/dll-metadata.js';
import { fileOfBytes } from '../../src/system/files/staged-file.js';
import { readProjectFile } from '../support/docs.ts';
import { csc, dllsIn, DOTNET, dotnet, NET_CORE, NUGET_CACHE } from '../support/dotnet.js';
import {
  digestsOf,
  readTree,
  sha256,
  takeCleanUps,
  tempFolder,
  under,
  unityPackage,
  unpack,
  writeTree,
} from '../support/files.ts';
import { cli } from '../support/processes.ts';
import { dotnetTest } from '../support/tools.ts';
import { guidsOf, importUnityPackage } from '../support/unitypackage.ts';
import { createWorld, succeeded } from '../support/world.ts';

const LIBRARIES = {
  Packing: { MessagePack: '2.5.307' },
  Rpc: { 'Grpc.Net.Client': '2.85.0', 'Google.Protobuf': '3.36.2' },
  Hubs: { 'Microsoft.AspNetCore.SignalR.Client': '8.0.30' },
  Hosting: { 'Microsoft.Extensions.Hosting': '8.0.1' },
  Retries: { Polly: '8.9.1' },
  Reactive: { R3: '1.3.1' },
  Native: { 'Microsoft.Data.Sqlite': '8.0.30' },
  Generated: { 'CommunityToolkit.Mvvm': '8.4.2' },
};
const CORE_PACKAGES = { Serilog: '4.4.0', PolySharp: '1.17.1' };
const project = (items, properties = '<TargetFramework>netstandard2.1</TargetFramework>') =>
  `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup>${properties}</PropertyGroup><ItemGroup>${items}</ItemGroup></Project>`;
const versions = Object.entries(Object.assign({}, CORE_PACKAGES, ...Object.values(LIBRARIES)));
const PROJECTS = {
  ...Object.fromEntries(
    Object.entries(LIBRARIES).map(([name, packages]) => [
      `${name}/${name}.csproj`,
      project(
        Object.keys(packages)
          .map((id) => `<PackageReference Include="${id}" />`)
          .join(''),
      ),
    ]),
  ),
  'Core/Core.csproj': project(
    `<PackageReference Include="Serilog" /><PackageReference Include="PolySharp" PrivateAssets="all" />
     <ProjectReference Include="../Util/Util.csproj" /><ProjectReference Include="../Tool/Tool.csproj" PrivateAssets="all" />`,
    '<TargetFrameworks>netstandard2.0;netstandard2.1</TargetFrameworks><LangVersion>9</LangVersion>',
  ),
  'Util/Util.csproj': project(
    '',
    '<TargetFramework>netstandard2.0</TargetFramework><PackageId>AcmeCorp.Util</PackageId><AssemblyName>Acme.Util</AssemblyName>',
  ),
  'Tool/Tool.csproj': project(
    '<PackageReference Include="Polly" />',
    '<TargetFramework>netstandard2.0</TargetFramework>',
  ),
  'Modern/Lib/Lib.csproj': project(
    '<PackageReference Include="Serilog" />',
    '<TargetFrameworks>netstandard2.0;netstandard2.1</TargetFrameworks>',
  ),
};
const SOURCES = {
  ...PROJECTS,
  'All.slnx': `<Solution>${Object.keys(PROJECTS)
    .map((path) => `<Project Path="${path}" />`)
    .join('')}</Solution>`,
  'Directory.Packages.props': `<Project><PropertyGroup><ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally></PropertyGroup><ItemGroup>${versions.map(([id, version]) => `<PackageVersion Include="${id}" Version="${version}" />`).join('')}</ItemGroup></Project>`,
  'Modern/Directory.Build.props':
    '<Project><PropertyGroup><UseArtifactsOutput>true</UseArtifactsOutput></PropertyGroup></Project>',
  'Util/U.cs': 'public static class Util { public static int One => 1; }',
  'Core/C.cs':
    'public static class Core { public static int Two => Util.One + 1; public static object Log => Serilog.Log.Logger; }',
  'Packing/P.cs': `using MessagePack; [MessagePackObject] public class Box { [Key(0)] public string Text; }
    public static class Packing { public static string Echo(string text) => MessagePackSerializer.ConvertToJson(MessagePackSerializer.Serialize(new Box { Text = text })); }`,
};
const binOf = (name, framework = 'netstandard2.1') => `${name}/bin/Release/${framework}`;
const lineOf = (name, framework) => `${binOf(name, framework)}/${name}.dll -> Plugins`;
const env = { NUGET_PACKAGES: NUGET_CACHE };

let root;
let cleanUps = [];
beforeAll(() => {
  if (!DOTNET.program) return;
  root = writeTree(tempFolder('projects'), { ...SOURCES, ...under('pkg', unityPackage()) });
  cleanUps = takeCleanUps();
  dotnet(['build', '-c', 'Release'], root);
  const published = [...Object.keys(LIBRARIES), 'Core'].map(
    (name) => `<Project Path="${name}/${name}.csproj" />`,
  );
  writeTree(root, { 'Published.slnx': `<Solution>${published.join('')}</Solution>` });
  // Without this, projects outside that solution are looked for in their Debug build.
  const options = [
    '-c',
    'Release',
    '-f',
    'netstandard2.1',
    '-p:ShouldUnsetParentConfigurationAndPlatform=false',
  ];
  dotnet(['publish', 'Published.slnx', '--no-build', ...options], root);
}, 600_000);
afterAll(() => cleanUps.forEach((work) => work()));

async function bundled(line, variables = env) {
  const out = tempFolder();
  const { json } = await cli(
    ['release', 'pkg', '--dry-run', '--openupm', 'off', '--bundle', line, '--out', out, '--json'],
    { cwd: root, env: variables },
  );
  expect(json.errors).toEqual([]);
  const files = unpack(readFileSync(json.tarball));
  const dlls = Object.keys(files).filter((path) => path.endsWith('.dll'));
  return {
    ...json,
    files,
    dlls: dlls.map((path) => basename(path)),
    rules: json.findings.map(({ rule }) => rule),
  };
}

/** The reasons that have a row in docs/bundle.md, with words from that row. */
const ROWS = [
  [/^every Editor has it$/, '.NET Standard 2.0'],
  [/^Unity has it from/, 'What Unity has from'],
  [/^only what is left out needs it$|private build tool/, 'PrivateAssets="all"'],
  [/^native or for one platform$/, 'Native and platform-specific'],
  [/^a translation$/, 'translations'],
];

dotnetTest.each([...Object.keys(LIBRARIES), 'Core'])(
  '%s ships what dotnet publish copies, but for what the docs explain',
  async (name) => {
    const { dlls, files, bundled: decisions, rules } = await bundled(lineOf(name));
    const published = readTree(join(root, binOf(name), 'publish'));
    for (const dll of dlls) {
      expect([dll, sha256(files[`Plugins/${dll}`])]).toEqual([dll, sha256(published[dll] ?? '')]);
    }
    const others = Object.keys(published).filter(
      (path) => /\.(dll|so|dylib|a)$/.test(path) && !dlls.includes(path),
    );
    const unexplained = others.filter((path) => {
      const reasons = decisions.filter(
        ({ file, decision }) => file === basename(path) && decision === 'left-out',
      );
      return !ROWS.some(
        ([reason, row]) =>
          reasons.some((each) => reason.test(each.reason)) && readProjectFile('docs/bundle.md').includes(row),
      );
    });
    expect([unexplained, dlls.length > 1, rules.includes('dll-reference')]).toEqual([[], true, false]);
    if (name === 'Native' || name === 'Generated') expect(rules).toContain('bundle-left-out');
  },
);

dotnetTest.each(['netstandard2.0', 'netstandard2.1'])(
  'for %s, a project ships under its assembly name, and a private one not at all',
  async (framework) => {
    const { dlls, bundled: decisions, rules } = await bundled(lineOf('Core', framework));
    expect(dlls).toEqual(expect.arrayContaining(['Acme.Util.dll', 'Core.dll', 'Serilog.dll']));
    expect([dlls.filter((name) => /Tool|Poly|Polly/.test(name)), rules.includes('bundle-left-out')]).toEqual([
      [],
      false,
    ]);
    expect(decisions.find(({ file }) => file === 'Tool.dll').reason).toContain('private');
  },
);

dotnetTest.each(['netstandard2.0', 'netstandard2.1'])(
  'the artifacts layout for %s, with the cache in its default place',
  async (framework) => {
    const home = tempFolder();
    mkdirSync(join(home, '.nuget'));
    symlinkSync(NUGET_CACHE, join(home, '.nuget/packages'), 'junction');
    const { files } = await bundled(`Modern/artifacts/bin/Lib/release_${framework}/Lib.dll -> Plugins`, {
      HOME: home,
      USERPROFILE: home,
    });
    expect(sha256(files['Plugins/Serilog.dll'])).toBe(
      sha256(readFileSync(join(NUGET_CACHE, 'serilog/4.4.0/lib/netstandard2.0/Serilog.dll'))),
    );
  },
);

function program(source, folder, references = []) {
  const file = join(writeTree(tempFolder(), { 'P.cs': source }), 'P.cs');
  csc(file, join(folder, 'P.dll'), ['-t:exe', ...references.map((path) => `-r:${path}`)], dllsIn(NET_CORE));
  writeTree(folder, {
    'P.runtimeconfig.json': {
      runtimeOptions: {
        rollForward: 'LatestMajor',
        framework: { name: 'Microsoft.NETCore.App', version: '8.0.0' },
      },
    },
  });
  return (...args) => dotnet([join(folder, 'P.dll'), ...args], folder);
}

dotnetTest(
  'a program runs on the shipped DLLs and the class library alone, and not with one of them missing',
  async () => {
    const folder = join(writeTree(tempFolder(), (await bundled(lineOf('Packing'))).files), 'Plugins');
    const run = program('System.Console.Write(Packing.Echo("hello"));', folder, [
      join(folder, 'Packing.dll'),
    ]);
    expect(run()).toBe('["hello"]');
    rmSync(join(folder, 'MessagePack.Annotations.dll'));
    expect(run).toThrow('MessagePack.Annotations');
  },
);

dotnetTest('our reader of DLLs agrees with System.Reflection.Metadata on every one of them', () => {
  const paths = readdirSync(root, { recursive: true }).filter((path) => /publish.*\.dll$/.test(path));
  const run = program(
    `using System; using System.IO; using System.Linq; using System.Reflection; using System.Reflection.Metadata; using System.Reflection.PortableExecutable;
    foreach (var path in File.ReadAllLines(args[0])) {
      var image = new PEReader(File.OpenRead(path));
      if (!image.HasMetadata) { Console.WriteLine("native"); continue; }
      var dll = image.GetMetadataReader();
      var types = dll.TypeDefinitions.Select(dll.GetTypeDefinition).Where(type => (type.Attributes & TypeAttributes.VisibilityMask) == TypeAttributes.Public);
      Console.WriteLine(string.Join(" ", dll.AssemblyReferences.Select(each => dll.GetString(dll.GetAssemblyReference(each).Name)).Prepend(dll.GetString(dll.GetAssemblyDefinition().Name))
        .Concat(types.Select(type => dll.GetString(type.Namespace) + "." + dll.GetString(type.Name).Split('\`')[0]))));
    }`,
    tempFolder(),
  );
  const ours = paths.map((path) => {
    const file = fileOfBytes(path, path, readFileSync(join(root, path)));
    const dll = readManagedAssembly(file);
    return dll
      ? [
          dll.name,
          ...dll.references,
          ...readPublicTypes(file).map(({ namespace, name }) => `${namespace}.${name}`),
        ].join(' ')
      : 'native';
  });
  const list = join(
    writeTree(tempFolder(), { list: paths.map((path) => join(root, path)).join('\n') }),
    'list',
  );
  expect([paths.length > 100, ours]).toEqual([true, run(list).trim().split(/\r?\n/)]);
});

dotnetTest('two packages with a closure are released, repeated, checked and exported', async () => {
  const world = await createWorld({
    files: { ...under('pkg', unityPackage()), ...under('two', unityPackage({ name: 'com.acme.two' })) },
  });
  cpSync(join(root, 'Packing'), join(world.workspace, 'Packing'), { recursive: true });
  world.env = env;
  const before = digestsOf(readTree(world.workspace));
  const line = lineOf('Packing');
  const inputs = { package: 'pkg\ntwo', bundle: line };

  const { log, outputs } = succeeded(await world.action(inputs));
  const [release] = world.github.releases;
  const [shipped, second] = release.assets.map(({ name }) => unpack(world.github.assetBytes(release, name)));
  const dlls = Object.fromEntries(
    Object.entries((await bundled(line)).files).filter(([path]) => path.endsWith('.dll')),
  );
  for (const files of [shipped, second]) expect(digestsOf(files)).toMatchObject(digestsOf(dlls));
  expect(guidsOf(shipped)['Plugins/MessagePack.dll']).not.toBe(guidsOf(second)['Plugins/MessagePack.dll']);
  expect(shipped['Third Party Notices.md'].toString()).toContain('## MessagePack.Annotations 2.5.307');
  expect(log).toContain(
    'Bundled "Plugins/MessagePack.Annotations.dll" from "MessagePack.Annotations 2.5.307"',
  );
  expect(release.body).not.toContain('unsigned');
  expect(succeeded(await world.action(inputs)).outputs.sha256).toBe(outputs.sha256);
  expect(digestsOf(readTree(world.workspace))).toEqual(before);

  const { json } = await world.command([
    'check',
    'pkg',
    '--bundle',
    line,
    '--exclude',
    '**/MessagePack.Annotations.dll',
    '--json',
  ]);
  expect(json.findings).toContainEqual(expect.objectContaining({ rule: 'dll-reference' }));
  expect(json.bundled).toContainEqual({
    package: 'com.acme.tool',
    file: 'MessagePack.Annotations.dll',
    from: 'MessagePack.Annotations 2.5.307',
    decision: 'left-out',
    reason: 'exclude names it',
  });

  const out = join(tempFolder(), 'tool.unitypackage');
  await world.command(['export', 'pkg', '--bundle', line, '--out', out]);
  expect(digestsOf(importUnityPackage(readFileSync(out)).files)).toMatchObject(
    digestsOf(under('Packages/com.acme.tool', dlls)),
  );
});

dotnetTest('a damaged deps.json is named as a cause, and the remedy mends it', async () => {
  const build = (...flags) => dotnet(['build', 'App', '-c', 'Release', ...flags], root);
  writeTree(root, { 'App/App.csproj': project('<ProjectReference Include="../Util/Util.csproj" />') });
  build();
  writeTree(root, { [`${binOf('App')}/App.deps.json`]: '' });
  const { stderr } = await cli(['check', 'pkg', '--bundle', lineOf('App')], { cwd: root, env });
  expect(stderr).toMatch(/bundle-unrestored.*\.deps\.json.* is damaged.*--no-incremental/);
  build('--no-incremental');
  expect((await bundled(lineOf('App'))).dlls.sort()).toEqual(['Acme.Util.dll', 'App.dll']);
});

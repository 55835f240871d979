import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { JSON_DLL } from './dlls.ts';
import { dotnet } from './dotnet.js';
import { readTree, tempFolder, writeTree } from './files.ts';

export const BIN = 'Lib/bin/Release/netstandard2.1';
export const ASSETS = 'Lib/obj/project.assets.json';

/** The same as `restored`, but written by the real NuGet, from a folder of these packages. */
export function reallyRestored(
  packages,
  direct,
  { framework = 'netstandard2.1', alias = framework, privates = [] } = {},
) {
  const root = tempFolder('restore');
  const versionOf = (id) =>
    Object.keys(packages)
      .find((title) => title.startsWith(`${id}/`))
      .split('/')[1];
  const project = (items) => `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup>
    <TargetFramework>${alias}</TargetFramework><TargetFrameworkIdentifier>.NETStandard</TargetFrameworkIdentifier>
    <TargetFrameworkVersion>v${framework.slice(-3)}</TargetFrameworkVersion><DisableImplicitFrameworkReferences>true</DisableImplicitFrameworkReferences>
    </PropertyGroup><ItemGroup>${items.join('')}</ItemGroup></Project>`;
  const { cache: contents } = restored(packages, direct);
  mkdirSync(join(root, 'feed'));
  for (const [title, { needs = [], project: isProject, target = {} }] of Object.entries(packages)) {
    const [id, version] = title.split('/');
    if (isProject) {
      writeTree(root, { [`${id}/${id}.csproj`]: project([]) });
      continue;
    }
    const own = Object.entries(contents).flatMap(([path, content]) =>
      path.startsWith(`${title.toLowerCase()}/`) && content !== undefined
        ? [[path.slice(title.length + 1), content]]
        : [],
    );
    const files = Object.fromEntries([
      ...own.filter(([path]) => !(target.runtime && path.startsWith('lib/'))),
      ...Object.values(target).flatMap((group) => Object.keys(group).map((path) => [path, JSON_DLL])),
    ]);
    const nuspec = `${id.toLowerCase()}.nuspec`;
    const dependencies = needs
      .map((name) => `<dependency id="${name}" version="${versionOf(name)}" />`)
      .join('');
    files[nuspec] = files[nuspec].replace(
      '<metadata>',
      `$&<id>${id}</id><version>${version}</version><dependencies>${dependencies}</dependencies>`,
    );
    const entries = Object.entries(files).map(([path, content]) => [
      path,
      new Uint8Array(Buffer.from(content)),
    ]);
    writeFileSync(join(root, `feed/${id}.${version}.nupkg`), zipSync(Object.fromEntries(entries)));
  }
  const references = direct.map((id) => {
    const how = privates.includes(id) ? 'PrivateAssets="all"' : '';
    return packages[`${id}/${versionOf(id)}`].project
      ? `<ProjectReference Include="../${id}/${id}.csproj" ${how} />`
      : `<PackageReference Include="${id}" Version="${versionOf(id)}" ${how} />`;
  });
  writeTree(root, { 'Lib/Lib.csproj': project(references) });
  dotnet(['restore', 'Lib', '--source', join(root, 'feed')], root, { NUGET_PACKAGES: join(root, 'cache') });
  return {
    assets: JSON.parse(readFileSync(join(root, ASSETS), 'utf8')),
    cache: readTree(join(root, 'cache')),
  };
}

/**
 * A made-up assets file and cache, for damaged input and for the format of older SDKs. `packages` is keyed by `Id/Version`; each has `needs`, and
 * may have `dll`, further `target` groups, further cache `files`, or be a `project`.
 */
export function restored(
  packages,
  direct,
  { framework = 'netstandard2.1', version = 3, privates = [] } = {},
) {
  const long = framework.replace(/^netstandard/, '.NETStandard,Version=v');
  const key = version === 4 ? 'unity' : long;
  const [target, libraries, cache] = [{}, {}, {}];
  for (const [title, { needs = [], dll = JSON_DLL, project, ...more }] of Object.entries(packages)) {
    const [id] = title.split('/');
    const asset = project ? `bin/placeholder/${id}.dll` : `lib/netstandard2.0/${id}.dll`;
    const files = {
      [asset]: dll,
      [`ref/netstandard2.0/${id}.dll`]: 'no code',
      'LICENSE.TXT': `The terms of ${id}.\r\n`,
      [`${id.toLowerCase()}.nuspec`]: `\uFEFF<?xml version="1.0"?><package xmlns="http://schemas.microsoft.com/packaging/2013/05/nuspec.xsd"><metadata><authors>Acme &amp; Co</authors><license type="expression">MIT</license></metadata></package>`,
      ...more.files,
    };
    target[title] = {
      type: project ? 'project' : 'package',
      dependencies: Object.fromEntries(needs.map((name) => [name, '1.0.0'])),
      compile: { [`ref/netstandard2.0/${id}.dll`]: {} },
      runtime: { [asset]: {} },
      ...more.target,
    };
    libraries[title] = project
      ? { type: 'project', path: `../${id}/${id}.csproj` }
      : { type: 'package', path: title.toLowerCase(), files: Object.keys(files) };
    if (!project) {
      for (const [path, content] of Object.entries(files)) cache[`${title.toLowerCase()}/${path}`] = content;
    }
  }
  const dependencies = Object.fromEntries(
    direct.map((id) => [id, privates.includes(id) ? { suppressParent: 'All' } : {}]),
  );
  const settings =
    version === 4
      ? { unity: { framework, targetAlias: 'unity', dependencies } }
      : { [framework]: { dependencies } };
  const assets = {
    version,
    targets: { [key]: target, [`${key}/win-x64`]: {} },
    libraries,
    projectFileDependencyGroups: { [key]: direct.map((id) => `${id} >= 1.0.0`) },
    packageFolders: { 'C:\\Users\\runner\\.nuget\\packages\\': {} },
    project: { frameworks: settings },
  };
  return { assets, cache };
}

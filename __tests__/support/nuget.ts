import { JSON_DLL } from './dlls.ts';

export const BIN = 'Lib/bin/Release/netstandard2.1';
export const ASSETS = 'Lib/obj/project.assets.json';

/**
 * What `dotnet restore` leaves: the assets file and a cache. `packages` is keyed by `Id/Version`; each has `needs`, and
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

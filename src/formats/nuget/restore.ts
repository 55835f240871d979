import { posix } from 'node:path';
import { Fault } from '../../base/errors.js';
import { quote } from '../../base/phrases.js';
import {
  listOrEmpty,
  objectOrEmpty,
  parseJsonObject,
  stringOrNothing,
  stringsOf,
  type JsonObject,
} from '../text/json.js';
import { baseName } from '../unity/paths.js';

const STANDARD = /^(?:\.NETStandard,Version=v|netstandard)(2\.[01])$/i;
const FRAMEWORK_FOLDER = /^net(standard|coreapp)?\d[\w.-]*$/i;

/** One entry of a resolved closure. Nothing in it is trusted: `NuGetCache` checks each path. */
export interface Library {
  id: string;
  version: string;
  /** A project reference, whose DLL lies beside the built one. */
  isProject: boolean;
  /** Its folder in the cache. */
  path: string;
  /** Ids in lower case. */
  needs: string[];
  /** The run-time DLLs that NuGet chose. */
  assemblies: string[];
  /** Native files, and managed ones that are for one platform. */
  platformFiles: string[];
  analyzers: string[];
  translations: string[];
}

/** What `dotnet restore` resolved for one framework. */
export interface Restore {
  standard: '2.0' | '2.1';
  /** By id in lower case. */
  libraries: Map<string, Library>;
  /** What the project names itself, less what it marks `PrivateAssets="all"`. */
  roots: string[];
  hasPrivateProjects: boolean;
}

/** Where a DLL came from, for choosing among a project's frameworks. */
export interface BuildOutput {
  /** The names of the folders between the project and the DLL. */
  folders: string[];
  /** From the DLL's own TargetFrameworkAttribute. */
  framework: string | undefined;
}

interface Target {
  key: string;
  alias: string;
  /** As a project file writes it, such as netstandard2.1. */
  framework: string;
  settings: JsonObject;
}

/** Reads `project.assets.json`, version 3 or 4. `shown` names it in errors. */
export function readRestore(text: string, shown: string, build: BuildOutput): Restore {
  const refuse = (why: string): Fault =>
    new Fault('bundle-unrestored', `bundle: ${shown} ${why}. Run "dotnet build --force" on the project.`);
  const { data, problem } = parseJsonObject(text);
  if (problem) throw refuse(`is not valid JSON: ${problem.description}`);
  if (data['version'] !== 3 && data['version'] !== 4) {
    throw new Fault(
      'bundle-unrestored',
      `bundle: ${shown} has the format version ${quote(data['version'])}, and only the numbers 3 and 4 are known. Restore with the .NET SDK 10 or an earlier one, or update this action.`,
    );
  }
  const failure = listOrEmpty(data['logs'])
    .map(objectOrEmpty)
    .find(({ level }) => level === 'Error');
  if (failure) throw refuse(`is from a restore that failed with ${quote(failure['message'])}`);

  const targets = targetsOf(data);
  if (targets.length === 0) throw refuse('has no target framework');
  const { framework, target } = targetFor(build, targets);
  const standard = STANDARD.exec(framework)?.[1];
  if (standard !== '2.0' && standard !== '2.1') throw wrongFramework(framework, targets, shown);
  if (!target) throw refuse(`has no closure for ${framework}, which the DLL was built for`);

  const entries = Object.entries(objectOrEmpty(objectOrEmpty(data['targets'])[target.key]));
  const libraries = new Map(
    entries.map(([key, entry]) => {
      const library = libraryOf(
        key,
        objectOrEmpty(entry),
        objectOrEmpty(objectOrEmpty(data['libraries'])[key]),
      );
      return [library.id.toLowerCase(), library];
    }),
  );
  return {
    standard,
    libraries,
    roots: rootsOf(data, target, libraries),
    hasPrivateProjects: privateProjectsOf(data, target.key).length > 0,
  };
}

/** Version 3 keys a target by its framework, and version 4 by the project's alias for it. */
function targetsOf(data: JsonObject): Target[] {
  const frameworks = objectOrEmpty(objectOrEmpty(data['project'])['frameworks']);
  return Object.keys(objectOrEmpty(data['targets']))
    .filter((key) => !key.includes('/'))
    .map((key) => {
      const settings = objectOrEmpty(frameworks[key] ?? frameworks[shortName(key)]);
      const framework = shortName(stringOrNothing(settings['framework']) ?? key);
      return { key, framework, settings, alias: stringOrNothing(settings['targetAlias']) ?? shortName(key) };
    });
}

function shortName(framework: string): string {
  const [, kind, version = ''] =
    /^\.NET(Standard|CoreApp|Framework),Version=v([\d.]+)$/.exec(framework) ?? [];
  if (kind === 'Framework') return `net${version.replaceAll('.', '')}`;
  if (kind === 'CoreApp' && parseInt(version) >= 5) return `net${version}`;
  return kind ? `net${kind.toLowerCase()}${version}` : framework;
}

function targetFor(
  { folders, framework }: BuildOutput,
  targets: Target[],
): { framework: string; target?: Target } {
  const names = folders.map((folder) => folder.toLowerCase());
  const named = targets.find(({ alias }) => names.includes(alias.toLowerCase()));
  if (named) return { framework: named.framework, target: named };
  const wanted =
    names.findLast((name) => FRAMEWORK_FOLDER.test(name)) ??
    (framework && shortName(framework)) ??
    (targets.find((target) => STANDARD.test(target.framework)) ?? targets[0])?.framework ??
    '';
  return { framework: wanted, target: targets.find((target) => target.framework === wanted) };
}

function wrongFramework(framework: string, targets: Target[], shown: string): Fault {
  const usable = targets.find((target) => STANDARD.test(target.framework));
  const aliases = targets.map(({ alias }) => alias).join(';');
  const line =
    targets.length > 1
      ? `<TargetFrameworks>${aliases}</TargetFrameworks>`
      : `<TargetFramework>${aliases}</TargetFramework>`;
  const remedy = usable
    ? `Name the DLL that is built for ${quote(usable.alias)}`
    : `In the project file, change ${quote(line)} to "<TargetFrameworks>${aliases};netstandard2.1</TargetFrameworks>" (netstandard2.0 for Editors before 2021.2), build, and name that DLL`;
  return new Fault(
    'bundle-framework',
    `bundle: by ${shown}, the library is built for ${quote(framework)}, but only .NET Standard 2.0 and 2.1 load in every Unity project. ${remedy}.`,
  );
}

function libraryOf(key: string, entry: JsonObject, described: JsonObject): Library {
  const [id = '', version = ''] = key.split('/');
  const filesIn = (group: string): string[] =>
    Object.keys(objectOrEmpty(entry[group])).filter((path) => baseName(path) !== '_._');
  const isTranslation = (path: string): boolean => /\.resources\.dll$/i.test(path);
  return {
    id,
    version,
    isProject: entry['type'] === 'project',
    path: stringOrNothing(described['path']) ?? key.toLowerCase(),
    needs: Object.keys(objectOrEmpty(entry['dependencies'])).map((needed) => needed.toLowerCase()),
    assemblies: filesIn('runtime').filter(
      (path) => /\.dll$/i.test(path) && !/^ref\//i.test(path) && !isTranslation(path),
    ),
    platformFiles: [...filesIn('native'), ...filesIn('runtimeTargets')],
    analyzers: stringsOf(described['files']).filter(
      (path) => /^analyzers\/(?!.*\/vb\/).*\.dll$/i.test(path) && !isTranslation(path),
    ),
    translations: filesIn('resource'),
  };
}

function rootsOf(data: JsonObject, { key, settings }: Target, libraries: Map<string, Library>): string[] {
  const declared = Object.entries(objectOrEmpty(settings['dependencies']));
  const privates = declared
    .filter(([, how]) => /^all$/i.test(String(objectOrEmpty(how)['suppressParent'])))
    .map(([id]) => id.toLowerCase());
  privates.push(...privateProjectsOf(data, key));
  const needed = new Set([...libraries.values()].flatMap(({ needs }) => needs));
  const roots = [
    ...declared.map(([id]) => id),
    // Project references are named only here.
    ...stringsOf(objectOrEmpty(data['projectFileDependencyGroups'])[key]).map((line) =>
      line.replace(/ .*/s, ''),
    ),
    ...[...libraries.keys()].filter((id) => !needed.has(id)),
  ];
  return [...new Set(roots.map((id) => id.toLowerCase()))].filter((id) => !privates.includes(id));
}

/** The ids of the project references that have `PrivateAssets="all"`. They are marked by the path of their project file. */
function privateProjectsOf(data: JsonObject, targetKey: string): string[] {
  const restore = objectOrEmpty(objectOrEmpty(data['project'])['restore']);
  const frameworks = objectOrEmpty(restore['frameworks']);
  const { projectReferences } = objectOrEmpty(frameworks[targetKey] ?? frameworks[shortName(targetKey)]);
  // The paths are those of the machine that restored, which may be Windows.
  const pathOf = (...parts: unknown[]): string =>
    posix.join(...parts.map((part) => String(part).replaceAll('\\', '/'))).toLowerCase();
  const paths = Object.entries(objectOrEmpty(projectReferences))
    .filter(([, how]) => /^all$/i.test(String(objectOrEmpty(how)['privateAssets'])))
    .map(([path]) => pathOf(path));
  return Object.entries(objectOrEmpty(data['libraries']))
    .filter(([, library]) =>
      paths.includes(pathOf(restore['projectPath'], '..', objectOrEmpty(library)['msbuildProject'])),
    )
    .map(([key]) => key.replace(/\/.*/s, '').toLowerCase());
}

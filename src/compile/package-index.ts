/** The parts of a package that reach the compiler. They are read once, for all Editors and targets. */
import { cached } from '../base/cache.js';
import { groupBy } from '../base/graph.js';
import { readManagedAssembly } from '../formats/binaries/dll-metadata.js';
import {
  isScript,
  ownerFinder,
  readDefinitions,
  type AssemblyDefinition,
} from '../formats/unity/assemblies.js';
import { isImportedDll, pluginSettingsOf, type PluginSettings } from '../formats/unity/plugin-settings.js';
import type { StagedFile } from '../system/files/staged-file.js';
import type { ProjectPackage } from './package-files.js';

export interface ProjectFile {
  owner: ProjectPackage;
  file: StagedFile;
}

export interface ProjectDefinition extends AssemblyDefinition {
  owner: ProjectPackage;
}

export interface ProjectDll extends ProjectFile {
  settings: PluginSettings;
  version: number[];
  /** The `.asmdef` or `.asmref` above it, which limits where an analyzer applies. */
  under: ProjectDefinition | undefined;
}

export interface PackageIndex {
  definitions: ProjectDefinition[];
  /** By the `.asmdef` or `.asmref` above them. */
  scripts: Map<ProjectDefinition | undefined, ProjectFile[]>;
  dlls: ProjectDll[];
}

const indexes = new WeakMap<ProjectPackage, PackageIndex>();

export function indexOf(owner: ProjectPackage): PackageIndex {
  return cached(indexes, owner, () => readIndex(owner));
}

/** Whether the author can mend it: it is in the package that is being checked, or in one of its samples. */
export function isOwn({ owner }: { owner: ProjectPackage }): boolean {
  return owner.origin === 'own' || owner.origin === 'sample';
}

/** The path inside the package, also for a file of a sample. */
export function packagePathOf({ folder }: ProjectPackage, path: string): string {
  return folder === undefined ? path : `${folder}/${path}`;
}

function readIndex(owner: ProjectPackage): PackageIndex {
  const files = [...owner.files.values()];
  const definitions = readDefinitions(owner.files).map((definition) => ({ ...definition, owner }));
  const definitionAbove = ownerFinder(definitions);
  const scripts = files.filter(({ path }) => isScript(path)).map((file) => ({ owner, file }));
  const dlls = files.flatMap((file): ProjectDll[] => {
    const version = isImportedDll(file.path) && readManagedAssembly(file)?.version;
    if (!version) return [];
    return [
      {
        owner,
        file,
        version,
        settings: pluginSettingsOf(file.path, owner.files),
        under: definitionAbove(file.path),
      },
    ];
  });
  return { definitions, scripts: groupBy(scripts, ({ file }) => definitionAbove(file.path)), dlls };
}

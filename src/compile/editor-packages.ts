import { basename, join } from 'node:path';
import { LIMITS } from '../base/limits.js';
import { objectOrEmpty, parseJsonObject, stringOrNothing, type JsonObject } from '../formats/text/json.js';
import { isBelow, MANIFEST, tarballName, type Identity } from '../formats/unity/manifest.js';
import { isFile } from '../system/files/workspace.js';
import { entriesOf, textAt, type EditorLayout } from './editor-install.js';
import { filesInFolder, packageOf, type ProjectPackage } from './package-files.js';

const MODULE_PREFIX = 'com.unity.modules.';

/** The packages that come with one Editor. */
export class EditorPackages {
  private readonly builtInFolder: string;
  private readonly bundledFolder: string;
  /** By name: the `version` that a new project gets, and the `minimumVersion` to which a lower request is raised. */
  private readonly advice: JsonObject;
  private readonly loaded = new Map<string, ProjectPackage>();
  /** By the file name of each engine DLL that a project can switch off, the package that switches it on. */
  readonly modules: Map<string, string>;

  /** Such as 2022.3. */
  readonly line: number;

  constructor({ version, data, engines }: EditorLayout) {
    this.line = parseFloat(version);
    this.builtInFolder = join(data, 'Resources/PackageManager/BuiltInPackages');
    this.bundledFolder = join(data, 'Resources/PackageManager/Editor');
    this.advice = objectOrEmpty(
      parseJsonObject(textAt(join(this.bundledFolder, 'manifest.json'), LIMITS.registryAnswerBytes)).data[
        'packages'
      ],
    );
    const switchable = switchableModules(
      textAt(join(data, 'Resources/modules.asset'), LIMITS.registryAnswerBytes),
    );
    const dlls = [...engines.values()].flat().map((path) => basename(path));
    this.modules = new Map(
      dlls.flatMap((dll): [string, string][] => {
        const module = /^UnityEngine\.(\w+)Module\.dll$/.exec(dll)?.[1] ?? '';
        const name = MODULE_PREFIX + module.toLowerCase();
        return (switchable?.has(module) ?? this.isBuiltIn(name)) ? [[dll, name]] : [];
      }),
    );
  }

  get builtInNames(): string[] {
    return entriesOf(this.builtInFolder)
      .map((path) => basename(path))
      .filter((name) => this.isBuiltIn(name));
  }

  /** A built-in package has the Editor's version, whichever is asked for. */
  builtIn(name: string): ProjectPackage | undefined {
    if (!this.loaded.has(name) && this.isBuiltIn(name)) {
      this.loaded.set(name, packageOf(filesInFolder(join(this.builtInFolder, name)), 'editor', name));
    }
    // A module is only a switch, and has no files that the compiler needs.
    const module: ProjectPackage = {
      name,
      version: '1.0.0',
      manifest: {},
      files: new Map(),
      origin: 'editor',
    };
    return this.loaded.get(name) ?? (isModule(name) ? module : undefined);
  }

  /** The tarball of a version that the Editor brings along, to spare a download. */
  bundled(identity: Identity): string | undefined {
    return [join(this.bundledFolder, tarballName(identity))].find(isFile);
  }

  /** The version that this Editor installs when `version` is asked for. */
  raised(name: string, version: string): string {
    const minimum = stringOrNothing(objectOrEmpty(this.advice[name])['minimumVersion']);
    return minimum && isBelow(version, minimum) ? minimum : version;
  }

  /** The version that a new project has, if it needs no download. */
  defaultVersion(name: string): string | undefined {
    const version = stringOrNothing(objectOrEmpty(this.advice[name])['version']) ?? '';
    return this.builtIn(name)?.version ?? (this.bundled({ name, version }) && version);
  }

  private isBuiltIn(name: string): boolean {
    return isFile(join(this.builtInFolder, name, MANIFEST));
  }
}

export function isModule(name: string): boolean {
  return name.startsWith(MODULE_PREFIX);
}

/** The names in `modules.asset` that have `controlledByBuiltinPackage: 1`. Undefined without that file. */
function switchableModules(yaml: string): Set<string> | undefined {
  const entries = yaml
    .split(/^ {0,4}- (?=\w+:)/m)
    .filter((entry) => /controlledByBuiltinPackage: *1/.test(entry));
  return entries.length > 0
    ? new Set(entries.flatMap((entry) => /\bname: *(\w+)/.exec(entry)?.[1] ?? []))
    : undefined;
}

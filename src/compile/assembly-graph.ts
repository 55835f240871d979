import { distinctBy, groupBy } from '../base/graph.js';
import { stringsOf } from '../formats/text/json.js';
import { assemblyJoinedBy, referenceResolver } from '../formats/unity/assemblies.js';
import {
  isEditorOnly,
  isForPlatform,
  isImplicitReference,
  isTestAssembly,
  meetsConstraints,
} from '../formats/unity/compilation.js';
import { compilerOptionsOf, type CompilerOptions } from '../formats/unity/compiler-options.js';
import { baseName, isInEditorFolder } from '../formats/unity/paths.js';
import { PLATFORMS } from '../formats/unity/platforms.js';
import { isEnabledFor } from '../formats/unity/plugin-settings.js';
import { definesSymbol, readVersionDefines } from '../formats/unity/version-defines.js';
import type { EditorLayout, Target } from './editor-install.js';
import type { ProjectPackage } from './package-files.js';
import { indexOf, type ProjectDefinition, type ProjectDll, type ProjectFile } from './package-index.js';
import type { Project } from './project.js';
import { classLibrarySymbols, projectSymbols } from './symbols.js';

const TEST_RUNNERS = ['UnityEngine.TestRunner', 'UnityEditor.TestRunner'];
const NUNIT = 'nunit.framework.dll';
/** Scripts under `Assets` with no asmdef above them join these two. */
export const PREDEFINED = 'Assembly-CSharp';
const PREDEFINED_EDITOR = 'Assembly-CSharp-Editor';

/** An assembly that Unity compiles for one target. */
export interface ProjectAssembly {
  name: string;
  definition: ProjectDefinition;
  /** With those that an `.asmref` adds, from any package. */
  scripts: ProjectFile[];
  isEditorOnly: boolean;
  options: CompilerOptions;
  symbols: Set<string>;
}

/** Which assemblies a project has for one target, and what each of them sees. */
export class AssemblyGraph {
  readonly assemblies: ProjectAssembly[];
  /** Finds any assembly of the project, also one that is not compiled for this target. */
  readonly resolve: (reference: string) => ProjectDefinition | undefined;
  private readonly byDefinition: Map<ProjectDefinition | undefined, ProjectAssembly>;
  private readonly symbols: string[];
  private readonly dlls: ProjectDll[];

  constructor(
    readonly project: Project,
    readonly layout: EditorLayout,
    readonly target: Target,
  ) {
    const indexes = project.packages.map(indexOf);
    // Unity asks whoever installs the Input System to switch it on.
    this.symbols = [
      ...projectSymbols(layout, target),
      ...(project.versions.has('com.unity.inputsystem') ? ['ENABLE_INPUT_SYSTEM'] : []),
    ];
    this.resolve = referenceResolver(indexes.flatMap(({ definitions }) => definitions));
    this.dlls = indexes.flatMap(({ dlls }) => dlls);
    const folders = indexes.flatMap(({ scripts }) => [...scripts]);
    const joined = groupBy(folders, ([above]) => assemblyJoinedBy(above, this.resolve));
    const scriptsByDefinition = [...joined].flatMap(([definition, parts]) =>
      definition ? [[definition, parts.flatMap(([, scripts]) => scripts)] as const] : [],
    );
    this.assemblies = [...scriptsByDefinition, ...project.packages.flatMap(predefinedAssembliesOf)]
      .map(([definition, scripts]) => this.describe(definition, scripts))
      .filter((assembly) => this.isCompiled(assembly));
    this.byDefinition = new Map(this.assemblies.map((assembly) => [assembly.definition, assembly]));
  }

  /** The assemblies that it names. Unity drops those that are not compiled for this target, and passes on no others. */
  namedReferences(assembly: ProjectAssembly): ProjectAssembly[] {
    const named = assembly.definition.references.flatMap(
      (reference) => this.byDefinition.get(this.resolve(reference)) ?? [],
    );
    return [...new Set(named)];
  }

  /** The assemblies that Unity adds by itself. The test runners take long to compile, so only code that `usesTests` gets them. */
  implicitReferences(assembly: ProjectAssembly, usesTests: boolean): ProjectAssembly[] {
    const { name, definition, isEditorOnly } = assembly;
    const isAdded = (other: ProjectAssembly): boolean => {
      if (TEST_RUNNERS.includes(other.name)) return isEditorOnly && usesTests && !TEST_RUNNERS.includes(name);
      if (other.name === PREDEFINED || other.name === PREDEFINED_EDITOR) {
        return name === PREDEFINED_EDITOR && other.name === PREDEFINED;
      }
      if (name === PREDEFINED || name === PREDEFINED_EDITOR) {
        return other.definition.data['autoReferenced'] !== false;
      }
      // uGUI's own assemblies, and the test runners that its Editor half may refer to, would otherwise refer to each other.
      return (
        isImplicitReference(other.name, definition) &&
        !isImplicitReference(name, definition) &&
        !TEST_RUNNERS.includes(name)
      );
    };
    const named = this.namedReferences(assembly);
    return this.assemblies.filter((other) => other !== assembly && !named.includes(other) && isAdded(other));
  }

  /** Of several DLLs with one file name Unity takes one, and this takes the first. */
  precompiledReferences({
    name,
    definition: { data },
    isEditorOnly,
    symbols,
  }: ProjectAssembly): ProjectDll[] {
    const listed = data['overrideReferences'] === true ? stringsOf(data['precompiledReferences']) : undefined;
    const platform = this.target === 'editor' ? 'Editor' : PLATFORMS[this.target].pluginName;
    const usable = this.dlls.filter(({ file, settings }) => {
      const isWanted = listed?.includes(baseName(file.path)) ?? settings.isAutoReferenced;
      const isForEditorAlone =
        !settings.anyPlatform && settings.platforms.size === 1 && platform === 'Editor';
      return (
        (isWanted || (isEditorOnly && baseName(file.path) === NUNIT)) &&
        isEnabledFor(settings, platform) &&
        !(isForEditorAlone && name === PREDEFINED) &&
        meetsConstraints(settings.defines, (symbol) => symbols.has(symbol))
      );
    });
    return distinctBy(usable, ({ file }) => baseName(file.path).toLowerCase());
  }

  /** What its asmdef names, but no package of the project has. */
  unresolvedReferences({ definition: { references, data } }: ProjectAssembly): string[] {
    const dlls = data['overrideReferences'] === true ? stringsOf(data['precompiledReferences']) : [];
    return [
      ...references.filter((reference) => !this.resolve(reference)),
      ...dlls.filter((name) => name !== '' && !this.dlls.some(({ file }) => baseName(file.path) === name)),
    ];
  }

  /** An analyzer applies to the assembly above it and to all that refer to that one, even indirectly; under none, to all. */
  analyzersFor(assembly: ProjectAssembly): ProjectDll[] {
    const analyzers = this.dlls.filter(({ settings }) => settings.isAnalyzer);
    if (analyzers.length === 0) return [];
    const reached = new Set([
      assembly.definition,
      ...this.implicitReferences(assembly, false).map(({ definition }) => definition),
    ]);
    for (const { references } of reached) {
      for (const definition of references.flatMap((reference) => this.resolve(reference) ?? [])) {
        reached.add(definition);
      }
    }
    return analyzers.filter(({ under }) => {
      const scope = assemblyJoinedBy(under, this.resolve);
      return !scope || reached.has(scope);
    });
  }

  private describe(definition: ProjectDefinition, scripts: ProjectFile[]): ProjectAssembly {
    const { layout, project } = this;
    const options = compilerOptionsOf(definition, definition.owner.files);
    const versionDefines = readVersionDefines(definition.data).filter((entry) => {
      const version = entry.name === 'Unity' ? layout.version : project.versions.get(entry.name);
      return version !== undefined && definesSymbol(entry, version);
    });
    const symbols = [
      ...this.symbols,
      ...classLibrarySymbols(layout.version, isEditorOnly(definition)),
      ...versionDefines.map(({ define }) => define),
      ...options.defines,
    ];
    return {
      name: definition.name ?? '',
      definition,
      scripts,
      isEditorOnly: isEditorOnly(definition),
      options,
      symbols: new Set(symbols),
    };
  }

  private isCompiled({ name, definition, symbols }: ProjectAssembly): boolean {
    if (TEST_RUNNERS.includes(name)) return this.target === 'editor';
    // Tests under Assets are compiled in the Editor, and those in a package only on request.
    if (
      definition.problem ||
      name === '' ||
      (isTestAssembly(definition) && definition.owner.origin !== 'sample')
    ) {
      return false;
    }
    return (
      isForPlatform(definition, this.target === 'editor' ? 'Editor' : PLATFORMS[this.target].asmdefName) &&
      meetsConstraints(stringsOf(definition.data['defineConstraints']), (symbol) => symbols.has(symbol))
    );
  }
}

/** In a package, a script with no asmdef above it is not compiled. In an imported sample it is. */
function predefinedAssembliesOf(owner: ProjectPackage): (readonly [ProjectDefinition, ProjectFile[]])[] {
  const loose = owner.origin === 'sample' ? (indexOf(owner).scripts.get(undefined) ?? []) : [];
  return [...groupBy(loose, ({ file }) => isInEditorFolder(file.path))].map(([isForEditor, scripts]) => {
    const name = isForEditor ? PREDEFINED_EDITOR : PREDEFINED;
    const data = { includePlatforms: isForEditor ? ['Editor'] : [] };
    // Its path is where no `csc.rsp` can lie.
    const path = `${scripts[0].file.path}/${name}`;
    return [
      {
        name,
        data,
        path,
        owner,
        references: [],
        isReference: false,
        guid: undefined,
        lineOf: () => undefined,
      },
      scripts,
    ];
  });
}

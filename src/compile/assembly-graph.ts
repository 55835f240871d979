/**
 * Which assemblies Unity compiles, and against what. It follows
 * https://github.com/Unity-Technologies/UnityCsReference/blob/6000.3/Editor/Mono/Scripting/ScriptCompilation/EditorBuildRules.cs
 */
import { groupBy } from '../base/graph.js';
import {
  assemblyJoinedBy,
  hasLegacyTestMark,
  referenceResolver,
  TEST_RUNNERS,
} from '../formats/unity/assemblies.js';
import {
  constraintsOf,
  isCodeGenName,
  isEditorOnly,
  isForPlatform,
  isImplicitReference,
  isTestAssembly,
  listedDllsOf,
  NUNIT,
  staysOutOfPlayers,
} from '../formats/unity/compilation.js';
import { compilerOptionsOf, type CompilerOptions } from '../formats/unity/compiler-options.js';
import { meetsConstraints } from '../formats/unity/define-constraints.js';
import { baseName, isInEditorFolder } from '../formats/unity/paths.js';
import { PLATFORMS } from '../formats/unity/platforms.js';
import { isEnabledFor } from '../formats/unity/plugin-settings.js';
import { definesSymbol, readVersionDefines } from '../formats/unity/version-defines.js';
import type { BuildKind, EditorLayout } from './editor-install.js';
import type { ProjectPackage } from './package-files.js';
import { indexOf, type ProjectDefinition, type ProjectDll, type ProjectFile } from './package-index.js';
import type { Project } from './project.js';
import { classLibrarySymbols, projectSymbols } from './symbols.js';

/** Scripts under `Assets` with no asmdef above them join these two. */
const PREDEFINED = 'Assembly-CSharp';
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
  /** The DLLs that are switched on for this build. One list serves every assembly. */
  private readonly plugins: ProjectDll[];

  constructor(
    readonly project: Project,
    readonly layout: EditorLayout,
    readonly kind: BuildKind,
  ) {
    const indexes = project.packages.map(indexOf);
    // Unity asks whoever installs the Input System to switch it on.
    this.symbols = [
      ...projectSymbols(layout, kind),
      ...(project.versions.has('com.unity.inputsystem') ? ['ENABLE_INPUT_SYSTEM'] : []),
    ];
    this.resolve = referenceResolver(indexes.flatMap(({ definitions }) => definitions));
    this.dlls = indexes.flatMap(({ dlls }) => dlls);
    this.plugins = this.choosePlugins();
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
    const named = this.namedReferences(assembly);
    const namesRunner = [assembly, ...named].some((each) => TEST_RUNNERS.includes(each.name));
    const getsRunners = isEditorOnly && usesTests && !namesRunner && !isCodeGenName(name);
    const isAdded = (other: ProjectAssembly): boolean => {
      if (TEST_RUNNERS.includes(other.name)) return getsRunners;
      if (other.name === PREDEFINED || other.name === PREDEFINED_EDITOR) {
        return name === PREDEFINED_EDITOR && other.name === PREDEFINED;
      }
      if (name === PREDEFINED || name === PREDEFINED_EDITOR) {
        return other.definition.data['autoReferenced'] !== false && !hasLegacyTestMark(other.definition.data);
      }
      // uGUI's own assemblies, and the test runners that its Editor half may refer to, would otherwise refer to each other.
      return (
        isImplicitReference(other.name, definition) &&
        !isImplicitReference(name, definition) &&
        !TEST_RUNNERS.includes(name)
      );
    };
    return this.assemblies.filter((other) => other !== assembly && !named.includes(other) && isAdded(other));
  }

  precompiledReferences(assembly: ProjectAssembly): ProjectDll[] {
    const listed = listedDllsOf(assembly.definition);
    return this.plugins.filter(({ file: { path }, settings }) => {
      const isWanted = listed?.includes(baseName(path)) ?? settings.isAutoReferenced;
      if (assembly.isEditorOnly) return isWanted || baseName(path) === NUNIT;
      const isForEditorAlone = !settings.anyPlatform && settings.platforms.size === 1 && this.kind.isEditor;
      return isWanted && (!isForEditorAlone || !isInEditorFolder(path) || this.seesEditorDlls(assembly));
    });
  }

  /** Unity decides this for a runtime asmdef with no symbol defined. So an asmdef whose constraints require a symbol gets no Editor DLLs. */
  seesEditorDlls({ name, definition, isEditorOnly, options }: ProjectAssembly): boolean {
    if (isEditorOnly) return true;
    return (
      this.kind.isEditor &&
      name !== PREDEFINED &&
      meetsConstraints(constraintsOf(definition), (symbol) => options.defines.includes(symbol))
    );
  }

  /** What its asmdef names, but no package of the project has. */
  unresolvedReferences({ definition }: ProjectAssembly): string[] {
    return [
      ...definition.references.filter((reference) => !this.resolve(reference)),
      ...(listedDllsOf(definition) ?? []).filter(
        (name) => !this.dlls.some(({ file }) => baseName(file.path) === name),
      ),
    ];
  }

  /**
   * An analyzer applies to the assembly above it, and to all that reach that one through assemblies which are compiled;
   * under none, to all.
   */
  analyzersFor(assembly: ProjectAssembly): ProjectDll[] {
    const analyzers = this.dlls.filter(({ settings }) => settings.isAnalyzer);
    if (analyzers.length === 0) return [];
    const reached = new Set([assembly, ...this.implicitReferences(assembly, false)]);
    for (const each of reached) for (const other of this.namedReferences(each)) reached.add(other);
    return analyzers.filter(({ under }) => {
      const scope = assemblyJoinedBy(under, this.resolve);
      return !scope || [...reached].some(({ definition }) => definition === scope);
    });
  }

  /** Of several with one file name, Unity takes the one with the highest version. */
  private choosePlugins(): ProjectDll[] {
    const { isEditor, platform } = this.kind;
    const symbols = new Set([...this.symbols, ...classLibrarySymbols(this.layout.version, false)]);
    const enabled = this.dlls.filter(
      ({ settings }) =>
        isEnabledFor(settings, isEditor ? 'Editor' : PLATFORMS[platform].pluginName) &&
        (!isEditor || (settings.editorSystem ?? this.layout.system) === this.layout.system) &&
        meetsConstraints(settings.defines, (symbol) => symbols.has(symbol)),
    );
    const isNewer = (a: ProjectDll, b: ProjectDll): boolean =>
      (a.version.map((part, index) => part - (b.version[index] ?? 0)).find(Boolean) ?? 0) > 0;
    return [...groupBy(enabled, ({ file }) => baseName(file.path).toLowerCase()).values()].map((same) =>
      same.reduce((best, other) => (isNewer(other, best) ? other : best)),
    );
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
    const { isEditor, platform } = this.kind;
    if (definition.problem || name === '' || (!isEditor && staysOutOfPlayers(definition))) return false;
    // Tests under Assets are compiled in the Editor, and those in a package only on request.
    if (isTestAssembly(definition) && definition.owner.origin !== 'sample' && !TEST_RUNNERS.includes(name)) {
      return false;
    }
    return (
      isForPlatform(definition, isEditor ? 'Editor' : PLATFORMS[platform].asmdefName) &&
      meetsConstraints(constraintsOf(definition), (symbol) => symbols.has(symbol))
    );
  }
}

/** In a package, a script with no asmdef above it is not compiled. In an imported sample it is. */
function predefinedAssembliesOf(owner: ProjectPackage): (readonly [ProjectDefinition, ProjectFile[]])[] {
  const loose = owner.origin === 'sample' ? (indexOf(owner).scripts.get(undefined) ?? []) : [];
  return [...groupBy(loose, ({ file }) => isInEditorFolder(file.path))].map(([isForEditor, scripts]) => {
    const name = isForEditor ? PREDEFINED_EDITOR : PREDEFINED;
    const data = { includePlatforms: isForEditor ? ['Editor'] : [] };
    // It has no asmdef. This made-up path lies below a file, so that no `csc.rsp` is found beside it.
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

import { basename, join } from 'node:path';
import { cached } from '../base/cache.js';
import { distinctBy, topologicalSort } from '../base/graph.js';
import { quote } from '../base/phrases.js';
import { languageOf } from '../formats/csharp/language.js';
import { isCodeGenName } from '../formats/unity/compilation.js';
import { baseName, parentOf } from '../formats/unity/paths.js';
import { fileOfBytes, type StagedFile } from '../system/files/staged-file.js';
import { isFile } from '../system/files/workspace.js';
import { PREDEFINED, type AssemblyGraph, type ProjectAssembly } from './assembly-graph.js';
import {
  summaryOf,
  type Compilation,
  type CompilationResult,
  type Compiler,
  type Diagnostic,
} from './compiler.js';
import type { EditorLayout } from './editor-install.js';
import type { EditorPackages } from './editor-packages.js';
import type { ProjectPackage } from './package-files.js';
import { isOwn } from './package-index.js';

/** One Editor, ready to compile. */
export interface EditorTools {
  layout: EditorLayout;
  packages: EditorPackages;
  compiler: Compiler;
  /** False in a run that holds Unity's secrets, which a package's generator could otherwise read. */
  runsPackageGenerators: boolean;
}

export interface AssemblyResult {
  assembly: ProjectAssembly;
  output?: CompilationResult['output'];
  /** The compiler's errors in the author's own code. */
  errors: Diagnostic[];
  /** The DLLs that it was compiled against. */
  references: string[];
  /** Why there is no verdict on it. Neither this nor `errors` is set if it only waits for an own assembly that failed. */
  obstacle?: string;
}

/** Errors without a place that are surely the package's: a DLL that needs a newer library, a bad `-langversion`. */
const OWN_PLACELESS_ERRORS = new Set(['CS1705', 'CS1617']);
const PROBE = fileOfBytes(
  'Probe.cs',
  'Probe.cs',
  Buffer.from('using UnityEngine; class Probe { string Name => nameof(Probe); }'),
);

/** Compiles a project's assemblies for one target, each after those that it refers to, and only when it is needed. */
export class TargetBuild {
  private readonly results = new Map<ProjectAssembly, Promise<AssemblyResult>>();
  private readonly inCycles: Set<ProjectAssembly>;

  constructor(
    readonly graph: AssemblyGraph,
    private readonly tools: EditorTools,
  ) {
    const referencesOf = (assembly: ProjectAssembly): ProjectAssembly[] => [
      ...graph.namedReferences(assembly),
      ...graph.implicitReferences(assembly, true),
    ];
    this.inCycles = new Set(topologicalSort(graph.assemblies, referencesOf).cycles.flat());
  }

  /** Every assembly that has a script of this package or sample. */
  resultsFor(owner: ProjectPackage): Promise<AssemblyResult[]> {
    const assemblies = this.graph.assemblies.filter(({ scripts }) =>
      scripts.some((script) => script.owner === owner),
    );
    return Promise.all(assemblies.map((assembly) => this.resultOf(assembly)));
  }

  private resultOf(assembly: ProjectAssembly): Promise<AssemblyResult> {
    return cached(this.results, assembly, () => this.build(assembly));
  }

  private async build(assembly: ProjectAssembly): Promise<AssemblyResult> {
    const { graph } = this;
    const blocked = (obstacle: string | undefined): AssemblyResult => ({
      assembly,
      errors: [],
      references: [],
      obstacle,
    });
    if (this.inCycles.has(assembly)) return blocked(`${quote(assembly.name)} is in a cycle of references`);
    const usesTests = assembly.scripts.some(({ file }) => summaryOf(file).usesTests);
    const [named = [], implicit = []] = await Promise.all(
      [graph.namedReferences(assembly), graph.implicitReferences(assembly, usesTests)].map((list) =>
        Promise.all(list.map((other) => this.resultOf(other))),
      ),
    );
    const failed = named.find(({ output }) => !output);
    if (failed) return blocked(failed.obstacle);

    const compilation = this.compilationOf(
      assembly,
      [...named, ...implicit].flatMap(({ output }) => output?.reference ?? []),
    );
    const { references } = compilation;
    const result = await this.tools.compiler.compile(compilation);
    if (result.output) return { assembly, output: result.output, errors: [], references };

    // What Unity adds by itself is left out if it fails, since most code does not need it. This code may have.
    const lacking = implicit.find(({ output }) => !output);
    if (lacking) return blocked(lacking.obstacle);
    const obstacle = (await this.probeFailure(assembly)) ?? this.obstacleIn(assembly, result);
    const own = new Set(assembly.scripts.filter(isOwn).map(({ file }) => file));
    const errors = result.errors.filter(({ script, code }) =>
      script ? own.has(script) : OWN_PLACELESS_ERRORS.has(code),
    );
    if (obstacle || errors.length === 0 || own.size === 0) {
      const [first] = result.errors;
      const where = `${quote(assembly.name)} of ${assembly.definition.owner.name} ${assembly.definition.owner.version}`;
      return blocked(obstacle ?? `${where} itself fails with ${first?.code}, ${quote(first?.message)}`);
    }
    return { assembly, errors, references };
  }

  /** Why the errors may not be the code's own. */
  private obstacleIn(assembly: ProjectAssembly, { trouble }: CompilationResult): string | undefined {
    if (trouble !== undefined) return `the compiler said ${quote(trouble)}`;
    if (assembly.options.loadsCode) {
      return `the csc.rsp of ${quote(assembly.name)} names an analyzer or another file, which is never loaded`;
    }
    const [generator] = this.tools.runsPackageGenerators ? [] : this.graph.analyzersFor(assembly);
    return (
      generator &&
      `${quote(assembly.name)} may need the generator ${quote(baseName(generator.file.path))}, which is not run beside Unity's secrets (compile in a step or job that has none)`
    );
  }

  private async probeFailure({ isEditorOnly, symbols }: ProjectAssembly): Promise<string | undefined> {
    const { layout, compiler } = this.tools;
    const references = this.unityReferences(isEditorOnly, true);
    const probe = { name: 'Probe', scripts: [PROBE], symbols, references, analyzers: layout.generators };
    const { output, errors, trouble } = await compiler.compile({
      ...probe,
      additionalFiles: [],
      options: [],
      isReferenceOnly: false,
    });
    return output ? undefined : cannotCompileAnything(quote(errors[0]?.message ?? trouble));
  }

  private compilationOf(assembly: ProjectAssembly, assemblies: string[]): Compilation {
    const { graph } = this;
    const { layout, runsPackageGenerators, compiler } = this.tools;
    const { name, definition, options, isEditorOnly, symbols } = assembly;
    const analyzers = runsPackageGenerators ? graph.analyzersFor(assembly).map(({ file }) => file) : [];
    const ruleset = [...definition.owner.files.values()].find(
      ({ path }) =>
        analyzers.length > 0 && path.endsWith('.ruleset') && parentOf(path) === parentOf(definition.path),
    );
    // Where a package brings a DLL that Unity has too, Unity's wins.
    const dlls = [
      ...this.unityReferences(isEditorOnly, definition.data['noEngineReferences'] !== true).filter(
        (path) =>
          name !== PREDEFINED ||
          !path.endsWith('.Extensions.dll') ||
          !layout.platformExtensions.includes(path),
      ),
      ...(isCodeGenName(name) ? layout.codeGenLibrary : []),
      ...assemblies,
      ...graph.precompiledReferences(assembly).map(({ file }) => file.source),
      ...options.references.flatMap((written) => this.responseFileReference(written) ?? []),
    ];
    return {
      name,
      symbols,
      scripts: assembly.scripts.map(({ file }) => file),
      references: distinctBy(dlls, (path) => basename(path).toLowerCase()),
      analyzers: [...layout.generators, ...analyzers.map(({ source }) => source)],
      additionalFiles:
        analyzers.length > 0 ? this.projectFiles(({ path }) => path.endsWith('.additionalfile')) : [],
      options: [
        `-langversion:${languageOf(parseFloat(layout.version))}.0`,
        ...(definition.data['allowUnsafeCode'] === true || options.allowsUnsafe ? ['-unsafe'] : []),
        ...options.languageOptions,
        ...(ruleset ? [`-ruleset:"${compiler.argumentFor(ruleset)}"`] : []),
      ],
      isReferenceOnly: !assembly.scripts.some(isOwn),
    };
  }

  /** The class library and the engine. Only Editor-only code sees a module that the project has switched off. */
  private unityReferences(isEditorOnly: boolean, withEngine: boolean): string[] {
    const { layout, packages } = this.tools;
    const { target, project } = this.graph;
    const engine = (withEngine ? (layout.engines.get(target) ?? []) : []).filter((path) => {
      const module = packages.modules.get(basename(path));
      return isEditorOnly || module === undefined || project.versions.has(module);
    });
    const extensions = target === 'editor' && withEngine ? layout.platformExtensions : [];
    return distinctBy(
      [...(isEditorOnly ? layout.netFramework : layout.netStandard), ...engine, ...extensions],
      (path) => basename(path),
    );
  }

  /** A `csc.rsp` may name a DLL of .NET Framework or of a package in the project, and no other file. */
  private responseFileReference(written: string): string | undefined {
    const name = baseName(written.replaceAll('\\', '/')).replace(/(\.dll)?$/i, '.dll');
    const inFramework = join(this.tools.layout.frameworkFolder, name);
    return this.projectFiles(({ path }) => baseName(path) === name)[0] ?? [inFramework].find(isFile);
  }

  private projectFiles(isWanted: (file: StagedFile) => boolean): string[] {
    return this.graph.project.packages
      .flatMap(({ files }) => [...files.values()].filter(isWanted))
      .map(({ source }) => source);
  }
}

export function cannotCompileAnything(why: string): string {
  return `signed-upm cannot compile even a trivial script with this Editor (${why}), which is our fault and not the package's; please report it`;
}

import { basename, posix } from 'node:path';
import { cached } from '../base/cache.js';
import { distinctBy, topologicalSort } from '../base/graph.js';
import { quote } from '../base/phrases.js';
import { baseName, parentOf } from '../formats/unity/paths.js';
import { platformsUnknownTo } from '../formats/unity/platform-names.js';
import { fileOfBytes } from '../system/files/staged-file.js';
import type { AssemblyGraph, ProjectAssembly } from './assembly-graph.js';
import {
  classLibraryOf,
  compilationOf,
  engineOf,
  responseFileReference,
  type EditorTools,
} from './compiler-input.js';
import type { CompilationResult } from './compiler.js';
import type { Diagnostic } from './diagnostics.js';
import { isOwn } from './package-index.js';
import { summaryOf } from './script-summary.js';
import { PLEASE_REPORT } from '../base/errors.js';

export interface AssemblyResult {
  assembly: ProjectAssembly;
  output?: CompilationResult['output'];
  /** The errors in the author's own files, and those without a place. Nothing here says yet whose fault they are. */
  errors: Diagnostic[];
  hasSyntaxErrors?: boolean;
  /** The DLLs that it was compiled against. */
  references: string[];
  /** Why the compiler lacked code that Unity would have given it, each in words. */
  gaps: string[];
  /** It was compiled without an assembly of the author's that has errors itself. */
  lacksOwnAssembly?: boolean;
  /** Why it failed, if that is no error of the author's. */
  obstacle?: string;
  /** The obstacle is that this Editor compiles nothing at all. */
  isEditorFault?: boolean;
}

/** The code of an error that Unity reports as it loads an asmdef, before it calls the compiler. */
export const ASMDEF_ERROR = 'asmdef';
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

  resultOf(assembly: ProjectAssembly): Promise<AssemblyResult> {
    return cached(this.results, assembly, () => this.build(assembly));
  }

  /** The author's code is compiled even without an assembly that it refers to, since it may have errors of its own. */
  private async build(assembly: ProjectAssembly): Promise<AssemblyResult> {
    const { graph, tools } = this;
    const isInCycle = this.inCycles.has(assembly);
    const usesTests = assembly.scripts.some(({ file }) => summaryOf(file).usesTests);
    const named = graph.namedReferences(assembly);
    const wanted = isInCycle ? [] : [...named, ...graph.implicitReferences(assembly, usesTests)];
    const needed = await Promise.all(wanted.map((other) => this.resultOf(other)));
    const lacking = needed.filter(({ output }) => !output);
    const compilation = compilationOf(
      assembly,
      needed.flatMap(({ output }) => output?.reference ?? []),
      graph,
      tools,
    );
    const result = await tools.compiler.compile(compilation);

    const own = new Set(assembly.scripts.filter(isOwn).map(({ file }) => file));
    const settingErrors = isOwn(assembly.definition) ? this.errorsInSettingsOf(assembly) : [];
    const gaps = [
      ...(isInCycle ? [`${quote(assembly.name)} is in a cycle of references`] : []),
      ...lacking.flatMap(({ obstacle }) => obstacle ?? []),
      ...graph.project.unavailable,
      ...this.missingGenerators(assembly, result),
    ];
    const { references } = compilation;
    const known = { assembly, references, gaps, lacksOwnAssembly: lacking.some(({ obstacle }) => !obstacle) };
    if (result.output) {
      if (settingErrors.length > 0) return { ...known, gaps: [], errors: settingErrors };
      if (isInCycle) return { ...known, errors: [], obstacle: gaps[0] };
      // Unity would not have got to this assembly, even though it uses nothing of the one that failed.
      const obstacle = needed.find((other) => named.includes(other.assembly) && other.obstacle)?.obstacle;
      return { ...known, output: result.output, errors: [], obstacle };
    }
    const editorFault = await this.probeFailure(assembly);
    if (editorFault) return { ...known, errors: [], obstacle: editorFault, isEditorFault: true };

    const errors = [
      ...settingErrors,
      ...result.errors.filter(({ script }) => (script ? own.has(script) : own.size > 0)),
    ];
    if (errors.length > 0) return { ...known, errors, hasSyntaxErrors: result.hasSyntaxErrors };
    const [first] = result.errors;
    const { name, version } = assembly.definition.owner;
    const obstacle =
      gaps[0] ??
      `${quote(assembly.name)} of ${name} ${version} itself fails with ${first?.code}, ${quote(first?.message)}`;
    return { ...known, errors, obstacle };
  }

  /** What Unity refuses in an asmdef or a `csc.rsp`, where the compiler would never hear of it from us. */
  private errorsInSettingsOf(assembly: ProjectAssembly): Diagnostic[] {
    const { definition, options } = assembly;
    const { files } = definition.owner;
    const platforms = platformsUnknownTo(parseFloat(this.graph.layout.version), definition.data).map(
      ({ list, index, name }) => ({
        script: files.get(definition.path),
        line: definition.lineOf(list, index),
        code: ASMDEF_ERROR,
        message: `Platform name '${name}' not supported`,
      }),
    );
    const dlls = options.references
      .filter((written) => !responseFileReference(written, assembly, this.graph))
      .map((written) => ({
        script: files.get(posix.join(parentOf(definition.path), 'csc.rsp')),
        line: undefined,
        code: 'CS0006',
        message: `Metadata file '${written}' could not be found`,
      }));
    return [...platforms, ...dlls].map((error) => ({ ...error, column: undefined }));
  }

  private missingGenerators(assembly: ProjectAssembly, { trouble }: CompilationResult): string[] {
    if (trouble !== undefined) return [`the compiler said ${quote(trouble)}`];
    if (assembly.options.loadsCode) {
      return [
        `the csc.rsp of ${quote(assembly.name)} names an analyzer or another file, which is never loaded`,
      ];
    }
    const [generator] = this.tools.runsPackageGenerators ? [] : this.graph.analyzersFor(assembly);
    if (!generator) return [];
    return [
      `${quote(assembly.name)} may need the generator ${quote(baseName(generator.file.path))}, which is not run beside Unity's secrets (compile in a step or job that has none)`,
    ];
  }

  private async probeFailure({ isEditorOnly, symbols }: ProjectAssembly): Promise<string | undefined> {
    const { layout, compiler } = this.tools;
    const dlls = [...classLibraryOf(isEditorOnly, layout), ...engineOf(isEditorOnly, this.graph, this.tools)];
    const { output, errors, trouble } = await compiler.compile({
      name: 'Probe',
      scripts: [PROBE],
      symbols,
      references: distinctBy(dlls, (path) => basename(path)),
      analyzers: layout.generators,
      additionalFiles: [],
      options: [],
      isReferenceOnly: false,
    });
    if (output) return undefined;
    return `signed-upm cannot compile even a trivial script with this Editor (${quote(errors[0]?.message ?? trouble)}), which is our fault and not the package's; ${PLEASE_REPORT}`;
  }
}

import { cached } from '../base/cache.js';
import { usingsOf } from '../formats/csharp/names.js';
import { readScript } from '../formats/csharp/read.js';
import { lineAt } from '../formats/text/encoding.js';
import { isScript } from '../formats/unity/assemblies.js';
import { MANIFEST } from '../formats/unity/manifest.js';
import type { StagedFile } from '../system/files/staged-file.js';
import { AssemblyGraph } from './assembly-graph.js';
import { emptyBuild, type BuildResult, type CompileError, type FailedAssembly } from './build-result.js';
import type { EditorTools } from './compiler-input.js';
import type { Diagnostic } from './diagnostics.js';
import type { BuildKind } from './editor-install.js';
import type { NameFinder, NameLocation } from './missing-names.js';
import type { ProjectPackage } from './package-files.js';
import { isOwn, packagePathOf } from './package-index.js';
import type { Project } from './project.js';
import { TargetBuild, type AssemblyResult } from './target-build.js';

/** Looking for a name reads every referenced DLL, and nobody mends more than the first errors at once. */
const MOST_NAMES_LOOKED_UP = 100;

export interface Builder {
  kind: BuildKind;
  tools: EditorTools;
  names: NameFinder;
}

/** Compiles every assembly that has a script of `owner`, which is the package or one of its samples. */
export async function buildProject(
  project: Project,
  owner: ProjectPackage,
  { kind, tools, names }: Builder,
): Promise<{ build: BuildResult; assemblies: AssemblyResult[] }> {
  const { layout } = tools;
  const graph = new AssemblyGraph(project, layout, kind);
  const target = new TargetBuild(graph, tools);
  const wanted = graph.assemblies.filter(({ scripts }) => scripts.some((script) => script.owner === owner));
  const assemblies = await Promise.all(wanted.map((assembly) => target.resultOf(assembly)));
  const isUsualEditor = kind.isEditor && kind.platform === layout.system;
  const build: BuildResult = {
    ...emptyBuild(layout.version, isUsualEditor ? 'editor' : kind.platform),
    isEditorForTarget: kind.isEditor && !isUsualEditor,
    sample: owner.folder,
    passed: assemblies.filter(({ output }) => output).map(({ assembly }) => assembly.name),
    failed: assemblies
      .filter(({ errors }) => errors.length > 0)
      .map((result) => describeFailure(result, graph, names)),
    obstacles: [
      ...new Set([...project.unavailable, ...assemblies.flatMap(({ obstacle }) => obstacle ?? [])]),
    ],
    isEditorFault: assemblies.length > 0 && assemblies.every(({ isEditorFault }) => isEditorFault),
  };
  return { build, assemblies };
}

function describeFailure(result: AssemblyResult, graph: AssemblyGraph, names: NameFinder): FailedAssembly {
  const { name, definition, scripts } = result.assembly;
  const owners = new Map(scripts.map(({ file, owner }) => [file, owner]));
  const asmdef =
    isOwn(definition) && definition.owner.files.has(definition.path)
      ? packagePathOf(definition.owner, definition.path)
      : undefined;
  const locations = new Map<string, NameLocation | undefined>();
  const usings = new Map<StagedFile, Map<number, string>>();
  const errors = result.errors.map((error): CompileError => {
    const { script, line, column, code, message, isBehindOthers = false } = error;
    if (!locations.has(message) && locations.size < MOST_NAMES_LOOKED_UP) {
      locations.set(message, names.locate(error, result, graph));
    }
    return {
      path: script
        ? packagePathOf(owners.get(script) ?? definition.owner, script.path)
        : (asmdef ?? MANIFEST),
      line,
      column,
      code,
      message,
      place: placeOf(error),
      isBehindOthers,
      using:
        script && isScript(script.path)
          ? cached(usings, script, () => usingsByLine(script)).get(line ?? 0)
          : undefined,
      location: locations.get(message),
    };
  });
  const { gaps, hasSyntaxErrors = false, lacksOwnAssembly = false } = result;
  const unresolvedReferences = graph.unresolvedReferences(result.assembly);
  return { name, asmdef, errors, hasSyntaxErrors, unresolvedReferences, gaps, lacksOwnAssembly };
}

function placeOf({ script, column }: Diagnostic): CompileError['place'] {
  if (script) return 'file';
  return column === undefined ? 'none' : 'generated';
}

function usingsByLine(file: StagedFile): Map<number, string> {
  const script = readScript(file);
  return new Map(usingsOf(script).map(({ at, target }) => [lineAt(script.text, at), target]));
}

import { cached } from '../base/cache.js';
import { distinctBy } from '../base/graph.js';
import { readManagedAssembly } from '../formats/binaries/dll-metadata.js';
import { usingsOf } from '../formats/csharp/names.js';
import { readScript } from '../formats/csharp/read.js';
import { lineAt } from '../formats/text/encoding.js';
import { UGUI } from '../formats/unity/facts.js';
import { MANIFEST } from '../formats/unity/manifest.js';
import { fileAt, type StagedFile } from '../system/files/staged-file.js';
import { AssemblyGraph } from './assembly-graph.js';
import type { Target } from './editor-install.js';
import type { EditorPackages } from './editor-packages.js';
import type { NameFinder, NameLocation } from './missing-names.js';
import type { ProjectPackage } from './package-files.js';
import { indexOf, isOwn, packagePathOf } from './package-index.js';
import { samplesOf, withDeclaredOnly, type Project } from './project.js';
import { TargetBuild, type AssemblyResult, type EditorTools } from './target-build.js';

/** Looking for a name reads every referenced DLL, and nobody mends more than the first errors at once. */
const MOST_NAMES_LOOKED_UP = 100;

/** An error of the compiler in the author's own code. */
export interface CompileError {
  /** Inside the package. For an error without a place, the assembly's asmdef. */
  path: string;
  line: number | undefined;
  code: string;
  message: string;
  /** The namespace, if the line is a `using` directive. */
  using: string | undefined;
  /** Set if the error is about a name that was not found. */
  location: NameLocation | undefined;
}

export interface FailedAssembly {
  name: string;
  /** Undefined for one that has no asmdef in this package. */
  asmdef: string | undefined;
  errors: CompileError[];
  /** What its asmdef names, but the project lacks. */
  unresolvedReferences: string[];
}

/** What came of compiling a package, or one of its samples, in one Editor for one target. */
export interface BuildResult {
  editor: string;
  target: Target;
  /** The sample's folder. Undefined for the package itself. */
  sample?: string;
  isInstalled: boolean;
  /** The names of the assemblies that compiled. */
  passed: string[];
  failed: FailedAssembly[];
  /** Why some code was not compiled, each in words. */
  obstacles: string[];
  /** Packages that the code does not compile without, but that the manifest does not bring. */
  undeclared: { name: string; error: CompileError }[];
}

export function emptyBuild(editor: string, target: Target, obstacles: string[] = []): BuildResult {
  return { editor, target, isInstalled: true, passed: [], failed: [], obstacles, undeclared: [] };
}

/** Compiles one package for one target as a new user's project would, and then with each sample imported. */
export async function compileForTarget(
  project: Project,
  target: Target,
  tools: EditorTools,
  names: NameFinder,
): Promise<BuildResult[]> {
  const { version, engines } = tools.layout;
  const [own] = project.packages;
  if (!own || !engines.has(target)) return [{ ...emptyBuild(version, target), isInstalled: false }];
  if (engines.get(target)?.length === 0) {
    return [emptyBuild(version, target, ["the player's engine DLLs are in none of the known places"])];
  }
  if (project.unavailable.length > 0) return [emptyBuild(version, target, project.unavailable)];

  const compile = async (
    inProject: Project,
    owner: ProjectPackage,
  ): Promise<[BuildResult, AssemblyResult[]]> => {
    const build = new TargetBuild(new AssemblyGraph(inProject, tools.layout, target), tools);
    const results = await build.resultsFor(owner);
    const summary: BuildResult = {
      ...emptyBuild(version, target, [...new Set(results.flatMap(({ obstacle }) => obstacle ?? []))]),
      sample: owner.folder,
      passed: results.filter(({ output }) => output).map(({ assembly }) => assembly.name),
      failed: results
        .filter(({ errors }) => errors.length > 0)
        .map((result) => describeFailure(result, build.graph, names)),
    };
    return [summary, results];
  };

  const [result, assemblies] = await compile(project, own);
  if (result.failed.length > 0 || result.obstacles.length > 0) return [result];
  // The compiled code shows which packages it uses. It may use them only behind a version define, so it is tried without.
  const used = undeclaredPackagesUsedBy(assemblies, project, tools.packages);
  if (used.length > 0) {
    const [bare] = await compile(withDeclaredOnly(project), own);
    const errors = bare.failed.flatMap((assembly) => assembly.errors);
    result.undeclared = blameUndeclared(errors, used);
  }
  const samples = samplesOf(own).map(
    async (sample) => (await compile({ ...project, packages: [...project.packages, sample] }, sample))[0],
  );
  return [result, ...(await Promise.all(samples))];
}

function undeclaredPackagesUsedBy(
  assemblies: AssemblyResult[],
  { declared, packages }: Project,
  { modules }: EditorPackages,
): string[] {
  const ugui = packages.find(({ name }) => name === UGUI);
  const uguiAssemblies = new Set(ugui && indexOf(ugui).definitions.map(({ name }) => name));
  const used = assemblies.flatMap(({ assembly, output }) => {
    const dll = output && readManagedAssembly(fileAt(output.whole));
    return (dll?.references ?? []).flatMap((name) =>
      uguiAssemblies.has(name) ? UGUI : (!assembly.isEditorOnly && modules.get(`${name}.dll`)) || [],
    );
  });
  return [...new Set(used)].filter((name) => !declared.has(name));
}

/** An error about a module's type names the module's DLL. Any other is put down to uGUI, or else to the first module. */
function blameUndeclared(errors: CompileError[], used: string[]): BuildResult['undeclared'] {
  const blamed = errors.map((error) => {
    const module = /UnityEngine\.(\w+)Module/.exec(error.message)?.[1]?.toLowerCase();
    const name = module
      ? `com.unity.modules.${module}`
      : (used.find((each) => each === UGUI) ?? used[0] ?? '');
    return { name, error };
  });
  return distinctBy(blamed, ({ name }) => name);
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
    const { script, line, code, message } = error;
    const owner = script && owners.get(script);
    if (!locations.has(message) && locations.size < MOST_NAMES_LOOKED_UP) {
      locations.set(message, names.locate(error, result, graph));
    }

    const path = owner ? packagePathOf(owner, script.path) : (asmdef ?? MANIFEST);
    return {
      path,
      line,
      code,
      message,
      using: script && cached(usings, script, () => usingsByLine(script)).get(line ?? 0),
      location: locations.get(message),
    };
  });
  return { name, asmdef, errors, unresolvedReferences: graph.unresolvedReferences(result.assembly) };
}

function usingsByLine(file: StagedFile): Map<number, string> {
  const script = readScript(file);
  return new Map(usingsOf(script).map(({ at, target }) => [lineAt(script.text, at), target]));
}

import { Fault } from '../base/errors.js';
import { groupBy } from '../base/graph.js';
import { quote } from '../base/phrases.js';
import { admitsEditor, compareEditorVersions } from '../formats/unity/editor-version.js';
import type { Run } from '../system/run.js';
import { unusableBuild, type BuildResult } from './build-result.js';
import { findClashes, type Clash } from './clashes.js';
import { compileInEditor } from './compile-package.js';
import type { EditorTools } from './compiler-input.js';
import { CompilerProcess } from './compiler-process.js';
import { Compiler } from './compiler.js';
import { PLAYERS, readLayout, type EditorInstall, type Target } from './editor-install.js';
import { EditorPackages } from './editor-packages.js';
import { NameFinder } from './missing-names.js';
import { optionalPackagesOf, type OptionalPackage } from './optional-packages.js';
import type { ProjectPackage } from './package-files.js';
import { ProjectResolver, type PackageSources } from './project.js';

export interface CompileRequest {
  /** Each package to compile, with the Editors to compile it in. */
  packages: { own: ProjectPackage; editors: EditorInstall[] }[];
  sources: PackageSources;
  runsPackageGenerators: boolean;
}

/** What the compilers have said of one package. */
export interface PackageCompilation {
  /** Oldest Editor first, and within it the Editor before the players. */
  builds: BuildResult[];
  clashes: Clash[];
  /** For each Editor, the absent packages that some of the code waits for. */
  optional: OptionalPackage[][];
}

const TARGETS: Target[] = ['editor', ...PLAYERS];

/** Compiles packages with installed Editors' own compilers and assemblies. One Editor's compiler runs at a time. */
export async function compilePackages(
  request: CompileRequest,
  run: Run,
): Promise<Map<ProjectPackage, PackageCompilation>> {
  const resolver = new ProjectResolver(request.sources, run.scratch);
  const results = new Map(
    request.packages.map(({ own }): [ProjectPackage, PackageCompilation] => [
      own,
      { builds: [], clashes: [], optional: [] },
    ]),
  );
  const pairs = request.packages.flatMap(({ own, editors }) => editors.map((editor) => ({ own, editor })));
  pairs.sort((a, b) => compareEditorVersions(a.editor.version, b.editor.version));
  requireAdmitted(pairs);
  let done = 0;
  const reportProgress = (): void =>
    run.reporter.progress('Compiling', done++, pairs.length * TARGETS.length, 'target');
  reportProgress();

  for (const group of groupBy(pairs, ({ editor }) => editor.data).values()) {
    const [{ editor }] = group;
    await withEditor(editor, request.runsPackageGenerators, run, async (tools) => {
      const names = new NameFinder();
      for (const { own } of group) {
        const result = results.get(own);
        if (typeof tools === 'string' || !admitsEditor(own.manifest, editor.version)) {
          const why = typeof tools === 'string' ? tools : 'the manifest asks for a later Editor';
          result?.builds.push(...TARGETS.map((target) => unusableBuild(editor.version, target, why)));
          continue;
        }
        const project = await resolver.projectFor(own, tools.packages);
        result?.builds.push(...(await compileInEditor(own, project, tools, names, reportProgress)));
        result?.clashes.push(...findClashes(own, project, tools));
        result?.optional.push(optionalPackagesOf(own, project));
      }
    });
  }
  requireVerdict([...results.values()].flatMap(({ builds }) => builds));
  return results;
}

function requireAdmitted(pairs: { own: ProjectPackage; editor: EditorInstall }[]): void {
  const newest = pairs.at(-1);
  if (!newest || pairs.some(({ own, editor }) => admitsEditor(own.manifest, editor.version))) return;
  const { own, editor } = newest;
  throw new Fault(
    'editor-not-found',
    `compile: the newest Editor named is ${editor.version}, but ${quote(own.name)} asks for ${quote(own.manifest['unity'])} or later, so nothing would be compiled. Name a later Editor, or set compile to true.`,
  );
}

/** To pass without having compiled anything would be a wrong result. */
function requireVerdict(builds: BuildResult[]): void {
  const tried = builds.filter(
    ({ isInstalled, passed, failed, obstacles }) =>
      isInstalled && passed.length + failed.length + obstacles.length > 0,
  );
  const [first] = tried;
  if (first && tried.every(({ isEditorFault }) => isEditorFault)) {
    throw unusable(first.editor, first.obstacles.join('; '));
  }
}

function unusable(version: string, why: string): Fault {
  return new Fault(
    'editor-unusable',
    `compile: nothing could be compiled with Unity ${version}, since ${why}. Install that Editor again, or name another.`,
  );
}

/** `work` gets the reason, in words, if the Editor's layout is not known. */
async function withEditor(
  install: EditorInstall,
  runsPackageGenerators: boolean,
  run: Run,
  work: (tools: EditorTools | string) => Promise<void>,
): Promise<void> {
  const layout = readLayout(install);
  if (typeof layout === 'string') return work(`the layout of ${quote(install.data)} is not known: ${layout}`);
  const process = await CompilerProcess.start(layout, run);
  if (typeof process === 'string') {
    throw unusable(install.version, `its compiler does not start (${process})`);
  }
  try {
    await work({
      layout,
      packages: new EditorPackages(layout),
      compiler: new Compiler(process),
      runsPackageGenerators,
    });
  } finally {
    await process.stop();
  }
}

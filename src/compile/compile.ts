import { groupBy } from '../base/graph.js';
import { quote } from '../base/phrases.js';
import { admitsEditor, compareEditorVersions } from '../formats/unity/editor-version.js';
import type { Run } from '../system/run.js';
import { findClashes, type Clash } from './clashes.js';
import { compileForTarget, emptyBuild, type BuildResult } from './compile-package.js';
import { CompilerProcess } from './compiler-process.js';
import { Compiler } from './compiler.js';
import { PLAYERS, readLayout, type EditorInstall, type Target } from './editor-install.js';
import { EditorPackages } from './editor-packages.js';
import { NameFinder } from './missing-names.js';
import type { ProjectPackage } from './package-files.js';
import { ProjectResolver, type PackageSources } from './project.js';
import { cannotCompileAnything, type EditorTools } from './target-build.js';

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
      { builds: [], clashes: [] },
    ]),
  );
  const pairs = request.packages.flatMap(({ own, editors }) => editors.map((editor) => ({ own, editor })));
  pairs.sort((a, b) => compareEditorVersions(a.editor.version, b.editor.version));
  let done = 0;
  const reportProgress = (): void =>
    run.reporter.progress('Compiling', done++, pairs.length * TARGETS.length, 'target');
  reportProgress();

  for (const group of groupBy(pairs, ({ editor }) => editor.data).values()) {
    const [{ editor }] = group;
    await withEditor(editor, request.runsPackageGenerators, run, async (tools) => {
      const names = new NameFinder();
      for (const { own } of group) {
        const { builds, clashes } =
          typeof tools === 'string'
            ? notCompiled(editor, tools)
            : await compileInEditor(own, tools, { resolver, names, reportProgress });
        results.get(own)?.builds.push(...builds);
        results.get(own)?.clashes.push(...clashes);
      }
    });
  }
  return results;
}

async function compileInEditor(
  own: ProjectPackage,
  tools: EditorTools,
  {
    resolver,
    names,
    reportProgress,
  }: { resolver: ProjectResolver; names: NameFinder; reportProgress: () => void },
): Promise<PackageCompilation> {
  if (!admitsEditor(own.manifest, tools.layout.version)) {
    return notCompiled(tools.layout, 'the manifest asks for a later Editor');
  }
  const project = await resolver.projectFor(own, tools.packages);
  const builds = TARGETS.map((target) =>
    compileForTarget(project, target, tools, names).finally(reportProgress),
  );
  return { builds: (await Promise.all(builds)).flat(), clashes: findClashes(own, project, tools) };
}

/** `work` gets the reason, in words, if the Editor cannot be used. */
async function withEditor(
  install: EditorInstall,
  runsPackageGenerators: boolean,
  run: Run,
  work: (tools: EditorTools | string) => Promise<void>,
): Promise<void> {
  const layout = readLayout(install);
  if (typeof layout === 'string') return work(`the layout of ${quote(install.data)} is not known: ${layout}`);
  const process = await CompilerProcess.start(layout, run);
  if (typeof process === 'string') return work(cannotCompileAnything(process));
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

function notCompiled({ version }: { version: string }, obstacle: string): PackageCompilation {
  return { builds: TARGETS.map((target) => emptyBuild(version, target, [obstacle])), clashes: [] };
}

import { emptyBuild, unusableBuild, type BuildResult, type CompileError } from './build-result.js';
import type { EditorTools } from './compiler-input.js';
import { PLAYERS, type BuildKind } from './editor-install.js';
import type { NameFinder } from './missing-names.js';
import type { ProjectPackage } from './package-files.js';
import { buildProject, type Builder } from './project-build.js';
import { samplesOf, type Project } from './project.js';
import { UndeclaredFinder } from './undeclared.js';

/**
 * Compiles one package as a new user's project would: the Editor, then for each installed platform its player and the
 * Editor with it as the build target. `onTarget` is called as each column of the table is done.
 */
export async function compileInEditor(
  own: ProjectPackage,
  project: Project,
  tools: EditorTools,
  names: NameFinder,
  onTarget: () => void,
): Promise<BuildResult[]> {
  const { version, engines, system } = tools.layout;
  const undeclared = new UndeclaredFinder(project);
  const compile = (kind: BuildKind): Promise<BuildResult[]> =>
    compileWithSamples(own, project, undeclared, { kind, tools, names });

  const editor = compile({ isEditor: true, platform: system });
  const platforms = PLAYERS.map(async (platform) => {
    const engine = engines.get(platform);
    if (!engine) return [{ ...emptyBuild(version, platform), isInstalled: false }];
    if (engine.length === 0) {
      return [unusableBuild(version, platform, "the player's engine DLLs are in none of the known places")];
    }
    const [player, usual, switched] = await Promise.all([
      compile({ isEditor: false, platform }),
      editor,
      platform === system ? [] : compile({ isEditor: true, platform }),
    ]);
    return [...player, ...switched.map((build) => withoutRepeats(build, usual))];
  });
  return (await Promise.all([editor, ...platforms].map((builds) => builds.finally(onTarget)))).flat();
}

/** The package, and unless that fails, the package with each sample imported. */
async function compileWithSamples(
  own: ProjectPackage,
  project: Project,
  undeclared: UndeclaredFinder,
  builder: Builder,
): Promise<BuildResult[]> {
  const { build, assemblies } = await buildProject(project, own, builder);
  if (build.failed.length > 0 || build.obstacles.length > 0) return [build];
  build.undeclared = await undeclared.find(assemblies, builder);
  const samples = samplesOf(own).map(
    async (sample) =>
      (await buildProject({ ...project, packages: [...project.packages, sample] }, sample, builder)).build,
  );
  return [build, ...(await Promise.all(samples))];
}

/** What the Editor says with any build target belongs in its own column, and not in each platform's. */
function withoutRepeats(build: BuildResult, usual: BuildResult[]): BuildResult {
  const same = usual.find(({ sample }) => sample === build.sample);
  if (!same) return build;
  const keyOf = ({ path, line, column, code }: CompileError): string => [path, line, column, code].join();
  const known = new Set(same.failed.flatMap(({ errors }) => errors.map(keyOf)));
  return {
    ...build,
    passed: build.passed.filter((name) => !same.passed.includes(name)),
    failed: build.failed.filter(({ errors }) => !errors.every((error) => known.has(keyOf(error)))),
    obstacles: build.obstacles.filter((obstacle) => !same.obstacles.includes(obstacle)),
    undeclared: build.undeclared.filter(({ name }) => !same.undeclared.some((other) => other.name === name)),
  };
}

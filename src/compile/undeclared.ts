/** Finds the packages that code needs, which most projects have, but which its manifest does not bring. */
import { readManagedAssembly } from '../formats/binaries/dll-metadata.js';
import { dependencyNames } from '../formats/unity/manifest.js';
import { fileAt } from '../system/files/staged-file.js';
import type { BuildResult, CompileError } from './build-result.js';
import type { EditorPackages } from './editor-packages.js';
import { indexOf } from './package-index.js';
import { buildProject, type Builder } from './project-build.js';
import { UI_PACKAGES, type Project } from './project.js';
import type { AssemblyResult } from './target-build.js';

/** For one package in one Editor. A package that one target has shown to be needed is not tried again for the next. */
export class UndeclaredFinder {
  private readonly trials = new Map<string, Promise<CompileError | undefined>>();

  constructor(private readonly project: Project) {}

  /** The compiled code shows which packages it uses. It may use one only behind a version define, so it is tried without each. */
  async find(assemblies: AssemblyResult[], builder: Builder): Promise<BuildResult['undeclared']> {
    const { packages } = builder.tools;
    const brought = new Set(this.project.declared);
    const undeclared: BuildResult['undeclared'] = [];
    for (const name of this.usedBy(assemblies, packages)) {
      if (brought.has(name)) continue;
      const earlier = this.trials.get(name) ?? Promise.resolve(undefined);
      const trial = earlier.then((error) => error ?? this.errorWithout(name, builder));
      this.trials.set(name, trial);
      const error = await trial;
      if (!error) continue;
      undeclared.push({ name, error });
      for (const each of this.closureOf(name, packages)) brought.add(each);
    }
    return undeclared;
  }

  /** Each before those that it may bring. */
  private usedBy(assemblies: AssemblyResult[], { modules }: EditorPackages): string[] {
    const owners = new Map(
      this.project.packages
        .filter(({ name }) => UI_PACKAGES.includes(name))
        .flatMap((owner) => indexOf(owner).definitions.map(({ name }) => [name, owner.name] as const)),
    );
    const used = new Set(
      assemblies.flatMap(({ assembly, output }) => {
        const references = output ? (readManagedAssembly(fileAt(output.whole))?.references ?? []) : [];
        // Editor-only code sees every module.
        return references.flatMap(
          (name) => owners.get(name) ?? ((!assembly.isEditorOnly && modules.get(`${name}.dll`)) || []),
        );
      }),
    );
    return [...new Set([...UI_PACKAGES.filter((name) => used.has(name)), ...used])];
  }

  private async errorWithout(name: string, builder: Builder): Promise<CompileError | undefined> {
    const { packages, versions } = this.project;
    const without: Project = {
      ...this.project,
      packages: packages.filter((each) => each.name !== name),
      versions: new Map([...versions].filter(([other]) => other !== name)),
    };
    const [own] = packages;
    const errors = own
      ? (await buildProject(without, own, builder)).build.failed.flatMap((assembly) => assembly.errors)
      : [];
    return errors[0];
  }

  private closureOf(name: string, editor: EditorPackages): Set<string> {
    const names = new Set([name]);
    for (const each of names) {
      const found = this.project.packages.find((other) => other.name === each) ?? editor.builtIn(each);
      for (const needed of dependencyNames(found?.manifest ?? {})) names.add(needed);
    }
    return names;
  }
}

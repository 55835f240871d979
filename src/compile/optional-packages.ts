import { distinctBy } from '../base/graph.js';
import { isScript } from '../formats/unity/assemblies.js';
import { constraintsOf, isTestAssembly } from '../formats/unity/compilation.js';
import { isValidName } from '../formats/unity/manifest.js';
import { readVersionDefines, type VersionDefine } from '../formats/unity/version-defines.js';
import { isModule } from './editor-packages.js';
import type { ProjectPackage } from './package-files.js';
import { indexOf } from './package-index.js';
import type { Project } from './project.js';
import { summaryOf } from './script-summary.js';

/** A package that switches code on when it is installed, with the versions that do. */
export type OptionalPackage = VersionDefine;

/** Those that the project lacks, and whose symbol a script or a constraint tests. */
export function optionalPackagesOf(own: ProjectPackage, { versions }: Project): OptionalPackage[] {
  const tested = new Set(
    [...own.files.values()]
      .filter(({ path }) => isScript(path))
      .flatMap((file) => summaryOf(file).testedSymbols),
  );
  const absent = indexOf(own)
    .definitions.filter((definition) => !isTestAssembly(definition))
    .flatMap((definition) => {
      const required = constraintsOf(definition).flatMap((constraint) => constraint.match(/\w+/g) ?? []);
      return readVersionDefines(definition.data).filter(
        ({ define }) => tested.has(define) || required.includes(define),
      );
    })
    .filter(({ name }) => isValidName(name) && !isModule(name) && !versions.has(name));
  return distinctBy(absent, ({ name }) => name);
}

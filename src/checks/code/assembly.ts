import { cached } from '../../base/cache.js';
import type { Finding } from '../../base/finding.js';
import { activeRegionsOf, type Tristate } from '../../formats/csharp/conditions.js';
import type { Script } from '../../formats/csharp/lexer.js';
import { lineAt } from '../../formats/text/encoding.js';
import { assemblyJoinedBy, ownerFinder, referenceResolver } from '../../formats/unity/assemblies.js';
import { buildsOf, type CompilationTarget, type InstalledPackages } from '../../formats/unity/compilation.js';
import { compilerOptionsOf, type CompilerOptions } from '../../formats/unity/compiler-options.js';
import { minimumEditorOf } from '../../formats/unity/editor-version.js';
import { unityAssembliesCalled, type UnityAssembly } from '../../formats/unity/facts.js';
import type { StagedPackage } from '../../stage/staged-package.js';
import {
  finding,
  type FindingDetails,
  type PackageLocation,
  type Rule,
  type StagedDefinition,
} from '../finding.js';

/** An assembly of a package, as users compile it. */
export interface Assembly {
  definition: StagedDefinition;
  options: CompilerOptions;
  /** Empty if it surely compiles for nobody. */
  builds: CompilationTarget[];
  /** The assemblies of this release, and of Unity's packages, that it refers to. */
  own: StagedDefinition[];
  unityAssemblies: UnityAssembly[];
  /** It refers to something else too, which could declare any name. */
  hasUnknownReferences: boolean;
}

/** One script that is being checked. */
export class AssemblyScript {
  private readonly activities = new Map<CompilationTarget, (at: number) => Tristate>();

  constructor(
    readonly place: PackageLocation,
    readonly script: Script,
    readonly assembly: Assembly,
  ) {}

  /** Whether the place surely compiles in one of these builds. */
  surelyCompiles(at: number, builds = this.assembly.builds): boolean {
    return builds.some((build) => this.activityIn(build)(at) === true);
  }

  mayCompile(at: number, builds: CompilationTarget[]): boolean {
    return builds.some((build) => this.activityIn(build)(at) !== false);
  }

  /** An error in a visible sample is not sure, since Unity's packer may hide the folder. */
  finding(rule: Rule, at: number, message: string, { unsure, fix }: FindingDetails = {}): Finding {
    return finding(rule, this.place, message, {
      line: lineAt(this.script.text, at),
      unsure: unsure || this.place.path.startsWith('Samples/'),
      fix,
    });
  }

  private activityIn(build: CompilationTarget): (at: number) => Tristate {
    return cached(this.activities, build, () => activeRegionsOf(this.script, build.symbols));
  }
}

/** Finds the assembly of a script. Undefined if it has none, or joins one in a package that is not here. */
export function assemblyFinder(
  staged: StagedPackage,
  definitions: StagedDefinition[],
  installed: InstalledPackages,
): (path: string) => Assembly | undefined {
  const resolve = referenceResolver(definitions);
  const ownerOf = ownerFinder(definitions.filter((definition) => definition.staged === staged));
  const assemblies = new Map<StagedDefinition, Assembly>();
  const describe = (definition: StagedDefinition): Assembly => {
    const options = compilerOptionsOf(definition, definition.staged.files);
    const outside = definition.references
      .filter((reference) => !resolve(reference))
      .map(unityAssembliesCalled);
    return {
      definition,
      options,
      builds: buildsOf(definition, options, minimumEditorOf(staged.manifest.data), installed),
      own: definition.references.flatMap((reference) => resolve(reference) ?? []),
      unityAssemblies: outside.flat(),
      hasUnknownReferences: outside.some((found) => found.length === 0),
    };
  };
  return (path) => {
    const definition = assemblyJoinedBy(ownerOf(path), resolve);
    return definition && cached(assemblies, definition, () => describe(definition));
  };
}

export function playersOf({ builds }: Assembly): CompilationTarget[] {
  return builds.filter(({ isEditor }) => !isEditor);
}

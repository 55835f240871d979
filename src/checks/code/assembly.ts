import { posix } from 'node:path';
import type { Rule } from '../../rules.js';
import type { StagedPackage } from '../../stage/stage.js';
import { lineAt } from '../../text/encoding.js';
import { ownerFinder, referenceResolver } from '../../unity/assemblies.js';
import { buildsOf, editorOf, type Build, type Installed } from '../../unity/compilation.js';
import { readCompilerOptions, type CompilerOptions } from '../../unity/compiler-options.js';
import { activityOf, type Truth } from '../../unity/csharp/conditions.js';
import type { Script } from '../../unity/csharp/lexer.js';
import { unityAssembliesCalled, type UnityAssembly } from '../../unity/facts.js';
import { parentOf } from '../../unity/paths.js';
import type { PlacedDefinition } from '../asmdef-fields.js';
import { finding, type Place, type RawFinding } from '../finding.js';

/** An assembly of a package, as users compile it. */
export interface Assembly {
  definition: PlacedDefinition;
  options: CompilerOptions;
  /** Empty if it surely compiles for nobody. */
  builds: Build[];
  /** The assemblies of this release, and of Unity's packages, that it refers to. */
  own: PlacedDefinition[];
  unitys: UnityAssembly[];
  /** It refers to something else too, which could declare any name. */
  hasStrangers: boolean;
}

/** One script that is being checked. */
export class Unit {
  private readonly activities = new Map<Build, (at: number) => Truth>();

  constructor(
    readonly place: Place,
    readonly script: Script,
    readonly assembly: Assembly,
  ) {}

  /** Whether the place surely compiles in one of these builds. */
  isLive(at: number, builds = this.assembly.builds): boolean {
    return builds.some((build) => this.activityIn(build)(at) === true);
  }

  mayBeLive(at: number, builds: Build[]): boolean {
    return builds.some((build) => this.activityIn(build)(at) !== false);
  }

  /** An error in a visible sample is not sure, since Unity's packer may hide the folder. */
  finding(rule: Rule, at: number, message: string, unsure = false): RawFinding {
    return finding(rule, this.place, message, {
      line: lineAt(this.script.text, at),
      unsure: unsure || this.place.path.startsWith('Samples/'),
    });
  }

  private activityIn(build: Build): (at: number) => Truth {
    const activity = this.activities.get(build) ?? activityOf(this.script, build.symbols);
    this.activities.set(build, activity);
    return activity;
  }
}

/** Finds the assembly of a script. Undefined if it has none, or joins one in a package that is not here. */
export function assemblyFinder(
  staged: StagedPackage,
  definitions: PlacedDefinition[],
  installed: Installed,
): (path: string) => Assembly | undefined {
  const resolve = referenceResolver(definitions);
  const ownerOf = ownerFinder(definitions.filter((definition) => definition.staged === staged));
  const assemblies = new Map<PlacedDefinition, Assembly>();
  const describe = (definition: PlacedDefinition): Assembly => {
    const { files } = definition.staged;
    const options = readCompilerOptions(files.get(posix.join(parentOf(definition.path), 'csc.rsp')));
    const outside = definition.references
      .filter((reference) => !resolve(reference))
      .map(unityAssembliesCalled);
    return {
      definition,
      options,
      builds: buildsOf(definition, options, editorOf(staged.manifest.data), installed),
      own: definition.references.flatMap((reference) => resolve(reference) ?? []),
      unitys: outside.flat(),
      hasStrangers: outside.some((found) => found.length === 0),
    };
  };
  return (path) => {
    const owner = ownerOf(path);
    const definition = owner?.isReference ? resolve(owner.references[0] ?? '') : owner;
    if (definition && !assemblies.has(definition)) assemblies.set(definition, describe(definition));
    return definition && assemblies.get(definition);
  };
}

export function playersOf({ builds }: Assembly): Build[] {
  return builds.filter(({ isEditor }) => !isEditor);
}

import { cached } from '../../base/cache.js';
import { groupBy } from '../../base/graph.js';
import { LIMITS } from '../../base/limits.js';
import { activeRegionsOf, type Symbols } from '../../formats/csharp/conditions.js';
import { declarationsOf } from '../../formats/csharp/names.js';
import { readScript } from '../../formats/csharp/read.js';
import { copyString } from '../../formats/text/encoding.js';
import {
  assemblyJoinedBy,
  isScript,
  ownerFinder,
  referenceResolver,
} from '../../formats/unity/assemblies.js';
import { isEditorOnly } from '../../formats/unity/compilation.js';
import type { StagedPackage } from '../../stage/stage.js';
import type { StagedFile } from '../../system/files/staged-file.js';
import type { StagedDefinition } from '../finding.js';
import type { Assembly } from './assembly.js';

/** What one assembly declares. */
export interface DeclaredNames {
  /** Every name, of whatever kind, that a player may have. */
  inPlayers: Set<string>;
  /** Full names, with every parent. */
  namespaces: Set<string>;
  namespacesInPlayers: Set<string>;
  /** Top-level types, each with its namespace. */
  types: Map<string, string>;
}

const ANY_PLAYER: Symbols = (name) => (name.startsWith('UNITY_EDITOR') ? false : undefined);

/** The names in the packages of a release. An assembly's scripts are read for them only once a finding is at stake. */
export class Declarations {
  private readonly known = new Map<StagedDefinition, DeclaredNames>();
  private scripts: Map<StagedDefinition | undefined, { file: StagedFile }[]> | undefined;

  constructor(
    private readonly packages: StagedPackage[],
    private readonly definitions: StagedDefinition[],
  ) {}

  /** What an assembly can see of its own and of those that it refers to. */
  around({ definition, own }: Assembly): DeclaredNames[] {
    return [definition, ...own].map((each) => this.of(each));
  }

  of(definition: StagedDefinition): DeclaredNames {
    return cached(this.known, definition, () => this.read(definition));
  }

  private read(definition: StagedDefinition): DeclaredNames {
    const declared: DeclaredNames = {
      inPlayers: new Set(),
      namespaces: new Set(),
      namespacesInPlayers: new Set(),
      types: new Map(),
    };
    for (const { file } of (this.scripts ??= this.group()).get(definition) ?? []) {
      const script = readScript(file);
      const activity = isEditorOnly(definition) ? () => false : activeRegionsOf(script, ANY_PLAYER);
      for (const { at, kind, ...names } of declarationsOf(script)) {
        if (!/^[A-Z]/.test(names.name) && kind !== 'namespace') continue;
        const [name, namespace] = [
          copyString(names.name),
          kind === 'inner' ? '' : copyString(names.namespace),
        ];
        const isInPlayers = activity(at) !== false;
        if (isInPlayers) declared.inPlayers.add(name);
        if (kind === 'top') declared.types.set(name, namespace);
        if (kind === 'namespace') declared.namespaces.add(namespace);
        if (kind === 'namespace' && isInPlayers) declared.namespacesInPlayers.add(namespace);
      }
    }
    return declared;
  }

  private group(): Map<StagedDefinition | undefined, { file: StagedFile }[]> {
    const resolve = referenceResolver(this.definitions);
    const scripts = this.packages.flatMap((staged) => {
      const ownerOf = ownerFinder(this.definitions.filter((definition) => definition.staged === staged));
      return [...staged.files.values()]
        .filter(({ path, size }) => isScript(path) && size <= LIMITS.scriptBytes)
        .map((file) => ({ file, owner: ownerOf(file.path) }));
    });
    return groupBy(scripts, ({ owner }) => assemblyJoinedBy(owner, resolve));
  }
}

/** Whether a dotted name can be found in one of these namespaces, from the root or from a namespace around the script. */
export function hasNamespace(namespaces: ReadonlySet<string>, dotted: string): boolean {
  return namespaces.has(dotted) || [...namespaces].some((namespace) => namespace.endsWith(`.${dotted}`));
}

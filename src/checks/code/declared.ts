import { cached } from '../../base/cache.js';
import { groupBy } from '../../base/graph.js';
import { LIMITS } from '../../base/limits.js';
import { activeRegionsOf, type Symbols } from '../../formats/csharp/conditions.js';
import { declarationsOf, type Declaration } from '../../formats/csharp/names.js';
import { readScript } from '../../formats/csharp/read.js';
import { copyString, textOf } from '../../formats/text/encoding.js';
import {
  assemblyJoinedBy,
  isScript,
  ownerFinder,
  referenceResolver,
} from '../../formats/unity/assemblies.js';
import { isEditorOnly } from '../../formats/unity/compilation.js';
import type { StagedPackage } from '../../stage/staged-package.js';
import type { StagedFile } from '../../system/files/staged-file.js';
import type { StagedDefinition } from '../finding.js';
import type { Assembly } from './assembly.js';

interface Declared extends Omit<Declaration, 'at'> {
  isInPlayers: boolean;
}

/** A script, with lists of its words, each between spaces, that say whether it is worth a closer look. */
interface Source {
  file: StagedFile;
  /** Those that start with a capital. */
  words: string;
  /** Those that follow the word `namespace`. */
  namespaceWords: string;
  declared?: Declared[];
}

const ANY_PLAYER: Symbols = (name) => (name.startsWith('UNITY_EDITOR') ? false : undefined);

/** What one assembly declares. Reading every script's declarations takes long, so each question reads only those that could answer it. */
export class DeclaredNames {
  private sources: Source[] | undefined;
  private readonly answers = new Map<string, Declared[]>();
  private everyType: Map<string, string> | undefined;

  constructor(
    private readonly files: StagedFile[],
    private readonly isForEditor: boolean,
  ) {}

  /** Whether a player may have this name, of whatever kind. */
  hasInPlayers(name: string): boolean {
    return this.called(name).some(({ isInPlayers }) => isInPlayers);
  }

  /** The namespaces that end in this dotted name, each by its full name. */
  namespacesEndingIn(dotted: string): Declared[] {
    return this.called(dotted.slice(dotted.lastIndexOf('.') + 1), 'namespace').filter(
      ({ kind, namespace }) => kind === 'namespace' && `.${namespace}`.endsWith(`.${dotted}`),
    );
  }

  /** Whether a dotted name can be found, from the root or from a namespace around a script. */
  hasNamespace(dotted: string): boolean {
    return this.namespacesEndingIn(dotted).length > 0;
  }

  hasNamespaceInPlayers(dotted: string): boolean {
    return this.namespacesEndingIn(dotted).some(({ isInPlayers }) => isInPlayers);
  }

  /** The top-level types, each with its namespace. */
  get types(): Map<string, string> {
    return (this.everyType ??= new Map(
      this.read()
        .flatMap((source) => this.declaredIn(source))
        .filter(({ kind }) => kind === 'top')
        .map(({ name, namespace }) => [name, namespace]),
    ));
  }

  private called(name: string, keyword?: 'namespace'): Declared[] {
    return cached(this.answers, `${keyword} ${name}`, () =>
      this.read()
        .filter(({ words, namespaceWords }) => (keyword ? namespaceWords : words).includes(` ${name} `))
        .flatMap((source) => this.declaredIn(source))
        .filter((each) => each.name === name),
    );
  }

  private read(): Source[] {
    return (this.sources ??= this.files.map((file) => {
      const text = textOf(file, LIMITS.scriptBytes);
      const listOf = (found: string[] | null): string => copyString(` ${[...new Set(found)].join(' ')} `);
      const headers = text.match(/namespace\s[^{;]{1,500}/g)?.join(' ') ?? '';
      return {
        file,
        words: listOf(text.match(/[A-Z]\w*/g)),
        namespaceWords: listOf(headers.match(/[^\s.@]+/g)),
      };
    }));
  }

  private declaredIn(source: Source): Declared[] {
    if (source.declared) return source.declared;
    const script = readScript(source.file);
    const activity = this.isForEditor ? () => false : activeRegionsOf(script, ANY_PLAYER);
    source.declared = declarationsOf(script)
      .filter(({ name, kind }) => kind === 'namespace' || /^[A-Z]/.test(name))
      .map(({ at, kind, name, namespace }) => ({
        kind,
        name: copyString(name),
        namespace: kind === 'inner' ? '' : copyString(namespace),
        isInPlayers: activity(at) !== false,
      }));
    return source.declared;
  }
}

/** The names in the packages of a release. */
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
    return cached(this.known, definition, () => {
      const scripts = (this.scripts ??= this.group()).get(definition) ?? [];
      return new DeclaredNames(
        scripts.map(({ file }) => file),
        isEditorOnly(definition),
      );
    });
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

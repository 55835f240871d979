import { cached } from '../../base/cache.js';
import { groupBy } from '../../base/graph.js';
import { stringsOf } from '../../formats/text/json.js';
import {
  isScript,
  ownerFinder,
  readDefinitions,
  referenceResolver,
  type AssemblyDefinition,
} from '../../formats/unity/assemblies.js';
import { lex, type Script } from '../../formats/csharp/lexer.js';
import { declarationsOf, usingsOf, wordsOf } from '../../formats/csharp/names.js';
import {
  nativeImportsOf,
  stringConstantsOf,
  type NativeImport,
} from '../../formats/csharp/native-imports.js';
import { readScript } from '../../formats/csharp/read.js';
import { baseName, isInEditorFolder, parentOf } from '../../formats/unity/paths.js';
import type { AssetIndex } from './asset-index.js';
import { NativePlugins } from './native-plugins.js';

/** Just enough of a script to see what it needs. It errs on the side of needing. */
interface ScriptFacts {
  /** Top-level types and extension methods, each with the last part of its namespace. */
  declares: { name: string; namespace: string | undefined }[];
  words: Set<string>;
  usings: string[];
  imports: NativeImport[];
  constants: { name: string; value: string }[];
}

export interface CodeNeed {
  path: string;
  how: 'assembly' | 'assembly-reference' | 'type' | 'native';
}

/** What scripts and assembly definitions need in order to compile. */
export class CodeGraph {
  private readonly definitions: Map<string, AssemblyDefinition>;
  private readonly ownerOf: (script: string) => AssemblyDefinition | undefined;
  private readonly resolve: (reference: string) => AssemblyDefinition | undefined;
  private readonly scripts: string[];
  /** The scripts and `.asmref` files of each definition. */
  private readonly members: Map<AssemblyDefinition | undefined, string[]>;
  private readonly dlls: Map<string, string[]>;
  private natives: NativePlugins | undefined;
  private constants: Map<string, { value: string }[]> | undefined;
  private readonly facts = new Map<string, ScriptFacts>();
  private declarers: Map<string, { path: string; namespace: string | undefined }[]> | undefined;

  constructor(private readonly index: AssetIndex) {
    const definitions = readDefinitions(index.files);
    const paths = [...index.files.keys()];
    this.definitions = new Map(definitions.map((definition) => [definition.path, definition]));
    this.ownerOf = ownerFinder(definitions);
    this.resolve = referenceResolver(definitions);
    this.scripts = paths.filter(isScript);
    const extensions = definitions.filter(({ isReference }) => isReference).map(({ path }) => path);
    this.members = groupBy([...this.scripts, ...extensions], (path) => {
      const extension = this.definitions.get(path);
      return extension ? this.resolve(extension.references[0] ?? '') : this.ownerOf(path);
    });
    this.dlls = groupBy(
      paths.filter((path) => /\.dll$/i.test(path)),
      baseName,
    );
  }

  needsOf(path: string): CodeNeed[] {
    const as = (how: CodeNeed['how'], paths: string[]): CodeNeed[] =>
      paths.map((needed) => ({ path: needed, how }));
    const definition = this.definitions.get(path);
    if (definition) {
      const options = [`${parentOf(path)}/csc.rsp`].filter((candidate) => this.index.files.has(candidate));
      const assemblies = definition.references.flatMap((reference) => this.resolve(reference)?.path ?? []);
      const dlls = stringsOf(definition.data['precompiledReferences']).flatMap(
        (name) => this.dlls.get(name) ?? [],
      );
      return [
        ...as('assembly', [...(this.members.get(definition) ?? []), ...options]),
        ...as('assembly-reference', [...assemblies, ...dlls]),
      ];
    }
    if (!isScript(path)) return [];
    const owner = this.ownerOf(path);
    return [
      ...(owner ? as('assembly', [owner.path]) : as('type', this.scriptsNamedBy(path))),
      ...as('assembly-reference', this.dllsUsedBy(path)),
      ...as('native', this.nativeCodeOf(path)),
    ];
  }

  /** The references of a definition that no assembly here answers. */
  foreignReferences(path: string): string[] {
    return this.definitions.get(path)?.references.filter((reference) => !this.resolve(reference)) ?? [];
  }

  private nativeCodeOf(script: string): string[] {
    return this.factsOf(script).imports.flatMap(({ library, isConstant, entry }) =>
      (isConstant ? this.valuesOf(library, script) : [library]).flatMap((name) =>
        (this.natives ??= new NativePlugins(this.index)).find(name, entry),
      ),
    );
  }

  /** A library's name often has a value for each platform, and may stand in another script. */
  private valuesOf(constant: string, script: string): string[] {
    const own = this.factsOf(script).constants.filter(({ name }) => name === constant);
    if (own.length > 0) return own.map(({ value }) => value);
    this.constants ??= groupBy(
      this.scripts.flatMap((path) => this.factsOf(path).constants),
      ({ name }) => name,
    );
    return (this.constants.get(constant) ?? []).map(({ value }) => value);
  }

  /** A plug-in is referenced without being listed anywhere, so a `using` of its name is the only sign. */
  private dllsUsedBy(script: string): string[] {
    if (this.dlls.size === 0) return [];
    const prefixesOf = (name: string): string[] =>
      name.split('.').map((_, at, parts) => parts.slice(0, at + 1).join('.'));
    return this.factsOf(script)
      .usings.flatMap(prefixesOf)
      .flatMap((name) => this.dlls.get(`${name}.dll`) ?? []);
  }

  private scriptsNamedBy(script: string): string[] {
    const declarers = (this.declarers ??= groupBy(
      this.scripts.flatMap((path) => this.factsOf(path).declares.map((declared) => ({ ...declared, path }))),
      ({ name }) => name,
    ));
    const { words } = this.factsOf(script);
    return [...words]
      .flatMap((word) => [...(declarers.get(word) ?? []), ...(declarers.get(`${word}Attribute`) ?? [])])
      .filter(
        ({ path, namespace }) =>
          (namespace === undefined || words.has(namespace)) &&
          (isInEditorFolder(script) || !isInEditorFolder(path)),
      )
      .map(({ path }) => path);
  }

  private factsOf(script: string): ScriptFacts {
    const file = this.index.files.get(script);
    return cached(this.facts, script, () => factsIn(file ? readScript(file) : lex('')));
  }
}

function factsIn(script: Script): ScriptFacts {
  const declared = declarationsOf(script).filter(({ kind }) => kind === 'top');
  return {
    declares: declared.map(({ name, namespace }) => ({
      name,
      namespace: namespace.split('.').at(-1) || undefined,
    })),
    words: wordsOf(script),
    usings: usingsOf(script).map(({ target }) => target),
    imports: nativeImportsOf(script),
    constants: stringConstantsOf(script),
  };
}

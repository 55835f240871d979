/** Finds out where a name that the compiler could not find really is. */
import { cached } from '../base/cache.js';
import { readPublicTypes, type PublicType } from '../formats/binaries/dll-metadata.js';
import { declarationsOf, usingsOf } from '../formats/csharp/names.js';
import { readScript } from '../formats/csharp/read.js';
import { baseName } from '../formats/unity/paths.js';
import { fileAt, type StagedFile } from '../system/files/staged-file.js';
import type { AssemblyGraph, ProjectAssembly } from './assembly-graph.js';
import type { Diagnostic } from './diagnostics.js';
import { indexOf } from './package-index.js';
import type { AssemblyResult } from './target-build.js';

export type NameLocation =
  /** Unity has marked it as moved, so the API Updater rewrites the script. */
  | { kind: 'moved' }
  /** It is in an assembly that the code sees, under a namespace that the script does not import. */
  | { kind: 'namespace'; namespace: string }
  /** It is in an assembly or DLL of the project that the code does not refer to. */
  | { kind: 'assembly'; assembly: string }
  | { kind: 'editor' }
  | { kind: 'nowhere' };

/** The type or namespace that an error says is missing, with as much of its dotted name as the error gives. */
export function missingNameIn({ code, message }: Pick<Diagnostic, 'code' | 'message'>): string | undefined {
  const [name, namespace] = [...message.matchAll(/'([^'<]*)[^']*'/g)].map((match) => match[1]);
  if (code === 'CS0234') return `${namespace}.${name}`;
  return code === 'CS0246' || code === 'CS0103' ? name : undefined;
}

/** For one Editor. DLLs and scripts are read only once an error needs them. */
export class NameFinder {
  private readonly dllTypes = new Map<string, PublicType[]>();
  private readonly scriptTypes = new WeakMap<StagedFile, PublicType[]>();
  private readonly missingNames = new WeakMap<Diagnostic[], Set<string | undefined>>();

  locate(
    error: Diagnostic,
    { assembly, references, errors }: AssemblyResult,
    graph: AssemblyGraph,
  ): NameLocation | undefined {
    const dotted = missingNameIn(error);
    if (error.code === 'CS0012') {
      return { kind: 'assembly', assembly: /assembly '([^',]+)/.exec(error.message)?.[1] ?? '' };
    }
    if (dotted === undefined) return undefined;
    // Only for `[Name]` does the compiler miss `NameAttribute` as well.
    const missing = cached(this.missingNames, errors, () => new Set(errors.map(missingNameIn)));
    const spellings = missing.has(`${dotted}Attribute`) ? [dotted, `${dotted}Attribute`] : [dotted];
    const has = ({ namespace, name }: PublicType): boolean =>
      spellings.some((wanted) => name === wanted || `${namespace}.${name}.`.startsWith(`${wanted}.`));

    const visible = references.flatMap((path) => this.typesInDll(path));
    const script = error.script && readScript(error.script);
    if (script && visible.some((type) => isMoved(type, dotted, script.code))) return { kind: 'moved' };
    const isNamed = (type: PublicType): boolean =>
      has(type) && type.name.startsWith(dotted) && type.namespace !== '';
    const inScripts = ({ scripts }: ProjectAssembly): PublicType[] =>
      scripts.flatMap(({ file }) => this.typesInScript(file));
    const editorTypes = graph.kind.isEditor
      ? []
      : (graph.layout.engines.get('editor') ?? []).flatMap((path) => this.typesInDll(path));
    if (editorTypes.some((type) => type.namespace.startsWith('UnityEditor') && has(type))) {
      return { kind: 'editor' };
    }

    const imported = new Set(script && usingsOf(script).map(({ target }) => target));
    const namespaces = new Set(
      [...visible, ...inScripts(assembly)].filter(isNamed).map(({ namespace }) => namespace),
    );
    const [namespace] = [...namespaces]
      .filter((each) => !imported.has(each))
      .sort((a, b) => a.length - b.length);
    if (namespace !== undefined && ![...namespaces].some((each) => imported.has(each))) {
      return { kind: 'namespace', namespace };
    }

    const seen = [assembly, ...graph.namedReferences(assembly), ...graph.implicitReferences(assembly, true)];
    const other = graph.assemblies.find((each) => !seen.includes(each) && inScripts(each).some(has));
    if (other) return { kind: 'assembly', assembly: other.name };
    const dlls = graph.project.packages.flatMap((each) => indexOf(each).dlls).map(({ file }) => file);
    const dll = dlls.find(({ source }) => !references.includes(source) && this.typesInDll(source).some(has));
    return dll ? { kind: 'assembly', assembly: baseName(dll.path) } : { kind: 'nowhere' };
  }

  private typesInDll(path: string): PublicType[] {
    return cached(this.dllTypes, path, () => readPublicTypes(fileAt(path)));
  }

  private typesInScript(file: StagedFile): PublicType[] {
    return cached(this.scriptTypes, file, () =>
      declarationsOf(readScript(file)).filter(({ kind }) => kind === 'top'),
    );
  }
}

/** `movedFrom` has the words of the type's `MovedFrom` attribute: its old namespace, assembly or name. */
function isMoved({ name, movedFrom }: PublicType, dotted: string, code: string): boolean {
  if (!movedFrom) return false;
  const lastPart = dotted.slice(dotted.lastIndexOf('.') + 1);
  return movedFrom.some(
    (old) =>
      old === lastPart ||
      (dotted.includes('.') && `${old}.`.startsWith(`${dotted}.`)) ||
      (name === lastPart && code.includes(old)),
  );
}

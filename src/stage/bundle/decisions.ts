import { topologicalSort } from '../../base/graph.js';
import type { BuiltLibrary } from '../../formats/nuget/built-library.js';
import type { Library } from '../../formats/nuget/restore.js';
import { objectOrEmpty, type JsonObject } from '../../formats/text/json.js';
import { readManagedAssembly } from '../../formats/binaries/dll-metadata.js';
import { isBelow, needsAtLeast } from '../../formats/unity/manifest.js';
import { baseName } from '../../formats/unity/paths.js';
import {
  beforeEditor,
  providedAssemblyOf,
  wrapperPackageOf,
} from '../../formats/unity/provided-assemblies.js';
import type { StagedFile } from '../../system/files/staged-file.js';

/** These bring .NET Standard itself, in a hundred parts. */
const FRAMEWORK_PACKAGE =
  /^(NETStandard\.Library|Microsoft\.NETCore\.(Platforms|Targets)|runtime\.(native|[\w.-]+\.runtime\.native)\.System(\..+)?)$/i;

const EVERY_EDITOR = 'every Editor has it';

/** What becomes of one DLL in a closure. */
export interface DllDecision {
  library: Library;
  asset: string;
  /** The assembly's name. */
  name: string;
  reason: string;
  /** Undefined if it is left out. */
  file?: StagedFile;
  constraint?: string;
  /** Set if users get it from a package that the manifest names, or should name. */
  supplier?: string;
  isNeeded: boolean;
}

export interface ClosureDecisions {
  dlls: DllDecision[];
  /** The packages whose code runs from the bundle. */
  used: Library[];
}

/**
 * Walks from the project's own dependencies, and not through what Unity or another package supplies. A package that the
 * walk misses, such as a private one, still ships if a shipped DLL's metadata refers to it.
 */
export function decideClosure(
  { file, restore: { libraries, roots } }: BuiltLibrary,
  manifest: JsonObject,
  open: (library: Library, asset: string) => StagedFile,
): ClosureDecisions {
  const suppliers = suppliersOf(libraries, manifest);
  const owners = new Map(
    [...libraries].flatMap(([id, { assemblies }]) =>
      assemblies.map((asset) => [assemblyName(asset).toLowerCase(), id] as const),
    ),
  );
  const referencedBy = (dll: StagedFile): string[] =>
    readManagedAssembly(dll)?.references.flatMap((name) => owners.get(name.toLowerCase()) ?? []) ?? [];

  const dlls: DllDecision[] = [];
  const used: Library[] = [];
  const needed = new Set([...roots, ...referencedBy(file)]);
  for (const id of needed) {
    const library = libraries.get(id);
    if (!library) continue;
    const replacementOf = (name: string): Pick<DllDecision, 'reason' | 'supplier'> | undefined =>
      replacementFor(name, suppliers.get(id), manifest);
    const own = library.assemblies.map((asset): DllDecision => {
      const name = assemblyName(asset);
      const common = { library, asset, name, isNeeded: true };
      const replaced = replacementOf(name);
      if (replaced) return { ...common, ...replaced };
      const since = providedAssemblyOf(name)?.since;
      return since === undefined
        ? { ...common, file: open(library, asset), reason: 'needed at run time' }
        : {
            ...common,
            file: open(library, asset),
            constraint: beforeEditor(since),
            reason: `Unity has it only from ${since.toFixed(1)}`,
          };
    });
    dlls.push(...own);
    const files = own.flatMap((decision) => decision.file ?? []);
    const isUsed =
      own.length > 0 ? files.length > 0 : !FRAMEWORK_PACKAGE.test(id) && !replacementOf(library.id);
    if (!isUsed) continue;
    used.push(library);
    for (const next of [...library.needs, ...files.flatMap(referencedBy)]) needed.add(next);
  }

  const reachable = reachableFrom(roots, libraries);
  for (const [id, library] of [...libraries].filter(([key]) => !needed.has(key))) {
    const reason = reachable.has(id)
      ? 'only what is left out needs it'
      : 'a private build tool, or part of one';
    dlls.push(
      ...library.assemblies.map((asset) => {
        const name = assemblyName(asset);
        return {
          library,
          asset,
          name,
          reason: providedAssemblyOf(name)?.since === 0 ? EVERY_EDITOR : reason,
          isNeeded: false,
        };
      }),
    );
  }
  return { dlls, used };
}

/** Whether the version that the manifest asks of a package is below `wanted`. */
export function asksBelow(manifest: JsonObject, name: string, wanted: string): boolean {
  const declared = objectOrEmpty(manifest['dependencies'])[name];
  return typeof declared === 'string' && isBelow(declared, wanted);
}

export function unityNuGetNameOf({ id }: Library): string {
  return `org.nuget.${id.toLowerCase()}`;
}

function replacementFor(
  name: string,
  mirror: string | undefined,
  manifest: JsonObject,
): Pick<DllDecision, 'reason' | 'supplier'> | undefined {
  const since = providedAssemblyOf(name)?.since;
  if (since === 0) return { reason: EVERY_EDITOR };
  if (since !== undefined && needsAtLeast(manifest, since)) {
    return { reason: `Unity has it from ${since.toFixed(1)}` };
  }
  const supplier = mirror ?? wrapperPackageOf(name)?.name;
  return supplier ? { supplier, reason: `${supplier} supplies it` } : undefined;
}

/** An `org.nuget.*` package depends on the mirrors of all that its original needs. */
function suppliersOf(libraries: Map<string, Library>, manifest: JsonObject): Map<string, string> {
  const declared = objectOrEmpty(manifest['dependencies']);
  const mirrored = [...libraries].filter(
    ([, library]) => !library.isProject && Object.hasOwn(declared, unityNuGetNameOf(library)),
  );
  return new Map([
    ...mirrored.flatMap(([id, library]) =>
      [...reachableFrom([id], libraries)].map((part) => [part, unityNuGetNameOf(library)] as const),
    ),
    ...mirrored.map(([id, library]) => [id, unityNuGetNameOf(library)] as const),
  ]);
}

function reachableFrom(ids: string[], libraries: Map<string, Library>): Set<string> {
  return new Set(topologicalSort(ids, (id) => libraries.get(id)?.needs ?? []).order);
}

function assemblyName(asset: string): string {
  return baseName(asset).replace(/\.dll$/i, '');
}

import facts from './facts.json' with { type: 'json' };

export const TMP_ESSENTIALS = 'TMP Essential Resources';
export const UGUI = 'com.unity.ugui';
export const TEXT_MESH_PRO = 'com.unity.textmeshpro';
/** From this Editor on, TextMesh Pro is part of uGUI. */
export const TEXT_MESH_PRO_IN_UGUI = 2023.2;

interface PackageFacts {
  versions: Record<string, string>;
  dependencies?: string[];
  assemblies?: Record<string, { guid: string; editorOnly?: boolean; namespaces?: string }>;
  dlls?: Record<string, string>;
}

/** An assembly or DLL in one of Unity's packages. */
export interface UnityAssembly {
  name: string;
  package: string;
  /** Undefined for a DLL, which needs no reference. */
  guid: string | undefined;
  editorOnly: boolean;
  namespaces: string[];
}

const PACKAGES = new Map<string, PackageFacts>(Object.entries(facts.packages));
const ASSEMBLIES: UnityAssembly[] = [...PACKAGES].flatMap(([owner, { assemblies = {}, dlls = {} }]) =>
  [
    ...Object.entries(assemblies),
    ...Object.entries(dlls).map(
      ([name, namespaces]) => [name, { namespaces, guid: undefined, editorOnly: false }] as const,
    ),
  ].map(([name, { guid, editorOnly = false, namespaces }]) => ({
    name,
    package: owner,
    guid,
    editorOnly,
    namespaces: namespaces?.split(' ') ?? [],
  })),
);
const NAMESPACES = new Set(ASSEMBLIES.flatMap(({ namespaces }) => namespaces));
const ENGINE_SINCE = new Map<string, number>(Object.entries(facts.engineSince));
const SUPPLIERS = new Map([
  ...Object.entries(facts.components).flatMap(([name, scripts]) =>
    Object.keys(scripts).map((guid) => [guid, name] as const),
  ),
  ...facts.textMeshProEssentials.map((guid) => [guid, TMP_ESSENTIALS] as const),
]);
/** The versions to advise for these two packages. They work both before and after TextMesh Pro moved into uGUI. */
const ADVISED_VERSIONS = new Map([
  [TEXT_MESH_PRO, '3.0.6'],
  [UGUI, '1.0.0'],
]);

export const EDITOR_TYPES: ReadonlySet<string> = new Set(facts.editorTypes);
export const EDITOR_NAMESPACES: ReadonlySet<string> = new Set(facts.editorNamespaces);
export const EDITOR_NAMESPACES_IN_PLAYERS: readonly string[] = facts.editorNamespacesInPlayers;
export const TEMPLATE_GUIDS: ReadonlyMap<string, string> = new Map(Object.entries(facts.templateGuids));

/** The package that an ordinary uGUI or TextMesh Pro asset comes with. */
export function supplierOfGuid(guid: string): string | undefined {
  return SUPPLIERS.get(guid);
}

/** Undefined for a package that we know nothing of. */
export function knownDependenciesOf(name: string): string[] | undefined {
  if (name.startsWith('com.unity.modules.')) return [];
  const known = PACKAGES.get(name);
  return known && (known.dependencies ?? []);
}

/** By name, by file name for a DLL, or by a reference of the `GUID:` form. */
export function unityAssembliesCalled(reference: string): UnityAssembly[] {
  const wanted = reference.toLowerCase();
  return ASSEMBLIES.filter(({ name, guid }) => name.toLowerCase() === wanted || `guid:${guid}` === wanted);
}

/** The namespace of one of Unity's packages that a dotted name starts with, unless the engine of that Editor has it too. */
export function packageNamespaceOf(dotted: string, editor: number): string | undefined {
  for (let name = dotted; name !== ''; name = name.slice(0, Math.max(0, name.lastIndexOf('.')))) {
    if (NAMESPACES.has(name)) return editor >= (ENGINE_SINCE.get(name) ?? Infinity) ? undefined : name;
  }
  return undefined;
}

/** Every assembly that makes a `using` of the namespace compile, those that declare it themselves first. */
export function providersOf(namespace: string): UnityAssembly[] {
  const own = ASSEMBLIES.filter(({ namespaces }) => namespaces.includes(namespace));
  const below = ASSEMBLIES.filter(({ namespaces }) =>
    namespaces.some((name) => name.startsWith(`${namespace}.`)),
  );
  return [...new Set([...own, ...below])];
}

/** The assembly named most like the namespace, and else the plainest. */
export function bestProviderOf(namespace: string, providers: UnityAssembly[]): UnityAssembly | undefined {
  const words = namespace.split('.');
  const score = ({ name, namespaces }: UnityAssembly): number =>
    1000 * Number(namespaces.includes(namespace)) +
    100 * name.split('.').filter((word) => words.includes(word)).length -
    name.length;
  return providers.toSorted((a, b) => score(b) - score(a))[0];
}

/** The version of one of Unity's packages to advise: of those in facts.json, the one made for this Editor or the nearest before it. */
export function advisedVersionOf(name: string, editor: number): string {
  const versions = Object.entries(PACKAGES.get(name)?.versions ?? {});
  const fitting = versions.findLast(([, unity]) => parseFloat(unity) <= editor) ?? versions[0];
  if (name === UGUI && editor >= TEXT_MESH_PRO_IN_UGUI) return '2.0.0';
  return ADVISED_VERSIONS.get(name) ?? fitting?.[0] ?? '1.0.0';
}

/** The `unity` of this very version of one of Unity's packages, if facts.json has it. */
export function knownEditorFor(name: string, version: string): number | undefined {
  const versions = PACKAGES.get(name)?.versions ?? {};
  return Object.hasOwn(versions, version) ? parseFloat(versions[version] ?? '') : undefined;
}

/** The package to depend on for what `name` has. */
export function advisedPackageFor(name: string, editor: number): string {
  return name === TEXT_MESH_PRO && editor >= TEXT_MESH_PRO_IN_UGUI ? UGUI : name;
}

import { listOrEmpty, objectOrEmpty, stringOrNothing, stringsOf, type JsonObject } from '../text/json.js';
import type { AssemblyDefinition } from './assemblies.js';
import type { CompilerOptions } from './compiler-options.js';
import { and, evaluate, not, type Symbols, type Tristate } from '../csharp/conditions.js';

/** The packages that every user of a package has. */
export interface InstalledPackages {
  names: ReadonlySet<string>;
  /** False if a dependency may bring others that are not known here. */
  isComplete: boolean;
}

/** One way in which some user compiles an assembly. */
export interface CompilationTarget {
  isEditor: boolean;
  symbols: Symbols;
}

const DESKTOP = ['UNITY_STANDALONE', 'PLATFORM_STANDALONE'];
/** The symbols of each player, by its name in an asmdef. The first ones are also Editor hosts. */
const PLATFORMS = new Map([
  ['windowsstandalone64', [...DESKTOP, 'UNITY_STANDALONE_WIN', 'UNITY_EDITOR_WIN']],
  ['macosstandalone', [...DESKTOP, 'UNITY_STANDALONE_OSX', 'UNITY_EDITOR_OSX']],
  ['linuxstandalone64', [...DESKTOP, 'UNITY_STANDALONE_LINUX', 'UNITY_EDITOR_LINUX']],
  ['android', ['UNITY_ANDROID', 'PLATFORM_ANDROID', 'UNITY_EDITOR_WIN']],
  ['ios', ['UNITY_IOS', 'UNITY_IPHONE', 'PLATFORM_IOS', 'UNITY_EDITOR_OSX']],
  ['webgl', ['UNITY_WEBGL', 'PLATFORM_WEBGL', 'UNITY_EDITOR_WIN']],
  ['tvos', ['UNITY_TVOS', 'UNITY_EDITOR_OSX']],
  ['visionos', ['UNITY_VISIONOS', 'UNITY_EDITOR_OSX']],
  ['wsa', ['UNITY_WSA', 'UNITY_EDITOR_WIN']],
]);
const PLATFORM_SYMBOLS = new Set([...[...PLATFORMS.values()].flat(), 'UNITY_SERVER']);
const EDITOR_SYMBOLS =
  /^(UNITY_EDITOR(_64)?|UNITY_INCLUDE_TESTS|DEBUG|TRACE|UNITY_ASSERTIONS|ENABLE_PROFILER|ENABLE_UNITY_COLLECTIONS_CHECKS)$/;
/** The first Editor with a Package Manager for users. */
const OLDEST_EDITOR = 2018.1;

/** The lowest Editor line that a manifest asks for, as a number such as 2021.3. */
export function minimumEditorOf({ unity }: JsonObject): number | undefined {
  return typeof unity === 'string' && /^\d+\.\d/.test(unity) ? parseFloat(unity) : undefined;
}

/** The Editor compiles such an assembly only for a package that is embedded or marked testable. */
export function isTestAssembly({ data }: AssemblyDefinition): boolean {
  return (
    stringsOf(data['defineConstraints']).includes('UNITY_INCLUDE_TESTS') ||
    listOrEmpty(data['optionalUnityReferences']).length > 0
  );
}

export function isEditorOnly({ data }: AssemblyDefinition): boolean {
  return stringsOf(data['includePlatforms']).join().toLowerCase() === 'editor';
}

/** The builds that surely hold an assembly, in a project with nothing but the package and its dependencies. */
export function buildsOf(
  definition: AssemblyDefinition,
  { defines }: CompilerOptions,
  editor: number | undefined,
  installed: InstalledPackages,
): CompilationTarget[] {
  const { data, problem } = definition;
  if (problem || isTestAssembly(definition)) return [];
  const [included, excluded] = ['includePlatforms', 'excludePlatforms'].map((key) =>
    stringsOf(data[key]).map((name) => name.toLowerCase()),
  );
  const isFor = (platform: string): boolean =>
    included?.length ? included.includes(platform) : !excluded?.includes(platform);
  const lowest = Math.max(editor ?? 0, OLDEST_EDITOR);
  const own = versionDefinesOf(data, lowest, installed);
  for (const name of defines) own.set(name, true);
  const builds = [...PLATFORMS].flatMap(([platform, symbols]) =>
    [true, false]
      .filter((isEditor) => isFor(isEditor ? 'editor' : platform))
      .map((isEditor): CompilationTarget => ({
        isEditor,
        symbols: (name) => (own.has(name) ? own.get(name) : builtInSymbol(name, isEditor, symbols, lowest)),
      })),
  );
  const constraints = stringsOf(data['defineConstraints']).filter((constraint) => constraint.trim() !== '');
  return builds.filter(({ symbols }) => constraints.every((constraint) => evaluate(constraint, symbols)));
}

/** The same builds in a project whose input setting is the Input System. */
export function withInputSystem(builds: CompilationTarget[]): CompilationTarget[] {
  const setting = new Map([
    ['ENABLE_INPUT_SYSTEM', true],
    ['ENABLE_LEGACY_INPUT_MANAGER', false],
  ]);
  return builds.map(({ isEditor, symbols }) => ({
    isEditor,
    symbols: (name) => setting.get(name) ?? symbols(name),
  }));
}

function builtInSymbol(name: string, isEditor: boolean, platform: string[], lowest: number): Tristate {
  if (EDITOR_SYMBOLS.test(name)) return isEditor;
  if (PLATFORM_SYMBOLS.has(name)) {
    return platform.includes(name) && (isEditor || !name.startsWith('UNITY_EDITOR'));
  }
  if (name === 'DEVELOPMENT_BUILD') return false;
  if (name === 'CSHARP_7_3_OR_NEWER') return true;
  const [, major, minor, orNewer] = /^UNITY_(\d+)(?:_(\d)(?:(_OR_NEWER)|_\d+)?)?$/.exec(name) ?? [];
  if (major === undefined) return undefined;
  const line = parseFloat(`${major}.${minor ?? 9}`);
  if (orNewer) return line <= lowest || undefined;
  return line < lowest ? false : undefined;
}

function versionDefinesOf(
  data: JsonObject,
  lowest: number,
  { names, isComplete }: InstalledPackages,
): Map<string, Tristate> {
  const symbols = new Map<string, Tristate>();
  for (const entry of listOrEmpty(data['versionDefines'])) {
    const [name = '', expression = '', define = ''] = ['name', 'expression', 'define'].map((key) =>
      stringOrNothing(objectOrEmpty(entry)[key]),
    );
    let value: Tristate;
    if (name === 'Unity') {
      value =
        expression === '' ||
        (/^\d+(\.\d)?$/.test(expression) && parseFloat(expression) <= lowest) ||
        undefined;
    } else if (names.has(name)) value = expression === '' || undefined;
    else if (isComplete && !name.startsWith('com.unity.modules.')) value = false;
    // Any one entry defines the symbol.
    symbols.set(define, symbols.has(define) ? not(and(not(symbols.get(define)), not(value))) : value);
  }
  return symbols;
}

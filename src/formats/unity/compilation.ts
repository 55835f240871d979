import { and, not, type Symbols, type Tristate } from '../csharp/conditions.js';
import { stringsOf, type JsonObject } from '../text/json.js';
import { hasLegacyTestMark, type AssemblyDefinition } from './assemblies.js';
import type { CompilerOptions } from './compiler-options.js';
import { meetsConstraints } from './define-constraints.js';
import { isDeprecatedPlatform } from './platform-names.js';
import { EDITOR_SYMBOLS, PLATFORMS, type Platform } from './platforms.js';
import { readVersionDefines } from './version-defines.js';

/** The packages that every user of a package has. */
export interface InstalledPackages {
  names: ReadonlySet<string>;
  /** False if a dependency may bring others that are not known here. */
  isComplete: boolean;
}

/** One way in which some user compiles an assembly. */
export interface CompilationTarget {
  isEditor: boolean;
  /** In the Editor, the active build target. */
  platform: Platform;
  symbols: Symbols;
}

export const NUNIT = 'nunit.framework.dll';
const PLATFORM_SYMBOLS = new Set([
  ...Object.values(PLATFORMS).flatMap(({ symbols, hostSymbol }) => [...symbols, hostSymbol]),
  'UNITY_SERVER',
]);
/** The first Editor with a Package Manager for users. */
const OLDEST_EDITOR = 2018.1;

/** The Editor compiles such an assembly only for a package that is embedded or marked testable. */
export function isTestAssembly(definition: AssemblyDefinition): boolean {
  return constraintsOf(definition).includes('UNITY_INCLUDE_TESTS');
}

/**
 * Tests, and helpers for tests, enter no player, whatever is defined there.
 * https://github.com/Unity-Technologies/UnityCsReference/blob/6000.3/Editor/Mono/Scripting/ScriptCompilation/CustomScriptAssembly.cs
 */
export function staysOutOfPlayers(definition: AssemblyDefinition): boolean {
  return isTestAssembly(definition) || constraintsOf(definition).includes('UNITY_TESTS_FRAMEWORK');
}

export function constraintsOf({ data }: AssemblyDefinition): string[] {
  return [
    ...stringsOf(data['defineConstraints']),
    ...(hasLegacyTestMark(data) ? ['UNITY_INCLUDE_TESTS'] : []),
  ];
}

/** The DLLs that an asmdef asks for by name. Undefined if it takes every auto-referenced one. */
export function listedDllsOf({ data }: AssemblyDefinition): string[] | undefined {
  const listed = stringsOf(data['precompiledReferences']).filter(Boolean);
  if (hasLegacyTestMark(data)) return [...listed, NUNIT];
  return data['overrideReferences'] === true ? listed : undefined;
}

export function isEditorOnly({ data }: AssemblyDefinition): boolean {
  const platforms = stringsOf(data['includePlatforms']).filter((name) => !isDeprecatedPlatform(name));
  return platforms.join().toLowerCase() === 'editor';
}

/** `platform` is `Editor`, or a name that `includePlatforms` takes. */
export function isForPlatform({ data }: AssemblyDefinition, platform: string): boolean {
  const names = (key: string): string[] => stringsOf(data[key]).map((name) => name.toLowerCase());
  const [included, wanted] = [names('includePlatforms'), platform.toLowerCase()];
  return included.length > 0 ? included.includes(wanted) : !names('excludePlatforms').includes(wanted);
}

/** An assembly that processes others after they are compiled. Unity gives it references of its own. */
export function isCodeGenName(name: string): boolean {
  return /^Unity\..*\.(CodeGen|Compiler)$/i.test(name);
}

/**
 * Whether an assembly gets `Unity.CompilationPipeline.Common`.
 * https://github.com/Unity-Technologies/UnityCsReference/blob/6000.3/Editor/Mono/Scripting/ScriptCompilation/CompilationPipelineCommonHelper.cs
 */
export function seesCompilationPipeline(name: string): boolean {
  return /^Unity\..*\.((CodeGen|Compiler)(\.Tests)?|Compiler\.Client)$/i.test(name);
}

/** Whether Unity adds the assembly `name`, which is one of uGUI's two, to an asmdef's references by itself. */
export function isImplicitReference(name: string, from: AssemblyDefinition): boolean {
  return (
    /^Unity(Engine|Editor)\.UI$/.test(name) &&
    from.data['noEngineReferences'] !== true &&
    !isCodeGenName(from.name ?? '')
  );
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
  const lowest = Math.max(editor ?? 0, OLDEST_EDITOR);
  const own = versionDefinesOf(data, lowest, installed);
  for (const name of defines) own.set(name, true);
  const builds = Object.values(PLATFORMS).flatMap((platform) =>
    (staysOutOfPlayers(definition) ? [true] : [true, false])
      .filter((isEditor) => isForPlatform(definition, isEditor ? 'Editor' : platform.asmdefName))
      .map((isEditor): CompilationTarget => ({
        isEditor,
        platform,
        symbols: (name) => (own.has(name) ? own.get(name) : builtInSymbol(name, isEditor, platform, lowest)),
      })),
  );
  return builds.filter(({ symbols }) => meetsConstraints(constraintsOf(definition), symbols));
}

/** The same builds in a project whose input setting is the Input System. */
export function withInputSystem(builds: CompilationTarget[]): CompilationTarget[] {
  const setting = new Map([
    ['ENABLE_INPUT_SYSTEM', true],
    ['ENABLE_LEGACY_INPUT_MANAGER', false],
  ]);
  return builds.map(({ symbols, ...build }) => ({
    ...build,
    symbols: (name) => setting.get(name) ?? symbols(name),
  }));
}

export const EDITOR_SYSTEMS = ['windows', 'macos', 'linux'] as const;
export type EditorSystem = (typeof EDITOR_SYSTEMS)[number];

/** The Editor's builds among these, for desktop targets, in an Editor that runs on `system`. */
export function onEditorSystem(builds: CompilationTarget[], system: EditorSystem): CompilationTarget[] {
  const setting = new Map(EDITOR_SYSTEMS.map((each) => [PLATFORMS[each].hostSymbol, each === system]));
  return builds
    .filter(({ isEditor, platform }) => isEditor && platform.symbols.includes('UNITY_STANDALONE'))
    .map(({ symbols, ...build }) => ({ ...build, symbols: (name) => setting.get(name) ?? symbols(name) }));
}

function builtInSymbol(name: string, isEditor: boolean, platform: Platform, lowest: number): Tristate {
  if (EDITOR_SYMBOLS.includes(name)) return isEditor;
  if (PLATFORM_SYMBOLS.has(name)) {
    return platform.symbols.includes(name) || (isEditor && name === platform.hostSymbol);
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
  for (const { name, expression, define } of readVersionDefines(data)) {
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

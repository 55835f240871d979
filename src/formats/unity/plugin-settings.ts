import type { StagedFile } from '../../system/files/staged-file.js';
import { excludeEachOther } from './define-constraints.js';
import { readMeta } from './meta.js';
import { isInEditorFolder, META, needsMeta } from './paths.js';

/** Where a plug-in is used, by the importer settings in its meta. */
export interface PluginSettings {
  /** Every platform but `platforms`, or only those. */
  anyPlatform: boolean;
  platforms: Set<string>;
  defines: string[];
  /** It also depends on defines, a processor or the Editor's system, so an overlap is not certain. */
  conditional: boolean;
  /** Set if the Editor takes it on one system only. */
  editorSystem: 'windows' | 'macos' | 'linux' | undefined;
  validatesReferences: boolean;
  isAutoReferenced: boolean;
  isAnalyzer: boolean;
  isOverridable: boolean;
  /** In lower case, by platform. Empty if the meta has no platform settings. */
  processors: Map<string, string>;
}

/**
 * One platform's entry. Most Editors write a list (`- first: / Standalone: Win64 / second: / enabled: 1`), and the oldest
 * and newest a map (`Win64: / enabled: 1`).
 */
const LIST_ENTRY =
  /first:\n +([^:\n]{0,60}): ?([^\n]{0,60})\n +second:\n +enabled: (\d)((?:\n {6}.*){0,30})/g;
const MAP_ENTRY = /^ {4}([\w ]{1,60}):()\n {6}enabled: (\d)((?:\n {6}.*){0,30})/gm;

const EDITOR_SYSTEMS = new Map<string, PluginSettings['editorSystem']>([
  ['Windows', 'windows'],
  ['OSX', 'macos'],
  ['Linux', 'linux'],
]);

/** By pattern, since Unity's metas are not always valid YAML. Without settings a plug-in is used everywhere. */
export function readPluginSettings(meta: string): PluginSettings {
  const listed = [...meta.matchAll(LIST_ENTRY)];
  const entries = listed.length > 0 ? listed : [...meta.matchAll(MAP_ENTRY)];
  const enabled = new Set(
    entries.filter((entry) => entry[3] === '1').map(([, group = '', target = '']) => target.trim() || group),
  );
  const anyPlatform = entries.length === 0 || enabled.has('Any');
  const excluded = [...meta.matchAll(/Exclude ([\w ]{1,60}): 1/g)].map(([, platform = '']) => platform);
  const defines =
    /defineConstraints:( \[.*|(?:\n +- .*){1,100})/.exec(meta)?.[1]?.match(/[!\w][!\w| ]*/g) ?? [];
  return {
    anyPlatform,
    platforms: anyPlatform ? new Set(excluded) : enabled,
    defines,
    conditional: defines.length > 0 || /\b(OS: (Windows|OSX|Linux)|CPU: (x86|ARM))/.test(meta),
    // With "Any Platform" on, the Inspector still shows the setting, but Unity is not known to obey it.
    editorSystem: anyPlatform ? undefined : EDITOR_SYSTEMS.get(/\bOS: (\w+)/.exec(meta)?.[1] ?? ''),
    validatesReferences: !meta.includes('validateReferences: 0'),
    isOverridable: meta.includes('isOverridable: 1'),
    processors: new Map(
      entries.map(([, group = '', target = '', , settings = '']) => [
        target.trim() || group,
        /CPU: (\w+)/.exec(settings)?.[1]?.toLowerCase() ?? 'anycpu',
      ]),
    ),
    isAutoReferenced: !meta.includes('isExplicitlyReferenced: 1'),
    isAnalyzer: /^(labels:.*| *- *)\bRoslynAnalyzer\b/m.test(meta),
  };
}

/** Where a meta has no platforms, Unity keeps a plug-in in an Editor folder out of players. */
export function pluginSettingsOf(path: string, files: ReadonlyMap<string, StagedFile>): PluginSettings {
  const meta = files.get(path + META);
  const settings = readPluginSettings(meta ? readMeta(meta).text : '');
  const goesByFolder = settings.processors.size === 0 && isInEditorFolder(path);
  return goesByFolder ? { ...settings, anyPlatform: false, platforms: new Set(['Editor']) } : settings;
}

export function isImportedDll(path: string): boolean {
  return /\.dll$/i.test(path) && needsMeta(path, false) && !/(^|\/)StreamingAssets\//i.test(path);
}

export function isUsed({ anyPlatform, platforms }: PluginSettings): boolean {
  return anyPlatform || platforms.size > 0;
}

export function isEnabledFor({ anyPlatform, platforms }: PluginSettings, platform: string): boolean {
  return platforms.has(platform) !== anyPlatform;
}

/** The form that Unity 6 writes. */
export function isUnity6Form(meta: string): boolean {
  return /^PluginImporter:\n(?: .*\n){0,3}? {2}serializedVersion: 3\n/m.test(meta);
}

export function overlap(a: PluginSettings, b: PluginSettings): boolean {
  if (excludeEachOther(a.defines, b.defines)) return false;
  if (a.anyPlatform) return b.anyPlatform || overlap(b, a);
  return [...a.platforms].some((platform) => b.platforms.has(platform) !== b.anyPlatform);
}

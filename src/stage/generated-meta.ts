import { createHash } from 'node:crypto';
import { readManagedAssembly } from '../formats/binaries/dll-metadata.js';
import type { NativeTarget } from '../formats/unity/native-target.js';
import { isInEditorFolder, META } from '../formats/unity/paths.js';
import { fileOfBytes, type FileLocation, type StagedFile } from '../system/files/staged-file.js';

const NO_CONSTRAINTS = 'defineConstraints: []';
const PLUGIN_SETTINGS = [
  'serializedVersion: 2',
  NO_CONSTRAINTS,
  'isExplicitlyReferenced: 0',
  'validateReferences: 1',
];
const IMPORTERS: [RegExp, string, ...settings: string[]][] = [
  [
    /\.cs$/i,
    'MonoImporter',
    'serializedVersion: 2',
    'defaultReferences: []',
    'executionOrder: 0',
    'icon: {instanceID: 0}',
  ],
  [/\.asmdef$/i, 'AssemblyDefinitionImporter'],
  [/\.asmref$/i, 'AssemblyDefinitionReferenceImporter'],
  [/\.(md|txt|json|xml|yaml|csv|html?|bytes|fnt)$/i, 'TextScriptImporter'],
  [/\.(dll|so|dylib|a|aar|jar|jslib|bundle)$/i, 'PluginImporter', ...PLUGIN_SETTINGS],
  [
    /\.(png|jpe?g|gif|tga|bmp|tiff?|psd|exr|hdr)$/i,
    'TextureImporter',
    'serializedVersion: 11',
    'textureType: 0',
    'textureShape: 1',
  ],
  [/\.(wav|mp3|ogg|aiff?|flac)$/i, 'AudioImporter', 'serializedVersion: 6'],
  [/\.(fbx|obj|dae)$/i, 'ModelImporter'],
  [/\.(ttf|otf)$/i, 'TrueTypeFontImporter', 'serializedVersion: 4'],
  [/\.shader$/i, 'ShaderImporter'],
  [/\.(cginc|hlsl)$/i, 'ShaderIncludeImporter'],
  [/\.compute$/i, 'ComputeShaderImporter'],
  [/\.prefab$/i, 'PrefabImporter'],
  [/\.(asset|mat|anim|controller)$/i, 'NativeFormatImporter'],
];

/** The same in every version of a package, and different in every other package. Users' references depend on it. */
export function derivedGuid(owner: string, path: string): string {
  return createHash('sha256').update(`${owner}\0${path.normalize()}`).digest('hex').slice(0, 32);
}

export function folderMeta(owner: string, path: string, source: string): StagedFile {
  return metaOf(owner, path, source, ['folderAsset: yes', 'DefaultImporter:'], []);
}

/** `constraint` is a define constraint for a plug-in. */
export function fileMeta(owner: string, file: StagedFile, constraint?: string): StagedFile {
  const [, importer = 'DefaultImporter', ...rest] =
    IMPORTERS.find(([extension]) => extension.test(file.path)) ?? [];
  const settings = rest.flatMap((line) =>
    constraint && line === NO_CONSTRAINTS ? ['defineConstraints:', `- '${constraint}'`] : [line],
  );
  // Which platforms a native library is for cannot be told, so that is left to Unity's defaults.
  if (importer === 'PluginImporter' && readManagedAssembly(file)) {
    const isEditorOnly = isInEditorFolder(file.path);
    settings.push(
      'platformData:',
      ...platform('Any: ', !isEditorOnly),
      ...platform('Editor: Editor', isEditorOnly),
    );
  }
  return metaOf(owner, file.path, file.source, [`${importer}:`], settings);
}

/** For a native library, or a folder that is one, with the platform that its path shows. */
export function nativeMeta(
  owner: string,
  { path, source }: FileLocation,
  isFolder: boolean,
  native: NativeTarget,
): StagedFile {
  const cpu = native.cpu ? [`CPU: ${native.cpu}`] : [];
  const editor = native.editorSystem
    ? [...cpu, 'DefaultValueInitialized: true', `OS: ${native.editorSystem}`]
    : [];
  return metaOf(
    owner,
    path,
    source,
    [...(isFolder ? ['folderAsset: yes'] : []), 'PluginImporter:'],
    [
      ...PLUGIN_SETTINGS,
      'platformData:',
      ...platform('Any: ', false),
      ...platform('Editor: Editor', editor.length > 0, editor),
      ...platform(native.platform, true, cpu),
    ],
  );
}

function platform(target: string, enabled: boolean, settings: string[] = []): string[] {
  const lines =
    settings.length > 0
      ? ['    settings:', ...settings.map((setting) => `      ${setting}`)]
      : ['    settings: {}'];
  return ['- first:', `    ${target}`, '  second:', `    enabled: ${Number(enabled)}`, ...lines];
}

function metaOf(owner: string, path: string, source: string, head: string[], settings: string[]): StagedFile {
  const body = [
    'externalObjects: {}',
    ...settings,
    'userData: ',
    'assetBundleName: ',
    'assetBundleVariant: ',
  ].map((line) => `  ${line}`);
  const lines = ['fileFormatVersion: 2', `guid: ${derivedGuid(owner, path)}`, ...head, ...body, ''];
  return { ...fileOfBytes(path + META, source, Buffer.from(lines.join('\n'))), isSupplied: true };
}

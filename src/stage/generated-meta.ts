import { createHash } from 'node:crypto';
import { readManagedAssembly } from '../unity/dll-metadata.js';
import { isInEditorFolder, META } from '../unity/paths.js';
import { fileOfBytes, type StagedFile } from '../workspace/staged-file.js';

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
  [
    /\.(dll|so|dylib|a|aar|jar|jslib|bundle)$/i,
    'PluginImporter',
    'serializedVersion: 2',
    'defineConstraints: []',
    'isExplicitlyReferenced: 0',
    'validateReferences: 1',
  ],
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

export function fileMeta(owner: string, file: StagedFile): StagedFile {
  const [, importer = 'DefaultImporter', ...rest] =
    IMPORTERS.find(([extension]) => extension.test(file.path)) ?? [];
  const settings: string[] = rest;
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

function platform(target: string, enabled: boolean): string[] {
  return ['- first:', `    ${target}`, '  second:', `    enabled: ${Number(enabled)}`, '    settings: {}'];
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
  return fileOfBytes(path + META, source, Buffer.from(lines.join('\n')));
}

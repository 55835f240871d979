import { groupBy } from '../base/graph.js';
import { quoteSome } from '../base/phrases.js';
import { readManagedAssembly } from '../formats/binaries/dll-metadata.js';
import { isDynamicMachO } from '../formats/binaries/mach-o.js';
import { isAppleDevice, nativeTargetOf, type NativeTarget } from '../formats/unity/native-target.js';
import { assetOf, isInEditorFolder, isInsidePlugin, META } from '../formats/unity/paths.js';
import { sha256OfText } from '../system/files/hashed-file.js';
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
  return sha256OfText(`${owner}\0${path.normalize()}`).slice(0, 32);
}

export interface MetaOptions {
  /** For a managed DLL, a define constraint. */
  constraint?: string;
  /** For a folder that is a plug-in, the files among which its binaries are. */
  files?: ReadonlyMap<string, StagedFile>;
}

/** Every meta that we make comes from here. `asset` is a file, or the place of a folder. */
export function generatedMeta(
  owner: string,
  asset: StagedFile | FileLocation,
  options: MetaOptions = {},
): StagedFile {
  const file = 'size' in asset ? asset : undefined;
  const native = nativeTargetFor(asset.path, file);
  if (native) {
    const binaries = file
      ? [file]
      : [...(options.files?.values() ?? [])].filter(({ path }) => isBinaryOf(asset.path, path));
    return nativeMeta(owner, asset, native, isAppleDevice(native) && binaries.some(isDynamicMachO));
  }
  if (file) return fileMeta(owner, file, options.constraint);
  return metaOf(owner, asset.path, asset.source, ['folderAsset: yes', 'DefaultImporter:'], []);
}

/** Says which generated metas of native plug-ins may have the wrong platform, or have none. */
export function platformNotices(files: Map<string, StagedFile>): string[] {
  const natives = [...files.values()].flatMap(({ path, isGenerated }) => {
    const asset = assetOf(path);
    const target = isGenerated && nativeTargetFor(asset, files.get(asset));
    return target ? { asset, ...target } : [];
  });
  const remedy =
    'Put it in a folder named after its platform, such as iOS or linux-x64, or commit a meta for it.';
  const assumed = natives.filter(({ isAssumed, platform }) => isAssumed && platform !== undefined);
  const notices = [...groupBy(assumed, ({ platform = '' }) => platform)].map(
    ([platform, group]) =>
      `the platform of ${pathsOf(group)} cannot be told from its path, so it is switched on for ${platform.replace(/.* /, '')}. ${remedy}`,
  );
  const unused = natives.filter(({ platform }) => platform === undefined);
  if (unused.length > 0) {
    notices.push(
      `${pathsOf(unused)} is switched off for every platform, since no desktop player takes a static library. Leave it out with exclude.`,
    );
  }
  return notices;
}

function pathsOf(natives: { asset: string }[]): string {
  return quoteSome(natives.map(({ asset }) => asset));
}

function nativeTargetFor(path: string, file: StagedFile | undefined): NativeTarget | undefined {
  const target = nativeTargetOf(path);
  return target && (file ? !readManagedAssembly(file) : isInsidePlugin(`${path}/`)) ? target : undefined;
}

/** `N.framework/N`, or in an xcframework the same for each platform, or a `.dylib`. */
function isBinaryOf(folder: string, path: string): boolean {
  return (
    path.startsWith(`${folder}/`) && /\.dylib$|(^|\/)([^/]+)\.framework\/(Versions\/[^/]+\/)?\2$/.test(path)
  );
}

function fileMeta(owner: string, file: StagedFile, constraint: string | undefined): StagedFile {
  const [, importer = 'DefaultImporter', ...rest] =
    IMPORTERS.find(([extension]) => extension.test(file.path)) ?? [];
  const settings = rest.flatMap((line) =>
    constraint && line === NO_CONSTRAINTS ? ['defineConstraints:', `- '${constraint}'`] : [line],
  );
  if (importer === 'PluginImporter') {
    const isEditorOnly = isInEditorFolder(file.path);
    settings.push(
      'platformData:',
      ...platform('Any: ', !isEditorOnly),
      ...platform('Editor: Editor', isEditorOnly),
    );
  }
  return metaOf(owner, file.path, file.source, [`${importer}:`], settings);
}

function nativeMeta(
  owner: string,
  asset: StagedFile | FileLocation,
  native: NativeTarget,
  isEmbedded: boolean,
): StagedFile {
  const { path, source } = asset;
  const isFolder = !('size' in asset);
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
      ...(native.platform
        ? platform(native.platform, true, isEmbedded ? ['AddToEmbeddedBinaries: true'] : cpu)
        : []),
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
  return { ...fileOfBytes(path + META, source, Buffer.from(lines.join('\n'))), isGenerated: true };
}

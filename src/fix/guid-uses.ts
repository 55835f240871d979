/** Which GUIDs a package's files point at, and what kind of file each could be. */
import { cached } from '../base/cache.js';
import { LIMITS } from '../base/limits.js';
import { textOf } from '../formats/text/encoding.js';
import { baseName, isMeta } from '../formats/unity/paths.js';
import { assetFormatOf, guidsIn, textChunksOf } from '../formats/unity/references.js';
import type { StagedFile } from '../system/files/staged-file.js';

export interface GuidUse {
  /** The first file that has it. */
  from: string;
  /** The objects that are meant within the target. A main asset's is its class ID times 100,000. */
  fileIds: Set<string>;
}

/** Stands for the file ID in an asmdef's reference, which has none. */
const ASSEMBLY = 'assembly';
const SCRIPT = /\.cs$/i;
/** Files that are referred to by these IDs alone. */
const FILE_IDS: [RegExp, string[]][] = [
  [SCRIPT, ['11500000']],
  [/\.asmdef$/i, [ASSEMBLY, '5897886265953266890']],
  [/\.(md|txt|json|xml|yaml|csv|html?|bytes|fnt)$/i, ['4900000']],
  [/\.mat$/i, ['2100000']],
  [/\.shader$/i, ['4800000']],
  [/\.compute$/i, ['7200000']],
  [/\.(wav|mp3|ogg|aiff?|flac)$/i, ['8300000']],
  [/\.(ttf|otf)$/i, ['12800000']],
  [/\.controller$/i, ['9100000']],
  [
    /(^|\/)[^./]+$|\.(unity|pdf|asmref|rsp|c|cpp|h|m|mm|java|kt|swift|jslib|so|a|aar|jar|dylib)$/i,
    ['102900000'],
  ],
];
const TEXTURE = /\.(png|jpe?g|gif|tga|bmp|tiff?|psd|exr|hdr)$/i;
const TEXTURE_IDS = /^(2800000|8900000|213\d{5})$/;

export function guidUsesIn(files: Iterable<StagedFile>): Map<string, GuidUse> {
  const uses = new Map<string, GuidUse>();
  for (const file of files) {
    for (const [guid, fileId] of referencesOf(file)) {
      cached(uses, guid, () => ({ from: file.path, fileIds: new Set<string>() })).fileIds.add(fileId);
    }
  }
  return uses;
}

/** `file` is undefined for a folder. */
export function couldMean({ fileIds }: GuidUse, path: string, file: StagedFile | undefined): boolean {
  if (file && SCRIPT.test(path) && !mayBeComponent(file)) return false;
  const own = FILE_IDS.find(([form]) => form.test(file ? path : 'folder'))?.[1];
  return [...fileIds].some((id) => {
    if (own) return own.includes(id);
    return TEXTURE_IDS.test(id) ? TEXTURE.test(path) : !FILE_IDS.some(([, ids]) => ids.includes(id));
  });
}

/** Assets point only at a script with a class that derives from one of Unity's. */
function mayBeComponent(file: StagedFile): boolean {
  const text = textOf(file, LIMITS.scriptBytes);
  return (
    /\bclass\s+[^\s:{]+\s*:/.test(text) || text.includes(`partial class ${baseName(file.path).slice(0, -3)}`)
  );
}

function* referencesOf(file: StagedFile): Generator<[guid: string, fileId: string]> {
  const isDefinition = /\.asm(def|ref)$/i.test(file.path);
  if (!isDefinition && !isMeta(file.path) && (assetFormatOf(file) ?? 'binary') === 'binary') return;
  for (const text of textChunksOf(file)) {
    for (const { target, at, isCertain } of guidsIn(text)) {
      if (isDefinition) yield [target, ASSEMBLY];
      else if (isCertain) yield [target, /^fileID\D*?(-?\d+)/.exec(text.slice(at, at + 50))?.[1] ?? ''];
    }
  }
}

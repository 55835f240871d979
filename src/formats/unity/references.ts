import { unescape } from 'node:querystring';
import { MIB } from '../../base/limits.js';
import { chunksOf, sliceOf, type StagedFile } from '../../system/files/staged-file.js';
import { copyString, decodeText, textOf } from '../text/encoding.js';
import { includesOf } from './shader.js';

export interface AssetReference {
  kind: 'guid' | 'include' | 'path';
  target: string;
  /** False for a value that only looks like a GUID. It is not reported if no asset has it. */
  isCertain: boolean;
}

/** An address in UXML or USS. */
export interface Address {
  at: number;
  path: string;
  /** Unity goes by this if it knows it. */
  guid: string | undefined;
}

const WHOLE_TEXT_BYTES = 16 * MIB;
const OVERLAP = 256;
const SERIALISED =
  /\.(unity|prefab|asset|mat|anim|controller|overrideController|mask|physics?Material(2D)?|playable|mixer|preset|spriteatlas(v2)?|terrainlayer|lighting|guiskin|vfx\w*)$/i;
const SHADER = /\.(shader|cginc|hlsl|glslinc|compute|raytrace|shadergraph|shadersubgraph)$/i;
const UI = /\.(uxml|uss|tss)$/i;
/** Most of a project's bytes, and never a reference. Their metas are still read. */
const MEDIA = /\.(png|jpe?g|tga|psd|tiff?|exr|hdr|wav|mp3|ogg|mp4|fbx|obj|ttf|otf|dll|so|a|cs|meta)$/i;

/** `{fileID: 1, guid: …}` in YAML, `\"guid\":\"…\"` in JSON at any depth of escaping, and `?fileID=1&guid=…` in a UI Toolkit address. */
const GUID =
  /(?:(fileID[\\": =]{1,12}-?\d{1,20}[\s\\",&amp;]{1,40}guid|m_FunctionSource)|guid)[\\"':= ]{1,16}([\da-f]{32})(?![\da-f])/gi;
const BUILT_IN_GUID = /^0{16}[\da-f]0{15}$/;

/** How a file can refer to others. `binary` is an asset that is serialised in a form that cannot be read. */
export function assetFormatOf(file: StagedFile): 'shader' | 'ui' | 'yaml' | 'binary' | undefined {
  const { path } = file;
  if (SHADER.test(path)) return 'shader';
  if (UI.test(path)) return 'ui';
  if (MEDIA.test(path)) return undefined;
  const head = decodeText(sliceOf(file, 0, 64)).text;
  if (head.startsWith('%YAML') || (SERIALISED.test(path) && /^[\t\n -~]*$/.test(head))) return 'yaml';
  return SERIALISED.test(path) ? 'binary' : undefined;
}

export function guidsIn(text: string): (AssetReference & { at: number })[] {
  const references: (AssetReference & { at: number })[] = [];
  for (const { index: at, 1: lead, 2: guid = '' } of text.matchAll(GUID)) {
    if (!BUILT_IN_GUID.test(guid)) {
      references.push({
        kind: 'guid',
        target: copyString(guid.toLowerCase()),
        isCertain: lead !== undefined,
        at,
      });
    }
  }
  return references;
}

/** What a file's content refers to, each once. */
export function referencesIn(file: StagedFile): AssetReference[] | 'binary' {
  const form = assetFormatOf(file);
  if (form === 'binary') return form;
  if (!form) return [];
  const found = new Map<string, AssetReference>();
  for (const text of textChunksOf(file)) {
    const paths = [
      ...(form === 'shader' ? includesOf(text) : []).map(
        ({ target }) => ({ kind: 'include', target }) as const,
      ),
      // An address that carries a GUID is followed by that, since its path may be stale.
      ...(form === 'ui' ? addressesIn(text) : [])
        .filter(({ guid }) => !guid)
        .map(({ path }) => ({ kind: 'path', target: path }) as const),
    ];
    for (const reference of [...guidsIn(text), ...paths.map((path) => ({ ...path, isCertain: true }))]) {
      if (!found.get(reference.target)?.isCertain) found.set(reference.target, reference);
    }
  }
  return [...found.values()];
}

/** A scene can be larger than memory allows, so a large file comes in overlapping pieces. */
export function* textChunksOf(file: StagedFile): Generator<string> {
  if (isReadWhole(file)) {
    yield textOf(file, WHOLE_TEXT_BYTES);
    return;
  }
  let tail = '';
  for (const chunk of chunksOf(file)) {
    const text = tail + chunk.toString('latin1');
    yield text;
    tail = text.slice(-OVERLAP);
  }
}

export function isReadWhole({ size }: StagedFile): boolean {
  return size <= WHOLE_TEXT_BYTES;
}

export function addressesIn(text: string): Address[] {
  const addresses = text
    .replace(/&(quot|apos);/g, '"')
    .matchAll(
      /(?:\bsrc=|@import +(?=["'])|\burl\( *)(?:"([^"\n]{1,1000})"|'([^'\n]{1,1000})'|([^"')\s]{1,1000}))/g,
    );
  let at = 0;
  return [...addresses].flatMap((match): Address[] => {
    const address = match[1] ?? match[2] ?? match[3] ?? '';
    if (/^[\w-]+:\/\//.test(address.replace(/^project:/, ''))) return [];
    // Its place in the text as it was saved, with the entities still there.
    at = Math.max(at, text.indexOf(address, at));
    const path = unescape(address.replace(/^project:\/\/(database)?/, '').replace(/[?#].*/, ''));
    return [{ at, path, guid: /guid=(\w*)/.exec(address)?.[1]?.toLowerCase() }];
  });
}

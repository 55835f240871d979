import { unescape } from 'node:querystring';
import { MIB } from '../limits.js';
import { decodeText } from '../text/encoding.js';
import { chunksOf, sliceOf, textOf, type StagedFile } from '../workspace/staged-file.js';

export interface Reference {
  kind: 'guid' | 'include' | 'path';
  target: string;
  /** False for a GUID-shaped value that may be no reference at all, and so is not missed if it resolves nowhere. */
  isCertain: boolean;
}

const WHOLE_TEXT_BYTES = 16 * MIB;
const OVERLAP = 256;
const SERIALISED =
  /\.(unity|prefab|asset|mat|anim|controller|overrideController|mask|physics?Material(2D)?|playable|mixer|preset|spriteatlas(v2)?|terrainlayer|lighting|guiskin|vfx\w*)$/i;
const SHADER = /\.(shader|cginc|hlsl|glslinc|compute|raytrace|shadergraph|shadersubgraph)$/i;
const UI = /\.(uxml|uss|tss)$/i;
/** Most of a project's bytes, and never a reference. Their metas are still read. */
const MEDIA = /\.(png|jpe?g|tga|psd|tiff?|exr|hdr|wav|mp3|ogg|mp4|fbx|obj|ttf|otf|dll|so|a|cs)$/i;

/** In YAML, in JSON at any depth of escaping, and in the query of a UI Toolkit address. */
const GUID =
  /(fileID[\\": =]{1,12}-?\d{1,20}[\s\\",&amp;]{1,40}|m_FunctionSource)?(?:guid|(?<=m_FunctionSource))[\\"':= ]{1,16}([\da-f]{32})(?![\da-f])/gi;
const BUILT_IN_GUID = /^0{16}[\da-f]0{15}$/;

export function guidsIn(text: string): Reference[] {
  const references: Reference[] = [];
  for (const [, lead, guid = ''] of text.matchAll(GUID)) {
    // Copied, because a slice would keep the whole text of a huge scene alive.
    if (!BUILT_IN_GUID.test(guid)) {
      references.push({
        kind: 'guid',
        target: Buffer.from(guid.toLowerCase()).toString(),
        isCertain: lead !== undefined,
      });
    }
  }
  return references;
}

/** What a file's content refers to; `binary` for an asset that is serialised in a form that cannot be read. */
export function referencesIn(file: StagedFile): Reference[] | 'binary' {
  const { path } = file;
  if (SHADER.test(path) || UI.test(path)) {
    return distinct(piecesOf(file), (text) => [
      ...guidsIn(text),
      ...(UI.test(path) ? addressesIn(text) : includesIn(text)),
    ]);
  }
  if (MEDIA.test(path)) return [];
  const head = decodeText(sliceOf(file, 0, 64)).text;
  if (head.startsWith('%YAML') || (SERIALISED.test(path) && /^[\t\n -~]*$/.test(head))) {
    return distinct(piecesOf(file), guidsIn);
  }
  return SERIALISED.test(path) ? 'binary' : [];
}

function distinct(pieces: Iterable<string>, find: (text: string) => Reference[]): Reference[] {
  const found = new Map<string, Reference>();
  for (const piece of pieces) {
    for (const reference of find(piece)) {
      if (!found.get(reference.target)?.isCertain) found.set(reference.target, reference);
    }
  }
  return [...found.values()];
}

/** A scene can be larger than memory allows, so a large file comes in overlapping pieces. */
function* piecesOf(file: StagedFile): Generator<string> {
  if (file.size <= WHOLE_TEXT_BYTES) {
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

function includesIn(source: string): Reference[] {
  const code = source.replace(/"[^"\n]{0,500}"|\/\/.*|\/\*[^]*?(\*\/|$)/g, (token) =>
    token.startsWith('"') ? token : '',
  );
  const includes = code.matchAll(/#[ \t]*include(?:_with_pragmas)?[ \t]*\\*["<]([^"<>\n]{1,500}?)\\*[">]/g);
  return [...includes].map(([, target = '']) => ({
    kind: 'include',
    target: target.replaceAll('\\', '/'),
    isCertain: true,
  }));
}

/** An address that carries a GUID is followed by that, since its path may be stale. */
function addressesIn(text: string): Reference[] {
  const addresses = text
    .replace(/&(quot|apos);/g, '"')
    .matchAll(
      /(?:\bsrc=|@import +(?=["'])|\burl\( *)(?:"([^"\n]{1,1000})"|'([^'\n]{1,1000})'|([^"')\s]{1,1000}))/g,
    );
  return [...addresses].flatMap((match): Reference[] => {
    const address = match[1] ?? match[2] ?? match[3] ?? '';
    const path = address.replace(/^project:\/\/(database)?/, '').replace(/[?#].*/, '');
    if (/guid=|^[\w-]+:\/\//.test(address.replace(/^project:/, ''))) return [];
    return [{ kind: 'path', target: unescape(path), isCertain: true }];
  });
}

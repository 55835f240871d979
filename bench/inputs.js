// Inputs made from a seed, so that every run measures the same bytes.
import { createCipheriv, createHash } from 'node:crypto';
import { sampleFiles, samples, withMetas, writeTree } from './support.js';

const SEED = 'signed-upm 1';
const digest = (text) =>
  createHash('sha256')
    .update(SEED + text)
    .digest();
const noise = (label, size) =>
  createCipheriv('aes-256-ctr', digest(label), Buffer.alloc(16)).update(Buffer.alloc(size));

let sourceLines;
/** Runs of lines from UniTask, which compress like real code without repeating a whole file. */
function code(label, size) {
  sourceLines ??= Object.entries(sampleFiles(samples.uniTask)).flatMap(([path, bytes]) =>
    path.endsWith('.cs') ? String(bytes).split(/\r?\n/) : [],
  );
  const choices = noise(label, size);
  let text = '';
  for (let at = 0; text.length < size; at += 4) {
    const start = choices.readUInt32LE(at) % sourceLines.length;
    text += `${sourceLines.slice(start, start + 12).join('\n')}\n`;
  }
  return Buffer.from(text).subarray(0, size);
}

/** Smooth numbers with noisy low bytes, like a mesh. It compresses slowly, and to about half. */
function mesh(label, size) {
  const bytes = noise(label, size);
  for (let at = 0; at + 1 < size; at += 2) bytes.writeUInt16LE(((at >> 7) & 0xff00) | (bytes[at] & 0x3f), at);
  return bytes;
}

/**
 * `files` counts metas too. Four assets in five are scripts, with 30% of the bytes; the rest are meshes (30%) and
 * textures, which do not compress (40%).
 */
function assets(files, megabytes) {
  const total = Math.ceil(files / 2 / 1.02);
  const kinds = [...Array(8).fill(['cs', code, 0.3 / 8]), ['fbx', mesh, 0.3], ['png', noise, 0.4]];
  return Object.fromEntries(
    Array.from({ length: total }, (_, index) => {
      const [extension, make, share] = kinds[index % kinds.length];
      const path = `Part${Math.floor(index / 500)}/Group${Math.floor(index / 25)}/Asset${index}.${extension}`;
      return [path, make(path, Math.ceil((megabytes * 1e6 * share * kinds.length) / total))];
    }),
  );
}

const MANIFEST = { name: 'com.acme.tool', version: '1.2.3', unity: '2021.3' };
const IGNORED = '[Ll]ibrary/\n[Tt]emp/\n[Oo]bj/\n*.csproj\n*.sln\n*.pdb\n*.log\n';

export function packageFiles(files, megabytes) {
  return withMetas({
    'package.json': MANIFEST,
    '.gitignore': IGNORED,
    'Tool.asmdef': { name: 'Tool' },
    ...assets(files, megabytes),
  });
}

/** A project whose prefabs refer to its other assets, beside a minimal package. Half of its scripts have no assembly. */
export function writeProject(root, files, megabytes) {
  const content = withMetas({ ...assets(files, megabytes), 'Part0/Tool.asmdef': { name: 'Tool' } });
  const guids = Object.entries(content).flatMap(([path, meta]) =>
    /\.\w+\.meta$/.test(path) ? /guid: (\w+)/.exec(meta)[1] : [],
  );
  const prefabs = Object.fromEntries(
    Array.from({ length: 90 }, (_, index) => [
      `Prefabs/Edition${index % 9}/P${index}.prefab`,
      `%YAML 1.1\n${guids
        .filter((_guid, at) => at % 10 === index % 10)
        .map((guid) => `  - {fileID: 1, guid: ${guid}, type: 3}\n`)
        .join('')}`,
    ]),
  );
  writeTree(`${root}/Game/Assets`, withMetas({ ...content, ...prefabs }));
  writeTree(`${root}/package`, withMetas({ 'package.json': MANIFEST }, 'package'));
  return root;
}

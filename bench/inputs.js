// Inputs made from a seed, so that every run measures the same bytes.
import { createCipheriv, createHash } from 'node:crypto';
import { guidOf, sampleFiles, samples, withMetas, writeTree } from './support.js';

const SEED = 'signed-upm 1';
const digest = (text) =>
  createHash('sha256')
    .update(SEED + text)
    .digest();
const noise = (label, size) =>
  createCipheriv('aes-256-ctr', digest(label), Buffer.alloc(16)).update(Buffer.alloc(size));

const CONDITIONS = [
  'UNITY_EDITOR',
  'UNITY_2022_2_OR_NEWER',
  'UNITY_IOS || UNITY_ANDROID',
  '!UNITY_WEBGL && ACME_DEBUG',
];

/** Joins pieces until `size` is about reached. `next` gets a random number and the piece's index. */
function filled(label, size, head, next, tail = '') {
  const choices = noise(label, size + 64);
  let text = head;
  for (let index = 0, misses = 0; misses < 8; index++) {
    const piece = next(choices.readUInt32LE((4 * index) % size), index);
    if (text.length + piece.length + tail.length <= size) text += piece;
    else misses++;
  }
  return Buffer.from(text + tail);
}

let members;
/** A well-formed class of UniTask's members, every fourth under an `#if`. It compresses like real code. */
function code(label, size) {
  members ??= Object.entries(sampleFiles(samples.uniTask))
    .flatMap(
      ([path, bytes]) =>
        (/^Runtime\/.*\.cs$/.test(path) &&
          String(bytes)
            .replaceAll('\r', '')
            .match(/^ {8}\w.*\n {8}\{\n(?: {9}.*\n|\n)* {8}\}\n/gm)) ||
        [],
    )
    .filter((member) => !/\b(unsafe|Editor|UnityEditor|TMP_|Addressables)/.test(member));
  const name = /\w+(?=\.cs$)/.exec(label)[0];
  const head = `using System;\nusing UnityEngine;\n#if UNITY_EDITOR\nusing UnityEditor;\n#endif\n\nnamespace Acme\n{\n    public class ${name} : MonoBehaviour\n    {\n`;
  const member = (random, index) => {
    const text = members[random % members.length];
    return index % 4 === 1
      ? `#if ${CONDITIONS[(random >>> 24) % CONDITIONS.length]}\n${text}#endif\n\n`
      : `${text}\n`;
  };
  return filled(label, size, head, member, '    }\n}\n');
}

/** Objects with a transform and a script, which refer to the package's own files by GUID. */
function prefab(label, size, paths) {
  const object = (random, index) => {
    const [id, number] = [random * 1000 + index, (shift) => ((random >>> shift) % 9973) / 97];
    const common =
      '  m_ObjectHideFlags: 0\n  m_CorrespondingSourceObject: {fileID: 0}\n  m_PrefabInstance: {fileID: 0}\n';
    return [
      `--- !u!1 &${id}1\nGameObject:\n${common}  m_Component:\n  - component: {fileID: ${id}2}\n  - component: {fileID: ${id}3}\n  m_Name: Part ${index}\n  m_IsActive: 1\n`,
      `--- !u!4 &${id}2\nTransform:\n${common}  m_GameObject: {fileID: ${id}1}\n  m_LocalPosition: {x: ${number(0).toFixed(6)}, y: ${number(8).toFixed(6)}, z: 0}\n  m_LocalScale: {x: 1, y: 1, z: 1}\n  m_Children: []\n`,
      `--- !u!114 &${id}3\nMonoBehaviour:\n${common}  m_GameObject: {fileID: ${id}1}\n  m_Script: {fileID: 11500000, guid: ${guidOf(paths[random % paths.length])}, type: 3}\n`,
    ].join('');
  };
  return filled(label, size, '%YAML 1.1\n%TAG !u! tag:unity3d.com,2011:\n', object);
}

function shader(label, size) {
  const pass = (random, index) =>
    `    Pass {\n      HLSLPROGRAM\n      #include "UnityCG.cginc"\n      #include "Packages/com.acme.tool/Common.hlsl"\n      #if defined(ACME_${random % 50})\n      // The tint of pass ${index}.\n      half4 frag(float2 uv : TEXCOORD0) : SV_Target { return tex2D(_MainTex, uv) * ${random / 2 ** 32}; }\n      #endif\n      ENDHLSL\n    }\n`;
  return filled(label, size, `Shader "Acme/${label}" {\n  SubShader {\n`, pass, '  }\n}\n');
}

/** Smooth numbers with noisy low bytes, like a mesh. It compresses slowly, and to about half. */
function mesh(label, size) {
  const bytes = noise(label, size);
  for (let at = 0; at + 1 < size; at += 2) bytes.writeUInt16LE(((at >> 7) & 0xff00) | (bytes[at] & 0x3f), at);
  return bytes;
}

/** Of twenty assets, how many are of each kind, and their share of the bytes. Textures do not compress. */
const MIXED = [
  ['cs', code, 13, 0.25],
  ['prefab', prefab, 2, 0.08],
  ['shader', shader, 1, 0.02],
  ['fbx', mesh, 2, 0.25],
  ['png', noise, 2, 0.4],
];
export const SCRIPTS = [['cs', code, 20, 1]];

/** `files` counts metas too. */
function assets(files, megabytes, mix = MIXED) {
  const total = Math.ceil(files / 2 / 1.02);
  const kinds = mix.flatMap(([extension, make, many, share]) =>
    Array(many).fill({ extension, make, size: Math.ceil((megabytes * 1e6 * share * 20) / many / total) }),
  );
  const paths = Array.from(
    { length: total },
    (_, index) =>
      `Part${Math.floor(index / 500)}/Group${Math.floor(index / 25)}/Asset${index}.${kinds[index % 20].extension}`,
  );
  return Object.fromEntries(
    paths.map((path, index) => [path, kinds[index % 20].make(path, kinds[index % 20].size, paths)]),
  );
}

const MANIFEST = { name: 'com.acme.tool', version: '1.2.3', unity: '2021.3' };
const IGNORED = '[Ll]ibrary/\n[Tt]emp/\n[Oo]bj/\n*.csproj\n*.sln\n*.pdb\n*.log\n';

export function packageFiles(files, megabytes, mix) {
  return withMetas({
    'package.json': MANIFEST,
    '.gitignore': IGNORED,
    'Tool.asmdef': { name: 'Acme.Tool' },
    'Common.hlsl': 'sampler2D _MainTex;\n',
    ...assets(files, megabytes, mix),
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

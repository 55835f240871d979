/** Reads other people's packages, keeping only what the compiler and the search for clashes need. */
import { mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { LIMITS, overLimit } from '../base/limits.js';
import { count, quote } from '../base/phrases.js';
import { openGzip } from '../formats/archive/gunzip.js';
import { TarReader } from '../formats/archive/tar-reader.js';
import { textOf } from '../formats/text/encoding.js';
import { parseJsonObject, stringOrNothing, type JsonObject } from '../formats/text/json.js';
import { MANIFEST, type Identity } from '../formats/unity/manifest.js';
import { assetOf, baseName, isHidden, isMeta } from '../formats/unity/paths.js';
import { fileOfBytes, fileOnDisk, type StagedFile } from '../system/files/staged-file.js';
import { isFile } from '../system/files/workspace.js';
import { writingTo } from '../system/scratch.js';

/** A package in the project that is compiled, or a sample that is imported into it. */
export interface ProjectPackage extends Identity {
  manifest: JsonObject;
  files: Map<string, StagedFile>;
  origin: 'own' | 'sample' | 'sibling' | 'editor' | 'registry' | 'compile-with';
  /** For a sample, its folder in the package. Its `files` start there. */
  folder?: string;
}

const FOR_THE_COMPILER = /\.(cs|asmdef|asmref|dll|rsp|ruleset|additionalfile)$/i;
const READ_WHOLE = /^package\.json$|\.(asmdef|dll)\.meta$/i;
/** A meta's GUID is in its second line. */
const META_HEAD_BYTES = 256;

export function packageOf(
  files: Map<string, StagedFile>,
  origin: ProjectPackage['origin'],
  fallbackName: string,
): ProjectPackage {
  const file = files.get(MANIFEST);
  const manifest = file ? parseJsonObject(textOf(file, LIMITS.manifestBytes)).data : {};
  const name = stringOrNothing(manifest['name']) ?? fallbackName;
  return { name, version: stringOrNothing(manifest['version']) ?? '0.0.0', manifest, files, origin };
}

/** Links to folders are not followed. */
export function filesInFolder(root: string): Map<string, StagedFile> {
  const files = new Map<string, StagedFile>();
  const folders = [''];
  for (const folder of folders) {
    for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
      const path = folder + entry.name;
      const source = join(root, path);
      if (entry.isDirectory()) {
        if (!isHidden(path, true)) folders.push(`${path}/`);
      } else if (isWanted(path) && isFile(source)) {
        files.set(path, fileOnDisk(path, source, statSync(source)));
      }
    }
    if (files.size + folders.length > LIMITS.entries) {
      throw overLimit(quote(root), count(LIMITS.entries, 'file'), 'Name the folder of one package.');
    }
  }
  return files;
}

/** Unpacks into `folder` under numbered names, so that no path in the tarball can lead anywhere else. */
export async function filesInTarball(tarball: string, folder: string): Promise<Map<string, StagedFile>> {
  const files = new Map<string, StagedFile>();
  let [entries, keptBytes, unpackedBytes] = [0, 0, 0];
  const reader = new TarReader(({ path: entry, type, size }) => {
    const path = entry.replace(/^(\.\/)?[^/]*\//, '');
    const isKept = type === 'File' && isWanted(path);
    const isHeadEnough = isMeta(path) && !READ_WHOLE.test(path);
    keptBytes += isKept ? path.length + (isHeadEnough ? META_HEAD_BYTES : size) : 0;
    if (
      ++entries > LIMITS.entries ||
      keptBytes > LIMITS.dependencyCodeBytes ||
      (unpackedBytes += size) > LIMITS.unpackedBytes
    ) {
      throw new Error('it is too large');
    }
    const chunks: Buffer[] = [];
    const end = (): void => {
      const bytes = Buffer.concat(chunks, isHeadEnough ? Math.min(size, META_HEAD_BYTES) : size);
      if (!FOR_THE_COMPILER.test(path)) return void files.set(path, fileOfBytes(path, path, bytes));
      const source = writeNumbered(folder, entries, path, bytes);
      files.set(path, { path, source, size, executable: false });
    };
    if (!isKept) return { data: () => undefined, end: () => undefined };
    return { data: (chunk) => void chunks.push(chunk), end };
  });
  const { gunzip, close } = openGzip(tarball);
  try {
    for await (const chunk of gunzip as AsyncIterable<Buffer>) reader.write(chunk);
  } finally {
    await close();
  }
  reader.end();
  return files;
}

/** Keeps as much of the file's name as is plain, since analyzers find each other and their additional files by name. */
export function writeNumbered(folder: string, number: number, path: string, bytes: Buffer): string {
  const name = baseName(path)
    .replace(/[^\w.-]/g, '_')
    .slice(-150);
  const isScriptFile = /\.cs$/i.test(name);
  const file = isScriptFile ? join(folder, `${number}.cs`) : join(folder, String(number), name);
  writingTo(folder, () => {
    if (!isScriptFile) mkdirSync(dirname(file));
    writeFileSync(file, bytes);
  });
  return file;
}

function isWanted(path: string): boolean {
  return (path === MANIFEST || isMeta(path) || FOR_THE_COMPILER.test(path)) && !isHidden(assetOf(path));
}

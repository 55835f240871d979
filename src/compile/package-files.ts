/** Reads other people's packages, keeping only what the compiler and the search for clashes need. */
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { LIMITS, overLimit } from '../base/limits.js';
import { count, quote } from '../base/phrases.js';
import { gunzipChunks } from '../formats/archive/gunzip.js';
import { SKIP_ENTRY, TarReader, wholeEntry, withoutTopFolder } from '../formats/archive/tar-reader.js';
import { textOf } from '../formats/text/encoding.js';
import { parseJsonObject, stringOrNothing, type JsonObject } from '../formats/text/json.js';
import { MANIFEST, type Identity } from '../formats/unity/manifest.js';
import { assetOf, baseName, isHidden, isMeta } from '../formats/unity/paths.js';
import { fileAt, fileOfBytes, type StagedFile } from '../system/files/staged-file.js';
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
        files.set(path, fileAt(source, path));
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
    const path = withoutTopFolder(entry);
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
    if (!isKept) return SKIP_ENTRY;
    return wholeEntry((bytes) => {
      if (FOR_THE_COMPILER.test(path)) {
        files.set(path, {
          path,
          source: writeNumbered(folder, entries, path, bytes),
          size,
          executable: false,
        });
      } else {
        // A copy, since a slice would keep the whole meta in memory.
        const kept = isHeadEnough ? Buffer.from(bytes.subarray(0, META_HEAD_BYTES)) : bytes;
        files.set(path, fileOfBytes(path, path, kept));
      }
    });
  });
  for await (const chunk of gunzipChunks(tarball)) reader.write(chunk);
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

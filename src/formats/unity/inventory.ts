import { createHash } from 'node:crypto';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { yieldToEventLoop } from '../../base/concurrency.js';
import { LIMITS } from '../../base/limits.js';
import { contentOf, fileOfBytes, sha256Of, type StagedFile } from '../../system/files/staged-file.js';
import { TarReader, withoutTopFolder } from '../archive/tar-reader.js';
import { readScript } from '../csharp/read.js';
import { copyString } from '../text/encoding.js';
import type { JsonObject } from '../text/json.js';
import { isScript, readDefinitions } from './assemblies.js';
import { isTestAssembly } from './compilation.js';
import { ATTESTATION, MANIFEST, parseManifest } from './manifest.js';
import { readMeta } from './meta.js';
import { assetOf, baseName, isHidden, isMeta, parentOf } from './paths.js';
import { hiddenSamplePath, isInSamples } from './samples.js';
import { typesIn, type TypeOutline } from '../csharp/types.js';

/** What one version of a package holds, as far as an upgrade depends on it. */
export class Inventory {
  manifest: JsonObject = {};
  attestation: Buffer | undefined;
  bytes = 0;
  /** By path. A digest is worked out only when the sizes cannot tell two files apart. */
  readonly files = new Map<string, { size: number; digest: () => string }>();
  /** By the path of the asset. */
  readonly guids = new Map<string, string>();
  /** Those of the samples' assets, which users have only after an import. */
  readonly sampleGuids = new Set<string>();
  /** The names of the assemblies that users can refer to, by path. */
  readonly assemblies = new Map<string, string>();
  /** The base of the class that each script is named after, and whether it is abstract. */
  readonly classes = new Map<string, { base: string; isAbstract: boolean }>();
  /** By the path of their script. Undefined for one whose outline could not be read. */
  readonly types = new Map<string, TypeOutline[] | undefined>();
  /** The folders of test assemblies. */
  readonly testFolders = new Set<string>();

  /** `content` is needed only where `isRead` says so. */
  add(path: string, size: number, digest: () => string, content: Buffer | undefined): void {
    if (path === ATTESTATION) {
      this.attestation = content;
      return;
    }
    // Unity's packer may or may not hide the samples.
    if (path === 'Samples.meta') return;
    this.files.set(hiddenSamplePath(path), { size, digest });
    this.bytes += size;
    if (!content) return;
    const file = fileOfBytes(path, path, content);
    if (path === MANIFEST) this.manifest = parseManifest(content).data;
    else if (isMeta(path)) {
      const { guid } = readMeta(file);
      if (guid && isInSamples(path)) this.sampleGuids.add(guid);
      else if (guid) this.guids.set(assetOf(path), guid);
    } else if (isScript(path)) this.addScript(file);
    else {
      const [definition] = readDefinitions(new Map([[path, file]]));
      if (definition && isTestAssembly(definition)) this.testFolders.add(parentOf(path));
      else if (definition?.name) this.assemblies.set(path, definition.name);
    }
  }

  private addScript(file: StagedFile): void {
    const name = baseName(file.path).slice(0, -'.cs'.length);
    const script = readScript(file);
    const { code } = script;
    this.types.set(file.path, typesIn(script));
    const classes = code.matchAll(
      /\b(abstract\s(?:\w+\s){0,2})?class\s+(\w+)(?:<[\w, ]{1,99}>)?\s{0,99}:\s{0,99}(?:[\w:]{1,99}\.){0,9}(\w+)/g,
    );
    const [declaration = '', abstract, , base] = [...classes].find((match) => match[2] === name) ?? [];
    // UI Toolkit has a Button and an Image too, which are no components.
    const isElement =
      /^(Button|Image)$/.test(base ?? '') &&
      (declaration.includes('UIElements.') ||
        (code.includes('UnityEngine.UIElements') && !/UnityEngine\.UI\b/.test(code)));
    if (base) {
      this.classes.set(file.path, {
        base: isElement ? 'VisualElement' : copyString(base),
        isAbstract: abstract !== undefined,
      });
    }
  }
}

function isRead(path: string, size: number): boolean {
  const isWanted =
    path === MANIFEST ||
    path === ATTESTATION ||
    (isMeta(path) && isInSamples(path)) ||
    (/\.(meta|cs|asmdef)$/.test(path) && !isHidden(assetOf(path)) && !isInSamples(path));
  return isWanted && size <= (isMeta(path) ? LIMITS.metaBytes : LIMITS.asmdefBytes);
}

/** Scripts take the longest to read, and matter only where the version promises compatibility. */
export async function inventoryOfFiles(files: Iterable<StagedFile>, withScripts = false): Promise<Inventory> {
  const inventory = new Inventory();
  for (const file of files) {
    inventory.add(
      file.path,
      file.size,
      () => sha256Of(file),
      isRead(file.path, file.size) && (withScripts || !isScript(file.path)) ? contentOf(file) : undefined,
    );
    await yieldToEventLoop();
  }
  return inventory;
}

/** Reads anybody's tarball, signed or not, as it streams by. Nothing is extracted, and nothing in it is trusted. */
export async function inventoryOfTarball(gzipped: AsyncIterable<Buffer>): Promise<Inventory> {
  const inventory = new Inventory();
  let [entries, bytes] = [0, 0];
  const reader = new TarReader(({ path: entry, type, size }) => {
    if (++entries > LIMITS.entries || (bytes += size + 512 * entry.length) > LIMITS.unpackedBytes) {
      throw new Error('it is too large');
    }
    const path = withoutTopFolder(entry);
    const chunks: Buffer[] | undefined = isRead(path, size) ? [] : undefined;
    const hash = createHash('sha256');
    return {
      data(chunk) {
        hash.update(chunk);
        chunks?.push(chunk);
      },
      end() {
        const digest = hash.digest('hex');
        if (type === 'File') inventory.add(path, size, constant(digest), chunks && Buffer.concat(chunks));
      },
    };
  });
  // A fault of the source or of zlib reaches the loop through the stream. A fault in the loop keeps its own words.
  const chunks: AsyncIterable<Buffer> = pipeline(gzipped, createGunzip(), () => undefined);
  for await (const chunk of chunks) reader.write(chunk);
  reader.end();
  if (typeof inventory.manifest['version'] !== 'string') throw new Error(`it has no readable ${MANIFEST}`);
  return inventory;
}

/** A closure made inside the reader would keep the file's whole content in memory. This one holds only the digest. */
function constant(digest: string): () => string {
  return () => digest;
}

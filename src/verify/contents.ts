import { isDeepStrictEqual } from 'node:util';
import { Fault, throwAll } from '../base/errors.js';
import { quoteSome } from '../base/phrases.js';
import type { JsonObject } from '../formats/text/json.js';
import { MANIFEST } from '../formats/unity/manifest.js';
import { isHidden } from '../formats/unity/paths.js';
import { hiddenSamplePath, withHiddenSamples } from '../formats/unity/samples.js';

export interface Contents {
  /** Each file's SHA-256 by its path inside the package. */
  files: Map<string, string>;
  manifest: JsonObject;
}

/** The harmless ways in which Unity's packer may depart from what it was given. */
export interface PackerChanges {
  /** Dot files that are not there. Unity would ignore them. */
  droppedDotFiles: string[];
  renamedSamples: boolean;
}

/** Throws unless `actual` holds exactly the expected files, but for the packer's known changes. */
export function compareContents(expected: Contents, actual: Contents): PackerChanges {
  const renamed =
    hasFolder(actual, 'Samples~') && !hasFolder(actual, 'Samples') ? withSamplesRenamed(expected) : undefined;
  return { droppedDotFiles: requireSame(renamed ?? expected, actual), renamedSamples: renamed !== undefined };
}

function hasFolder({ files }: Contents, folder: string): boolean {
  return [...files.keys()].some((path) => path.startsWith(`${folder}/`));
}

/** Undefined if there is nothing to rename, or if one file would overwrite another. */
function withSamplesRenamed(contents: Contents): Contents | undefined {
  if (!hasFolder(contents, 'Samples')) return undefined;
  const kept = [...contents.files].filter(([path]) => path !== 'Samples.meta');
  const files = new Map(kept.map(([path, digest]) => [hiddenSamplePath(path), digest]));
  return files.size === kept.length
    ? { ...contents, files, manifest: withHiddenSamples(contents.manifest) }
    : undefined;
}

function requireSame(expected: Contents, actual: Contents): string[] {
  const [wanted, held] = [composed(expected.files), composed(actual.files)];
  const absent = [...wanted.keys()].filter((path) => !held.has(path));
  const harmless = (path: string): boolean =>
    /(^|\/)\./.test(path) && isHidden(path) && !/\.zip$/i.test(path);
  const dropped = absent.filter((path) => !harmless(path));
  const added = [...held.keys()].filter((path) => !wanted.has(path));
  const differing = [...wanted.keys()].filter((path) =>
    path === MANIFEST
      ? !isSameManifest(expected.manifest, actual.manifest)
      : held.has(path) && held.get(path) !== wanted.get(path),
  );

  const faults: Fault[] = [];
  if (dropped.length > 0) {
    const remedy = dropped.some((path) => /\.zip$/i.test(path))
      ? "Unity's CLI drops *.zip files: unpack each one, rename it (to .zip.bytes, say), or leave it out with exclude."
      : "If Unity's CLI dropped them, rename them or leave them out with exclude.";
    faults.push(
      new Fault(
        'file-dropped',
        `These files should ship but are not in the tarball: ${quoteSome(dropped)}. ${remedy}`,
      ),
    );
  }
  const elsewhere = 'It was made from other sources, or changed by the signer; do not publish it.';
  if (added.length > 0) {
    faults.push(
      new Fault(
        'file-added',
        `The tarball holds files that should not ship: ${quoteSome(added)}. ${elsewhere}`,
      ),
    );
  }
  if (differing.length > 0) {
    faults.push(
      new Fault('file-differs', `These files differ in the tarball: ${quoteSome(differing)}. ${elsewhere}`),
    );
  }
  throwAll(faults);
  return absent;
}

/** macOS may hand a name back decomposed. Two names that differ only so are kept apart. */
function composed(files: Map<string, string>): Map<string, string> {
  return new Map(
    [...files].map(([path, digest]) => [files.has(path.normalize()) ? path : path.normalize(), digest]),
  );
}

/** Unity's CLI writes the manifest again, and may replace `repository`. */
function isSameManifest(a: JsonObject, b: JsonObject): boolean {
  const comparable = (manifest: JsonObject): unknown =>
    JSON.parse(JSON.stringify({ ...manifest, repository: undefined }));
  return isDeepStrictEqual(comparable(a), comparable(b));
}

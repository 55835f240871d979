import { join, relative } from 'node:path';
import type { JsonObject } from '../formats/text/json.js';
import { ATTESTATION } from '../formats/unity/manifest.js';
import { baseName, META, parentOf } from '../formats/unity/paths.js';
import { neverImported } from '../formats/unity/samples.js';
import type { StagedFile } from '../system/files/staged-file.js';
import { isFile, toPosix } from '../system/files/workspace.js';

export function neverShips(path: string): string | undefined {
  const name = baseName(path);
  if (path === '.github' || name === ATTESTATION || name === `${ATTESTATION}.meta`) {
    return `the rule that ${name} never ships`;
  }
  // Unity's CLI would apply them a second time, by rules of its own.
  if (name === '.npmignore' || name === '.gitignore') return 'the rule that ignore files never ship';
  return undefined;
}

/** Packing an earlier run's result would make a repeat differ. An archive with a meta is the author's own asset. */
export function outputTest(directory: string, out: string): (path: string) => boolean {
  const inside = toPosix(relative(directory, out));
  return (path) => {
    if (path === inside) return isFile(out);
    return (
      /\.(tgz|unitypackage)$/.test(path) && parentOf(path) === inside && !isFile(join(directory, path + META))
    );
  };
}

export function dropUnusedZips(files: Map<string, StagedFile>, manifest: JsonObject): string[] {
  const zips = [...files.keys()].filter((path) => path.endsWith('.zip')).filter(neverImported(manifest));
  for (const path of zips.flatMap((zip) => [zip, zip + META])) files.delete(path);
  return zips;
}

import { Fault } from '../base/errors.js';
import { quote } from '../base/phrases.js';
import type { JsonObject } from '../formats/text/json.js';
import { samplePaths } from '../formats/unity/manifest.js';
import { foldersOf } from '../formats/unity/paths.js';
import { hiddenSamplePath, withHiddenSamples } from '../formats/unity/samples.js';
import type { StagedFile } from '../system/files/staged-file.js';

/** The first sample that is declared under `Samples~` but is still in `Samples`, as Unity's packer would expect. */
export function sampleToHide(files: Map<string, StagedFile>, manifest: JsonObject): string | undefined {
  const declared = samplePaths(manifest).filter((path) => /^Samples~(\/|$)/.test(path));
  const shipped = new Set(declared.length > 0 ? [...files.keys(), ...foldersOf(files.keys())] : []);
  return declared.find((path) => !shipped.has(path) && shipped.has(path.replace('~', '')));
}

/** Moves `Samples/` to `Samples~/`, in the files and in the manifest's sample paths. */
export function hideSamples(files: Map<string, StagedFile>, manifest: JsonObject, owner: string): void {
  for (const file of [...files.values()].filter(({ path }) => path.startsWith('Samples/'))) {
    const path = hiddenSamplePath(file.path);
    if (files.has(path)) {
      throw new Fault(
        'shaping-conflict',
        `Hiding the samples: ${quote(file.path)} would overwrite ${quote(path)} in ${owner}. Delete one of the two, or leave it out with exclude.`,
      );
    }
    files.delete(file.path);
    files.set(path, { ...file, path });
  }
  files.delete('Samples.meta');
  Object.assign(manifest, withHiddenSamples(manifest));
}

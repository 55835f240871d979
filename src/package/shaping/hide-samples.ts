import { Fault } from '../../errors.js';
import { quote } from '../../phrases.js';
import { isObject, type JsonObject } from '../json.js';
import { samplePath } from '../manifest.js';
import type { StagedFile } from '../staged-file.js';

export function hiddenSamplePath(path: string): string {
  return path.replace(/^Samples(?=\/|$)/, 'Samples~');
}

/** Moves `Samples/` to `Samples~/`, in the files and in the manifest's sample paths. */
export function hideSamples(files: Map<string, StagedFile>, manifest: JsonObject, owner: string): void {
  for (const file of [...files.values()].filter(({ path }) => path.startsWith('Samples/'))) {
    const path = hiddenSamplePath(file.path);
    if (files.has(path)) {
      throw new Fault(
        'shaping-conflict',
        `hide-samples: ${quote(file.path)} would overwrite ${quote(path)} in ${owner}. Delete one of the two, or leave it out with exclude.`,
      );
    }
    files.delete(file.path);
    files.set(path, { ...file, path });
  }
  files.delete('Samples.meta');
  const { samples } = manifest;
  if (!Array.isArray(samples)) return;
  manifest['samples'] = samples.map((sample: unknown) => {
    const path = isObject(sample) && typeof sample['path'] === 'string' ? samplePath(sample['path']) : '';
    return isObject(sample) && hiddenSamplePath(path) !== path
      ? { ...sample, path: hiddenSamplePath(path) }
      : sample;
  });
}

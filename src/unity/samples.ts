import { isObject, type JsonObject } from '../text/json.js';
import { samplePath, samplePaths } from './manifest.js';
import { isHidden, parentOf } from './paths.js';

export function hiddenSamplePath(path: string): string {
  return path.replace(/^Samples(?=\/|$)/, 'Samples~');
}

/** The manifest with its sample paths moved from `Samples` to `Samples~`. */
export function withHiddenSamples(manifest: JsonObject): JsonObject {
  const { samples } = manifest;
  if (!Array.isArray(samples)) return manifest;
  const hidden = samples.map((sample: unknown) => {
    const path = isObject(sample) && typeof sample['path'] === 'string' ? samplePath(sample['path']) : '';
    return isObject(sample) && hiddenSamplePath(path) !== path
      ? { ...sample, path: hiddenSamplePath(path) }
      : sample;
  });
  return { ...manifest, samples: hidden };
}

/** A test for files in a hidden folder that is no sample, such as `docs~`. Unity never imports those. */
export function neverImported(manifest: JsonObject): (path: string) => boolean {
  const samples = ['Samples~', 'Samples', ...samplePaths(manifest)];
  return (path) => isHidden(parentOf(path), true) && !samples.some((folder) => path.startsWith(`${folder}/`));
}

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

export function isInSamples(path: string): boolean {
  return /^Samples~?\//.test(path);
}

/** A test for files that users get under `Assets` by importing a sample. */
export function sampleFileTest(manifest: JsonObject): (path: string) => boolean {
  const folders = samplePaths(manifest);
  return (path) => isInSamples(path) || folders.some((folder) => path.startsWith(`${folder}/`));
}

/** A test for files in a hidden folder that is no sample, such as `docs~`. Unity never imports those. */
export function neverImported(manifest: JsonObject): (path: string) => boolean {
  const isInSample = sampleFileTest(manifest);
  return (path) => isHidden(parentOf(path), true) && !isInSample(path);
}

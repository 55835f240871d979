import { isDeepStrictEqual } from 'node:util';
import { dependenciesOf, dependencyNames, serialiseManifest } from '../../formats/unity/manifest.js';
import type { SourcePackage } from '../../stage/source-package.js';

/** The packages at the tag's version, and needing one another at that version. The checkout stays as it is. */
export function stamped(sources: SourcePackage[], version: string): SourcePackage[] {
  const names = new Set(sources.map(({ manifest }) => manifest.name));
  return sources.map((source) => {
    const { manifest } = source;
    const siblings = dependencyNames(manifest.data).filter((name) => names.has(name));
    const dependencies = {
      ...dependenciesOf(manifest),
      ...Object.fromEntries(siblings.map((name) => [name, version])),
    };
    const data = { ...manifest.data, version, ...(siblings.length > 0 && { dependencies }) };
    if (manifest.problem || isDeepStrictEqual(data, manifest.data)) return source;
    return {
      ...source,
      isStamped: true,
      committedVersion: manifest.version === version ? undefined : (manifest.version ?? ''),
      manifest: { ...manifest, data, version, bytes: serialiseManifest(data) },
    };
  });
}

import type { PackageContents } from '../base/contents.js';
import { assetOf, byPath, isMeta } from '../formats/unity/paths.js';
import type { StagedPackage } from './staged-package.js';

export function contentsOf({ manifest, files, leftOut }: StagedPackage): PackageContents {
  return {
    name: manifest.name ?? '',
    files: [...files.values()].filter(({ path }) => !isMeta(path)).map(({ path, size }) => ({ path, size })),
    leftOut: [...leftOut]
      .filter(([path]) => !isMeta(path) || !leftOut.has(assetOf(path)))
      .map(([path, rule]) => ({ path, rule }))
      .sort(byPath),
  };
}

import { quote } from '../base/phrases.js';
import { ancestorsOf, assetOf, META, parentOf } from '../formats/unity/paths.js';
import type { StagedFile } from '../system/files/staged-file.js';
import { pathGlob } from './path-glob.js';

/** The `exclude` globs of a run. It remembers which ones matched, in any package. */
export class Exclusions {
  private readonly rules: { glob: string; covers: (path: string) => boolean; matched: boolean }[];

  constructor(globs: string[]) {
    this.rules = globs.map((glob) => ({ glob, covers: pathGlob(glob), matched: false }));
  }

  /** Why `path` is left out, if it is. A meta goes with its file or folder. */
  reasonFor(path: string): string | undefined {
    const asset = assetOf(path);
    const rules = this.rules.filter(({ covers }) => covers(path) || (asset !== path && covers(asset)));
    for (const rule of rules) rule.matched = true;
    return rules[0] && `the exclude pattern ${quote(rules[0].glob)}`;
  }

  get unmatched(): string[] {
    return this.rules.filter(({ matched }) => !matched).map(({ glob }) => glob);
  }
}

/** A tarball has no empty folders, so the meta of one that `excluded` has emptied would be an orphan. */
export function dropMetasOfEmptiedFolders(files: Map<string, StagedFile>, excluded: string[]): void {
  const sizes = new Map<string, number>();
  const resize = (path: string, by: number): void => {
    for (const folder of ancestorsOf(path)) sizes.set(folder, (sizes.get(folder) ?? 0) + by);
  };
  if (excluded.length > 0) for (const path of files.keys()) resize(path, 1);
  for (const path of excluded) {
    for (let folder = parentOf(path); folder && !sizes.get(folder); folder = parentOf(folder)) {
      if (files.delete(folder + META)) resize(folder, -1);
    }
  }
}

import { readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { Fault } from '../base/errors.js';
import { quote } from '../base/phrases.js';
import { assetOf, foldersOf, isHidden, isMeta, META, needsMeta } from '../formats/unity/paths.js';
import type { StagedFile } from '../system/files/staged-file.js';
import { isFolder, toPosix } from '../system/files/workspace.js';
import { Git } from '../system/git/git.js';
import { repositoryRoot } from '../system/git/repository-root.js';
import type { FileSelection } from './file-selection.js';
import { generatedMeta } from './generated-meta.js';
import { folderGlob, pathGlob } from './path-glob.js';
import type { SourcePackage } from './source-package.js';

/** A path that an input names, and the rule that keeps it from shipping. */
export interface IgnoredPath {
  input: 'generate-metas' | 'include';
  path: string;
  rule: string;
}

/** The `generate-metas` globs of a run. It remembers which ones matched, in any package. */
export class MetaGenerator {
  private readonly rules: {
    glob: string;
    covers: (path: string) => boolean;
    mayCoverBelow: (folder: string) => boolean;
    matched: boolean;
    obstacle?: string;
  }[];

  /** `tracked` has the absolute path of each file that Git tracks. */
  private constructor(
    globs: string[],
    private readonly tracked: string[],
  ) {
    this.rules = globs.map((glob) => ({
      glob,
      covers: pathGlob(glob),
      mayCoverBelow: folderGlob(glob),
      matched: false,
    }));
  }

  static async of(globs: string[], sources: SourcePackage[]): Promise<MetaGenerator> {
    const roots = new Set(
      globs.length > 0 ? sources.flatMap(({ directory }) => repositoryRoot(directory) ?? []) : [],
    );
    const tracked = [...roots].map(async (root) => {
      const git = new Git(root);
      const files = await git.trackedFiles();
      if (files) return files.map((path) => join(root, path));
      throw new Fault(
        'file-unreadable',
        `generate-metas has to know which files are tracked, but Git failed with ${quote(git.errorOutput)}. Run it in a checkout where "git ls-files" works.`,
      );
    });
    return new MetaGenerator(globs, (await Promise.all(tracked)).flat());
  }

  /** A tracked file gets none: the GUID of the meta that it should have may already be in users' projects. Returns those. */
  addTo(
    files: Map<string, StagedFile>,
    leftOut: Map<string, string>,
    directory: string,
    owner: string,
  ): Set<string> {
    if (this.rules.length === 0) return new Set();
    const committed = this.tracked
      .filter((path) => path.startsWith(directory + sep))
      .map((path) => toPosix(path.slice(directory.length + 1)))
      .filter((path) => !isHidden(path));
    const isTracked = new Set([...committed.map(assetOf), ...foldersOf(committed)]);
    const built = [...files.keys()].filter((path) => {
      const rules = isMeta(path) ? [] : this.rules.filter(({ covers }) => covers(path));
      for (const rule of rules) rule.matched = true;
      return rules.length > 0;
    });
    for (const rule of this.rules) {
      rule.obstacle ??= [...leftOut].find(
        ([path]) => rule.covers(path) || rule.glob.startsWith(`${path}/`),
      )?.[1];
    }

    for (const path of [...built, ...foldersOf(built)]) {
      const file = files.get(path);
      if (
        isTracked.has(path) ||
        files.has(path + META) ||
        leftOut.has(path + META) ||
        !needsMeta(path, !file)
      ) {
        continue;
      }
      files.set(
        path + META,
        generatedMeta(owner, file ?? { path, source: join(directory, path) }, { files }),
      );
    }
    return new Set([...built, ...foldersOf(built)].filter((path) => isTracked.has(path)));
  }

  /** What the globs cover on disk, but an ignore file or the "files" list removes. `exclude` is meant to. */
  ignoredIn(
    { leftOut }: FileSelection,
    directory: string,
    isExcluded: (path: string) => boolean,
  ): IgnoredPath[] {
    const isCovered = (path: string): boolean => this.rules.some(({ covers }) => covers(path));
    const holdsCovered = (folder: string): boolean =>
      this.rules.some(({ mayCoverBelow }) => mayCoverBelow(folder)) &&
      readdirSync(join(directory, folder), { withFileTypes: true }).some((entry) => {
        const path = `${folder}/${entry.name}`;
        return entry.isDirectory() ? holdsCovered(path) : isCovered(path);
      });

    return [...leftOut]
      .filter(([path]) => !isMeta(path) && !isHidden(path))
      .filter(([path]) => isCovered(path) || (isFolder(join(directory, path)) && holdsCovered(path)))
      .filter(([path]) => !isExcluded(path))
      .map(([path, rule]) => ({ input: 'generate-metas', path, rule }));
  }

  /** A build that did not run would otherwise be released without its files. */
  get faults(): Fault[] {
    return this.rules
      .filter(({ matched }) => !matched)
      .map(({ glob, obstacle }) => {
        const remedy = obstacle
          ? `It is left out by ${obstacle}; change that (a .npmignore takes the place of the .gitignore beside it)`
          : 'Patterns start at the package folder; check the spelling, and that the step that builds it runs first';
        return new Fault('no-match', `generate-metas: ${quote(glob)} matches no file that ships. ${remedy}.`);
      });
  }
}

import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Fault } from '../../base/errors.js';
import { quote } from '../../base/phrases.js';
import { assetOf, isHidden, isMeta } from '../../formats/unity/paths.js';
import { fileOnDisk, type StagedFile } from '../../system/files/staged-file.js';
import { isFolder, type Workspace } from '../../system/files/workspace.js';
import { AssetIndex } from './asset-index.js';

/** What the Editor sees under these folders of a project. `resolve` says where a link may lead. */
function indexProject(
  project: string,
  tops: string[],
  resolve: (link: string) => string | undefined,
): AssetIndex {
  const files = new Map<string, StagedFile>();
  const folders = new Set<string>();
  const refusals = new Map<string, Fault>();
  const follow = (link: string, path: string): string | undefined => {
    try {
      return resolve(link);
    } catch (error) {
      // A meta is no asset of its own, so it could never be excluded.
      if (!(error instanceof Fault) || isMeta(path)) throw error;
      refusals.set(path, error);
      return undefined;
    }
  };
  const visit = (folder: string, real: string, above: string[]): void => {
    if (above.includes(real)) {
      throw new Fault('symlink', `${quote(folder)} links to a folder that holds it. Remove the link.`);
    }
    for (const entry of readdirSync(real, { withFileTypes: true })) {
      const path = `${folder}/${entry.name}`;
      if (isHidden(assetOf(path), entry.isDirectory())) continue;
      const source = entry.isSymbolicLink() ? follow(join(real, entry.name), path) : join(real, entry.name);
      if (source === undefined) continue;
      const stats = statSync(source);
      if (stats.isFile()) files.set(path, fileOnDisk(path, source, stats));
      if (!stats.isDirectory()) continue;
      folders.add(path);
      visit(path, source, [...above, real]);
    }
  };
  for (const top of tops) {
    const real = isFolder(join(project, top)) ? resolve(join(project, top)) : undefined;
    if (real) visit(top, real, []);
  }
  return new AssetIndex(files, folders, refusals);
}

/** The part of a project that can be exported. Nothing outside the workspace is. */
export function indexForExport(workspace: Workspace, project: string, withPackages: boolean): AssetIndex {
  return indexProject(project, withPackages ? ['Assets', 'Packages'] : ['Assets'], (link) =>
    workspace.confine(link, 'symlink'),
  );
}

/** Other packages, which are only looked at to tell their assets from missing ones. */
export function indexOtherPackages(project: string): AssetIndex {
  return indexProject(project, ['Packages', 'Library/PackageCache'], (link) =>
    isFolder(link) ? realpathSync.native(link) : undefined,
  );
}

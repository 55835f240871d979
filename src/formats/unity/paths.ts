/** How Unity reads a path. Paths here are relative, with forward slashes. */

export const META = '.meta';

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The root is the empty string. */
export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

/** Nearest first, without the root. */
export function ancestorsOf(path: string): string[] {
  const ancestors: string[] = [];
  for (let folder = parentOf(path); folder; folder = parentOf(folder)) ancestors.push(folder);
  return ancestors;
}

export function foldersOf(paths: Iterable<string>): Set<string> {
  const folders = new Set<string>();
  for (const path of paths) {
    for (let folder = parentOf(path); folder && !folders.has(folder); folder = parentOf(folder)) {
      folders.add(folder);
    }
  }
  return folders;
}

export function isMeta(path: string): boolean {
  return path.endsWith(META);
}

/** The file or folder that a meta describes; any other path is returned as it is. */
export function assetOf(path: string): string {
  return isMeta(path) ? path.slice(0, -META.length) : path;
}

/** Unity imports nothing at or below such a name. */
export function isHidden(path: string, isFolder = false): boolean {
  if (/~(\/|$)|(^|\/)cvs(\/|$)/i.test(path) || (!isFolder && /\.tmp$/i.test(path))) return true;
  const dot = path.search(/(^|\/)\./);
  return dot !== -1 && !/(^|\/)StreamingAssets(\/|$)/i.test(path.slice(0, dot));
}

/** Such a folder is one plug-in to Unity, and its contents need no metas in current Editors. */
export function isInsidePlugin(path: string): boolean {
  return /\.(androidlib|bundle|framework|plugin|xcframework)\//i.test(path);
}

/** The outermost plug-in folder around a path that is inside one. */
export function pluginFolderOf(path: string): string {
  return ancestorsOf(path).find((folder) => !isInsidePlugin(folder)) ?? '';
}

export function isInEditorFolder(path: string): boolean {
  return /(^|\/)Editor\//.test(path);
}

/** As Windows and macOS compare names. */
export function looseName(path: string): string {
  return path.normalize().toLowerCase();
}

export function needsMeta(path: string, isFolder: boolean): boolean {
  return !isHidden(path, isFolder) && !isInsidePlugin(path);
}

/** By code unit, so that the order is the same in every locale. */
export function byPath(a: { path: string }, b: { path: string }): number {
  return a.path < b.path ? -1 : Number(a.path > b.path);
}

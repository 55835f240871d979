import { Minimatch } from 'minimatch';
import { ancestorsOf } from '../formats/unity/paths.js';

/** A test for the paths that a glob names, and for all below a folder that it names. A literal path always works. */
export function pathGlob(glob: string): (path: string) => boolean {
  const { pattern, matcher } = compile(glob);
  const matches = (path: string): boolean => path === pattern || matcher.match(path);
  return (path) => matches(path) || ancestorsOf(path).some(matches);
}

/** A test for the folders below which a glob could name something. */
export function folderGlob(glob: string): (folder: string) => boolean {
  const { matcher } = compile(glob);
  const covers = pathGlob(glob);
  return (folder) => matcher.match(folder, true) || covers(folder);
}

function compile(glob: string): { pattern: string; matcher: Minimatch } {
  const pattern = glob.replaceAll('\\', '/').replace(/^\.?\/+|\/+$/g, '');
  return { pattern, matcher: new Minimatch(pattern, { dot: true, nocomment: true, nonegate: true }) };
}

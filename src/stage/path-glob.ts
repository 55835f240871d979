import { Minimatch } from 'minimatch';
import { ancestorsOf } from '../unity/paths.js';

/** A test for the paths that a glob names, and for all below a folder that it names. A literal path always works. */
export function pathGlob(glob: string): (path: string) => boolean {
  const pattern = glob.replaceAll('\\', '/').replace(/^\.?\/+|\/+$/g, '');
  const matcher = new Minimatch(pattern, { dot: true, nocomment: true, nonegate: true });
  const matches = (path: string): boolean => path === pattern || matcher.match(path);
  return (path) => matches(path) || ancestorsOf(path).some(matches);
}

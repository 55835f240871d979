import type { Finding } from '../base/finding.js';
import { quoteSome } from '../base/phrases.js';

/** Folds the places that share a cause into one finding, at the first of them. */
export class GroupedFindings {
  private readonly first = new Map<string, { found: Finding; paths: Set<string> }>();

  /** `cause` is any key that the places of one finding share. `make` is called only for the first, since line numbers take time. */
  add(cause: string, path: string, make: () => Finding): void {
    const known = this.first.get(cause);
    if (known) known.paths.add(path);
    else this.first.set(cause, { found: make(), paths: new Set([path]) });
  }

  has(cause: string): boolean {
    return this.first.has(cause);
  }

  drop(cause: string): void {
    this.first.delete(cause);
  }

  findings(): Finding[] {
    return [...this.first.values()].map(({ found, paths }) => withPlaces(found, paths));
  }
}

/** Adds to a finding the other files that have the same fault. */
export function withPlaces(found: Finding, paths: Iterable<string>): Finding {
  const others = [...new Set(paths)].filter((path) => path !== found.path);
  if (others.length === 0) return found;
  return { ...found, message: `${found.message} The same goes for ${quoteSome(others, 3)}.`, alsoAt: others };
}

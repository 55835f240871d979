import type { Finding } from '../base/finding.js';
import { quoteSome } from '../base/phrases.js';

/** Folds the places that share a cause into one finding, at the first of them. */
export class GroupedFindings {
  private readonly first = new Map<string, { found: Finding; paths: Set<string>; rank: number }>();

  /**
   * `cause` is any key that the places of one finding share. `make` is called only for the first, since line numbers take
   * time. Of one cause, only the places with the highest `rank` are kept: mending those mends the others.
   */
  add(cause: string, path: string, make: () => Finding, rank = 0): void {
    const known = this.first.get(cause);
    if (known && known.rank > rank) return;
    if (known?.rank === rank) return void known.paths.add(path);
    this.first.delete(cause);
    this.first.set(cause, { found: make(), paths: new Set([path]), rank });
  }

  some(test: (found: Finding) => boolean): boolean {
    return [...this.first.values()].some(({ found }) => test(found));
  }

  dropIf(test: (found: Finding) => boolean): void {
    for (const [cause, { found }] of this.first) if (test(found)) this.first.delete(cause);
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

import { quoteSome } from '../phrases.js';
import type { RawFinding } from './finding.js';

/** Folds the places that share a cause into one finding, at the first of them. */
export class Causes {
  private readonly first = new Map<string, { found: RawFinding; paths: Set<string> }>();

  /** `make` is called only for a new cause, since finding a line takes time. */
  add(cause: string, path: string, make: () => RawFinding): void {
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

  findings(): RawFinding[] {
    return [...this.first.values()].map(({ found, paths }) => {
      const others = [...paths].slice(1);
      return others.length === 0
        ? found
        : {
            ...found,
            message: `${found.message} The same goes for ${quoteSome(others, 3)}.`,
            alsoAt: others,
          };
    });
  }
}

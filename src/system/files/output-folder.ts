import { accessSync, constants } from 'node:fs';
import { join } from 'node:path';
import { writingTo, type Scratch } from '../scratch.js';
import { ensureFolder } from './workspace.js';
import { moveWhole, type HashedFile } from './hashed-file.js';

/** Where finished files go. A temporary one outlives the run only if the run gives a result. */
export class OutputFolder {
  private folder: string | undefined;

  constructor(
    chosen: string | undefined,
    private readonly scratch: Scratch,
  ) {
    if (chosen === undefined) return;
    writingTo(chosen, () => {
      ensureFolder(chosen);
      accessSync(chosen, constants.W_OK);
    });
    this.folder = chosen;
  }

  pathOf(name: string): string {
    return join((this.folder ??= this.scratch.folder('out')), name);
  }

  /** Moves a finished file here. */
  take<F extends HashedFile>(file: F, name: string): F {
    const path = this.pathOf(name);
    moveWhole(this.scratch, file.path, path);
    return { ...file, path };
  }

  keep(): void {
    if (this.folder) this.scratch.keep(this.folder);
  }
}

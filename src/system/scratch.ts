import { existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { diskFull, Fault, isDiskFull, messageOf } from '../base/errors.js';
import { quote } from '../base/phrases.js';
import { repositoryRoot } from './git/repository-root.js';

/** The temporary files of one run. */
export class Scratch {
  private readonly paths = new Set<string>();
  private base: string | undefined;

  constructor(private readonly env: NodeJS.ProcessEnv) {}

  /** A new, empty, private folder. */
  folder(purpose: string): string {
    const base = (this.base ??= this.findBase());
    return this.track(writingTo(base, () => mkdtempSync(join(base, `signed-upm-${purpose}-`))));
  }

  track(path: string): string {
    this.paths.add(path);
    return path;
  }

  /** Lets a path outlive the run. */
  keep(path: string): void {
    this.paths.delete(path);
  }

  discard(path: string): void {
    try {
      // Windows keeps a killed process's files locked for a moment.
      rmSync(path, { recursive: true, force: true, maxRetries: 3 });
      this.paths.delete(path);
    } catch {
      // A leftover temporary file must not hide the result of the run.
    }
  }

  remove(): void {
    for (const path of this.paths) this.discard(path);
  }

  /** Inside a repository Unity's CLI would publish the `origin` URL, credentials and all. */
  private findBase(): string {
    const candidates = [this.env['RUNNER_TEMP'], tmpdir()].filter((path): path is string => Boolean(path));
    const base = candidates.find((path) => !existsSync(path) || !repositoryRoot(realpathSync(path)));
    if (base) return base;
    throw new Fault(
      'temp-in-git',
      `The temporary folder ${quote(tmpdir())} is inside a Git repository. Set TMPDIR (TEMP on Windows) to a folder outside it.`,
    );
  }
}

/** Runs `work`, and turns its failure into a fault that names the folder. */
export function writingTo<T>(folder: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (isDiskFull(error)) throw diskFull(error, ` to ${quote(folder)}`);
    throw new Fault(
      'folder-unwritable',
      `Cannot write to ${quote(folder)} (${messageOf(error)}). Choose a folder that this user can write to.`,
    );
  }
}

import { join } from 'node:path';
import { toPosix } from '../files/workspace.js';
import { runGit } from './git-process.js';

const GIT_LIMIT_MS = 60_000;

/** Read-only questions to a checkout. Each answer is undefined when Git is absent or cannot say. */
export class Git {
  /** What Git said when it last failed, for the message of whoever cannot do without the answer. */
  errorOutput: string | undefined;
  constructor(
    readonly root: string,
    private readonly signal?: AbortSignal,
  ) {}

  async commitOf(revision: string): Promise<string | undefined> {
    return (await this.runGitCommand('rev-parse', '--verify', '--quiet', `${revision}^{commit}`))?.trim();
  }

  async origin(): Promise<string | undefined> {
    return (await this.runGitCommand('config', '--get', 'remote.origin.url'))?.trim();
  }

  async tags(): Promise<string[]> {
    return (
      (await this.runGitCommand('for-each-ref', '--format=%(refname:strip=2)', 'refs/tags'))
        ?.split('\n')
        .filter(Boolean) ?? []
    );
  }

  /** Relative to the root, with those of fetched submodules. */
  async trackedFiles(): Promise<string[] | undefined> {
    return (await this.runGitCommand('ls-files', '-z', '--recurse-submodules'))?.split('\0');
  }

  /** The files under `folder` that are committed and unchanged, relative to the root. */
  async unchangedFiles(folder: string): Promise<Set<string>> {
    const [tracked, changed] = await Promise.all([
      this.runGitCommand('ls-files', '-z', '--', folder),
      this.runGitCommand('status', '--porcelain', '-z', '--no-renames', '--untracked-files=no', '--', folder),
    ]);
    const unchanged = new Set(changed === undefined ? [] : tracked?.split('\0'));
    for (const line of changed?.split('\0') ?? []) unchanged.delete(line.slice('XY '.length));
    return unchanged;
  }

  /** The files under `folder` that have LF in the index and CRLF on disk, without an `eol` attribute that asks for it. */
  async convertedFiles(folder: string): Promise<string[]> {
    const lines = (await this.runGitCommand('ls-files', '-z', '--eol', '--', folder))?.split('\0') ?? [];
    return lines.flatMap(
      (line) => /^i\/lf +w\/crlf +attr\/(?![^\t]*eol=crlf)[^\t]*\t(.+)/s.exec(line)?.[1] ?? [],
    );
  }

  /** The links and submodules that Git tracks, relative to the root. A fetched submodule shows only what it holds. */
  async specialEntries(): Promise<{ kind: 'link' | 'submodule'; path: string }[]> {
    const index = (await this.runGitCommand('ls-files', '-z', '--stage', '--recurse-submodules')) ?? '';
    return [...index.matchAll(/(?:^|\0)(120000|160000) \w+ \d\t([^\0]+)/g)].map(([, mode, path = '']) => ({
      kind: mode === '120000' ? 'link' : 'submodule',
      path,
    }));
  }

  private async runGitCommand(...args: string[]): Promise<string | undefined> {
    // In a container job the checkout belongs to another user. Git refuses such a repository only when it has to
    // search for it; `safe.directory` alone would not do, since before 2.38 it is ignored on the command line.
    const place = ['-C', this.root, `--git-dir=${join(this.root, '.git')}`, `--work-tree=${this.root}`];
    const settings = ['-c', `safe.directory=${toPosix(this.root)}`, '-c', 'core.fsmonitor=false'];
    const { ok, output, errorOutput } = await runGit(
      [...place, '--no-optional-locks', '--literal-pathspecs', ...settings, ...args],
      { limitMs: GIT_LIMIT_MS, signal: this.signal },
    );
    if (!ok && errorOutput) this.errorOutput = errorOutput;
    return ok ? output : undefined;
  }
}

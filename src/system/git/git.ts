import { join } from 'node:path';
import { toPosix } from '../files/workspace.js';
import { runGit } from './git-process.js';

const GIT_LIMIT_MS = 60_000;

export interface FileVersion {
  commit: string;
  blob: string;
  isDeleted: boolean;
}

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

  /** The newest version of each file that ever was under `folder`. For a deleted one, that is its last content. */
  async lastVersions(folder: string): Promise<Map<string, FileVersion> | undefined> {
    const options = [
      '--format=%H',
      '--raw',
      '-z',
      '--no-renames',
      '--no-abbrev',
      '--no-show-signature',
      '--root',
    ];
    const log = await this.runGitCommand('log', ...options, 'HEAD', '--', folder);
    if (log === undefined) return undefined;
    const versions = new Map<string, FileVersion>();
    let commit = '';
    for (const [, header, before = '', after = '', status, path = ''] of log.matchAll(
      /(?:(\w{40,64})\0\n)?:\d+ \d+ (\w+) (\w+) (\w)\0([^\0]+)\0/g,
    )) {
      commit = header ?? commit;
      const isDeleted = status === 'D';
      if (!versions.has(path)) versions.set(path, { commit, blob: isDeleted ? before : after, isDeleted });
    }
    return versions;
  }

  contentOf(blob: string): Promise<string | undefined> {
    return this.runGitCommand('cat-file', 'blob', blob);
  }

  async isShallow(): Promise<boolean> {
    return (await this.runGitCommand('rev-parse', '--is-shallow-repository'))?.trim() === 'true';
  }

  /** The paths need not exist. */
  async ignoredAmong(paths: string[]): Promise<string[]> {
    const input = paths.map((path) => Buffer.from(`./${path}\0`));
    const ignored = await this.run(['check-ignore', '-z', '--stdin', '--no-index'], input);
    return ignored?.split('\0').map((path) => path.slice('./'.length)) ?? [];
  }

  private runGitCommand(...args: string[]): Promise<string | undefined> {
    return this.run(['--literal-pathspecs', ...args]);
  }

  private async run(args: string[], input?: Buffer[]): Promise<string | undefined> {
    // In a container job the checkout belongs to another user. Git refuses such a repository only when it has to
    // search for it; `safe.directory` alone would not do, since before 2.38 it is ignored on the command line.
    const place = ['-C', this.root, `--git-dir=${join(this.root, '.git')}`, `--work-tree=${this.root}`];
    const settings = ['-c', `safe.directory=${toPosix(this.root)}`, '-c', 'core.fsmonitor=false'];
    const { ok, output, errorOutput } = await runGit(
      [...place, '--no-optional-locks', ...settings, ...args],
      { limitMs: GIT_LIMIT_MS, signal: this.signal, input },
    );
    if (!ok && errorOutput) this.errorOutput = errorOutput;
    return ok ? output : undefined;
  }
}

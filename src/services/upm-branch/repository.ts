import { Fault } from '../../base/errors.js';
import { quote } from '../../base/phrases.js';
import { runGit, type GitOptions, type GitResult } from '../../system/git/git-process.js';
import type { Run } from '../../system/run.js';

const GIT_LIMIT_MS = 10 * 60_000;

/** An empty bare repository outside the checkout, which inherits none of its settings, hooks or credentials. */
export class ScratchRepository {
  private constructor(
    private readonly folder: string,
    private readonly env: Record<string, string>,
    private readonly run: Run,
  ) {}

  /** `commit` is one of the remote's, whose length tells its hash format. Git's default format may be the other. */
  static async create(
    serverUrl: string,
    token: string | undefined,
    commit: string,
    run: Run,
  ): Promise<ScratchRepository> {
    const basic = token && Buffer.from(`x-access-token:${token}`).toString('base64');
    if (basic) run.reporter.mask(basic);
    const header = `http.${serverUrl}/.extraheader`;
    const settings = [
      // An empty value clears a header that is configured elsewhere, since GitHub refuses two.
      `${header}=`,
      ...(basic ? [`${header}=AUTHORIZATION: basic ${basic}`] : []),
      'http.followRedirects=false',
      'http.lowSpeedLimit=1',
      'http.lowSpeedTime=60',
      'credential.helper=',
      'core.ignorecase=false',
      'core.hooksPath=no-hooks',
      'gc.auto=0',
      'maintenance.auto=false',
    ];
    // The variable behind "git -c", which keeps the token out of arguments and files, and unlike GIT_CONFIG_COUNT works before 2.31.
    const parameters = settings.map((setting) => `'${setting.replaceAll("'", "'\\''")}'`).join(' ');
    const env = {
      GIT_CONFIG_PARAMETERS: parameters,
      GIT_DEFAULT_HASH: commit.length === 64 ? 'sha256' : 'sha1',
      GIT_TERMINAL_PROMPT: '0',
      LC_ALL: 'C',
    };
    const repository = new ScratchRepository(run.scratch.folder('branch'), env, run);
    const { ok, errorOutput } = await repository.git(['init', '--bare', '--quiet', '--template=']);
    if (ok) return repository;
    throw new Fault(
      'upm-branch-unusable',
      `upm-branch needs Git, which failed with ${quote(errorOutput)}. Install it on this runner, or leave upm-branch unset.`,
    );
  }

  git(args: string[], input?: GitOptions['input']): Promise<GitResult> {
    const options = { limitMs: GIT_LIMIT_MS, signal: this.run.signal, env: this.env, input };
    return runGit(['-C', this.folder, `--git-dir=${this.folder}`, ...args], options);
  }
}

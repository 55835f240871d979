import { execFile } from 'node:child_process';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import { Fault } from '../errors.js';
import { MIB } from '../limits.js';
import { quote } from '../phrases.js';
import { supervised, systemEnvironment } from '../run/child-process.js';
import type { Run } from '../run/run.js';

const GIT_LIMIT_MS = 10 * 60_000;

export interface GitResult {
  ok: boolean;
  output: string;
  /** What it wrote to standard error. */
  complaint: string;
}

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
    token: string,
    commit: string,
    run: Run,
  ): Promise<ScratchRepository> {
    const basic = Buffer.from(`x-access-token:${token}`).toString('base64');
    run.reporter.mask(basic);
    const header = `http.${serverUrl}/.extraheader`;
    const settings = [
      // An empty value clears a header that is configured elsewhere, since GitHub refuses two.
      `${header}=`,
      `${header}=AUTHORIZATION: basic ${basic}`,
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
      ...systemEnvironment(),
      GIT_CONFIG_PARAMETERS: parameters,
      GIT_DEFAULT_HASH: commit.length === 64 ? 'sha256' : 'sha1',
      GIT_TERMINAL_PROMPT: '0',
      LC_ALL: 'C',
    };
    const repository = new ScratchRepository(run.scratch.folder('branch'), env, run);
    const { ok, complaint } = await repository.git(['init', '--bare', '--quiet', '--template=']);
    if (ok) return repository;
    throw new Fault(
      'upm-branch-unusable',
      `upm-branch needs Git, which failed with ${quote(complaint)}. Install it on this runner, or leave upm-branch unset.`,
    );
  }

  async git(args: string[], input: AsyncIterable<Buffer> | Buffer[] = []): Promise<GitResult> {
    const { result } = await supervised(GIT_LIMIT_MS, this.run.signal, async () => {
      const options = { cwd: this.folder, env: this.env, maxBuffer: 64 * MIB };
      const running = promisify(execFile)('git', [`--git-dir=${this.folder}`, ...args], options);
      const ended = running.then(
        ({ stdout, stderr }): GitResult => ({ ok: true, output: stdout, complaint: stderr.trim() }),
        (error: Error & { stdout?: string; stderr?: string }): GitResult => ({
          ok: false,
          output: error.stdout ?? '',
          complaint: error.stderr?.trim() || error.message,
        }),
      );
      const { stdin } = running.child;
      // If Git stops reading, its own words say why. Input that breaks off makes it fail too.
      if (stdin) await pipeline(Readable.from(input), stdin).catch(() => undefined);
      return ended;
    });
    return result;
  }
}

import { execFile } from 'node:child_process';
import { dirname } from 'node:path';
import { pipeline, Readable } from 'node:stream';
import { MIB } from '../../base/limits.js';
import { runSupervised, systemEnvironment } from '../child-process.js';

export interface GitResult {
  ok: boolean;
  output: string;
  /** Why it failed. Empty if it exited with 1 in silence, which is Git's way to answer "there is none". */
  errorOutput: string;
}

export interface GitOptions {
  limitMs: number;
  signal?: AbortSignal;
  /** Added to the system's variables. None of the job's own is passed on. */
  env?: Record<string, string>;
  input?: AsyncIterable<Buffer> | Buffer[];
}

/** Runs one Git command. It never throws: a missing Git is a failure like any other. */
export async function runGit(
  args: string[],
  { limitMs, signal, env, input = [] }: GitOptions,
): Promise<GitResult> {
  const options = {
    // Windows looks for a program in the current folder first, and a pull request can put a git.exe there.
    cwd: dirname(process.execPath),
    env: { ...systemEnvironment(), ...env },
    maxBuffer: 64 * MIB,
  };
  const start = (): Promise<GitResult> =>
    new Promise((resolve) => {
      const { stdin } = execFile('git', args, options, (error, output, stderr) => {
        const isSilent = !error || error.code === 1;
        resolve({ ok: !error, output, errorOutput: stderr.trim() || (isSilent ? '' : error.message) });
      });
      // If Git stops reading, its own words say why. Input that breaks off makes it fail too.
      if (stdin) pipeline(Readable.from(input), stdin, () => undefined);
    });
  return (await runSupervised(limitMs, signal ?? new AbortController().signal, start)).result;
}

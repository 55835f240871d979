import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { StringDecoder } from 'node:string_decoder';
import { exec } from '@actions/exec';
import { Fault, messageOf } from '../../base/errors.js';
import { KIB } from '../../base/limits.js';
import { count, formatDuration, quote } from '../../base/phrases.js';
import { runSupervised, systemEnvironment } from '../../system/child-process.js';
import { isFile } from '../../system/files/workspace.js';
import { retry, TransientError } from '../../system/http/retry.js';
import type { Run } from '../../system/run.js';
import { explainFailure } from './failures.js';
import { installCli, type CliSource, type InstalledCli } from './install.js';

const ATTEMPTS = 3;
const KEPT_OUTPUT = 64 * KIB;

export interface SigningOptions {
  program: string;
  organizationId: string;
  keyId: string;
  keySecret: string;
  /** For one attempt. */
  limitMs: number;
}

export async function findCli(source: CliSource, run: Run): Promise<InstalledCli> {
  const { path } = source;
  if (path === undefined) return installCli(source, run);
  if (isFile(path)) return { program: path, provenance: `Unity's CLI: ${quote(path)}, from upm-path.` };
  throw new Fault(
    'upm-unusable',
    `upm-path: there is no file ${quote(path)}. Give the path of the UnityPackageManager program, or leave upm-path unset to have it installed.`,
  );
}

/** Has Unity's CLI pack and sign `folder`. The tarball it returns has yet to be verified. */
export function signFolder(folder: string, name: string, options: SigningOptions, run: Run): Promise<string> {
  const attempt = async (): Promise<string> => {
    const destination = run.scratch.folder('signed');
    const args = ['pack', folder, '--organization-id', options.organizationId, '--destination', destination];
    const { limitMs } = options;
    const { result, timedOut } = await runSupervised(limitMs, run.signal, () =>
      runCli(args, destination, options),
    );
    const { exitCode, output } = result;
    // One block a package, so that the logs of packages signed side by side do not mix.
    if (output.trim()) {
      run.reporter.info(`Unity's CLI on ${name}:\n${output.trimEnd().replace(/^/gm, '  | ')}`);
    }
    if (timedOut) {
      throw new TransientError(`Unity's CLI was stopped after ${formatDuration(limitMs)} (upm-timeout)`, {
        code: 'signing-timeout',
      });
    }

    // Some versions exit with 0 after refusing the credentials.
    const tarballs = readdirSync(destination).filter((file) => file.endsWith('.tgz'));
    if (exitCode === 0 && tarballs.length === 1) return join(destination, ...tarballs);
    throw explainFailure(
      name,
      output,
      `${exitCode === null ? 'was killed' : `exited with ${exitCode}`} having written ${count(tarballs.length, 'tarball')}`,
    );
  };
  return retry(run, `sign ${name}`, attempt, { attempts: ATTEMPTS });
}

async function runCli(
  args: string[],
  cwd: string,
  { program, keyId, keySecret }: SigningOptions,
): Promise<{ exitCode: number | null; output: string }> {
  let output = '';
  const collector = (): ((chunk: Buffer) => void) => {
    const decoder = new StringDecoder();
    return (chunk) => {
      output += decoder.write(chunk);
      // Cut at white space: half a secret would slip past redaction.
      if (output.length > 2 * KEPT_OUTPUT) output = output.slice(-KEPT_OUTPUT).replace(/^\S*/, '…');
    };
  };
  try {
    // The toolkit splits its first argument at spaces unless it is quoted. No shell is involved.
    const exitCode = await exec(`"${program.replaceAll('"', '\\"')}"`, args, {
      cwd,
      env: {
        ...systemEnvironment(),
        UPM_SERVICE_ACCOUNT_KEY_ID: keyId,
        UPM_SERVICE_ACCOUNT_KEY_SECRET: keySecret,
      },
      input: Buffer.alloc(0),
      silent: true,
      ignoreReturnCode: true,
      listeners: { stdout: collector(), stderr: collector() },
    });
    return { exitCode, output };
  } catch (error) {
    throw new Fault(
      'upm-unusable',
      `Unity's CLI could not be started (${messageOf(error)}). Check that the file is executable and built for this system.`,
    );
  }
}

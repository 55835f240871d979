import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { StringDecoder } from 'node:string_decoder';
import { exec } from '@actions/exec';
import { Fault, messageOf } from '../errors.js';
import { KIB } from '../limits.js';
import { retry, Transient } from '../net/retry.js';
import { count, formatDuration, quote } from '../phrases.js';
import { supervised, systemEnvironment } from '../run/child-process.js';
import type { Run } from '../run/run.js';
import type { Settings } from '../settings/settings.js';
import { isFile } from '../workspace/workspace.js';
import { explainFailure } from './failures.js';
import { installCli, type InstalledCli } from './install.js';

const ATTEMPTS = 3;
const KEPT_OUTPUT = 64 * KIB;

export async function findCli(settings: Settings, run: Run): Promise<InstalledCli> {
  const { path } = settings.upm;
  if (path === undefined) return installCli(settings, run);
  if (isFile(path)) return { program: path, account: `Unity's CLI: ${quote(path)}, from upm-path.` };
  throw new Fault(
    'upm-unusable',
    `upm-path: there is no file ${quote(path)}. Give the path of the UnityPackageManager program, or leave upm-path unset to have it installed.`,
  );
}

/** Has Unity's CLI pack and sign `folder`. The tarball it returns has yet to be verified. */
export function signFolder(
  cli: InstalledCli,
  folder: string,
  name: string,
  settings: Settings,
  run: Run,
): Promise<string> {
  const attempt = async (): Promise<string> => {
    const destination = run.scratch.folder('signed');
    const args = [
      'pack',
      folder,
      '--organization-id',
      settings.organizationId ?? '',
      '--destination',
      destination,
    ];
    const { limitMs } = settings.upm;
    const { result, timedOut } = await supervised(limitMs, run.signal, () =>
      runCli(cli.program, args, destination, settings),
    );
    const { exitCode, output } = result;
    // One block a package, so that the logs of packages signed side by side do not mix.
    if (output.trim()) {
      run.reporter.info(`Unity's CLI on ${name}:\n${output.trimEnd().replace(/^/gm, '  | ')}`);
    }
    if (timedOut) {
      throw new Transient(`Unity's CLI was stopped after ${formatDuration(limitMs)} (upm-timeout)`, {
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
  program: string,
  args: string[],
  cwd: string,
  { secrets }: Settings,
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
        UPM_SERVICE_ACCOUNT_KEY_ID: secrets.keyId ?? '',
        UPM_SERVICE_ACCOUNT_KEY_SECRET: secrets.keySecret ?? '',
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

import { AsyncLocalStorage } from 'node:async_hooks';
import type { ChildProcess } from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';
import { killTree } from './process-tree.js';

type ChildListener = (child: ChildProcess) => void;
const supervisor = new AsyncLocalStorage<ChildListener>();

// The Actions toolkit has no time limit and hides the processes it starts; Node announces each one here.
subscribe('child_process', (message) =>
  supervisor.getStore()?.((message as { process: ChildProcess }).process),
);

/** Runs `work`, and kills every process it started, and theirs, at the time limit or when `signal` aborts. */
export async function runSupervised<T>(
  limitMs: number,
  signal: AbortSignal,
  work: () => Promise<T>,
): Promise<{ result: T; timedOut: boolean }> {
  const children: ChildProcess[] = [];
  const kill = (): void => {
    for (const child of children) killTree(child);
  };
  const adopt: ChildListener = (child) => {
    children.push(child);
    // A program that ends at once breaks the pipe to its input, and the toolkit does not listen for that.
    child.once('spawn', () => child.stdin?.on('error', () => undefined));
  };
  let timedOut = false;
  const timer = setTimeout(() => {
    timedOut = true;
    kill();
  }, limitMs);
  signal.addEventListener('abort', kill);
  try {
    const result = await supervisor.run(adopt, work);
    return { result, timedOut };
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', kill);
  }
}

const SYSTEM_VARIABLES = new RegExp(
  `^(${[
    'PATH|HOME|USER|LOGNAME|TMPDIR|TMP|TEMP|TZ|LANG|LC_\\w+|XDG_\\w+',
    'PATHEXT|SYSTEMROOT|SYSTEMDRIVE|WINDIR|COMSPEC|USERNAME|USERPROFILE|HOMEDRIVE|HOMEPATH|APPDATA|LOCALAPPDATA|PROGRAMDATA',
    'ALLUSERSPROFILE|PUBLIC|(COMMON)?PROGRAM(FILES(\\((X86|ARM)\\))?|W6432)|DRIVERDATA|PSMODULEPATH',
    'OS|COMPUTERNAME|USERDOMAIN(_ROAMINGPROFILE)?|LOGONSERVER|SESSIONNAME|NUMBER_OF_PROCESSORS',
    'PROCESSOR_(ARCHITECTURE|ARCHITEW6432|IDENTIFIER|LEVEL|REVISION)',
    'UPM_GLOBAL_CONFIG_FILE|UPM_USER_CONFIG_FILE',
    'HTTPS?_PROXY|ALL_PROXY|NO_PROXY|SSL_CERT_FILE|SSL_CERT_DIR|NODE_EXTRA_CA_CERTS',
  ].join('|')})$`,
  'i',
);

/** What any program needs to run and reach the network. An allow list: a job's secrets can have any name. */
export function systemEnvironment(): Record<string, string> {
  const allowed = Object.entries(process.env).filter(([name]) => SYSTEM_VARIABLES.test(name));
  return Object.fromEntries(allowed.map(([name, value]) => [name, value ?? '']));
}

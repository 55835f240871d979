import { spawn, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './downloads.js';

export const BUNDLES = { action: join(ROOT, 'dist/index.js'), cli: join(ROOT, 'dist/cli.js') };
export const FAST_CLOCK = ['--require', join(ROOT, '__tests__/support/fast-clock.cjs')];

/** For tests that choose neither a Node nor its arguments. The rest start the bundle just as a runner does. */
export const quickStart = (node, nodeArgs) =>
  node || nodeArgs || process.platform === 'win32'
    ? (nodeArgs ?? [])
    : ['--require', join(ROOT, '__tests__/support/code-cache.cjs')];

/** Port 1 on loopback refuses at once. Every default address is replaced, so no test can leave this machine. */
export const NOWHERE = 'http://127.0.0.1:1';
export const BASE_ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) =>
      /^(PATH|PATHEXT|SYSTEMROOT|WINDIR|ALLUSERSPROFILE|TEMP|TMP)$/i.test(name),
    ),
  ),
  GITHUB_API_URL: NOWHERE,
  UPM_CDN_BASE_URL: NOWHERE,
  OPENUPM_API_URL: NOWHERE,
  UNITY_REGISTRY_URL: NOWHERE,
  OPENUPM_REGISTRY_URL: NOWHERE,
};

/** Resolves when the process ends; `child` is there to signal it before that. */
export function start(program, args, options) {
  const child = spawn(program, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
  const seen = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => (seen[name] += text));
  }
  const ended = new Promise((resolve, reject) =>
    child.on('error', reject).on('close', (status) => resolve({ status, ...seen })),
  );
  return Object.assign(ended, { child });
}

export function cli(args, { cwd, env, node, nodeArgs, bundle = BUNDLES.cli } = {}) {
  const running = start(node ?? process.execPath, [...quickStart(node, nodeArgs), bundle, ...args], {
    cwd,
    env: { ...BASE_ENV, ...env },
  });
  const ended = running.then((result) => {
    const json = args.includes('--json') ? JSON.parse(result.stdout) : undefined;
    return { ...result, json, codes: json?.errors.map(({ code }) => code) };
  });
  return Object.assign(ended, { child: running.child });
}

export async function until(condition) {
  for (let tries = 0; !(await condition()); tries++) {
    if (tries === 1500) throw new Error(`Still not true: ${condition}`);
    await new Promise((resume) => setTimeout(resume, 20));
  }
}

export const PEAK_MEMORY = ['--require', join(ROOT, '__tests__/support/peak-memory.cjs')];
/** In megabytes, from the output of a process that was started with `PEAK_MEMORY`. */
export const peakMemoryIn = (output) => /^peak memory: (\d+)/m.exec(output)?.[1] / 1e6;

/** A killed orphan can stay a zombie in a container, so its state is asked for and not just its existence. */
export function isRunning(pid) {
  return /^\s*[^Z\s]/.test(spawnSync('ps', ['-o', 'stat=', '-p', String(pid)], { encoding: 'utf8' }).stdout);
}

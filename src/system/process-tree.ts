import { spawnSync, type ChildProcess } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { groupBy } from '../base/graph.js';

const HELPER_LIMIT_MS = 5000;

type ProcessAndParent = [pid: number, parent: number];

/**
 * Kills a process and all that it has started, such as the signer behind a wrapper script.
 * Synchronous, because it also runs while this process exits.
 */
export function killTree(child: ChildProcess): void {
  const { pid } = child;
  // Once it has ended, its number may be another program's.
  if (pid === undefined || child.exitCode !== null || child.signalCode !== null) return;
  if (process.platform === 'win32') {
    const taskkill = join(process.env['SYSTEMROOT'] ?? 'C:\\Windows', 'System32', 'taskkill.exe');
    spawnSync(taskkill, ['/F', '/T', '/PID', String(pid)], { stdio: 'ignore', timeout: HELPER_LIMIT_MS });
    child.kill();
    return;
  }
  const children = groupBy(process.platform === 'linux' ? fromProc() : fromPs(), ([, parent]) => parent);
  const tree = new Set([pid]);
  for (const member of tree) {
    for (const [descendant] of children.get(member) ?? []) tree.add(descendant);
    try {
      process.kill(member, 'SIGKILL');
    } catch {
      // It has ended by itself.
    }
  }
}

/** Slim containers have no `ps`. */
function fromProc(): ProcessAndParent[] {
  return orNone(() => readdirSync('/proc'))
    .filter((name) => /^\d+$/.test(name))
    .flatMap((name) =>
      orNone((): ProcessAndParent[] => {
        const parent = /^PPid:\s*(\d+)/m.exec(readFileSync(`/proc/${name}/status`, 'latin1'))?.[1];
        return [[Number(name), Number(parent)]];
      }),
    );
}

function fromPs(): ProcessAndParent[] {
  const { stdout } = spawnSync('/bin/ps', ['-A', '-o', 'pid=', '-o', 'ppid='], { timeout: HELPER_LIMIT_MS });
  return [...String(stdout).matchAll(/(\d+) +(\d+)/g)].map(([, pid, parent]) => [
    Number(pid),
    Number(parent),
  ]);
}

/** A process can end between being listed and being read. */
function orNone<T>(read: () => T[]): T[] {
  try {
    return read();
  } catch {
    return [];
  }
}

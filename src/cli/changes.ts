import { describeChanges, type Changes } from '../pipeline/result/changes.js';
import type { Terminal } from './terminal.js';

export function printChanges(all: Changes[], terminal: Terminal): void {
  for (const changes of all) {
    terminal.print(['bold', `\nChanges since ${changes.name} ${changes.previous}`]);
    for (const line of describeChanges(changes)) terminal.print(`  ${line}`);
  }
}

import { resolve } from 'node:path';
import { formatBytes } from '../base/phrases.js';
import { release } from '../pipeline/release.js';
import { describePlan, headlineOf, outputsOf } from '../pipeline/result/outputs.js';
import type { ReleaseResult } from '../pipeline/result/result.js';
import { printChanges } from './changes.js';
import { settingsFor, type CommandResult, type Invocation } from './command.js';
import type { Terminal } from './terminal.js';
import { Fault } from '../base/errors.js';

export async function execute(invocation: Invocation): Promise<CommandResult> {
  const { flags, run, terminal } = invocation;
  const settings = await settingsFor(invocation);
  if (flags['list'] && !settings.isDryRun) {
    throw new Fault(
      'usage',
      '--list is for a look before releasing, but this run would release. Add --dry-run.',
    );
  }
  const result = await release({ ...settings, out: flags['out'] ? resolve(flags['out']) : undefined }, run);
  const { assets, plan, changes, bundled, listings, faults } = result;
  return {
    json: { ...outputsOf(result), assets, plan, changes, bundled, listings },
    print: () => print(result, terminal),
    faults,
  };
}

function print(result: ReleaseResult, terminal: Terminal): void {
  terminal.print(['green', headlineOf(result)]);
  for (const item of result.packages) {
    terminal.print(`  ${item.tarball}`);
    terminal.print([
      'dim',
      `    ${formatBytes(item.size)}, ${item.signed ? 'signed' : 'not signed'}, SHA-256 ${item.sha256}`,
    ]);
  }
  for (const { unitypackage } of result.packages) if (unitypackage) terminal.print(indented(unitypackage));
  if (result.installer) terminal.print(indented(result.installer));
  if (result.release) terminal.print(`  ${result.release.html_url}`);
  terminal.flush();
  printChanges(result.changes, terminal);
  for (const { path, yaml } of result.listings) {
    terminal.print(['bold', `\nTo list it on OpenUPM, add ${path} to openupm/openupm`]);
    terminal.print(indented(yaml));
  }
  if (!result.plan) return;
  terminal.print(`\n${describePlan(result)}`);
  terminal.print(['bold', '\nRelease notes']);
  terminal.print(indented(result.plan.notes));
}

function indented(text: string): string {
  return text.replace(/^(?=.)/gm, '  ');
}

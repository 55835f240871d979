import { createReadStream } from 'node:fs';
import { checkPackages } from '../checks/check.js';
import { enforce } from '../checks/verdict.js';
import { collecting, Fault, messageOf } from '../errors.js';
import { count, quote } from '../phrases.js';
import { tally } from '../run/finding.js';
import type { Run } from '../run/run.js';
import { candidateOf } from '../select/candidate.js';
import { ambiguous, findPackages } from '../select/packages.js';
import type { Settings } from '../settings/settings.js';
import { bundledFiles } from '../stage/bundle/record.js';
import type { StagedPackage } from '../stage/stage.js';
import { stage } from '../steps/stage.js';
import { compareWith, type Comparison } from '../upgrade/compare.js';
import { inventoryOfTarball } from '../upgrade/inventory.js';
import { loadRoots } from '../verify/trust.js';
import { isWithin } from '../workspace/workspace.js';
import { printChanges } from './changes.js';
import { settingsFor, type Answer, type Invocation } from './command.js';

export async function execute(invocation: Invocation): Promise<Answer> {
  const { flags, run, terminal } = invocation;
  const settings = settingsFor(invocation);
  const sources = findPackages(settings.workspace, settings.packages);
  // Packages inside one another are alternatives, and would be found to repeat each other's every GUID.
  const nested = sources.some((outer) =>
    sources.some((inner) => inner !== outer && isWithin(outer.directory, inner.directory)),
  );
  if (nested && settings.packages.length === 0) throw ambiguous(settings.workspace, sources);
  const { packages, findings } = await terminal.step('Stage and check', async () => {
    const staged = await stage({ sources, bystanders: [] }, settings, run);
    return { ...staged, findings: await checkPackages(staged.packages, settings.secrets, staged) };
  });
  const comparison =
    flags['against'] === undefined
      ? undefined
      : await compareAgainst(flags['against'], packages, settings, run);
  const changes = comparison ? [comparison.changes] : [];
  const faults: Fault[] = [];
  terminal.findingsAreResult = true;
  await collecting(faults, () => enforce([...findings, ...(comparison?.findings ?? [])], settings, terminal));
  const files = packages.reduce((total, staged) => total + staged.files.size, 0);
  const summary = `Checked ${count(files, 'file')} in ${count(packages.length, 'package')}: ${tally(terminal.reported ?? [])}.`;
  const print = (): void => {
    terminal.print([faults.length > 0 ? 'red' : 'green', summary]);
    printChanges(changes, terminal);
  };
  return { json: { changes, bundled: bundledFiles(packages) }, faults, print };
}

/** A file that was asked for by name has to be readable, or the check would pass without having compared. */
async function compareAgainst(
  file: string,
  packages: StagedPackage[],
  settings: Settings,
  run: Run,
): Promise<Comparison> {
  const before = await inventoryOfTarball(createReadStream(file)).catch((error: unknown) => {
    throw new Fault(
      'file-unreadable',
      `--against: ${quote(file)} cannot be read (${messageOf(error)}). Give the .tgz of an earlier version.`,
    );
  });
  const staged = packages.find(({ manifest }) => manifest.name === before.manifest['name']);
  if (!staged) {
    throw new Fault(
      'unexpected-package',
      `--against: ${quote(file)} is ${quote(before.manifest['name'])}, which is not among the packages checked. Give an earlier version of one of them.`,
    );
  }
  return compareWith(
    before,
    candidateOf(staged, settings.workspace),
    { roots: loadRoots(undefined), organizationId: settings.organizationId },
    run,
  );
}

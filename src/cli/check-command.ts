import { createReadStream } from 'node:fs';
import { hasUncompiledCode } from '../base/compiled.js';
import { collectFaults, Fault, messageOf } from '../base/errors.js';
import { describeFindingCounts } from '../base/finding.js';
import { count, quote } from '../base/phrases.js';
import { enforceFindings } from '../checks/enforce.js';
import { isScript } from '../formats/unity/assemblies.js';
import { inventoryOfTarball } from '../formats/unity/inventory.js';
import { candidateOf } from '../pipeline/select/candidate.js';
import { ambiguous, findPackages } from '../pipeline/select/packages.js';
import { siblingsIn } from '../pipeline/select/siblings.js';
import type { Settings } from '../pipeline/settings/settings.js';
import { findFaults } from '../pipeline/steps/check.js';
import { stage } from '../pipeline/steps/stage.js';
import { compareWith, type Comparison } from '../pipeline/upgrade/comparison.js';
import { bundledFiles } from '../stage/bundle/record.js';
import type { StagedPackage } from '../stage/stage.js';
import { isWithin } from '../system/files/workspace.js';
import type { Run } from '../system/run.js';
import { loadTrust } from '../pipeline/settings/trust.js';
import { printChanges } from './changes.js';
import { settingsFor, type CommandResult, type Invocation } from './command.js';

export async function execute(invocation: Invocation): Promise<CommandResult> {
  const { flags, run, terminal } = invocation;
  const settings = settingsFor(invocation);
  const sources = findPackages(settings.workspace, settings.packages);
  // Packages inside one another are alternatives, and would be found to repeat each other's every GUID.
  const nested = sources.some((outer) =>
    sources.some((inner) => inner !== outer && isWithin(outer.directory, inner.directory)),
  );
  if (nested && settings.packages.length === 0) throw ambiguous(settings.workspace, sources);
  const { packages, findings, rows } = await terminal.step('Stage and check', async () => {
    // The compiler needs the siblings that these packages depend on, also if they are not being checked.
    const siblings =
      settings.compile && settings.packages.length > 0 ? siblingsIn(settings.workspace, sources) : [];
    const staged = await stage({ sources, unreleasedSiblings: siblings }, settings, run);
    const checked = staged.packages.filter(({ isUnreleasedSibling }) => !isUnreleasedSibling);
    return { packages: checked, ...(await findFaults(staged, settings, run)) };
  });
  const comparison =
    flags['against'] === undefined
      ? undefined
      : await compareAgainst(flags['against'], packages, settings, run);
  const changes = comparison ? [comparison.changes] : [];
  const faults: Fault[] = [];
  terminal.findingsAreResult = true;
  await collectFaults(faults, () =>
    enforceFindings([...findings, ...(comparison?.findings ?? [])], settings, terminal),
  );
  if (rows) terminal.compiled(rows);
  else if (packages.some(({ files }) => [...files.keys()].some(isScript))) {
    terminal.notice(
      'The code was not compiled. Add --compile to find compile errors with an installed Editor.',
    );
  }
  const files = packages.reduce((total, staged) => total + staged.files.size, 0);
  const summary = `Checked ${count(files, 'file')} in ${count(packages.length, 'package')}: ${describeFindingCounts(terminal.reported ?? [])}.${hasUncompiledCode(rows) ? ' Some code was not compiled.' : ''}`;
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
    loadTrust(settings.trust, settings.organizationId),
    run,
  );
}

import { createReadStream } from 'node:fs';
import { hasUncompiledCode, type CompiledRow } from '../base/compiled.js';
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
import type { StagedPackage } from '../stage/staged-package.js';
import { isWithin } from '../system/files/workspace.js';
import type { Run } from '../system/run.js';
import { loadTrust } from '../pipeline/settings/trust.js';
import { printChanges } from './changes.js';
import { settingsFor, type CommandResult, type Invocation } from './command.js';
import { contentsOf } from '../stage/contents.js';
import type { Checked } from './fix-rounds.js';

export async function execute(invocation: Invocation): Promise<CommandResult> {
  const { flags, run, terminal } = invocation;
  if (flags['dry-run'] === 'true' && !flags['fix']) {
    throw new Fault(
      'usage',
      'check changes nothing, so --dry-run has a meaning only with --fix. Add that, or drop it.',
    );
  }
  const { settings, packages, findings, rows, fixes } = flags['fix']
    ? await (await import('./fix-rounds.js')).checkAndFix(() => checkOnce(invocation), invocation)
    : { ...(await checkOnce(invocation)), fixes: undefined };
  for (const staged of packages) terminal.contents(contentsOf(staged));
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
    terminal.say([faults.length > 0 ? 'red' : 'green', summary]);
    printChanges(changes, terminal);
  };
  return { json: { fixes, changes, bundled: bundledFiles(packages) }, faults, print };
}

async function checkOnce(invocation: Invocation): Promise<Checked & { rows?: CompiledRow[] }> {
  const { run, terminal } = invocation;
  terminal.forgetNotes();
  const settings = await settingsFor(invocation);
  const sources = findPackages(settings.workspace, settings.packages);
  // Packages inside one another are alternatives, and would be found to repeat each other's every GUID.
  const nested = sources.some((outer) =>
    sources.some((inner) => inner !== outer && isWithin(outer.directory, inner.directory)),
  );
  if (nested && settings.packages.length === 0) throw ambiguous(settings.workspace, sources);
  return terminal.step('Stage and check', async () => {
    // The compiler needs the siblings that these packages depend on, also if they are not being checked.
    const siblings =
      settings.compile && settings.packages.length > 0 ? siblingsIn(settings.workspace, sources) : [];
    const staged = await stage({ sources, unreleasedSiblings: siblings }, settings, run);
    const packages = staged.packages.filter(({ isUnreleasedSibling }) => !isUnreleasedSibling);
    return { settings, packages, ...(await findFaults(staged, settings, run)) };
  });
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

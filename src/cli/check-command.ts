import { checkPackages } from '../checks/check.js';
import { enforce } from '../checks/verdict.js';
import { collecting, type Fault } from '../errors.js';
import { count } from '../phrases.js';
import { tally } from '../run/finding.js';
import { ambiguous, findPackages } from '../select/packages.js';
import { stage } from '../steps/stage.js';
import { isWithin } from '../workspace/workspace.js';
import { settingsFor, type Answer, type Invocation } from './command.js';

export async function execute(invocation: Invocation): Promise<Answer> {
  const { run, terminal } = invocation;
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
  const faults: Fault[] = [];
  terminal.findingsAreResult = true;
  await collecting(faults, () => enforce(findings, settings, terminal));
  const files = packages.reduce((total, staged) => total + staged.files.size, 0);
  const summary = `Checked ${count(files, 'file')} in ${count(packages.length, 'package')}: ${tally(terminal.reported ?? [])}.`;
  return { json: {}, faults, print: () => terminal.print([faults.length > 0 ? 'red' : 'green', summary]) };
}

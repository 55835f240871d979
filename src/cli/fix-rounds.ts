import type { Finding } from '../base/finding.js';
import { count } from '../base/phrases.js';
import { ignoreTest } from '../checks/enforce.js';
import { carryOut, type Change } from '../fix/change.js';
import { planFixes, type FixContext } from '../fix/plan.js';
import { discoverPackages } from '../pipeline/select/discovery.js';
import type { Settings } from '../pipeline/settings/settings.js';
import type { StagedPackage } from '../stage/staged-package.js';
import type { Invocation } from './command.js';
import type { Fix } from '../base/fix.js';
import { knownDependenciesOf } from '../formats/unity/facts.js';

/** One edit can bring another fault to light, as a first meta does for what its file holds. */
const MOST_ROUNDS = 5;

export interface Checked {
  settings: Settings;
  packages: StagedPackage[];
  findings: Finding[];
}

/** Checks and fixes until nothing more changes. Gives the last check, and what was done or with `--dry-run` would be. */
export async function checkAndFix<T extends Checked>(
  check: () => Promise<T>,
  invocation: Invocation,
): Promise<T & { fixes: { file: string; change: string }[] }> {
  const { terminal } = invocation;
  const fixes: { file: string; change: string }[] = [];
  for (let round = 1; ; round++) {
    const checked = await check();
    const { workspace, isDryRun } = checked.settings;
    const isIgnored = ignoreTest(checked.settings);
    const wanted = fixesIn(checked.findings.filter((found) => !isIgnored(found)));
    const { changes, declined } = await planFixes(wanted, contextOf(checked, invocation));
    const due: Change[] = round > MOST_ROUNDS ? [] : changes;
    for (const change of due) {
      if (!isDryRun) carryOut(change, workspace);
      const file = workspace.show(change.file);
      fixes.push({ file, change: change.what });
      terminal.say(['green', isDryRun ? 'would fix ' : 'fixed '], ['cyan', file], `: ${change.what}`);
    }
    if (due.length > 0 && !isDryRun) continue;
    const files = count(new Set(fixes.map(({ file }) => file)).size, 'file');
    terminal.say(isDryRun ? `Would change ${files}.` : `Changed ${files}.`);
    const findings = checked.findings.map((found) =>
      withVerdict(found, found.fix && declined.get(found.fix), due.length > 0),
    );
    return { ...checked, findings, fixes };
  }
}

/** A package that comes with another one to be added is left to that, which knows the version that fits. */
function fixesIn(findings: Finding[]): Fix[] {
  const manifestOf = ({ fix }: Finding): string => (fix?.kind === 'json' ? fix.file : '');
  const brought = new Set(
    findings.flatMap((found) =>
      (knownDependenciesOf(found.missingPackage ?? '') ?? []).map((name) => manifestOf(found) + name),
    ),
  );
  return findings.flatMap((found) =>
    brought.has(manifestOf(found) + found.missingPackage) ? [] : (found.fix ?? []),
  );
}

/** What `--fix` has passed over is no longer offered. */
function withVerdict(found: Finding, whyNot: string | undefined, isStillDue: boolean): Finding {
  if (whyNot === undefined) return isStillDue ? found : { ...found, fix: undefined };
  return {
    ...found,
    fix: undefined,
    sharedCause: undefined,
    message: `${found.message} Not fixed: ${whyNot}`,
  };
}

function contextOf({ settings, packages }: Checked, { flags, run }: Invocation): FixContext {
  const { workspace, settingsFile } = settings;
  const replaced = flags['include']
    ? { why: '--include replaces the list in the settings file. Add it there.' }
    : undefined;
  return {
    workspace,
    packages,
    settingsFile: replaced ?? settingsFile ?? { why: 'With --config false, no settings file is read.' },
    everyPackage: () => {
      const all = settings.fromFile.includes('package')
        ? packages
        : discoverPackages(workspace, workspace.root);
      return all.map(({ directory }) => directory);
    },
    signal: run.signal,
  };
}

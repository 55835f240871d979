import type { CompiledRow } from '../../base/compiled.js';
import type { Finding } from '../../base/finding.js';
import { count, formatBytes, quoteSome } from '../../base/phrases.js';
import { enforceFindings, reportFindings } from '../../checks/enforce.js';
import { describeUnjudged } from '../../checks/installed.js';
import { checkClosure } from '../../checks/installing/dependencies.js';
import { checkPackages } from '../../checks/run-checks.js';
import { knownDependencies } from '../../services/registries/closure.js';
import { requireFitForGit } from '../../services/upm-branch/upm-branch.js';
import { sizeOf } from '../../stage/staged-package.js';
import type { Run } from '../../system/run.js';
import type { ReleaseContext } from '../context.js';
import { candidateOf, type Candidate, type StagedCandidate } from '../select/candidate.js';
import type { Settings } from '../settings/settings.js';
import type { Staged } from './stage.js';
import { contentsOf } from '../../stage/contents.js';

/** Runs the rules on the staged files, and gives the packages that may be signed. */
export async function check(
  { packages, facts }: Staged,
  context: ReleaseContext,
): Promise<{ candidates: StagedCandidate[]; compiled: CompiledRow[] }> {
  const { settings, selection, run } = context;
  for (const staged of packages) if (!staged.isUnreleasedSibling) run.reporter.contents(contentsOf(staged));
  const resolved = knownDependencies(await selection.closures);
  // A version that is published already is not worth the time of compiling.
  const wanted = context.isAlreadyReleased ? { ...settings, compile: undefined } : settings;
  const { findings, rows } = await findFaults({ packages, facts: { ...facts, resolved } }, wanted, run);
  if (rows) run.reporter.compiled(rows);
  enforceUnlessReleased(findings, context);
  const candidates = packages
    .filter(({ isUnreleasedSibling }) => !isUnreleasedSibling)
    .map((staged) => {
      const candidate = candidateOf(staged, settings.workspace);
      const { name, version } = candidate.identity;
      run.reporter.info(
        `${name}@${version}: ${count(staged.files.size, 'file')}, ${formatBytes(sizeOf(staged))}.`,
      );
      return candidate;
    });
  return { candidates, compiled: rows ?? [] };
}

/** What the rules say, and with `compile` also the compiler. */
export async function findFaults(
  { packages, facts }: Staged,
  settings: Settings,
  run: Run,
): Promise<{ findings: Finding[]; rows?: CompiledRow[] }> {
  const findings = await checkPackages(packages, { ...facts, secrets: settings.secrets });
  if (settings.compile) {
    return (await import('./compile.js')).compile(packages, findings, settings.compile, settings, run);
  }
  const unjudged = describeUnjudged(packages, facts.resolved);
  if (unjudged) run.reporter.notice(unjudged);
  return { findings };
}

/** Whether users can install each package: from the registries with its dependencies, and from `upm-branch`. */
export async function checkInstalling(packages: Candidate[], context: ReleaseContext): Promise<void> {
  if (context.settings.upmBranch) {
    for (const { staged, presigned } of packages) {
      requireFitForGit(staged ? [...staged.files.values()] : [presigned.largestFile]);
    }
  }
  const closures = await context.selection.closures;
  enforceUnlessReleased(
    packages.flatMap((candidate) => [
      ...checkClosure(candidate, closures.get(candidate.identity.name) ?? []),
    ]),
    context,
  );
  for (const [name, unsigned] of await context.selection.unsignedDependencies) {
    if (unsigned.length === 0) continue;
    context.run.reporter.notice(
      `From Unity 6.4, users who install ${name} still see "Missing signature", since OpenUPM has these dependencies unsigned: ${quoteSome(unsigned)}. Only their authors can sign them.`,
    );
  }
}

/** Nothing can be mended in a published version, so a rule that was added since must not stop a re-run. */
function enforceUnlessReleased(
  findings: Finding[],
  { settings, run, isAlreadyReleased }: ReleaseContext,
): void {
  if (!isAlreadyReleased) return enforceFindings(findings, settings, run.reporter);
  const warnings = findings.map((found): Finding => ({ ...found, severity: 'warning' }));
  reportFindings(warnings, settings, run.reporter);
}

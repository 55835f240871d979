import { relative, resolve } from 'node:path';
import { Fault, type ErrorCode } from '../base/errors.js';
import { describeFindingCounts, otherFilesOf, type Finding } from '../base/finding.js';
import type { Reporter } from '../base/reporter.js';
import { pathGlob } from '../stage/path-glob.js';
import { toPosix, type Workspace } from '../system/files/workspace.js';

/** Skipping one of these errors only postpones it: a later step cannot go on with such a package. */
const UNAVOIDABLE = new Set([
  'manifest-json',
  'manifest-encoding',
  'manifest-name',
  'manifest-version',
  'file-zip',
  'package-name-duplicate',
]);

export interface IgnoredRule {
  rule: string;
  glob: string | undefined;
}

/** Which findings count, and which of them stop a run. */
export interface FindingPolicy {
  workspace: Workspace;
  ignoredRules: IgnoredRule[];
  strict: boolean;
}

/** Reports the findings that are not ignored, and throws if they stop the release. */
export function enforceFindings(
  all: Finding[],
  policy: FindingPolicy,
  reporter: Reporter,
  code: ErrorCode = 'checks-failed',
): void {
  const findings = reportFindings(all, policy, reporter);
  const blocking = findings.filter(({ severity }) => policy.strict || severity === 'error');
  if (blocking.length === 0) return;

  const counts = describeFindingCounts(findings);
  const verdict = blocking.some(({ severity }) => severity === 'error')
    ? `Found ${counts}.`
    : `Found ${counts}, and strict makes warnings fail.`;
  throw new Fault(code, `${verdict} ${remedyFor(blocking)}`);
}

function remedyFor(blocking: Finding[]): string {
  const unavoidable = blocking.filter(({ rule, severity }) => severity === 'error' && UNAVOIDABLE.has(rule));
  if (unavoidable.length === blocking.length) return 'Fix what is listed.';
  const remedy =
    'Fix what is listed; a finding that is wrong for your package can be skipped with ignore-rules (rule or rule:glob)';
  if (unavoidable.length === 0) return `${remedy}.`;
  return `${remedy}, except ${[...new Set(unavoidable.map(({ rule }) => rule))].join(' and ')}.`;
}

/** Reports the findings that are not ignored, and returns them. */
export function reportFindings(all: Finding[], policy: FindingPolicy, reporter: Reporter): Finding[] {
  const isIgnored = ignoreTest(policy);
  const findings = all
    .filter((found) => !isIgnored(found))
    .map((found) => ({ ...found, file: policy.workspace.show(found.file) }));
  reporter.findings(findings);
  return findings;
}

/** Whether `ignore-rules` skips a finding, which it does only if it covers all of its places. */
export function ignoreTest({ workspace, ignoredRules }: FindingPolicy): (found: Finding) => boolean {
  const ignored = ignoredRules.map(({ rule, glob }) => ({
    rule,
    covers: glob === undefined ? () => true : pathGlob(glob),
  }));
  return (found) => {
    const { rule, path, alsoAt = [] } = found;
    const file = workspace.show(found.file);
    const others = otherFilesOf({ ...found, file }) ?? [];
    // The settings file's globs start at the root, from whichever folder a command is run.
    const fromRoot = (shown: string): string =>
      toPosix(relative(workspace.root, resolve(workspace.cwd, shown)));
    const isCovered = (inside: string, shown: string): boolean =>
      ignored.some(
        (each) => each.rule === rule && [inside, shown, fromRoot(shown)].some((form) => each.covers(form)),
      );
    return isCovered(path, file) && alsoAt.every((other, index) => isCovered(other, others[index] ?? other));
  };
}

import { Fault, type ErrorCode } from '../errors.js';
import { UNAVOIDABLE } from '../rules.js';
import { tally, type Finding } from '../run/finding.js';
import type { Reporter } from '../run/reporter.js';
import type { Settings } from '../settings/settings.js';
import { pathGlob } from '../stage/path-glob.js';
import type { RawFinding } from './finding.js';

/** Reports the findings that are not ignored, and throws if they stop the release. */
export function enforce(
  raw: RawFinding[],
  { workspace, ignoredRules, strict }: Settings,
  reporter: Reporter,
  code: ErrorCode = 'checks-failed',
): void {
  const ignored = ignoredRules.map(({ rule, glob }) => ({
    rule,
    covers: glob === undefined ? () => true : pathGlob(glob),
  }));
  const findings = raw.flatMap(
    ({ rule, path, alsoAt = [], severity, line, message, ...found }): Finding[] => {
      const file = workspace.show(found.file);
      const folder = file.endsWith(path) ? file.slice(0, -path.length) : '';
      const isIgnored = (inside: string, shown: string): boolean =>
        ignored.some((each) => each.rule === rule && (each.covers(inside) || each.covers(shown)));
      return isIgnored(path, file) && alsoAt.every((other) => isIgnored(other, folder + other))
        ? []
        : [{ rule, severity, file, line, message }];
    },
  );
  reporter.findings(findings);
  const hasErrors = findings.some(({ severity }) => severity === 'error');
  if (!hasErrors && !(strict && findings.length > 0)) return;
  const stoppers = findings.filter(({ severity }) => strict || severity === 'error');
  const isUnavoidable = ({ rule, severity }: Finding): boolean =>
    severity === 'error' && UNAVOIDABLE.has(rule);
  const unavoidable = [...new Set(stoppers.filter(isUnavoidable).map(({ rule }) => rule))];
  const offer = stoppers.every(isUnavoidable)
    ? ''
    : `; a finding that is wrong for your package can be skipped with ignore-rules (rule or rule:glob)${unavoidable.length > 0 ? `, except ${unavoidable.join(' and ')}` : ''}`;
  throw new Fault(
    code,
    `Found ${tally(findings)}${hasErrors ? '' : ', and strict makes warnings fail'}. Mend what is listed${offer}.`,
  );
}

import { groupBy } from './graph.js';
import { count, formatNumber } from './phrases.js';
import type { Fix } from './fix.js';

const MOST_UNFOLDED = 5;
const EXAMPLES = 3;

export type Severity = 'error' | 'warning';

/** One place at which a package breaks a rule. */
export interface Finding {
  rule: string;
  severity: Severity;
  /** The author's file. Absolute as a rule makes it, and as the author would write it once it is reported. */
  file: string;
  /** The same file's path inside the package. */
  path: string;
  line?: number;
  /** What is wrong, and the remedy. */
  message: string;
  /** Further paths with the same cause. The finding is ignored only if they all are. */
  alsoAt?: string[];
  /** What people are told, once, if several findings have this same text. The JSON keeps each with its own message. */
  sharedCause?: string;
  /** The package whose absence from `dependencies` is the fault. */
  missingPackage?: string;
  /** The edit that mends it, if there is one right answer. */
  fix?: Fix;
  isInUnreleasedSibling?: boolean;
}

export interface FindingGroup {
  rule: string;
  severity: Severity;
  shown: Finding[];
  /** Says how many more there are, when the group is a flood. */
  folded: string | undefined;
}

/** By rule, errors first, with a flood cut down to a count and a few examples. */
export function foldFindings(findings: Finding[]): FindingGroup[] {
  const groups = [
    ...groupBy(oneForEachCause(findings), ({ severity, rule }) => `${severity} ${rule}`).values(),
  ].map((group): FindingGroup => {
    const [{ rule, severity }] = group;
    if (group.length <= MOST_UNFOLDED) return { rule, severity, shown: group, folded: undefined };
    const folded = `${formatNumber(group.length)} in all, of which ${EXAMPLES} are shown. "signed-upm check --json" lists every one.`;
    return { rule, severity, shown: group.slice(0, EXAMPLES), folded };
  });
  return groups.sort((a, b) => Number(a.severity === 'warning') - Number(b.severity === 'warning'));
}

export function oneForEachCause(findings: Finding[]): Finding[] {
  const causes = groupBy(findings, (found) =>
    found.sharedCause ? found.severity + found.sharedCause : found,
  );
  return [...causes.values()].map(([first, ...others]) => {
    if (others.length === 0) return first;
    const places = `"signed-upm check --json" lists all ${formatNumber(others.length + 1)} places.`;
    return { ...first, message: `${first.sharedCause} ${places}` };
  });
}

/** Follows the place of a finding that `check --fix` can mend. */
export function fixMarkOf({ fix }: Finding): string {
  return fix ? ' (fixable)' : '';
}

export function locationOf({ file, line }: Finding): string {
  return line === undefined ? file : `${file}:${line}`;
}

/** The other files that have a reported finding's fault, named as its own file is. */
export function otherFilesOf({ file, path, alsoAt }: Finding): string[] | undefined {
  const folder = file.endsWith(path) ? file.slice(0, -path.length) : '';
  return alsoAt?.map((other) => folder + other);
}

export function describeFindingCounts(findings: Finding[]): string {
  const causes = oneForEachCause(findings);
  const errors = causes.filter(({ severity }) => severity === 'error').length;
  return `${count(errors, 'error')} and ${count(causes.length - errors, 'warning')}`;
}

import { groupBy } from './graph.js';
import { count, formatNumber } from './phrases.js';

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
  const groups = [...groupBy(findings, ({ severity, rule }) => `${severity} ${rule}`).values()].map(
    (group): FindingGroup => {
      const [{ rule, severity }] = group;
      if (group.length <= MOST_UNFOLDED) return { rule, severity, shown: group, folded: undefined };
      const folded = `${formatNumber(group.length)} in all, of which ${EXAMPLES} are shown. "signed-upm check --json" lists every one.`;
      return { rule, severity, shown: group.slice(0, EXAMPLES), folded };
    },
  );
  return groups.sort((a, b) => Number(a.severity === 'warning') - Number(b.severity === 'warning'));
}

export function locationOf({ file, line }: Finding): string {
  return line === undefined ? file : `${file}:${line}`;
}

export function describeFindingCounts(findings: Finding[]): string {
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  return `${count(errors, 'error')} and ${count(findings.length - errors, 'warning')}`;
}

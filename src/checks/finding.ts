import { join } from 'node:path';
import type { StagedPackage } from '../package/stage.js';
import type { Located } from '../package/staged-file.js';
import { count, formatNumber, quote } from '../phrases.js';
import { groupBy } from '../graph.js';
import { RULES, type Rule, type Severity } from './rules.js';

const MOST_UNFOLDED = 5;
const EXAMPLES = 3;

export interface Finding {
  rule: Rule;
  severity: Severity;
  /** The author's file, as the author would write its path. */
  file: string;
  line?: number;
  /** What is wrong, and the remedy. */
  message: string;
}

/** A finding as a rule makes it: `file` is still absolute, and `path` is the place inside the package. */
export interface RawFinding extends Finding {
  path: string;
  /** About a package that is not being released. */
  isAside?: boolean;
}

export interface Place {
  staged: StagedPackage;
  path: string;
}

/** `unsure` lowers an error to a warning. */
export function finding(
  rule: Rule,
  place: Place | Located,
  message: string,
  { line, unsure }: { line?: number; unsure?: boolean } = {},
): RawFinding {
  const { path } = place;
  const found = { rule, severity: unsure ? 'warning' : RULES[rule], path, line, message } as const;
  if (!('staged' in place)) return { ...found, file: place.source };
  const { files, directory, isBystander } = place.staged;
  return { ...found, file: files.get(path)?.source ?? join(directory, path), isAside: isBystander };
}

/** Names `other` in a message about `here`. */
export function describePlace(other: Place, here: Place): string {
  return quote(other.path) + (other.staged === here.staged ? '' : ` of ${quote(other.staged.manifest.name)}`);
}

/** The step of a cycle to report: the first that starts in a package being released. */
export function linkInCycle<T>(
  cycle: [T, ...T[]],
  packageOf: (member: T) => StagedPackage,
): [from: T, to: T] {
  const index = Math.max(
    0,
    cycle.findIndex((member) => !packageOf(member).isBystander),
  );
  return [cycle[index] ?? cycle[0], cycle[index + 1] ?? cycle[0]];
}

export interface FindingGroup {
  rule: Rule;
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

export function tally(findings: Finding[]): string {
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  return `${count(errors, 'error')} and ${count(findings.length - errors, 'warning')}`;
}

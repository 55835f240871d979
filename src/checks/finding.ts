import { join } from 'node:path';
import { quote } from '../phrases.js';
import { RULES, type Rule } from '../rules.js';
import type { Finding } from '../run/finding.js';
import type { Candidate } from '../select/candidate.js';
import type { StagedPackage } from '../stage/stage.js';
import { MANIFEST } from '../unity/manifest.js';
import type { Located } from '../workspace/staged-file.js';

/** A finding as a rule makes it: `file` is still absolute, and `path` is the place inside the package. */
export interface RawFinding extends Finding {
  path: string;
  /** Further paths with the same cause. The finding is ignored only if they all are. */
  alsoAt?: string[];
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

/** A finding about a package as a whole. It points at the manifest, or at the tarball that another job signed. */
export function findingAbout(
  { staged, given }: Candidate,
  rule: Rule,
  message: string,
  details: { line?: number; unsure?: boolean } = {},
): RawFinding {
  return finding(
    rule,
    staged ? { staged, path: MANIFEST } : { path: MANIFEST, source: given.path },
    message,
    details,
  );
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

import { join } from 'node:path';
import type { Finding, Severity } from '../base/finding.js';
import { quote } from '../base/phrases.js';
import type { JsonObject } from '../formats/text/json.js';
import type { AssemblyDefinition } from '../formats/unity/assemblies.js';
import { MANIFEST, type Identity } from '../formats/unity/manifest.js';
import type { StagedPackage } from '../stage/staged-package.js';
import type { FileLocation } from '../system/files/staged-file.js';
import type { Fix, JsonEdit } from '../base/fix.js';

export interface Rule {
  name: string;
  /** An error is for what surely breaks. A finding that is `unsure` is lowered to a warning. */
  severity: Severity;
}

/** Declares rules by name. The names are a public promise, and each has a row in docs/rules.md. */
export function defineRules<Name extends string>(severities: Record<Name, Severity>): Record<Name, Rule> {
  const rules = Object.entries<Severity>(severities).map(([name, severity]) => [name, { name, severity }]);
  return Object.fromEntries(rules) as Record<Name, Rule>;
}

/** A package that is being released: staged in this run, or signed by another job. */
export type CheckedPackage = { identity: Identity; manifest: JsonObject } & (
  { staged: StagedPackage; presigned?: undefined } | { staged?: undefined; presigned: { path: string } }
);

export interface PackageLocation {
  staged: StagedPackage;
  path: string;
}

/** An `.asmdef` or `.asmref`, with the package that holds it. */
export type StagedDefinition = AssemblyDefinition & PackageLocation;

export interface FindingDetails {
  line?: number;
  unsure?: boolean;
  fix?: Fix;
}

/** Changes a manifest or an asmdef. */
export function jsonFix({ staged, path }: PackageLocation, ...edits: JsonEdit[]): Fix {
  return { kind: 'json', file: sourceOf({ staged, path }), edits };
}

/** A `unityRelease` names a patch of the old line, so it goes with that. */
export function raiseEditorFix(staged: StagedPackage, line: string): Fix {
  return jsonFix(
    { staged, path: MANIFEST },
    { action: 'set', at: ['unity'], value: line },
    { action: 'remove', at: ['unityRelease'] },
  );
}

export function dependencyFix(staged: StagedPackage, name: string, version: string): Fix {
  return jsonFix({ staged, path: MANIFEST }, { action: 'set', at: ['dependencies', name], value: version });
}

function sourceOf({ staged, path }: PackageLocation): string {
  return staged.files.get(path)?.source ?? join(staged.directory, path);
}

export function finding(
  rule: Rule,
  place: PackageLocation | FileLocation,
  message: string,
  { line, unsure, fix }: FindingDetails = {},
): Finding {
  const { path } = place;
  const found = {
    rule: rule.name,
    severity: unsure ? 'warning' : rule.severity,
    path,
    line,
    message,
    fix,
  } as const;
  if (!('staged' in place)) return { ...found, file: place.source };
  return { ...found, file: sourceOf(place), isInUnreleasedSibling: place.staged.isUnreleasedSibling };
}

/** A finding about a package as a whole. It points at the manifest, or at the tarball that another job signed. */
export function findingAbout(
  { staged, presigned }: CheckedPackage,
  rule: Rule,
  message: string,
  details: FindingDetails = {},
): Finding {
  return finding(
    rule,
    staged ? { staged, path: MANIFEST } : { path: MANIFEST, source: presigned.path },
    message,
    details,
  );
}

/** Names `other` in a message about `here`. */
export function describePlace(other: PackageLocation, here: PackageLocation): string {
  return quote(other.path) + (other.staged === here.staged ? '' : ` of ${quote(other.staged.manifest.name)}`);
}

/** Of the cycle A -> B -> A, the one link to report: the first that starts in a package being released. */
export function linkInCycle<T>(
  cycle: [T, ...T[]],
  packageOf: (member: T) => StagedPackage,
): [from: T, to: T] {
  const index = Math.max(
    0,
    cycle.findIndex((member) => !packageOf(member).isUnreleasedSibling),
  );
  return [cycle[index] ?? cycle[0], cycle[index + 1] ?? cycle[0]];
}

import { groupBy } from '../../graph.js';
import { quote, quoteSome } from '../../phrases.js';
import type { Rule } from '../../rules.js';

export interface BundleRequest {
  lines: string[];
  nugetCache: string | undefined;
}

/** What `bundle` did with one file, as the log and `--json` give it. */
export interface BundledFile {
  /** The Unity package. */
  package: string;
  file: string;
  /** A NuGet package and its version, or a project. */
  from: string;
  decision: 'shipped' | 'constrained' | 'left-out';
  reason: string;
  /** Inside the package, if it ships. */
  path?: string;
  constraint?: string;
}

/** Something that the author should know of a bundle. The checks report it as a finding. */
export interface Concern {
  rule: Rule;
  message: string;
  /** It stands only if users do not get this package. */
  unlessInstalled?: string;
}

export interface BundleRecord {
  files: BundledFile[];
  concerns: Concern[];
  /** The assemblies that were left to another package. */
  supplied: string[];
}

/** Files that were left out for one reason share a line. */
export function describeBundle({ files }: BundleRecord): string[] {
  return [...groupBy(files, ({ path, reason }) => path ?? reason).values()].map((group) => {
    const [{ path, from, constraint, reason }] = group;
    return path === undefined
      ? `Left out ${quoteSome([...new Set(group.map(({ file }) => file))], Infinity)}: ${reason}.`
      : `Bundled ${quote(path)} from ${quote(from)}${constraint ? `, under ${constraint}` : ''}: ${reason}.`;
  });
}

export function bundledFiles(packages: ({ bundle?: BundleRecord } | undefined)[]): BundledFile[] {
  return packages.flatMap((staged) => staged?.bundle?.files ?? []);
}

import { groupBy } from '../../base/graph.js';
import { quote, quoteSome } from '../../base/phrases.js';
import type { BuiltLibrary } from '../../formats/nuget/built-library.js';
import type { ClosureDecisions } from './decisions.js';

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

/** `folder` is where it goes in the package. */
export type PlacedLibrary = BuiltLibrary & { folder: string };

/** One library that `bundle` names, and what became of the DLLs that it needs. */
export interface BundledClosure extends ClosureDecisions {
  built: PlacedLibrary;
}

export interface BundleRecord {
  files: BundledFile[];
  closures: BundledClosure[];
  /** Committed metas that lack the define constraint which a generated one would have. */
  unconstrainedMetas: { path: string; constraint: string }[];
  /** The generated notices file, and the NuGet packages whose licence text is neither in it nor in the author's own. */
  notices: { path: string; withoutLicenceText: string[] } | undefined;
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

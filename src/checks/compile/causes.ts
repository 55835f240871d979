/** Reduces the compiler's errors to their causes. One missing `using` can give thousands of errors. */
import { cached } from '../../base/cache.js';
import { distinctBy, groupBy } from '../../base/graph.js';
import type { BuildResult, CompileError, FailedAssembly } from '../../compile/build-result.js';
import { byPath } from '../../formats/unity/paths.js';
import {
  followsMissingType,
  isAboutMissingName,
  isSyntaxError,
  packageOf,
  unityProviderOf,
} from './error-kinds.js';
import type { JudgedError, Verdict } from './verdicts.js';

/** One fault, with every place and build in which it shows. */
export interface Cause {
  error: CompileError;
  assembly: FailedAssembly;
  verdict: Verdict;
  errors: CompileError[];
  builds: BuildResult[];
}

export function causesIn(judged: JudgedError[]): Cause[] {
  const kept = [...groupBy(judged, ({ assembly }) => assembly).values()].flatMap(withoutConsequences);
  // Two compilers may word one error differently, so the first to report a place gives the key for all.
  const firstAt = new Map<string, JudgedError>();
  const keyFor = (each: JudgedError): string => {
    const { error, build, verdict } = each;
    const first = cached(
      firstAt,
      [build.sample, error.path, error.line, error.column, verdict.kind].join(),
      () => each,
    );
    const same = first.build.editor === build.editor || error.line === undefined ? each : first;
    return [build.sample, verdict.kind === 'doubtful' ? verdict.why : verdict.kind, keyOf(same)].join();
  };
  return [...groupBy(kept, keyFor).values()].map((same) => ({
    error: same[0].error,
    assembly: same[0].assembly,
    verdict: same[0].verdict,
    errors: distinctBy(
      same.map(({ error }) => error),
      ({ path, line }) => `${path}:${line}`,
    ),
    builds: [...new Set(same.map(({ build }) => build))],
  }));
}

/** Errors about one missing package or assembly are one fault, whichever types they name. A syntax error is its file's own. */
function keyOf({ error, assembly }: JudgedError): string {
  const { code, message, path, using, location } = error;
  if (isSyntaxError(error)) return path;
  if (location?.kind === 'assembly') return `${assembly.name} lacks ${location.assembly}`;
  const provider = location?.kind === 'nowhere' ? unityProviderOf(error) : undefined;
  if (provider) return packageOf(provider);
  return using !== undefined && location?.kind === 'nowhere'
    ? `using ${message}`
    : `${assembly.name} ${code} ${message}`;
}

/** Drops those of one assembly's errors that only follow from another with the same verdict. Doubtful ones keep every missing name, so that the author sees them. */
function withoutConsequences(judged: JudgedError[]): JudgedError[] {
  return [...groupBy(judged, ({ verdict }) => verdict.kind)].flatMap(([kind, alike]) => {
    const sorted = alike.toSorted(
      (a, b) => byPath(a.error, b.error) || (a.error.line ?? 0) - (b.error.line ?? 0),
    );
    const errors = sorted.map(({ error }) => error);
    const lacksType = errors.some(isAboutMissingName);
    const failedUsings = errors.filter((error) => error.using !== undefined && isAboutMissingName(error));
    const withFailedUsing = new Set(kind === 'doubtful' ? [] : failedUsings.map(({ path }) => path));
    const failedMessages = new Set(failedUsings.map(({ message }) => message));
    return [...groupBy(sorted, ({ error }) => error.path)].flatMap(([path, inFile]) => {
      // Of the parser's errors in one file, all but the first are mostly echoes.
      const syntax = inFile.find(({ error }) => isSyntaxError(error));
      if (syntax) return syntax;
      return withoutAttributeTwins(inFile).filter(({ error }) => {
        if (lacksType && followsMissingType(error)) return false;
        return !withFailedUsing.has(path) || !isAboutMissingName(error) || failedMessages.has(error.message);
      });
    });
  });
}

/** For an unknown `[Name]` the compiler misses both `NameAttribute` and `Name`. The one that the author wrote is kept. */
function withoutAttributeTwins(inFile: JudgedError[]): JudgedError[] {
  const said = new Set(inFile.map(({ error }) => `${error.line},${error.column} ${error.message}`));
  return inFile.filter(({ error: { line, column, message } }) => {
    const shortened = message.replace("Attribute'", "'");
    return shortened === message || !said.has(`${line},${column} ${shortened}`);
  });
}

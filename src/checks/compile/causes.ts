/** Reduces the compiler's errors to their causes. One missing `using` can give thousands of errors. */
import { distinctBy, groupBy } from '../../base/graph.js';
import type { BuildResult, CompileError, FailedAssembly } from '../../compile/compile-package.js';
import { byPath } from '../../formats/unity/paths.js';

/** With a type missing, classes also seem to override nothing, to lack members, or to break constraints. */
const FOLLOWS_MISSING_TYPE = new Set([
  'CS0115',
  'CS0311',
  'CS0314',
  'CS0507',
  'CS0508',
  'CS0534',
  'CS0535',
  'CS0538',
  'CS0539',
  'CS0592',
  'CS0616',
  'CS0738',
  'CS1503',
  'CS1715',
  'CS1729',
  'CS8353',
]);
/** Of the errors of the parser in one file, all but the first are mostly echoes. */
const SYNTAX_ERROR = /^CS(10[0-3]\d|1040|1055|151[3-9]|152[0-6]|8124|8300|8803|0116)$/;

/** One fault, with every place and build in which it shows. */
export interface Cause {
  error: CompileError;
  assembly: FailedAssembly;
  errors: CompileError[];
  builds: BuildResult[];
}

export function causesIn(builds: BuildResult[]): Cause[] {
  const all = builds.flatMap((build) =>
    build.failed.flatMap((assembly) =>
      withoutConsequences(assembly.errors).map((error) => ({ error, assembly, build })),
    ),
  );
  return [
    ...groupBy(
      all,
      ({ error, assembly, build }) => `${build.sample} ${assembly.name} ${keyOf(error)}`,
    ).values(),
  ].map((same) => ({
    error: same[0].error,
    assembly: same[0].assembly,
    errors: distinctBy(
      same.map(({ error }) => error),
      ({ path, line }) => `${path}:${line}`,
    ),
    builds: [...new Set(same.map(({ build }) => build))],
  }));
}

export function isAboutMissingName({ code }: CompileError): boolean {
  return ['CS0246', 'CS0234', 'CS0103', 'CS0012', 'CS1069'].includes(code);
}

/** Errors about one missing assembly are one fault, whichever of its types they name. A syntax error is its file's own. */
function keyOf({ code, message, path, using, location }: CompileError): string {
  if (SYNTAX_ERROR.test(code)) return path;
  if (location?.kind === 'assembly') return location.assembly;
  return using !== undefined && location?.kind === 'nowhere' ? `using ${message}` : `${code} ${message}`;
}

function withoutConsequences(errors: CompileError[]): CompileError[] {
  const sorted = errors.toSorted((a, b) => byPath(a, b) || (a.line ?? 0) - (b.line ?? 0));
  const lacksType = errors.some(isAboutMissingName);
  const failedUsings = errors.filter((error) => error.using !== undefined && isAboutMissingName(error));
  const [withFailedUsing, failedMessages] = [
    new Set(failedUsings.map(({ path }) => path)),
    new Set(failedUsings.map(({ message }) => message)),
  ];
  return [...groupBy(sorted, ({ path }) => path)].flatMap(([path, inFile]) => {
    const syntax = inFile.find(({ code }) => SYNTAX_ERROR.test(code));
    if (syntax) return syntax;
    return inFile.filter((error) => {
      if (lacksType && FOLLOWS_MISSING_TYPE.has(error.code)) return false;
      return !withFailedUsing.has(path) || !isAboutMissingName(error) || failedMessages.has(error.message);
    });
  });
}

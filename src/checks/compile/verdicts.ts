/** Says once, of each error of the compiler, whose fault it is. The findings, the table and the exit code all follow from that. */
import { quote, quoteSome } from '../../base/phrases.js';
import type { BuildResult, CompileError, FailedAssembly } from '../../compile/build-result.js';
import { missingNameIn } from '../../compile/missing-names.js';
import { ASMDEF_ERROR } from '../../compile/target-build.js';
import { unityAssembliesCalled } from '../../formats/unity/facts.js';
import { followsMissingType, isAboutMissingName, isSyntaxError, unityProviderOf } from './error-kinds.js';

export type Verdict =
  /** Users get this error. */
  | { kind: 'certain' }
  /** Users get it once they import a sample. */
  | { kind: 'sample' }
  /** Unity's API Updater rewrites the script. */
  | { kind: 'upgradable' }
  /** Code that the compiler was not given may mend it. */
  | { kind: 'doubtful'; why: string };

export interface JudgedError {
  error: CompileError;
  assembly: FailedAssembly;
  build: BuildResult;
  verdict: Verdict;
}

/** Errors that no further assembly or generated code could mend: in options, in key files, or of the language itself. */
const STANDS_ALONE = new Set([
  ASMDEF_ERROR,
  'CS1617',
  'CS8636',
  'CS1705',
  'CS7027',
  'CS7028',
  'CS0227',
  'CS1029',
]);
const BUILT_IN_TYPE = /^'(s?byte|u?short|u?int|u?long|float|double|decimal|bool|char|string|void)(\[\])?'$/;
/** A missing extension method or base class can cause these. */
const MAY_LACK_MEMBER = new Set(['CS1061', 'CS1929', 'CS0117', 'CS1501', 'CS1503']);

/** `elsewhere` are the packages that users get from other installers, and that the project lacks. */
export function judgeBuild(build: BuildResult, elsewhere: string[]): JudgedError[] {
  const judged = build.failed.flatMap((assembly) => {
    const doubtAbout = doubtsIn(assembly, elsewhere);
    return assembly.errors.map((error) => ({
      error,
      assembly,
      build,
      verdict: verdictOn(error, doubtAbout(error), build),
    }));
  });
  // Once an assembly has a sure error, the doubtful errors that may follow from it are dropped.
  const broken = new Set(
    judged
      .filter((each) => isSure(each.verdict) && !each.error.isBehindOthers)
      .map(({ assembly }) => assembly),
  );
  return judged.filter((each) => {
    const { assembly, error } = each;
    if (broken.has(assembly) && error.isBehindOthers) return false;
    return isSure(each.verdict) || !(assembly.lacksOwnAssembly && broken.size > 0);
  });
}

export function isSure({ kind }: Verdict): boolean {
  return kind === 'certain' || kind === 'sample';
}

function verdictOn(error: CompileError, why: string | undefined, { sample }: BuildResult): Verdict {
  if (isUpgradable(error)) return { kind: 'upgradable' };
  if (why !== undefined) return { kind: 'doubtful', why };
  return { kind: sample === undefined ? 'certain' : 'sample' };
}

function isUpgradable({ message, location }: CompileError): boolean {
  return message.includes('(UnityUpgradable') || location?.kind === 'moved';
}

/** Gives, for an error of this assembly, the reason why it may not be the code's fault. A doubt excuses only what it could explain. */
function doubtsIn(
  assembly: FailedAssembly,
  elsewhere: string[],
): (error: CompileError) => string | undefined {
  const name = quote(assembly.name);
  const gap =
    assembly.gaps[0] ??
    (assembly.lacksOwnAssembly ? `${name} refers to an assembly that was not compiled` : undefined);
  const absent = [
    ...elsewhere,
    ...assembly.unresolvedReferences.filter((each) => unityAssembliesCalled(each).length === 0),
  ];
  const absence =
    absent.length > 0
      ? `${name} misses a name that may be in ${quoteSome(absent, 3)}, which "dependencies" does not bring (declare that package, or name it in compile-with)`
      : undefined;

  const forName = (error: CompileError): string | undefined => {
    if (isUpgradable(error)) return `${name} waits for Unity's API Updater`;
    if (!isAboutMissingName(error)) return undefined;
    // The Editor's own API is in no other package.
    if (error.location?.kind === 'editor' || /^UnityEditor\b/.test(error.using ?? '')) return undefined;
    return gap ?? (mayBeInAbsentPackage(error) ? absence : undefined);
  };
  const excused = assembly.errors.filter((error) => !error.isBehindOthers && forName(error) !== undefined);
  const [cause] = excused.map(forName);
  const withExcusedUsing = new Set(
    excused.filter(({ using }) => using !== undefined).map(({ path }) => path),
  );

  return (error) => {
    if (assembly.hasSyntaxErrors || standsAlone(error)) return undefined;
    if (error.code === 'CS0006') return elsewhere.length > 0 ? absence : undefined;
    if (error.place !== 'file') return gap ?? `${name} fails outside its own scripts`;
    if (error.isBehindOthers) return cause ?? gap ?? absence ?? `${name} has other errors`;
    if (isAboutMissingName(error)) {
      return forName(error) ?? (withExcusedUsing.has(error.path) ? cause : undefined);
    }
    if (error.code === 'CS0619') return undefined;
    // A generator can add any member, and a missing base class takes any away.
    return gap ?? (followsMissingType(error) || MAY_LACK_MEMBER.has(error.code) ? cause : undefined);
  };
}

function standsAlone(error: CompileError): boolean {
  const { code, message } = error;
  if (STANDS_ALONE.has(code) || isSyntaxError(error) || /is not available in C#/.test(message)) return true;
  const isConversion = code === 'CS0029' || code === 'CS0266';
  return isConversion && (message.match(/'[^']*'/g) ?? []).every((type) => BUILT_IN_TYPE.test(type));
}

function mayBeInAbsentPackage(error: CompileError): boolean {
  const name = error.using ?? missingNameIn(error) ?? '';
  if (error.code === 'CS0012') return true;
  const { location } = error;
  // Common words such as Optional are also types somewhere in the class library.
  const isCoincidence = location?.kind === 'namespace' && !location.namespace.startsWith('Unity');
  const isUnknown = (!location || location.kind === 'nowhere' || isCoincidence) && error.code !== 'CS1069';
  if (!isUnknown || /^Unity(Engine|Editor)\b/.test(name) || unityProviderOf(error)) return false;
  // A name in lower case is a variable, and no type.
  return error.code !== 'CS0103' || /^[A-Z]/.test(name);
}

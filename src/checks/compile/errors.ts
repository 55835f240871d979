import type { CompiledRow } from '../../base/compiled.js';
import type { Finding } from '../../base/finding.js';
import { distinctBy, groupBy } from '../../base/graph.js';
import { formatNumber, quoteSome } from '../../base/phrases.js';
import type { BuildResult, CompileError } from '../../compile/build-result.js';
import { minimumEditorOf } from '../../formats/unity/editor-version.js';
import { advisedVersionOf, knownDependenciesOf } from '../../formats/unity/facts.js';
import { namesForOtherInstallers } from '../../formats/unity/git-dependencies.js';
import { MANIFEST } from '../../formats/unity/manifest.js';
import type { StagedPackage } from '../../stage/staged-package.js';
import type { Check } from '../check.js';
import { defineRules, dependencyFix, finding, type Rule } from '../finding.js';
import { withPlaces } from '../grouped-findings.js';
import { causesIn, type Cause } from './causes.js';
import { isAboutMissingName } from './error-kinds.js';
import { foresees } from './foreseen.js';
import { describeBuilds, remedyFor } from './remedies.js';
import { rowsOf } from './rows.js';
import { isSure, judgeBuild } from './verdicts.js';

const rules = defineRules({
  'compile-error': 'error',
  'compile-api-updater': 'warning',
  'compile-sample': 'warning',
  'compile-undeclared': 'warning',
  'compile-incomplete': 'warning',
});

export const compileErrorsCheck: Check = { rules };

const RULE_OF = {
  certain: 'compile-error',
  doubtful: 'compile-error',
  sample: 'compile-sample',
  upgradable: 'compile-api-updater',
} as const;
const MOST_DOUBTFUL_SHOWN = 10;

export interface CompiledPackage {
  staged: StagedPackage;
  builds: BuildResult[];
  /** The names of the packages that `compile-with` has added. */
  extras: string[];
  isIgnored: (found: Finding) => boolean;
}

/** Judges what the compiler said of one package. Gives `earlier`, the other rules' findings, with the compiler's joined in. */
export function checkBuilds(
  compiled: CompiledPackage,
  earlier: Finding[],
): { findings: Finding[]; rows: CompiledRow[] } {
  const { staged, builds, extras, isIgnored } = compiled;
  const elsewhere = namesForOtherInstallers(staged.manifest.data).filter((name) => !extras.includes(name));
  const causes = causesIn(builds.flatMap((build) => judgeBuild(build, elsewhere)));
  const said = new Map(causes.map((cause) => [cause, findingOf(cause, compiled)]));
  const ignored = new Set([...said].filter(([, found]) => isIgnored(found)).map(([cause]) => cause));

  // An ignored finding cannot stand for the compiler's error, which would vanish with it.
  const own = earlier.filter(
    (found) => staged.files.get(found.path)?.source === found.file && !isIgnored(found),
  );
  const editor = minimumEditorOf(staged.manifest.data) ?? 0;
  const joined = groupBy(
    causes.filter((cause) => !ignored.has(cause)),
    (cause) => (isSure(cause.verdict) ? own.find((found) => foresees(found, cause, editor)) : undefined),
  );
  const alone = joined.get(undefined) ?? [];
  return {
    findings: [
      ...earlier.map((found) => confirmed(found, joined.get(found), builds)),
      ...alone.filter(({ verdict }) => verdict.kind !== 'doubtful').flatMap((cause) => said.get(cause) ?? []),
      ...checkUndeclared(compiled, own),
      ...checkIncomplete(compiled, alone),
    ],
    rows: rowsOf(staged.manifest.name ?? '', builds, causes, ignored),
  };
}

function wordsOf({ code, message }: CompileError): string {
  return `${code}: ${message.replace(/\.?$/, '.')}`;
}

function findingOf(cause: Cause, { staged, builds }: CompiledPackage): Finding {
  const { error, verdict } = cause;
  const remedy =
    verdict.kind === 'upgradable'
      ? "Unity's API Updater usually mends this on import, so the code behind it was not checked. Use the new API."
      : remedyFor(cause, builds, staged);
  const text = `${wordsOf(error)} In ${describeBuilds(cause.builds, builds)}. ${remedy}`.trim();
  const found = finding(rules[RULE_OF[verdict.kind]], { staged, path: error.path }, text, {
    line: error.line,
  });
  return withPlaces(
    found,
    cause.errors.map(({ path }) => path),
  );
}

function confirmed(found: Finding, causes: [Cause, ...Cause[]] | undefined, all: BuildResult[]): Finding {
  if (!causes) return found;
  const where = describeBuilds([...new Set(causes.flatMap(({ builds }) => builds))], all);
  return {
    ...found,
    severity: causes.some(({ verdict }) => verdict.kind === 'certain') ? 'error' : found.severity,
    message: `${found.message} The compiler agrees in ${where}, with ${wordsOf(causes[0].error)}`,
  };
}

function checkUndeclared({ staged, builds }: CompiledPackage, earlier: Finding[]): Finding[] {
  const named = earlier.flatMap(({ missingPackage: name }) =>
    name ? [name, ...(knownDependenciesOf(name) ?? [])] : [],
  );
  const editor = minimumEditorOf(staged.manifest.data) ?? 0;
  return distinctBy(
    builds.flatMap(({ undeclared }) => undeclared),
    ({ name }) => name,
  )
    .filter(({ name }) => !named.includes(name))
    .map(({ name, error }) => {
      const version = advisedVersionOf(name, editor);
      const message = `It needs ${name}. Most projects have that, but in one that does not, it fails with ${error.code}. Add "${name}": "${version}" to "dependencies".`;
      return finding(rules['compile-undeclared'], { staged, path: error.path }, message, {
        line: error.line,
        fix: dependencyFix(staged, name, version),
      });
    });
}

/** One finding for each reason why there is no verdict, with the errors that this reason may or may not explain. */
function checkIncomplete({ staged, builds: all, isIgnored }: CompiledPackage, causes: Cause[]): Finding[] {
  const reasons = [
    ...all.flatMap((build) => build.obstacles.map((why) => ({ why, builds: [build], errors: [] }))),
    ...causes.flatMap(({ verdict, builds, errors }) =>
      verdict.kind === 'doubtful' ? { why: verdict.why, builds, errors: errors.slice(0, 1) } : [],
    ),
  ];
  return [...groupBy(reasons, ({ why }) => why)].map(([why, same]) => {
    const builds = [...new Set(same.flatMap((each) => each.builds))];
    const errors = same.flatMap((each) => each.errors);
    const samples = builds.every(({ sample }) => sample !== undefined)
      ? [...new Set(builds.flatMap(({ sample }) => sample ?? []))]
      : [];
    const what = samples.length > 0 ? `The sample code in ${quoteSome(samples, 3)}` : 'Code';
    const message = `${what} was not compiled in ${describeBuilds(builds, all)}, since ${why}.${listDoubtful(errors)}`;
    const under = (rule: Rule): Finding =>
      finding(rule, { staged, path: errors[0]?.path ?? MANIFEST }, message, {
        line: errors[0]?.line,
        unsure: true,
      });
    const found = under(rules['compile-incomplete']);
    return errors.length > 0 && isIgnored(found) ? under(rules['compile-error']) : found;
  });
}

/** Those that the missing code is least likely to explain come first. */
function listDoubtful(errors: CompileError[]): string {
  if (errors.length === 0) return '';
  const rank = (error: CompileError): number =>
    Number(isAboutMissingName(error)) + Number(isAboutMissingName(error) && error.code !== 'CS0103');
  const lines = errors
    .toSorted((a, b) => rank(a) - rank(b))
    .slice(0, MOST_DOUBTFUL_SHOWN)
    .map(
      (error) =>
        `${error.path}${error.line ? `:${error.line}` : ''} ${wordsOf(error).replace(/ \(are you missing [^)]*\)/, '')}`,
    );
  const rest = errors.length - lines.length;
  return ` That may or may not be why the compiler said: ${lines.join(' ')}${rest > 0 ? ` And ${formatNumber(rest)} more.` : ''}`;
}

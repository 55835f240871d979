import type { CompiledRow } from '../../base/compiled.js';
import type { Finding, Severity } from '../../base/finding.js';
import { distinctBy, groupBy } from '../../base/graph.js';
import { quote, quoteSome } from '../../base/phrases.js';
import type { BuildResult } from '../../compile/compile-package.js';
import { missingNameIn } from '../../compile/missing-names.js';
import { minimumEditorOf } from '../../formats/unity/editor-version.js';
import {
  advisedVersionOf,
  knownDependenciesOf,
  TEXT_MESH_PRO,
  UGUI,
  unityAssembliesCalled,
} from '../../formats/unity/facts.js';
import { namesForOtherInstallers } from '../../formats/unity/git-dependencies.js';
import { MANIFEST } from '../../formats/unity/manifest.js';
import { sampleFileTest } from '../../formats/unity/samples.js';
import type { StagedPackage } from '../../stage/stage.js';
import type { Check } from '../check.js';
import { defineRules, finding } from '../finding.js';
import { withPlaces } from '../grouped-findings.js';
import { causesIn, isAboutMissingName, type Cause } from './causes.js';
import { describeBuilds, packageOf, remedyFor, unityProviderOf } from './remedies.js';

const rules = defineRules({
  'compile-error': 'error',
  'compile-api-updater': 'warning',
  'compile-sample': 'warning',
  'compile-undeclared': 'warning',
  'compile-incomplete': 'warning',
});

export const compileErrorsCheck: Check = { rules };

/** The rules that foresee a compiler error. Their findings have the better remedy, so the error is merged into them. */
const FORESEEING =
  /^(code-.*|asmdef-(reference-missing|test|editor-folder)|dependency-(missing|ugui)|file-merge-conflict)$/;

/**
 * Judges what the compiler said of one package. Gives `earlier`, which are the other rules' findings, with the
 * compiler's merged in. `extras` are the names of the packages that `compile-with` has added.
 */
export function checkBuilds(
  staged: StagedPackage,
  builds: BuildResult[],
  earlier: Finding[],
  extras: string[],
): { findings: Finding[]; rows: CompiledRow[] } {
  const findings = new Set(earlier);
  const foreseen = earlier.filter(
    ({ rule, path, file }) => FORESEEING.test(rule) && staged.files.get(path)?.source === file,
  );
  const confirmed = new Map<Finding, Cause[]>();
  const obstacles = new Map(builds.map((build) => [build, [...build.obstacles]]));
  const isSample = sampleFileTest(staged.shippedManifest);
  const causes = causesIn(builds);
  const doubts = new Map(causes.map((cause) => [cause, whyNotToBlame(cause, staged, extras)]));
  const blamed = new Map<BuildResult, Severity>();

  for (const cause of causes) {
    const { error, assembly } = cause;
    // What an absent package would have declared can be behind any other error of the same assembly.
    const doubt = causes.map((other) => other.assembly === assembly && doubts.get(other)).find(Boolean);
    const known = foreseen.find((found) => foresees(found, cause));
    if (doubt && !known) {
      for (const build of cause.builds) obstacles.get(build)?.push(doubt);
      continue;
    }
    const isUpgradable = error.message.includes('(UnityUpgradable') || error.location?.kind === 'moved';
    const isCertain = !isUpgradable && !doubt && !isSample(error.path);
    for (const build of cause.builds) {
      if (blamed.get(build) !== 'error') blamed.set(build, isCertain ? 'error' : 'warning');
    }
    if (known && !isUpgradable) {
      confirmed.set(known, [...(confirmed.get(known) ?? []), cause]);
      continue;
    }
    const rule = rules[isUpgradable ? 'compile-api-updater' : isCertain ? 'compile-error' : 'compile-sample'];
    const remedy = isUpgradable
      ? "Unity's API Updater usually mends this on import, so the code behind it was not checked. Use the new API."
      : remedyFor(cause, builds, staged);
    const text = `${error.code}: ${error.message.replace(/\.?$/, '.')} In ${describeBuilds(cause.builds, builds)}. ${remedy}`;
    findings.add(
      withPlaces(
        finding(rule, { staged, path: error.path }, text.trim(), { line: error.line }),
        cause.errors.map(({ path }) => path),
      ),
    );
  }

  const merged = [...findings].map((found) => {
    const same = confirmed.get(found);
    if (!same?.[0]) return found;
    const { error } = same[0];
    const where = describeBuilds([...new Set(same.flatMap((cause) => cause.builds))], builds);
    const severity = same.some((cause) => cause.builds.some((build) => blamed.get(build) === 'error'))
      ? 'error'
      : found.severity;
    return {
      ...found,
      severity,
      message: `${found.message} The compiler agrees in ${where}, with ${error.code}: ${error.message.replace(/\.?$/, '.')}`,
    };
  });
  return {
    findings: [
      ...merged,
      ...checkUndeclared(staged, builds, foreseen),
      ...checkIncomplete(staged, obstacles),
    ],
    rows: rowsOf(staged, builds, blamed, obstacles),
  };
}

function foresees(
  { rule, path, line, missingPackage, alsoAt = [] }: Finding,
  { errors, builds }: Cause,
): boolean {
  const isEditorApi = /editor|test/.test(rule) && builds.every(({ target }) => target !== 'editor');
  return errors.some((error) => {
    const provider = missingPackage !== undefined && unityProviderOf(error);
    if (provider) {
      const brought = [missingPackage, ...(knownDependenciesOf(missingPackage) ?? [])];
      return brought.includes(packageOf(provider)) || brought.includes(provider.package);
    }
    if (error.path !== path && !alsoAt.includes(error.path)) return false;
    if (rule === 'code-unsafe') return error.code === 'CS0227';
    if (rule === 'code-language-version' && /language version/.test(error.message)) return true;
    return (error.path === path && error.line === line) || (isEditorApi && isAboutMissingName(error));
  });
}

/** A name that is nowhere in the project may be in a package that users get by other means. */
function whyNotToBlame(
  { error, assembly }: Cause,
  { manifest }: StagedPackage,
  extras: string[],
): string | undefined {
  const name = error.using ?? missingNameIn(error) ?? '';
  const isUnknown = error.location?.kind === 'nowhere' || error.code === 'CS0012';
  if (!isUnknown || /^Unity(Engine|Editor)\b/.test(name) || unityProviderOf(error)) return undefined;
  const elsewhere = namesForOtherInstallers(manifest.data);
  const references = assembly.unresolvedReferences.filter(
    (reference) => unityAssembliesCalled(reference).length === 0,
  );
  const absent = [...elsewhere.filter((each) => !extras.includes(each)), ...references];
  if (absent.length === 0 || (error.code === 'CS0103' && !/^[A-Z]/.test(name))) return undefined;
  return `${quote(assembly.name)} misses a name that may be in ${quoteSome(absent, 3)}, which "dependencies" does not bring (declare that package, or name it in compile-with)`;
}

function* checkUndeclared(
  staged: StagedPackage,
  builds: BuildResult[],
  foreseen: Finding[],
): Generator<Finding> {
  for (const { name, error } of distinctBy(
    builds.flatMap(({ undeclared }) => undeclared),
    (each) => each.name,
  )) {
    if (
      name === UGUI &&
      foreseen.some(({ missingPackage }) => missingPackage === UGUI || missingPackage === TEXT_MESH_PRO)
    ) {
      continue;
    }
    const message = `It needs ${name}. Most projects have that, but in one that does not, it fails with ${error.code}. Add "${name}": "${advisedVersionOf(name, minimumEditorOf(staged.manifest.data) ?? 0)}" to "dependencies".`;
    yield finding(rules['compile-undeclared'], { staged, path: error.path }, message, { line: error.line });
  }
}

function checkIncomplete(staged: StagedPackage, obstacles: Map<BuildResult, string[]>): Finding[] {
  const pairs = [...obstacles].flatMap(([build, reasons]) => reasons.map((reason) => ({ build, reason })));
  return [...groupBy(pairs, ({ reason }) => reason)].map(([reason, same]) => {
    const builds = same.map(({ build }) => build);
    const samples = builds.every(({ sample }) => sample !== undefined)
      ? [...new Set(builds.flatMap(({ sample }) => sample ?? []))]
      : [];
    const what = samples.length > 0 ? `The sample code in ${quoteSome(samples, 3)}` : 'Code';
    const message = `${what} was not compiled in ${describeBuilds(builds, [...obstacles.keys()])}, since ${reason}.`;
    return finding(rules['compile-incomplete'], { staged, path: MANIFEST }, message);
  });
}

function rowsOf(
  staged: StagedPackage,
  builds: BuildResult[],
  blamed: Map<BuildResult, Severity>,
  obstacles: Map<BuildResult, string[]>,
): CompiledRow[] {
  const verdictOn = ([build, ...samples]: [BuildResult, ...BuildResult[]]): Pick<
    CompiledRow,
    'status' | 'reason'
  > => {
    if (!build.isInstalled) return { status: 'not-checked', reason: 'this platform is not installed' };
    if (blamed.get(build) === 'error') return { status: 'failed' };
    const [obstacle] = obstacles.get(build) ?? [];
    if (obstacle !== undefined || blamed.has(build)) {
      return {
        status: 'not-compiled',
        reason: obstacle ?? 'the compiler stopped at an error that is only a warning here',
      };
    }
    if (build.undeclared.length > 0) {
      return { status: 'warnings', reason: 'it needs a package that is not declared' };
    }
    const sample = samples.find((each) => each.failed.length + each.obstacles.length > 0)?.sample;
    if (sample !== undefined) {
      return { status: 'warnings', reason: `the sample ${quote(sample)} did not compile` };
    }
    return { status: [build, ...samples].some(({ passed }) => passed.length > 0) ? 'passed' : 'no-code' };
  };
  return [...groupBy(builds, ({ editor, target }) => `${editor} ${target}`).values()].map((same) => ({
    package: staged.manifest.name ?? '',
    editor: same[0].editor,
    target: same[0].target,
    ...verdictOn(same),
  }));
}

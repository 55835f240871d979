/** Words for where a compiler error holds, and for what mends it. */
import { groupBy } from '../../base/graph.js';
import { quote } from '../../base/phrases.js';
import type { BuildResult } from '../../compile/build-result.js';
import { PLAYERS } from '../../compile/editor-install.js';
import {
  areNeighbouringLines,
  compareEditorVersions,
  minimumEditorOf,
  orNewerSymbol,
} from '../../formats/unity/editor-version.js';
import { advisedPackageFor, advisedVersionOf } from '../../formats/unity/facts.js';
import { dependencyNames } from '../../formats/unity/manifest.js';
import { PLATFORMS } from '../../formats/unity/platforms.js';
import type { StagedPackage } from '../../stage/staged-package.js';
import type { Cause } from './causes.js';
import { packageOf, unityProviderOf } from './error-kinds.js';

const REMEDIES_BY_CODE = new Map([
  ['CS0006', 'Take that line out of csc.rsp. A DLL that ships in the package is referenced without it.'],
  [
    'CS7027',
    "Unity looks for the key file in the user's project. Remove the AssemblyKeyFile attribute, or exclude its script.",
  ],
  ['CS8636', 'In csc.rsp, write -nullable:enable.'],
]);

/** Such as "2022.3.62f3 (all targets) and 6000.3.4f1 (iOS, WebGL)". `all` are all of the package's builds, which show whether every target is affected. */
export function describeBuilds(builds: BuildResult[], all: BuildResult[]): string {
  const parts = [...groupBy(builds, ({ editor }) => editor)].map(([editor, own]) => {
    const installed = new Set(
      all.filter((build) => build.editor === editor && build.isInstalled).map(({ target }) => target),
    );
    const direct = own.filter(({ isEditorForTarget }) => !isEditorForTarget);
    const count = new Set(direct.map(({ target }) => target)).size;
    return `${editor} (${count > 2 && count >= installed.size ? 'all targets' : [...new Set(own.map(titleOf))].join(', ')})`;
  });
  return `Unity ${parts.join(' and ')}`;
}

function titleOf({ target, isEditorForTarget }: BuildResult): string {
  if (target === 'editor') return 'the Editor';
  return isEditorForTarget ? `the Editor for ${PLATFORMS[target].title}` : PLATFORMS[target].title;
}

/** A sentence, or nothing where no remedy is known. */
export function remedyFor(cause: Cause, all: BuildResult[], staged: StagedPackage): string {
  return (
    REMEDIES_BY_CODE.get(cause.error.code) ??
    remedyByName(cause, staged) ??
    remedyByEditors(cause, all) ??
    remedyByPlatforms(cause, all) ??
    remedyForUnknownName(cause) ??
    ''
  );
}

function remedyByName({ error, assembly: { asmdef } }: Cause, staged: StagedPackage): string | undefined {
  const { location } = error;
  if (location?.kind === 'editor') {
    return 'It exists only in the Editor: put "#if UNITY_EDITOR" and "#endif" around it.';
  }
  if (location?.kind === 'namespace') {
    return `If you mean the one in ${location.namespace}, add "using ${location.namespace};".`;
  }
  if (location?.kind === 'assembly' && asmdef) {
    return /\.dll$/i.test(location.assembly)
      ? `It is in ${quote(location.assembly)}: enable that for this platform, and if ${quote(asmdef)} overrides references, list it there.`
      : `Add ${quote(location.assembly)} to "references" in ${quote(asmdef)}.`;
  }
  const provider = location?.kind === 'nowhere' ? unityProviderOf(error) : undefined;
  if (!provider || dependencyNames(staged.manifest.data).includes(provider.package)) return undefined;
  const editor = minimumEditorOf(staged.manifest.data) ?? 0;
  const name = advisedPackageFor(packageOf(provider), editor);
  const version = advisedVersionOf(name, editor);
  const reference =
    provider.guid && asmdef
      ? `, and see that ${quote(asmdef)} has ${quote(provider.name)} in "references"`
      : '';
  return `Add "${name}": "${version}" to "dependencies"${reference}.`;
}

/** The builds of the same package or sample in which the failing assembly does compile. */
function passingBuildsOf({ builds: [first], assembly }: Cause, all: BuildResult[]): BuildResult[] {
  return all.filter(({ sample, passed }) => sample === first?.sample && passed.includes(assembly.name));
}

/** Names a version only if the Editors at hand show it. An API can come or go in any patch between two of them. */
function remedyByEditors(cause: Cause, all: BuildResult[]): string | undefined {
  const failing = cause.builds.map(({ editor }) => editor);
  const passing = passingBuildsOf(cause, all)
    .filter(
      ({ editor, target }) =>
        !failing.includes(editor) && cause.builds.some((build) => build.target === target),
    )
    .map(({ editor }) => editor);
  const [first = '', last = ''] = [failing[0], failing.at(-1)];
  const later = passing.find((editor) => compareEditorVersions(editor, last) > 0);
  const earlier = passing.findLast((editor) => compareEditorVersions(editor, first) < 0);
  const unknown = "which these Editors cannot narrow down; Unity's Scripting API can";
  if (later !== undefined) {
    const [line, release] = [parseFloat(later), later.split('.')[2]];
    if (line === parseFloat(last) || areNeighbouringLines(parseFloat(last), line)) {
      return `It compiles in ${later}: set "unity" to "${line.toFixed(1)}" and "unityRelease" to "${release}", or to an earlier patch that has it.`;
    }
    return `It compiles in ${later}, so it came in a version after ${last}, ${unknown}. Set "unity" to that version, or guard the code with its UNITY_X_Y_OR_NEWER.`;
  }
  if (earlier === undefined) return undefined;
  if (areNeighbouringLines(parseFloat(earlier), parseFloat(first))) {
    return `It compiles in ${earlier}: write it another way behind "#if ${orNewerSymbol(parseFloat(first))}".`;
  }
  return `It compiles in ${earlier}, so it stopped working in a later version, up to ${first}, ${unknown}. Write it another way from that version on.`;
}

function remedyByPlatforms(cause: Cause, all: BuildResult[]): string | undefined {
  const editor = cause.builds[0]?.editor;
  const failing = cause.builds.filter((build) => build.editor === editor);
  const passing = passingBuildsOf(cause, all).filter(
    (build) => build.editor === editor && !build.isEditorForTarget,
  );
  if (
    passing.length === 0 ||
    failing.some(({ target, isEditorForTarget }) => target === 'editor' || isEditorForTarget)
  ) {
    return undefined;
  }
  if (passing.every(({ target }) => target === 'editor')) {
    return 'Of the installed targets, it compiles only in the Editor. If it is for the Editor, put "#if UNITY_EDITOR" and "#endif" around it; if for a platform, use that symbol.';
  }
  const symbolsOf = (builds: BuildResult[]): string[] =>
    PLAYERS.filter((player) => builds.some(({ target }) => target === player)).map(
      (player) => PLATFORMS[player].symbols[0],
    );
  const [without, within] = [symbolsOf(failing), symbolsOf(passing)];
  // What most platforms lack, those that are not installed are likely to lack too.
  const condition =
    without.length < within.length ? without.map((symbol) => `!${symbol}`).join(' && ') : within.join(' || ');
  return `It compiles for other platforms: put "#if ${condition}" and "#endif" around it.`;
}

function remedyForUnknownName({ error }: Cause): string | undefined {
  if (error.location?.kind !== 'nowhere' || error.using === undefined) return undefined;
  return 'If a package has it, add that to "dependencies"; if users are told to install it themselves, name it in compile-with.';
}

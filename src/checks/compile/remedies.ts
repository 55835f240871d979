/** Words for where a compiler error holds, and for what mends it. */
import { groupBy } from '../../base/graph.js';
import { quote } from '../../base/phrases.js';
import type { BuildResult, CompileError } from '../../compile/compile-package.js';
import { PLAYERS, type Target } from '../../compile/editor-install.js';
import { missingNameIn } from '../../compile/missing-names.js';
import { compareEditorVersions, minimumEditorOf, orNewerSymbol } from '../../formats/unity/editor-version.js';
import {
  advisedPackageFor,
  advisedVersionOf,
  bestProviderOf,
  packageNamespaceOf,
  providersOf,
  TEXT_MESH_PRO,
  type UnityAssembly,
} from '../../formats/unity/facts.js';
import { dependencyNames } from '../../formats/unity/manifest.js';
import { PLATFORMS } from '../../formats/unity/platforms.js';
import type { StagedPackage } from '../../stage/stage.js';
import { isAboutMissingName, type Cause } from './causes.js';

/** Such as "2022.3.62f3 (all targets) and 6000.3.4f1 (iOS, WebGL)". `all` are the package's builds, to tell which is all. */
export function describeBuilds(builds: BuildResult[], all: BuildResult[]): string {
  const parts = [...groupBy(builds, ({ editor }) => editor)].map(([editor, own]) => {
    const installed = new Set(
      all.filter((build) => build.editor === editor && build.isInstalled).map(({ target }) => target),
    );
    const targets = [...new Set(own.map(({ target }) => target))];
    const names = targets
      .map((target) => (target === 'editor' ? 'the Editor' : PLATFORMS[target].title))
      .join(', ');
    return `${editor} (${targets.length > 2 && targets.length >= installed.size ? 'all targets' : names})`;
  });
  return `Unity ${parts.join(' and ')}`;
}

/** The assembly of one of Unity's packages that has the namespace which an error misses. */
export function unityProviderOf(error: CompileError): UnityAssembly | undefined {
  const dotted = isAboutMissingName(error) ? (error.using ?? missingNameIn(error)) : undefined;
  const namespace = dotted && packageNamespaceOf(dotted, 0);
  if (!namespace) return undefined;
  const usable = providersOf(namespace).filter(
    ({ editorOnly }) => !editorOnly || namespace.includes('Editor'),
  );
  return bestProviderOf(namespace, usable.length > 0 ? usable : providersOf(namespace));
}

export function packageOf(provider: UnityAssembly): string {
  return provider.name === 'Unity.TextMeshPro' ? TEXT_MESH_PRO : provider.package;
}

/** A sentence, or nothing where no remedy is known. */
export function remedyFor(cause: Cause, all: BuildResult[], staged: StagedPackage): string {
  return remedyByName(cause, staged) ?? remedyByBuilds(cause, all) ?? remedyForUnknownName(cause) ?? '';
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

/** Goes by where the same assembly does compile. */
function remedyByBuilds({ builds, assembly }: Cause, all: BuildResult[]): string | undefined {
  const [first, last] = [builds[0], builds.at(-1)];
  if (!first || !last) return undefined;
  const passing = all.filter(
    ({ sample, passed }) => sample === first.sample && passed.includes(assembly.name),
  );
  const failsIn = (editor: string, target?: Target): boolean =>
    builds.some((build) => build.editor === editor && (target === undefined || build.target === target));
  const elsewhere = passing.filter(
    ({ editor, target }) => !failsIn(editor) && builds.some((build) => build.target === target),
  );
  const later = elsewhere.find(({ editor }) => compareEditorVersions(editor, last.editor) > 0);
  if (later) {
    const line = parseFloat(later.editor);
    if (line === parseFloat(last.editor)) {
      return `It compiles in ${later.editor}: set "unityRelease" to ${quote(later.editor.split('.')[2])}.`;
    }
    return `It compiles in ${later.editor}: set "unity" to "${line.toFixed(1)}", or put it behind "#if ${orNewerSymbol(line)}".`;
  }
  const [earlier] = elsewhere;
  if (earlier) {
    return `It compiles in ${earlier.editor}: write it another way behind "#if ${orNewerSymbol(parseFloat(first.editor))}".`;
  }

  const here = passing.filter(({ editor }) => editor === first.editor).map(({ target }) => target);
  const failing = PLAYERS.filter((player) => failsIn(first.editor, player));
  if (here.length === 0 || failsIn(first.editor, 'editor')) return undefined;
  if (here.every((target) => target === 'editor')) {
    return 'It compiles only in the Editor: put "#if UNITY_EDITOR" and "#endif" around it.';
  }
  return `It compiles for other platforms: put "#if ${failing.map((player) => `!${PLATFORMS[player].symbols[0]}`).join(' && ')}" and "#endif" around it.`;
}

function remedyForUnknownName({ error }: Cause): string | undefined {
  if (error.location?.kind !== 'nowhere' || error.using === undefined) return undefined;
  return 'If a package has it, add that to "dependencies"; if users are told to install it themselves, name it in compile-with.';
}

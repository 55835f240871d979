import compare from 'semver/functions/compare.js';
import type { OptionalPackage } from '../../compile/optional-packages.js';
import { minimumEditorOf } from '../../formats/unity/editor-version.js';
import { advisedVersionOf, knownDependenciesOf } from '../../formats/unity/facts.js';
import { isComparable } from '../../formats/unity/manifest.js';
import { definesSymbol, parseVersionRange } from '../../formats/unity/version-defines.js';
import { isPrerelease } from '../../formats/version-tag.js';
import { Registries } from '../../services/registries/registries.js';
import type { StagedPackage } from '../../stage/staged-package.js';
import type { Run } from '../../system/run.js';
import type { Settings } from '../settings/settings.js';

/** Says which code no Editor compiled for want of an optional package. It is given the absent ones of each Editor. */
export async function noteOptionalPackages(
  { manifest }: StagedPackage,
  [first = [], ...others]: OptionalPackage[][],
  { job }: Settings,
  run: Run,
): Promise<void> {
  const absent = first.filter(({ name }) =>
    others.every((list) => list.some((other) => other.name === name)),
  );
  if (absent.length === 0) return;
  const registries = new Registries(job.registries, run);
  const editor = minimumEditorOf(manifest.data) ?? 0;
  const lines = await Promise.all(
    absent.map(async (each) => `${each.name}@${await versionFor(each, editor, registries)}`),
  );
  run.reporter.notice(
    `Code of ${manifest.name} behind these optional packages was not compiled. To check it, compile once more with these lines in compile-with (for a package on no registry, give its folder):\n${lines.join('\n')}`,
  );
}

/** A version that switches the code on: the newest for this Editor on a registry, else one that we or the asmdef know of. */
async function versionFor(
  optional: OptionalPackage,
  editor: number,
  registries: Registries,
): Promise<string> {
  const { name, expression } = optional;
  for (const registry of ['unity', 'openupm'] as const) {
    const fitting = [...((await registries.versionsOf(name, registry)) ?? [])]
      .filter(([version]) => definesSymbol(optional, version))
      .sort(([a], [b]) => compare(a, b));
    const [version] =
      fitting.findLast(([each, published]) => !isPrerelease(each) && (published.editor ?? 0) <= editor) ??
      fitting[0] ??
      [];
    if (version) return version;
  }
  const known = [
    knownDependenciesOf(name) && advisedVersionOf(name, editor),
    parseVersionRange(expression)?.lowest?.version,
  ];
  return (
    known.find(
      (version) =>
        version && isComparable(version) && version !== '0.0.0' && definesSymbol(optional, version),
    ) ?? 'VERSION'
  );
}

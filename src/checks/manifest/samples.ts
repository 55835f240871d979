import type { Finding } from '../../base/finding.js';
import { quote } from '../../base/phrases.js';
import { listOrEmpty, objectOrEmpty } from '../../formats/text/json.js';
import { readDefinitions, referenceResolver } from '../../formats/unity/assemblies.js';
import { isTestAssembly } from '../../formats/unity/compilation.js';
import { MANIFEST, samplePath } from '../../formats/unity/manifest.js';
import { foldersOf, isHidden, looseName, META } from '../../formats/unity/paths.js';
import { hiddenSamplePath, isInSamples } from '../../formats/unity/samples.js';
import { whyLeftOut, type StagedPackage } from '../../stage/staged-package.js';
import type { Check } from '../check.js';
import { defineRules, finding, jsonFix, type PackageLocation, type StagedDefinition } from '../finding.js';

const rules = defineRules({
  'manifest-sample': 'error',
  'sample-needed': 'warning',
});

export const samplesCheck: Check = {
  rules,
  checkPackage: ({ staged, collection }) => [
    ...checkSamplePaths(staged),
    ...checkSampleAssemblies(staged, collection.definitions),
  ],
};

/** Whether each declared sample ships. */
function* checkSamplePaths(staged: StagedPackage): Generator<Finding> {
  const declared = listOrEmpty(staged.shippedManifest['samples']);
  if (declared.length === 0 || staged.manifest.problem) return;
  const place = { staged, path: MANIFEST };
  const shipped = new Set(['.', ...foldersOf(staged.files.keys()), ...staged.files.keys()]);
  for (const [index, sample] of declared.entries()) {
    const { path } = objectOrEmpty(sample);
    if (typeof path !== 'string') {
      const message = `Sample ${index + 1} has no "path", so it cannot be imported. Add one, such as "Samples~/Demo".`;
      yield finding(rules['manifest-sample'], place, message, {
        line: staged.manifest.lineOf('samples', index),
        unsure: true,
      });
    } else if (!shipped.has(samplePath(path))) {
      const { remedy, unsure, rightPath } = remedyFor(samplePath(path), [...shipped], staged);
      const message = `The sample ${quote(path)} does not ship, so its Import button finds nothing: ${remedy}.`;
      yield finding(rules['manifest-sample'], place, message, {
        line: staged.manifest.lineOf('samples', index, 'path'),
        unsure,
        fix:
          rightPath === undefined
            ? undefined
            : jsonFix(place, { action: 'set', at: ['samples', index, 'path'], value: rightPath }),
      });
    }
  }
}

function remedyFor(
  folder: string,
  shipped: string[],
  staged: StagedPackage,
): { remedy: string; unsure?: boolean; rightPath?: string } {
  const rule = whyLeftOut(staged, folder);
  if (rule) return { remedy: `it is left out by ${rule}` };
  const nearest = (keyOf: (path: string) => string): string | undefined =>
    shipped.find((path) => keyOf(path) === keyOf(folder));
  const spelt = nearest((path) => looseName(path.replace(/~(?=\/|$)/, '')));
  const near = spelt ?? nearest((path) => looseName(path).replace(/[\s~_.-]/g, ''));
  if (near === undefined) return { remedy: 'correct the path, or remove the sample' };
  const depth = folder.split('/').findIndex((name) => name.endsWith('~')) + 1;
  if (depth === 0 || isHidden(near, true)) {
    // Unity 6.3 documents a path without the tilde, and most file systems ignore case.
    return { remedy: `${quote(near)} does; write that`, unsure: spelt !== undefined, rightPath: near };
  }
  const visible = near.split('/').slice(0, depth).join('/');
  const hidden = `${visible}~${near.slice(visible.length)}`;
  return {
    remedy: `rename the folder ${quote(visible)} to ${quote(`${visible}~`)} and delete ${quote(visible + META)}${hidden === folder ? '' : `, and write ${quote(hidden)}`}. Writing ${quote(near)} instead would leave the sample compiling for every user`,
  };
}

/** Unity does not see `Samples~`, and its packer may turn `Samples` into that. */
export function sampleNeeded(place: PackageLocation, target: string, line: number | undefined): Finding {
  const isListed = /\.asmdef$/i.test(target);
  const lack = target.startsWith('Samples~')
    ? 'do not have until they import the sample'
    : 'may not have until they import the sample: Unity\'s packer can rename "Samples" to "Samples~"';
  return finding(
    rules['sample-needed'],
    place,
    isListed
      ? `It lists ${quote(target)}, which users ${lack}. If its scripts use that assembly, they do not compile: move that out of the samples. If not, remove the reference.`
      : `It needs ${quote(target)}, which users ${lack}. Move that out of the samples, or this into them.`,
    { line },
  );
}

function* checkSampleAssemblies(staged: StagedPackage, all: StagedDefinition[]): Generator<Finding> {
  const inside = [...staged.files.values()].filter(
    ({ path }) => isInSamples(path) && /\.asmdef(\.meta)?$/.test(path),
  );
  const revealed = inside.map((file) => ({ ...file, path: file.path.replace(/^Samples~/, 'Samples') }));
  const resolveInSamples = referenceResolver(
    readDefinitions(new Map(revealed.map((file) => [file.path, file]))),
  );
  const definitions = all.filter(({ path }) => !isInSamples(path));
  const resolve = referenceResolver(definitions);
  for (const definition of definitions.filter((each) => each.staged === staged && !isTestAssembly(each))) {
    for (const [index, reference] of definition.references.entries()) {
      const target = resolve(reference) ? undefined : resolveInSamples(reference)?.path;
      if (target === undefined) continue;
      yield sampleNeeded(
        definition,
        staged.files.has(target) ? target : hiddenSamplePath(target),
        definition.lineOf('references', index),
      );
    }
  }
}

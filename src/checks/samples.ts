import { quote } from '../phrases.js';
import { whyLeftOut, type StagedPackage } from '../stage/stage.js';
import { listOrEmpty, objectOrEmpty, stringsOf } from '../text/json.js';
import { ownerFinder, readDefinitions, referenceResolver } from '../unity/assemblies.js';
import { MANIFEST, samplePath } from '../unity/manifest.js';
import { readMeta } from '../unity/meta.js';
import { assetOf, foldersOf, isHidden, isMeta, looseName, META } from '../unity/paths.js';
import { referencesIn } from '../unity/references.js';
import { finding, type RawFinding } from './finding.js';

const IN_SAMPLES = /^Samples~?\//;

/** Whether each declared sample ships. */
export function* checkSamplePaths(staged: StagedPackage): Generator<RawFinding> {
  const declared = listOrEmpty(staged.shippedManifest['samples']);
  if (declared.length === 0 || staged.manifest.problem) return;
  const place = { staged, path: MANIFEST };
  const shipped = new Set(['.', ...foldersOf(staged.files.keys()), ...staged.files.keys()]);
  for (const [index, sample] of declared.entries()) {
    const { path } = objectOrEmpty(sample);
    if (typeof path !== 'string') {
      const message = `Sample ${index + 1} has no "path", so it cannot be imported. Add one, such as "Samples~/Demo".`;
      yield finding('manifest-sample', place, message, {
        line: staged.manifest.lineOf('samples', index),
        unsure: true,
      });
    } else if (!shipped.has(samplePath(path))) {
      const { remedy, unsure } = remedyFor(samplePath(path), [...shipped], staged);
      const message = `The sample ${quote(path)} does not ship, so its Import button finds nothing: ${remedy}.`;
      yield finding('manifest-sample', place, message, {
        line: staged.manifest.lineOf('samples', index, 'path'),
        unsure,
      });
    }
  }
}

function remedyFor(
  folder: string,
  shipped: string[],
  staged: StagedPackage,
): { remedy: string; unsure?: boolean } {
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
    return { remedy: `${quote(near)} does; write that`, unsure: spelt !== undefined };
  }
  const visible = near.split('/').slice(0, depth).join('/');
  const hidden = `${visible}~${near.slice(visible.length)}`;
  return {
    remedy: `rename the folder ${quote(visible)} to ${quote(`${visible}~`)} and delete ${quote(visible + META)}${hidden === folder ? '' : `, and write ${quote(hidden)}`}. Writing ${quote(near)} instead would leave the sample compiling for every user`,
  };
}

/** Unity does not see `Samples~`, and its packer may turn `Samples` into that. */
export function* checkSampleUse(staged: StagedPackage): Generator<RawFinding> {
  const inside = [...staged.files.values()].filter(({ path }) => IN_SAMPLES.test(path));
  if (inside.length === 0) return;
  const needs = (path: string, target: string, line?: number): RawFinding =>
    finding(
      'sample-needed',
      { staged, path },
      `It needs ${quote(target)}, which users ${target.startsWith('Samples~') ? 'do' : 'may'} not have until they import the sample${target.startsWith('Samples~') ? '' : ': Unity\'s packer can rename "Samples" to "Samples~"'}. Move that out of the samples, or this into them.`,
      { line },
    );

  const definitions = readDefinitions(staged.files).filter(({ path }) => !IN_SAMPLES.test(path));
  const revealed = new Map(
    inside.map((file) => [file.path.replace('~', ''), { ...file, path: file.path.replace('~', '') }]),
  );
  const [resolve, resolveInSamples] = [
    referenceResolver(definitions),
    referenceResolver(readDefinitions(revealed)),
  ];
  const ownerOf = ownerFinder(definitions);
  const isForTests = (path: string): boolean =>
    /(^|\/)Tests?\//i.test(path) ||
    stringsOf(ownerOf(path)?.data['defineConstraints']).includes('UNITY_INCLUDE_TESTS');
  for (const definition of definitions.filter(({ path }) => !isForTests(path))) {
    for (const [index, reference] of definition.references.entries()) {
      const target = resolve(reference) ? undefined : resolveInSamples(reference)?.path;
      if (target === undefined) continue;
      const path = staged.files.has(target) ? target : target.replace('Samples', 'Samples~');
      yield needs(definition.path, path, definition.lineOf('references', index));
    }
  }

  const owners = new Map(
    inside.filter(({ path }) => isMeta(path)).map((meta) => [readMeta(meta).guid, assetOf(meta.path)]),
  );
  const outside = [...staged.files.values()].filter(({ path }) => !IN_SAMPLES.test(path) && !isHidden(path));
  for (const meta of outside.filter(({ path }) => isMeta(path))) owners.delete(readMeta(meta).guid);
  for (const file of outside.filter(({ path }) => !isMeta(path) && !isForTests(path))) {
    const references = referencesIn(file);
    const target =
      references === 'binary'
        ? undefined
        : references.map(({ target: guid }) => owners.get(guid)).find(Boolean);
    if (target) yield needs(file.path, target);
  }
}

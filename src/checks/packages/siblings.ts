import { basename } from 'node:path';
import type { Finding } from '../../base/finding.js';
import { duplicatesOf, topologicalSort } from '../../base/graph.js';
import { quote } from '../../base/phrases.js';
import { listOrEmpty, objectOrEmpty } from '../../formats/text/json.js';
import { referenceResolver } from '../../formats/unity/assemblies.js';
import { gitUrlsOf } from '../../formats/unity/git-dependencies.js';
import { dependenciesOf, dependencyNames, MANIFEST } from '../../formats/unity/manifest.js';
import type { StagedPackage } from '../../stage/staged-package.js';
import type { Check } from '../check.js';
import { defineRules, finding, linkInCycle, type StagedDefinition } from '../finding.js';

const rules = defineRules({
  'package-name-duplicate': 'error',
  'package-cycle': 'warning',
  'package-sibling-version': 'warning',
  'package-sibling-reference': 'warning',
});

export const siblingsCheck: Check = {
  rules,
  checkCollection: ({ packages, everyDefinition }) => [
    ...checkDependencies(packages),
    ...checkSiblingReferences(everyDefinition),
  ],
};

/** How the packages of one repository fit together. Their GUIDs and assemblies are compared where those are checked. */
function* checkDependencies(packages: StagedPackage[]): Generator<Finding> {
  const named = packages.filter(({ manifest }) => manifest.name !== undefined);
  const byName = new Map(named.map((staged) => [staged.manifest.name, staged]));
  const siblingsOf = ({ manifest }: StagedPackage): StagedPackage[] =>
    dependencyNames(manifest.data)
      .filter((name) => name !== manifest.name)
      .flatMap((name) => byName.get(name) ?? []);

  for (const [staged, first] of duplicatesOf(named, ({ manifest }) => manifest.name ?? '')) {
    const message = `The package in the folder ${quote(basename(first.directory))} is also named ${quote(staged.manifest.name)}. Rename one, or leave it out of package.`;
    yield finding(rules['package-name-duplicate'], { staged, path: MANIFEST }, message, {
      line: staged.manifest.lineOf('name'),
    });
  }
  for (const cycle of topologicalSort(named, siblingsOf).cycles) {
    const [staged, next] = linkInCycle(cycle, (member) => member);
    const message = `These packages depend on each other: ${cycle.map(({ manifest }) => manifest.name).join(' -> ')}. Remove one of the dependencies, or move what they share into a package of its own.`;
    yield finding(rules['package-cycle'], { staged, path: MANIFEST }, message, {
      line: staged.manifest.lineOf('dependencies', next.manifest.name ?? ''),
    });
  }
  for (const staged of named) {
    for (const {
      manifest: { name = '', version },
      isUnreleasedSibling,
    } of siblingsOf(staged)) {
      const pinned = dependenciesOf(staged.manifest)[name];
      if (isUnreleasedSibling || pinned === version) continue;
      const message = `It depends on ${name} ${quote(pinned)}, but ${quote(version)} is being released, so users may get a pair that was never tried together. Raise the dependency.`;
      yield finding(rules['package-sibling-version'], { staged, path: MANIFEST }, message, {
        line: staged.manifest.lineOf('dependencies', name),
      });
    }
  }
}

/** The author's project has every sibling, so such a reference compiles there and nowhere else. */
function* checkSiblingReferences(definitions: StagedDefinition[]): Generator<Finding> {
  const resolve = referenceResolver(definitions);
  for (const definition of definitions) {
    const { staged, data, references } = definition;
    const optional = listOrEmpty(data['versionDefines']).map((entry) => objectOrEmpty(entry)['name']);
    const known = new Set([
      staged.manifest.name,
      ...dependencyNames(staged.manifest.data),
      ...Object.keys(gitUrlsOf(staged.manifest.data)),
      ...optional,
    ]);
    for (const [index, reference] of references.entries()) {
      const target = resolve(reference);
      const sibling = target?.staged.manifest.name;
      if (!target || known.has(sibling)) continue;
      known.add(sibling);
      const message = `It refers to ${quote(target.name)} in ${quote(sibling)}, which users may not have. Add that package to "dependencies", or make it optional with "versionDefines".`;
      yield finding(rules['package-sibling-reference'], definition, message, {
        line: definition.lineOf('references', index),
      });
    }
  }
}

import type { Finding } from '../../base/finding.js';
import { duplicatesOf, topologicalSort } from '../../base/graph.js';
import { quote } from '../../base/phrases.js';
import { decodeText } from '../../formats/text/encoding.js';
import { isScript, normalReference, ownerFinder, referenceResolver } from '../../formats/unity/assemblies.js';
import { minimumEditorOf } from '../../formats/unity/editor-version.js';
import { unityAssembliesCalled } from '../../formats/unity/facts.js';
import { baseName, isInEditorFolder, parentOf } from '../../formats/unity/paths.js';
import { sampleFileTest } from '../../formats/unity/samples.js';
import type { StagedPackage } from '../../stage/staged-package.js';
import { sliceOf } from '../../system/files/staged-file.js';
import type { Check } from '../check.js';
import { defineRules, describePlace, finding, linkInCycle, type StagedDefinition } from '../finding.js';

const rules = defineRules({
  'asmdef-missing': 'error',
  'asmdef-multiple': 'error',
  'asmdef-name-duplicate': 'error',
  'asmdef-cycle': 'error',
  'asmdef-reference-duplicate': 'error',
  'asmdef-name-common': 'warning',
});

export const assemblyStructureCheck: Check = {
  rules,
  checkCollection: ({ packages, definitions }) => checkAssemblies(packages, definitions),
};

type Resolve = (reference: string) => StagedDefinition | undefined;

/** How the assemblies of all the packages fit together, and which scripts they hold. */
function* checkAssemblies(packages: StagedPackage[], definitions: StagedDefinition[]): Generator<Finding> {
  const resolve = referenceResolver(definitions);
  const assemblies = definitions.filter(({ name }) => name !== undefined);

  for (const assembly of assemblies) {
    yield* [...repeatedReferences(assembly, resolve), ...commonName(assembly)];
  }

  for (const [duplicate, first] of duplicatesOf(assemblies, ({ name = '' }) => name.toLowerCase())) {
    const message = `The assembly name ${quote(duplicate.name)} is also used by ${describePlace(first, duplicate)}, and Unity compiles neither. Rename one.`;
    yield finding(rules['asmdef-name-duplicate'], duplicate, message, { line: duplicate.lineOf('name') });
  }
  for (const cycle of topologicalSort(assemblies, ({ references }) =>
    references.flatMap((reference) => resolve(reference) ?? []),
  ).cycles) {
    const [start, next] = linkInCycle(cycle, ({ staged }) => staged);
    const line = start.lineOf(
      'references',
      start.references.findIndex((reference) => resolve(reference) === next),
    );
    yield finding(
      rules['asmdef-cycle'],
      start,
      `These assemblies refer to each other, so Unity compiles none of them: ${cycle.map(({ name }) => name).join(' -> ')}. Remove one of the references.`,
      { line },
    );
  }
  for (const staged of packages) {
    const own = definitions.filter((definition) => definition.staged === staged);
    for (const [duplicate, first] of duplicatesOf(own, ({ path }) => parentOf(path))) {
      yield finding(
        rules['asmdef-multiple'],
        duplicate,
        `${quote(baseName(first.path))} is in the same folder, and Unity allows only one .asmdef or .asmref there. Move one to a folder of its own.`,
      );
    }
    yield* checkOwnership(staged, own);
  }
}

function* repeatedReferences(assembly: StagedDefinition, resolve: Resolve): Generator<Finding> {
  const targetOf = (reference: string): string => resolve(reference)?.name ?? normalReference(reference);
  // Only the first duplicate is reported: working out a line number is slow, and one leads the author to the list.
  for (const [[index, reference]] of duplicatesOf(assembly.references.entries(), ([, each]) =>
    targetOf(each),
  ).slice(0, 1)) {
    const message = `It refers to ${quote(targetOf(reference))} twice, by name or GUID, which Unity refuses. Remove the repeated entries.`;
    yield finding(rules['asmdef-reference-duplicate'], assembly, message, {
      line: assembly.lineOf('references', index),
    });
  }
}

function* checkOwnership(staged: StagedPackage, definitions: StagedDefinition[]): Generator<Finding> {
  const ownerOf = ownerFinder(definitions);
  const isInSample = sampleFileTest(staged.shippedManifest);
  const admitsOldEditors = (minimumEditorOf(staged.manifest.data) ?? Infinity) < 6000;
  const hasNoAssembly = definitions.every(({ path }) => isInSample(path));
  for (const [path, file] of staged.files) {
    if (!isScript(path) || ownerOf(path)) continue;
    // A script that is conditional from its first line is one that the package can do without.
    const isOptional = /^\s*#if\b/.test(decodeText(sliceOf(file, 0, 64)).text);
    // An imported sample lands in Assets, where a script needs no assembly.
    const isSample = isInSample(path);
    const remedy = isSample
      ? 'Hide the samples with hide-samples, or give them an .asmdef'
      : 'Move it under a folder that has an .asmdef, or add one';
    const isEditorScript = isInEditorFolder(path);
    const effect = isEditorScript
      ? 'Editors before Unity 6 do not compile it in a package'
      : 'in a package Unity does not compile it';
    const message = `This script has no .asmdef or .asmref in its folder or above, so ${effect}. ${remedy}.`;
    // One stray script can be spared, but not all the code of a package.
    const isAllLost = hasNoAssembly && (admitsOldEditors || !isEditorScript);
    const unsure = isSample || ((isEditorScript || isOptional) && !isAllLost);
    const folder = path.includes('/') ? quote(path.split('/')[0]) : 'the top folder';
    const sharedCause = `The scripts in ${folder} of ${quote(staged.manifest.name)} have no .asmdef or .asmref in their folder or above, so ${effect.replace(/\bit\b/, 'them')}. ${isSample ? remedy : 'Add an .asmdef there'}.`;
    yield { ...finding(rules['asmdef-missing'], { staged, path }, message, { unsure }), sharedCause };
  }
}

/** Assembly names are shared by all the packages of a project. */
function* commonName(assembly: StagedDefinition): Generator<Finding> {
  const { name = '', staged } = assembly;
  const owners = unityAssembliesCalled(name).map((known) => known.package);
  const isFromUnity = owners.length > 0 && !owners.includes(staged.manifest.name ?? '');
  if (!isFromUnity && !/^(Tests?|Editor|Runtime|NewAssembly)$/i.test(name)) return;
  const message = `The assembly name ${quote(name)} is ${isFromUnity ? `also in ${owners[0]}` : "likely to be in another package or in a user's project"}, and then Unity compiles neither. ${renaming(name)}.`;
  yield finding(rules['asmdef-name-common'], assembly, message, { line: assembly.lineOf('name') });
}

function renaming(name: string): string {
  return /^Unity\.InternalAPI(Editor|Engine)Bridge\.\d+$/.test(name)
    ? "Only a name of this form is granted Unity's internals, so change just the number: Unity grants 001 to 024, and its own packages take low ones and 013"
    : `Give it a name of your own, such as "Acme.Tool.${name.replace(/.*\./, '')}"`;
}

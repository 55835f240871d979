import { repeats, sortByNeeds } from '../graph.js';
import { quote } from '../phrases.js';
import type { StagedPackage } from '../stage/stage.js';
import { decodeText } from '../text/encoding.js';
import { isScript, normalReference, ownerFinder, referenceResolver } from '../unity/assemblies.js';
import { unityAssembliesCalled } from '../unity/facts.js';
import { samplePaths } from '../unity/manifest.js';
import { baseName, isInEditorFolder, parentOf } from '../unity/paths.js';
import { sliceOf } from '../workspace/staged-file.js';
import { checkDefinition, type PlacedDefinition } from './asmdef-fields.js';
import { describePlace, finding, linkInCycle, type RawFinding } from './finding.js';

type Resolve = (reference: string) => PlacedDefinition | undefined;

/** How the assemblies of all the packages fit together, and which scripts they hold. */
export function* checkAssemblies(
  packages: StagedPackage[],
  definitions: PlacedDefinition[],
): Generator<RawFinding> {
  const resolve = referenceResolver(definitions);
  const assemblies = definitions.filter(({ name }) => name !== undefined);
  for (const definition of definitions) yield* checkDefinition(definition);
  for (const assembly of assemblies) {
    yield* [...repeatedReferences(assembly, resolve), ...commonName(assembly)];
  }

  for (const [repeat, first] of repeats(assemblies, ({ name = '' }) => name.toLowerCase())) {
    const message = `The assembly name ${quote(repeat.name)} is also used by ${describePlace(first, repeat)}, and Unity compiles neither. Rename one.`;
    yield finding('asmdef-name-duplicate', repeat, message, { line: repeat.lineOf('name') });
  }
  for (const cycle of sortByNeeds(assemblies, ({ references }) =>
    references.flatMap((reference) => resolve(reference) ?? []),
  ).cycles) {
    const [start, next] = linkInCycle(cycle, ({ staged }) => staged);
    const line = start.lineOf(
      'references',
      start.references.findIndex((reference) => resolve(reference) === next),
    );
    yield finding(
      'asmdef-cycle',
      start,
      `These assemblies refer to each other, so Unity compiles none of them: ${cycle.map(({ name }) => name).join(' -> ')}. Remove one of the references.`,
      { line },
    );
  }
  for (const staged of packages) {
    const own = definitions.filter((definition) => definition.staged === staged);
    for (const [repeat, first] of repeats(own, ({ path }) => parentOf(path))) {
      yield finding(
        'asmdef-multiple',
        repeat,
        `${quote(baseName(first.path))} is in the same folder, and Unity allows only one .asmdef or .asmref there. Move one to a folder of its own.`,
      );
    }
    yield* checkOwnership(staged, own);
  }
}

function* repeatedReferences(assembly: PlacedDefinition, resolve: Resolve): Generator<RawFinding> {
  const targetOf = (reference: string): string => resolve(reference)?.name ?? normalReference(reference);
  // Only the first: finding a line is slow, and one is enough to send the author to the list.
  for (const [[index, reference]] of repeats(assembly.references.entries(), ([, each]) =>
    targetOf(each),
  ).slice(0, 1)) {
    const message = `It refers to ${quote(targetOf(reference))} twice, by name or GUID, which Unity refuses. Remove the repeated entries.`;
    yield finding('asmdef-reference-duplicate', assembly, message, {
      line: assembly.lineOf('references', index),
    });
  }
}

function* checkOwnership(staged: StagedPackage, definitions: PlacedDefinition[]): Generator<RawFinding> {
  const ownerOf = ownerFinder(definitions);
  const sampleFolders = ['Samples', ...samplePaths(staged.shippedManifest)];
  for (const [path, file] of staged.files) {
    if (!isScript(path) || ownerOf(path)) continue;
    // A script that is conditional from its first line is one that the package can do without.
    const isOptional = /^\s*#if\b/.test(decodeText(sliceOf(file, 0, 64)).text);
    // An imported sample lands in Assets, where a script needs no assembly.
    const isSample = sampleFolders.some((folder) => path.startsWith(`${folder}/`));
    const remedy = isSample
      ? 'Hide the samples with hide-samples, or give them an .asmdef'
      : 'Move it under a folder that has an .asmdef, or add one';
    const isEditors = isInEditorFolder(path);
    const effect = isEditors
      ? 'Editors before Unity 6 do not compile it in a package'
      : 'in a package Unity does not compile it';
    const message = `This script has no .asmdef or .asmref in its folder or above, so ${effect}. ${remedy}.`;
    yield finding('asmdef-missing', { staged, path }, message, {
      unsure: isSample || isEditors || isOptional,
    });
  }
}

/** Assembly names are shared by all the packages of a project. */
function* commonName(assembly: PlacedDefinition): Generator<RawFinding> {
  const { name = '', staged } = assembly;
  const owners = unityAssembliesCalled(name).map((known) => known.package);
  const isUnitys = owners.length > 0 && !owners.includes(staged.manifest.name ?? '');
  if (!isUnitys && !/^(Tests?|Editor|Runtime|NewAssembly)$/i.test(name)) return;
  const message = `The assembly name ${quote(name)} is ${isUnitys ? `also in ${owners[0]}` : "likely to be in another package or in a user's project"}, and then Unity compiles neither. Give it a name of your own, such as "Acme.Tool.${name.replace(/.*\./, '')}".`;
  yield finding('asmdef-name-common', assembly, message, { line: assembly.lineOf('name') });
}

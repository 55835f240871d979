import { repeats, sortByNeeds } from '../graph.js';
import { MIB } from '../limits.js';
import { quote } from '../phrases.js';
import type { StagedPackage } from '../stage/stage.js';
import { decodeText } from '../text/encoding.js';
import { stringsOf } from '../text/json.js';
import { isScript, normalReference, ownerFinder, referenceResolver } from '../unity/assemblies.js';
import { readScript } from '../unity/csharp.js';
import { samplePaths } from '../unity/manifest.js';
import { baseName, isInEditorFolder, parentOf } from '../unity/paths.js';
import { sliceOf, type StagedFile } from '../workspace/staged-file.js';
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
  for (const assembly of assemblies) yield* repeatedReferences(assembly, resolve);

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
    yield* checkScripts(staged, own, resolve);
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

function* checkScripts(
  staged: StagedPackage,
  definitions: PlacedDefinition[],
  resolve: Resolve,
): Generator<RawFinding> {
  const ownerOf = ownerFinder(definitions);
  const sampleFolders = ['Samples', ...samplePaths(staged.shippedManifest)];
  const warnedFolders = new Set<string>();
  for (const file of staged.files.values()) {
    const { path } = file;
    if (!isScript(path)) continue;
    const owner = ownerOf(path);
    if (!owner) {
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
      yield finding('asmdef-missing', { staged, path }, message, { unsure: isSample || isEditors });
      continue;
    }
    const editorFolder = /^(.*?\/)??Editor(?=\/)/.exec(path)?.[0];
    const assembly = owner.isReference ? resolve(owner.references[0] ?? '') : owner;
    if (
      !editorFolder ||
      warnedFolders.has(editorFolder) ||
      !assembly ||
      !reachesPlayers(assembly) ||
      !usesEditorUnguarded(file)
    ) {
      continue;
    }
    warnedFolders.add(editorFolder);
    yield finding(
      'asmdef-editor-folder',
      { staged, path },
      `Under an asmdef an Editor folder is nothing special: ${quote(assembly.name)} takes this script into player builds, where the Editor API is missing. Give ${quote(editorFolder)} an asmdef with "includePlatforms": ["Editor"].`,
    );
  }
}

function reachesPlayers({ data, problem }: PlacedDefinition): boolean {
  const included = stringsOf(data['includePlatforms']);
  const isEditorOnly =
    included.length > 0 && included.every((platform) => platform.toLowerCase() === 'editor');
  const isConstrained = stringsOf(data['defineConstraints']).some((constraint) =>
    /^UNITY_(EDITOR\w*|INCLUDE_TESTS)$/.test(constraint.trim()),
  );
  return (
    !problem &&
    !isEditorOnly &&
    !isConstrained &&
    !stringsOf(data['optionalUnityReferences']).includes('TestAssemblies')
  );
}

function usesEditorUnguarded(script: StagedFile): boolean {
  const { text } = decodeText(sliceOf(script, 0, MIB));
  const { words } = readScript(text);
  return (
    (words.has('UnityEditor') || words.has('UnityEditorInternal')) &&
    !/#[ \t]*if\b.{0,200}\bUNITY_EDITOR/.test(text)
  );
}

import type { Finding } from '../../base/finding.js';
import { quote } from '../../base/phrases.js';
import { declarationsOf, typeFinder, typeUsesOf, usingsOf } from '../../formats/csharp/names.js';
import { stringsOf } from '../../formats/text/json.js';
import { isEditorOnly } from '../../formats/unity/compilation.js';
import { EDITOR_NAMESPACES, EDITOR_NAMESPACES_IN_PLAYERS, EDITOR_TYPES } from '../../formats/unity/facts.js';
import { isInEditorFolder } from '../../formats/unity/paths.js';
import type { Check, FileInspector, PackageContext } from '../check.js';
import { defineRules } from '../finding.js';
import type { GroupedFindings } from '../grouped-findings.js';
import { playersOf, type AssemblyScript } from './assembly.js';
import type { Declarations } from './declared.js';

const rules = defineRules({
  'code-editor-api': 'error',
  'asmdef-editor-folder': 'warning',
});

export const editorApiCheck: Check = {
  rules,
  inspectFiles: inspectEditorApi,
};

interface EditorApiUse {
  at: number;
  name: string;
  unsure?: boolean;
}

/** `UnityEditor.SceneView` or `UnityEditorInternal.X`, but not `My.UnityEditor` or `namespace UnityEditor`. */
const QUALIFIED = /UnityEditor(?<!(?:[\w.@]|namespace\s{1,9})UnityEditor)(?:Internal)?\b(?:\.\w+)*/g;

let editorTypeCalled: ReturnType<typeof typeFinder> | undefined;

/** Scripts in one Editor folder share a finding, since one asmdef mends them all. */
function inspectEditorApi({ grouped, declarations }: PackageContext): FileInspector {
  const foldersWithError = new Set<string>();
  return {
    script(source) {
      const { path } = source.place;
      const folder = isInEditorFolder(path) ? editorFolderOf(path) : undefined;
      const found = editorApiIn(source, declarations);
      if (!found) {
        if (folder !== undefined && !foldersWithError.has(folder)) checkEditorFolder(source, folder, grouped);
        return;
      }
      if (folder !== undefined) {
        // A use of the API says more than the mere `using` in a script beside it.
        grouped.dropIf(
          (other) =>
            other.rule === rules['asmdef-editor-folder'].name && editorFolderOf(other.path) === folder,
        );
        if (found.severity === 'error') foldersWithError.add(folder);
      }
      const cause = folder ?? (isMeantForEditor(source) ? source.assembly.definition.path : path);
      grouped.add(`editor ${cause} ${found.severity}`, path, () => found);
    },
  };
}

/** The first use of the Editor's API that a player build has to compile. */
function editorApiIn(source: AssemblyScript, declarations: Declarations): Finding | undefined {
  const players = playersOf(source.assembly);
  if (players.length === 0) return undefined;
  const surelyCompiles = ({ at }: EditorApiUse): boolean => source.surelyCompiles(at, players);
  const uses = [unityEditorUses, editorAssemblyUses].flatMap((find) => {
    for (const use of find(source, declarations, surelyCompiles)) return use;
    return [];
  });
  const [use] = uses.sort((a, b) => a.at - b.at);
  if (!use) return undefined;
  const remedy =
    isInEditorFolder(source.place.path) || isMeantForEditor(source)
      ? editorOnlyRemedy(source)
      : 'Put each such use between "#if UNITY_EDITOR" and "#endif", or move the script to an Editor-only assembly';
  const [only, ...more] = players.filter((player) => source.surelyCompiles(use.at, [player]));
  const builds = only && more.length === 0 ? `${only.platform.title} player builds` : 'player builds';
  const message = `${quote(use.name)} exists only in the Editor, but ${quote(source.assembly.definition.name)} takes this line into ${builds}, which then fail. ${remedy}.`;
  return source.finding(rules['code-editor-api'], use.at, message, { unsure: use.unsure });
}

/** Its asmdef is in an Editor folder. Or it excludes all platforms but one, which was most likely added to Unity after the list was written. */
function isMeantForEditor({ assembly }: AssemblyScript): boolean {
  const { path, data } = assembly.definition;
  return (
    isInEditorFolder(path) ||
    (stringsOf(data['excludePlatforms']).length > 0 && playersOf(assembly).length === 1)
  );
}

function editorOnlyRemedy(source: AssemblyScript): string {
  const { path, data } = source.assembly.definition;
  if (!isMeantForEditor(source)) {
    return `Under an asmdef an Editor folder is nothing special: give ${quote(editorFolderOf(source.place.path))} an asmdef with "includePlatforms": ["Editor"]`;
  }
  const andEmpty = stringsOf(data['excludePlatforms']).length > 0 ? ', and empty its "excludePlatforms"' : '';
  return `Set "includePlatforms": ["Editor"] in ${quote(path)}${andEmpty}`;
}

function editorFolderOf(path: string): string {
  return /^(.*?\/)??Editor(?=\/)/.exec(path)?.[0] ?? '';
}

function* unityEditorUses(
  source: AssemblyScript,
  declarations: Declarations,
  surelyCompiles: (use: EditorApiUse) => boolean,
): Generator<EditorApiUse> {
  const { script, assembly } = source;
  if (!script.code.includes('UnityEditor')) return;
  const isDeclared = (name: string): boolean =>
    declarations.around(assembly).some((names) => names.hasInPlayers(name));
  const usings = usingsOf(script).filter(({ target }) => target === 'UnityEditor');
  const aliases = usings.flatMap(({ alias }) => alias ?? []).slice(0, 9);
  const throughAlias =
    aliases.length > 0
      ? script.code.matchAll(new RegExp(`(?<![\\w.])(?:${aliases.join('|')})((?:\\.\\w+)+)`, 'g'))
      : [];
  const qualified = [
    ...[...script.code.matchAll(QUALIFIED)].map(({ index, 0: name }) => ({ at: index, name })),
    ...[...throughAlias].map(({ index, 1: rest }) => ({ at: index, name: `UnityEditor${rest}` })),
  ];
  for (const { at, name } of qualified) {
    const [root = '', child = ''] = name.split('.');
    const head = root === 'UnityEditor' ? `${root}.${child}` : root;
    // The namespace itself exists in players, so a bare `using` of it compiles.
    if (name === 'UnityEditor' || !surelyCompiles({ at, name }) || mayBeInPlayers(name)) continue;
    const isOwn = declarations
      .around(assembly)
      .some((names) => names.hasNamespaceInPlayers(root) && (head === root || names.hasInPlayers(child)));
    const isFromUnity =
      head === root ||
      EDITOR_TYPES.has(child) ||
      EDITOR_TYPES.has(`${child}Attribute`) ||
      EDITOR_NAMESPACES.has(child);
    if (!isOwn && (isFromUnity || !assembly.hasUnknownReferences)) yield { at, name: head };
  }
  // A `using` that is itself guarded still shows what the names below it mean.
  if (!usings.some(({ alias, at }) => !alias && source.mayCompile(at, assembly.builds))) return;
  for (const use of typeUsesOf(script, (editorTypeCalled ??= typeFinder(EDITOR_TYPES)))) {
    if (!surelyCompiles(use) || isDeclared(use.name)) continue;
    // A common word, such as Selection, may be a member inherited from a class that is not here.
    yield {
      ...use,
      name: `UnityEditor.${use.name}`,
      unsure: assembly.hasUnknownReferences && /^[A-Z][a-z]+$/.test(use.name),
    };
  }
}

function mayBeInPlayers(name: string): boolean {
  return EDITOR_NAMESPACES_IN_PLAYERS.some(
    (known) =>
      `${known}.`.startsWith(`${name}.`) ||
      (known !== 'UnityEditor.Experimental' && name.startsWith(`${known}.`)),
  );
}

/** Unity drops a reference to an Editor-only assembly from a player build without a word. */
function* editorAssemblyUses(
  { script, assembly }: AssemblyScript,
  declarations: Declarations,
  surelyCompiles: (use: EditorApiUse) => boolean,
): Generator<EditorApiUse> {
  const editors = assembly.own.filter(isEditorOnly).map((definition) => declarations.of(definition));
  if (editors.length === 0) return;
  const around = declarations.around(assembly);
  const usings = usingsOf(script);
  for (const { at, target: name } of usings) {
    const isEditorOnlyName =
      editors.some((names) => names.namespacesEndingIn(name).some(({ namespace }) => namespace === name)) &&
      !around.some((names) => names.hasNamespaceInPlayers(name));
    if (
      isEditorOnlyName &&
      !/^(System|Unity|UnityEngine|UnityEditor)\b/.test(name) &&
      surelyCompiles({ at, name })
    ) {
      yield { at, name, unsure: assembly.hasUnknownReferences };
    }
  }
  const enclosing = declarationsOf(script).filter(({ kind }) => kind === 'namespace');
  const visible = new Set([
    '',
    ...usings.map(({ target }) => target),
    ...enclosing.map(({ namespace }) => namespace),
  ]);
  const isEditorOnlyName = (name: string): boolean =>
    editors.some(({ types }) => visible.has(types.get(name) ?? '?'));
  for (const use of typeUsesOf(script, (word) => [word, `${word}Attribute`].find(isEditorOnlyName))) {
    if (surelyCompiles(use) && !around.some((names) => names.hasInPlayers(use.name))) {
      yield { ...use, unsure: assembly.hasUnknownReferences };
    }
  }
}

function checkEditorFolder(source: AssemblyScript, folder: string, grouped: GroupedFindings): void {
  const players = playersOf(source.assembly);
  const using =
    players.length > 0 &&
    usingsOf(source.script).find(
      ({ target, at }) => target === 'UnityEditor' && source.surelyCompiles(at, players),
    );
  if (!using || source.script.text.includes('UNITY_EDITOR')) return;
  const message = `${quote(source.assembly.definition.name)} takes this script into player builds, where the Editor API is missing. ${editorOnlyRemedy(source)}.`;
  grouped.add(`folder ${folder}`, source.place.path, () =>
    source.finding(rules['asmdef-editor-folder'], using.at, message),
  );
}

import { quote } from '../../phrases.js';
import { isEditorOnly } from '../../unity/compilation.js';
import { declarationsOf, typeFinder, typeUsesOf, usingsOf } from '../../unity/csharp/names.js';
import { EDITOR_NAMESPACES, EDITOR_NAMESPACES_IN_PLAYERS, EDITOR_TYPES } from '../../unity/facts.js';
import { isInEditorFolder } from '../../unity/paths.js';
import type { RawFinding } from '../finding.js';
import { playersOf, type Unit } from './assembly.js';
import { hasNamespace, type Declarations } from './declared.js';

interface Use {
  at: number;
  name: string;
  unsure?: boolean;
}

const QUALIFIED = /UnityEditor(?<!(?:[\w.@]|namespace\s{1,9})UnityEditor)(?:Internal)?\b(?:\.\w+)*/g;

let editorTypeCalled: ReturnType<typeof typeFinder> | undefined;

/** The first use of the Editor's API that a player build has to compile. */
export function editorApiIn(unit: Unit, declarations: Declarations): RawFinding | undefined {
  const players = playersOf(unit.assembly);
  if (players.length === 0) return undefined;
  const isLive = ({ at }: Use): boolean => unit.isLive(at, players);
  const uses = [unityEditorUses, editorAssemblyUses].flatMap((find) => {
    for (const use of find(unit, declarations, isLive)) return use;
    return [];
  });
  const [use] = uses.sort((a, b) => a.at - b.at);
  if (!use) return undefined;
  const { path } = unit.place;
  const remedy = isInEditorFolder(path)
    ? `Under an asmdef an Editor folder is nothing special: give ${quote(editorFolderOf(path))} an asmdef with "includePlatforms": ["Editor"]`
    : 'Put each such use between "#if UNITY_EDITOR" and "#endif", or move the script to an Editor-only assembly';
  const message = `${quote(use.name)} exists only in the Editor, but ${quote(unit.assembly.definition.name)} takes this line into player builds, which then fail. ${remedy}.`;
  return unit.finding('code-editor-api', use.at, message, use.unsure);
}

export function editorFolderOf(path: string): string {
  return /^(.*?\/)??Editor(?=\/)/.exec(path)?.[0] ?? '';
}

function* unityEditorUses(
  unit: Unit,
  declarations: Declarations,
  isLive: (use: Use) => boolean,
): Generator<Use> {
  const { script, assembly } = unit;
  if (!script.code.includes('UnityEditor')) return;
  const isDeclared = (name: string): boolean =>
    declarations.around(assembly).some(({ inPlayers }) => inPlayers.has(name));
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
    if (name === 'UnityEditor' || !isLive({ at, name }) || mayBeInPlayers(name)) continue;
    const isOwn = declarations
      .around(assembly)
      .some(
        ({ namespacesInPlayers: own, inPlayers }) =>
          hasNamespace(own, root) && (head === root || inPlayers.has(child)),
      );
    const isUnitys =
      head === root ||
      EDITOR_TYPES.has(child) ||
      EDITOR_TYPES.has(`${child}Attribute`) ||
      EDITOR_NAMESPACES.has(child);
    if (!isOwn && (isUnitys || !assembly.hasStrangers)) yield { at, name: head };
  }
  // A `using` that is itself guarded still shows what the names below it mean.
  if (!usings.some(({ alias, at }) => !alias && unit.mayBeLive(at, assembly.builds))) return;
  for (const use of typeUsesOf(script, (editorTypeCalled ??= typeFinder(EDITOR_TYPES)))) {
    if (!isLive(use) || isDeclared(use.name)) continue;
    // A common word, such as Selection, may be a member inherited from a class that is not here.
    yield {
      ...use,
      name: `UnityEditor.${use.name}`,
      unsure: assembly.hasStrangers && /^[A-Z][a-z]+$/.test(use.name),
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
  { script, assembly }: Unit,
  declarations: Declarations,
  isLive: (use: Use) => boolean,
): Generator<Use> {
  const editors = assembly.own.filter(isEditorOnly).map((definition) => declarations.of(definition));
  if (editors.length === 0) return;
  const around = declarations.around(assembly);
  const usings = usingsOf(script);
  for (const { at, target: name } of usings) {
    const isEditors =
      editors.some(({ namespaces }) => namespaces.has(name)) &&
      !around.some(({ namespacesInPlayers }) => hasNamespace(namespacesInPlayers, name));
    if (isEditors && !/^(System|Unity|UnityEngine|UnityEditor)\b/.test(name) && isLive({ at, name })) {
      yield { at, name, unsure: assembly.hasStrangers };
    }
  }
  const enclosing = declarationsOf(script).filter(({ kind }) => kind === 'namespace');
  const visible = new Set([
    '',
    ...usings.map(({ target }) => target),
    ...enclosing.map(({ namespace }) => namespace),
  ]);
  const isEditors = (name: string): boolean =>
    editors.some(({ types }) => visible.has(types.get(name) ?? '?'));
  for (const use of typeUsesOf(script, (word) => [word, `${word}Attribute`].find(isEditors))) {
    if (isLive(use) && !around.some(({ inPlayers }) => inPlayers.has(use.name))) {
      yield { ...use, unsure: assembly.hasStrangers };
    }
  }
}

import { quote } from '../../phrases.js';
import { lineAt } from '../../text/encoding.js';
import { editorOf } from '../../unity/compilation.js';
import { featuresBeyond, firstEditorWith, languageOf, NEWEST_LANGUAGE } from '../../unity/csharp/language.js';
import type { Script } from '../../unity/csharp/lexer.js';
import { usingsOf } from '../../unity/csharp/names.js';
import { isInEditorFolder } from '../../unity/paths.js';
import type { StagedFile } from '../../workspace/staged-file.js';
import type { Causes } from '../causes.js';
import type { Inspection } from '../inspection.js';
import { checkMergeMarkers } from '../merge-markers.js';
import { checkOwnPath } from '../own-paths.js';
import { playersOf, Unit, type Assembly } from './assembly.js';
import { editorApiIn, editorFolderOf } from './editor-api.js';
import { checkNamespaces } from './namespaces.js';

/** Runs every rule about C# on one script, which is read once for all of them. */
export function checkScript(
  file: StagedFile,
  assembly: Assembly,
  script: Script,
  inspection: Inspection,
): void {
  const { staged, causes, declarations } = inspection;
  const { path } = file;
  const unit = new Unit({ staged, path }, script, assembly);
  checkMergeMarkers(script.code, script.text, path, inspection);
  if (assembly.builds.length === 0) return;

  const editorUse = editorApiIn(unit, declarations);
  const folder = isInEditorFolder(path) ? editorFolderOf(path) : undefined;
  if (editorUse) {
    causes.drop(`folder ${folder}`);
    causes.add(`editor ${folder ?? path} ${editorUse.severity}`, path, () => editorUse);
  } else if (folder !== undefined && !causes.has(`editor ${folder} error`)) {
    checkEditorFolder(unit, folder, causes);
  }
  checkNamespaces(unit, inspection);
  checkUnsafe(unit, causes);
  checkLanguage(unit, inspection);
  checkLiterals(unit, inspection);
}

function checkEditorFolder(unit: Unit, folder: string, causes: Causes): void {
  const players = playersOf(unit.assembly);
  const using =
    players.length > 0 &&
    usingsOf(unit.script).find(({ target, at }) => target === 'UnityEditor' && unit.isLive(at, players));
  if (!using || unit.script.text.includes('UNITY_EDITOR')) return;
  const message = `Under an asmdef an Editor folder is nothing special: ${quote(unit.assembly.definition.name)} takes this script into player builds, where the Editor API is missing. Give ${quote(folder)} an asmdef with "includePlatforms": ["Editor"].`;
  causes.add(`folder ${folder}`, unit.place.path, () =>
    unit.finding('asmdef-editor-folder', using.at, message),
  );
}

function checkUnsafe(unit: Unit, causes: Causes): void {
  const { definition, options } = unit.assembly;
  if (
    definition.data['allowUnsafeCode'] === true ||
    options.allowsUnsafe ||
    !unit.script.code.includes('unsafe')
  ) {
    return;
  }
  const use = [...unit.script.code.matchAll(/(?<![\p{L}\d_@])unsafe(?![\p{L}\d_])/gu)].find(({ index }) =>
    unit.isLive(index),
  );
  if (!use) return;
  const message = `This is unsafe code, which ${quote(definition.name)} may not hold, so it does not compile. Set "allowUnsafeCode": true in ${quote(definition.path)}.`;
  causes.add(`unsafe ${definition.path}`, unit.place.path, () =>
    unit.finding('code-unsafe', use.index, message),
  );
}

function checkLanguage(unit: Unit, { staged, causes }: Inspection): void {
  const editor = editorOf(staged.manifest.data);
  if (unit.assembly.options.setsLanguage || (editor ?? 0) >= 7000) return;
  const allowed = languageOf(editor ?? 0);
  const newest = [...featuresBeyond(unit.script, allowed)]
    .filter(({ at }) => unit.isLive(at))
    .sort((a, b) => b.version - a.version)[0];
  if (!newest) return;
  const { at, name, version } = newest;
  const isTaken = version <= NEWEST_LANGUAGE;
  const first = firstEditorWith(version);
  const message = isTaken
    ? `It uses ${name}, which is C# ${version}, but the manifest admits ${editor ? `Unity ${editor.toFixed(1)}, which has` : 'every Editor, and old ones have'} only C# ${allowed}. Set "unity" to "${first}", or write it the older way.`
    : `It uses ${name}, which is C# ${version}, and no Editor compiles more than C# ${NEWEST_LANGUAGE} by itself. Write it the older way; or put "-langversion:${version > 10 ? 'preview' : version}" in a csc.rsp beside the asmdef, and set "unity" to "${version > 11 ? '6000.5' : '2022.3'}".`;
  // Raising "unity" for C# 9 settles C# 8 too.
  if (version === 8 && causes.has('language 9')) return;
  if (version === 9) causes.drop('language 8');
  causes.add(`language ${isTaken ? version : unit.assembly.definition.path}`, unit.place.path, () =>
    unit.finding('code-language-version', at, message, isTaken),
  );
}

function checkLiterals(unit: Unit, inspection: Inspection): void {
  const { text, literals } = unit.script;
  // A script that knows of both places has most likely been written for either.
  if (!text.includes('"Assets') || /"Packages[/\\"]|PackageInfo/.test(text)) return;
  for (const { at, end } of literals) {
    if (!text.startsWith('Assets', at) || !unit.isLive(at)) continue;
    // Looking for a user's own copy is no fault.
    if (/Exists\(@?"$/.test(text.slice(Math.max(0, at - 9), at))) continue;
    checkOwnPath(
      text.slice(at, end).replace(/\\+/g, '/'),
      { path: unit.place.path, lineOf: () => lineAt(text, at) },
      inspection,
    );
  }
}

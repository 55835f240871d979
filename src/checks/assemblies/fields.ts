import type { Finding } from '../../base/finding.js';
import { quote, quoteSome } from '../../base/phrases.js';
import { listOrEmpty, objectOrEmpty, stringsOf } from '../../formats/text/json.js';
import { isCodeGenName } from '../../formats/unity/compilation.js';
import { parseVersionRange } from '../../formats/unity/version-defines.js';
import type { Check } from '../check.js';
import { isLfsPointer } from '../files/placeholders.js';
import { defineRules, finding, type StagedDefinition } from '../finding.js';
import { nearMissOf } from '../../base/nearest-name.js';
import { minimumEditorOf } from '../../formats/unity/editor-version.js';
import { PLATFORM_NAMES, platformsUnknownTo } from '../../formats/unity/platform-names.js';

const rules = defineRules({
  'asmdef-syntax': 'error',
  'asmdef-name-reserved': 'error',
  'asmdef-platforms': 'error',
  'asmdef-platform-name': 'error',
  'asmdef-define-constraint': 'error',
  'asmdef-version-define': 'error',
});

export const assemblyFieldsCheck: Check = {
  rules,
  checkCollection: ({ definitions }) => definitions.flatMap((definition) => [...checkDefinition(definition)]),
};

const RESERVED_NAME =
  /^(Assembly-CSharp(-Editor)?(-firstpass)?|mscorlib|netstandard|Microsoft\.CSharp|System(\.(Core|Data|Drawing|IO\.Compression|Net\.Http|Numerics|Runtime|Runtime\.Serialization|Xml|Xml\.Linq))?)$/i;
const SYMBOL = '[\\p{L}_][\\p{L}\\d_]{0,246}';
const CONSTRAINT_TERM = new RegExp(`^!?${SYMBOL}$`, 'u');
const PACKAGE_VERSION = /^\d[A-Za-z\d.-]*$/;
const EDITOR_VERSION = /^\d+(\.\d+(\.\d+(\.?[abfpx]\d*(c\d+)?)?)?)?$/;

/** What can be wrong within one `.asmdef` or `.asmref`. */
function* checkDefinition(definition: StagedDefinition): Generator<Finding> {
  const { problem, isReference, references, name, data } = definition;
  const at = (...path: (string | number)[]): { line: number | undefined } => ({
    line: definition.lineOf(...path),
  });
  if (problem) {
    const file = definition.staged.files.get(definition.path);
    if (file && isLfsPointer(file)) return;
    yield finding(
      rules['asmdef-syntax'],
      definition,
      `This is not valid JSON: ${problem.description}. Unity cannot load it; correct it there.`,
      { line: problem.line },
    );
    return;
  }
  if (isReference) {
    if (references.length === 0) {
      yield finding(
        rules['asmdef-syntax'],
        definition,
        'It has no "reference", so its scripts join no assembly. Set it to an assembly\'s name, or to "GUID:" and its GUID.',
      );
    }
    return;
  }
  if (name === undefined) {
    yield finding(
      rules['asmdef-syntax'],
      definition,
      'It has no "name", so Unity cannot load it. Give the assembly one, such as "Acme.Tool".',
      at('name'),
    );
  } else if (RESERVED_NAME.test(name)) {
    yield finding(
      rules['asmdef-name-reserved'],
      definition,
      `The name ${quote(name)} belongs to Unity or .NET. Rename the assembly.`,
      at('name'),
    );
  } else if (isCodeGenName(name) && data['autoReferenced'] !== false) {
    yield finding(
      rules['asmdef-name-reserved'],
      definition,
      `Unity keeps names like ${quote(name)} for code generators. Set "autoReferenced" to false, or rename the assembly.`,
      at('name'),
    );
  }
  if (listOrEmpty(data['includePlatforms']).length > 0 && listOrEmpty(data['excludePlatforms']).length > 0) {
    yield finding(
      rules['asmdef-platforms'],
      definition,
      'Both "includePlatforms" and "excludePlatforms" have entries, which Unity refuses. Empty one of them.',
      at('excludePlatforms'),
    );
  }
  yield* checkPlatformNames(definition);
  for (const [index, constraint] of stringsOf(data['defineConstraints']).entries()) {
    if (
      constraint.trim() === '' ||
      constraint.split('||').every((term) => CONSTRAINT_TERM.test(term.trim()))
    ) {
      continue;
    }
    yield finding(
      rules['asmdef-define-constraint'],
      definition,
      `Unity cannot read the define constraint ${quote(constraint)}. An entry is SYMBOL or !SYMBOL, or several joined by ||; for "and", use separate entries.`,
      at('defineConstraints', index),
    );
  }
  for (const [index, entry] of listOrEmpty(data['versionDefines']).entries()) {
    const { name: resource, expression } = objectOrEmpty(entry);
    if (!resource || typeof expression !== 'string' || expression === '') continue;
    const fault = expressionFault(expression, resource === 'Unity');
    if (!fault) continue;
    const message = `The version expression ${quote(expression)} for ${quote(resource)} is not valid, and fails for every user who has that installed. ${fault.remedy}`;
    yield finding(rules['asmdef-version-define'], definition, message, {
      ...at('versionDefines', index, 'expression'),
      unsure: fault.unsure,
    });
  }
}

/**
 * One unknown name keeps the whole assembly from loading. See `GetPlatformFromName` in
 * https://github.com/Unity-Technologies/UnityCsReference/blob/6000.3/Editor/Mono/Scripting/ScriptCompilation/CustomScriptAssembly.cs
 */
function* checkPlatformNames(definition: StagedDefinition): Generator<Finding> {
  const editor = minimumEditorOf(definition.staged.manifest.data) ?? Infinity;
  const unknown = platformsUnknownTo(editor, definition.data);
  for (const { list, index, name } of unknown.filter(({ since }) => since === undefined)) {
    const meant = nearMissOf(name, PLATFORM_NAMES);
    const remedy = meant ? `Write "${meant}"` : `Remove it, or write one of ${PLATFORM_NAMES.join(', ')}`;
    const message = `Unity has no platform ${quote(name)}, so the assembly does not load. ${remedy}.`;
    yield finding(rules['asmdef-platform-name'], definition, message, {
      line: definition.lineOf(list, index),
    });
  }
  const tooNew = unknown
    .filter(({ since }) => since !== undefined)
    .sort((a, b) => (b.since ?? 0) - (a.since ?? 0));
  const [newest] = tooNew;
  if (!newest?.since) return;
  const message = `package.json allows Unity ${editor.toFixed(1)}, which does not know ${quoteSome(tooNew.map(({ name }) => name))}, so the assembly does not load there. Take that out of "${newest.list}", or set "unity" to "${newest.since.toFixed(1)}".`;
  yield finding(rules['asmdef-platform-name'], definition, message, {
    line: definition.lineOf(newest.list, newest.index),
    unsure: true,
  });
}

function expressionFault(
  expression: string,
  isEditor: boolean,
): { remedy: string; unsure?: boolean } | undefined {
  const range = parseVersionRange(expression);
  const versions = range && [range.lowest, range.highest].flatMap((bound) => bound?.version ?? []);
  if (!versions?.every((version) => PACKAGE_VERSION.test(version))) {
    const atLeast = /^\[([\w.-]+), ?\)$/.exec(expression)?.[1];
    return {
      remedy: atLeast
        ? `For "${atLeast} or later" write just "${atLeast}".`
        : 'Write V (at least), [V] (exactly), or a range such as [A,B), (A,) or (,B], without spaces or wildcards.',
    };
  }
  if (isEditor && !versions.every((version) => EDITOR_VERSION.test(version))) {
    return { remedy: 'Write an Editor version, such as 2022.3 or 2022.3.33f1.', unsure: true };
  }
  return undefined;
}

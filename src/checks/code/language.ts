import { quote } from '../../base/phrases.js';
import {
  featuresBeyond,
  firstEditorWith,
  languageOf,
  NEWEST_LANGUAGE,
} from '../../formats/csharp/language.js';
import { minimumEditorOf } from '../../formats/unity/editor-version.js';
import type { Check, PackageContext } from '../check.js';
import { defineRules, jsonFix, raiseEditorFix } from '../finding.js';
import type { GroupedFindings } from '../grouped-findings.js';
import type { AssemblyScript } from './assembly.js';

const rules = defineRules({
  'code-unsafe': 'error',
  'code-language-version': 'error',
});

export const languageCheck: Check = {
  rules,
  inspectFiles: (context) => ({
    script(source) {
      checkUnsafe(source, context.grouped);
      checkLanguage(source, context);
    },
  }),
};

function checkUnsafe(source: AssemblyScript, grouped: GroupedFindings): void {
  const { definition, options } = source.assembly;
  if (
    definition.data['allowUnsafeCode'] === true ||
    options.allowsUnsafe ||
    !source.script.code.includes('unsafe')
  ) {
    return;
  }
  const use = [...source.script.code.matchAll(/(?<![\p{L}\d_@])unsafe(?![\p{L}\d_])/gu)].find(({ index }) =>
    source.surelyCompiles(index),
  );
  if (!use) return;
  const message = `This is unsafe code, which ${quote(definition.name)} may not hold, so it does not compile. Set "allowUnsafeCode": true in ${quote(definition.path)}.`;
  const fix = jsonFix(definition, { action: 'set', at: ['allowUnsafeCode'], value: true });
  grouped.add(`unsafe ${definition.path}`, source.place.path, () =>
    source.finding(rules['code-unsafe'], use.index, message, { fix }),
  );
}

function checkLanguage(source: AssemblyScript, { staged, grouped }: PackageContext): void {
  const editor = minimumEditorOf(staged.manifest.data);
  if (source.assembly.options.setsLanguage || (editor ?? 0) >= 7000) return;
  const allowed = languageOf(editor ?? 0);
  const newest = [...featuresBeyond(source.script, allowed)]
    .filter(({ at }) => source.surelyCompiles(at))
    .sort((a, b) => b.version - a.version)[0];
  if (!newest) return;
  const { at, name, version } = newest;
  const { path } = source.place;
  const rule = rules['code-language-version'];
  if (version > NEWEST_LANGUAGE) {
    const option = `-langversion:${version > 10 ? 'preview' : version}`;
    const line = version > 11 ? '6000.5' : '2022.3';
    const message = `It uses ${name}, which is C# ${version}, and no Editor compiles more than C# ${NEWEST_LANGUAGE} by itself. Write it the older way; or put "${option}" in a csc.rsp beside the asmdef, and set "unity" to "${line}".`;
    grouped.add(`language ${source.assembly.definition.path}`, path, () => source.finding(rule, at, message));
    return;
  }
  const first = firstEditorWith(version);
  const message = editor
    ? `It uses ${name}, which is C# ${version}, but package.json allows Unity ${editor.toFixed(1)}, which has only C# ${allowed}. Set "unity" to "${first}" there, or write it the older way.`
    : `It uses ${name}, which is C# ${version}, but package.json allows every Editor, and old ones have only C# ${allowed}. Set "unity" to "${first}" there, or write it the older way.`;
  const details = { unsure: true, fix: raiseEditorFix(staged, first) };
  // Ranked by version, since raising "unity" for C# 9 settles C# 8 too.
  grouped.add('language', path, () => source.finding(rule, at, message, details), version);
}

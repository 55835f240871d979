import { readManagedAssembly } from '../../formats/binaries/dll-metadata.js';
import { minimumEditorOf } from '../../formats/unity/compilation.js';
import { advisedVersionOf, UGUI } from '../../formats/unity/facts.js';
import { needsMeta } from '../../formats/unity/paths.js';
import type { StagedFile } from '../../system/files/staged-file.js';
import type { Check, PackageContext } from '../check.js';
import { defineRules, finding } from '../finding.js';

const rules = defineRules({
  'dependency-missing': 'warning',
  'dependency-ugui': 'warning',
});

export const missingDependencyCheck: Check = {
  rules,
  inspectFiles: (context) => ({ asset: (file) => checkDllNeeds(file, context) }),
};

/** One finding for each of Unity's packages that is needed and not declared. */
export function addMissingDependency(
  { staged, grouped }: PackageContext,
  name: string,
  how: string,
  path: string,
  lineOf: () => number | undefined,
): void {
  grouped.add(`dependency ${name}`, path, () => {
    const line = `"${name}": "${advisedVersionOf(name, minimumEditorOf(staged.manifest.data) ?? 0)}"`;
    const message =
      name === UGUI
        ? `It ${how}, which is part of ${UGUI}. Most projects have that, but it breaks in one that does not. Add ${line} to "dependencies".`
        : `It ${how}, but nothing in "dependencies" brings ${name}, so it breaks for users who lack that. Add ${line}; or make it optional, with { "name": "${name}", "expression": "", "define": "SYMBOL" } in the asmdef's "versionDefines" and "#if SYMBOL" around the code.`;
    return finding(
      name === UGUI ? rules['dependency-ugui'] : rules['dependency-missing'],
      { staged, path },
      message,
      {
        line: lineOf(),
      },
    );
  });
}

function checkDllNeeds(file: StagedFile, context: PackageContext): void {
  const { installed } = context;
  if (
    !/\.dll$/i.test(file.path) ||
    !needsMeta(file.path, false) ||
    !installed.isComplete ||
    installed.names.has(UGUI)
  ) {
    return;
  }
  if (readManagedAssembly(file)?.references.includes('UnityEngine.UI')) {
    addMissingDependency(context, UGUI, 'refers to "UnityEngine.UI"', file.path, () => undefined);
  }
}

import { quote } from '../../base/phrases.js';
import { readManagedAssembly } from '../../formats/binaries/dll-metadata.js';
import { minimumEditorOf } from '../../formats/unity/editor-version.js';
import { advisedPackageFor, advisedVersionOf, knownDependenciesOf, UGUI } from '../../formats/unity/facts.js';
import { needsMeta } from '../../formats/unity/paths.js';
import type { StagedFile } from '../../system/files/staged-file.js';
import type { Check, PackageContext } from '../check.js';
import { defineRules, dependencyFix, finding } from '../finding.js';

const rules = defineRules({
  'dependency-missing': 'warning',
  'dependency-ugui': 'warning',
});

export const missingDependencyCheck: Check = {
  rules,
  inspectFiles: (context) => ({ asset: (file) => checkDllNeeds(file, context) }),
};

/** A file's need of another package. */
export interface Need {
  name: string;
  /** Follows "It", as in `uses "TMPro"`. */
  how: string;
  path: string;
  lineOf: () => number | undefined;
  isInShader?: boolean;
}

/** One finding for each package that is needed and not declared. */
export function addMissingDependency({ staged, grouped }: PackageContext, need: Need): void {
  const { how, path } = need;
  const editor = minimumEditorOf(staged.manifest.data) ?? 0;
  const name = advisedPackageFor(need.name, editor);
  grouped.add(`dependency ${name}`, path, () => {
    const version = knownDependenciesOf(name) && advisedVersionOf(name, editor);
    const line = version ? `"${name}": "${version}"` : quote(name);
    // A render pipeline is the project's choice, so a shader for one is more often made optional.
    const fix = version && !need.isInShader ? dependencyFix(staged, name, version) : undefined;
    const optional = need.isInShader
      ? `PackageRequirements { "${name}" } in the shader's SubShader or Pass`
      : `{ "name": "${name}", "expression": "", "define": "SYMBOL" } in the asmdef's "versionDefines" and "#if SYMBOL" around the code`;
    const message =
      name === UGUI
        ? `It ${how}, which is part of ${UGUI}. Most projects have that package, but yours breaks in one that does not. Add ${line} to "dependencies" in package.json.`
        : `It ${how}, which needs the package ${name}, so it breaks for users who lack that. Add ${line} to "dependencies" in package.json. Or make it optional, with ${optional}.`;
    const rule = rules[name === UGUI ? 'dependency-ugui' : 'dependency-missing'];
    return {
      ...finding(rule, { staged, path }, message, { line: need.lineOf(), fix }),
      missingPackage: name,
    };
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
    addMissingDependency(context, {
      name: UGUI,
      how: 'refers to "UnityEngine.UI"',
      path: file.path,
      lineOf: () => undefined,
    });
  }
}

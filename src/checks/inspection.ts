import type { StagedPackage } from '../stage/stage.js';
import { editorOf, type Installed } from '../unity/compilation.js';
import { advisedVersionOf, UGUI } from '../unity/facts.js';
import type { Causes } from './causes.js';
import type { Declarations } from './code/declared.js';
import { finding } from './finding.js';

/** What the rules that read inside one package's files share. */
export interface Inspection {
  staged: StagedPackage;
  installed: Installed;
  declarations: Declarations;
  /** The file names of the DLLs that users get with it. */
  dllNames: string[];
  causes: Causes;
}

/** One finding for each of Unity's packages that is needed and not declared. */
export function addMissingDependency(
  { staged, causes }: Inspection,
  name: string,
  how: string,
  path: string,
  lineOf: () => number | undefined,
): void {
  causes.add(`dependency ${name}`, path, () => {
    const line = `"${name}": "${advisedVersionOf(name, editorOf(staged.manifest.data) ?? 0)}"`;
    const message =
      name === UGUI
        ? `It ${how}, which is part of ${UGUI}. Most projects have that, but it breaks in one that does not. Add ${line} to "dependencies".`
        : `It ${how}, but nothing in "dependencies" brings ${name}, so it breaks for users who lack that. Add ${line}; or make it optional, with { "name": "${name}", "expression": "", "define": "SYMBOL" } in the asmdef's "versionDefines" and "#if SYMBOL" around the code.`;
    return finding(name === UGUI ? 'dependency-ugui' : 'dependency-missing', { staged, path }, message, {
      line: lineOf(),
    });
  });
}

import type { Finding } from '../../base/finding.js';
import { quote } from '../../base/phrases.js';
import type { Clash } from '../../compile/clashes.js';
import type { StagedPackage } from '../../stage/staged-package.js';
import type { Check } from '../check.js';
import { defineRules, finding } from '../finding.js';
import { GroupedFindings } from '../grouped-findings.js';

const rules = defineRules({
  'compile-guid-clash': 'error',
  'compile-assembly-clash': 'error',
  'compile-dll-clash': 'error',
});

export const compileClashesCheck: Check = { rules };

/** Files that were copied from another package. `earlier` are the other rules' findings, which may name one already. */
export function checkClashes(staged: StagedPackage, clashes: Clash[], earlier: Finding[]): Finding[] {
  const named = new Set(
    earlier
      .filter(({ rule }) => /^(dll-unity-package|meta-guid-template)$/.test(rule))
      .map(({ file }) => file),
  );
  const grouped = new GroupedFindings();
  for (const { kind, path, value, other, isDependency, editor } of clashes) {
    if (named.has(staged.files.get(path)?.source ?? '')) continue;
    const where = `${quote(other.path)} of ${other.name} ${other.version}, ${isDependency ? 'which users get with this package' : `which comes with Unity ${editor}`}`;
    const message = {
      guid: `The GUID ${value} is also in ${where}. In a project with both, Unity ignores one of the two assets. Delete the copy's meta and let Unity make a new one, then mend what referred to it.`,
      assembly: `The assembly name ${quote(value)} is also in ${where}. In a project with both, Unity compiles neither. Rename the assembly, or leave the copy out.`,
      dll: `${quote(value)} is also ${where}. Editors before 2022.2 refuse the pair, and later ones load only one. Leave this copy out.`,
    }[kind];
    const unsure = !isDependency || (kind === 'dll' && parseFloat(editor) >= 2022.2);
    grouped.add(`${kind} ${other.name} ${kind === 'guid' ? '' : path}`, path, () =>
      finding(rules[`compile-${kind}-clash`], { staged, path }, message, { unsure }),
    );
  }
  return grouped.findings();
}

import type { Finding } from '../../base/finding.js';
import type { StagedPackage } from '../../stage/staged-package.js';
import type { Check } from '../check.js';
import { defineRules, finding } from '../finding.js';
import { GroupedFindings } from '../grouped-findings.js';

const rules = defineRules({
  'file-ignored': 'warning',
});

export const ignoredFilesCheck: Check = { rules, checkPackage: ({ staged }) => checkIgnored(staged) };

/** A built file is often ignored by Git, and npm's rules then drop it from the package too. */
function checkIgnored(staged: StagedPackage): Finding[] {
  const grouped = new GroupedFindings();
  for (const { input, path, rule } of staged.ignored) {
    const remedy =
      input === 'include'
        ? 'Take it out of include, or rename it'
        : 'To ship it, change that rule, or put a .npmignore beside a .gitignore, which it then replaces; if it should not ship, name it in exclude';
    const message = `${input} names this, but it is left out by ${rule}. ${remedy}.`;
    grouped.add(rule, path, () => finding(rules['file-ignored'], { staged, path }, message));
  }
  return grouped.findings();
}

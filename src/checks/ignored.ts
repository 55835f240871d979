import type { StagedPackage } from '../stage/stage.js';
import { Causes } from './causes.js';
import { finding, type RawFinding } from './finding.js';

/** A built file is often ignored by Git, and npm's rules then drop it from the package too. */
export function checkIgnored(staged: StagedPackage): RawFinding[] {
  const causes = new Causes();
  for (const { input, path, rule } of staged.ignored) {
    const remedy =
      input === 'include'
        ? 'Take it out of include, or rename it'
        : 'To ship it, change that rule, or put a .npmignore beside a .gitignore, which it then replaces; if it should not ship, name it in exclude';
    const message = `${input} names this, but it is left out by ${rule}. ${remedy}.`;
    causes.add(rule, path, () => finding('file-ignored', { staged, path }, message));
  }
  return causes.findings();
}

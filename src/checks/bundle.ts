import type { StagedPackage } from '../stage/stage.js';
import type { Installed } from '../unity/compilation.js';
import { MANIFEST } from '../unity/manifest.js';
import { finding, type RawFinding } from './finding.js';

/** What bundling noticed, as findings about the manifest. */
export function* checkBundle(staged: StagedPackage, installed: Installed): Generator<RawFinding> {
  for (const { rule, message, unlessInstalled } of staged.bundle?.concerns ?? []) {
    if (unlessInstalled !== undefined && installed.names.has(unlessInstalled)) continue;
    yield finding(rule, { staged, path: MANIFEST }, message, { unsure: !installed.isComplete });
  }
}

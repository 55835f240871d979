import type { SourcePackage } from '../package/discovery.js';
import { stagePackages, type StagedPackage, type Staging } from '../package/stage.js';
import { findUnfetched } from '../package/unfetched.js';
import { quote } from '../phrases.js';
import type { Run } from '../run/run.js';
import type { Secrets } from '../settings/secrets.js';
import { checkPackages } from './check.js';
import type { RawFinding } from './finding.js';

/** Stages packages, and runs every rule on what would ship. */
export async function inspectPackages(
  sources: SourcePackage[],
  staging: Staging & { secrets: Secrets },
  run: Run,
): Promise<{ packages: StagedPackage[]; findings: RawFinding[] }> {
  const folders = sources.map(({ directory }) => directory);
  const [unfetched, packages] = await Promise.all([
    findUnfetched(folders, run.signal),
    stagePackages(sources, staging, run.reporter),
  ]);
  if (unfetched.complaint) {
    run.reporter.notice(
      `Git failed with ${quote(unfetched.complaint)}, so unfetched submodules and links were not looked for.`,
    );
  }
  return { packages, findings: await checkPackages(packages, staging.secrets, unfetched) };
}

import { collecting, throwAll, type Fault } from '../errors.js';
import { quote } from '../phrases.js';
import type { Run } from '../run/run.js';
import type { Settings } from '../settings/settings.js';
import { identityOf, tarballName } from '../unity/manifest.js';
import { verifyAndReport, type Trust } from '../verify/report.js';
import type { VersionTag } from '../workspace/version-tag.js';
import type { GivenCandidate } from './candidate.js';
import { scopeOf, type Series } from './tag-scope.js';
import { plannedTag, versionMismatch } from './tag.js';

/** Verifies the tarballs that another job signed, and holds them to the tag. */
export function verifyGiven(
  paths: string[],
  named: VersionTag | undefined,
  trust: Trust,
  { workspace, createTag }: Settings,
  run: Run,
): Promise<{ given: GivenCandidate[]; series: Series; tag: VersionTag | undefined }> {
  return run.reporter.step('Verify', async () => {
    const faults: Fault[] = [];
    const verified: { name: string; where: string; candidate: GivenCandidate }[] = [];
    for (const path of paths) {
      await collecting(faults, async () => {
        const given = await verifyAndReport(path, trust, run);
        const where = `the manifest in ${quote(workspace.show(path))}`;
        const identity = identityOf(given.manifest, where);
        const candidate = { identity, asset: tarballName(identity), manifest: given.manifest.data, given };
        verified.push({ name: identity.name, where, candidate });
      });
    }
    throwAll(faults);
    const identities = verified.map(({ candidate }) => candidate.identity);
    const tag = named ?? (createTag === undefined ? undefined : plannedTag(createTag, identities));
    const { chosen, ...series } = scopeOf(tag, verified, () => false);
    if (chosen.length < verified.length) {
      run.reporter.notice(`The tag names ${chosen[0]?.name}, so the other tarballs are left out.`);
    }
    if (tag) {
      throwAll(
        chosen.flatMap(({ candidate, where }) => versionMismatch(tag, candidate.identity.version, where)),
      );
    }
    return { given: chosen.map(({ candidate }) => candidate), series, tag };
  });
}

import { collectFaults, throwAll, type Fault } from '../../base/errors.js';
import { quote } from '../../base/phrases.js';
import type { Run } from '../../system/run.js';
import type { Settings } from '../settings/settings.js';
import { identityOf, tarballName } from '../../formats/unity/manifest.js';
import { verifyAndReport } from '../../verify/report.js';
import type { Trust } from '../../verify/trust.js';
import type { VersionTag } from '../../formats/version-tag.js';
import type { PresignedCandidate } from './candidate.js';
import { scopeOf, type TagSeries } from './tag-scope.js';
import { plannedTag, versionMismatch } from './tag.js';

/** Verifies the tarballs that another job signed, and holds them to the tag. */
export function verifyPresigned(
  paths: string[],
  named: VersionTag | undefined,
  trust: Trust,
  { workspace, createTag }: Settings,
  run: Run,
): Promise<{ presigned: PresignedCandidate[]; series: TagSeries; tag: VersionTag | undefined }> {
  return run.reporter.step('Verify', async () => {
    const faults: Fault[] = [];
    const verified: { name: string; where: string; candidate: PresignedCandidate }[] = [];
    for (const path of paths) {
      await collectFaults(faults, async () => {
        const presigned = await verifyAndReport(path, trust, run);
        const where = `the manifest in ${quote(workspace.show(path))}`;
        const identity = identityOf(presigned.manifest, where);
        const candidate = {
          identity,
          asset: tarballName(identity),
          manifest: presigned.manifest.data,
          presigned,
        };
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
    return { presigned: chosen.map(({ candidate }) => candidate), series, tag };
  });
}

import type { Fault } from '../../base/errors.js';
import { quote } from '../../base/phrases.js';
import {
  requireOtherBranch,
  UpmBranch,
  type UpmBranchOptions,
} from '../../services/upm-branch/upm-branch.js';
import type { VerifiedTarball } from '../../verify/verify.js';
import type { Plan, ReleaseContext } from '../context.js';
import type { PackedPackage } from '../select/candidate.js';
import { branchTagOf } from '../select/tag.js';
import type { ExistingTarballs } from './reuse-tarballs.js';
import { asFarAsSeen } from './unseen.js';

/** Fails now if `upm-branch` could not take this version. It only reads. */
export async function openBranch(
  { packages: [only] }: Plan,
  { settings, selection: { github }, seen, taken, run }: ReleaseContext,
): Promise<UpmBranch | undefined> {
  const { upmBranch, job } = settings;
  if (!upmBranch || !settings.publishes || taken || !only) return undefined;
  requireOtherBranch(upmBranch.name, job.ref);
  if (!seen) return undefined;
  const options: UpmBranchOptions = {
    serverUrl: job.serverUrl,
    repository: github.repository,
    token: github.token,
    branch: upmBranch.name,
    tag: branchTagOf(upmBranch, only.identity),
    identity: only.identity,
    commit: seen.releaseTag.commit,
    isReleased: seen.isPublished && seen.assetNames.includes(only.asset),
  };
  return run.reporter.step('Look at the branch', () =>
    asFarAsSeen(`the branch ${quote(upmBranch.name)}`, settings, run, (reading) =>
      UpmBranch.open(options, reading),
    ),
  );
}

/** `overwrite` replaces a tarball, but a tag is never moved: it is warned of, and the notes stop offering it. */
export function withoutStaleBranchTag(
  plan: Plan,
  branch: UpmBranch | undefined,
  { replaced: [only] }: ExistingTarballs,
  { run }: ReleaseContext,
): Plan {
  if (!branch?.hadTag || !only) return plan;
  run.reporter.warning(
    `overwrite replaces ${only.asset}, but the tag ${quote(branch.tag)} keeps the old code, since a tag is never moved. Users who install from Git get the new code only if you release a new version.`,
  );
  const offers = plan.notes.offers.map((offer) => ({ ...offer, gitUrl: undefined }));
  return { ...plan, notes: { ...plan.notes, offers } };
}

export async function pushBranch(
  branch: UpmBranch | undefined,
  [only]: PackedPackage<VerifiedTarball>[],
  { run }: ReleaseContext,
): Promise<Fault[]> {
  return branch && only ? run.reporter.step('Push the branch', () => branch.push(only.tarball)) : [];
}

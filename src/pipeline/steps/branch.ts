import type { Fault } from '../../base/errors.js';
import type { UploadPlan } from '../../services/github/destination.js';
import { UpmBranch, type UpmBranchOptions } from '../../services/upm-branch/upm-branch.js';
import type { VerifiedTarball } from '../../verify/verify.js';
import type { Plan, ReleaseContext } from '../context.js';
import type { PackedPackage } from '../select/candidate.js';
import { branchTagOf } from '../select/tag.js';

/** Fails now if `upm-branch` could not take this version. It only reads. */
export async function openBranch(
  { packages: [only] }: Plan,
  uploadPlan: UploadPlan | undefined,
  { settings: { upmBranch, job }, selection: { github }, run }: ReleaseContext,
): Promise<UpmBranch | undefined> {
  if (!upmBranch || !uploadPlan || !only) return undefined;
  const { found, destination } = uploadPlan;
  const options: UpmBranchOptions = {
    serverUrl: job.serverUrl,
    repository: github.repository,
    token: github.token ?? '',
    branch: upmBranch.name,
    tag: branchTagOf(upmBranch, only.identity),
    identity: only.identity,
    source: { ref: job.ref, commit: destination.releaseTag.commit },
    isReleased: found.release?.draft === false && found.assets.some(({ name }) => name === only.asset),
  };
  return run.reporter.step('Look at the branch', () => UpmBranch.open(options, run));
}

export async function pushBranch(
  branch: UpmBranch | undefined,
  [only]: PackedPackage<VerifiedTarball>[],
  { run }: ReleaseContext,
): Promise<Fault[]> {
  return branch && only ? run.reporter.step('Push the branch', () => branch.push(only.tarball)) : [];
}

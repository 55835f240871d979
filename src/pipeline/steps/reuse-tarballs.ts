import type { UploadPlan } from '../../services/github/destination.js';
import type { VerifiedTarball } from '../../verify/verify.js';
import type { Plan, ReleaseContext } from '../context.js';
import { asPacked, isStaged, type PackedPackage, type StagedCandidate } from '../select/candidate.js';
import { expectedTarball } from './verify.js';

export interface ExistingTarballs {
  /** Packages that have a verified tarball already, from the release or from another job. */
  kept: PackedPackage<VerifiedTarball>[];
  missing: StagedCandidate[];
  /** Undefined in a run that publishes nothing. */
  uploadPlan?: UploadPlan;
}

/** Takes over the tarballs that the release already has, and fails now if the rest could not be published. */
export async function reuseTarballs(plan: Plan, context: ReleaseContext): Promise<ExistingTarballs> {
  const { destination, selection, run } = context;
  const staged = plan.packages.filter(isStaged);
  if (!destination) return { kept: selection.presigned.map(asPacked), missing: staged };
  return run.reporter.step('Prepare the release', async () => {
    const tarballs = plan.packages.map((candidate) => ({
      candidate,
      expected: expectedTarball(candidate, context),
    }));
    const uploadPlan = await destination.prepare([
      ...tarballs.map(({ expected }) => expected),
      ...plan.otherAssets,
    ]);
    const kept = tarballs.flatMap(({ candidate, expected }) => {
      const onRelease = destination.equivalentAsset(expected, uploadPlan.found.assets);
      const tarball = onRelease ? selection.out.take(onRelease, candidate.asset) : candidate.presigned;
      return tarball ? { candidate, tarball } : [];
    });
    return {
      uploadPlan,
      kept,
      missing: staged.filter((each) => !kept.some(({ candidate }) => candidate === each)),
    };
  });
}

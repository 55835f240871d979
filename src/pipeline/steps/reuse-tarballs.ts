import type { VerifiedTarball } from '../../verify/verify.js';
import type { Plan, ReleaseContext } from '../context.js';
import {
  asPacked,
  isStaged,
  type Candidate,
  type PackedPackage,
  type StagedCandidate,
} from '../select/candidate.js';
import { expectedTarball } from './verify.js';
import type { ReleaseDestination } from '../../services/github/destination.js';
import { asFarAsSeen } from './unseen.js';

export interface ExistingTarballs {
  /** Packages that have a verified tarball already, from the release or from another job. */
  kept: PackedPackage<VerifiedTarball>[];
  missing: StagedCandidate[];
  /** The packages whose tarball on the published release is to be overwritten. */
  replaced: Candidate[];
}

/** Takes over the tarballs that the release already has, and fails now if the rest could not be published. */
export async function reuseTarballs(plan: Plan, context: ReleaseContext): Promise<ExistingTarballs> {
  const { seen, selection, settings, run } = context;
  const staged = plan.packages.filter(isStaged);
  const fresh = { kept: selection.presigned.map(asPacked), missing: staged, replaced: [] };
  if (!seen) return fresh;
  const compared = await run.reporter.step('Prepare the release', () =>
    asFarAsSeen('whether the release has these files', settings, run, () =>
      compareWithRelease(plan, seen, context),
    ),
  );
  return compared ?? fresh;
}

async function compareWithRelease(
  plan: Plan,
  destination: ReleaseDestination,
  context: ReleaseContext,
): Promise<ExistingTarballs> {
  const tarballs = plan.packages.map((candidate) => ({
    candidate,
    expected: expectedTarball(candidate, context),
  }));
  const lacking = await destination.compare([
    ...tarballs.map(({ expected }) => expected),
    ...plan.otherAssets,
  ]);
  const kept = tarballs.flatMap(({ candidate, expected }) => {
    const tarball = destination.equivalentAsset(expected, destination.found.assets) ?? candidate.presigned;
    return tarball ? { candidate, tarball } : [];
  });
  const isReplaced = ({ asset }: Candidate): boolean =>
    destination.isPublished && lacking.includes(asset) && destination.assetNames.includes(asset);
  return {
    kept,
    missing: plan.packages
      .filter(isStaged)
      .filter((each) => !kept.some(({ candidate }) => candidate === each)),
    replaced: plan.packages.filter(isReplaced),
  };
}

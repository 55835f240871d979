import { Fault } from '../errors.js';
import { quote } from '../phrases.js';
import type { GivenCandidate } from '../select/candidate.js';
import { wrongCommit } from '../select/checkout.js';
import type { Occasion } from '../select/occasion.js';
import type { Job } from '../settings/job.js';
import type { Settings } from '../settings/settings.js';
import { revisionOf } from '../unity/manifest.js';
import { expectedAssetOf, type SourcePackage } from '../unity/source-package.js';
import type { VersionTag } from '../workspace/version-tag.js';
import type { GitHubApi, Release } from './api.js';
import { isComplete } from './asset-judge.js';
import { commitOf, missingOnGitHub, type Claim } from './survey.js';
import { alreadyTagged } from './tag-keeper.js';

export type Claimant = Occasion & { tag: VersionTag; given: GivenCandidate[]; sources: SourcePackage[] };

/** Holds what this run has to GitHub's tag: it is at our commit, or it is ours to make. */
export async function claimTag(
  api: GitHubApi,
  claimant: Claimant,
  published: Release | undefined,
  { createTag, job }: Settings,
): Promise<Claim> {
  const { tag, given, checkout } = claimant;
  const { reporter } = api.run;
  const target = await api.tagTarget(tag.name);
  const tagged = target && (await commitOf(api, target));
  if (createTag !== undefined) {
    const commit = commitToTag(claimant, job);
    if (tagged === undefined || tagged === commit) return { tag: tag.name, commit, target };
    if (!isWhole(published, claimant)) {
      reporter.warning(
        `The tag ${quote(tag.name)} has no published release with every tarball. To finish it, run the workflow again for ${tagged.slice(0, 12)}; or raise the version.`,
      );
    }
    throw alreadyTagged(tag, tagged);
  }
  if (tagged === undefined) throw missingOnGitHub(tag.name);
  if (given.length === 0 && checkout.commit !== tagged) {
    throw wrongCommit(tag.name, tagged, checkout.commit ?? '');
  }
  // Only a warning, since a tarball may rightly come from another repository.
  for (const { asset, manifest } of given) {
    const revision = revisionOf(manifest);
    if (revision === undefined || revision === tagged) continue;
    reporter.warning(
      `${asset} was made from commit ${quote(revision)}, but the tag is at ${tagged}. If the tag has moved, sign again.`,
    );
  }
  return { tag: tag.name, commit: tagged, target };
}

/** A tarball says which commit it was made from, and that has to be the run's. */
function commitToTag({ given, checkout }: Claimant, job: Job): string {
  const commit = checkout.commit ?? job.sha;
  const stranger = given.find(({ manifest }) => revisionOf(manifest) !== commit);
  if (commit !== undefined && !stranger) return commit;
  throw new Fault(
    'wrong-commit',
    `create-tag would tag ${quote(commit)}, but ${stranger?.asset} was made from ${quote(revisionOf(stranger?.manifest ?? {}))}. Sign and publish in one run of the workflow, or check that commit out.`,
  );
}

function isWhole(release: Release | undefined, { given, sources }: Claimant): boolean {
  const wanted = [...given.map(({ asset }) => asset), ...sources.map(expectedAssetOf)];
  return wanted.every((name) => isComplete(release?.assets.find((asset) => asset.name === name)));
}

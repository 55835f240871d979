import { Fault } from '../errors.js';
import { quote } from '../phrases.js';
import type { Run } from '../run/run.js';
import { wrongCommit } from '../select/checkout.js';
import { refOf, type NothingToRelease } from '../select/tag.js';
import type { Job } from '../settings/job.js';
import type { Settings } from '../settings/settings.js';
import { revisionOf } from '../unity/manifest.js';
import type { VersionTag } from '../workspace/version-tag.js';
import type { GitHubApi, Release } from './api.js';
import { connectionOf } from './client.js';
import { Glance } from './glance.js';
import { hasEveryTarball, otherSpelling, type Claimant } from './same-version.js';
import { commitOf, missingOnGitHub, type Claim } from './survey.js';
import { alreadyTagged } from './tag-keeper.js';

/** Holds what this run has to GitHub's tag: it is at our commit, or it is ours to make. */
export async function claimTag(
  api: GitHubApi,
  claimant: Claimant,
  { published, releases }: { published: Release | undefined; releases: Release[] },
  settings: Settings,
): Promise<Claim> {
  const { tag, given, checkout } = claimant;
  const { createTag, job } = settings;
  const { reporter } = api.run;
  const target = await api.tagTarget(tag.name);
  const tagged = target && (await commitOf(api, target));
  if (createTag !== undefined) {
    const commit = commitToTag(claimant, job);
    if (tagged === undefined) {
      const refs = (await api.tags()).map(({ ref }) => ref);
      const taken = otherSpelling(refs, releases, claimant, settings, reporter);
      if (taken) throw taken;
    }
    if (tagged === undefined || tagged === commit) return { tag: tag.name, commit, target };
    if (!hasEveryTarball(published, claimant)) {
      const remedy = (await api.hasWorkflows(tagged))
        ? `To finish it, run the workflow again for ${tagged.slice(0, 12)}; or raise the version`
        : 'Its commit has no workflow that could finish it, as is usual after git subtree, so raise the version';
      reporter.warning(`The tag ${quote(tag.name)} has no published release with every tarball. ${remedy}.`);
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

/** For a run that publishes nothing: one look at whether `create-tag` would find its version taken. */
export async function takenVersion(
  { tag, ...selection }: Omit<Claimant, 'tag'> & { tag: VersionTag | undefined },
  settings: Settings,
  run: Run,
): Promise<NothingToRelease | undefined> {
  const { checkout } = selection;
  if (!tag || settings.createTag === undefined || !checkout.repository) return undefined;
  const glance = new Glance(connectionOf(settings, checkout), run);
  const listed = await glance.at(({ git }, repo) => git.listMatchingRefs({ ...repo, ref: 'tags' }));
  const refs = Array.isArray(listed) ? listed : [];
  const own = refs.find(({ ref }) => ref === refOf(tag))?.object;
  if (!own)
    return otherSpelling(
      refs.map(({ ref }) => ref),
      [],
      { ...selection, tag },
      settings,
      run.reporter,
    );
  const target =
    own.type === 'tag'
      ? (await glance.at(({ git }, repo) => git.getTag({ ...repo, tag_sha: own.sha })))?.object
      : own;
  return target && target.sha !== checkout.commit ? alreadyTagged(tag, target.sha) : undefined;
}

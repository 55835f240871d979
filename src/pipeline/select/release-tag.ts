import { Fault } from '../../base/errors.js';
import { quote, shortCommit } from '../../base/phrases.js';
import { revisionOf } from '../../formats/unity/manifest.js';
import { tagNameOf, type GitHubApi, type Release } from '../../services/github/api.js';
import { BestEffortReader } from '../../services/github/best-effort-reader.js';
import { commitOf, missingOnGitHub, type ReleaseTag } from '../../services/github/release-state.js';
import { alreadyTagged } from '../../services/github/tag-publisher.js';
import type { Run } from '../../system/run.js';
import type { Job } from '../settings/job.js';
import type { Settings } from '../settings/settings.js';
import { wrongCommit } from './checkout.js';
import { hasEveryTarball, otherSpelling } from './same-version.js';
import type { TaggedSelection } from './selection.js';
import { refOf } from './tag.js';

/** Requires that the tag on GitHub is at this run's commit, or that `create-tag` may make it. */
export async function resolveReleaseTag(
  api: GitHubApi,
  selection: TaggedSelection,
  { published, releases }: { published: Release | undefined; releases: Release[] },
  settings: Settings,
): Promise<ReleaseTag> {
  const { tag, presigned, checkout } = selection;
  const { createTag, job } = settings;
  const { reporter } = api.run;
  const target = await api.tagTarget(tag.name);
  const tagged = target && (await commitOf(api, target));
  // This also tells a server that cannot show tags from a tag that is missing.
  const tags = target ? [] : (await api.tags()).map(tagNameOf);
  if (createTag !== undefined) {
    const commit = commitToTag(selection, job);
    if (tagged === undefined) {
      const taken = otherSpelling({ tags, releases }, selection, settings, reporter);
      if (taken) throw taken;
    }
    if (tagged === undefined || tagged === commit) return { tag: tag.name, commit, target };
    if (!hasEveryTarball(published, selection)) {
      const remedy = (await api.hasWorkflows(tagged))
        ? `To finish it, run the workflow again for ${shortCommit(tagged)}; or raise the version`
        : 'Its commit has no workflow that could finish it, as is usual after git subtree, so raise the version';
      reporter.warning(`The tag ${quote(tag.name)} has no published release with every tarball. ${remedy}.`);
    }
    throw alreadyTagged(tag.name, tagged);
  }
  if (tagged === undefined) throw missingOnGitHub(tag.name);
  if (presigned.length === 0 && checkout.commit !== tagged) {
    throw wrongCommit(tag.name, tagged, checkout.commit ?? '');
  }
  // Only a warning, since a tarball may rightly come from another repository.
  for (const { asset, manifest } of presigned) {
    const revision = revisionOf(manifest);
    if (revision === undefined || revision === tagged) continue;
    reporter.warning(
      `${asset} was made from commit ${quote(revision)}, but the tag is at ${tagged}. If the tag has moved, sign again.`,
    );
  }
  return { tag: tag.name, commit: tagged, target };
}

/** A tarball says which commit it was made from, and that has to be the run's. */
function commitToTag({ presigned, checkout }: TaggedSelection, job: Job): string {
  const commit = checkout.commit ?? job.sha;
  const fromOtherCommit = presigned.find(({ manifest }) => revisionOf(manifest) !== commit);
  if (commit !== undefined && !fromOtherCommit) return commit;
  throw new Fault(
    'wrong-commit',
    `create-tag would tag ${quote(commit)}, but ${fromOtherCommit?.asset} was made from ${quote(revisionOf(fromOtherCommit?.manifest ?? {}))}. Sign and publish in one run of the workflow, or check that commit out.`,
  );
}

/** For a run that does not open the release: throws `NothingToRelease` if `create-tag` would find its version taken. */
export async function refuseTakenVersion(
  selection: TaggedSelection,
  settings: Settings,
  run: Run,
): Promise<void> {
  if (settings.createTag === undefined) return;
  const reader = new BestEffortReader(selection.github, run);
  const refs = selection.github.repository ? await reader.tags() : undefined;
  if (!refs) {
    run.reporter.notice(
      `GitHub's tags could not be seen${reader.failure ? ` (${reader.failure})` : ''}, so only the clone's show whether this version is taken.`,
    );
    return refuseTakenInClone(selection, settings, run);
  }
  const own = refs.find(({ ref }) => ref === refOf(selection.tag));
  refuseTaken(refs.map(tagNameOf), own && (await reader.commitOf(own)), selection, settings, run);
}

export async function refuseTakenInClone(
  selection: TaggedSelection,
  settings: Settings,
  run: Run,
): Promise<void> {
  if (settings.createTag === undefined) return;
  const { checkout, tag } = selection;
  refuseTaken(await checkout.tags(), await checkout.git?.commitOf(refOf(tag)), selection, settings, run);
}

/** `tagged` is the commit of this run's own tag, if that is known. */
function refuseTaken(
  tags: string[],
  tagged: string | undefined,
  selection: TaggedSelection,
  settings: Settings,
  run: Run,
): void {
  const { tag, checkout } = selection;
  if (tagged !== undefined && tagged !== checkout.commit) throw alreadyTagged(tag.name, tagged);
  const taken = tags.includes(tag.name)
    ? undefined
    : otherSpelling({ tags, releases: [] }, selection, settings, run.reporter);
  if (taken) throw taken;
}

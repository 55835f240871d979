import type { NothingToRelease } from '../../base/errors.js';
import { quote } from '../../base/phrases.js';
import { GitHubApi } from '../../services/github/api.js';
import { connect } from '../../services/github/client.js';
import { ReleaseDestination } from '../../services/github/destination.js';
import { retryOnReleaseChange } from '../../services/github/publisher.js';
import { listReleases, readReleaseState } from '../../services/github/release-state.js';
import type { Run } from '../../system/run.js';
import type { ReleaseContext } from '../context.js';
import { resolveReleaseTag, takenVersion } from '../select/release-tag.js';
import { hasEveryTarball, warnOfOtherReleases } from '../select/same-version.js';
import type { Selection, TaggedSelection } from '../select/selection.js';
import type { Settings } from '../settings/settings.js';

type GitHubState = Pick<ReleaseContext, 'destination' | 'isRepeat'> & {
  /** Why a real run would release nothing. Only a dry run goes on in spite of it. */
  taken?: NothingToRelease;
};

/** Finds what GitHub has for the tag. Throws `NothingToRelease` if `create-tag` finds the version taken. */
export async function inspectGitHub(
  selection: Selection,
  settings: Settings,
  run: Run,
): Promise<GitHubState> {
  if (selection.mode === 'publish') {
    return run.reporter.step('Look at GitHub', () => openDestination(selection, settings, run));
  }
  const taken = await takenVersion(selection, settings, run);
  if (taken && selection.mode === 'sign') throw taken;
  return { destination: undefined, isRepeat: false, taken };
}

async function openDestination(
  selection: TaggedSelection,
  settings: Settings,
  run: Run,
): Promise<GitHubState> {
  const { github, tag, series } = selection;
  const { draft, prerelease, latest, overwrite } = settings;
  const api = new GitHubApi(await connect(github, run), run);
  const { releaseTag, found } = await retryOnReleaseChange(api, async () => {
    // The releases come first, because only their list tells a repository that the token cannot see from a missing tag.
    const listed = await listReleases(api, tag.name);
    const resolved = await resolveReleaseTag(api, selection, listed, settings);
    return {
      releaseTag: resolved,
      found: await readReleaseState(api, resolved, undefined, Promise.resolve(listed)),
    };
  });
  const state = found.release && (found.release.draft ? 'a draft' : 'a published release');
  run.reporter.info(`${github.repository} has ${state ?? 'no release yet'} for ${quote(tag.name)}.`);
  warnOfOtherReleases(selection, found, run.reporter);

  const isPackageTag = series.tagPrefix !== undefined;
  const options = { tag, inSeries: series.inSeries, isPackageTag, draft, prerelease, latest, overwrite };
  const destination = new ReleaseDestination(api, releaseTag, found, options);
  return {
    destination,
    isRepeat: destination.isPublished && !overwrite && hasEveryTarball(found.release, selection),
  };
}

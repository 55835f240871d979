import { Fault, NothingToRelease } from '../../base/errors.js';
import { quote } from '../../base/phrases.js';
import { GitHubApi } from '../../services/github/api.js';
import { BestEffortReader } from '../../services/github/best-effort-reader.js';
import { connect } from '../../services/github/client.js';
import { ReleaseDestination } from '../../services/github/destination.js';
import { retryOnReleaseChange } from '../../services/github/publisher.js';
import { listReleases, readReleaseState } from '../../services/github/release-state.js';
import type { Run } from '../../system/run.js';
import type { ReleaseContext } from '../context.js';
import { refuseTakenInClone, refuseTakenVersion, resolveReleaseTag } from '../select/release-tag.js';
import { hasEveryTarball, warnOfOtherReleases } from '../select/same-version.js';
import type { Selection, TaggedSelection } from '../select/selection.js';
import type { Settings } from '../settings/settings.js';
import { asFarAsSeen, reportUnseen } from './unseen.js';

type GitHubState = Omit<ReleaseContext, 'settings' | 'run' | 'selection'>;

const UNSEEN = 'what it has for this tag';

/** Finds what GitHub has for the tag. Throws `NothingToRelease` if `create-tag` finds the version taken. */
export async function inspectGitHub(
  selection: Selection,
  settings: Settings,
  run: Run,
): Promise<GitHubState> {
  const { mode, tag } = selection;
  const unseen = { seen: undefined, isAlreadyReleased: false };
  if (mode.kind === 'dry-run') {
    try {
      return { ...unseen, ...(tag && (await lookAhead({ ...selection, tag }, settings, run))), mode };
    } catch (error) {
      if (error instanceof NothingToRelease) return { ...unseen, mode, taken: error };
      throw error;
    }
  }
  if (!tag) throw new Error('a real run has no tag');
  if (mode.kind === 'sign') {
    await refuseTakenVersion({ ...selection, tag }, settings, run);
    return { ...unseen, mode };
  }
  const opened = await run.reporter.step('Look at GitHub', () =>
    openDestination({ ...selection, tag }, settings, run),
  );
  return { ...opened, mode: { ...mode, destination: opened.seen } };
}

type OpenedRelease = { seen: ReleaseDestination; isAlreadyReleased: boolean };

/** A dry run asks what the real run would, if GitHub answers at once. Otherwise it goes by the clone's tags. */
async function lookAhead(
  selection: TaggedSelection,
  settings: Settings,
  run: Run,
): Promise<OpenedRelease | undefined> {
  const { github, checkout, tag } = selection;
  if (settings.publishes && github.repository && (checkout.commit || selection.presigned.length > 0)) {
    const reader = new BestEffortReader(github, run);
    await reader.tags();
    if (reader.failure) reportUnseen(UNSEEN, reader.failure, run);
    else {
      try {
        const opened = await asFarAsSeen(UNSEEN, settings, run, (once) =>
          openDestination(selection, settings, once),
        );
        if (opened) return opened;
      } catch (error) {
        if (!(error instanceof Fault) || error.code !== 'tag-not-on-github') throw error;
        run.reporter.notice(
          `GitHub has no tag ${quote(tag.name)} yet. A real run needs it pushed, or create-tag.`,
        );
      }
    }
    await refuseTakenInClone(selection, settings, run);
  } else await refuseTakenVersion(selection, settings, run);
  return undefined;
}

async function openDestination(
  selection: TaggedSelection,
  settings: Settings,
  run: Run,
): Promise<OpenedRelease> {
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
    seen: destination,
    isAlreadyReleased: destination.isPublished && !overwrite && hasEveryTarball(found.release, selection),
  };
}

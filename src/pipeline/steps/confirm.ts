import type { Identity } from '../../formats/unity/manifest.js';
import type { ReleaseDestination } from '../../services/github/destination.js';
import { Confirmation, failure, type OpenUpmResult } from '../../services/openupm/confirmation.js';
import { explainRefusal } from '../../services/openupm/reasons.js';
import { listingOf, type Plan, type ReleaseContext } from '../context.js';
import { canRefresh } from '../select/mode.js';

/** OpenUPM's verdict on each package, by name. A failure is returned, not thrown: the release stands. */
export async function confirm(
  plan: Plan,
  { releaseTag: { tag }, needsUpload }: ReleaseDestination,
  context: ReleaseContext,
): Promise<Map<string, OpenUpmResult>> {
  const { settings, run } = context;
  if (settings.openupm !== 'wait') {
    await warnOfMissedReleases(plan, context);
    return new Map();
  }
  const { reporter } = run;
  const { job, secrets } = settings;
  const deadline = run.clock.now() + settings.openupmLimitMs;
  const oidc = canRefresh(job, tag) ? secrets.oidc : undefined;

  const resultFor = async (identity: Identity): Promise<OpenUpmResult> => {
    const { listingStatus, skipReason } = plan.predictions.get(identity.name) ?? {};
    // The name is listed for another repository. Polling would find that one's version, and report it as ours.
    if (listingStatus?.kind === 'not-listed' && listingStatus.elsewhere) {
      return failure(
        'refused',
        `OpenUPM will not take ${identity.name}: ${explainRefusal('RepositoryMismatch')}`,
      );
    }
    // OpenUPM skips this tag, so waiting is useless. It is asked once, since it may have the version from before the listing changed.
    if (skipReason) {
      const result = await new Confirmation(identity, job.openupmUrl, 0, run).waitForResult();
      return result.state === 'timeout' ? failure('refused', skipReason) : result;
    }
    const confirmation = new Confirmation(identity, job.openupmUrl, deadline, run);
    const isRenamed = listingStatus?.kind === 'listed' && listingStatus.formerUrl !== undefined;
    const refusal = oidc && !isRenamed ? await confirmation.refresh(tag, oidc, !needsUpload) : undefined;
    return refusal ?? confirmation.waitForResult();
  };
  return reporter.step('Wait for OpenUPM', async () => {
    if (!oidc) {
      reporter.notice(
        "Only a run on the tag itself may ask OpenUPM to look now, so this one waits for OpenUPM's regular scan, which finds a new tag within about five minutes.",
      );
    }
    const openupmResults = plan.packages.map(async ({ identity }) => {
      const result = await resultFor(identity);
      if (!result.fault) {
        reporter.info(`OpenUPM has published ${identity.name}@${identity.version}, signed.`);
      }
      return [identity.name, result] as const;
    });
    return new Map(await Promise.all(openupmResults));
  });
}

/** For a run that does not wait. */
export async function warnOfMissedReleases(
  { packages, predictions }: Plan,
  { settings: { job }, selection, run }: ReleaseContext,
): Promise<void> {
  if (!selection.tag) return;
  const awaited = packages.filter(({ identity }) => {
    const prediction = predictions.get(identity.name);
    return listingOf(prediction)?.tracksReleases && !prediction?.skipReason;
  });
  await Promise.all(
    awaited.map(({ identity }) => new Confirmation(identity, job.openupmUrl, 0, run).warnIfMissed()),
  );
}

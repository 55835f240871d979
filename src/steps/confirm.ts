import { Confirmation, failure, type Verdict } from '../openupm/confirmation.js';
import { listingOf } from '../openupm/forecast.js';
import { explainRefusal } from '../openupm/reasons.js';
import type { Run } from '../run/run.js';
import { canRefresh } from '../select/credentials.js';
import type { Settings } from '../settings/settings.js';
import type { Identity } from '../unity/manifest.js';
import type { VersionTag } from '../workspace/version-tag.js';
import type { Plan } from './check.js';

/** OpenUPM's verdict on each package, by name. A failure is returned, not thrown: the release stands. */
export async function confirm(
  plan: Plan,
  tag: VersionTag,
  isRepeat: boolean,
  settings: Settings,
  run: Run,
): Promise<Map<string, Verdict>> {
  if (settings.openupm !== 'wait') {
    await warnOfMissedReleases(plan, settings, run);
    return new Map();
  }
  const { reporter } = run;
  const { job, secrets } = settings;
  const deadline = run.clock.now() + settings.openupmLimitMs;
  const oidc = canRefresh(job, tag.name) ? secrets.oidc : undefined;

  const verdictOn = async (identity: Identity): Promise<Verdict> => {
    const { standing, passedOver } = plan.forecasts.get(identity.name) ?? {};
    // Polling would show the other repository's version, which would pass for ours.
    if (standing?.kind === 'not-listed' && standing.elsewhere) {
      return failure(
        'refused',
        `OpenUPM will not take ${identity.name}: ${explainRefusal('RepositoryMismatch')}`,
      );
    }
    // No wait would help, but the version may be there from before the listing changed.
    if (passedOver) {
      const verdict = await new Confirmation(identity, job.openupmUrl, 0, run).verdict();
      return verdict.state === 'timeout' ? failure('refused', passedOver) : verdict;
    }
    const confirmation = new Confirmation(identity, job.openupmUrl, deadline, run);
    const isRenamed = standing?.kind === 'listed' && standing.formerUrl !== undefined;
    const refusal = oidc && !isRenamed ? await confirmation.refresh(tag.name, oidc, isRepeat) : undefined;
    return refusal ?? confirmation.verdict();
  };
  return reporter.step('Wait for OpenUPM', async () => {
    if (!oidc) {
      reporter.notice(
        "Only a run on the tag itself may ask OpenUPM to look now, so this one waits for OpenUPM's regular scan, which finds a new tag within about five minutes.",
      );
    }
    const verdicts = plan.packages.map(async ({ identity }) => {
      const verdict = await verdictOn(identity);
      if (!verdict.fault) {
        reporter.info(`OpenUPM has published ${identity.name}@${identity.version}, signed.`);
      }
      return [identity.name, verdict] as const;
    });
    return new Map(await Promise.all(verdicts));
  });
}

/** For a run that does not wait. */
export async function warnOfMissedReleases(
  { packages, forecasts }: Plan,
  { job }: Settings,
  run: Run,
): Promise<void> {
  const awaited = packages.filter(({ identity }) => {
    const forecast = forecasts.get(identity.name);
    return listingOf(forecast)?.tracksReleases && !forecast?.passedOver;
  });
  await Promise.all(
    awaited.map(({ identity }) => new Confirmation(identity, job.openupmUrl, 0, run).warnIfMissed()),
  );
}

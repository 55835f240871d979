import type { Fault } from '../errors.js';
import { Confirmation, failure, type Verdict } from '../openupm/confirmation.js';
import { explainRefusal } from '../openupm/reasons.js';
import { canRefresh } from '../select/credentials.js';
import type { Context } from './context.js';
import type { Destination } from './destination.js';
import type { Parcel } from './parcel.js';

/** Waits for OpenUPM's verdict. Faults are returned, not thrown: the release stands, and the outputs have to be set. */
export async function confirmOnOpenUpm(
  parcels: Parcel[],
  destination: Destination | undefined,
  { settings, run, tag: selected }: Context,
): Promise<Fault[]> {
  if (!destination || settings.openupm !== 'wait') {
    const listed = parcels.filter(
      ({ openupm }) =>
        selected &&
        openupm?.standing.kind === 'listed' &&
        openupm.standing.listing.tracksReleases &&
        !openupm.passedOver,
    );
    await Promise.all(
      listed.map(({ identity }) =>
        new Confirmation(identity, settings.job.openupmUrl, 0, run).warnIfMissed(),
      ),
    );
    return [];
  }
  const { reporter } = run;
  const tag = destination.tag.name;
  const deadline = run.clock.now() + settings.openupmLimitMs;
  const oidc = canRefresh(settings.job, tag) ? settings.secrets.oidc : undefined;

  const verdictOn = async ({ identity, openupm }: Parcel): Promise<Verdict> => {
    // Polling would show the other repository's version, which would pass for ours.
    if (openupm?.standing.kind === 'not-listed' && openupm.standing.elsewhere) {
      return failure(
        'refused',
        `OpenUPM will not take ${identity.name}: ${explainRefusal('RepositoryMismatch')}`,
      );
    }
    // No wait would help, but the version may be there from before the listing changed.
    if (openupm?.passedOver) {
      const verdict = await new Confirmation(identity, settings.job.openupmUrl, 0, run).verdict();
      return verdict.state === 'timeout' ? failure('refused', openupm.passedOver) : verdict;
    }
    const confirmation = new Confirmation(identity, settings.job.openupmUrl, deadline, run);
    const isRenamed = openupm?.standing.kind === 'listed' && openupm.standing.formerUrl !== undefined;
    const refusal = isRenamed
      ? undefined
      : oidc && (await confirmation.refresh(tag, oidc, !destination.needsUpload));
    return refusal ?? confirmation.verdict();
  };
  const confirm = async (parcel: Parcel): Promise<Fault[]> => {
    const { state, fault } = await verdictOn(parcel);
    if (parcel.openupm) parcel.openupm.verdict = state;
    if (!fault) {
      reporter.info(`OpenUPM has published ${parcel.identity.name}@${parcel.identity.version}, signed.`);
    }
    return fault ? [fault] : [];
  };
  return reporter.step('Wait for OpenUPM', async () => {
    if (!oidc) {
      reporter.notice(
        "Only a run on the tag itself may ask OpenUPM to look now, so this one waits for OpenUPM's regular scan, which finds a new tag within about five minutes.",
      );
    }
    return (await Promise.all(parcels.map(confirm))).flat();
  });
}

import { takenVersion } from './github/claim.js';
import { Destination } from './github/destination.js';
import { checkSizesForOpenUpm } from './openupm/forecast.js';
import { emptyResult, resultOf, type ReleaseResult } from './result/result.js';
import { stepIf, type Run } from './run/run.js';
import { asShipment, isStaged, type Shipment, type StagedCandidate } from './select/candidate.js';
import { NothingToRelease } from './select/tag.js';
import type { Settings } from './settings/settings.js';
import { packUnsigned } from './signing/unsigned.js';
import { check, checkUpgrade, planRelease, type Plan } from './steps/check.js';
import { confirm, warnOfMissedReleases } from './steps/confirm.js';
import { openBranch, prepare, publish, pushBranch } from './steps/publish.js';
import { select, type Selection, type TaggedSelection } from './steps/select.js';
import { sign, startSigner, type Signer } from './steps/sign.js';
import { stage } from './steps/stage.js';
import { verify } from './steps/verify.js';
import type { VerifiedTarball } from './verify/verify.js';

/** The pipeline: select, stage, check, sign, verify, publish, confirm. Each mode goes as far as it needs. */
export async function release(settings: Settings, run: Run): Promise<ReleaseResult> {
  try {
    const selection = await select(settings, run);
    if (selection.mode === 'dry-run') return await rehearse(selection, settings, run);
    return await (selection.mode === 'sign' ? signOnly : signAndPublish)(selection, settings, run);
  } catch (error) {
    if (!(error instanceof NothingToRelease)) throw error;
    // A push without a new version is routine, but somebody who typed a tag expects a release.
    if (settings.tag !== undefined && settings.createTag !== undefined) {
      run.reporter.warning(
        `Nothing was released: ${error.message}. Run the workflow again with a new version.`,
      );
    }
    return emptyResult(error, settings);
  }
}

async function signAndPublish(
  selection: TaggedSelection,
  settings: Settings,
  run: Run,
): Promise<ReleaseResult> {
  const destination = await Destination.open(selection, settings, run);
  const signer = startSigner(selection.sources, destination.assetNames, settings, run);
  const plan = await stageAndCheck(
    selection,
    destination.assetNames,
    { ...settings, isRepeat: destination.isRepeat },
    run,
  );
  const { kept, missing, ...readiness } = await prepare(destination, plan, selection, run);
  const branch = await openBranch(plan, readiness, selection, settings, run);
  const changes = readiness.needsUpload
    ? await checkUpgrade(plan, readiness.found.releases, selection, settings, run)
    : [];
  const shipments = await signAndVerify(missing, kept, signer, plan, selection, settings, run);
  // The first write. Every fault that can be known beforehand has been found by now.
  const published = await publish(destination, readiness, plan, shipments, selection, run);
  const faults = await pushBranch(branch, published, run);
  const verdicts = await confirm(plan, selection.tag, !readiness.needsUpload, settings, run);
  return resultOf(selection, plan, { ...published, changes, faults, verdicts }, settings, run);
}

async function signOnly(selection: TaggedSelection, settings: Settings, run: Run): Promise<ReleaseResult> {
  const taken = await takenVersion(selection, settings, run);
  if (taken) throw taken;
  const signer = startSigner(selection.sources, [], settings, run);
  const plan = await stageAndCheck(selection, undefined, settings, run);
  const changes = await checkUpgrade(plan, undefined, selection, settings, run);
  const shipments = await signAndVerify(
    plan.packages.filter(isStaged),
    selection.given.map(asShipment),
    signer,
    plan,
    selection,
    settings,
    run,
  );
  await warnOfMissedReleases(plan, settings, run);
  return resultOf(selection, plan, { shipments, changes }, settings, run);
}

async function rehearse(selection: Selection, settings: Settings, run: Run): Promise<ReleaseResult> {
  const plan = await stageAndCheck(selection, undefined, settings, run);
  const changes = await checkUpgrade(plan, undefined, selection, settings, run);
  const taken = await takenVersion(selection, settings, run);
  const unsigned = await packUnsigned(plan.packages.filter(isStaged), selection.out, run);
  const shipments = [...selection.given.map(asShipment), ...unsigned];
  checkSizesForOpenUpm(shipments, plan.forecasts, settings, run.reporter);
  if (selection.tag) await warnOfMissedReleases(plan, settings, run);
  return resultOf(selection, plan, { shipments, changes, taken }, settings, run);
}

/** `existing` names the assets that the release already has, if this run has looked. */
async function stageAndCheck(
  selection: Selection,
  existing: string[] | undefined,
  settings: Settings,
  run: Run,
): Promise<Plan> {
  const checked = await stepIf(selection.sources.length > 0, run, 'Stage and check', async () =>
    check(await stage(selection, settings, run), await selection.closures, settings, run),
  );
  return planRelease([...selection.given, ...checked], selection, existing, settings, run);
}

async function signAndVerify(
  unsigned: StagedCandidate[],
  ready: Shipment<VerifiedTarball>[],
  signer: Signer,
  { forecasts }: Plan,
  selection: Selection,
  settings: Settings,
  run: Run,
): Promise<Shipment<VerifiedTarball>[]> {
  const verified = await stepIf(unsigned.length > 0, run, 'Sign and verify', async () =>
    verify(await sign(unsigned, signer, settings, run), selection, run),
  );
  checkSizesForOpenUpm([...ready, ...verified], forecasts, settings, run.reporter);
  return [...ready, ...verified];
}

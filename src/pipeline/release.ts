import { NothingToRelease } from '../base/errors.js';
import { stepIf, type Run } from '../system/run.js';
import { exportUnityPackages } from './assets/exports.js';
import { buildInstaller } from './assets/installer.js';
import { listOtherAssets } from './assets/other-assets.js';
import type { Plan, ReleaseContext } from './context.js';
import { emptyResult, resultOf, type ReleaseResult } from './result/result.js';
import { inDependencyOrder } from './select/candidate.js';
import type { Settings } from './settings/settings.js';
import { openBranch, pushBranch } from './steps/branch.js';
import { check, checkInstalling } from './steps/check.js';
import { compareWithPrevious } from './steps/compare.js';
import { confirm, warnOfMissedReleases } from './steps/confirm.js';
import { inspectGitHub } from './steps/inspect-github.js';
import { gatherNotes } from './steps/notes.js';
import { workOutOffers } from './steps/offers.js';
import { finishPacking, startPacking, type Packing } from './steps/pack-unsigned.js';
import { checkSizesForOpenUpm, predictOpenUpm } from './steps/predict-openupm.js';
import { publish } from './steps/publish.js';
import { reuseTarballs } from './steps/reuse-tarballs.js';
import { select } from './steps/select.js';
import { sign, startSigner } from './steps/sign.js';
import { stage } from './steps/stage.js';
import { verify } from './steps/verify.js';

/** Makes a release, or ends with an empty result if the version is out already. */
export async function release(settings: Settings, run: Run): Promise<ReleaseResult> {
  try {
    return await runPipeline(settings, run);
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

/** A step that has nothing to do in this mode, or with these inputs, returns at once. */
async function runPipeline(settings: Settings, run: Run): Promise<ReleaseResult> {
  const selection = await select(settings, run);
  const { taken, ...onGitHub } = await inspectGitHub(selection, settings, run);
  const context: ReleaseContext = { settings, run, selection, ...onGitHub };
  const signer = startSigner(context);

  let packing: Packing = new Map();
  const staged = await stepIf(selection.sources.length > 0, run, 'Stage and check', async () => {
    const files = await stage(selection, settings, run);
    packing = startPacking(files, context);
    return check(files, context);
  });
  const packages = inDependencyOrder([...selection.presigned, ...staged]);
  await checkInstalling(packages, context);
  const exports = await exportUnityPackages(staged, context);
  const predictions = await predictOpenUpm(packages, context);
  const offers = await workOutOffers(packages, predictions, context);
  const installer = await buildInstaller(packages, offers, predictions, context);
  const otherAssets = listOtherAssets(packages, [...exports, ...(installer ? [installer] : [])], context);
  const notes = await gatherNotes(packages, offers, context);
  const plan: Plan = { packages, predictions, exports, installer, otherAssets, notes };

  const { kept, missing, uploadPlan } = await reuseTarballs(plan, context);
  const branch = await openBranch(plan, uploadPlan, context);
  const changes = await compareWithPrevious(plan, uploadPlan, context);

  if (selection.mode === 'dry-run') {
    const packed = [...kept, ...(await finishPacking(missing, packing, context))];
    checkSizesForOpenUpm(packed, plan, context);
    await warnOfMissedReleases(plan, context);
    return resultOf(plan, { packed, changes, taken }, context);
  }

  const verified = await stepIf(missing.length > 0, run, 'Sign and verify', async () =>
    verify(await sign(missing, signer, context), context),
  );
  const packed = [...kept, ...verified];
  checkSizesForOpenUpm(packed, plan, context);
  if (!uploadPlan) {
    await warnOfMissedReleases(plan, context);
    return resultOf(plan, { packed, changes }, context);
  }

  // The first write. Every fault that can be known beforehand has been found by now.
  const published = await publish(plan, packed, uploadPlan, context);
  const faults = await pushBranch(branch, published.packed, context);
  const openupmResults = await confirm(plan, uploadPlan, context);
  return resultOf(plan, { ...published, changes, faults, openupmResults }, context);
}

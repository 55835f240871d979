import { NothingToRelease } from '../base/errors.js';
import type { Run } from '../system/run.js';
import type { Publishing } from './context.js';
import { prepare, type Prepared } from './prepare.js';
import { emptyResult, resultOf, type ReleaseResult } from './result/result.js';
import type { Settings } from './settings/settings.js';
import { pushBranch } from './steps/branch.js';
import { confirm, warnOfMissedReleases } from './steps/confirm.js';
import { finishPacking } from './steps/pack-unsigned.js';
import { publish } from './steps/publish.js';
import { signAndVerify } from './steps/sign.js';

/** Makes a release, or ends with an empty result if the version is out already. */
export async function release(settings: Settings, run: Run): Promise<ReleaseResult> {
  try {
    const prepared = await prepare(settings, run);
    const { mode } = prepared.context;
    switch (mode.kind) {
      case 'dry-run':
        return await endWithPlan(prepared);
      case 'sign':
        return await endWithTarballs(prepared);
      case 'publish':
        return await endWithRelease(prepared, mode);
    }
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

async function endWithPlan({ context, plan, packing, changes }: Prepared): Promise<ReleaseResult> {
  const packed = await finishPacking(plan, packing, context);
  await warnOfMissedReleases(plan, context);
  return resultOf(plan, { packed, changes }, context);
}

async function endWithTarballs({
  context,
  plan,
  tarballs,
  signer,
  changes,
}: Prepared): Promise<ReleaseResult> {
  const packed = await signAndVerify(plan, tarballs, signer, context);
  await warnOfMissedReleases(plan, context);
  return resultOf(plan, { packed, changes }, context);
}

async function endWithRelease(
  { context, plan, tarballs, signer, branch, changes }: Prepared,
  { destination }: Publishing,
): Promise<ReleaseResult> {
  const generatedNotes = await destination.requireWriteAccess();
  const packed = await signAndVerify(plan, tarballs, signer, context);
  // The first write. Every fault that can be known beforehand has been found by now.
  const published = await publish({ plan, packed, generatedNotes }, destination, context);
  const faults = await pushBranch(branch, published.packed, context);
  const openupmResults = await confirm(plan, destination, context);
  return resultOf(plan, { ...published, changes, faults, openupmResults }, context);
}

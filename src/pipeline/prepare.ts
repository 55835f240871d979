import type { UpmBranch } from '../services/upm-branch/upm-branch.js';
import type { CompiledRow } from '../base/compiled.js';
import type { Run } from '../system/run.js';
import { exportUnityPackages } from './assets/exports.js';
import { buildInstaller } from './assets/installer.js';
import { listOtherAssets } from './assets/other-assets.js';
import type { Plan, ReleaseContext } from './context.js';
import type { Changes } from './result/changes.js';
import { inDependencyOrder, type Candidate, type StagedCandidate } from './select/candidate.js';
import type { Settings } from './settings/settings.js';
import { openBranch, withoutStaleBranchTag } from './steps/branch.js';
import { check, checkInstalling } from './steps/check.js';
import { compareWithPrevious } from './steps/compare.js';
import { inspectGitHub } from './steps/inspect-github.js';
import { gatherNotes } from './steps/notes.js';
import { workOutOffers } from './steps/offers.js';
import { startPacking, type Packing } from './steps/pack-unsigned.js';
import { predictOpenUpm } from './steps/predict-openupm.js';
import { reuseTarballs, type ExistingTarballs } from './steps/reuse-tarballs.js';
import { select } from './steps/select.js';
import { startSigner, type Signer } from './steps/sign.js';
import { pinStaged, stage } from './steps/stage.js';

/** A release that has passed every check, and lacks only its signatures and its writes. */
export interface Prepared {
  context: ReleaseContext;
  plan: Plan;
  tarballs: ExistingTarballs;
  branch: UpmBranch | undefined;
  changes: Changes[];
  /** Work that one of the endings needs, started early so that it runs beside the checks. */
  signer: Signer;
  packing: Packing;
}

/** The same steps in every mode, none of which writes to GitHub. One that has nothing to do returns at once. */
export async function prepare(settings: Settings, run: Run): Promise<Prepared> {
  const selection = await select(settings, run);
  const context: ReleaseContext = {
    settings,
    run,
    selection,
    ...(await inspectGitHub(selection, settings, run)),
  };
  const signer = startSigner(context);

  const { candidates: staged, compiled, packing } = await stageAndCheck(context);
  const packages = inDependencyOrder([...selection.presigned, ...staged]);
  await checkInstalling(packages, context);
  const wanted = { ...(await planRelease(packages, staged, context)), compiled };

  const tarballs = await reuseTarballs(wanted, context);
  const branch = await openBranch(wanted, context);
  const plan = withoutStaleBranchTag(wanted, branch, tarballs, context);
  const changes = await compareWithPrevious(plan, context);
  return { context, plan, tarballs, branch, changes, signer, packing };
}

async function stageAndCheck(
  context: ReleaseContext,
): Promise<{ candidates: StagedCandidate[]; compiled: CompiledRow[]; packing: Packing }> {
  const { selection, settings, run } = context;
  if (selection.sources.length === 0) return { candidates: [], compiled: [], packing: new Map() };
  return run.reporter.step('Stage and check', async () => {
    const staged = await stage(selection, settings, run);
    await pinStaged(staged, context);
    const packing = startPacking(staged, context);
    return { ...(await check(staged, context)), packing };
  });
}

async function planRelease(
  packages: Candidate[],
  staged: StagedCandidate[],
  context: ReleaseContext,
): Promise<Omit<Plan, 'compiled'>> {
  const exports = await exportUnityPackages(staged, context);
  const predictions = await predictOpenUpm(packages, context);
  const offers = await workOutOffers(packages, predictions, context);
  const installer = await buildInstaller(packages, offers, predictions, context);
  const otherAssets = listOtherAssets(packages, [...exports, ...(installer ? [installer] : [])], context);
  const notes = await gatherNotes(packages, offers, context);
  return { packages, predictions, exports, installer, otherAssets, notes };
}

import { requireFitForGit } from '../branch/upm-branch.js';
import { checkPackages } from '../checks/check.js';
import { enforce } from '../checks/verdict.js';
import type { Release } from '../github/api.js';
import { requireRoomFor, type Attachment } from '../github/attachment.js';
import type { NoteSources } from '../notes/release-notes.js';
import { gatherNotes } from '../notes/sources.js';
import { forecast, type Forecasts } from '../openupm/forecast.js';
import { count, formatBytes } from '../phrases.js';
import { knownDependencies, type Closures } from '../registry/closure.js';
import { checkClosure } from '../registry/findings.js';
import type { Run } from '../run/run.js';
import {
  candidateOf,
  inDependencyOrder,
  isStaged,
  type Candidate,
  type StagedCandidate,
} from '../select/candidate.js';
import type { Settings } from '../settings/settings.js';
import { sizeOf } from '../stage/stage.js';
import { exportUnityPackages, type Export } from '../unitypackage/exports.js';
import type { Changes } from '../upgrade/changes.js';
import { reviewUpgrades } from '../upgrade/review.js';
import type { Selection } from './select.js';
import type { Staged } from './stage.js';

/** All that a release will hold, checked, and complete but for the signatures. */
export interface Plan {
  /** Each after the siblings that it depends on. */
  packages: Candidate[];
  exports: Export[];
  installer: Attachment | undefined;
  /** Every asset other than the tarballs. */
  files: Attachment[];
  /** By package name. Empty with `openupm: off`. */
  forecasts: Forecasts;
  notes: NoteSources;
}

/** Runs every rule, and gives the packages that may be signed. */
export async function check(
  { packages, ...knowledge }: Staged,
  closures: Closures,
  settings: Settings,
  { reporter }: Run,
): Promise<StagedCandidate[]> {
  enforce(
    await checkPackages(packages, settings.secrets, {
      ...knowledge,
      resolved: knownDependencies(closures),
    }).then((found) =>
      settings.isRepeat ? found.map((each) => ({ ...each, severity: 'warning' as const })) : found,
    ),
    settings.isRepeat ? { ...settings, strict: false } : settings,
    reporter,
  );
  return packages
    .filter(({ isBystander }) => !isBystander)
    .map((staged) => {
      const candidate = candidateOf(staged, settings.workspace);
      const { name, version } = candidate.identity;
      reporter.info(
        `${name}@${version}: ${count(staged.files.size, 'file')}, ${formatBytes(sizeOf(staged))}.`,
      );
      return candidate;
    });
}

/** Checks the release around the packages: its other assets, OpenUPM's verdict, and the notes. */
export async function planRelease(
  candidates: Candidate[],
  selection: Selection,
  existing: string[] | undefined,
  settings: Settings,
  run: Run,
): Promise<Plan> {
  const { editions, extras, out } = selection;
  const packages = inDependencyOrder(candidates);
  if (settings.upmBranch !== undefined) packages.forEach(requireFitForGit);
  const closures = await selection.closures;
  enforce(
    packages.flatMap((candidate) => [
      ...checkClosure(candidate, closures.get(candidate.identity.name) ?? []),
    ]),
    settings,
    run.reporter,
  );
  const exports = editions
    ? await exportUnityPackages(editions, packages.filter(isStaged), out, settings, run)
    : [];
  const assets = { added: extras.map(({ name }) => name), existing };
  const forecasts = await forecast(packages, assets, selection, settings, run);
  const installer = settings.installer
    ? await (
        await import('../installer/installer.js')
      ).installerFor(packages, { forecasts, closures }, selection, settings, run)
    : undefined;
  const files = [...exports, ...(installer ? [installer] : []), ...extras];
  requireRoomFor(
    [...packages.map(({ asset, given }) => ({ name: asset, file: given })), ...files],
    existing ?? [],
  );
  const notes = await run.reporter.step('Write the notes', () =>
    gatherNotes(packages, { forecasts, closures }, selection, settings, run),
  );
  return { packages, exports, installer, files, forecasts, notes };
}

/** Compares with the previous version. `releases` are the repository's, if this run has listed them. */
export function checkUpgrade(
  { packages, forecasts }: Plan,
  releases: Release[] | undefined,
  { checkout, trust, registries }: Selection,
  settings: Settings,
  run: Run,
): Promise<Changes[]> {
  return reviewUpgrades({ packages, forecasts, releases, checkout, trust, registries }, settings, run);
}

import { join } from 'node:path';
import { checkPackages } from '../checks/check.js';
import { enforce } from '../checks/verdict.js';
import { requireRoomFor, type Attachment } from '../github/attachment.js';
import type { NoteSources } from '../notes/release-notes.js';
import { gatherNotes } from '../notes/sources.js';
import { forecast, type Forecasts } from '../openupm/forecast.js';
import { count, formatBytes, quote } from '../phrases.js';
import type { Run } from '../run/run.js';
import { inDependencyOrder, isStaged, type Candidate, type StagedCandidate } from '../select/candidate.js';
import type { Settings } from '../settings/settings.js';
import { sizeOf } from '../stage/stage.js';
import { identityOf, MANIFEST, tarballName } from '../unity/manifest.js';
import { exportUnityPackages, type Export } from '../unitypackage/exports.js';
import type { Selection } from './select.js';
import type { Staged } from './stage.js';

/** All that a release will hold, checked, and complete but for the signatures. */
export interface Plan {
  /** Each after the siblings that it depends on. */
  packages: Candidate[];
  exports: Export[];
  /** Every asset other than the tarballs. */
  files: Attachment[];
  /** By package name. Empty with `openupm: off`. */
  forecasts: Forecasts;
  notes: NoteSources;
}

/** Runs every rule, and gives the packages that may be signed. */
export async function check(
  { packages, ...knowledge }: Staged,
  settings: Settings,
  { reporter }: Run,
): Promise<StagedCandidate[]> {
  enforce(await checkPackages(packages, settings.secrets, knowledge), settings, reporter);
  return packages
    .filter(({ isBystander }) => !isBystander)
    .map((staged) => {
      const identity = identityOf(
        staged.manifest,
        quote(settings.workspace.show(join(staged.directory, MANIFEST))),
      );
      reporter.info(
        `${identity.name}@${identity.version}: ${count(staged.files.size, 'file')}, ${formatBytes(sizeOf(staged))}.`,
      );
      return { identity, asset: tarballName(identity), manifest: staged.shippedManifest, staged };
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
  const exports = editions
    ? await exportUnityPackages(editions, packages.filter(isStaged), out, settings, run)
    : [];
  const files = [...exports, ...extras];
  requireRoomFor(
    [...packages.map(({ asset, given }) => ({ name: asset, file: given })), ...files],
    existing ?? [],
  );
  const assets = { added: extras.map(({ name }) => name), existing };
  const forecasts = await forecast(packages, assets, selection, settings, run);
  const notes = await run.reporter.step('Write the notes', () =>
    gatherNotes(packages, forecasts, selection, settings, run),
  );
  return { packages, exports, files, forecasts, notes };
}

import type { RawFinding } from '../checks/finding.js';
import { checkPlaceholders, checkSubmodule } from '../checks/placeholders.js';
import { assetOf } from '../unity/paths.js';
import type { StagedFile } from '../workspace/staged-file.js';
import { findUnfetched } from '../workspace/unfetched.js';
import type { Asset } from './asset-index.js';
import type { ExportPlan } from './exporter.js';

export function filesOf(plans: ExportPlan[]): StagedFile[] {
  return assetsOf(plans).flatMap(({ file }) => file ?? []);
}

/** Each once, though editions share most. */
function assetsOf(plans: ExportPlan[]): Asset[] {
  return [...new Set(plans.flatMap(({ records }) => records.map(({ asset }) => asset)))];
}

/** LFS pointers, unfetched submodules and the like, which would make an export that only looks whole. */
export async function placeholdersIn(plans: ExportPlan[], signal: AbortSignal): Promise<RawFinding[]> {
  const unfetched = await findUnfetched(
    plans.map(({ folder }) => folder),
    signal,
  );
  const submodules = assetsOf(plans).flatMap(({ path, file, meta }) =>
    meta && !file ? [...checkSubmodule({ path, source: assetOf(meta.source) }, true, unfetched)] : [],
  );
  return [...submodules, ...checkPlaceholders(filesOf(plans), unfetched)];
}

import type { Asset } from '../../artifacts/unitypackage/asset-index.js';
import type { ExportPlan } from '../../artifacts/unitypackage/exporter.js';
import type { Finding } from '../../base/finding.js';
import { checkPlaceholders, checkSubmodule } from '../../checks/files/placeholders.js';
import { assetOf } from '../../formats/unity/paths.js';
import type { StagedFile } from '../../system/files/staged-file.js';
import { findUnfetched } from '../../system/git/unfetched.js';

export function filesOf(plans: ExportPlan[]): StagedFile[] {
  return assetsOf(plans).flatMap(({ file }) => file ?? []);
}

export function metasOf(plans: ExportPlan[]): StagedFile[] {
  return assetsOf(plans).flatMap(({ meta }) => meta ?? []);
}

/** Each once, though editions share most. */
function assetsOf(plans: ExportPlan[]): Asset[] {
  return [...new Set(plans.flatMap(({ records }) => records.map(({ asset }) => asset)))];
}

/** LFS pointers, unfetched submodules and the like, which would make an export that only looks whole. */
export async function placeholdersIn(plans: ExportPlan[], signal: AbortSignal): Promise<Finding[]> {
  const unfetched = await findUnfetched(
    plans.map(({ folder }) => folder),
    signal,
  );
  const submodules = assetsOf(plans).flatMap(({ path, file, meta }) =>
    meta && !file ? [...checkSubmodule({ path, source: assetOf(meta.source) }, true, unfetched)] : [],
  );
  return [...submodules, ...checkPlaceholders(filesOf(plans), unfetched)];
}

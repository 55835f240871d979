import { collectFaults, Fault, throwAll } from '../../base/errors.js';
import { resolveClosures } from '../../services/registries/closure.js';
import { Registries } from '../../services/registries/registries.js';
import { findUnsigned } from '../../services/registries/signatures.js';
import { OutputFolder } from '../../system/files/output-folder.js';
import type { Run } from '../../system/run.js';
import { readEditions } from '../assets/exports.js';
import { readExtraAssets } from '../assets/extra-assets.js';
import { inspectCheckout, requireAtTag } from '../select/checkout.js';
import { chooseRelease, NO_CHOICE, versionMismatches, type PackageChoice } from '../select/choice.js';
import { missingCredentials, missingOidc } from '../select/credentials.js';
import { verifyPresigned } from '../select/presigned.js';
import type { Selection } from '../select/selection.js';
import {
  missingTag,
  passOverBranchTag,
  refusePullRequest,
  refuseSharedTag,
  selectTag,
} from '../select/tag.js';
import type { Settings } from '../settings/settings.js';
import { loadTrust } from '../settings/trust.js';

/** Decides what this run releases. */
export async function select(settings: Settings, run: Run): Promise<Selection> {
  const editions = await readEditions(settings);
  const { tarballs, ...found } = await run.reporter.step('Select', () => findRelease(settings, run));
  const trust = loadTrust(settings.trust, settings.organizationId);
  const out = new OutputFolder(settings.out, run.scratch);
  const extraAssets = await readExtraAssets(settings, run.reporter);
  const signed =
    tarballs.length > 0
      ? await verifyPresigned(tarballs, found.tag, trust, settings, run)
      : { presigned: [] };
  const registries = new Registries(settings.job.registries, run);
  const manifests = [
    ...found.sources.map(({ manifest }) => manifest.data),
    ...signed.presigned.map(({ manifest }) => manifest),
  ];
  const closures = resolveClosures(settings.openupm === 'off' ? [] : manifests, registries, run.reporter);
  const { job, secrets } = settings;
  const unsignedDependencies = closures.then((resolved) =>
    findUnsigned(resolved, registries, job.openupmUrl),
  );
  const github = { apiUrl: job.apiUrl, repository: found.checkout.repository ?? '', token: secrets.token };
  const selected = {
    ...found,
    ...signed,
    github,
    editions,
    extraAssets,
    trust,
    out,
    registries,
    closures,
    unsignedDependencies,
  };
  const { mode } = settings;
  const { tag } = selected;
  refuseSharedTag(tag, String(manifests[0]?.['name']), settings);
  if (settings.upmBranch !== undefined && manifests.length > 1) {
    throw new Fault(
      'usage',
      `upm-branch holds one package, but this release has ${manifests.length}. Release each from a tag of its own, with a branch of its own.`,
    );
  }
  if (mode === 'dry-run') return { ...selected, mode };
  if (!tag) throw missingTag(settings.job);
  return { ...selected, mode, tag };
}

/** Reports together everything that stands in the way. */
async function findRelease(
  settings: Settings,
  run: Run,
): Promise<PackageChoice & Pick<Selection, 'tag' | 'checkout'> & { tarballs: string[] }> {
  const { workspace } = settings;
  const faults = refusePullRequest(settings);
  const named = await collectFaults(faults, () => selectTag(settings));
  passOverBranchTag(named, settings);
  const tarballs = (await collectFaults(faults, () => workspace.files('tarball', settings.tarballs))) ?? [];
  const chosen =
    settings.tarballs.length > 0
      ? undefined
      : await collectFaults(faults, () => chooseRelease(settings, named));
  const { tag, ...choice } = chosen ?? { ...NO_CHOICE, tag: named };
  const { sources } = choice;
  const checkout = await inspectCheckout(settings, sources[0]?.directory, run);
  if (tag) faults.push(...versionMismatches(tag, sources, workspace));
  if (tag && sources.length > 0 && settings.mode !== 'dry-run') {
    await collectFaults(faults, () => requireAtTag(checkout, tag, settings));
  }
  throwAll([...faults, ...missingCredentials(settings, checkout), ...missingOidc(settings, tag?.name)]);
  return { ...choice, tag, tarballs, checkout };
}

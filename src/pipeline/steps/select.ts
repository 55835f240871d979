import { basename } from 'node:path';
import { collectFaults, Fault, Faults } from '../../base/errors.js';
import { tagNameOf } from '../../services/github/api.js';
import { BestEffortReader } from '../../services/github/best-effort-reader.js';
import { resolveClosures } from '../../services/registries/closure.js';
import { Registries } from '../../services/registries/registries.js';
import { findUnsigned } from '../../services/registries/signatures.js';
import { OutputFolder } from '../../system/files/output-folder.js';
import type { Run } from '../../system/run.js';
import { readEditions } from '../assets/exports.js';
import { readExtraAssets } from '../assets/extra-assets.js';
import { inspectCheckout, requireAtTag } from '../select/checkout.js';
import { chooseRelease, NO_CHOICE, versionMismatches, type PackageChoice } from '../select/choice.js';
import { likelyTag } from '../select/likely-tag.js';
import { modeOf } from '../select/mode.js';
import { verifyPresigned } from '../select/presigned.js';
import type { Selection } from '../select/selection.js';
import { passOverBranchTag, refusePullRequest, refuseSharedTag, selectTag } from '../select/tag.js';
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
  const { tag } = selected;
  refuseSharedTag(tag, String(manifests[0]?.['name']), settings);
  if (settings.upmBranch !== undefined && manifests.length > 1) {
    throw new Fault(
      'usage',
      `upm-branch holds one package, but this release has ${manifests.length}. Release each from a tag of its own, with a branch of its own.`,
    );
  }
  return { ...selected, tagName: tag?.name ?? (await guessTag(selected, settings, run)) };
}

/** A shallow clone has no tags, so GitHub is asked next. */
async function guessTag(
  { sources: [source], presigned, checkout, github, hasSiblings }: Omit<Selection, 'tagName'>,
  { upmBranch }: Settings,
  run: Run,
): Promise<string> {
  const { name = '', version = '' } = source?.manifest ?? presigned[0]?.identity ?? {};
  const ours = { name, version, folder: source && basename(source.directory) };
  const among = (tags: string[]): string | undefined => likelyTag(ours, { tags, hasSiblings, upmBranch });
  const inClone = among(await checkout.tags());
  if (inClone !== undefined || !github.repository) return inClone ?? `v${version}`;
  const reader = new BestEffortReader(github, run);
  const onGitHub = among((await reader.tags())?.map(tagNameOf) ?? []);
  if (reader.failure) {
    run.reporter.notice(
      `The clone has no version tag, and GitHub's tags could not be seen (${reader.failure}), so the tag's form is a guess.`,
    );
  }
  return onGitHub ?? `v${version}`;
}

/** Reports together everything that stands in the way. */
async function findRelease(
  settings: Settings,
  run: Run,
): Promise<PackageChoice & Pick<Selection, 'tag' | 'checkout' | 'mode'> & { tarballs: string[] }> {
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
  if (tag && sources.length > 0) {
    await collectFaults(faults, () => requireAtTag(checkout, tag, settings));
  }
  const mode = await collectFaults(faults, () => modeOf(settings, checkout, tag));
  if (!mode || faults.length > 0) throw new Faults(faults);
  return { ...choice, tag, tarballs, checkout, mode };
}

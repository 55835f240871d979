import { OutputFolder } from '../archive/output-folder.js';
import { collecting, Fault, throwAll } from '../errors.js';
import type { Attachment } from '../github/attachment.js';
import { readExtraAssets } from '../github/extra-assets.js';
import { resolveClosures, type Closures } from '../registry/closure.js';
import { Registries } from '../registry/registries.js';
import type { Run } from '../run/run.js';
import type { GivenCandidate } from '../select/candidate.js';
import { inspectCheckout, requireAtTag } from '../select/checkout.js';
import { chooseRelease, NO_CHOICE, versionMismatches, type Choice } from '../select/choice.js';
import { missingCredentials, missingOidc } from '../select/credentials.js';
import { verifyGiven } from '../select/given-tarballs.js';
import type { Occasion } from '../select/occasion.js';
import {
  missingTag,
  passOverBranchTag,
  refusePullRequest,
  refuseSharedTag,
  selectTag,
} from '../select/tag.js';
import type { Settings } from '../settings/settings.js';
import type { Edition } from '../unitypackage/editions.js';
import { readEditions } from '../unitypackage/exports.js';
import type { Trust } from '../verify/report.js';
import { loadRoots } from '../verify/trust.js';
import type { VersionTag } from '../workspace/version-tag.js';

interface Selected extends Occasion, Choice {
  /** Tarballs that another job signed. With any, there are no `sources`. */
  given: GivenCandidate[];
  /** Undefined when nothing is to be exported, and empty for one export of each package. */
  editions: Map<string, Edition> | undefined;
  extras: Attachment[];
  trust: Trust;
  out: OutputFolder;
  registries: Registries;
  /** Under way while the packages are staged. Empty with `openupm: off`. */
  closures: Promise<Closures>;
}

export type TaggedSelection = Selected & { mode: 'sign' | 'publish'; tag: VersionTag };
export type Selection = TaggedSelection | (Selected & { mode: 'dry-run' });

/** Decides what this run releases. */
export async function select(settings: Settings, run: Run): Promise<Selection> {
  const editions = await readEditions(settings);
  const { tarballs, ...found } = await run.reporter.step('Select', () => lookAround(settings, run));
  const trust = { roots: loadRoots(settings.trustedRoots), organizationId: settings.organizationId };
  const out = new OutputFolder(settings.out, run.scratch);
  const extras = await readExtraAssets(settings, run.reporter);
  const signed =
    tarballs.length > 0 ? await verifyGiven(tarballs, found.tag, trust, settings, run) : { given: [] };
  const registries = new Registries(settings.job.registries, run);
  const manifests = [
    ...found.sources.map(({ manifest }) => manifest.data),
    ...signed.given.map(({ manifest }) => manifest),
  ];
  const closures = resolveClosures(settings.openupm === 'off' ? [] : manifests, registries, run.reporter);
  const selected = { ...found, ...signed, editions, extras, trust, out, registries, closures };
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
async function lookAround(settings: Settings, run: Run): Promise<Occasion & Choice & { tarballs: string[] }> {
  const { workspace } = settings;
  const faults = refusePullRequest(settings);
  const named = await collecting(faults, () => selectTag(settings));
  passOverBranchTag(named, settings);
  const tarballs = (await collecting(faults, () => workspace.files('tarball', settings.tarballs))) ?? [];
  const chosen =
    settings.tarballs.length > 0 ? undefined : await collecting(faults, () => chooseRelease(settings, named));
  const { tag, ...choice } = chosen ?? { ...NO_CHOICE, tag: named };
  const { sources } = choice;
  const checkout = await inspectCheckout(settings, sources[0]?.directory, run);
  if (tag) faults.push(...versionMismatches(tag, sources, workspace));
  if (tag && sources.length > 0 && settings.mode !== 'dry-run') {
    await collecting(faults, () => requireAtTag(checkout, tag, settings));
  }
  throwAll([...faults, ...missingCredentials(settings, checkout), ...missingOidc(settings, tag?.name)]);
  return { ...choice, tag, tarballs, checkout };
}

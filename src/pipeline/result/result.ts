import { previewNotes } from '../../artifacts/notes/release-notes.js';
import { listingToSubmit } from '../../artifacts/openupm-listing.js';
import { hasUncompiledCode } from '../../base/compiled.js';
import type { Fault, NothingToRelease } from '../../base/errors.js';
import { selectAsset } from '../../checks/openupm/acceptance.js';
import { assetPrefix } from '../../checks/openupm/openupm.js';
import { branchTagFilter } from '../../checks/openupm/tags.js';
import { isPrerelease } from '../../formats/version-tag.js';
import type { Release } from '../../services/github/api.js';
import type { OpenUpmResult } from '../../services/openupm/confirmation.js';
import { discouragedScopeOf, listingPath } from '../../services/openupm/listing.js';
import { bundledFiles, type BundledFile } from '../../stage/bundle/record.js';
import type { Attestation } from '../../verify/attestation.js';
import { listingOf, type OpenUpmPrediction, type Plan, type ReleaseContext } from '../context.js';
import { inOrderOf, type Candidate, type PackedPackage } from '../select/candidate.js';
import { branchTagOf } from '../select/tag.js';
import type { Settings } from '../settings/settings.js';
import { titleOf } from '../steps/publish.js';
import type { Changes } from './changes.js';

/** Named like the action's outputs, since it is also their JSON. What does not apply is empty. */
export interface PackageResult {
  name: string;
  version: string;
  tarball: string;
  sha256: string;
  size: number;
  signed: boolean;
  'organization-name': string;
  'asset-url': string;
  unitypackage: string;
  'openupm-state': string;
  /** The `githubReleaseAssetName` for its listing. Empty when no prefix tells it from another asset. */
  'asset-prefix': string;
}

export interface ReleaseResult {
  isDryRun: boolean;
  /** In a dry run, how the real run would end. */
  realRun?: 'signs' | 'publishes' | 'repeats';
  tag: string;
  /** Why the run had, or a real one would have, nothing to release. */
  skipped: string | undefined;
  packages: PackageResult[];
  hasUncompiledCode: boolean;
  /** What was proved of each signed tarball. */
  attestations: Attestation[];
  release: Pick<Release, 'id' | 'html_url' | 'draft'> | undefined;
  /** What the release carries, or in a dry run would carry. */
  assets: { name: string; url: string }[];
  /** In a dry run, the release that would be made. */
  plan:
    | {
        title: string;
        prerelease: boolean;
        draft: boolean;
        notes: string;
        'create-tag': string;
        'upm-tag': string;
      }
    | undefined;
  /** Its absolute path, or empty. */
  installer: string;
  bundled: BundledFile[];
  /** For each package that has a previous version. */
  changes: Changes[];
  /** OpenUPM listings to submit, for packages that have none. */
  listings: { path: string; yaml: string }[];
  /** Faults that came after publishing: the run fails, but the release stands and the outputs are set. */
  faults: Fault[];
}

/** How far the run got with its plan. */
export interface Outcome {
  packed: PackedPackage[];
  changes: Changes[];
  release?: Release;
  faults?: Fault[];
  openupmResults?: Map<string, OpenUpmResult>;
}

export function resultOf(plan: Plan, outcome: Outcome, context: ReleaseContext): ReleaseResult {
  const { tag, out } = context.selection;
  const { isDryRun } = context.settings;
  const { release, packed, openupmResults } = outcome;
  out.keep();
  const assets = [
    ...plan.packages.map(({ asset }) => asset),
    ...plan.otherAssets.map(({ name }) => name),
  ].map((name) => ({
    name,
    url: release?.assets.find((asset) => asset.name === name)?.browser_download_url ?? '',
  }));
  return {
    isDryRun,
    realRun: isDryRun ? realRunOf(context) : undefined,
    tag: tag?.name ?? '',
    skipped: context.taken?.message,
    packages: inOrderOf(plan.packages, packed).map((packedPackage) =>
      packageResult(packedPackage, plan, outcome, assets),
    ),
    attestations: inOrderOf(plan.packages, packed).flatMap(({ tarball }) =>
      'attestation' in tarball ? tarball.attestation : [],
    ),
    hasUncompiledCode: hasUncompiledCode(plan.compiled),
    release,
    assets,
    plan: isDryRun ? dryRunPlanOf(plan, context) : undefined,
    installer: plan.installer?.file.path ?? '',
    bundled: bundledFiles(plan.packages.map(({ staged }) => staged)),
    changes: outcome.changes,
    listings: plan.packages
      .filter(
        ({ identity: { name } }) =>
          plan.predictions.get(name)?.listingStatus.kind === 'not-listed' && !discouragedScopeOf(name),
      )
      .map((candidate) => listingFor(candidate, context)),
    faults: [
      ...(outcome.faults ?? []),
      ...[...(openupmResults?.values() ?? [])].flatMap(({ fault }) => fault ?? []),
    ],
  };
}

export function emptyResult({ tag, message }: NothingToRelease, { isDryRun }: Settings): ReleaseResult {
  return {
    isDryRun,
    tag,
    skipped: message,
    packages: [],
    hasUncompiledCode: false,
    attestations: [],
    release: undefined,
    assets: [],
    plan: undefined,
    installer: '',
    bundled: [],
    changes: [],
    listings: [],
    faults: [],
  };
}

function realRunOf({ settings, seen }: ReleaseContext): ReleaseResult['realRun'] {
  if (!settings.publishes) return 'signs';
  return seen?.isPublished && !seen.needsUpload ? 'repeats' : 'publishes';
}

function dryRunPlanOf({ packages, notes }: Plan, context: ReleaseContext): ReleaseResult['plan'] {
  const {
    settings,
    selection: { tag, tagName, presigned },
  } = context;
  const identity = packages[0]?.identity ?? { name: '', version: '' };
  const { version } = identity;
  return {
    title: titleOf(packages, context) ?? tagName,
    prerelease: settings.prerelease ?? isPrerelease(version),
    draft: settings.draft,
    'create-tag': (settings.createTag && tag?.name) ?? '',
    'upm-tag': settings.upmBranch === undefined ? '' : branchTagOf(settings.upmBranch, identity),
    notes: previewNotes(notes, new Map(presigned.map((candidate) => [candidate.asset, candidate.presigned]))),
  };
}

function packageResult(
  { candidate, tarball }: PackedPackage,
  plan: Plan,
  { openupmResults }: Outcome,
  assets: ReleaseResult['assets'],
): PackageResult {
  const { identity, asset } = candidate;
  const attestation = 'attestation' in tarball ? tarball.attestation : undefined;
  const prefix = assetPrefix(identity.name);
  return {
    ...identity,
    tarball: tarball.path,
    sha256: tarball.sha256,
    size: tarball.size,
    signed: attestation !== undefined,
    'organization-name': attestation?.organizationName ?? '',
    'asset-url': assets.find(({ name }) => name === asset)?.url ?? '',
    unitypackage: plan.exports
      .filter(({ owner }) => owner === identity)
      .map(({ file }) => file.path)
      .join('\n'),
    'openupm-state':
      openupmResults?.get(identity.name)?.state ?? stateOf(plan.predictions.get(identity.name)),
    'asset-prefix':
      selectAsset(
        assets.map(({ name }) => name),
        prefix,
      ) === asset
        ? prefix
        : '',
  };
}

function stateOf(known: OpenUpmPrediction | undefined): string {
  return listingOf(known)?.tracksReleases === false ? 'git-mode' : (known?.listingStatus.kind ?? '');
}

function listingFor(
  { identity, manifest }: Candidate,
  { selection: { checkout, series }, settings: { upmBranch }, run }: ReleaseContext,
): ReleaseResult['listings'][number] {
  const yaml = listingToSubmit({
    ...identity,
    manifest,
    repository: checkout.repository,
    assetName: assetPrefix(identity.name),
    tagPrefix: series.tagPrefix ?? '',
    tagIgnore: upmBranch && branchTagFilter(upmBranch.tagPattern, identity.name),
    now: run.clock.now(),
  });
  return { path: listingPath(identity.name), yaml };
}

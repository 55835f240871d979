import type { Fault } from '../errors.js';
import type { Release } from '../github/api.js';
import { previewNotes } from '../notes/release-notes.js';
import { selectAsset } from '../openupm/acceptance.js';
import type { Verdict } from '../openupm/confirmation.js';
import { listingOf, type Forecast } from '../openupm/forecast.js';
import { listingPath } from '../openupm/listing.js';
import { assetPrefix, branchTagFilter } from '../openupm/prediction.js';
import { listingToSubmit } from '../openupm/submission.js';
import type { Run } from '../run/run.js';
import { inOrderOf, type Candidate, type Shipment } from '../select/candidate.js';
import type { Occasion } from '../select/occasion.js';
import { branchTagOf, type NothingToRelease } from '../select/tag.js';
import type { Settings } from '../settings/settings.js';
import { bundledFiles, type BundledFile } from '../stage/bundle/record.js';
import type { Plan } from '../steps/check.js';
import type { Selection } from '../steps/select.js';
import type { Changes } from '../upgrade/changes.js';
import { fillPattern, isPrerelease } from '../workspace/version-tag.js';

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
  mode: Settings['mode'];
  tag: string;
  /** Why the run had, or a real one would have, nothing to release. */
  skipped: string | undefined;
  packages: PackageResult[];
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
  shipments: Shipment[];
  changes: Changes[];
  release?: Release;
  taken?: NothingToRelease;
  faults?: Fault[];
  verdicts?: Map<string, Verdict>;
}

export function resultOf(
  selection: Selection,
  plan: Plan,
  outcome: Outcome,
  settings: Settings,
  run: Run,
): ReleaseResult {
  const { mode, tag, out } = selection;
  const { release, shipments, verdicts } = outcome;
  out.keep();
  const assets = [...plan.packages.map(({ asset }) => asset), ...plan.files.map(({ name }) => name)].map(
    (name) => ({
      name,
      url: release?.assets.find((asset) => asset.name === name)?.browser_download_url ?? '',
    }),
  );
  return {
    mode,
    tag: tag?.name ?? '',
    skipped: outcome.taken?.message,
    packages: inOrderOf(plan.packages, shipments).map((shipment) =>
      packageResult(shipment, plan, outcome, assets),
    ),
    release,
    assets,
    plan: mode === 'dry-run' ? rehearsalOf(selection, plan, settings) : undefined,
    installer: plan.installer?.file.path ?? '',
    bundled: bundledFiles(plan.packages.map(({ staged }) => staged)),
    changes: outcome.changes,
    listings: plan.packages
      .filter(({ identity }) => plan.forecasts.get(identity.name)?.standing.kind === 'not-listed')
      .map((candidate) => listingFor(candidate, selection, settings, run)),
    faults: [
      ...(outcome.faults ?? []),
      ...[...(verdicts?.values() ?? [])].flatMap(({ fault }) => fault ?? []),
    ],
  };
}

export function emptyResult({ tag, message }: NothingToRelease, { mode }: Settings): ReleaseResult {
  return {
    mode,
    tag: tag.name,
    skipped: message,
    packages: [],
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

function rehearsalOf(
  { tag, given }: Selection,
  { packages, notes }: Plan,
  settings: Settings,
): ReleaseResult['plan'] {
  const identity = packages[0]?.identity ?? { name: '', version: '' };
  const { version } = identity;
  return {
    title: fillPattern(settings.title ?? '{tag}', { ...identity, tag: tag?.name ?? `v${version}` }),
    prerelease: settings.prerelease ?? isPrerelease(version),
    draft: settings.draft,
    'create-tag': (settings.createTag && tag?.name) ?? '',
    'upm-tag': settings.upmBranch === undefined ? '' : branchTagOf(settings.upmBranch, identity),
    notes: previewNotes(notes, new Map(given.map((candidate) => [candidate.asset, candidate.given]))),
  };
}

function packageResult(
  { candidate, tarball }: Shipment,
  plan: Plan,
  { verdicts }: Outcome,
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
    'openupm-state': verdicts?.get(identity.name)?.state ?? stateOf(plan.forecasts.get(identity.name)),
    'asset-prefix':
      selectAsset(
        assets.map(({ name }) => name),
        prefix,
      ) === asset
        ? prefix
        : '',
  };
}

function stateOf(known: Forecast | undefined): string {
  return listingOf(known)?.tracksReleases === false ? 'git-mode' : (known?.standing.kind ?? '');
}

function listingFor(
  { identity, manifest }: Candidate,
  { checkout, series }: Occasion,
  { upmBranch }: Settings,
  run: Run,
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

import type { Fault } from '../errors.js';
import type { Release } from '../github/api.js';
import type { Attachment } from '../github/attachment.js';
import type { ReleaseNotes } from '../notes/release-notes.js';
import { selectAsset } from '../openupm/acceptance.js';
import { listingPath } from '../openupm/listing.js';
import { assetPrefix } from '../openupm/prediction.js';
import { listingToSubmit } from '../openupm/submission.js';
import { isPrerelease } from '../openupm/tag-version.js';
import type { Settings } from '../settings/settings.js';
import type { Context } from './context.js';
import type { Parcel } from './parcel.js';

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
  packages: PackageResult[];
  release: Pick<Release, 'id' | 'html_url' | 'draft'> | undefined;
  /** What the release carries, or in a dry run would carry. */
  assets: { name: string; url: string }[];
  /** In a dry run, the release that would be made. */
  plan: { title: string; prerelease: boolean; draft: boolean; notes: string } | undefined;
  /** OpenUPM listings to submit, for packages that have none. */
  listings: { path: string; yaml: string }[];
  /** Faults that came after publishing: the run fails, but the release stands and the outputs are set. */
  faults: Fault[];
}

export interface Outcome {
  parcels: Parcel[];
  attachments: Attachment[];
  notes: ReleaseNotes;
  release: Release | undefined;
  faults: Fault[];
}

export function resultOf(
  context: Context,
  { parcels, attachments, notes, release, faults }: Outcome,
): ReleaseResult {
  const { settings, tag, out } = context;
  out.keep();
  const assets = attachments.map(({ name }) => ({
    name,
    url: release?.assets.find((asset) => asset.name === name)?.browser_download_url ?? '',
  }));
  const version = parcels[0]?.identity.version ?? '';
  const plan = {
    title: settings.title ?? tag?.name ?? `v${version}`,
    prerelease: settings.prerelease ?? isPrerelease(version),
    draft: settings.draft,
  };
  return {
    mode: settings.mode,
    tag: tag?.name ?? '',
    packages: parcels.map((parcel) => packageResult(parcel, assets)),
    release,
    assets,
    plan: settings.mode === 'dry-run' ? { ...plan, notes: notes.preview() } : undefined,
    listings: parcels
      .filter(({ openupm }) => openupm?.standing.kind === 'not-listed')
      .map((parcel) => listingFor(parcel, context)),
    faults,
  };
}

function packageResult(parcel: Parcel, assets: ReleaseResult['assets']): PackageResult {
  const { identity, name, file, unsigned } = parcel;
  const { path = '', sha256 = '', size = 0 } = file ?? unsigned ?? {};
  const prefix = assetPrefix(identity.name);
  return {
    ...identity,
    tarball: path,
    sha256,
    size,
    signed: file !== undefined,
    'organization-name': file?.attestation.organizationName ?? '',
    'asset-url': assets.find((asset) => asset.name === name)?.url ?? '',
    unitypackage: parcel.exports.join('\n'),
    'openupm-state': openupmState(parcel),
    'asset-prefix':
      selectAsset(
        assets.map((asset) => asset.name),
        prefix,
      ) === name
        ? prefix
        : '',
  };
}

function openupmState({ openupm }: Parcel): string {
  if (!openupm) return '';
  const { standing, verdict } = openupm;
  return (
    verdict ?? (standing.kind === 'listed' && !standing.listing.tracksReleases ? 'git-mode' : standing.kind)
  );
}

function listingFor(
  { identity, manifest }: Parcel,
  { checkout, series, run }: Context,
): ReleaseResult['listings'][number] {
  const yaml = listingToSubmit({
    ...identity,
    manifest,
    repository: checkout.repository,
    assetName: assetPrefix(identity.name),
    tagPrefix: series.tagPrefix ?? '',
    now: run.clock.now(),
  });
  return { path: listingPath(identity.name), yaml };
}

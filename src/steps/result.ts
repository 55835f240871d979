import type { Fault } from '../errors.js';
import type { Release } from '../github/api.js';
import type { Attachment } from '../github/attachment.js';
import type { ReleaseNotes } from '../notes/release-notes.js';
import { selectAsset } from '../openupm/acceptance.js';
import { assetPrefix } from '../openupm/prediction.js';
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
  { settings, tag, out }: Context,
  { parcels, attachments, notes, release, faults }: Outcome,
): ReleaseResult {
  out.keep();
  const urlOf = (name: string): string =>
    release?.assets.find((asset) => asset.name === name)?.browser_download_url ?? '';
  const assetNames = attachments.map(({ name }) => name);
  const packages = parcels.map(({ identity, name, file, unsigned, exports, openupm }): PackageResult => {
    const prefix = assetPrefix(identity.name);
    const { path = '', sha256 = '', size = 0 } = file ?? unsigned ?? {};
    return {
      ...identity,
      tarball: path,
      sha256,
      size,
      signed: file !== undefined,
      'organization-name': file?.attestation.organizationName ?? '',
      'asset-url': urlOf(name),
      unitypackage: exports.join('\n'),
      'openupm-state': openupm?.state ?? '',
      'asset-prefix': selectAsset(assetNames, prefix) === name ? prefix : '',
    };
  });
  const version = packages[0]?.version ?? '';
  const plan = (): ReleaseResult['plan'] => ({
    title: settings.title ?? tag?.name ?? `v${version}`,
    prerelease: settings.prerelease ?? isPrerelease(version),
    draft: settings.draft,
    notes: notes.preview(),
  });
  return {
    mode: settings.mode,
    tag: tag?.name ?? '',
    packages,
    release,
    assets: assetNames.map((name) => ({ name, url: urlOf(name) })),
    plan: settings.mode === 'dry-run' ? plan() : undefined,
    listings: parcels.flatMap(({ openupm }) => openupm?.submission ?? []),
    faults,
  };
}

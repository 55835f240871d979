import { quote } from '../../base/phrases.js';
import type { OUTPUTS } from './output-table.js';
import type { PackageResult, ReleaseResult } from './result.js';

interface OutputTypes extends Omit<PackageResult, 'size' | 'asset-prefix'> {
  tag: string;
  installer: string;
  released: boolean;
  'release-id': string;
  'release-url': string;
  packages: PackageResult[];
}

/** An output that lacks a type, a meaning or a value does not compile. */
export type Outputs = { [Name in keyof typeof OUTPUTS]: OutputTypes[Name] };

/** The action's outputs, which are also the fields of `release --json`. Single values describe the first package. */
export function outputsOf({ tag, release, packages, installer }: ReleaseResult): Outputs {
  const [first] = packages;
  return {
    name: first?.name ?? '',
    version: first?.version ?? '',
    tarball: first?.tarball ?? '',
    sha256: first?.sha256 ?? '',
    signed: first?.signed ?? false,
    'organization-name': first?.['organization-name'] ?? '',
    'asset-url': first?.['asset-url'] ?? '',
    unitypackage: first?.unitypackage ?? '',
    'openupm-state': first?.['openupm-state'] ?? '',
    tag,
    installer,
    released: release?.draft === false,
    'release-id': release ? String(release.id) : '',
    'release-url': release?.html_url ?? '',
    packages,
  };
}

export function headlineOf(result: ReleaseResult): string {
  return outcomeOf(result) + (result.hasUncompiledCode ? '. Some code was not compiled' : '');
}

function outcomeOf({ isDryRun, packages, release, skipped }: ReleaseResult): string {
  const [first] = packages;
  if (!first) return `Nothing to release: ${skipped}`;
  const what = packages.length === 1 ? `${first.name} ${first.version}` : `${packages.length} packages`;
  if (isDryRun) return `Dry run of ${what}: nothing was signed or published`;
  if (!release) return `Signed and verified ${what}; not published`;
  return release.draft ? `Attached ${what} to a draft release` : `Released ${what}`;
}

export function describePlan({ plan, assets, skipped, realRun }: ReleaseResult): string {
  if (skipped) return `A real run would release nothing: ${skipped}. Raise the version to release.`;
  const names = assets.map(({ name }) => name).join(', ');
  if (realRun === 'signs') return `A real run would sign and verify, and not publish: ${names}`;
  if (realRun === 'repeats') {
    return `A real run would upload nothing, since the release already has: ${names}`;
  }
  const kind = plan?.prerelease ? 'prerelease' : 'release';
  return [
    `A real run would ${plan?.draft ? 'draft' : 'publish'} the ${kind} ${quote(plan?.title)} with: ${names}`,
    ...(plan?.['create-tag']
      ? [`Publishing it makes the tag ${quote(plan['create-tag'])}, unless that is there`]
      : []),
    ...(plan?.['upm-tag']
      ? [`The package alone is then committed to its branch, and tagged ${quote(plan['upm-tag'])}`]
      : []),
  ].join('. ');
}

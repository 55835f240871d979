import { quote } from '../../base/phrases.js';
import type { ReleaseResult } from './result.js';

const NO_PACKAGE = {
  name: '',
  version: '',
  tarball: '',
  sha256: '',
  signed: false,
  'organization-name': '',
  'asset-url': '',
  unitypackage: '',
  'openupm-state': '',
};

/** The action's outputs, which are also the fields of `release --json`. Single values describe the first package. */
export function outputsOf({ tag, release, packages, installer }: ReleaseResult): Record<string, unknown> {
  const first = Object.entries(packages[0] ?? {}).filter(
    ([field]) => field !== 'size' && field !== 'asset-prefix',
  );
  return {
    ...NO_PACKAGE,
    ...Object.fromEntries(first),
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

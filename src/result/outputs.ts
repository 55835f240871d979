import { quote } from '../phrases.js';
import type { ReleaseResult } from './result.js';

/** The action's outputs, which are also the fields of `release --json`. Single values describe the first package. */
export function outputsOf({ tag, release, packages }: ReleaseResult): Record<string, unknown> {
  const first = Object.entries(packages[0] ?? {}).filter(
    ([field]) => field !== 'size' && field !== 'asset-prefix',
  );
  return {
    ...Object.fromEntries(first),
    tag,
    'release-id': release ? String(release.id) : '',
    'release-url': release?.html_url ?? '',
    packages,
  };
}

export function headlineOf({ mode, packages, release }: ReleaseResult): string {
  const [first] = packages;
  const what =
    first && packages.length === 1 ? `${first.name} ${first.version}` : `${packages.length} packages`;
  if (mode === 'dry-run') return `Dry run of ${what}: nothing was signed or published`;
  if (!release) return `Signed and verified ${what}; not published`;
  return release.draft ? `Attached ${what} to a draft release` : `Released ${what}`;
}

export function describePlan({ plan, assets }: ReleaseResult): string {
  const kind = plan?.prerelease ? 'prerelease' : 'release';
  return `A real run would ${plan?.draft ? 'draft' : 'publish'} the ${kind} ${quote(plan?.title)} with: ${assets.map(({ name }) => name).join(', ')}`;
}

import type { JsonObject } from '../formats/text/json.js';
import type { Identity } from '../formats/unity/manifest.js';

/** OpenUPM wants the SPDX name beside an id, so only these ids are filled in. */
const LICENCE_NAMES = new Map([
  ['MIT', 'MIT License'],
  ['Apache-2.0', 'Apache License 2.0'],
  ['BSD-2-Clause', 'BSD 2-Clause "Simplified" License'],
  ['BSD-3-Clause', 'BSD 3-Clause "New" or "Revised" License'],
  ['MPL-2.0', 'Mozilla Public License 2.0'],
  ['Unlicense', 'The Unlicense'],
  ['CC0-1.0', 'Creative Commons Zero v1.0 Universal'],
  ['Zlib', 'zlib License'],
  ['ISC', 'ISC License'],
]);

export interface Submission extends Identity {
  manifest: JsonObject;
  /** `owner/name`, if known. */
  repository: string | undefined;
  assetName: string;
  tagPrefix: string;
  tagIgnore: string | undefined;
  now: number;
}

/** The listing to submit, as YAML. Each value is written as JSON, which YAML reads and no text can break out of. */
export function listingToSubmit({
  name,
  version,
  manifest,
  repository = 'OWNER/REPOSITORY',
  assetName,
  tagPrefix,
  tagIgnore,
  now,
}: Submission): string {
  const field = (key: string, fallback: string): string =>
    (typeof manifest[key] === 'string' && manifest[key]) || fallback;
  const licence = field('license', 'See the repository');
  const listing = {
    name,
    aliases: [],
    displayName: field('displayName', name),
    description: field('description', name),
    repoUrl: `https://github.com/${repository}`,
    trackingMode: 'githubRelease',
    githubReleaseAssetName: assetName,
    gitTagPrefix: tagPrefix,
    ...(tagIgnore && { gitTagIgnore: tagIgnore }),
    // Earlier tags have no signed asset, and would only fail.
    minVersion: version,
    licenseSpdxId: LICENCE_NAMES.has(licence) ? licence : null,
    licenseName: LICENCE_NAMES.get(licence) ?? licence,
    topics: [],
    hunter: repository.split('/')[0],
    createdAt: now,
  };
  const isPlain = (value: unknown): value is string =>
    typeof value === 'string' && /^(githubRelease$|https:\/\/[\w./-]+$|\w+\.[\w-]+\.[\w.-]+$)/.test(value);
  return Object.entries(listing)
    .map(([key, value]) => `${key}: ${isPlain(value) ? value : JSON.stringify(value)}`)
    .join('\n');
}

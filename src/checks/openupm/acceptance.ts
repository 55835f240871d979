import { publishingFaults } from '../manifest/fields.js';
import { KIB, MIB } from '../../base/limits.js';
import { formatBytes, formatNumber, quote, quoteSome } from '../../base/phrases.js';
import type { JsonObject } from '../../formats/text/json.js';
import { parseTag } from '../../formats/version-tag.js';

/** OpenUPM's rules for a release and its tarball. Each refusal carries the reason code that OpenUPM would give. */
export interface Refusal {
  code: number;
  why: string;
}

const MOST_LISTING_BYTES = MIB;
/** npm holds the tarball as one base64 string, and Node's longest string fits 384 MiB less the rest of the request. */
const MOST_TARBALL_BYTES = 384 * MIB - 128 * KIB;

/**
 * `wanted` is the listing's `githubReleaseAssetName`: an exact name, or else a prefix.
 * https://github.com/openupm/openupm-next/blob/46eb6e86/apps/queue/src/utils/githubReleaseAsset.ts
 */
export function selectAsset(names: string[], wanted: string | undefined): string | Refusal {
  const tarballs = names.filter((name) => /\.(tgz|tar\.gz)$/.test(name));
  const matches = tarballs.filter((name) =>
    wanted && tarballs.includes(wanted) ? name === wanted : name.startsWith(wanted ?? ''),
  );
  const [only, second] = matches;
  if (only === undefined) {
    return {
      code: 905,
      why: `no tarball on the release starts with the listing's githubReleaseAssetName, ${quote(wanted)}`,
    };
  }
  return second === undefined ? only : { code: 906, why: `it cannot choose between ${quoteSome(matches)}` };
}

export function manifestRefusals(manifest: JsonObject, hasBom: boolean, withPublishing = true): Refusal[] {
  const { version } = manifest;
  const matchable = typeof version === 'string' && parseTag(version)?.version;
  return [
    ...(hasBom
      ? [
          {
            code: 804,
            why: 'package.json starts with a byte-order mark. Sign it with this action, which removes that',
          },
        ]
      : []),
    ...(matchable === version
      ? []
      : [
          {
            code: 811,
            why: `no tag can mean the version ${quote(version)}, since tags lose "v" and "+build" and are lower-cased. Write it as ${quote(matchable)}`,
          },
        ]),
    ...(withPublishing ? [...publishingFaults(manifest)] : []).map(({ rule, message }) => ({
      code: rule.name === 'manifest-private' ? 801 : 0,
      why: message.replace(/\.$/, ''),
    })),
  ];
}

export function listingRefusals(listingBytes: number): Refusal[] {
  if (listingBytes <= MOST_LISTING_BYTES) return [];
  return [
    {
      code: 804,
      why: `the names of its files total ${formatNumber(listingBytes)} bytes, and the limit is ${formatNumber(MOST_LISTING_BYTES)}. Ship fewer files, or shorten their paths`,
    },
  ];
}

/** Without a locale, `tar` lists each byte outside ASCII as a backslash and three digits. */
export function bytesAddedByEscaping(paths: string[]): number {
  return 3 * Buffer.byteLength(paths.join('').replace(/[ -~]+/g, ''));
}

export function sizeRefusals(size: number): Refusal[] {
  return size <= MOST_TARBALL_BYTES
    ? []
    : [
        {
          code: 901,
          why: `the tarball is ${formatBytes(size)}, and the limit is just under 384 MiB. Leave large files out, or split the package`,
        },
      ];
}

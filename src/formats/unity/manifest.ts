import { posix } from 'node:path';
import compare from 'semver/functions/compare.js';
import { Fault } from '../../base/errors.js';
import { quote } from '../../base/phrases.js';
import { decodeText, type Encoding } from '../text/encoding.js';
import {
  listOrEmpty,
  objectOrEmpty,
  parseJsonObject,
  stringOrNothing,
  stringsOf,
  type JsonDocument,
  type JsonObject,
} from '../text/json.js';

export const MANIFEST = 'package.json';
export const ATTESTATION = '.attestation.p7m';
export const OPENUPM_REGISTRY = 'https://package.openupm.com';
export const CHANGELOG_NAME = /^(changelog|changes|history)(\.(md|markdown|txt))?$/i;

export const NAME_FORM = 'Use up to 214 of a-z, 0-9, ".", "-" and "_", as in com.acme.tool';
export const VERSION_FORM = 'Use three numbers without leading zeros, as in "1.2.0" or "1.2.0-rc.1"';

/** A `package.json` as it was found. It may be broken: the checks say how. */
export interface Manifest extends JsonDocument {
  encoding: Encoding;
  /** As saved, but for a UTF-8 byte-order mark. */
  bytes: Buffer;
  hasBom: boolean;
  name: string | undefined;
  version: string | undefined;
}

export interface Identity {
  name: string;
  version: string;
}

export function parseManifest(bytes: Buffer): Manifest {
  const { text, encoding } = decodeText(bytes);
  const document = parseJsonObject(text);
  const hasBom = bytes[0] === 0xef;
  return {
    ...document,
    encoding,
    hasBom,
    bytes: bytes.subarray(hasBom ? 3 : 0),
    name: stringOrNothing(document.data['name']),
    version: stringOrNothing(document.data['version']),
  };
}

export function isValidName(name: string): boolean {
  return /^[a-z0-9][a-z0-9._-]{0,213}$/.test(name);
}

/** Full SemVer 2.0. The `semver` package also lets a leading `v` and spaces through, which Unity refuses. */
export function isValidVersion(version: string): boolean {
  const parts = /^(\d+\.\d+\.\d+)(?:-([\dA-Za-z.-]+))?(?:\+([\dA-Za-z.-]+))?$/.exec(version);
  if (!parts) return false;
  const [core, prerelease, build] = [1, 2, 3].map((group) => parts[group]?.split('.') ?? []) as [
    string[],
    string[],
    string[],
  ];
  return [...core, ...prerelease].every((part) => part !== '' && !/^0\d+$/.test(part)) && !build.includes('');
}

/** Valid, and within what the `semver` package can order. */
export function isComparable(version: string): boolean {
  return version.length <= 200 && isValidVersion(version) && !/^[\d.]*\d{16}/.test(version);
}

/** False if either cannot be ordered. */
export function isBelow(version: string, other: string): boolean {
  return isComparable(version) && isComparable(other) && compare(version, other) < 0;
}

/** Name and version become file names and URLs, so no ignored rule lets a bad one through. */
export function identityOf(manifest: Manifest, shownAs: string): Identity {
  const { name, version, problem, encoding } = manifest;
  const refuse = (fault: string, remedy: string): Fault =>
    new Fault('manifest-invalid', `${shownAs} ${fault}. ${remedy}; ignore-rules cannot skip this.`);
  if (encoding !== 'UTF-8') throw refuse(`is saved as ${encoding}`, 'Save it as UTF-8');
  if (problem) throw refuse(`is not valid JSON: ${problem.description}`, 'Correct it there');
  if (name === undefined || !isValidName(name)) {
    throw refuse(`has an invalid name, ${quote(name)}`, NAME_FORM);
  }
  if (version === undefined || !isValidVersion(version)) {
    throw refuse(`has an invalid version, ${quote(version)}`, VERSION_FORM);
  }
  return { name, version };
}

export function dependenciesOf(manifest: Manifest): JsonObject {
  return objectOrEmpty(manifest.data['dependencies']);
}

export function dependencyNames(manifest: JsonObject): string[] {
  return Object.keys(objectOrEmpty(manifest['dependencies']));
}

/** Whether the package says that it needs this Editor line, such as 2022.2, or a later one. */
export function needsAtLeast({ unity }: JsonObject, line: number): boolean {
  return typeof unity === 'string' && parseFloat(unity) >= line;
}

export function serialiseManifest(data: JsonObject): Buffer {
  return Buffer.from(`${JSON.stringify(data, null, 2)}\n`);
}

export function tarballName({ name, version }: Identity): string {
  return `${name}-${version}.tgz`;
}

export function installerName({ name, version }: Identity): string {
  return `${name}-${version}-installer.unitypackage`;
}

/** A sample's `path` as a path inside the package. */
export function samplePath(declared: string): string {
  return posix.normalize(`./${declared.replaceAll('\\', '/')}`).replace(/\/$/, '');
}

export function samplePaths(manifest: JsonObject): string[] {
  return stringsOf(listOrEmpty(manifest['samples']).map((sample) => objectOrEmpty(sample)['path'])).map(
    samplePath,
  );
}

/** The commit that a tarball says it was made from. */
export function revisionOf(manifest: JsonObject): string | undefined {
  return stringOrNothing(objectOrEmpty(manifest['repository'])['revision']);
}

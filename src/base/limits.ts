import { Fault } from './errors.js';

export const KIB = 1024;
export const MIB = 1024 * KIB;
const GIB = 1024 * MIB;

/** Bounds on what is read. docs/limits.md lists them for users. */
export const LIMITS = {
  entries: 200_000,
  entryNameBytes: 32 * MIB,
  unpackedBytes: 8 * GIB,
  /** A tarball may unpack to this many times its size, or to `unpackedFloorBytes` if that is more. */
  compressionRatio: 100,
  unpackedFloorBytes: GIB,
  tarPaddingBytes: MIB,
  manifestBytes: MIB,
  settingsBytes: 64 * KIB,
  asmdefBytes: MIB,
  ignoreFileBytes: MIB,
  attestationBytes: 256 * KIB,
  changelogBytes: 16 * MIB,
  /** The meta of a large sprite sheet or model runs to megabytes. */
  metaBytes: 64 * MIB,
  scriptBytes: 64 * MIB,
  nativeSourceBytes: 16 * MIB,
  restoreBytes: 64 * MIB,
  licenceBytes: 4 * MIB,
  installerBytes: 4 * MIB,
  responseBytes: 64 * MIB,
  registryNames: 200,
  registryAnswerBytes: 16 * MIB,
  previousTarballBytes: 512 * MIB,
  dependencyTarballBytes: GIB,
  /** What is kept of one dependency for the compiler. */
  dependencyCodeBytes: 512 * MIB,
  compilerOutputBytes: 16 * MIB,
  jsonDepth: 64,
  asn1Depth: 40,
  assetBytes: 2 * GIB - 1,
  assetsPerRelease: 1000,
} as const;

export function overLimit(what: string, limit: string, remedy: string): Fault {
  return new Fault('limit-exceeded', `${what} is over the limit of ${limit}. ${remedy}`);
}

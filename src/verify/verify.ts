import { basename } from 'node:path';
import type { HashedFile } from '../system/files/hashed-file.js';
import { Fault, Faults, faultsOf, isFault } from '../base/errors.js';
import { quote } from '../base/phrases.js';
import { MANIFEST, parseManifest, type Identity, type Manifest } from '../formats/unity/manifest.js';
import { verifyAttestation, type Attestation } from './attestation.js';
import { compareContents, type Contents, type PackerChanges } from './contents.js';
import type { PackageEntryList } from './package-entries.js';
import { readTarball, type ReadOptions } from './tarball.js';
import type { Trust } from './trust.js';

export interface Expectation extends Trust, Partial<ReadOptions> {
  now: Date;
  identity?: Identity;
  contents?: Contents;
}

/** Not exported, so that no other module can make a `VerifiedTarball`. */
const VERIFIED = Symbol('verified');

export interface VerifiedTarball extends HashedFile, PackerChanges {
  [VERIFIED]: true;
  attestation: Attestation;
  manifest: Manifest;
  changelog: Buffer | undefined;
  files: Map<string, string>;
  listingBytes: number;
  largestFile: PackageEntryList['largestFile'];
}

/** Proves who signed what, and when: offline, in one pass. Every fault names the file. */
export async function verifyTarball(path: string, expected: Expectation): Promise<VerifiedTarball> {
  try {
    return await verify(path, expected);
  } catch (error) {
    if (!isFault(error)) throw error;
    throw new Faults(
      faultsOf(error).map(({ code, message }) => new Fault(code, `${basename(path)}: ${message}`)),
    );
  }
}

async function verify(path: string, expected: Expectation): Promise<VerifiedTarball> {
  const { hashFiles = expected.contents !== undefined, onProgress } = expected;
  const { integrity, ...tarball } = await readTarball(path, { hashFiles, onProgress });
  const attestation = verifyAttestation(tarball.attestation, expected, expected.now);
  const attested = describe(attestation);
  if (attestation.integrity !== integrity) {
    throw new Fault(
      'digest-mismatch',
      `The content is not what Unity signed as ${attested}: it was changed or repacked afterwards, or the attestation comes from another file. Use the file exactly as Unity's CLI wrote it.`,
    );
  }
  const manifest = parseManifest(tarball.manifest);
  if (manifest.problem) {
    throw new Fault(
      'manifest-invalid',
      `${MANIFEST} is not valid JSON: ${manifest.problem.description}. Correct it and sign the package again.`,
    );
  }
  if (!isSame(manifest, attestation)) {
    throw new Fault(
      'attested-package-mismatch',
      `The attestation is for ${attested}, but ${MANIFEST} says ${describe(manifest)}. Sign the package again.`,
    );
  }
  if (expected.identity && !isSame(expected.identity, attestation)) {
    throw new Fault(
      'unexpected-package',
      `This is ${attested}, not ${describe(expected.identity)}. Check that you have the right file.`,
    );
  }
  if (expected.organizationId !== undefined && attestation.organizationId !== expected.organizationId) {
    const owner = attestation.organizationId
      ? `the organization ${quote(attestation.organizationName)} (${attestation.organizationId})`
      : 'no organization';
    throw new Fault(
      'organization-mismatch',
      `It was signed for ${owner}, which is not the organization-id given. Check the id, and where the file came from.`,
    );
  }
  const changes = expected.contents
    ? compareContents(expected.contents, { files: tarball.files, manifest: manifest.data })
    : { droppedDotFiles: [], renamedSamples: false };
  return { ...tarball, ...changes, attestation, manifest, [VERIFIED]: true };
}

function isSame(a: Partial<Identity>, b: Identity): boolean {
  return a.name === b.name && a.version === b.version;
}

function describe({ name, version }: Partial<Identity>): string {
  return quote(`${name}@${version}`);
}

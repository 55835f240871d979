import type { HashedFile } from '../archive/files.js';
import { isFault } from '../errors.js';
import type { Expected } from '../github/attachment.js';
import type { Run } from '../run/run.js';
import type { Candidate, Shipment } from '../select/candidate.js';
import { snapshot } from '../stage/snapshot.js';
import { verifyAndReport, type Trust } from '../verify/report.js';
import type { VerifiedTarball } from '../verify/verify.js';
import type { Selection } from './select.js';
import type { Signed } from './sign.js';

/** Proves each signature, and that the tarball holds what the signer was given. */
export async function verify(
  signed: Signed[],
  { trust, out }: Pick<Selection, 'trust' | 'out'>,
  run: Run,
): Promise<Shipment<VerifiedTarball>[]> {
  const shipments: Shipment<VerifiedTarball>[] = [];
  for (const { candidate, path, files } of signed) {
    const tarball = await verifyAs(candidate, files, path, trust, run);
    shipments.push({ candidate, tarball: out.take(tarball, candidate.asset) });
  }
  return shipments;
}

/** Signed tarballs differ on every run, so one from another run counts if it verifies and holds our files. */
export function expectedTarball(
  candidate: Candidate,
  trust: Trust,
  isPublished: boolean,
  run: Run,
): Expected<VerifiedTarball> {
  const match = async ({ path }: HashedFile): Promise<VerifiedTarball | string> => {
    const files = candidate.given ? candidate.given.files : await snapshot(candidate.staged);
    try {
      // A draft can still get today's files, so only a published tarball is allowed an earlier form of them.
      const mayDiffer = isPublished ? candidate.staged?.revisedPaths : undefined;
      const tarball = await verifyAs(candidate, files, path, trust, run, mayDiffer);
      run.reporter.info(`The release already has ${candidate.asset}, with the same files; it is kept.`);
      return tarball;
    } catch (error) {
      if (isFault(error)) return error.message;
      throw error;
    }
  };
  return { name: candidate.asset, file: candidate.given, match };
}

function verifyAs(
  { identity, manifest, given }: Candidate,
  files: Map<string, string>,
  path: string,
  { roots, organizationId }: Trust,
  run: Run,
  mayDiffer?: ReadonlySet<string>,
): Promise<VerifiedTarball> {
  const expected = {
    roots,
    identity,
    contents: { files, manifest, mayDiffer },
    organizationId: organizationId ?? given?.attestation.organizationId,
  };
  return verifyAndReport(path, expected, run);
}

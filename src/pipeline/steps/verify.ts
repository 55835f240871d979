import { isFault } from '../../base/errors.js';
import { quoteSome } from '../../base/phrases.js';
import type { ExpectedAsset } from '../../services/github/attachment.js';
import { snapshot } from '../../stage/snapshot.js';
import type { HashedFile } from '../../system/files/hashed-file.js';
import type { Contents } from '../../verify/contents.js';
import { verifyAndReport } from '../../verify/report.js';
import type { VerifiedTarball } from '../../verify/verify.js';
import type { ReleaseContext } from '../context.js';
import type { Candidate, PackedPackage } from '../select/candidate.js';
import type { SignerOutput } from './sign.js';

/** Proves each signature, and that the tarball holds what the signer was given. */
export async function verify(
  signed: SignerOutput[],
  context: ReleaseContext,
): Promise<PackedPackage<VerifiedTarball>[]> {
  const packed: PackedPackage<VerifiedTarball>[] = [];
  for (const { candidate, path, files } of signed) {
    const tarball = await verifyAs(candidate, { files, isJustSigned: true }, path, context);
    packed.push({ candidate, tarball: context.selection.out.take(tarball, candidate.asset) });
  }
  return packed;
}

/** Signed tarballs differ on every run, so one from another run counts if it verifies and holds our files. */
export function expectedTarball(
  candidate: Candidate,
  context: ReleaseContext,
): ExpectedAsset<VerifiedTarball> {
  const match = async ({ path }: HashedFile): Promise<VerifiedTarball | string> => {
    const files = candidate.presigned ? candidate.presigned.files : await snapshot(candidate.staged);
    try {
      const mayDiffer = candidate.staged?.revisedPaths;
      const tarball = await verifyAs(candidate, { files, mayDiffer }, path, context);
      const { reporter } = context.run;
      reporter.info(`The release already has ${candidate.asset}, with the same files; it is kept.`);
      const revised = [...(mayDiffer ?? [])].filter((each) => tarball.files.get(each) !== files.get(each));
      if (revised.length > 0) {
        reporter.notice(
          `${candidate.asset} was made by an earlier version of signed-upm, which differs in ${quoteSome(revised)}. The next release corrects that; on a draft, so does deleting its assets and running again.`,
        );
      }
      return tarball;
    } catch (error) {
      if (isFault(error)) return error.message;
      throw error;
    }
  };
  return { name: candidate.asset, file: candidate.presigned, match };
}

function verifyAs(
  { identity, manifest, presigned }: Candidate,
  { isJustSigned, ...contents }: Omit<Contents, 'manifest'> & { isJustSigned?: true },
  path: string,
  { selection, run }: ReleaseContext,
): Promise<VerifiedTarball> {
  const { trust } = selection;
  const expected = {
    ...trust,
    isJustSigned,
    identity,
    contents: { ...contents, manifest },
    organizationId: trust.organizationId ?? presigned?.attestation.organizationId,
  };
  return verifyAndReport(path, expected, run);
}

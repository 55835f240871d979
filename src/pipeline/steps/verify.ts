import { isFault } from '../../base/errors.js';
import { quoteSome } from '../../base/phrases.js';
import type { ExpectedAsset } from '../../services/github/attachment.js';
import { snapshot } from '../../stage/snapshot.js';
import type { HashedFile } from '../../system/files/hashed-file.js';
import { compareContents } from '../../verify/contents.js';
import { reportPackerChanges, verifyAndReport } from '../../verify/report.js';
import type { Expectation, VerifiedTarball } from '../../verify/verify.js';
import type { ReleaseContext } from '../context.js';
import { asPublished } from '../earlier-output.js';
import type { Candidate, PackedPackage, StagedCandidate } from '../select/candidate.js';

/** What the signer wrote, which is not to be trusted yet, and the digests of the files that it was given. */
export interface SignerOutput {
  candidate: StagedCandidate;
  path: string;
  files: Map<string, string>;
}

/** Proves each signature, and that the tarball holds what the signer was given. */
export async function verify(
  signed: SignerOutput[],
  context: ReleaseContext,
): Promise<PackedPackage<VerifiedTarball>[]> {
  const packed: PackedPackage<VerifiedTarball>[] = [];
  for (const { candidate, path, files } of signed) {
    const contents = { files, manifest: candidate.manifest };
    const tarball = await verifyAs(candidate, { contents, isJustSigned: true }, path, context);
    packed.push({ candidate, tarball: context.selection.out.take(tarball, candidate.asset) });
  }
  return packed;
}

/** Signed tarballs differ on every run, so one from another run counts if it verifies and holds our files. */
export function expectedTarball(
  candidate: Candidate,
  context: ReleaseContext,
): ExpectedAsset<VerifiedTarball> {
  const match = async ({ path }: HashedFile, isPublished: boolean): Promise<VerifiedTarball | string> => {
    const files = candidate.presigned ? candidate.presigned.files : await snapshot(candidate.staged);
    const ours = { files, manifest: candidate.manifest };
    const { reporter } = context.run;
    try {
      const tarball = await verifyAs(candidate, {}, path, context);
      const earlier =
        isPublished && candidate.staged ? await asPublished(ours, candidate.staged, tarball) : undefined;
      const held = { files: tarball.files, manifest: tarball.manifest.data };
      reportPackerChanges(compareContents(earlier ?? ours, held), candidate.identity.name, reporter);
      reporter.info(`The release already has ${candidate.asset}, with the same files; it is kept.`);
      if (earlier?.revised.length) {
        reporter.notice(
          `${candidate.asset} was made by an earlier version of signed-upm, which differs in ${quoteSome(earlier.revised)}. The next release corrects that.`,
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
  { identity, presigned }: Candidate,
  further: Pick<Expectation, 'contents' | 'isJustSigned'>,
  path: string,
  { selection: { trust }, run }: ReleaseContext,
): Promise<VerifiedTarball> {
  const organizationId = trust.organizationId ?? presigned?.attestation.organizationId;
  return verifyAndReport(path, { ...trust, ...further, identity, organizationId }, run);
}

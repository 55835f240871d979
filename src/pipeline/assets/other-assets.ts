import { requireRoomFor, type Attachment } from '../../services/github/attachment.js';
import type { ReleaseContext } from '../context.js';
import type { Candidate } from '../select/candidate.js';

/** Every asset beside the tarballs. Throws if the release could not hold them all. */
export function listOtherAssets(
  packages: Candidate[],
  built: Attachment[],
  { selection, seen }: ReleaseContext,
): Attachment[] {
  const assets = [...built, ...selection.extraAssets];
  const tarballs = packages.map(({ asset, presigned }) => ({ name: asset, file: presigned }));
  requireRoomFor([...tarballs, ...assets], seen?.assetNames ?? []);
  return assets;
}

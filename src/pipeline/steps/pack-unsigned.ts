import { mapConcurrently } from '../../base/concurrency.js';
import { writeArchive } from '../../formats/archive/pack.js';
import type { TarEntry } from '../../formats/archive/tar-writer.js';
import { MANIFEST, serialiseManifest } from '../../formats/unity/manifest.js';
import type { HashedFile } from '../../system/files/hashed-file.js';
import { fileOfBytes } from '../../system/files/staged-file.js';
import { stepIf } from '../../system/run.js';
import type { ReleaseContext } from '../context.js';
import { UNSIGNED_SUFFIX, type PackedPackage, type StagedCandidate } from '../select/candidate.js';

/**
 * Packs what a dry run would have had signed. The result says so in its name, and is marked private, which npm and
 * OpenUPM both refuse, so that it cannot be published by mistake.
 */
export function packUnsigned(
  candidates: StagedCandidate[],
  { selection: { out }, run }: ReleaseContext,
): Promise<PackedPackage<HashedFile>[]> {
  return stepIf(candidates.length > 0, run, 'Pack, unsigned', () =>
    mapConcurrently(candidates, 1, async (candidate) => {
      const path = out.pathOf(candidate.asset.replace(/\.tgz$/, UNSIGNED_SUFFIX));
      return { candidate, tarball: await writeArchive(run, path, unsignedEntries(candidate)) };
    }),
  );
}

function unsignedEntries({ manifest, staged }: StagedCandidate): TarEntry[] {
  const marked = serialiseManifest({ ...manifest, private: true });
  return [...staged.files.values()].map((file) => ({
    path: `package/${file.path}`,
    file: file.path === MANIFEST ? fileOfBytes(MANIFEST, file.source, marked) : file,
  }));
}

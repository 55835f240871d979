import type { HashedFile } from '../archive/files.js';
import type { OutputFolder } from '../archive/output-folder.js';
import { writeArchive } from '../archive/pack.js';
import type { TarEntry } from '../archive/tar-writer.js';
import { mapFew } from '../run/concurrency.js';
import { stepIf, type Run } from '../run/run.js';
import type { Shipment, StagedCandidate } from '../select/candidate.js';
import { MANIFEST, serialiseManifest } from '../unity/manifest.js';
import { fileOfBytes } from '../workspace/staged-file.js';

export const UNSIGNED_SUFFIX = '-unsigned.tgz';

/**
 * Packs what a dry run would have had signed. The result says so in its name, and is marked private, which npm and
 * OpenUPM both refuse, so that it cannot be published by mistake.
 */
export function packUnsigned(
  candidates: StagedCandidate[],
  out: OutputFolder,
  run: Run,
): Promise<Shipment<HashedFile>[]> {
  return stepIf(candidates.length > 0, run, 'Pack, unsigned', () =>
    mapFew(candidates, 1, async (candidate) => {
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

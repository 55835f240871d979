import pLimit from 'p-limit';
import { mapConcurrently } from '../../base/concurrency.js';
import { packInBackground } from '../../formats/archive/pack.js';
import type { TarEntry } from '../../formats/archive/tar-writer.js';
import { MANIFEST, serialiseManifest } from '../../formats/unity/manifest.js';
import { requireUploadable } from '../../services/github/attachment.js';
import type { StagedPackage } from '../../stage/staged-package.js';
import type { HashedFile } from '../../system/files/hashed-file.js';
import { fileOfBytes } from '../../system/files/staged-file.js';
import { stepIf } from '../../system/run.js';
import type { Plan, ReleaseContext } from '../context.js';
import { asPacked, isStaged, UNSIGNED_SUFFIX, type PackedPackage } from '../select/candidate.js';
import { checkSizesForOpenUpm } from './predict-openupm.js';
import type { Staged } from './stage.js';

/** Nobody downloads these, so they may be a percent or two larger than at zlib's slower default. */
const COMPRESSION = { level: 4 };

/** The tarballs of a dry run, on their way into the scratch folder. */
export type Packing = Map<StagedPackage, Promise<HashedFile>>;

/** In a dry run, starts to pack at once, so that other cores do that while this one runs the rules. */
export function startPacking({ packages }: Staged, { mode, run }: ReleaseContext): Packing {
  if (mode.kind !== 'dry-run') return new Map();
  const oneAtATime = pLimit(1);
  const released = packages.filter(({ isUnreleasedSibling }) => !isUnreleasedSibling);
  return new Map(
    released.map((staged) => {
      const tarball = oneAtATime(() => packInBackground(run, unsignedEntries(staged), COMPRESSION));
      // A failure is reported when the tarball is asked for, and not at all if the checks fail first.
      tarball.catch(() => undefined);
      return [staged, tarball];
    }),
  );
}

/**
 * Gives what a dry run would have had signed. The result says so in its name, and is marked private, which npm and
 * OpenUPM both refuse, so that it cannot be published by mistake.
 */
export async function finishPacking(
  plan: Plan,
  packing: Packing,
  context: ReleaseContext,
): Promise<PackedPackage[]> {
  const { out, presigned } = context.selection;
  const candidates = plan.packages.filter(isStaged);
  const unsigned = await stepIf(candidates.length > 0, context.run, 'Pack, unsigned', () =>
    mapConcurrently(candidates, 1, async (candidate) => {
      const tarball = await packing.get(candidate.staged);
      if (!tarball) throw new Error(`${candidate.asset} was never packed`);
      requireUploadable(tarball.path);
      return { candidate, tarball: out.take(tarball, candidate.asset.replace(/\.tgz$/, UNSIGNED_SUFFIX)) };
    }),
  );
  const packed = [...presigned.map(asPacked), ...unsigned];
  checkSizesForOpenUpm(packed, plan, context);
  return packed;
}

function unsignedEntries({ shippedManifest, files }: StagedPackage): TarEntry[] {
  const marked = serialiseManifest({ ...shippedManifest, private: true });
  return [...files.values()].map((file) => ({
    path: `package/${file.path}`,
    file: file.path === MANIFEST ? fileOfBytes(MANIFEST, file.source, marked) : file,
  }));
}

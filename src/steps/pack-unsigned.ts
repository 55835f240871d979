import { writeArchive } from '../archive/pack.js';
import type { TarEntry } from '../archive/tar-writer.js';
import { MANIFEST, serialiseManifest } from '../package/manifest.js';
import { fileOfBytes } from '../package/staged-file.js';
import type { Context } from './context.js';
import type { Parcel } from './parcel.js';

export const UNSIGNED_SUFFIX = '-unsigned.tgz';

/**
 * Packs what a dry run would have had signed. The result says so in its name, and is marked private, which npm and
 * OpenUPM both refuse, so that it cannot be published by mistake.
 */
export async function packUnsigned(parcels: Parcel[], { run, out }: Context): Promise<void> {
  const unsigned = parcels.filter(({ staged }) => staged);
  if (unsigned.length === 0) return;
  await run.reporter.step('Pack, unsigned', async () => {
    for (const parcel of unsigned) {
      const path = out.pathOf(parcel.name.replace(/\.tgz$/, UNSIGNED_SUFFIX));
      parcel.unsigned = await writeArchive(run, path, entriesOf(parcel));
    }
  });
}

function entriesOf({ manifest, staged }: Parcel): TarEntry[] {
  const marked = serialiseManifest({ ...manifest, private: true });
  return [...(staged?.files.values() ?? [])].map((file) => ({
    path: `package/${file.path}`,
    file: file.path === MANIFEST ? fileOfBytes(MANIFEST, file.source, marked) : file,
  }));
}

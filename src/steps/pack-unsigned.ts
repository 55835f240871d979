import { writeArchive } from '../archive/pack.js';
import { MANIFEST, serialiseManifest } from '../package/manifest.js';
import { fileOfBytes } from '../package/staged-file.js';
import type { Context } from './context.js';
import type { Parcel } from './parcel.js';

export const UNSIGNED_SUFFIX = '-unsigned.tgz';

/**
 * Packs what a dry run would have had signed. The result says so in its name, and is marked private, which npm and
 * OpenUPM both refuse and Unity ignores: it can be tried in an Editor, but not published by mistake.
 */
export async function packUnsigned(parcels: Parcel[], { run, out }: Context): Promise<void> {
  for (const parcel of parcels) {
    const manifest = serialiseManifest({ ...parcel.manifest, private: true });
    const entries = [...(parcel.staged?.files.values() ?? [])].map((file) => ({
      path: `package/${file.path}`,
      file: file.path === MANIFEST ? fileOfBytes(MANIFEST, file.source, manifest) : file,
    }));
    parcel.unsigned = await writeArchive(
      run,
      out.pathOf(parcel.name.replace(/\.tgz$/, UNSIGNED_SUFFIX)),
      entries,
    );
  }
}

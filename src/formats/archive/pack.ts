import type { Run } from '../../system/run.js';
import { writeWhole, type HashedFile } from '../../system/files/hashed-file.js';
import { gzipChunks } from './gzip.js';
import { tarChunks, type TarEntry } from './tar-writer.js';

/** Streams entries into a gzipped tar at `path`. */
export function writeArchive(
  run: Run,
  path: string,
  entries: TarEntry[],
  storedName?: string,
): Promise<HashedFile> {
  const total = entries.reduce((sum, { file }) => sum + (file?.size ?? 0), 0);
  function* reporting(): Generator<TarEntry> {
    let done = 0;
    for (const entry of entries) {
      yield entry;
      run.reporter.progress('Packing', (done += entry.file?.size ?? 0), total);
    }
  }
  return writeWhole(run.scratch, path, gzipChunks(tarChunks(reporting()), storedName));
}

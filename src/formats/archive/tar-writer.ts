import { Header } from 'tar/header';
import { Pax } from 'tar/pax';
import { chunksOf, type StagedFile } from '../../system/files/staged-file.js';

const BLOCK = 512;
const ZEROS = Buffer.alloc(2 * BLOCK);
/** A fixed time keeps the bytes the same from run to run. Zero is avoided: some readers take it for "unset". */
const MODIFIED = new Date('2000-01-01T00:00:00Z');

/** A file, or without one a folder. */
export interface TarEntry {
  path: string;
  file?: StagedFile;
}

export function* tarChunks(entries: Iterable<TarEntry>): Generator<Buffer> {
  const block = Buffer.alloc(BLOCK);
  // One header serves all entries: making one is nearly as slow as encoding it.
  const header = new Header({ mtime: MODIFIED, uid: 0, gid: 0 });
  for (const { path, file } of entries) {
    const size = file?.size ?? 0;
    header.path = path;
    header.size = size;
    header.mode = !file || file.executable ? 0o755 : 0o644;
    header.type = file ? 'File' : 'Directory';
    const needsPax = header.encode(block.fill(0));
    if (needsPax) yield new Pax({ path, size, mtime: MODIFIED }).encode();
    yield block;
    if (file) yield* chunksOf(file);
    yield ZEROS.subarray(0, (BLOCK - (size % BLOCK)) % BLOCK);
  }
  yield ZEROS;
}

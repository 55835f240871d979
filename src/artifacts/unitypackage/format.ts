import type { HashedFile } from '../../system/files/hashed-file.js';
import { writeArchive } from '../../formats/archive/pack.js';
import type { Run } from '../../system/run.js';
import { fileOfBytes, type StagedFile } from '../../system/files/staged-file.js';

/** Unity on Windows cannot open an archive whose gzip header holds a name that does not end in .tar. */
const STORED_NAME = 'archtemp.tar';

export interface ArchivedAsset {
  guid: string;
  pathname: string;
  meta: StagedFile | undefined;
  /** A folder has no file. */
  asset: { file?: StagedFile };
}

/** A folder for each asset, named by its GUID. The path has no final newline, as the Editor writes it. */
export function writeUnityPackage(assets: ArchivedAsset[], path: string, run: Run): Promise<HashedFile> {
  const entries = assets.flatMap(({ guid, pathname, meta, asset: { file } }) => [
    { path: `${guid}/` },
    ...(file ? [{ path: `${guid}/asset`, file }] : []),
    ...(meta ? [{ path: `${guid}/asset.meta`, file: meta }] : []),
    { path: `${guid}/pathname`, file: fileOfBytes(pathname, pathname, Buffer.from(pathname)) },
  ]);
  return writeArchive(run, path, entries, { storedName: STORED_NAME });
}

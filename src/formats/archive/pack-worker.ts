/** The entry point of the thread that `packInBackground` starts. It is bundled by itself, so that it starts fast. */
import { parentPort, workerData } from 'node:worker_threads';
import { faultsOf, type ErrorCode } from '../../base/errors.js';
import { MIB } from '../../base/limits.js';
import { writeNew, type HashedFile } from '../../system/files/hashed-file.js';
import { gzipChunks, type GzipOptions } from './gzip.js';
import { tarChunks, type TarEntry } from './tar-writer.js';

export interface PackingJob {
  path: string;
  entries: TarEntry[];
  options: GzipOptions;
}

export type PackingMessage =
  | { packed: HashedFile; fault?: undefined; done?: undefined }
  | { fault: { code: ErrorCode; message: string }; packed?: undefined; done?: undefined }
  | { done: number; packed?: undefined; fault?: undefined };

function* received(entries: TarEntry[]): Generator<TarEntry> {
  let [done, reported] = [0, 0];
  for (const entry of entries) {
    const { file } = entry;
    // A Buffer arrives from another thread as a plain Uint8Array.
    yield file?.bytes ? { ...entry, file: { ...file, bytes: Buffer.from(file.bytes) } } : entry;
    done += file?.size ?? 0;
    if (done - reported > MIB) tell({ done: (reported = done) });
  }
}

function tell(message: PackingMessage): void {
  parentPort?.postMessage(message);
}

const job = workerData as PackingJob;
writeNew(job.path, gzipChunks(tarChunks(received(job.entries)), job.options)).then(
  (packed) => tell({ packed }),
  (error: unknown) => {
    for (const { code, message } of faultsOf(error)) tell({ fault: { code, message } });
  },
);

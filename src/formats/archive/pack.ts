import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { Fault } from '../../base/errors.js';
import { MIB } from '../../base/limits.js';
import { writeWhole, type HashedFile } from '../../system/files/hashed-file.js';
import type { Run } from '../../system/run.js';
import { gzipChunks, type GzipOptions } from './gzip.js';
import type { PackingJob, PackingMessage } from './pack-worker.js';
import { tarChunks, type TarEntry } from './tar-writer.js';

/** Streams entries into a gzipped tar at `path`. */
export function writeArchive(
  run: Run,
  path: string,
  entries: TarEntry[],
  options?: GzipOptions,
): Promise<HashedFile> {
  const total = bytesIn(entries);
  function* reporting(): Generator<TarEntry> {
    let done = 0;
    for (const entry of entries) {
      yield entry;
      run.reporter.progress('Packing', (done += entry.file?.size ?? 0), total);
    }
  }
  return writeWhole(run.scratch, path, gzipChunks(tarChunks(reporting()), options));
}

/** Below both of these, starting a thread takes longer than it saves. */
const WORTH_A_WORKER = { entries: 300, bytes: 4 * MIB };

/** The thread gets a copy of the list, which past this length costs too much memory. */
const MOST_WORKER_ENTRIES = 20_000;

/** Packs into the scratch folder while this thread does other work. */
export function packInBackground(run: Run, entries: TarEntry[], options: GzipOptions): Promise<HashedFile> {
  const path = join(run.scratch.folder('pack'), 'archive.tgz');
  const total = bytesIn(entries);
  const isSmall = entries.length < WORTH_A_WORKER.entries && total < WORTH_A_WORKER.bytes;
  if (isSmall || entries.length > MOST_WORKER_ENTRIES || hasAddressLimit()) {
    return writeArchive(run, path, entries, options);
  }
  const worker = new Worker(join(__dirname, 'pack-worker.js'), {
    workerData: { path, entries, options } satisfies PackingJob,
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: 4 },
  });
  return new Promise((resolve, reject) => {
    worker.on('error', reject).on('message', ({ packed, fault, done }: PackingMessage) => {
      if (packed) resolve(packed);
      else if (fault) reject(new Fault(fault.code, fault.message));
      else run.reporter.progress('Packing', done, total);
    });
  });
}

/** A thread reserves hundreds of megabytes of addresses, and V8 aborts the whole process if `ulimit -v` refuses them. */
function hasAddressLimit(): boolean {
  try {
    return /^Max address space +\d/m.test(readFileSync('/proc/self/limits', 'latin1'));
  } catch {
    // Only Linux has this file, and only Linux enforces the limit.
    return false;
  }
}

function bytesIn(entries: TarEntry[]): number {
  return entries.reduce((sum, { file }) => sum + (file?.size ?? 0), 0);
}

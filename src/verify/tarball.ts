import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import type { HashedFile } from '../system/files/hashed-file.js';
import { isBadGzip, openGzip } from '../formats/archive/gunzip.js';
import { Fault, messageOf } from '../base/errors.js';
import { LIMITS, overLimit } from '../base/limits.js';
import { formatBytes } from '../base/phrases.js';
import { PackageEntries, type PackageEntryList } from './package-entries.js';
import { TarReader, trailingData } from '../formats/archive/tar-reader.js';

/** What one pass over a tarball shows, before any of it is trusted. */
export interface TarballContents extends HashedFile, PackageEntryList {
  /** The digest of the tar after the attestation, in the form that Unity attests. */
  integrity: string;
}

export interface ReadOptions {
  hashFiles: boolean;
  onProgress?: (doneBytes: number, totalBytes: number) => void;
}

/** Reads a tarball once, in constant memory but for its list of names, and extracts nothing. */
export async function readTarball(
  path: string,
  { hashFiles, onProgress }: ReadOptions,
): Promise<TarballContents> {
  const { size } = statSync(path);
  if (size > LIMITS.assetBytes) {
    throw overLimit(
      `The file, at ${formatBytes(size)},`,
      '2 GiB',
      'GitHub takes nothing larger; split the package.',
    );
  }
  const unpackedLimit = Math.min(
    LIMITS.unpackedBytes,
    Math.max(LIMITS.unpackedFloorBytes, size * LIMITS.compressionRatio),
  );
  const entries = new PackageEntries(hashFiles, unpackedLimit);
  const reader = new TarReader((header) => entries.accept(header));
  const fileHash = createHash('sha256');
  const signedHash = createHash('sha256');

  const { source, gunzip, close } = openGzip(path);
  source.on('data', (chunk) => fileHash.update(chunk));
  let offset = 0;
  try {
    for await (const chunk of gunzip as AsyncIterable<Buffer>) {
      reader.write(chunk);
      if (entries.signedFrom !== undefined) {
        signedHash.update(chunk.subarray(Math.max(0, entries.signedFrom - offset)));
      }
      offset += chunk.length;
      onProgress?.(source.bytesRead, size);
    }
  } catch (error) {
    if (!isBadGzip(error)) throw error;
    throw new Fault(
      'gzip-invalid',
      `This is not a complete gzip file (${messageOf(error)}). It was cut short, damaged, or never a .tgz; get it again.`,
    );
  } finally {
    await close();
  }
  // zlib stops without complaint at a zero byte after the last member.
  if (gunzip.bytesWritten !== size) throw trailingData();
  reader.end();
  return {
    path,
    size,
    sha256: fileHash.digest('hex'),
    integrity: `sha256-${signedHash.digest('base64')}`,
    ...entries.finish(),
  };
}

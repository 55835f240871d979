import { closeSync, mkdirSync, openSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { yieldToEventLoop } from '../base/concurrency.js';
import { foldersOf } from '../formats/unity/paths.js';
import { sha256Of, type StagedFile } from '../system/files/staged-file.js';
import type { StagedPackage } from './staged-package.js';

/** The SHA-256 of every file, taken in the same read that copies it into `folder` if one is given. */
export async function snapshot(staged: StagedPackage, folder?: string): Promise<Map<string, string>> {
  if (folder) {
    for (const path of foldersOf(staged.files.keys())) mkdirSync(join(folder, path), { recursive: true });
  }
  const digests = new Map<string, string>();
  for (const file of staged.files.values()) {
    digests.set(file.path, folder ? copy(file, join(folder, file.path)) : sha256Of(file));
    await yieldToEventLoop();
  }
  return digests;
}

function copy(file: StagedFile, destination: string): string {
  const descriptor = openSync(destination, 'wx', file.executable ? 0o755 : 0o644);
  try {
    return sha256Of(file, (chunk) => writeFileSync(descriptor, chunk));
  } finally {
    closeSync(descriptor);
  }
}

import { statSync } from 'node:fs';
import { basename } from 'node:path';
import type { HashedFile } from '../../system/files/hashed-file.js';
import { Fault, throwAll } from '../../base/errors.js';
import { LIMITS, overLimit } from '../../base/limits.js';
import { count, formatBytes, quote } from '../../base/phrases.js';

/** An asset that the release has to carry. */
export interface ExpectedAsset<F extends HashedFile = HashedFile> {
  name: string;
  /** Undefined for a package that has not been signed yet. */
  file: F | undefined;
  /**
   * For files whose bytes differ from run to run. Given the asset already on the release, it returns that asset if it is equivalent,
   * or says how the two differ. A fault of this machine is thrown: it says nothing against the asset.
   */
  match?: (existing: HashedFile, isPublished: boolean) => Promise<F | string>;
}

/** The same, ready to upload. */
export interface Attachment<F extends HashedFile = HashedFile> extends ExpectedAsset<F> {
  file: F;
  contentType: string;
}

/**
 * GitHub renames uploads by an unpublished rule. Names are put in a form that it is known to leave alone.
 * https://github.com/softprops/action-gh-release/issues/159
 */
export function assetNameOf(path: string): string {
  const name = basename(path)
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\w+@-]+/g, '.');
  return (name.startsWith('.') ? `default${name}` : name).replace(/\.$/, '');
}

export function requireUploadable(path: string): void {
  const { size } = statSync(path);
  if (size > LIMITS.assetBytes) {
    throw overLimit(
      `${quote(path)}, at ${formatBytes(size)},`,
      '2 GiB',
      'GitHub takes nothing larger; split the file.',
    );
  }
  if (size === 0) {
    throw new Fault(
      'asset-invalid',
      `${quote(path)} is empty, and GitHub refuses empty assets. Check the step that makes it.`,
    );
  }
}

export function requireRoomFor(attachments: ExpectedAsset[], existingNames: string[]): void {
  const seen = new Map<string, ExpectedAsset>();
  const faults: Fault[] = [];
  const describe = ({ file, name }: ExpectedAsset): string =>
    file ? quote(file.path) : `the package ${name}`;
  for (const attachment of attachments) {
    const other = seen.get(attachment.name.toLowerCase());
    if (other) {
      faults.push(
        new Fault(
          'asset-invalid',
          `${describe(other)} and ${describe(attachment)} would both be the asset ${quote(attachment.name)}. Rename one, or leave it out.`,
        ),
      );
    }
    seen.set(attachment.name.toLowerCase(), attachment);
  }
  const total = new Set([...existingNames, ...attachments.map(({ name }) => name)]).size;
  if (total > LIMITS.assetsPerRelease) {
    faults.push(
      overLimit(
        `A release with ${count(total, 'asset')}`,
        count(LIMITS.assetsPerRelease, 'asset'),
        'GitHub takes no more; attach fewer files.',
      ),
    );
  }
  throwAll(faults);
}

import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import { exportAttachment } from '../../../src/pipeline/assets/exports.js';
import { hashFile } from '../../../src/system/files/hashed-file.js';
import { tempFolder, writeTree } from '../../support/files.ts';

const TAR = randomBytes(300_000);

async function comparing(theirs) {
  const folder = tempFolder();
  writeTree(folder, { ours: gzipSync(TAR), theirs });
  const attachment = exportAttachment('a', await hashFile(join(folder, 'ours')));
  return attachment.match({ path: join(folder, 'theirs'), size: 0, sha256: '' });
}

test.each([
  ['empty', Buffer.alloc(0)],
  ['cut', gzipSync(TAR).subarray(0, 200_000)],
  ['no gzip', TAR],
  ['longer', gzipSync(Buffer.concat([TAR, TAR, TAR]))],
])('an export on the release that is %s differs', async (_, theirs) => {
  expect(await comparing(theirs)).toBe('It holds other assets than this run exports.');
});

test('a download that cannot be read says nothing against the asset', async () => {
  await expect(comparing(undefined)).rejects.toMatchObject({ code: 'ENOENT' });
});

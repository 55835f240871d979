import { createHash, X509Certificate } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { loadRoots } from '../../src/verify/trust.js';
import { tempFolder, writeTree } from './files.ts';
import { outcomeOf } from './in-process.ts';
import { signMessage, statement } from './pki.ts';
import { END, tarEntry } from './tar-bytes.ts';
import { authority } from './unity.ts';

export const ATTESTATION = 'package/.attestation.p7m';
export const MANIFEST = { name: 'com.acme.tool', version: '1.2.3' };
export const TEST_ROOTS = [new X509Certificate(authority.root.pem)];

/** An attestation of `rest` under the test authority, with any part of the signing changed. */
export function attest(manifest, rest, { fields, signer = authority.signer, stamp = authority.stamp } = {}) {
  return signMessage(
    statement(manifest, createHash('sha256').update(rest).digest('base64'), fields),
    signer,
    { stamp },
  );
}

export function signedTarball({ manifest = MANIFEST, entries = [], ...signing } = {}) {
  const rest = Buffer.concat([tarEntry('package/package.json', JSON.stringify(manifest)), ...entries, END]);
  return gzipSync(Buffer.concat([tarEntry(ATTESTATION, attest(manifest, rest, signing)), rest]));
}

/** A real tarball, taken apart after its first entry. */
export function partsOf(sample) {
  const tar = gunzipSync(readFileSync(sample.path));
  const size = parseInt(tar.toString('latin1', 124, 135), 8);
  const end = 512 + Math.ceil(size / 512) * 512;
  return {
    tar,
    attestation: tar.subarray(512, 512 + size),
    first: tar.subarray(0, end),
    rest: tar.subarray(end),
  };
}

export function saved(bytes, name = 'package.tgz') {
  return join(writeTree(tempFolder(), { [name]: bytes }), name);
}

export function verifyBytes(bytes, expected = {}) {
  return outcomeOf(async () =>
    (await import('../../src/verify/verify.js')).verifyTarball(saved(bytes), {
      roots: [...loadRoots(), ...TEST_ROOTS],
      now: new Date(),
      ...expected,
    }),
  );
}

/** The path of a tarball with this many mebibytes of zeros, stored and not compressed, one gzip member each. */
export function largeSignedTarball(mebibytes) {
  const zeros = Buffer.alloc(2 ** 20);
  const head = Buffer.concat([
    tarEntry('package/package.json', JSON.stringify(MANIFEST)),
    tarEntry('package/Big.bin', '', { size: mebibytes * 2 ** 20 }),
  ]);
  const hash = createHash('sha256').update(head);
  for (let part = 0; part < mebibytes; part++) hash.update(zeros);
  const attestation = signMessage(statement(MANIFEST, hash.update(END).digest('base64')), authority.signer, {
    stamp: authority.stamp,
  });
  const path = saved(gzipSync(Buffer.concat([tarEntry(ATTESTATION, attestation), head])));
  for (const member of [...Array(mebibytes).fill(gzipSync(zeros, { level: 0 })), gzipSync(END)]) {
    writeFileSync(path, member, { flag: 'a' });
  }
  return path;
}

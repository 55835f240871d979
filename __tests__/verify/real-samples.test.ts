import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import { loadRoots } from '../../src/verify/trust.js';
import { samples } from '../support/downloads.js';
import { ATTESTATION, partsOf, TEST_ROOTS, verifyBytes } from '../support/signed.ts';
import { END, tarEntry } from '../support/tar-bytes.ts';

const gzipped = (...parts) => gzipSync(Buffer.concat(parts));
function flipped(bytes, offset) {
  const copy = Buffer.from(bytes);
  copy[offset] ^= 1;
  return copy;
}

test("the pinned roots are DigiCert's Trusted Root G4, and its RSA and ECC roots G5 for code signing", () => {
  expect(loadRoots().map((root) => root.fingerprint256.replaceAll(':', ''))).toEqual([
    '552F7BDCF1A7AF9E6CE672017F4F12ABF77240C78E761AC203D1D9D20AC89988',
    '7353B6D6C2D6DA4247773F3F07D075DECB5134212BEAD0928EF1F46115260941',
    '26C56AD2208D1E9B152F66853BF4797CBEB7552C1F3F477251E8CB1AE7E797BF',
  ]);
});

test('an unsigned package is refused', async () => {
  expect((await verifyBytes(readFileSync(samples.oscJack.path))).codes).toEqual(['unsigned']);
});

describe.each([
  [samples.onnx.name, samples.onnx, samples.shaderGraph, '120477', '2026-09-03T20:44:29.000Z'],
  [samples.shaderGraph.name, samples.shaderGraph, samples.onnx, '752902', '2025-12-04T13:50:33.000Z'],
])('%s', (name, sample, other, organizationId, signedAt) => {
  const file = readFileSync(sample.path);
  const { tar, attestation, first, rest } = partsOf(sample);
  const entries = rest.subarray(0, Math.ceil((rest.findLastIndex((byte) => byte !== 0) + 1) / 512) * 512);

  test('is accepted at its timestamp, long after its certificate has expired', async () => {
    const { value } = await verifyBytes(file, { now: new Date('2035-01-01'), organizationId });
    expect(value).toMatchObject({
      sha256: sample.sha256,
      attestation: { name, version: sample.version, organizationId },
    });
    expect(value.attestation.signedAt.toISOString()).toBe(signedAt);
  });

  test('stays valid when compressed again', async () => {
    expect((await verifyBytes(gzipSync(tar, { level: 1 }))).codes).toEqual([]);
  });

  test.each([
    ['one byte changed', 'digest-mismatch', () => gzipped(first, flipped(rest, 520))],
    ['a file added', 'digest-mismatch', () => gzipped(first, entries, tarEntry('package/Evil.cs', 'x'), END)],
    ['a file after the end blocks', 'trailing-data', () => gzipped(tar, tarEntry('package/Evil.cs', 'x'))],
    ['zeros after the end blocks', 'digest-mismatch', () => gzipped(tar, END)],
    ['a second gzip member', 'trailing-data', () => Buffer.concat([file, gzipSync('x')])],
    ['bytes after the gzip stream', 'gzip-invalid', () => Buffer.concat([file, Buffer.from('more')])],
    [
      'bytes hidden behind a zero after the gzip stream',
      'trailing-data',
      () => Buffer.concat([file, Buffer.from('\0more')]),
    ],
    ["another package's attestation", 'digest-mismatch', () => gzipped(partsOf(other).first, rest)],
    ['an empty attestation', 'attestation-malformed', () => gzipped(tarEntry(ATTESTATION), rest)],
    [
      'a cut attestation',
      'attestation-malformed',
      () => gzipped(tarEntry(ATTESTATION, attestation.subarray(0, 5000)), rest),
    ],
    [
      'data after the attestation',
      'attestation-malformed',
      () => gzipped(tarEntry(ATTESTATION, Buffer.concat([attestation, END])), rest),
    ],
    [
      'another organization written in',
      'signature-invalid',
      () => gzipped(flipped(tar, tar.indexOf(organizationId))),
    ],
    [
      'another time written in',
      'timestamp-invalid',
      () => gzipped(flipped(tar, tar.indexOf(signedAt.slice(0, 19).replace(/\D/g, '')) + 13)),
    ],
    ['the attestation last', 'attestation-not-first', () => gzipped(entries, first, END)],
    ['the attestation twice', 'entry-duplicate', () => gzipped(first, first, rest)],
    [
      'a link name in the unsigned header',
      'entry-unsafe',
      () => gzipped(tarEntry(ATTESTATION, attestation, { linkpath: 'x' }), rest),
    ],
    ['data in the unsigned padding', 'tar-invalid', () => gzipped(flipped(first, first.length - 1), rest)],
    ['a cut gzip', 'gzip-invalid', () => file.subarray(0, file.length - 9)],
    ['a cut tar', 'tar-invalid', () => gzipped(first, entries)],
    ['no gzip', 'gzip-invalid', () => tar],
    ['no bytes', 'gzip-invalid', () => Buffer.alloc(0)],
  ])('with %s is refused as %s', async (_change, code, derive) => {
    const { codes, message } = await verifyBytes(derive());
    expect(codes).toEqual([code]);
    expect(message).toMatch(/^package\.tgz: /);
  });

  test.each([
    ['organization-mismatch', { organizationId: '1' }],
    ['unexpected-package', { identity: { name, version: '9.9.9' } }],
    ['chain-untrusted', { roots: TEST_ROOTS }],
  ])('is refused as %s when something else is expected', async (code, expected) => {
    expect((await verifyBytes(file, expected)).codes).toEqual([code]);
  });
});

import { readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { TarReader } from '../../src/formats/archive/tar-reader.js';
import { loadRoots } from '../../src/verify/trust.js';
import { verifyTarball } from '../../src/verify/verify.js';
import { mutationsOf } from '../support/arbitraries.ts';
import { samples } from '../support/downloads.js';
import { outcomeOf } from '../support/in-process.ts';
import { partsOf, saved } from '../support/signed.ts';

const expected = { roots: loadRoots(), now: new Date(), hashFiles: true };
const { tar, first } = partsOf(samples.onnx);
const repacked = (bytes) => gzipSync(bytes, { level: 1 });

/** With its checksum put right, a changed header gets past the first check. */
function withChecksum(bytes) {
  if (bytes.length < 512) return bytes;
  const sum = bytes
    .fill(' ', 148, 156)
    .subarray(0, 512)
    .reduce((a, b) => a + b);
  bytes.write(`${sum.toString(8).padStart(6, '0')}\0`, 148);
  return bytes;
}

test.each([
  ['the gzip', mutationsOf(readFileSync(samples.onnx.path))],
  ['the tar', mutationsOf(tar).map(repacked)],
  ['the attestation', mutationsOf(tar, first.length).map(repacked)],
  ['the unsigned header', mutationsOf(tar, 512).map(withChecksum).map(repacked)],
])(
  'any mutation of %s fails with a coded error, or leaves what is verified the same',
  async (_part, mutations) => {
    const original = await verifyTarball(samples.onnx.path, expected);
    const path = saved('');
    const seen = new Set();
    await fc.assert(
      fc.asyncProperty(mutations, async (bytes) => {
        writeFileSync(path, bytes);
        const { value, codes, message } = await outcomeOf(() => verifyTarball(path, expected));
        seen.add(codes[0]);
        if (value) {
          expect([value.files, value.attestation.organizationId, value.attestation.integrity]).toEqual([
            original.files,
            '120477',
            original.attestation.integrity,
          ]);
        } else {
          expect({ message, isCoded: !['unexpected', 'file-unreadable'].includes(codes[0]) }).toMatchObject({
            isCoded: true,
          });
        }
      }),
      { seed: 10, numRuns: 200, endOnFailure: true },
    );
    expect([...seen].filter(Boolean)).not.toEqual([]);
  },
);

test('how the stream is cut into chunks changes nothing', () => {
  const read = (sizes) => {
    const entries = [];
    const reader = new TarReader(({ path }) => {
      let length = 0;
      return {
        data: (chunk) => (length += chunk.length),
        end: (offset) => entries.push([path, length, offset]),
      };
    });
    for (let at = 0, turn = 0; at < tar.length; turn++) {
      reader.write(tar.subarray(at, (at += sizes[turn % sizes.length])));
    }
    reader.end();
    return entries;
  };
  const whole = read([tar.length]);
  expect(whole).toHaveLength(59);
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: 100, max: 1500 }), { minLength: 1 }),
      (sizes) => void expect(read(sizes)).toEqual(whole),
    ),
    { seed: 11, numRuns: 30 },
  );
});

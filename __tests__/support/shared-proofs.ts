import { jest } from '@jest/globals';
import { verifyAttestation } from '../../src/verify/attestation.js';
import { sha256 } from './files.ts';

// A sweep hands over the same few signatures hundreds of times. Each is really verified, but only once.
const proved = new Map();
jest.unstable_mockModule('../../src/verify/attestation.js', () => ({
  verifyAttestation(der, trust, now) {
    const key = sha256(der) + trust.roots.map(({ fingerprint256 }) => fingerprint256);
    if (!proved.has(key)) proved.set(key, verifyAttestation(der, trust, now));
    return proved.get(key);
  },
}));

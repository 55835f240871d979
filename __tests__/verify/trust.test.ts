import { X509Certificate } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { loadRoots } from '../../src/verify/trust.js';
import { outcomeOf } from '../support/in-process.ts';
import {
  certificate,
  CODE_SIGNING,
  renewedAuthority,
  SERVER_AUTH,
  TIME_STAMPING,
  timestampToken,
  UNITY,
} from '../support/pki.ts';
import { saved, signedTarball, verifyBytes } from '../support/signed.ts';
import { authority } from '../support/unity.ts';

const { root, issuer, stamper } = authority;
const unity = (options) =>
  certificate({ commonName: UNITY, organizations: [UNITY], issuer, purposes: [CODE_SIGNING], ...options });
const issuedBy = (options) =>
  unity({ issuer: certificate({ commonName: 'Middle', issuer: root, ca: true, ...options }) });
const expired = unity({ to: new Date('2022-01-01') });
const inTime = new Date('2021-06-01');
const stampedBy = (options) => (signature) =>
  timestampToken(
    signature,
    certificate({ commonName: 'Stamps', issuer: root, purposes: [TIME_STAMPING], ...options }),
    inTime,
  );

test.each([
  ['a sound chain', {}],
  ['a valid certificate and no timestamp', { stamp: null }],
  ['an expired certificate and a timestamp from its lifetime', { signer: expired, stamp: stampedBy({}) }],
  ['fields added later', { fields: { novelty: [1] } }],
])('accepts %s', async (_case, options) => {
  expect((await verifyBytes(signedTarball(options))).value.attestation.organizationName).toBe('Acme Games');
});

test.each([
  ['a self-signed certificate that names Unity', 'chain-untrusted', { signer: unity({ issuer: undefined }) }],
  [
    "a root with our root's name and another key",
    'chain-untrusted',
    { signer: unity({ issuer: certificate({ commonName: 'Test Root', ca: true }) }) },
  ],
  [
    'a certificate issued by a non-CA',
    'chain-untrusted',
    { signer: issuedBy({ ca: false, keyUsage: 0x86 }) },
  ],
  [
    'an authority that may not sign certificates',
    'chain-untrusted',
    { signer: issuedBy({ keyUsage: 0x80 }) },
  ],
  ['an authority beyond the path length', 'chain-untrusted', { signer: issuedBy({ issuer }) }],
  ['an unknown critical extension', 'chain-untrusted', { signer: unity({ criticalExtension: '1.2.3.4' }) }],
  ['a certificate signed with SHA-1', 'chain-untrusted', { signer: unity({ digest: 'sha1' }) }],
  ['another organization', 'signer-not-unity', { signer: unity({ organizations: ['Mallory Ltd'] }) }],
  [
    'Unity as a second organization',
    'signer-not-unity',
    { signer: unity({ organizations: [UNITY, 'Mallory Ltd'] }) },
  ],
  ['a server certificate', 'certificate-usage', { signer: unity({ purposes: [SERVER_AUTH] }) }],
  ['a certificate with no stated usage', 'certificate-usage', { signer: unity({ purposes: undefined }) }],
  ['a key that may not sign', 'certificate-usage', { signer: unity({ keyUsage: 0x20 }) }],
  ['an authority for servers only', 'certificate-usage', { signer: issuedBy({ purposes: [SERVER_AUTH] }) }],
  ['an expired certificate without a timestamp', 'certificate-expired', { signer: expired, stamp: null }],
  ['a timestamp from after the expiry', 'certificate-expired', { signer: expired }],
  ['an expired authority', 'certificate-expired', { signer: issuedBy({ to: inTime }) }],
  [
    'a self-signed timestamp',
    'timestamp-invalid',
    { signer: expired, stamp: stampedBy({ issuer: undefined }) },
  ],
  [
    'a timestamp from a code-signing certificate',
    'timestamp-invalid',
    { signer: expired, stamp: stampedBy({ purposes: [CODE_SIGNING] }) },
  ],
  [
    "a timestamp from before its authority's time",
    'timestamp-invalid',
    { signer: expired, stamp: stampedBy({ from: new Date('2024-01-01') }) },
  ],
  [
    "another signature's timestamp",
    'timestamp-invalid',
    { signer: expired, stamp: () => timestampToken(Buffer.from('x'), stamper, inTime) },
  ],
  ['an unknown version', 'attestation-unsupported', { fields: { version: 2 } }],
  ['an unknown format', 'attestation-unsupported', { fields: { format: 'folder' } }],
  ['no digest', 'attestation-malformed', { fields: { integrity: undefined } }],
  ['another attested name', 'attested-package-mismatch', { fields: { packageName: 'com.acme.other' } }],
  ['another attested version', 'attested-package-mismatch', { fields: { packageVersion: '1.2.4' } }],
])('refuses %s as %s', async (_case, code, options) => {
  expect((await verifyBytes(signedTarball(options))).codes).toEqual([code]);
});

test('the test authority is not trusted by default', async () => {
  expect((await verifyBytes(signedTarball(), { roots: loadRoots() })).codes).toEqual(['chain-untrusted']);
});

test('trusted-roots may hold several roots, saved as Windows saves them', () => {
  const text = `\uFEFF# ours\n${root.pem}${issuer.pem}`.replaceAll('\n', '\r\n');
  expect(loadRoots([saved(Buffer.from(text, 'utf16le'))])).toHaveLength(2);
});

test('a trusted-roots file without a certificate is an error, not an empty trust', async () => {
  expect((await outcomeOf(() => loadRoots([saved('nothing')]))).codes).toEqual(['trusted-roots-invalid']);
});

test('the line "default" stands for the pinned roots, which files alone replace', () => {
  const files = [saved(root.pem), saved(new X509Certificate(issuer.pem).raw, 'root.crt')];
  const names = (lines) => loadRoots(lines).map(({ subject }) => subject.replace(/[^]*CN=/, ''));
  expect(names(files)).toEqual(['Test Root', 'Test Code Signing CA']);
  expect(names(['default', files[0]])).toEqual([...names([]), 'Test Root']);
});

test('an ECC P-384 chain verifies, with its timestamp under a second root', async () => {
  const renewed = renewedAuthority();
  const roots = [renewed.root, renewed.stampRoot].map(({ pem }) => new X509Certificate(pem));
  const { value } = await verifyBytes(signedTarball(renewed), { roots });
  expect([
    roots[0].publicKey.asymmetricKeyDetails,
    value.attestation.signer,
    value.attestation.signedAt > inTime,
  ]).toEqual([{ namedCurve: 'secp384r1' }, UNITY, true]);
});

test.each([
  [['Unity Technologies ApS'], 'Unity Technologies ApS'],
  [[UNITY], UNITY],
  [['Unity Technologies ApS Ltd'], undefined],
  [['Unity Technologies'], undefined],
  [['unity technologies aps'], undefined],
  [['Unity Technologies ApS', 'Mallory Ltd'], undefined],
])('trusted-signers is matched whole: %j', async (organizations, signer) => {
  const tarball = signedTarball({ signer: unity({ organizations }) });
  const { value, codes } = await verifyBytes(tarball, { signers: ['Unity Technologies ApS'] });
  expect([value?.attestation.signer, codes]).toEqual([signer, signer ? [] : ['signer-not-unity']]);
});

test.each([
  [
    'name',
    { signer: unity({ organizations: ['Mallory Ltd'] }) },
    /signer's certificate, "O=Mallory Ltd.*trusted-signers/,
  ],
  [
    'root',
    { signer: renewedAuthority().signer },
    /signer's chain, .*"O=Unity.*root "CN=Renewed Root".*trusted-roots/,
  ],
  [
    "timestamp's root",
    { stamp: renewedAuthority().stamp },
    /timestamp's chain, .*"CN=Renewed Timestamps".*root "CN=Renewed Timestamp Root".*trusted-roots/,
  ],
])(
  "an unknown %s is named, and only offered for trust if Unity's CLI made the file",
  async (_case, options, found) => {
    const [foreign, own] = await Promise.all(
      [false, true].map((isJustSigned) => verifyBytes(signedTarball(options), { isJustSigned })),
    );
    for (const { message } of [foreign, own]) expect(message).toMatch(found);
    expect(foreign.message).toMatch(/do not use this file/);
    expect(foreign.message).not.toMatch(/set trusted|add "|sign the package again/i);
    expect(own.message).toMatch(/has just made this file.*(set trusted-roots|add "Mallory Ltd" to)/);
  },
);

test.each([
  ['a weak algorithm', unity({ digest: 'sha1' })],
  ['signed by itself', unity({ issuer: undefined })],
  ['did not issue', issuedBy({ ca: false, keyUsage: 0x86 })],
])('no root is offered for a chain that none would mend: %s', async (why, signer) => {
  const { message } = await verifyBytes(signedTarball({ signer }), { isJustSigned: true });
  expect(message).toMatch(new RegExp(`is broken: .*${why}.*No value of trusted-roots`));
});

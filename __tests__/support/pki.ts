// A certificate authority, a CMS signer and a timestamp authority with real cryptography.
// The DER is written by hand, so that nothing is shared with the library that the product parses it with.
import {
  createHash,
  createPrivateKey,
  createPublicKey,
  generateKeyPairSync,
  randomBytes,
  sign,
  X509Certificate,
} from 'node:crypto';

export const CODE_SIGNING = '1.3.6.1.5.5.7.3.3';
export const TIME_STAMPING = '1.3.6.1.5.5.7.3.8';
export const SERVER_AUTH = '1.3.6.1.5.5.7.3.1';
export const UNITY = 'Unity Technologies SF';
const DATA = '1.2.840.113549.1.7.1';

export function der(tag, ...parts) {
  const body = Buffer.concat(parts.flat().filter(Boolean));
  const hex = body.length.toString(16);
  const long = Buffer.from(hex.padStart(hex.length + (hex.length % 2), '0'), 'hex');
  return Buffer.concat([
    Buffer.from(body.length < 128 ? [tag, body.length] : [tag, 0x80 + long.length, ...long]),
    body,
  ]);
}
const sequence = (...parts) => der(0x30, ...parts);
const sorted = (parts) => [...parts].sort(Buffer.compare);
const set = (...parts) => der(0x31, sorted(parts));
const integer = (value) => der(0x02, Buffer.from([value].flat()));
const octets = (bytes) => der(0x04, bytes);
const TRUE = der(0x01, Buffer.from([0xff]));
const digits = (date) => date.toISOString().replace(/\D|\d{3}Z$/g, '');
const utcTime = (date) => der(0x17, Buffer.from(`${digits(date).slice(2)}Z`));
const sha256 = (bytes) => createHash('sha256').update(bytes).digest();

function oid(dotted) {
  const [first, second, ...rest] = dotted.split('.').map(Number);
  const base128 = (n, more = 0) => (n < 128 ? [n | more] : [...base128(n >> 7, 0x80), (n & 0x7f) | more]);
  return der(0x06, Buffer.from([first * 40 + second, ...rest].flatMap((n) => base128(n))));
}
const SHA256 = sequence(oid('2.16.840.1.101.3.4.2.1'));
const signatureAlgorithm = (key, digest = 'sha256') =>
  key.asymmetricKeyType === 'rsa'
    ? sequence(oid(`1.2.840.113549.1.1.${digest === 'sha1' ? 5 : 11}`), der(0x05))
    : sequence(oid(`1.2.840.10045.4.3.${digest === 'sha384' ? 3 : 2}`));
const attribute = (type, value) => sequence(oid(type), set(value));

export function certificate(options) {
  const {
    commonName,
    organizations = [],
    issuer,
    ca = false,
    pathLength,
    purposes,
    criticalExtension,
    digest = 'sha256',
  } = options;
  const { from = new Date('2020-01-01'), to = new Date('2049-01-01'), keyUsage = ca ? 0x06 : 0x80 } = options;
  const key = options.key ?? generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey;
  const part = (type, value) => set(sequence(oid(type), der(0x0c, Buffer.from(value))));
  const name = sequence(
    organizations.map((organization) => part('2.5.4.10', organization)),
    part('2.5.4.3', commonName),
  );
  const signer = issuer ?? { name, key };
  const serial = integer([1, ...randomBytes(8)]);
  const extension = (type, value) => sequence(oid(type), TRUE, octets(value));
  const body = sequence(
    der(0xa0, integer(2)),
    serial,
    signatureAlgorithm(signer.key, digest),
    signer.name,
    sequence(utcTime(from), utcTime(to)),
    name,
    createPublicKey(key).export({ type: 'spki', format: 'der' }),
    der(
      0xa3,
      sequence(
        extension('2.5.29.19', sequence(ca && TRUE, pathLength !== undefined && integer(pathLength))),
        extension('2.5.29.15', der(0x03, Buffer.from([1, keyUsage]))),
        purposes && extension('2.5.29.37', sequence(purposes.map(oid))),
        criticalExtension && extension(criticalExtension, sequence()),
      ),
    ),
  );
  const bytes = sequence(
    body,
    signatureAlgorithm(signer.key, digest),
    der(0x03, Buffer.from([0]), sign(digest, body, signer.key)),
  );
  // Like Unity's, a message embeds the chain without its root.
  const chain = [bytes, ...(issuer && !issuer.isRoot ? issuer.chain : [])];
  return {
    name,
    key,
    chain,
    isRoot: !issuer,
    id: sequence(signer.name, serial),
    pem: new X509Certificate(bytes).toString(),
  };
}

/** CMS SignedData. `stamp` gets the signature value and returns a timestamp token. */
export function signMessage(content, signer, { contentType = DATA, stamp } = {}) {
  const attributes = sorted([
    attribute('1.2.840.113549.1.9.3', oid(contentType)),
    attribute('1.2.840.113549.1.9.4', octets(sha256(content))),
  ]);
  const signature = sign('sha256', der(0x31, attributes), signer.key);
  const info = sequence(
    integer(1),
    signer.id,
    SHA256,
    der(0xa0, attributes),
    signatureAlgorithm(signer.key),
    octets(signature),
    stamp && der(0xa1, attribute('1.2.840.113549.1.9.16.2.14', stamp(signature))),
  );
  const signedData = sequence(
    integer(contentType === DATA ? 1 : 3),
    set(SHA256),
    sequence(oid(contentType), der(0xa0, octets(content))),
    der(0xa0, signer.chain),
    set(info),
  );
  return sequence(oid('1.2.840.113549.1.7.2'), der(0xa0, signedData));
}

export function timestampToken(signature, stamper, time = new Date()) {
  const info = sequence(
    integer(1),
    oid('1.2.3.4'),
    sequence(SHA256, octets(sha256(signature))),
    integer(7),
    der(0x18, Buffer.from(`${digits(time)}Z`)),
  );
  return signMessage(info, stamper, { contentType: '1.2.840.113549.1.9.16.1.4' });
}

/** The same shape as the real chain: a root, an issuing authority, Unity's certificate, and a timestamp authority. */
export function testAuthority(keys) {
  const key = (name) => createPrivateKey(keys[name]);
  const root = certificate({ commonName: 'Test Root', ca: true, key: key('root') });
  const issuer = certificate({
    commonName: 'Test Code Signing CA',
    issuer: root,
    ca: true,
    pathLength: 0,
    purposes: [CODE_SIGNING],
    key: key('issuer'),
  });
  const signer = certificate({
    commonName: UNITY,
    organizations: [UNITY],
    issuer,
    purposes: [CODE_SIGNING],
    key: key('signer'),
  });
  const stamper = certificate({
    commonName: 'Test Timestamps',
    issuer: root,
    purposes: [TIME_STAMPING],
    key: key('stamper'),
  });
  return { root, issuer, signer, stamper, stamp: (signature) => timestampToken(signature, stamper) };
}

/** What Unity's next certificate may look like: ECC as under DigiCert's G5 root, and timestamps under a root of their own. */
export function renewedAuthority(organization = UNITY) {
  const ecc = (options) =>
    certificate({
      ...options,
      digest: 'sha384',
      key: generateKeyPairSync('ec', { namedCurve: 'P-384' }).privateKey,
    });
  const root = ecc({ commonName: 'Renewed Root', ca: true });
  const issuer = ecc({
    commonName: 'Renewed CA',
    issuer: root,
    ca: true,
    pathLength: 0,
    purposes: [CODE_SIGNING],
  });
  const signer = ecc({
    commonName: organization,
    organizations: [organization],
    issuer,
    purposes: [CODE_SIGNING],
  });
  const stampRoot = ecc({ commonName: 'Renewed Timestamp Root', ca: true });
  const stamper = ecc({ commonName: 'Renewed Timestamps', issuer: stampRoot, purposes: [TIME_STAMPING] });
  return { root, signer, stampRoot, stamper, stamp: (signature) => timestampToken(signature, stamper) };
}

/** A certificate with its key as JSON, for the stand-in CLI, which is another process. */
export const exportSigner = ({ key, id, chain }) => ({
  key: key.export({ type: 'pkcs8', format: 'pem' }),
  id: id.toString('hex'),
  chain: chain.map((bytes) => bytes.toString('hex')),
});
export const importSigner = ({ key, id, chain }) => ({
  key: createPrivateKey(key),
  id: Buffer.from(id, 'hex'),
  chain: chain.map((hex) => Buffer.from(hex, 'hex')),
});

export function statement(manifest, tarSha256Base64, fields = {}) {
  return Buffer.from(
    JSON.stringify({
      version: 1,
      format: 'archive',
      integrity: `sha256-${tarSha256Base64}`,
      packageName: manifest.name,
      packageVersion: manifest.version,
      publishingChannel: 'public',
      entitlementKeys: [],
      ownerOrgId: '9070000000123',
      ownerOrgName: 'Acme Games',
      artifactType: 'upmPackage',
      ...fields,
    }),
  );
}

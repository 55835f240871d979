import { X509Certificate } from 'node:crypto';
import type { BitString, OctetString } from 'asn1js';
import type { BasicConstraints, Certificate, ExtKeyUsage } from 'pkijs';
import { quote } from '../base/phrases.js';

const EXTENSION = {
  keyId: '2.5.29.14',
  keyUsage: '2.5.29.15',
  alternativeName: '2.5.29.17',
  basicConstraints: '2.5.29.19',
  policies: '2.5.29.32',
  extendedKeyUsage: '2.5.29.37',
};
const ORGANIZATION = '2.5.4.10';
const DIGITAL_SIGNATURE_BIT = 0x80;
/** RSA, then ECDSA, each with SHA-256, SHA-384 or SHA-512. */
const STRONG_SIGNATURE = /^1\.2\.840\.(113549\.1\.1\.1[123]|10045\.4\.3\.[234])$/;

/** The facts about a certificate that trust depends on. OpenSSL, through `x509`, does the cryptography. */
export interface Cert {
  x509: X509Certificate;
  parsed: Certificate;
  organizations: string[];
  keyId: Buffer | undefined;
  /** Undefined when the certificate does not restrict its purposes. */
  purposes: string[] | undefined;
  maySign: boolean;
  /** How many further authorities may stand below this one. */
  pathLength: number;
  /** Signed with a sound algorithm, and with no critical extension that this code would ignore. */
  understood: boolean;
}

export function readCertificate(parsed: Certificate): Cert {
  const extensions = parsed.extensions ?? [];
  const value = (id: string): unknown => extensions.find(({ extnID }) => extnID === id)?.parsedValue;
  const keyId = value(EXTENSION.keyId) as OctetString | undefined;
  const keyUsage = value(EXTENSION.keyUsage) as BitString | undefined;
  const pathLength = (value(EXTENSION.basicConstraints) as BasicConstraints | undefined)?.pathLenConstraint;
  return {
    parsed,
    x509: new X509Certificate(Buffer.from(parsed.toSchema().toBER())),
    organizations: parsed.subject.typesAndValues
      .filter(({ type }) => type === ORGANIZATION)
      .map((name) => name.value.getValue()),
    keyId: keyId && Buffer.from(keyId.getValue()),
    purposes: (value(EXTENSION.extendedKeyUsage) as ExtKeyUsage | undefined)?.keyPurposes,
    maySign: !keyUsage || ((keyUsage.valueBlock.valueHexView[0] ?? 0) & DIGITAL_SIGNATURE_BIT) !== 0,
    pathLength: typeof pathLength === 'number' ? pathLength : Infinity,
    understood:
      STRONG_SIGNATURE.test(parsed.signatureAlgorithm.algorithmId) &&
      extensions.every(({ critical, extnID }) => !critical || Object.values(EXTENSION).includes(extnID)),
  };
}

/** A subject or an issuer as Node gives it, on one line and in quotes. Node gives nothing for an empty one. */
export function showName(name: string | undefined): string {
  return quote((name ?? '').replaceAll('\n', ', '));
}

import { createHash, verify } from 'node:crypto';
import { fromBER, ObjectIdentifier, OctetString, type AsnType } from 'asn1js';
import {
  Certificate,
  ContentInfo,
  IssuerAndSerialNumber,
  SignedData,
  type Attribute,
  type SignerInfo,
} from 'pkijs';
import { Fault, messageOf } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { readCertificate, type Cert } from './certificate.js';

const MOST_CERTIFICATES = 16;
const CONTENT_TYPE = '1.2.840.113549.1.9.3';
const MESSAGE_DIGEST = '1.2.840.113549.1.9.4';
const DIGESTS = new Map([
  ['2.16.840.1.101.3.4.2.1', 'sha256'],
  ['2.16.840.1.101.3.4.2.2', 'sha384'],
  ['2.16.840.1.101.3.4.2.3', 'sha512'],
]);

/** A CMS SignedData (RFC 5652) whose signature holds. Nothing is known yet about its signer. */
export interface SignedMessage {
  content: Buffer;
  signer: Cert;
  certificates: Cert[];
  signature: Buffer;
  unsignedAttributes: Attribute[];
}

export function parseDer(bytes: Uint8Array): AsnType {
  const { offset, result } = fromBER(bytes, { maxDepth: LIMITS.asn1Depth });
  if (offset !== bytes.length) {
    throw new Error(bytes.length === 0 ? 'it is empty' : result.error || 'data follows its end');
  }
  return result;
}

export function digestName(algorithm: string): string {
  const name = DIGESTS.get(algorithm);
  if (!name) throw new Error(`its digest algorithm ${algorithm} is not SHA-256, SHA-384 or SHA-512`);
  return name;
}

export function attributeValue(attributes: Attribute[] | undefined, type: string): AsnType | undefined {
  const values = (attributes ?? [])
    .filter((attribute) => attribute.type === type)
    .flatMap((attribute) => attribute.values as AsnType[]);
  if (values.length > 1) throw new Error(`its attribute ${type} is repeated`);
  return values[0];
}

/** Parses one signed message with embedded content of `contentType`, and checks its signature. */
export function openSignedMessage(read: () => AsnType, contentType: string): SignedMessage {
  try {
    const envelope = new ContentInfo({ schema: read() });
    if (envelope.contentType !== ContentInfo.SIGNED_DATA) throw new Error('it is not signed data');
    const { encapContentInfo, signerInfos, certificates = [] } = new SignedData({ schema: envelope.content });
    const [info] = signerInfos;
    if (!info || signerInfos.length > 1) throw new Error(`it has ${signerInfos.length} signers, not one`);
    if (encapContentInfo.eContentType !== contentType || !encapContentInfo.eContent) {
      throw new Error('its content is missing or of another type');
    }
    if (certificates.length > MOST_CERTIFICATES) {
      throw new Error(`it holds over ${MOST_CERTIFICATES} certificates`);
    }

    const embedded = certificates.filter((item) => item instanceof Certificate).map(readCertificate);
    const signer = embedded.find((candidate) => isNamedBy(info, candidate));
    if (!signer) throw new Error("the signer's certificate is missing");
    const message = {
      content: Buffer.from(encapContentInfo.eContent.getValue()),
      signature: Buffer.from(info.signature.getValue()),
      unsignedAttributes: info.unsignedAttrs?.attributes ?? [],
      certificates: embedded,
      signer,
    };
    if (signatureHolds(info, message, contentType)) return message;
  } catch (error) {
    throw new Fault(
      'attestation-malformed',
      `The attestation cannot be read: ${messageOf(error)}. Get the original file, or sign the package again.`,
    );
  }
  throw new Fault(
    'signature-invalid',
    'The signature does not match the attestation, so one of them was altered. Do not use this file.',
  );
}

function isNamedBy(info: SignerInfo, { parsed, keyId }: Cert): boolean {
  const id: unknown = info.sid;
  if (id instanceof IssuerAndSerialNumber) {
    return parsed.issuer.isEqual(id.issuer) && parsed.serialNumber.isEqual(id.serialNumber);
  }
  return keyId?.equals((id as OctetString).valueBlock.valueHexView) ?? false;
}

function signatureHolds(
  info: SignerInfo,
  { content, signature, signer }: SignedMessage,
  contentType: string,
): boolean {
  const digest = digestName(info.digestAlgorithm.algorithmId);
  const { signedAttrs } = info;
  if (signedAttrs) {
    const type = attributeValue(signedAttrs.attributes, CONTENT_TYPE);
    const claimed = attributeValue(signedAttrs.attributes, MESSAGE_DIGEST);
    if (
      !(type instanceof ObjectIdentifier) ||
      type.getValue() !== contentType ||
      !(claimed instanceof OctetString)
    ) {
      return false;
    }
    if (!createHash(digest).update(content).digest().equals(Buffer.from(claimed.getValue()))) return false;
  }
  return verify(
    digest,
    signedAttrs ? Buffer.from(signedAttrs.encodedValue) : content,
    signer.x509.publicKey,
    signature,
  );
}

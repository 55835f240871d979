import { createHash, type X509Certificate } from 'node:crypto';
import { TSTInfo } from 'pkijs';
import { Fault, messageOf } from '../base/errors.js';
import { requireValidAt, TIME_STAMPING, verifyChain } from './chain.js';
import { attributeValue, digestName, openSignedMessage, parseDer, type SignedMessage } from './cms.js';

const TIMESTAMP_ATTRIBUTE = '1.2.840.113549.1.9.16.2.14';
const TIMESTAMP_CONTENT = '1.2.840.113549.1.9.16.1.4';

/**
 * When the message was signed, by its RFC 3161 timestamp; undefined if it has none. Anyone can attach one, so it
 * counts only once its signature, imprint, chain and usage hold, and a bad one is an error.
 */
export function verifiedTime(message: SignedMessage, roots: X509Certificate[]): Date | undefined {
  try {
    const token = attributeValue(message.unsignedAttributes, TIMESTAMP_ATTRIBUTE);
    if (!token) return undefined;
    const stamp = openSignedMessage(() => token, TIMESTAMP_CONTENT);
    const { messageImprint, genTime } = new TSTInfo({ schema: parseDer(stamp.content) });
    const imprint = createHash(digestName(messageImprint.hashAlgorithm.algorithmId))
      .update(message.signature)
      .digest();
    if (!imprint.equals(Buffer.from(messageImprint.hashedMessage.getValue()))) {
      throw new Error('it belongs to another signature');
    }
    requireValidAt(verifyChain(stamp, roots, TIME_STAMPING), genTime);
    return genTime;
  } catch (error) {
    const reason = error instanceof Fault ? error.code.replaceAll('-', ' ') : messageOf(error);
    throw new Fault(
      'timestamp-invalid',
      `The signature's timestamp cannot be trusted (${reason}). Do not use this file; get the original, or sign the package again.`,
    );
  }
}

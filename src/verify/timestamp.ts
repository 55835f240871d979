import { createHash } from 'node:crypto';
import { TSTInfo } from 'pkijs';
import { Fault, messageOf } from '../base/errors.js';
import { requireValidAt, TIME_STAMPING, verifyChain } from './chain.js';
import { attributeValue, digestName, openSignedMessage, parseDer, type SignedMessage } from './cms.js';
import { UnknownRoot } from './refusals.js';
import type { Trust } from './trust.js';

const TIMESTAMP_ATTRIBUTE = '1.2.840.113549.1.9.16.2.14';
const TIMESTAMP_CONTENT = '1.2.840.113549.1.9.16.1.4';

/**
 * When the message was signed, by its RFC 3161 timestamp; undefined if it has none. Anyone can attach one, so it
 * counts only once its signature, imprint, chain and usage hold, and a bad one is an error.
 */
export function verifiedTime(message: SignedMessage, trust: Trust): Date | undefined {
  try {
    const stamp = timestampOf(message);
    if (!stamp) return undefined;
    const { messageImprint, genTime } = new TSTInfo({ schema: parseDer(stamp.content) });
    const imprint = createHash(digestName(messageImprint.hashAlgorithm.algorithmId))
      .update(message.signature)
      .digest();
    if (!imprint.equals(Buffer.from(messageImprint.hashedMessage.getValue()))) {
      throw new Error('it belongs to another signature');
    }
    requireValidAt(verifyChain(stamp, trust, TIME_STAMPING), genTime);
    return genTime;
  } catch (error) {
    if (error instanceof UnknownRoot) throw error;
    if (error instanceof Fault && error.code === 'chain-untrusted') {
      throw new Fault('timestamp-invalid', error.message);
    }
    const reason = error instanceof Fault ? error.code.replaceAll('-', ' ') : messageOf(error);
    throw new Fault(
      'timestamp-invalid',
      `The signature's timestamp cannot be trusted (${reason}). Do not use this file; get the original, or sign the package again.`,
    );
  }
}

export function timestampOf({ unsignedAttributes }: SignedMessage): SignedMessage | undefined {
  const token = attributeValue(unsignedAttributes, TIMESTAMP_ATTRIBUTE);
  return token && openSignedMessage(() => token, TIMESTAMP_CONTENT);
}

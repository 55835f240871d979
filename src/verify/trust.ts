import { X509Certificate } from 'node:crypto';
import { Fault, messageOf } from '../base/errors.js';
import { MIB } from '../base/limits.js';
import { quote } from '../base/phrases.js';
import { decodeText } from '../formats/text/encoding.js';
import { readBounded } from '../system/files/staged-file.js';
import { PINNED_ROOTS } from './pinned-roots.js';

export const UNITY = 'Unity Technologies SF';
/** The line of `trusted-roots` that stands for the pinned roots. */
export const DEFAULT_ROOTS = 'default';
const PEM_CERTIFICATE = /-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g;
/** An ASN.1 sequence with a two-byte length. Authorities hand their roots out in this binary form. */
const DER_START = Buffer.from([0x30, 0x82]);

/** Whose signatures count. */
export interface Trust {
  roots: X509Certificate[];
  /** Organization names that a signing certificate may have beside Unity's. */
  signers?: string[];
  /** The author's Unity organization, if the signature has to name it. */
  organizationId?: string;
  /** Unity's CLI has made the file in this run. Only then does a refusal offer to trust what it found. */
  isJustSigned?: boolean;
}

/** The roots that the lines of `trusted-roots` name. With no line, the pinned ones. */
export function loadRoots(lines: string[] = []): X509Certificate[] {
  const pinned = (): X509Certificate[] => PINNED_ROOTS.map((pem) => new X509Certificate(pem));
  if (lines.length === 0) return pinned();
  return lines.flatMap((line) => (line === DEFAULT_ROOTS ? pinned() : rootsIn(line)));
}

function rootsIn(file: string): X509Certificate[] {
  try {
    const bytes = readBounded(file, 4 * MIB);
    if (bytes.subarray(0, 2).equals(DER_START)) return [new X509Certificate(bytes)];
    const blocks = decodeText(bytes).text.match(PEM_CERTIFICATE);
    if (!blocks) throw new Error('it holds no "BEGIN CERTIFICATE" block');
    return blocks.map((block) => new X509Certificate(block));
  } catch (error) {
    throw new Fault(
      'trusted-roots-invalid',
      `trusted-roots: ${quote(file)} cannot be used (${messageOf(error)}). Give files of root certificates, one a line, and the line "${DEFAULT_ROOTS}" to keep the pinned roots.`,
    );
  }
}

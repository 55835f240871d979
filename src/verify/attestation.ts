import type { X509Certificate } from 'node:crypto';
import { ContentInfo } from 'pkijs';
import { Fault } from '../base/errors.js';
import { quote, quoteSome } from '../base/phrases.js';
import { parseJsonObject, stringOrNothing } from '../formats/text/json.js';
import { CODE_SIGNING, requireValidAt, verifyChain } from './chain.js';
import { openSignedMessage, parseDer } from './cms.js';
import { verifiedTime } from './timestamp.js';

const UNITY = 'Unity Technologies SF';

/** What Unity has vouched for. */
export interface Attestation {
  name: string;
  version: string;
  integrity: string;
  /** The author. Unity's own packages have none. */
  organizationId: string | undefined;
  organizationName: string | undefined;
  channel: string | undefined;
  /** The organization on the signing certificate. */
  signer: string;
  /** Whom to name as the author: the organization, or for Unity's own packages the signer. */
  author: string;
  /** Undefined without a timestamp, in which case the certificate was judged at the present time. */
  signedAt: Date | undefined;
}

export function verifyAttestation(der: Buffer, roots: X509Certificate[], now: Date): Attestation {
  const message = openSignedMessage(() => parseDer(der), ContentInfo.DATA);
  const chain = verifyChain(message, roots, CODE_SIGNING);
  // The root's owner sells code-signing certificates to anyone.
  const { organizations } = message.signer;
  if (organizations.length !== 1 || organizations[0] !== UNITY) {
    throw new Fault(
      'signer-not-unity',
      `The certificate belongs to ${quoteSome(organizations) || 'no organization'}, not to "${UNITY}". Only Unity signs packages; do not use this file.`,
    );
  }
  const signedAt = verifiedTime(message, roots);
  requireValidAt(chain, signedAt ?? now);
  const statement = readStatement(message.content);
  return { ...statement, signer: UNITY, author: statement.organizationName ?? UNITY, signedAt };
}

function readStatement(content: Buffer): Omit<Attestation, 'signer' | 'author' | 'signedAt'> {
  const malformed = (why: string): Fault =>
    new Fault('attestation-malformed', `The attested statement ${why}. Sign the package again.`);
  const { data, problem } = parseJsonObject(content.toString());
  if (problem) throw malformed(`is not valid JSON: ${problem.description}`);
  for (const [field, known] of [
    ['version', 1],
    ['format', 'archive'],
  ] as const) {
    if (data[field] === known) continue;
    throw new Fault(
      'attestation-unsupported',
      `The attestation has the ${field} ${quote(data[field])}, and only ${quote(known)} can be verified. Update signed-upm.`,
    );
  }
  const required = (field: string): string => {
    const value = stringOrNothing(data[field]);
    if (value === undefined) throw malformed(`has no "${field}"`);
    return value;
  };
  return {
    name: required('packageName'),
    version: required('packageVersion'),
    integrity: required('integrity'),
    organizationId: stringOrNothing(data['ownerOrgId']),
    organizationName: stringOrNothing(data['ownerOrgName']),
    channel: stringOrNothing(data['publishingChannel']),
  };
}

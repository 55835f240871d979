import { ContentInfo } from 'pkijs';
import { Fault, faultsOf, throwAll } from '../base/errors.js';
import { quote } from '../base/phrases.js';
import { parseJsonObject, stringOrNothing } from '../formats/text/json.js';
import { CODE_SIGNING, requireValidAt, verifyChain } from './chain.js';
import { openSignedMessage, parseDer, type SignedMessage } from './cms.js';
import { UnknownRoot, unknownSigner } from './refusals.js';
import { verifiedTime } from './timestamp.js';
import { UNITY, type Trust } from './trust.js';
import { distinctBy } from '../base/graph.js';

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

export function openAttestation(der: Buffer): SignedMessage {
  return openSignedMessage(() => parseDer(der), ContentInfo.DATA);
}

export function verifyAttestation(der: Buffer, trust: Trust, now: Date): Attestation {
  const message = openAttestation(der);
  if (trust.isJustSigned) throwAll(everyRefusal(message, trust));
  const chain = verifyChain(message, trust, CODE_SIGNING);
  const signer = trustedSigner(message, trust);
  const signedAt = verifiedTime(message, trust);
  requireValidAt(chain, signedAt ?? now);
  const statement = readStatement(message.content);
  return { ...statement, signer, author: statement.organizationName ?? signer, signedAt };
}

/** A root's owner sells code-signing certificates to anyone, so a sound chain proves nothing without the name. */
function trustedSigner({ signer: { organizations, x509 } }: SignedMessage, trust: Trust): string {
  const [name, second] = organizations;
  if (name !== undefined && second === undefined && [UNITY, ...(trust.signers ?? [])].includes(name)) {
    return name;
  }
  throw unknownSigner(x509, organizations, trust);
}

/** A new certificate can bring a new name and new roots at once, and the author should not need a run for each. */
function everyRefusal(message: SignedMessage, trust: Trust): Fault[] {
  const checks = [
    () => verifyChain(message, trust, CODE_SIGNING),
    () => trustedSigner(message, trust),
    () => verifiedTime(message, trust),
  ];
  const faults = checks.flatMap((check) => {
    try {
      check();
      return [];
    } catch (error) {
      return faultsOf(error);
    }
  });
  return distinctBy(faults, (fault) => (fault instanceof UnknownRoot ? fault.root : fault.message));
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

import type { X509Certificate } from 'node:crypto';
import { Fault } from '../base/errors.js';
import { formatTime } from '../base/phrases.js';
import { showName, type Cert } from './certificate.js';
import type { SignedMessage } from './cms.js';
import { UnknownRoot } from './refusals.js';
import type { Trust } from './trust.js';

export interface Purpose {
  id: string;
  name: string;
  whose: 'signer' | 'timestamp';
}

export const CODE_SIGNING: Purpose = { id: '1.3.6.1.5.5.7.3.3', name: 'code signing', whose: 'signer' };
export const TIME_STAMPING: Purpose = { id: '1.3.6.1.5.5.7.3.8', name: 'time stamping', whose: 'timestamp' };

/** Proves that the message's signer chains to a root for `purpose`, and returns the chain, root included. */
export function verifyChain(message: SignedMessage, trust: Trust, purpose: Purpose): X509Certificate[] {
  const { signer, certificates } = message;
  const { chain, root } = findChain(signer, certificates, trust.roots);
  if (!root) throw untrusted(message, chain.at(-1) ?? signer, trust, purpose);
  if (
    !signer.purposes ||
    !signer.maySign ||
    chain.some(({ purposes }) => purposes && !purposes.includes(purpose.id))
  ) {
    throw new Fault(
      'certificate-usage',
      `The certificate ${showName(signer.x509.subject)} was not issued for ${purpose.name}. Do not use this file.`,
    );
  }
  return [...chain.map(({ x509 }) => x509), root];
}

export function requireValidAt(chain: X509Certificate[], time: Date): void {
  for (const certificate of chain) {
    const [from, to] = [new Date(certificate.validFrom), new Date(certificate.validTo)];
    if (from <= time && time <= to) continue;
    throw new Fault(
      'certificate-expired',
      `The certificate ${showName(certificate.subject)} is valid from ${certificate.validFrom} to ${certificate.validTo}, but the signature has to be judged at ${formatTime(time)}. Sign the package again.`,
    );
  }
}

/** Why the chain that gets as far as `top` reaches no root. Trusting one more root mends only the last case. */
function untrusted(
  { signer, certificates }: SignedMessage,
  top: Cert,
  trust: Trust,
  { whose }: Purpose,
): Fault {
  const { subject, issuer } = top.x509;
  const broken = (why: string): Fault =>
    new Fault(
      'chain-untrusted',
      `The ${whose}'s chain, from the certificate ${showName(signer.x509.subject)}, is broken: ${why}. No value of trusted-roots mends that; do not use this file.`,
    );
  if (!top.understood) {
    return broken(
      `${showName(subject)} is signed with a weak algorithm, or has an unknown critical extension`,
    );
  }
  if (subject === issuer && !top.x509.ca) return broken(`${showName(subject)} is signed by itself`);
  if (certificates.some((other) => other !== top && other.x509.subject === issuer)) {
    return broken(`${showName(issuer)} did not issue ${showName(subject)}, or was not allowed to`);
  }
  return new UnknownRoot(whose, signer.x509, top.x509, trust);
}

/**
 * Gives the shortest chain to a trusted root, or without one the longest chain there is. Going breadth first, it stops
 * before the cross-signed copy of the root that real timestamps hold, and visits no certificate twice.
 */
function findChain(
  signer: Cert,
  pool: Cert[],
  roots: X509Certificate[],
): { chain: Cert[]; root?: X509Certificate } {
  const chains = new Map([[signer, [signer]]]);
  for (const [last, chain] of chains) {
    if (!last.understood) continue;
    const root = roots.find((candidate) => issued(candidate, last.x509));
    if (root) return { chain, root };
    for (const issuer of pool) {
      if (!chains.has(issuer) && issuer.pathLength >= chain.length - 1 && issued(issuer.x509, last.x509)) {
        chains.set(issuer, [...chain, issuer]);
      }
    }
  }
  return { chain: [...chains.values()].at(-1) ?? [signer] };
}

function issued(issuer: X509Certificate, subject: X509Certificate): boolean {
  try {
    return issuer.ca && subject.checkIssued(issuer) && subject.verify(issuer.publicKey);
  } catch {
    // A key that cannot be read has issued nothing.
    return false;
  }
}

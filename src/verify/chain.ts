import type { X509Certificate } from 'node:crypto';
import { Fault } from '../base/errors.js';
import { formatTime, quote } from '../base/phrases.js';
import type { Cert } from './certificate.js';
import type { SignedMessage } from './cms.js';

export interface Purpose {
  id: string;
  name: string;
}

export const CODE_SIGNING: Purpose = { id: '1.3.6.1.5.5.7.3.3', name: 'code signing' };
export const TIME_STAMPING: Purpose = { id: '1.3.6.1.5.5.7.3.8', name: 'time stamping' };

/** Proves that the message's signer chains to a root for `purpose`, and returns the chain, root included. */
export function verifyChain(
  { signer, certificates }: SignedMessage,
  roots: X509Certificate[],
  purpose: Purpose,
): X509Certificate[] {
  const found = findChain(signer, certificates, roots);
  if (!found) {
    throw new Fault(
      'chain-untrusted',
      `The certificate ${nameOf(signer.x509)} does not chain to a trusted root through valid authorities, so Unity did not make this signature. Do not use this file; if Unity has changed its root, update signed-upm or set trusted-roots.`,
    );
  }
  const { chain, root } = found;
  if (
    !signer.purposes ||
    !signer.maySign ||
    chain.some(({ purposes }) => purposes && !purposes.includes(purpose.id))
  ) {
    throw new Fault(
      'certificate-usage',
      `The certificate ${nameOf(signer.x509)} was not issued for ${purpose.name}. Do not use this file.`,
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
      `The certificate ${nameOf(certificate)} is valid from ${certificate.validFrom} to ${certificate.validTo}, but the signature has to be judged at ${formatTime(time)}. Sign the package again.`,
    );
  }
}

/**
 * Breadth first, stopping at the first certificate that a root issued. The cross-signed copy of the root in real
 * timestamps is so never reached, and no loop of certificates can keep the search going.
 */
function findChain(
  signer: Cert,
  pool: Cert[],
  roots: X509Certificate[],
): { chain: Cert[]; root: X509Certificate } | undefined {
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
  return undefined;
}

function issued(issuer: X509Certificate, subject: X509Certificate): boolean {
  try {
    return issuer.ca && subject.checkIssued(issuer) && subject.verify(issuer.publicKey);
  } catch {
    // A key that cannot be read has issued nothing.
    return false;
  }
}

function nameOf(certificate: X509Certificate): string {
  return quote(String(certificate.subject).replaceAll('\n', ', '));
}

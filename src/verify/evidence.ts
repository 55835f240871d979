import { quote } from '../base/phrases.js';
import { openAttestation } from './attestation.js';
import { showName, type Cert } from './certificate.js';
import type { SignedMessage } from './cms.js';
import { readTarball } from './tarball.js';
import { timestampOf } from './timestamp.js';

/** The certificates of a tarball's signature and of its timestamp, for the log. None of them is verified. */
export async function describeChains(path: string): Promise<string[]> {
  const chains: string[] = [];
  try {
    const message = openAttestation((await readTarball(path, { hashFiles: false })).attestation);
    chains.push(describeChain("The signer's chain", message));
    const stamp = timestampOf(message);
    if (stamp) chains.push(describeChain("The timestamp's chain", stamp));
  } catch {
    // The fault of verifying already says what cannot be read.
  }
  return chains;
}

function describeChain(title: string, { signer, certificates }: SignedMessage): string {
  return [
    `${title}, as the file holds it:`,
    ...[...new Set([signer, ...certificates])].flatMap(linesOf),
  ].join('\n');
}

function linesOf({ x509 }: Cert): string[] {
  const issuerUrl = /^CA Issuers - URI:(.+)/m.exec(x509.infoAccess ?? '')?.[1];
  return [
    `  ${showName(x509.subject)}`,
    `    issued by ${showName(x509.issuer)}${issuerUrl ? `, whose certificate is at ${quote(issuerUrl)}` : ''}`,
    `    valid from ${x509.validFrom} to ${x509.validTo}`,
    `    SHA-256 ${x509.fingerprint256.replaceAll(':', '')}`,
  ];
}

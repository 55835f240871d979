/** The refusals that an input can lift. Only the author of a file that Unity's CLI has just made is invited to. */
import type { X509Certificate } from 'node:crypto';
import { Fault } from '../base/errors.js';
import { quote, quoteSome } from '../base/phrases.js';
import { showName } from './certificate.js';
import { DEFAULT_ROOTS, UNITY, type Trust } from './trust.js';

/** A chain that is sound as far as it goes, and ends at a root that is not trusted. */
export class UnknownRoot extends Fault {
  /** The root's name. */
  readonly root: string;

  /** `top` is the highest certificate that the message holds. */
  constructor(
    whose: 'signer' | 'timestamp',
    leaf: X509Certificate,
    top: X509Certificate,
    { isJustSigned, roots }: Trust,
  ) {
    const namesake = roots.some(({ subject }) => subject === top.issuer)
      ? ' (a trusted root has that name, but another key)'
      : '';
    const found = `The ${whose}'s chain, from the certificate ${showName(leaf.subject)}, ends at the root ${showName(top.issuer)}, which is not trusted${namesake}.`;
    const remedy = isJustSigned
      ? `Unity's CLI has just made this file, so Unity has probably moved to that root. Get its certificate from its authority, commit it, and set trusted-roots to two lines: "${DEFAULT_ROOTS}", and the path of that file.`
      : 'Anyone can make a root, so do not use this file. The input trusted-roots is only for a root that you know Unity to use.';
    super(whose === 'signer' ? 'chain-untrusted' : 'timestamp-invalid', `${found} ${remedy}`);
    this.root = top.issuer;
  }
}

export function unknownSigner(signer: X509Certificate, organizations: string[], trust: Trust): Fault {
  const trusted = quoteSome([UNITY, ...(trust.signers ?? [])]);
  const found = `The signer's certificate, ${showName(signer.subject)}, belongs to ${quoteSome(organizations) || 'no organization'}, and only these are trusted: ${trusted}.`;
  let remedy =
    'Anyone can buy a certificate, so do not use this file. The input trusted-signers is only for a name that you know Unity to use.';
  if (organizations.length !== 1) {
    remedy =
      'A certificate has to name exactly one organization, whatever trusted-signers says. Do not use this file.';
  } else if (trust.isJustSigned) {
    remedy = `Unity's CLI has just made this file, so Unity has probably changed its certificate. If that name is Unity's, add ${quote(organizations[0])} to trusted-signers.`;
  }
  return new Fault('signer-not-unity', `${found} ${remedy}`);
}

import { sha256OfText } from '../../system/files/hashed-file.js';
import type { VerifiedTarball } from '../../verify/verify.js';
import { installBlock, type InstallOffer } from './install-block.js';
import { truncateMarkdown } from '../../formats/text/markdown-lines.js';

/** GitHub takes 125,000 characters. The rest is room for the marks and for closing a cut text. */
const LONGEST_BODY = 124_000;
const END_MARK = '<!-- /signed-upm install -->';

export interface NoteSources {
  /** From `notes` or `notes-file`. */
  given: string | undefined;
  changelog: string | undefined;
  /** Empty for no install block. */
  offers: Omit<InstallOffer, 'signed'>[];
}

/** What is known only once GitHub has been asked and the packages are signed. */
export interface SigningFacts {
  generated: string | undefined;
  /** By asset name. */
  signed: ReadonlyMap<string, VerifiedTarball>;
}

/** The body of a new release, without the marks. */
export function previewNotes(sources: NoteSources, signed: SigningFacts['signed']): string {
  return notesBody(sources, { generated: "_GitHub's generated notes go here._", signed }, '', true)
    .replace(/^<!-- \/?signed-upm install.*\n*/gm, '')
    .trim();
}

/**
 * A text, then an install block between hidden marks by which a later run finds it. Somebody else's notes are kept
 * unless notes were given, and ours are left alone while they are still true.
 */
export function notesBody(sources: NoteSources, facts: SigningFacts, current: string, ours: boolean): string {
  const offers = sources.offers.map((offer): InstallOffer => {
    const tarball = facts.signed.get(offer.asset);
    return {
      ...offer,
      signed: tarball && { sha256: tarball.sha256, organization: tarball.attestation.author },
    };
  });
  // Keyed by package, so that jobs which share a release keep out of each other's blocks.
  const names = offers.map(({ name }) => name).sort();
  const startMark = `<!-- signed-upm install ${sha256OfText(names.join()).slice(0, 8)} -->`;
  const start = current.lastIndexOf(startMark);
  const end = start === -1 ? -1 : current.indexOf(`\n${END_MARK}`, start);
  const oldBlock = end === -1 ? undefined : current.slice(start, end + 1 + END_MARK.length);

  const isTrue =
    oldBlock !== undefined && offers.every(({ signed }) => signed && oldBlock.includes(signed.sha256));
  const block = isTrue ? oldBlock : markedBlock(startMark, offers);
  const text = sources.given ?? (ours ? (sources.changelog ?? facts.generated) : undefined);
  if (text === undefined && oldBlock !== undefined) return current.replace(oldBlock, () => block);
  if (text === undefined && !ours) return current;
  return `${truncateMarkdown(text ?? current, LONGEST_BODY - block.length)}\n\n${block}`.trim();
}

function markedBlock(startMark: string, offers: InstallOffer[]): string {
  if (offers.length === 0) return '';
  const block = installBlock(offers);
  const short =
    block.length > LONGEST_BODY / 2 ? '### Install\n\nThe signed tarballs are attached below.' : block;
  return `${startMark}\n\n${short}\n\n${END_MARK}`;
}

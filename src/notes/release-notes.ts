import { createHash } from 'node:crypto';
import { installBlock, type Offer } from './install-block.js';
import { fitted } from './markdown-lines.js';

/** GitHub takes 125,000 characters. The rest is room for the marks and for closing a cut text. */
const LONGEST_BODY = 124_000;
const END_MARK = '<!-- /signed-upm install -->';

export interface NoteSources {
  /** From `notes` or `notes-file`. */
  given: string | undefined;
  changelog: string | undefined;
  /** Asked for each time, since digests are known only after signing. Empty for no install block. */
  offers: () => Offer[];
}

/** The body of the release: a text, then an install block between hidden marks by which a later run finds it. */
export class ReleaseNotes {
  /** GitHub's generated notes, once they have been fetched. */
  generated: string | undefined;

  constructor(private readonly sources: NoteSources) {}

  /** The body of a new release, without the marks. */
  preview(): string {
    return this.body('', true)
      .replace(/^<!-- \/?signed-upm install.*\n*/gm, '')
      .trim();
  }

  /** Somebody else's notes are kept unless notes were given, and ours are left alone while they are still true. */
  body(current: string, ours: boolean): string {
    const { given, changelog } = this.sources;
    const offers = this.sources.offers();
    // Keyed by package, so that jobs which share a release keep out of each other's blocks.
    const startMark = `<!-- signed-upm install ${createHash('sha256')
      .update(
        offers
          .map(({ name }) => name)
          .sort()
          .join(),
      )
      .digest('hex')
      .slice(0, 8)} -->`;
    const start = current.lastIndexOf(startMark);
    const end = start === -1 ? -1 : current.indexOf(`\n${END_MARK}`, start);
    const oldBlock = end === -1 ? undefined : current.slice(start, end + 1 + END_MARK.length);

    const isTrue =
      oldBlock !== undefined && offers.every(({ signed }) => signed && oldBlock.includes(signed.sha256));
    const block = isTrue ? oldBlock : markedBlock(startMark, offers);
    const text = given ?? (ours ? (changelog ?? this.generated) : undefined);
    if (text === undefined && oldBlock !== undefined) return current.replace(oldBlock, () => block);
    if (text === undefined && !ours) return current;
    return `${fitted(text ?? current, LONGEST_BODY - block.length)}\n\n${block}`.trim();
  }
}

function markedBlock(startMark: string, offers: Offer[]): string {
  if (offers.length === 0) return '';
  const block = installBlock(offers);
  const short =
    block.length > LONGEST_BODY / 2 ? '### Install\n\nThe signed tarballs are attached below.' : block;
  return `${startMark}\n\n${short}\n\n${END_MARK}`;
}

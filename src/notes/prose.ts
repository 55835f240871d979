import { decodeText, tidy } from '../package/text.js';
import { quote } from '../phrases.js';
import type { Reporter } from '../run/reporter.js';

/** Short Western texts are often taken for another script, but never with this much confidence. */
const SURE_ENOUGH = 50;

/** Decodes a changelog or notes file. A legacy code page has to be guessed, and the guess is announced. */
export async function decodeProse(bytes: Buffer, shownAs: string, reporter: Reporter): Promise<string> {
  const { text, encoding } = decodeText(bytes);
  if (encoding !== 'a legacy code page') return text;
  const { analyse } = await import('chardet');
  // Only the non-ASCII words tell code pages apart; the English around them would drown them out.
  const words = Buffer.from(
    bytes
      .toString('latin1')
      .match(/[\x80-\xff][^\n]*/g)
      ?.join(' ') ?? '',
    'latin1',
  );
  const guess =
    analyse(words).find(
      ({ name, confidence }) =>
        confidence >= SURE_ENOUGH && /^(Shift_JIS|GB18030|EUC-|Big5|windows-1251|KOI8)/.test(name),
    )?.name ?? 'windows-1252';
  reporter.warning(
    `${quote(shownAs)} is not UTF-8, and was read as ${guess}. Check the release notes, and save the file as UTF-8.`,
  );
  // Some Node versions read windows-1252 as Latin-1 unless they are streaming.
  return tidy(new TextDecoder(guess).decode(bytes, { stream: true }));
}

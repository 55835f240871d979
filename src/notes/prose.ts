import { stripVTControlCharacters } from 'node:util';
import { decodeText, tidy } from '../package/text.js';
import { quote } from '../phrases.js';
import type { Reporter } from '../run/reporter.js';

const OTHER_SCRIPTS = /^(Shift_JIS|GB18030|EUC-|Big5|windows-1251|KOI8)/;

/** Decodes a changelog or notes file. A legacy code page has to be guessed, and the guess is announced. */
export async function decodeProse(bytes: Buffer, shownAs: string, reporter: Reporter): Promise<string> {
  const { text, encoding } = decodeText(bytes);
  if (encoding !== 'a legacy code page') return printable(text);
  const guess = await guessEncoding(bytes, text);
  reporter.warning(
    `${quote(shownAs)} is not valid UTF-8, and was read as ${guess}. Check the release notes, and save the file as UTF-8.`,
  );
  // Some Node versions read windows-1252 as Latin-1 unless they are streaming.
  return printable(tidy(new TextDecoder(guess).decode(bytes, { stream: true })));
}

async function guessEncoding(bytes: Buffer, asUtf8: string): Promise<string> {
  const [sound, broken] = [/[\u0080-\uFFFC]/g, /\uFFFD/g].map(
    (kind) => asUtf8.length - asUtf8.replace(kind, '').length,
  ) as [number, number];
  // A stray byte pasted into a UTF-8 file.
  if (sound > 2 * broken) return 'UTF-8';
  // Western text has accents between plain letters; other scripts have whole words of high bytes.
  const words =
    bytes
      .toString('latin1')
      .match(/[\x80-\xff][^ \n]*/g)
      ?.filter((word) => /[\x80-\xff]{4}/.test(word)) ?? [];
  if (words.length === 0) return 'windows-1252';
  const { analyse } = await import('chardet');
  return (
    analyse(Buffer.from(words.slice(0, 5000).join(' '), 'latin1')).find(
      ({ name }) => OTHER_SCRIPTS.test(name) && !new TextDecoder(name).decode(bytes).includes('\uFFFD'),
    )?.name ?? 'windows-1252'
  );
}

/** Text pasted from a terminal brings its colour codes along. */
function printable(text: string): string {
  return stripVTControlCharacters(text).replace(/(?![\n\t])\p{Cc}/gu, '');
}

import { isUtf8 } from 'node:buffer';
import { stripVTControlCharacters } from 'node:util';
import { quote } from '../../base/phrases.js';
import type { Reporter } from '../../base/reporter.js';
import { decodeText, normalizeText } from './encoding.js';
import { decodeAs, guessCodePage } from './code-page.js';

/** Replaces characters that could not be decoded, since the file's code page is unknown. Notes that hold it are not published. */
export const UNREADABLE = '\uFFFE';

/** Decodes a changelog or notes file, and says what it had to assume. */
export async function decodeProse(bytes: Buffer, shownAs: string, reporter: Reporter): Promise<string> {
  const { text, encoding } = decodeText(bytes);
  if (encoding !== 'a legacy code page') return printable(text);
  const line =
    normalizeText(bytes.toString('latin1'))
      .split('\n')
      .findIndex((each) => !isUtf8(Buffer.from(each, 'latin1'))) + 1;
  const warn = (what: string): void => reporter.warning(`${quote(shownAs)}, line ${line}: ${what}.`);
  if (isMostlyUtf8(text)) {
    warn('a stray byte is not UTF-8, and shows as a replacement character. Type that character again');
    return printable(text);
  }
  const guess = await guessCodePage(bytes);
  warn(
    guess
      ? `this is not UTF-8, and was read as ${guess}. Check the release notes, and save the file as UTF-8`
      : 'this is not UTF-8, and its code page cannot be told, so such text is kept out of the release notes. Save the file as UTF-8',
  );
  return printable(guess ? normalizeText(decodeAs(guess, bytes)) : text.replaceAll('\uFFFD', UNREADABLE));
}

function isMostlyUtf8(text: string): boolean {
  const amountOf = (kind: RegExp): number => text.length - text.replace(kind, '').length;
  return amountOf(/[\u0080-\uFFFC]/g) > 2 * amountOf(/\uFFFD/g);
}

/** Text pasted from a terminal brings its colour codes along. */
function printable(text: string): string {
  return stripVTControlCharacters(text).replace(/(?![\n\t])\p{Cc}/gu, '');
}

import { LIMITS } from '../../base/limits.js';
import { contentOf, requireAtMost, type StagedFile } from '../../system/files/staged-file.js';
import { decodeText } from '../text/encoding.js';
import { lex, type Script } from './lexer.js';

/** Reads a script in any encoding that editors save. */
export function readScript(file: StagedFile): Script {
  requireAtMost(file.source, file.size, LIMITS.scriptBytes);
  const { text, encoding } = decodeText(contentOf(file));
  // In Shift JIS, GBK and Big5 the second byte of a character can be that of a backslash.
  return lex(encoding === 'a legacy code page' ? text.replaceAll('\uFFFD\\', '\uFFFD\uFFFD') : text);
}

import { decodeText } from '../formats/text/encoding.js';

/** A file's text with its line ends and byte-order mark, and the way back to bytes in the same encoding. */
export interface SavedText {
  text: string;
  encode(text: string): Buffer;
}

/** Undefined for an encoding that could not be written back unchanged. */
export function savedTextOf(bytes: Buffer): SavedText | undefined {
  const saved = decoded(bytes);
  return saved?.encode(saved.text).equals(bytes) ? saved : undefined;
}

export function lineEndOf(text: string): string {
  return /\r\n|\r|\n/.exec(text)?.[0] ?? '\n';
}

function decoded(bytes: Buffer): SavedText | undefined {
  const as = (encoding: BufferEncoding): SavedText => ({
    text: bytes.toString(encoding),
    encode: (text) => Buffer.from(text, encoding),
  });
  switch (decodeText(bytes).encoding) {
    case 'UTF-8':
      return as('utf8');
    case 'UTF-16LE':
      return as('utf16le');
    case 'UTF-16BE':
      return {
        text: new TextDecoder('utf-16be', { ignoreBOM: true }).decode(bytes),
        encode: (text) => Buffer.from(text, 'utf16le').swap16(),
      };
    // Latin-1 gives each byte back as it was, whatever the code page.
    case 'a legacy code page':
      return as('latin1');
    default:
      return undefined;
  }
}

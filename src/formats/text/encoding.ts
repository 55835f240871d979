import { isAscii, isUtf8 } from 'node:buffer';
import { contentOf, readBounded, requireAtMost, type StagedFile } from '../../system/files/staged-file.js';

export type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'UTF-32LE' | 'UTF-32BE' | 'a legacy code page';

export interface DecodedText {
  /** Without a byte-order mark, and with LF line ends. In a legacy code page only its ASCII can be relied on. */
  text: string;
  encoding: Encoding;
}

/** Decodes a file as editors really save it. */
export function decodeText(bytes: Buffer): DecodedText {
  const encoding = detectEncoding(bytes);
  return { text: normalizeText(decode(bytes, encoding)), encoding };
}

export function normalizeText(text: string): string {
  const unmarked = text.startsWith('\uFEFF') ? text.replace(/^\uFEFF+/, '') : text;
  // Splitting takes a third of the time of replacing with a pattern.
  return unmarked.includes('\r') ? unmarked.split('\r\n').join('\n').replaceAll('\r', '\n') : unmarked;
}

export function textOf(file: StagedFile, limitBytes: number): string {
  requireAtMost(file.source, file.size, limitBytes);
  return decodeText(contentOf(file)).text;
}

export function readText(path: string, limitBytes: number): string {
  return decodeText(readBounded(path, limitBytes)).text;
}

/** A copy of a piece of text. A slice would keep the whole text that it was cut from in memory. */
export function copyString(piece: string): string {
  return Buffer.from(piece).toString();
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at !== -1 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

function detectEncoding(bytes: Buffer): Encoding {
  const { 0: a, 1: b, 2: c, 3: d } = bytes;
  if (c === 0 && d === 0 && ((a === 0xff && b === 0xfe) || (a && b === 0))) return 'UTF-32LE';
  if (a === 0 && b === 0 && ((c === 0xfe && d === 0xff) || (c === 0 && d))) return 'UTF-32BE';
  // Without a mark, UTF-16 shows in the zero half of a first ASCII character.
  if ((a === 0xff && b === 0xfe) || (a && b === 0)) return 'UTF-16LE';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b)) return 'UTF-16BE';
  return isUtf8(bytes) ? 'UTF-8' : 'a legacy code page';
}

function decode(bytes: Buffer, encoding: Encoding): string {
  switch (encoding) {
    case 'UTF-8':
    case 'a legacy code page': {
      // With the mark in it, V8 would hold even plain ASCII in two bytes a character.
      const unmarked =
        bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
      // Latin-1 is a plain copy, and the same for ASCII.
      return unmarked.toString(isAscii(unmarked) ? 'latin1' : 'utf8');
    }
    case 'UTF-16LE':
    case 'UTF-16BE':
      return new TextDecoder(encoding).decode(bytes);
    default: {
      let text = '';
      for (let at = 0; at + 4 <= bytes.length; at += 4) {
        const point = encoding === 'UTF-32LE' ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
        text += point <= 0x10ffff ? String.fromCodePoint(point) : '\uFFFD';
      }
      return text;
    }
  }
}

/** Gives the line of an offset. Offsets must come in rising order, so that the text is counted only once. */
export function lineCounter(text: string): (at: number) => number {
  let [line, counted] = [1, 0];
  return (at) => {
    line += lineAt(text.slice(counted, at), Infinity) - 1;
    counted = Math.max(counted, at);
    return line;
  };
}

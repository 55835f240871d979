import { Header } from 'tar/header';
import { Pax } from 'tar/pax';
import { Fault } from '../../base/errors.js';
import { KIB, LIMITS, overLimit } from '../../base/limits.js';
import { formatBytes } from '../../base/phrases.js';

export const BLOCK = 512;
const LONGEST_EXTENSION = 16 * KIB;
const ZEROS = Buffer.alloc(64 * KIB);

export interface TarHeader {
  path: string;
  type: string;
  size: number;
  /** The header block itself, and the `path` and `size` that an extension before it set. */
  block: Buffer;
  extension: { path?: string; size?: number } | undefined;
}

export interface EntrySink {
  data(chunk: Buffer): void;
  /** Called after the entry's padding, with the stream offset at which the next header starts. */
  end(offset: number): void;
}

export const SKIP_ENTRY: EntrySink = { data: () => undefined, end: () => undefined };

/** Hands over an entry's content whole, so the caller bounds its size first. */
export function wholeEntry(use: (bytes: Buffer) => unknown): EntrySink {
  const chunks: Buffer[] = [];
  return { data: (chunk) => chunks.push(chunk), end: () => use(Buffer.concat(chunks)) };
}

/** The path inside the package, in a tarball from any packer. npm ignores the name of the top folder. */
export function withoutTopFolder(entry: string): string {
  return entry.replace(/^(\.\/)?[^/]*\//, '');
}

/**
 * Splits a tar stream into entries. It is stricter than `tar`'s own parser, which skips what it cannot read:
 * here anything that two readers could see differently is refused.
 */
export class TarReader {
  private offset = 0;
  private readonly block = Buffer.alloc(BLOCK);
  private filled = 0;
  private sink: EntrySink | undefined;
  private bodyLeft = 0;
  private paddingLeft = 0;
  private extension: TarHeader['extension'];
  private endOffset: number | undefined;

  constructor(private readonly onEntry: (header: TarHeader) => EntrySink) {}

  write(chunk: Buffer): void {
    for (let at = 0; at < chunk.length;) at += this.consume(chunk.subarray(at));
  }

  end(): void {
    if (this.endOffset === undefined) {
      throw invalid(`it stops at byte ${this.offset}, before its end-of-archive blocks`);
    }
  }

  private consume(rest: Buffer): number {
    if (this.endOffset !== undefined) return this.consumeTail(rest, this.endOffset);
    const piece = rest.subarray(0, this.bodyLeft || this.paddingLeft || BLOCK - this.filled);
    this.offset += piece.length;
    if (this.bodyLeft > 0) {
      this.bodyLeft -= piece.length;
      this.sink?.data(piece);
    } else if (this.paddingLeft > 0) {
      this.paddingLeft -= piece.length;
      if (!isZero(piece)) throw invalid(`the padding before byte ${this.offset} holds data`);
    } else {
      this.filled = (this.filled + piece.copy(this.block, this.filled)) % BLOCK;
      if (this.filled === 0) this.readHeader();
    }
    if (this.sink && this.bodyLeft + this.paddingLeft === 0) {
      this.sink.end(this.offset);
      this.sink = undefined;
    }
    return piece.length;
  }

  private consumeTail(rest: Buffer, endOffset: number): number {
    this.offset += rest.length;
    if (!isZero(rest)) throw trailingData();
    if (this.offset - endOffset > LIMITS.tarPaddingBytes) {
      throw overLimit(
        'The padding after the last entry',
        formatBytes(LIMITS.tarPaddingBytes),
        'No packer writes that; do not use this file.',
      );
    }
    return rest.length;
  }

  private readHeader(): void {
    const { block, extension } = this;
    if (isZero(block) && !extension) {
      this.endOffset = this.offset;
      return;
    }
    const header = decode(block, extension?.path);
    if (header?.size === undefined) throw invalid(`the header at byte ${this.offset - BLOCK} is damaged`);
    const type = typeOf(block, header);
    const isExtension = type === 'ExtendedHeader' || type === 'NextFileHasLongPath';
    if (isExtension && (extension || header.size > LONGEST_EXTENSION)) {
      throw invalid(`the extended header at byte ${this.offset - BLOCK} is repeated or too long`);
    }
    const size = extension?.size ?? header.size;
    this.extension = undefined;
    this.sink = isExtension
      ? this.extensionSink(type)
      : this.onEntry({ path: extension?.path ?? header.path ?? '', type, size, block, extension });
    this.bodyLeft = size;
    this.paddingLeft = (BLOCK - (size % BLOCK)) % BLOCK;
  }

  private extensionSink(type: string): EntrySink {
    return wholeEntry((bytes) => {
      const text = bytes.toString();
      if (type === 'NextFileHasLongPath') this.extension = { path: text.replace(/\0.*/s, '') };
      else if (/^\d+ GNU\.sparse/m.test(text)) throw invalid('it holds a sparse file');
      else this.extension = Pax.parse(text);
    });
  }
}

/** A name that ends in "/" marks a folder. The block holds only the start of a long name, so the whole one decides. */
function decode(block: Buffer, longPath: string | undefined): Header | undefined {
  try {
    const header = new Header(block, 0, longPath === undefined ? undefined : { path: longPath });
    return header.cksumValid ? header : undefined;
  } catch {
    return undefined;
  }
}

/** `Header` reads a type it does not know as a plain file. */
function typeOf(block: Buffer, header: Header): string {
  const code = block.toString('latin1', 156, 157);
  return header.type === 'File' && code !== '0' && code !== '\0' ? `type ${code}` : header.type;
}

export function isZero(bytes: Buffer): boolean {
  for (let at = 0; at < bytes.length; at += ZEROS.length) {
    const piece = bytes.subarray(at, at + ZEROS.length);
    if (!piece.equals(ZEROS.subarray(0, piece.length))) return false;
  }
  return true;
}

export function trailingData(): Fault {
  return new Fault(
    'trailing-data',
    'Data follows the end of the archive, so it was changed after packing. Get the original file.',
  );
}

function invalid(reason: string): Fault {
  return new Fault(
    'tar-invalid',
    `This is not a sound tar archive: ${reason}. Get the original file, or sign the package again.`,
  );
}

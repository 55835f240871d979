import { KIB } from '../../base/limits.js';
import { sliceOf, type StagedFile } from '../../system/files/staged-file.js';

/** The headers of a Windows DLL, native or managed. Offsets come from the file, and a wrong one throws a RangeError. */
export class PortableExecutable {
  private readonly headers: Buffer;
  private readonly pe: number;

  /** Only the headers are read, since the rest may be a huge native library. */
  constructor(private readonly file: StagedFile) {
    this.headers = sliceOf(file, 0, 8 * KIB);
    this.pe = this.headers.readUInt32LE(0x3c);
    const marks =
      this.headers.toString('latin1', 0, 2) + this.headers.toString('latin1', this.pe, this.pe + 4);
    if (marks !== 'MZPE\0\0') throw new RangeError('not a PE file');
  }

  /** The address of one of the optional header's data directories. Zero if the file has none of that kind. */
  directory(index: number): number {
    const optional = this.pe + 24;
    const is64Bit = this.headers.readUInt16LE(optional) === 0x20b;
    return this.headers.readUInt32LE(optional + (is64Bit ? 112 : 96) + 8 * index);
  }

  /** The bytes at an address in the loaded image. */
  read(address: number, length: number): Buffer {
    const { headers, pe } = this;
    const sections = pe + 24 + headers.readUInt16LE(pe + 20);
    for (let index = 0; index < headers.readUInt16LE(pe + 6); index++) {
      const [start = 0, size = 0, offset = 0] = [12, 16, 20].map((field) =>
        headers.readUInt32LE(sections + 40 * index + field),
      );
      if (address >= start && address < start + size) {
        return sliceOf(this.file, offset + address - start, length);
      }
    }
    throw new RangeError('no section holds the address');
  }
}

/** Undefined if `read` runs out of bounds, which is how a damaged file, or one of another kind, shows. */
export function unlessDamaged<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if ((error as Error).name === 'RangeError') return undefined;
    throw error;
  }
}

const LONGEST_NAME = 1024;

/** The text that starts at `offset` and ends in a zero byte. */
export function terminated(bytes: Buffer, offset: number): string {
  const window = bytes.subarray(offset, offset + LONGEST_NAME);
  const end = window.indexOf(0);
  if (end === -1) throw new RangeError('an unterminated name');
  return window.toString('utf8', 0, end);
}

const IMPORT_TABLE = 1;
const IMPORT_ENTRY_BYTES = 20;
const MOST_IMPORTS = 1000;

/** The DLLs that Windows must find before it loads this one. Empty for a file of another kind. */
export function importedDllsOf(file: StagedFile): string[] {
  const read = (): string[] => {
    const image = new PortableExecutable(file);
    const table = image.read(image.directory(IMPORT_TABLE), IMPORT_ENTRY_BYTES * MOST_IMPORTS);
    const names: string[] = [];
    for (let at = 0; table.readUInt32LE(at + 12) !== 0; at += IMPORT_ENTRY_BYTES) {
      names.push(terminated(image.read(table.readUInt32LE(at + 12), LONGEST_NAME), 0));
    }
    return names;
  };
  return unlessDamaged(read) ?? [];
}

import { MIB } from '../../base/limits.js';
import type { StagedFile } from '../../system/files/staged-file.js';
import { PortableExecutable, terminated } from './portable-executable.js';

const LARGEST_METADATA = 64 * MIB;
const CLI_HEADER_DIRECTORY = 14;

/** A column: a width in bytes, a heap, or the tables that it can point into (-1 for an unused tag). ECMA-335, II.22. */
type Column = number | 'string' | 'guid' | 'blob' | number[];
const TYPE_DEF_OR_REF = [0x02, 0x01, 0x1b];
const METHOD_DEF_OR_REF = [0x06, 0x0a];
const HAS_ATTRIBUTE = [
  0x06, 0x04, 0x01, 0x02, 0x08, 0x09, 0x0a, 0x00, 0x0e, 0x17, 0x14, 0x11, 0x1a, 0x1b, 0x20, 0x23, 0x26, 0x27,
  0x28, 0x2a, 0x2c, 0x2b,
];

/** The tables up to AssemblyRef. Their rows have no markers, so each must be measured to find the next. */
const TABLES: Column[][] = [
  /* Module */ [2, 'string', 'guid', 'guid', 'guid'],
  /* TypeRef */ [[0x00, 0x1a, 0x23, 0x01], 'string', 'string'],
  /* TypeDef */ [4, 'string', 'string', TYPE_DEF_OR_REF, [0x04], [0x06]],
  /* FieldPtr */ [[0x04]],
  /* Field */ [2, 'string', 'blob'],
  /* MethodPtr */ [[0x06]],
  /* MethodDef */ [8, 'string', 'blob', [0x08]],
  /* ParamPtr */ [[0x08]],
  /* Param */ [4, 'string'],
  /* InterfaceImpl */ [[0x02], TYPE_DEF_OR_REF],
  /* MemberRef */ [[0x02, 0x01, 0x1a, 0x06, 0x1b], 'string', 'blob'],
  /* Constant */ [2, [0x04, 0x08, 0x17], 'blob'],
  /* CustomAttribute */ [HAS_ATTRIBUTE, [-1, -1, 0x06, 0x0a, -1], 'blob'],
  /* FieldMarshal */ [[0x04, 0x08], 'blob'],
  /* DeclSecurity */ [2, [0x02, 0x06, 0x20], 'blob'],
  /* ClassLayout */ [6, [0x02]],
  /* FieldLayout */ [4, [0x04]],
  /* StandAloneSig */ ['blob'],
  /* EventMap */ [[0x02], [0x14]],
  /* EventPtr */ [[0x14]],
  /* Event */ [2, 'string', TYPE_DEF_OR_REF],
  /* PropertyMap */ [[0x02], [0x17]],
  /* PropertyPtr */ [[0x17]],
  /* Property */ [2, 'string', 'blob'],
  /* MethodSemantics */ [2, [0x06], [0x14, 0x17]],
  /* MethodImpl */ [[0x02], METHOD_DEF_OR_REF, METHOD_DEF_OR_REF],
  /* ModuleRef */ ['string'],
  /* TypeSpec */ ['blob'],
  /* ImplMap */ [2, [0x04, 0x06], 'string', [0x1a]],
  /* FieldRva */ [4, [0x04]],
  /* EncLog */ [8],
  /* EncMap */ [4],
  /* Assembly */ [4, 2, 2, 2, 2, 4, 'blob', 'string', 'string'],
  /* AssemblyProcessor */ [4],
  /* AssemblyOs */ [12],
  /* AssemblyRef */ [12, 'blob', 'string', 'string', 'blob'],
];

/** The metadata tables of a managed DLL. Rows count from 0. Anything unreadable throws a RangeError. */
export class MetadataTables {
  private readonly tables: Buffer;
  private readonly strings: Buffer;
  private readonly blobs: Buffer;
  private readonly rowCounts: number[];
  /** For each table, the offset at which it starts and the widths of its columns. */
  private readonly layouts: { start: number; widths: number[]; rowWidth: number }[] = [];

  constructor(file: StagedFile) {
    const image = new PortableExecutable(file);
    const cliHeader = image.read(image.directory(CLI_HEADER_DIRECTORY), 16);
    const streams = readStreams(
      image.read(cliHeader.readUInt32LE(8), Math.min(cliHeader.readUInt32LE(12), LARGEST_METADATA)),
    );
    const stream = (name: string): Buffer => streams.get(name) ?? Buffer.alloc(0);
    [this.tables, this.strings, this.blobs] = [
      streams.get('#~') ?? stream('#-'),
      stream('#Strings'),
      stream('#Blob'),
    ];

    const flags = this.tables.readUInt8(6);
    const present = this.tables.readBigUInt64LE(8);
    let at = 24;
    this.rowCounts = Array.from({ length: 64 }, (_, table) =>
      (present >> BigInt(table)) & 1n ? this.tables.readUInt32LE((at += 4) - 4) : 0,
    );
    const widthOf = (column: Column): number => {
      if (typeof column === 'number') return column;
      if (typeof column === 'string') return flags & { string: 1, guid: 2, blob: 4 }[column] ? 4 : 2;
      const tagBits = Math.ceil(Math.log2(column.length));
      return column.some((table) => this.rowCount(table) >= 2 ** (16 - tagBits)) ? 4 : 2;
    };
    let start = at + (flags & 0x40 ? 4 : 0);
    for (const [table, columns] of TABLES.entries()) {
      const widths = columns.map(widthOf);
      const rowWidth = widths.reduce((a, b) => a + b);
      this.layouts.push({ start, widths, rowWidth });
      start += rowWidth * this.rowCount(table);
    }
  }

  rowCount(table: number): number {
    return this.rowCounts[table] ?? 0;
  }

  /** A number, or an index into a heap or table. Of a column wider than four bytes, the first four. */
  cell(table: number, row: number, column: number): number {
    const { start = 0, widths = [], rowWidth = 0 } = this.layouts[table] ?? {};
    const before = widths.slice(0, column).reduce((a, b) => a + b, 0);
    return this.tables.readUIntLE(start + row * rowWidth + before, Math.min(widths[column] ?? 0, 4));
  }

  text(table: number, row: number, column: number): string {
    return terminated(this.strings, this.cell(table, row, column));
  }

  /** A blob of up to 16 KiB, which its first one or two bytes measure. */
  blob(table: number, row: number, column: number): Buffer {
    const at = this.cell(table, row, column);
    const isShort = this.blobs.readUInt8(at) < 0x80;
    const [start, length] = isShort
      ? [at + 1, this.blobs.readUInt8(at)]
      : [at + 2, this.blobs.readUInt16BE(at) & 0x3fff];
    return this.blobs.subarray(start, start + length);
  }
}

function readStreams(metadata: Buffer): Map<string, Buffer> {
  const streams = new Map<string, Buffer>();
  if (metadata.toString('latin1', 0, 4) !== 'BSJB') return streams;
  let at = 20 + metadata.readUInt32LE(12);
  for (let left = metadata.readUInt16LE(at - 2); left > 0; left--) {
    const [offset, size] = [metadata.readUInt32LE(at), metadata.readUInt32LE(at + 4)];
    const name = terminated(metadata, at + 8);
    streams.set(name, metadata.subarray(offset, offset + size));
    at += 8 + 4 * Math.ceil((name.length + 1) / 4);
  }
  return streams;
}

import { KIB, MIB } from '../../base/limits.js';
import { sliceOf, type StagedFile } from '../../system/files/staged-file.js';

export interface ManagedAssembly {
  name: string;
  references: string[];
}

const LARGEST_METADATA = 64 * MIB;
const MOST_REFERENCES = 4096;
const LONGEST_NAME = 1024;
const ASSEMBLY = 0x20;
const ASSEMBLY_REF = 0x23;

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
  /* Assembly */ [16, 'blob', 'string', 'string'],
  /* AssemblyProcessor */ [4],
  /* AssemblyOs */ [12],
  /* AssemblyRef */ [12, 'blob', 'string', 'string', 'blob'],
];

/** A managed DLL's own name and the assemblies it refers to. Undefined for a native DLL, or anything unreadable. */
export function readManagedAssembly(file: StagedFile): ManagedAssembly | undefined {
  try {
    const streams = readStreams(readMetadata(file));
    const [tables, strings] = [streams.get('#~') ?? streams.get('#-'), streams.get('#Strings')];
    return tables && strings && readNames(tables, strings);
  } catch (error) {
    // Every offset comes from the file, and a read out of bounds is how a wrong one shows.
    if ((error as Error).name === 'RangeError') return undefined;
    throw error;
  }
}

/** Follows the PE headers to the CLI metadata, without reading the rest of what may be a huge native library. */
function readMetadata(file: StagedFile): Buffer {
  const headers = sliceOf(file, 0, 8 * KIB);
  const pe = headers.readUInt32LE(0x3c);
  if (headers.toString('latin1', 0, 2) !== 'MZ' || headers.toString('latin1', pe, pe + 4) !== 'PE\0\0') {
    throw new RangeError('not a PE file');
  }
  const optional = pe + 24;
  const sections = optional + headers.readUInt16LE(pe + 20);
  const read = (address: number, length: number): Buffer => {
    for (let index = 0; index < headers.readUInt16LE(pe + 6); index++) {
      const [start = 0, size = 0, offset = 0] = [12, 16, 20].map((field) =>
        headers.readUInt32LE(sections + 40 * index + field),
      );
      if (address >= start && address < start + size) {
        return sliceOf(file, offset + address - start, Math.min(length, LARGEST_METADATA));
      }
    }
    throw new RangeError('no section holds the address');
  };
  const directories = optional + (headers.readUInt16LE(optional) === 0x20b ? 112 : 96);
  const cliHeader = read(headers.readUInt32LE(directories + 14 * 8), 16);
  return read(cliHeader.readUInt32LE(8), cliHeader.readUInt32LE(12));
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

function readNames(tables: Buffer, strings: Buffer): ManagedAssembly | undefined {
  const flags = tables.readUInt8(6);
  const present = tables.readBigUInt64LE(8);
  let at = 24;
  const rows = Array.from({ length: 64 }, (_, table) =>
    (present >> BigInt(table)) & 1n ? tables.readUInt32LE((at += 4) - 4) : 0,
  );
  const start = at + (flags & 0x40 ? 4 : 0);

  const widthOf = (column: Column): number => {
    if (typeof column === 'number') return column;
    if (typeof column === 'string') return flags & { string: 1, guid: 2, blob: 4 }[column] ? 4 : 2;
    const tagBits = Math.ceil(Math.log2(column.length));
    return column.some((table) => (rows[table] ?? 0) >= 2 ** (16 - tagBits)) ? 4 : 2;
  };
  const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);
  const rowWidths = TABLES.map((columns) => sum(columns.map(widthOf)));
  const namesIn = (table: number): string[] => {
    const first = start + sum(rowWidths.slice(0, table).map((width, index) => width * (rows[index] ?? 0)));
    const nameColumn = sum((TABLES[table] ?? []).slice(0, 2).map(widthOf));
    return Array.from({ length: Math.min(rows[table] ?? 0, MOST_REFERENCES) }, (_, row) =>
      terminated(
        strings,
        tables.readUIntLE(first + row * (rowWidths[table] ?? 0) + nameColumn, widthOf('string')),
      ),
    );
  };
  const [name] = namesIn(ASSEMBLY);
  return name ? { name, references: namesIn(ASSEMBLY_REF) } : undefined;
}

function terminated(bytes: Buffer, offset: number): string {
  const window = bytes.subarray(offset, offset + LONGEST_NAME);
  const end = window.indexOf(0);
  if (end === -1) throw new RangeError('an unterminated name');
  return window.toString('utf8', 0, end);
}

import type { StagedFile } from '../../system/files/staged-file.js';
import { MetadataTables } from './metadata-tables.js';
import { unlessDamaged } from './portable-executable.js';

export interface ManagedAssembly {
  name: string;
  /** Its four numbers. */
  version: number[];
  references: string[];
}

export interface PublicType {
  namespace: string;
  /** Without the `1 that marks a generic type. */
  name: string;
  /** The texts in its `MovedFrom` attribute, with which Unity marks a type that was moved or renamed. */
  movedFrom?: string[];
}

const MOST_REFERENCES = 4096;
const [TYPE_REF, TYPE_DEF, MEMBER_REF, CUSTOM_ATTRIBUTE, ASSEMBLY, ASSEMBLY_REF] = [
  0x01, 0x02, 0x0a, 0x0c, 0x20, 0x23,
];
const MOVED_FROM = 'MovedFromAttribute';

/** A managed DLL's own name and the assemblies it refers to. Undefined for a native DLL, or anything unreadable. */
export function readManagedAssembly(file: StagedFile): ManagedAssembly | undefined {
  return unlessDamaged(() => {
    const tables = new MetadataTables(file);
    const name = tables.rowCount(ASSEMBLY) > 0 ? tables.text(ASSEMBLY, 0, 7) : '';
    if (!name) return undefined;
    const length = Math.min(tables.rowCount(ASSEMBLY_REF), MOST_REFERENCES);
    return {
      name,
      version: [1, 2, 3, 4].map((column) => tables.cell(ASSEMBLY, 0, column)),
      references: Array.from({ length }, (_, row) => tables.text(ASSEMBLY_REF, row, 2)),
    };
  });
}

/** The public top-level types of a managed DLL. Empty for anything unreadable. */
export function readPublicTypes(file: StagedFile): PublicType[] {
  const read = (): PublicType[] => {
    const tables = new MetadataTables(file);
    const moved = movedTypesIn(tables);
    const types: PublicType[] = [];
    for (let row = 0; row < tables.rowCount(TYPE_DEF); row++) {
      const isPublic = (tables.cell(TYPE_DEF, row, 0) & 7) === 1;
      const name = tables.text(TYPE_DEF, row, 1).replace(/`\d+$/, '');
      if (isPublic) types.push({ name, namespace: tables.text(TYPE_DEF, row, 2), movedFrom: moved.get(row) });
    }
    return types;
  };
  return unlessDamaged(read) ?? [];
}

/** By the row of each type. An index into one of several tables has a tag in its low bits, and counts rows from 1. */
function movedTypesIn(tables: MetadataTables): Map<number, string[]> {
  // In the engine's core module the attribute is a type of its own, whose constructors are a range of methods.
  let [firstConstructor, pastConstructors] = [0, 0];
  for (let row = 0; row < tables.rowCount(TYPE_DEF); row++) {
    if (tables.text(TYPE_DEF, row, 1) !== MOVED_FROM) continue;
    firstConstructor = tables.cell(TYPE_DEF, row, 5);
    pastConstructors = row + 1 < tables.rowCount(TYPE_DEF) ? tables.cell(TYPE_DEF, row + 1, 5) : Infinity;
  }
  const isMovedFrom = (constructor: number): boolean => {
    const index = constructor >>> 3;
    if ((constructor & 7) === 2) return index >= firstConstructor && index < pastConstructors;
    const type = tables.cell(MEMBER_REF, index - 1, 0);
    return (type & 7) === 1 && tables.text(TYPE_REF, (type >>> 3) - 1, 1) === MOVED_FROM;
  };

  const moved = new Map<number, string[]>();
  for (let row = 0; row < tables.rowCount(CUSTOM_ATTRIBUTE); row++) {
    const parent = tables.cell(CUSTOM_ATTRIBUTE, row, 0);
    if ((parent & 31) !== 3 || !isMovedFrom(tables.cell(CUSTOM_ATTRIBUTE, row, 1))) continue;
    moved.set((parent >>> 5) - 1, textsIn(tables.blob(CUSTOM_ATTRIBUTE, row, 2)));
  }
  return moved;
}

/** The arguments are one text, or a flag and three texts. Each text follows its length, and 0xFF stands for null. */
function textsIn(blob: Buffer): string[] {
  const flag = blob.readUInt8(2);
  // With the flag at 0, the author has told the API Updater to leave scripts alone.
  if (flag === 0) return [];
  const texts: string[] = [];
  for (let at = flag === 1 ? 3 : 2; at < blob.length - 2;) {
    const length = blob.readUInt8(at++) % 0xff;
    if (length > 0) texts.push(blob.toString('utf8', at, (at += length)));
  }
  return texts;
}

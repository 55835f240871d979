import { sliceOf, type StagedFile } from '../../system/files/staged-file.js';
import { unlessDamaged } from './portable-executable.js';

const [THIN_32, THIN_64] = [0xfeedface, 0xfeedfacf];
const [FAT_32, FAT_64] = [0xcafebabe, 0xcafebabf];
const DYNAMIC_LIBRARY = 6;

/** Whether a file is an Apple dynamic library. A fat file holds one build for each CPU, and goes by its first. */
export function isDynamicMachO(file: StagedFile): boolean {
  const read = (): boolean => {
    let header = sliceOf(file, 0, 32);
    const mark = header.readUInt32BE(0);
    if (mark === FAT_32 || mark === FAT_64) {
      const offset = mark === FAT_32 ? header.readUInt32BE(16) : Number(header.readBigUInt64BE(16));
      if (offset > file.size) return false;
      header = sliceOf(file, offset, 16);
    }
    return [THIN_32, THIN_64].includes(header.readUInt32LE(0)) && header.readUInt32LE(12) === DYNAMIC_LIBRARY;
  };
  return unlessDamaged(read) ?? false;
}

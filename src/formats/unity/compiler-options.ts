import { LIMITS } from '../../base/limits.js';
import type { StagedFile } from '../../system/files/staged-file.js';
import { textOf } from '../text/encoding.js';

/** What an assembly's `csc.rsp` says. */
export interface CompilerOptions {
  defines: string[];
  allowsUnsafe: boolean;
  setsLanguage: boolean;
}

export function readCompilerOptions(file: StagedFile | undefined): CompilerOptions {
  const text = file
    ? textOf(file, LIMITS.asmdefBytes)
        .replace(/(^|\s)#.*/g, ' ')
        .replaceAll('"', '')
    : '';
  const options = text.split(/\s+/).flatMap((word) => (/^[-/]/.test(word) ? word.slice(1) : []));
  return {
    defines: options.flatMap((option) => /^(?:define|d):(.*)/i.exec(option)?.[1]?.split(/[;,]/) ?? []),
    allowsUnsafe: options.some((option) => /^unsafe\+?$/i.test(option)),
    setsLanguage: options.some((option) => /^langversion:/i.test(option)),
  };
}

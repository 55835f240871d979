import { posix } from 'node:path';
import { LIMITS } from '../../base/limits.js';
import type { StagedFile } from '../../system/files/staged-file.js';
import { textOf } from '../text/encoding.js';
import type { AssemblyDefinition } from './assemblies.js';
import { parentOf } from './paths.js';

/**
 * What an assembly's `csc.rsp` says. Options that could load code or write a file are never passed on.
 * https://github.com/Unity-Technologies/UnityCsReference/blob/6000.3/Editor/Mono/Scripting/Compilers/MicrosoftResponseFileParser.cs
 */
export interface CompilerOptions {
  defines: string[];
  allowsUnsafe: boolean;
  setsLanguage: boolean;
  /** Options that change only how the language is read, such as `-langversion:10` or `-nullable:enable`. */
  languageOptions: string[];
  /** DLLs, as they are written: a file name in the class library, or a path in the project. */
  references: string[];
  /** It names an analyzer, or a further response file that could. */
  loadsCode: boolean;
}

const LANGUAGE_OPTION = /^((langversion|nullable|features):[\w.=,;-]+|(nullable|checked)[+-]?)$/i;

/** Unity looks for it only in the asmdef's own folder. */
export function compilerOptionsOf(
  { path }: AssemblyDefinition,
  files: Map<string, StagedFile>,
): CompilerOptions {
  const file = files.get(posix.join(parentOf(path), 'csc.rsp'));
  const text = file ? textOf(file, LIMITS.asmdefBytes).replace(/(^|\s)#.*/g, ' ') : '';
  const words = (text.match(/(?:"[^"\n]*"|\S)+/g) ?? []).map((word) => word.replace(/["']/g, ''));
  const options = words.flatMap((word) => (/^[-/]/.test(word) ? word.slice(1) : []));
  const valuesOf = (name: RegExp): string[] =>
    options.flatMap((option) => (name.test(option) ? option.replace(name, '').split(/[;,]/) : []));
  return {
    defines: valuesOf(/^(define|d):/i),
    allowsUnsafe: options.some((option) => /^unsafe\+?$/i.test(option)),
    setsLanguage: options.some((option) => /^langversion:/i.test(option)),
    languageOptions: options.filter((option) => LANGUAGE_OPTION.test(option)).map((option) => `-${option}`),
    references: valuesOf(/^(reference|r):/i).filter(Boolean),
    loadsCode: valuesOf(/^(analyzer|a):/i).length > 0 || words.some((word) => word.startsWith('@')),
  };
}

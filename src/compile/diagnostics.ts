/** Reads what the compiler printed. */
import { readScript } from '../formats/csharp/read.js';
import { baseName } from '../formats/unity/paths.js';
import type { StagedFile } from '../system/files/staged-file.js';
import { summaryOf } from './script-summary.js';

export interface Diagnostic {
  /** Undefined for one about the compilation as a whole, or about generated code. */
  script: StagedFile | undefined;
  line: number | undefined;
  /** Set for generated code too. */
  column: number | undefined;
  code: string;
  message: string;
  /** It is in a method body, which the compiler itself did not get to. */
  isBehindOthers?: boolean;
}

/** `path(line,column): error CS0246: message`, or the same without a place. */
const DIAGNOSTIC = /^(?:(.+)\((\d+),(\d+)\): )?(error|warning) (\w+): (.*?)\r?$/gm;
const GENERATOR_WARNINGS = new Set(['CS8032', 'CS8034', 'CS8784', 'CS8785', 'CS9057']);

/** `scripts` are by the absolute path that the compiler was given. `trouble` is about a generator that did not run. */
export function readDiagnostics(
  output: string,
  scripts: Map<string, StagedFile>,
): { errors: Diagnostic[]; trouble?: string } {
  const errors: Diagnostic[] = [];
  let trouble: string | undefined;
  let ranges: RenumberedRange[] | undefined;
  for (const [, path, shownLine, column, severity, code = '', message = ''] of output.matchAll(DIAGNOSTIC)) {
    if (severity === 'warning') {
      if (GENERATOR_WARNINGS.has(code)) trouble ??= `${code}: ${message}`;
    } else if (path === undefined) {
      errors.push({ script: undefined, line: undefined, column: undefined, code, message });
    } else {
      ranges ??= [...scripts].flatMap(([given, script]) => renumberedRangesOf(given, script));
      const shown = Number(shownLine);
      const range = ranges.find(
        ({ name, first, length }) => name === nameOf(path) && shown >= first && shown < first + length,
      );
      const script = range?.script ?? scripts.get(path);
      const line = range ? range.start + shown - range.first : shown;
      errors.push({ script, line: script && line, column: Number(column), code, message });
    }
  }
  return { errors, trouble };
}

/** The `length` lines of a script from `start`, which the compiler reports as those from `first` in the file `name`. */
interface RenumberedRange {
  script: StagedFile;
  start: number;
  length: number;
  name: string;
  first: number;
}

function renumberedRangesOf(given: string, script: StagedFile): RenumberedRange[] {
  if (!summaryOf(script).renumbersLines) return [];
  const { text, directives } = readScript(script);
  const ranges: RenumberedRange[] = [];
  let [name, line, counted] = [nameOf(given), 1, 0];
  for (const { at, argument } of directives.filter(
    (each) => each.name === 'line' && each.argument !== 'hidden',
  )) {
    line += text.slice(counted, at).split('\n').length - 1;
    counted = at;
    const last = ranges.at(-1);
    if (last?.length === Infinity) last.length = line - last.start;
    const first = /\d+/.exec(argument)?.[0];
    const file = /"(.*)"/.exec(argument)?.[1];
    if (file !== undefined || first === undefined) name = nameOf(file ?? given);
    if (first !== undefined) {
      ranges.push({ script, start: line + 1, length: Infinity, name, first: Number(first) });
    }
  }
  const last = ranges.at(-1);
  if (last?.length === Infinity) last.length = text.split('\n').length - last.start + 1;
  return ranges;
}

function nameOf(path: string): string {
  return baseName(path.replaceAll('\\', '/'));
}

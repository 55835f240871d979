import { listOrEmpty, objectOrEmpty, stringOrNothing, type JsonObject } from '../text/json.js';
import { compareEditorVersions } from './editor-version.js';
import { isBelow, isComparable } from './manifest.js';

/**
 * An entry of an asmdef's `versionDefines`. `name` is a package, or `Unity` for the Editor.
 * https://github.com/Unity-Technologies/UnityCsReference/blob/6000.3/Editor/Mono/Scripting/ScriptCompilation/VersionRanges.cs
 */
export interface VersionDefine {
  name: string;
  expression: string;
  define: string;
}

interface Bound {
  version: string;
  isIncluded: boolean;
}

export interface VersionRange {
  lowest?: Bound;
  highest?: Bound;
}

export function readVersionDefines(asmdef: JsonObject): VersionDefine[] {
  return listOrEmpty(asmdef['versionDefines']).map((entry) => {
    const field = (key: string): string => stringOrNothing(objectOrEmpty(entry)[key]) ?? '';
    return { name: field('name'), expression: field('expression'), define: field('define') };
  });
}

/** Undefined unless Unity knows the shape: `A`, `[A]`, `[A,B)`, `(A,)` or `(,B]`. `[A,)` is not among them. */
export function parseVersionRange(expression: string): VersionRange | undefined {
  if (/^[^[\](),]+$/.test(expression)) return { lowest: { version: expression, isIncluded: true } };
  const exact = /^\[([^,]+)\]$/.exec(expression)?.[1];
  if (exact) {
    return { lowest: { version: exact, isIncluded: true }, highest: { version: exact, isIncluded: true } };
  }
  const [, open, low, high, close] = /^([[(])([^,]*),([^,]*)([\])])$/.exec(expression) ?? [];
  if ((!low && !high) || (!low && open === '[') || (!high && (open === '[' || close === ']'))) {
    return undefined;
  }
  return {
    lowest: low ? { version: low, isIncluded: open === '[' } : undefined,
    highest: high ? { version: high, isIncluded: close === ']' } : undefined,
  };
}

/** Whether an entry defines its symbol when its package, or the Editor, is at `installed`. */
export function definesSymbol({ name, expression }: VersionDefine, installed: string): boolean {
  if (expression === '') return true;
  const range = parseVersionRange(expression);
  const compareTo = name === 'Unity' ? compareToEditor : comparePackageVersions;
  const isInside = (bound: Bound | undefined, side: 1 | -1): boolean => {
    const order = bound ? side * compareTo(installed, bound.version) : 1;
    return order > 0 || (order === 0 && bound?.isIncluded === true);
  };
  return range !== undefined && isInside(range.lowest, 1) && isInside(range.highest, -1);
}

/** Here `6000.5` stands for 6000.5.0f0, which comes after that line's betas. */
function compareToEditor(installed: string, written: string): number {
  const [, major, minor = '0', patch = '0', rest] = /^(\d+)(?:\.(\d+))?(?:\.(\d+))?(.*)/.exec(written) ?? [];
  return compareEditorVersions(installed, rest === '' ? `${major}.${minor}.${patch}f0` : written);
}

/** Unity reads as many numbers as it finds, so `1`, `1.x` and `01.0` are all 1.0.0. NaN if either cannot be ordered. */
function comparePackageVersions(installed: string, written: string): number {
  const [, major, minor = '', patch = '', prerelease = ''] =
    /^(\d+)(?:\.(\d*))?(?:\.(\d*))?(-[^+]+)?/.exec(written) ?? [];
  const full = `${Number(major)}.${Number(minor)}.${Number(patch)}${prerelease}`;
  if (!isComparable(installed) || !isComparable(full)) return NaN;
  return Number(isBelow(full, installed)) - Number(isBelow(installed, full));
}

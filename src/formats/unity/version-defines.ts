import { listOrEmpty, objectOrEmpty, stringOrNothing, type JsonObject } from '../text/json.js';
import { compareEditorVersions } from './editor-version.js';
import { isBelow, isComparable } from './manifest.js';

/** An entry of an asmdef's `versionDefines`. `name` is a package, or `Unity` for the Editor. */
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
  const compareTo = name === 'Unity' ? compareEditorVersions : comparePackageVersions;
  const isInside = (bound: Bound | undefined, side: 1 | -1): boolean => {
    const order = bound ? side * compareTo(installed, bound.version) : 1;
    return order > 0 || (order === 0 && bound?.isIncluded === true);
  };
  return range !== undefined && isInside(range.lowest, 1) && isInside(range.highest, -1);
}

/** An asmdef may shorten 1.2.0 to `1.2` or `1`. NaN if either cannot be ordered. */
function comparePackageVersions(installed: string, written: string): number {
  const full = written.replace(/^\d+(\.\d+)?(?=$|-)/, (start, minor) => start + (minor ? '.0' : '.0.0'));
  if (!isComparable(installed) || !isComparable(full)) return NaN;
  return Number(isBelow(full, installed)) - Number(isBelow(installed, full));
}

export interface Include {
  target: string;
  at: number;
  /** Under an `#if` other than an include guard. */
  isConditional: boolean;
}

/** `#include "file"`, `#if…` or `#endif`. An include guard, `#ifndef X` followed by `#define X`, is told from other conditions. */
const DIRECTIVE =
  /#[ \t]*(?:include(?:_with_pragmas)?[ \t]*\\*["<]([^"<>\n]{1,500}?)\\*[">]|(if|endif)(ndef +(\w+)\s{1,99}#[ \t]*define +\4\b)?)/g;

/** A shader's `#include` lines, outside comments. */
export function includesOf(source: string): Include[] {
  if (!source.includes('include')) return [];
  const code = source.replace(/"[^"\n]{0,500}"|\/\/.*|\/\*[^]*?(\*\/|$)/g, (token) =>
    token.startsWith('"') ? token : ' '.repeat(token.length),
  );
  const guards: boolean[] = [];
  let conditions = 0;
  const includes: Include[] = [];
  for (const { index: at, 1: target, 2: keyword, 3: guard } of code.matchAll(DIRECTIVE)) {
    if (target !== undefined) {
      includes.push({ at, target: target.replaceAll('\\', '/'), isConditional: conditions > 0 });
    } else if (keyword === 'endif') conditions -= Number(guards.pop() === false);
    else {
      guards.push(guard !== undefined);
      conditions += Number(guard === undefined);
    }
  }
  return includes;
}

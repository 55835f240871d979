export interface Include {
  target: string;
  at: number;
  /** Under an `#if` other than an include guard, or in a part of a shader that has `PackageRequirements`. */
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
  const optional = optionalParts(code);
  const guards: boolean[] = [];
  let conditions = 0;
  const includes: Include[] = [];
  for (const { index: at, 1: target, 2: keyword, 3: guard } of code.matchAll(DIRECTIVE)) {
    if (target !== undefined) {
      includes.push({
        at,
        target: target.replaceAll('\\', '/'),
        isConditional: conditions > 0 || optional.some(([start, end]) => at > start && at < end),
      });
    } else if (keyword === 'endif') conditions -= Number(guards.pop() === false);
    else {
      guards.push(guard !== undefined);
      conditions += Number(guard === undefined);
    }
  }
  return includes;
}

const MOST_OPTIONAL_PARTS = 1000;

/** The SubShaders and Passes that Unity skips without a package, and the include blocks that may serve only those. */
function optionalParts(code: string): [start: number, end: number][] {
  if (!code.includes('PackageRequirements')) return [];
  const parts: [number, number][] = [];
  const open: { at: number; isOptional?: boolean }[] = [];
  let sharedAt: number | undefined;
  for (const { index: at, 0: token } of code.matchAll(
    /[{}]|PackageRequirements|(HLSL|CG)INCLUDE|END(HLSL|CG)/g,
  )) {
    if (token === '{') open.push({ at });
    else if (token === '}') {
      const block = open.pop();
      if (block?.isOptional) parts.push([block.at, at]);
    } else if (token === 'PackageRequirements') Object.assign(open.at(-1) ?? {}, { isOptional: true });
    else if (token.endsWith('INCLUDE')) sharedAt = at;
    else if (sharedAt !== undefined) {
      parts.push([sharedAt, at]);
      sharedAt = undefined;
    }
  }
  // Braces that do not pair up, as under an `#if`, leave it open where a part ends.
  return open.length > 0 || parts.length > MOST_OPTIONAL_PARTS ? [[0, code.length]] : parts;
}

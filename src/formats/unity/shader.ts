export interface Include {
  target: string;
  at: number;
  /** Under an `#if` other than an include guard, or in a part of a shader that has `PackageRequirements`. */
  isConditional: boolean;
}

/** `#include "file"`, or a directive of an `#if` block. An include guard is `#ifndef X` followed by `#define X`. */
const DIRECTIVE =
  /#[ \t]*(?:include(?:_with_pragmas)?[ \t]*\\*["<]([^"<>\n]{1,500}?)\\*[">]|(if|elif|else|endif)(ndef +(\w+)\s{1,99}#[ \t]*define +\4\b)?)/g;
/** Shader Graph defines this only for the previews in its window. */
const PREVIEW = /^#[ \t]*if(n?def)?[ \t(]*(!?)[ \t(]*(?:defined)?[ \t(]*SHADERGRAPH_PREVIEW[ \t)]*$/;

/** Whether a branch is compiled in every real shader, in none, or `undefined` if that depends. */
type Taken = boolean | undefined;

/** A shader's `#include` lines, outside comments. */
export function includesOf(source: string): Include[] {
  if (!source.includes('include')) return [];
  const code = source.replace(/"[^"\n]{0,500}"|\/\/.*|\/\*[^]*?(\*\/|$)/g, (token) =>
    token.startsWith('"') ? token : ' '.repeat(token.length),
  );
  const optional = optionalParts(code);
  const branches: Taken[] = [];
  let unsure = 0;
  const includes: Include[] = [];
  for (const { index: at, 1: target, 2: keyword, 3: guard } of code.matchAll(DIRECTIVE)) {
    if (target !== undefined) {
      includes.push({
        at,
        target: target.replaceAll('\\', '/'),
        isConditional: unsure > 0 || optional.some(([start, end]) => at > start && at < end),
      });
      continue;
    }
    if (keyword !== 'if' && branches.length === 0) continue;
    const before = keyword === 'if' ? true : branches.pop();
    if (before !== true) unsure--;
    if (keyword === 'endif') continue;
    let taken: Taken;
    if (keyword === 'if') taken = guard !== undefined || outsidePreview(code.slice(at, at + 100));
    else if (keyword === 'else' && before === false) taken = true;
    branches.push(taken);
    if (taken !== true) unsure++;
  }
  return includes;
}

function outsidePreview(fromDirective: string): Taken {
  const match = PREVIEW.exec(fromDirective.split('\n', 1)[0] ?? '');
  return match ? match[1] === 'ndef' || match[2] === '!' : undefined;
}

/** The name by which `Shader.Find` looks for it. */
export function shaderNameIn(source: string): string | undefined {
  return /^[ \t]*Shader\s{0,99}"([^"\n]{1,200})"/m.exec(source)?.[1];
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

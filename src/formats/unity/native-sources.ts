import { LIMITS } from '../../base/limits.js';
import type { StagedFile } from '../../system/files/staged-file.js';
import { copyString, textOf } from '../text/encoding.js';

/** The source files that Unity compiles into a player, where `[DllImport("__Internal")]` finds their functions. */
export const NATIVE_SOURCE = /\.(jslib|c|cc|cpp|m|mm|swift)$/i;

/** `name: function`, `name(...) {` or Swift's `@_cdecl("name")`. A call or a prototype has no body. */
const DEFINITION =
  /\b(\w{1,200})(?:["']?\s{0,20}:\s{0,20}(?:async\s)?(?:function\b|\([^()]{0,400}\)\s{0,20}=>)|\s{0,20}\((?:[^(){};]|\([^(){};]{0,200}\)){0,800}\)\s{0,80}\{)|@_cdecl\("(\w+)"\)/g;

/** Empty for a file that is too long to read. */
export function nativeSourceOf(file: StagedFile): string {
  return file.size > LIMITS.nativeSourceBytes ? '' : textOf(file, LIMITS.nativeSourceBytes);
}

export function functionsDefinedIn(source: string): string[] {
  return [...source.matchAll(DEFINITION)].map(([, name, exported = '']) => copyString(name ?? exported));
}

/** For JavaScript, Java and the like. It keeps every line where it is. */
export function withoutComments(script: string): string {
  return script.replace(/"[^"\n]{0,500}"|'[^'\n]{0,500}'|\/\/.*|\/\*[^]*?(\*\/|$)/g, (token) =>
    token.startsWith('/') ? token.replace(/./g, ' ') : token,
  );
}

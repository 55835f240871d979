import type { Script } from './lexer.js';

/** A function that `DllImport` names. Its library is a literal's text, or the name of a constant. */
export interface NativeImport {
  at: number;
  library: string;
  isConstant: boolean;
  entry: string;
}

/** `[DllImport("lib", …)] … extern int Name(`, or the same with a constant in place of `"lib"`. */
const IMPORT =
  /DllImport\s{0,9}\(\s{0,99}(?:@?(")|[\w.]{0,200}?(\w{1,99})\b(?!\.))([^;]{0,800}?)\bextern\b[^(;]{0,200}?(\w{1,200})\s{0,9}\(/dg;

export function nativeImportsOf(script: Script): NativeImport[] {
  return [...script.code.matchAll(IMPORT)].map(
    ({ index: at, indices, 2: constant, 3: rest = '', 4: method = '' }) => {
      const named = /EntryPoint\s*=\s*"/.exec(rest);
      return {
        at,
        library: constant ?? literalAt(script, indices?.[1]?.[1] ?? 0),
        isConstant: constant !== undefined,
        entry: named ? literalAt(script, (indices?.[3]?.[0] ?? 0) + named.index + named[0].length) : method,
      };
    },
  );
}

export function stringConstantsOf(script: Script): { name: string; value: string }[] {
  return [...script.code.matchAll(/\bconst\s{1,9}string\s{1,9}(\w+)\s{0,99}=\s{0,99}@?"/g)].map(
    ({ index, 0: whole, 1: name = '' }) => ({
      name,
      value: literalAt(script, index + whole.length),
    }),
  );
}

function literalAt({ text }: Script, at: number): string {
  return /^[^"\n]*/.exec(text.slice(at, at + 200))?.[0] ?? '';
}

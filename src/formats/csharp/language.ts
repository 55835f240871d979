import type { Script } from './lexer.js';

/** A form of syntax, and the version of C# that brought it. */
export interface Feature {
  at: number;
  name: string;
  version: number;
}

/** No released Editor takes a later one by itself. */
export const NEWEST_LANGUAGE = 9;

const FORMS: [version: number, name: string, pattern: RegExp][] = [
  [8, '"??="', /\?\?=/],
  [8, 'a switch expression', /\bswitch\s{0,99}\{/],
  [8, 'a using declaration', /\busing +var +\w+ *=/],
  [8, '"await foreach" or "await using"', /\bawait +(?:foreach|using)\b/],
  [8, 'a readonly member', /\breadonly +(?:void|override)\b/],
  [8, 'the null-forgiving "!"', /\b(?:default|null)!(?!=)/],
  [
    9,
    'a record',
    /\b(?:public|internal|private|sealed|partial) +record +(?!struct|class)[A-Z]\w*\s{0,99}[({<:]/,
  ],
  [9, 'an "init" accessor', /\bget; *init;/],
  [9, '"new" without a type', /= *new *\([^();]{0,200}\)\s{0,99}[;{]/],
  [9, '"is not"', /\bis +not +[\w("{]/],
  [9, 'a function pointer', /\bdelegate *\*/],
  [10, 'a file-scoped namespace', /\bnamespace +[\w.]+ *;/],
  [10, '"global using"', /\bglobal +using\b/],
  [10, '"record struct" or "record class"', /\brecord +(?:struct|class)\b/],
  [11, 'a UTF-8 string literal', /"u8\b/],
  [12, 'a primary constructor', /\b(?:class|struct) +\w+ *(?:<[\w, ]{1,99}>)? *\(/],
];
const patterns = new Map<number, { forms: typeof FORMS; pattern: RegExp }>();

export function languageOf(editor: number): number {
  return editor >= 2021.2 ? 9 : editor >= 2020.2 ? 8 : 7.3;
}

/** The first Editor that takes a version of C#, up to the newest. */
export function firstEditorWith(version: number): string {
  return version > 8 ? '2021.2' : '2020.2';
}

/** Only forms that surely need a version above `allowed`. */
export function* featuresBeyond({ code, literals, directives }: Script, allowed: number): Generator<Feature> {
  const { forms, pattern } = patterns.get(allowed) ?? patternBeyond(allowed);
  for (const match of code.matchAll(pattern)) {
    const [version = 0, name = ''] =
      forms[match.findIndex((group, index) => index > 0 && group !== undefined) - 1] ?? [];
    yield { at: match.index, name, version };
  }
  for (const { at, isRaw } of literals) if (isRaw) yield { at, name: 'a raw string literal', version: 11 };
  for (const { at, name } of allowed < 8 ? directives : []) {
    if (name === 'nullable') yield { at, name: '"#nullable"', version: 8 };
  }
}

function patternBeyond(allowed: number): { forms: typeof FORMS; pattern: RegExp } {
  const forms = FORMS.filter(([version]) => version > allowed);
  const made = { forms, pattern: new RegExp(forms.map(([, , { source }]) => `(${source})`).join('|'), 'g') };
  patterns.set(allowed, made);
  return made;
}

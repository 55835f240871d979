import { cached } from '../../base/cache.js';
import type { Script } from './lexer.js';

/** A form of syntax, and the version of C# that brought it. */
export interface Feature {
  at: number;
  name: string;
  version: number;
}

/** No released Editor takes a later one by itself. */
export const NEWEST_LANGUAGE = 9;

type Form = [version: number, name: string, pattern: RegExp];

/** These match only at the start of a word. Testing that once for all of them saves a third of a search. */
const WORD_FORMS: Form[] = [
  [8, 'a switch expression', /switch\s{0,99}\{/],
  [8, 'a using declaration', /using +var +\w+ *=/],
  [8, '"await foreach" or "await using"', /await +(?:foreach|using)\b/],
  [8, 'a readonly member', /readonly +(?:void|override)\b/],
  [8, 'the null-forgiving "!"', /(?:default|null)!(?!=)/],
  [
    9,
    'a record',
    /(?:public|internal|private|sealed|partial) +record +(?!struct|class)[A-Z]\w*\s{0,99}[({<:]/,
  ],
  [9, 'an "init" accessor', /get; *init;/],
  [9, '"is not"', /is +not +[\w("{]/],
  [9, 'a function pointer', /delegate *\*/],
  [10, 'a file-scoped namespace', /namespace +[\w.]+ *;/],
  [10, '"global using"', /global +using\b/],
  [10, '"record struct" or "record class"', /record +(?:struct|class)\b/],
  [12, 'a primary constructor', /(?:class|struct) +\w+ *(?:<[\w, ]{1,99}>)? *\(/],
];
const SIGN_FORMS: Form[] = [
  [8, '"??="', /\?\?=/],
  [9, '"new" without a type', /= *new *\([^();]{0,200}\)\s{0,99}[;{]/],
  [11, 'a UTF-8 string literal', /"u8\b/],
];

/** One pattern for many forms, with a group for each. */
interface Search {
  forms: Form[];
  pattern: RegExp;
}

const searches = new Map<number, Search>();

export function languageOf(editor: number): number {
  return editor >= 2021.2 ? 9 : editor >= 2020.2 ? 8 : 7.3;
}

/** The first Editor that takes a version of C#, up to the newest. */
export function firstEditorWith(version: number): string {
  return version > 8 ? '2021.2' : '2020.2';
}

/** Only forms that surely need a version above `allowed`. */
export function* featuresBeyond({ code, literals, directives }: Script, allowed: number): Generator<Feature> {
  const { forms, pattern } = cached(searches, allowed, () => searchBeyond(allowed));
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

function searchBeyond(allowed: number): Search {
  const isBeyond = ([version]: Form): boolean => version > allowed;
  const [words, signs] = [WORD_FORMS.filter(isBeyond), SIGN_FORMS.filter(isBeyond)];
  // An empty pattern would match everywhere, and `(?!)` matches nowhere.
  const anyOf = (forms: Form[]): string => forms.map(([, , { source }]) => `(${source})`).join('|') || '(?!)';
  return {
    forms: [...words, ...signs],
    pattern: new RegExp(String.raw`\b(?:${anyOf(words)})|${anyOf(signs)}`, 'g'),
  };
}

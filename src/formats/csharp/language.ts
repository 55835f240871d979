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
  [8, 'a using declaration', /using +(?!static\b|unsafe\b)[\w.]+(?:<[\w, .<>]{1,99}>)? +\w+ *=/],
  [8, '"await foreach" or "await using"', /await +(?:foreach|using)\b/],
  [
    8,
    'a readonly member',
    /readonly +(?:override\b|get\b|(?!struct\b|partial\b|ref\b)(?<!ref +readonly +)[\w.]+ +\w+ *(?:\(|=>|\{))/,
  ],
  [8, 'a property pattern', /(?:is|case) +(?:[A-Za-z_][\w.]* +)?\{/],
  [
    8,
    'a nullable reference type',
    /(?:string|object)\?(?:\[\])? +\w+ *(?:[,;)({]|=[^=])(?<!\b(?:is|as) +\w+\? .{0,99})/,
  ],
  [8, 'the constraint "notnull"', /where +\w+ *: *(?:notnull\b|class\?)/],
  [8, 'an async stream', /async +IAsyncEnumera(?:ble|tor)\b/],
  [8, 'the null-forgiving "!"', /(?:default|null)!(?!=)/],
  [9, 'a record', /record +[A-Z]\w*\s{0,99}[({<:]/],
  [
    9,
    'an "init" accessor',
    /init(?<=[{;}\]]\s{0,99}(?:(?:private|internal|protected) +)?init)\s{0,99}(?:;|\{|=>)/,
  ],
  [
    9,
    'a "with" expression',
    /with(?<=[\w)\]] +with)\s{0,99}\{(?!\s{0,99}(?:get|set)\b)(?=\s{0,99}(?:\w+ *=[^=>]|\}))(?<!(?:class|struct|enum|new|namespace) +with\s{0,99}\{)/,
  ],
  [9, 'a relational pattern', /(?:is|case) +[<>]/],
  [
    9,
    'a pattern with "and" or "or"',
    /(?:is|case) +(?:[\w.]+|"[^"\n]{0,99}"|'[^'\n]{1,6}') +(?:or|and) +(?!(?:when|is|as)\b)[\w"'<>(]/,
  ],
  [9, 'a static lambda', /static(?<=[(,=] *static) *(?:\(|\w+ *=>|delegate\b|async\b)/],
  [
    9,
    'a partial method with an access modifier',
    /(?:public|private|internal|protected) +(?:static +)?partial +(?!class\b|struct\b|interface\b|record\b)[\w.]+ +\w+ *\(/,
  ],
  [9, '"new" without a type', /return +new *\([^();]{0,200}\)\s{0,99}[;{]/],
  [9, '"is not"', /is +not +[\w("{]/],
  [9, 'a function pointer', /delegate *\*/],
  [10, 'a file-scoped namespace', /namespace +[\w.]+ *;/],
  [10, '"global using"', /global +using\b/],
  [10, '"record struct" or "record class"', /record +(?:struct|class)\b/],
  [12, 'a primary constructor', /(?:class|struct) +\w+ *(?:<[\w, ]{1,99}>)? *\(/],
];
const SIGN_FORMS: Form[] = [
  [8, '"??="', /\?\?=/],
  [8, 'the null-forgiving "!"', /!(?<=[\w)\]]!)[.;]/],
  [8, 'an index from the end', /\[ *\^/],
  [8, 'a range', /\.\.(?<=\[[\w ^+.-]{0,99})/],
  [8, 'a string that starts with @$', /@\$"/],
  [9, '"new" without a type', /(?:=>?|\() *new *\([^();]{0,200}\)\s{0,99}[;{),]/],
  [9, 'two discards as parameters', /\( *_ *, *_ *(?:, *\w+ *){0,9}\) *=>/],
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
  if (allowed >= 8) return;
  if (code.includes('interface')) yield* interfaceMembersIn(code, directives);
  for (const { at, name } of directives) {
    if (name === 'nullable') yield { at, name: '"#nullable"', version: 8 };
  }
}

/** Before C# 8, a member of an interface has neither a modifier nor a body. */
function* interfaceMembersIn(code: string, directives: Script['directives']): Generator<Feature> {
  const header = /\binterface\s{1,99}\w[^{};]{0,500}\{/g;
  const inside =
    /[{}]|=>|\b(?:public|private|protected|internal|static|abstract|virtual|sealed|const)\b|\)\s{0,99}\{/g;
  for (let match = header.exec(code); match; match = header.exec(code)) {
    const { index: start } = match;
    // Under another branch of an #if, the same members may belong to a class.
    const isShared = directives.some(({ at }) => at > start && at < header.lastIndex);
    inside.lastIndex = header.lastIndex;
    for (let depth = 1; depth > 0;) {
      const token = inside.exec(code);
      if (!token) return;
      depth += Number(token[0].endsWith('{')) - Number(token[0] === '}');
      if (token[0].length === 1 || isShared) continue;
      yield { at: token.index, name: 'a modifier or a body on a member of an interface', version: 8 };
    }
    header.lastIndex = inside.lastIndex;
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

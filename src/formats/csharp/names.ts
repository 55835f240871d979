import type { Script } from './lexer.js';

/** The names that a script imports, declares and uses. Where it cannot tell, it takes a name for declared. */

export interface Using {
  at: number;
  target: string;
  alias: string | undefined;
}

export interface Declaration {
  at: number;
  name: string;
  /** `top` is a top-level type, a delegate or an extension method: what another script can name directly. */
  kind: 'namespace' | 'top' | 'inner';
  /** The namespace that it stands in; for a namespace, its own full name. */
  namespace: string;
}

/** `using A.B;`, `using static A.B;` or `using Alias = A.B;`. */
const USING =
  /\busing\s{1,99}(?:static\s{1,99})?(?:(\w+)\s{0,99}=\s{0,99})?(?:global::)?([\w.]+)\s{0,99}[;<]/g;
const TOKEN = /[\p{L}_][\p{L}\d_]*|=>|[^\s\d@]/gu;
const ASCII_TOKEN = /[A-Za-z_]\w*|=>|[^\s\d@]/g;
const LETTER = /\p{L}/u;
const DECLARES_TYPE = new Set(['class', 'struct', 'interface', 'enum', 'record']);
/** Words that can stand before a name without being its type. */
const NO_TYPE = new Set(
  'return new in is as case else await throw out ref using typeof when and or not do goto yield'.split(' '),
);
const AFTER_DECLARED = new Set(['{', ';', '=', '(', ',', ')', '=>', '<', 'in']);

export function usingsOf({ code }: Script): Using[] {
  return [...code.matchAll(USING)].map(({ index, 1: alias, 2: target = '' }) => ({
    at: index,
    target,
    alias,
  }));
}

export function wordsOf({ code }: Script): Set<string> {
  return new Set(code.match(/[\p{L}_][\p{L}\d_]*/gu));
}

export function declarationsOf({ code }: Script): Declaration[] {
  // Plain strings from an ASCII pattern take a third of the time of match objects.
  const tokens = code.match(/[^\0-\x7f]/.test(code) ? TOKEN : ASCII_TOKEN) ?? [];
  const textAt = (index: number): string => tokens[index] ?? '';
  let end = 0;
  const found: Declaration[] = [];
  /** One for each open brace. */
  const scopes: Scope[] = [];
  let scope: Scope = { namespace: '', depth: 0, isEnum: false };
  let opening: Partial<Scope> = {};
  let inDelegate = false;
  for (let index = 0; index < tokens.length; index++) {
    const token = textAt(index);
    const at = code.indexOf(token, end);
    end = at + token.length;
    if (token !== '{' && token !== '}' && !isWord(token)) continue;
    const previous = index > 0 ? textAt(index - 1) : '';
    const next = textAt(index + 1);
    if (token === 'namespace' && isWord(next)) {
      let { namespace } = scope;
      do {
        const name = textAt(++index);
        end = code.indexOf(name, end) + name.length;
        // The full name is cut at 500 characters: with thousands of nested namespaces, building each would take too long.
        namespace = (namespace ? `${namespace}.${name}` : name).slice(0, 500);
        found.push({ at, name, kind: 'namespace', namespace });
      } while (textAt(index + 1) === '.' && index++);
      if (textAt(index + 1) === ';') scope = { ...scope, namespace };
      else opening = { namespace, depth: 0 };
    } else if (token === '{') {
      scopes.push(scope);
      scope = { namespace: scope.namespace, depth: scope.depth + 1, isEnum: false, ...opening };
      opening = {};
    } else if (token === '}') scope = scopes.pop() ?? scope;
    else if (token === 'delegate') inDelegate = scope.depth === 0;
    else if (!DECLARES_TYPE.has(token)) {
      // `where T : class` is followed by a brace or by another `where`.
      const isType = DECLARES_TYPE.has(previous) && token !== 'where';
      const isTyped =
        AFTER_DECLARED.has(next) && (isWord(previous) ? !NO_TYPE.has(previous) : '>]?*'.includes(previous));
      if (isType && previous === 'enum') opening = { isEnum: true };
      if (
        !isType &&
        !isTyped &&
        !(scope.isEnum && '{,]'.includes(previous)) &&
        !(previous === 'using' && next === '=')
      ) {
        continue;
      }
      const parameters = isTyped ? parametersAfter(index, textAt) : undefined;
      const isCallable: boolean =
        parameters !== undefined && (inDelegate || (scope.depth === 1 && textAt(parameters + 1) === 'this'));
      inDelegate &&= !isCallable;
      found.push({
        at,
        name: token,
        kind: (isType && scope.depth === 0) || isCallable ? 'top' : 'inner',
        namespace: scope.namespace,
      });
    }
  }
  return found;
}

function isWord(token: string): boolean {
  const first = token.charCodeAt(0);
  const lower = first | 0x20;
  return (lower >= 0x61 && lower <= 0x7a) || first === 0x5f || (first > 0x7f && LETTER.test(token));
}

interface Scope {
  namespace: string;
  /** Braces other than a namespace's. */
  depth: number;
  isEnum: boolean;
}

/** Where the parameter list opens, if one follows the name, passing over `<T, U>`. */
function parametersAfter(index: number, textAt: (index: number) => string): number | undefined {
  let at = index + 1;
  if (textAt(at) === '<') while (at < index + 40 && textAt(at++) !== '>');
  return textAt(at) === '(' ? at : undefined;
}

/** Gives the type among `names` that a word means: itself, or an attribute without its ending. */
export function typeFinder(names: Iterable<string>): (word: string) => string | undefined {
  const types = new Map<string, string>();
  for (const name of names) {
    types.set(name, name);
    const short = name.endsWith('Attribute') ? name.slice(0, -'Attribute'.length) : name;
    if (!types.has(short)) types.set(short, name);
  }
  return (word) => types.get(word);
}

/** Each place where one of these names stands as only a type can: before a member or a variable, after `new`, as an attribute. */
export function* typeUsesOf(
  { code }: Script,
  typeCalled: (word: string) => string | undefined,
): Generator<{ at: number; name: string }> {
  // This loop sees most of a script's words, so it uses a fast ASCII pattern. Only a word that names a type is then checked
  // for a neighbouring letter such as "é", which would make it part of a longer name.
  const words = /(?<![\w@.])[A-Z]\w*/g;
  for (let match = words.exec(code); match; match = words.exec(code)) {
    const name = typeCalled(match[0]);
    if (name === undefined) continue;
    const [at, end, isPlain] = [match.index, words.lastIndex, name === match[0]];
    if (LETTER.test(code.charAt(at - 1) + code.charAt(end))) continue;
    const before = code.slice(Math.max(0, at - 200), at).trimEnd();
    const after = code.slice(end, end + 200).trimStart();
    if (/(\.|::|->|\bnamespace)$/.test(before)) continue;
    const isAttribute = /(^|[;{}\]])\s*\[$/.test(before) && /^[(\],]/.test(after);
    const isType =
      /^(\.\s*[A-Za-z_]|(\[\]\s*)?(?!(is|as|in|when|and|or|switch|with)\b)[A-Za-z_])/.test(after) ||
      /\b(new|is|as|typeof\s*\(|(class|struct)\s+\w+\s*:)$/.test(before) ||
      (before.endsWith('<') && after.startsWith('>'));
    if (isPlain ? isType || isAttribute : isAttribute) yield { at, name };
  }
}

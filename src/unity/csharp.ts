/** Just enough C# to see which scripts need which. It errs on the side of needing. */
export interface ScriptFacts {
  /** Top-level types and extension methods, each with the last part of its namespace. */
  declares: { name: string; namespace: string | undefined }[];
  words: Set<string>;
  usings: string[];
  /** The functions that `DllImport` names. A library is a literal's text, or the name of a constant. */
  imports: { library: string; isConstant: boolean; entry: string }[];
  constants: { name: string; value: string }[];
}

/** Comments and literals name no type, but the holes of an interpolated string can. */
const NOT_CODE =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|^[ \t]*#.*|\$?@\$?"(?:[^"]|"")*"?|\$?"(?:\\.|[^"\\\n])*"?|'(?:\\.[\da-fA-F]{0,4}|[^'\\\n])'/gm;
const TOKEN = /[\p{L}_][\p{L}\d_]*|[{}();<>]/gu;
const DECLARES_TYPE = new Set(['class', 'struct', 'interface', 'enum', 'record']);

export function readScript(source: string): ScriptFacts {
  const code = source.replace(NOT_CODE, (token) =>
    /^@?\$/.test(token) ? ` ${token.match(/(?<=\{)[^{}]*(?=\})/g)?.join(' ') ?? ''} ` : ' ',
  );
  const tokens = code.match(TOKEN) ?? [];
  const declares: ScriptFacts['declares'] = [];
  let namespace: string | undefined;
  let isNamingNamespace = false;
  /** Braces other than a namespace's. */
  let depth = 0;
  let inDelegate = false;
  /** The name before a parameter list, passing over `<T>`. */
  let callable = '';
  let angles = 0;
  for (const [index, token] of tokens.entries()) {
    const next = tokens[index + 1] ?? '';
    if (isNamingNamespace) {
      if (token === '{' || token === ';') isNamingNamespace = false;
      else namespace = token;
    } else if (token === '{' || token === '}' || token === ';') {
      depth = Math.max(0, depth + Number(token === '{') - Number(token === '}'));
      angles = 0;
    } else if (token === '<' || token === '>') {
      angles += token === '<' ? 1 : -1;
    } else if (token === '(') {
      if (inDelegate || (depth === 1 && next === 'this')) declares.push({ name: callable, namespace });
      inDelegate = false;
    } else if (token !== ')') {
      if (angles === 0) callable = token;
      if (depth > 0) continue;
      isNamingNamespace = token === 'namespace';
      inDelegate ||= token === 'delegate';
      // `where T : class` is followed by a brace or by another `where`.
      if (
        DECLARES_TYPE.has(token) &&
        !DECLARES_TYPE.has(next) &&
        !/^([{;(]|where|new)$/.test(next) &&
        tokens[index - 2] !== 'where'
      ) {
        declares.push({ name: next, namespace });
      }
    }
  }
  const usings = [...code.matchAll(/\busing +(?:static +)?([\w.]+) *;/g)].map(([, name = '']) => name);
  const live = /DllImport|const\s+string/.test(code)
    ? source.replace(NOT_CODE, (token) => (token.endsWith('"') ? token : ' '))
    : '';
  const imports = [
    ...live.matchAll(
      /DllImport\s*\(\s*(?:@?"([^"\n]{1,200})"|[\w.]*?(\w+)\b(?!\.))([^;]{0,800}?)\bextern\b[^(;]{0,200}?(\w+)\s*\(/g,
    ),
  ].map(([, literal, constant = '', rest = '', method = '']) => ({
    library: literal ?? constant,
    isConstant: literal === undefined,
    entry: /EntryPoint\s*=\s*"(\w+)"/.exec(rest)?.[1] ?? method,
  }));
  const constants = [...live.matchAll(/const\s+string\s+(\w+)\s*=\s*@?"([^"\n]{1,200})"/g)].map(
    ([, name = '', value = '']) => ({ name, value }),
  );
  return { declares, usings, imports, constants, words: new Set(tokens) };
}

/** A script with what is not code told apart. Every branch of an `#if` is read. */
export interface Script {
  text: string;
  /** `text` with comments, directives and the insides of literals blanked. The holes of an interpolated string stay. */
  code: string;
  /** Where the text of each string starts and ends. */
  literals: { at: number; end: number; isRaw?: true }[];
  directives: Directive[];
}

export interface Directive {
  at: number;
  name: string;
  argument: string;
}

/** An interpolated string whose hole is being read. */
interface Hole {
  isVerbatim: boolean;
  depth: number;
}

const IN_CODE = /["'/#]/g;
const IN_HOLE = /["'/{}()[\]:\n]/g;
const CHARACTER = /'(?:\\.[\da-fA-F]{0,8}|[^'\\\n]{1,2})'/y;
const [NEWLINE, QUOTE, BACKSLASH, BRACE] = [10, 34, 92, 123];

/** Takes time in proportion to the text, whatever it holds. */
export function lex(text: string): Script {
  return new Lexer(text).run();
}

class Lexer {
  private code = '';
  private copied = 0;
  private readonly literals: Script['literals'] = [];
  private readonly directives: Directive[] = [];
  private readonly holes: Hole[] = [];

  constructor(private readonly text: string) {}

  run(): Script {
    const { text, literals, directives, holes } = this;
    for (let at = 0; at < text.length;) {
      const next = holes.length > 0 ? IN_HOLE : IN_CODE;
      next.lastIndex = at;
      at = next.test(text) ? this.step(next.lastIndex - 1) : text.length;
    }
    return { text, code: this.code + text.slice(this.copied), literals, directives };
  }

  /** Reads what starts at `at`, and returns where to go on. */
  private step(at: number): number {
    const { text } = this;
    switch (text[at]) {
      case '/':
        if (text[at + 1] === '/') return this.blank(at, this.find('\n', at));
        return text[at + 1] === '*' ? this.blank(at, this.find('*/', at + 2) + 2) : at + 1;
      case "'":
        CHARACTER.lastIndex = at;
        return CHARACTER.test(text) ? this.blank(at + 1, CHARACTER.lastIndex - 1) + 1 : at + 1;
      case '"':
        return this.string(at);
      case '#':
        return this.directive(at);
      default:
        return this.inHole(at);
    }
  }

  private string(at: number): number {
    const { text } = this;
    const prefix = text[at - 1] === '@' || text[at - 1] === '$' ? text.slice(Math.max(0, at - 2), at) : '';
    const isVerbatim = prefix.includes('@');
    if (isVerbatim || !text.startsWith('"""', at)) {
      return this.stringText(at + 1, isVerbatim, prefix.includes('$'));
    }
    let start = at;
    while (text.charCodeAt(start) === QUOTE) start++;
    let end = start;
    for (let quotes = 0; end < text.length && quotes < start - at; end++) {
      quotes = text.charCodeAt(end) === QUOTE ? quotes + 1 : 0;
    }
    this.literals.push({ at: start, end: Math.max(start, end - (start - at)), isRaw: true });
    return this.blank(at + 1, end - 1) + 1;
  }

  private stringText(start: number, isVerbatim: boolean, isInterpolated: boolean): number {
    const { text } = this;
    let end = start;
    for (; end < text.length; end++) {
      const unit = text.charCodeAt(end);
      const isDoubled = text.charCodeAt(end + 1) === unit;
      if (unit === QUOTE || (unit === BRACE && isInterpolated)) {
        if (isDoubled && (isVerbatim || unit === BRACE)) end++;
        else break;
      } else if (!isVerbatim) {
        if (unit === NEWLINE) break;
        if (unit === BACKSLASH && text.charCodeAt(end + 1) !== NEWLINE) end++;
      }
    }
    if (text.charCodeAt(end) === BRACE) this.holes.push({ isVerbatim, depth: 0 });
    this.literals.push({ at: start, end });
    return this.blank(start, end) + 1;
  }

  private inHole(at: number): number {
    const { text, holes } = this;
    const hole = holes.at(-1) ?? { isVerbatim: false, depth: 0 };
    const sign = text.charAt(at);
    if ('{(['.includes(sign)) hole.depth++;
    else if (sign === '\n') {
      // Most likely a string that was never closed, in a branch that nobody compiles.
      if (!hole.isVerbatim) holes.pop();
    } else if (hole.depth > 0) hole.depth -= Number(sign !== ':');
    else if (sign === '}') {
      holes.pop();
      return this.stringText(at + 1, hole.isVerbatim, true);
    } else if (sign === ':') {
      if (text[at + 1] === ':') return at + 2;
      let end = at;
      while (end < text.length && !'}\n'.includes(text.charAt(end))) end++;
      return this.blank(at, end);
    }
    return at + 1;
  }

  private directive(at: number): number {
    const { text } = this;
    let before = at - 1;
    while (before >= 0 && text[before] !== '\n' && /\s/.test(text.charAt(before))) before--;
    if (before >= 0 && text[before] !== '\n') return at + 1;
    const end = this.find('\n', at);
    const [line = ''] = text
      .slice(at + 1, end)
      .trimStart()
      .split('//', 1);
    const name = /^[a-z]*/.exec(line)?.[0] ?? '';
    this.directives.push({ at, name, argument: line.slice(name.length).trim() });
    return this.blank(at, end);
  }

  private find(mark: string, from: number): number {
    const at = this.text.indexOf(mark, from);
    return at === -1 ? this.text.length : at;
  }

  private blank(from: number, to: number): number {
    const end = Math.min(to, this.text.length);
    if (end > from) {
      this.code += this.text.slice(this.copied, from) + ' '.repeat(end - from);
      this.copied = end;
    }
    return Math.max(from, end);
  }
}

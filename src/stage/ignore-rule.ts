import { Minimatch } from 'minimatch';

/** One line of an ignore file, matched as npm matches it. */
export class IgnoreRule {
  readonly negate: boolean;
  private compiled: Minimatch | undefined;
  /** Text that every matching path contains, such as ".pdb" for `*.pdb`. Testing it first spares nearly all glob matching. */
  private readonly hint: string;

  constructor(
    readonly pattern: string,
    private readonly onMatch: (rule: IgnoreRule) => void,
    /** The file and line it stands on; absent for npm's built-in rules. */
    readonly origin?: { file: string; line: number },
  ) {
    this.negate = pattern.search(/[^!]|$/) % 2 === 1;
    this.hint = longestLiteral(pattern);
  }

  get globParts(): string[][] {
    return this.matcher.globParts;
  }

  /** Made on first use, since most rules are never tried. */
  private get matcher(): Minimatch {
    return (this.compiled ??= new Minimatch(this.pattern, {
      matchBase: true,
      dot: true,
      flipNegate: true,
      nocase: true,
    }));
  }

  match(path: string, partial = false): boolean {
    const matches = (partial || path.toLowerCase().includes(this.hint)) && this.matcher.match(path, partial);
    if (matches) this.onMatch(this);
    return matches;
  }

  /** False only if the rule surely excludes nothing along this lower-case path. */
  mayExclude(path: string): boolean {
    return !this.negate && path.includes(this.hint);
  }
}

/** npm's walker gives only a verdict. `onMatch` is how a caller learns which rule led to it. */
export function parseIgnoreRules(
  text: string,
  onMatch: (rule: IgnoreRule) => void,
  file?: string,
): IgnoreRule[] {
  return text.split('\n').flatMap((line, index) => {
    const pattern = line.trim();
    if (pattern === '' || pattern.startsWith('#')) return [];
    return new IgnoreRule(pattern, onMatch, file === undefined ? undefined : { file, line: index + 1 });
  });
}

function longestLiteral(pattern: string): string {
  const plain = pattern.replace(/^!+/, '').replace(/\[[\w-]+\]/g, '?');
  if (/[[\]{}()\\]|(^|\/)\.\.?(\/|$)/.test(plain)) return '';
  const literals = plain.split(/[*?/]|[^ -~]/);
  return literals
    .reduce((longest, literal) => (literal.length > longest.length ? literal : longest))
    .toLowerCase();
}

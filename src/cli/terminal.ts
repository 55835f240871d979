import { alignedLines, compiledTables, type CompiledRow } from '../base/compiled.js';
import type { Fault } from '../base/errors.js';
import { fixMarkOf, foldFindings, locationOf, type Finding } from '../base/finding.js';
import { formatDuration } from '../base/phrases.js';
import { ProgressThrottle } from '../base/progress.js';
import type { Reporter } from '../base/reporter.js';
import { SafeText } from '../base/safe-text.js';
import { headingOf, linesOf, type PackageContents } from '../base/contents.js';

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 } as const;
const PROGRESS_INTERVAL_MS = 250;
const NARROWEST_COLUMNS = 20;
const TICK_MS = 1000;
const CLEAR_LINE = '\r\x1b[K';

export type Style = keyof typeof STYLES;
/** Text, or text with a style. */
export type StyledText = string | [Style, string];

/**
 * Reports to a person: results on standard output, everything else on standard error. A quick run leads with its result,
 * so the rest is held back until that is out, or until a step lasts.
 */
export class Terminal implements Reporter {
  /** Undefined until the checks have run. */
  reported: Finding[] | undefined;
  /** Undefined unless `compile` has run. */
  compiledRows: CompiledRow[] | undefined;
  /** For `check`, whose findings belong on standard output. */
  findingsAreResult = false;
  /** Undefined without `--list`. */
  listed: PackageContents[] | undefined;
  /** Breaks a line between words. Set only for a terminal, since its library is slow to load. */
  wrap: ((line: string, columns: number) => string) | undefined;
  private readonly safe = new SafeText();
  private readonly throttle = new ProgressThrottle(PROGRESS_INTERVAL_MS);
  private readonly writeResult = process.stdout.write.bind(process.stdout);
  private indent = '';
  private showsProgress = false;
  private progressAt = 0;
  private held: string[] | undefined = [];

  constructor(readonly wantsJson: boolean) {}

  /** The Actions toolkit prints workflow commands to standard output, where only the result belongs. */
  silenceToolkit(): void {
    process.stdout.write = (_chunk: unknown, flushed?: unknown): boolean =>
      this.writeResult('', typeof flushed === 'function' ? (flushed as () => void) : undefined);
  }

  /** One line of the result. With `--json`, that is the only result. */
  print(...spans: StyledText[]): void {
    if (this.wantsJson) return;
    this.clearProgress();
    this.writeResult(`${this.render(spans, process.stdout)}\n`);
  }

  /** The same for sentences, which are wrapped. */
  say(...spans: StyledText[]): void {
    if (this.wantsJson) return;
    this.clearProgress();
    this.writeResult(`${this.wrapped(this.render(spans, process.stdout), process.stdout)}\n`);
  }

  /** A line to copy, which is never broken. It ends the output. */
  printLast(line: string): void {
    if (this.findingsAreResult) this.print(line);
    else process.stderr.write(`${this.safe.forLog(line)}\n`);
  }

  printJson(value: unknown): void {
    this.writeResult(`${this.safe.json(value, 2)}\n`);
  }

  info(text: string): void {
    this.log(text);
  }

  notice(text: string): void {
    this.log(['cyan', 'note: '], text);
  }

  warning(text: string): void {
    this.log(['yellow', 'warning: '], text);
  }

  findings(findings: Finding[]): void {
    this.reported = (this.reported ?? []).concat(findings);

    for (const { rule, severity, shown, folded } of foldFindings(findings)) {
      this.report([severity === 'error' ? 'red' : 'yellow', severity], ' ', ['bold', rule]);
      for (const found of shown) {
        this.report('  ', ['cyan', locationOf(found)], `${fixMarkOf(found)}\n    ${found.message}`);
      }
      if (folded) this.report('  ', ['dim', folded]);
    }
  }

  compiled(rows: CompiledRow[]): void {
    this.compiledRows = rows;
    for (const [name, table] of compiledTables(rows)) {
      this.report(['bold', `Compiling ${name}`]);
      for (const line of alignedLines(table)) this.reportAsItIs(`  ${line}`);
    }
  }

  contents(contents: PackageContents): void {
    if (!this.listed) return;
    this.listed.push(contents);
    this.print(['bold', `${contents.name} ships ${headingOf(contents)}`]);
    for (const line of linesOf(contents)) this.print(line);
  }

  /** Drops what is held back, for work that is about to be done again. */
  forgetNotes(): void {
    this.held &&= [];
  }

  /** Writes what was held back, and holds nothing more. */
  flush(): void {
    const lines = this.held ?? [];
    this.held = undefined;
    for (const line of lines) process.stderr.write(line);
  }

  fault({ code, message }: Fault): void {
    this.flush();
    this.log(['red', `error [${code}]: `], message);
  }

  async step<T>(title: string, work: () => T | Promise<T>): Promise<T> {
    const start = performance.now();
    const elapsed = (): number => performance.now() - start;
    const announce = (): void => {
      if (this.indent) return;
      this.flush();
      this.log(['bold', title]);
      this.indent = '  ';
    };
    // For work that cannot say how far it is, such as signing.
    const ticker = setInterval(() => {
      announce();
      if (performance.now() - this.progressAt > TICK_MS) {
        this.showStatus(`working, ${Math.round(elapsed() / 1000)} s`);
      }
    }, TICK_MS);
    try {
      return await work();
    } finally {
      clearInterval(ticker);
      if (this.indent || elapsed() >= TICK_MS) {
        announce();
        this.log(['dim', `took ${formatDuration(elapsed())}`]);
      }
      this.indent = '';
    }
  }

  progress(label: string, done: number, total: number, unit?: string): void {
    this.progressAt = performance.now();
    const line = this.throttle.line(label, done, total, unit);
    if (line) this.showStatus(line);
  }

  mask(secret: string): void {
    this.safe.addSecret(secret);
  }

  private report(...spans: StyledText[]): void {
    if (this.findingsAreResult) this.say(...spans);
    else this.log(...spans);
  }

  private reportAsItIs(line: string): void {
    if (this.findingsAreResult) this.print(line);
    else this.logLine(`${this.indent}${this.safe.forLog(line)}\n`);
  }

  private log(...spans: StyledText[]): void {
    const text = this.render(spans, process.stderr).replace(/^(?=.)/gm, this.indent);
    this.logLine(`${this.wrapped(text, process.stderr)}\n`);
  }

  private logLine(line: string): void {
    if (this.held) return void this.held.push(line);
    this.clearProgress();
    process.stderr.write(line);
  }

  /** Each line keeps its indent. */
  private wrapped(text: string, { isTTY, columns }: NodeJS.WriteStream): string {
    const { wrap } = this;
    if (!wrap || !isTTY || !(columns >= NARROWEST_COLUMNS)) return text;
    return text.replace(/^( *)(.+)$/gm, (_line, indent: string, words: string) =>
      wrap(words, columns - indent.length).replace(/^/gm, indent),
    );
  }

  private showStatus(line: string): void {
    if (!isInteractive(process.stderr)) return;
    // A line that wraps could not be cleared again.
    process.stderr.write(
      CLEAR_LINE + (this.indent + this.safe.forLog(line)).slice(0, (process.stderr.columns || 80) - 1),
    );
    this.showsProgress = true;
  }

  private clearProgress(): void {
    if (this.showsProgress) process.stderr.write(CLEAR_LINE);
    this.showsProgress = false;
  }

  private render(spans: StyledText[], stream: NodeJS.WriteStream): string {
    const textOf = (span: StyledText): string => (typeof span === 'string' ? span : span[1]);
    if (!isInteractive(stream)) return this.safe.forLog(spans.map(textOf).join(''));
    return spans
      .map((span) =>
        typeof span === 'string'
          ? this.safe.forLog(span)
          : `\x1b[${STYLES[span[0]]}m${this.safe.forLog(span[1])}\x1b[0m`,
      )
      .join('');
  }
}

function isInteractive(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY && !process.env['NO_COLOR'] && process.env['TERM'] !== 'dumb';
}

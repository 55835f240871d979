import * as core from '@actions/core';
import { alignedLines, compiledTables, type CompiledRow } from '../base/compiled.js';
import type { Fault } from '../base/errors.js';
import { fixMarkOf, foldFindings, locationOf, type Finding, type Severity } from '../base/finding.js';
import { formatDuration } from '../base/phrases.js';
import { ProgressThrottle } from '../base/progress.js';
import type { Reporter } from '../base/reporter.js';
import { SafeText } from '../base/safe-text.js';
import { pathInRepository } from '../system/git/repository-root.js';
import type { PackageContents } from '../base/contents.js';

const PROGRESS_INTERVAL_MS = 5000;
/** A runner keeps the first ten annotations of each kind. The rest of those are for the verdict, which comes last. */
const MOST_ANNOTATED_FINDINGS = 8;

/** Reports to a runner's log, and keeps what the job summary repeats. */
export class ActionReporter implements Reporter {
  readonly safe = new SafeText();
  readonly warnings: string[] = [];
  readonly notices: string[] = [];
  reported: Finding[] = [];
  compiledRows: CompiledRow[] = [];
  readonly shipped: PackageContents[] = [];
  private readonly throttle = new ProgressThrottle(PROGRESS_INTERVAL_MS);
  private readonly annotated = { error: 0, warning: 0 };

  constructor(private readonly workspace: string) {}

  info(text: string): void {
    core.info(this.safe.forLog(text));
  }

  notice(text: string): void {
    this.notices.push(text);
    core.notice(this.safe.forLog(text));
  }

  warning(text: string): void {
    this.warnings.push(text);
    core.warning(this.safe.forLog(text));
  }

  findings(findings: Finding[]): void {
    this.reported = this.reported.concat(findings);
    for (const { rule, severity, shown, folded } of foldFindings(findings)) {
      for (const found of shown) {
        // The log shows only an annotation's message, so the place is repeated there.
        this.annotate(severity, `${locationOf(found)}: ${found.message} (${rule})${fixMarkOf(found)}`, {
          title: rule,
          file: this.safe.redact(pathInRepository(this.workspace, found.file)).replaceAll('##[', '## ['),
          startLine: found.line,
        });
      }
      if (folded) this.annotate(severity, `${rule}: ${folded}`, { title: rule });
    }
  }

  private annotate(severity: Severity, text: string, properties: core.AnnotationProperties): void {
    if (++this.annotated[severity] > MOST_ANNOTATED_FINDINGS) this.info(`${severity}: ${text}`);
    else core[severity](this.safe.forLog(text), properties);
  }

  compiled(rows: CompiledRow[]): void {
    this.compiledRows = rows;
    for (const [name, table] of compiledTables(rows)) {
      this.info([`Compiling ${name}:`, ...alignedLines(table)].join('\n  '));
    }
  }

  contents(contents: PackageContents): void {
    this.shipped.push(contents);
  }

  fault({ code, message }: Fault): void {
    core.error(this.safe.forLog(`[${code}] ${message}`));
  }

  async step<T>(title: string, work: () => T | Promise<T>): Promise<T> {
    const start = performance.now();
    core.startGroup(title);
    try {
      return await work();
    } finally {
      core.info(`${title} took ${formatDuration(performance.now() - start)}.`);
      core.endGroup();
    }
  }

  progress(label: string, done: number, total: number, unit?: string): void {
    const line = this.throttle.line(label, done, total, unit);
    if (line) this.info(line);
  }

  mask(secret: string): void {
    this.safe.addSecret(secret);
    core.setSecret(secret);
  }
}

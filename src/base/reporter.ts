import type { CompiledRow } from './compiled.js';
import type { Finding } from './finding.js';
import type { PackageContents } from './contents.js';

/** Where a run reports what it does. Implementations redact secrets and keep text from acting as commands. */
export interface Reporter {
  info(text: string): void;
  notice(text: string): void;
  warning(text: string): void;
  findings(findings: Finding[]): void;
  compiled(rows: CompiledRow[]): void;
  /** What a package ships. It is shown on request, or folded. */
  contents(contents: PackageContents): void;
  /** Groups and times one step of the pipeline. */
  step<T>(title: string, work: () => T | Promise<T>): Promise<T>;
  /** May be called often; it shows only for work that lasts. Without a `unit` the amounts are bytes. */
  progress(label: string, done: number, total: number, unit?: string): void;
  /** Registers a secret, so that it never appears in any output. */
  mask(secret: string): void;
}

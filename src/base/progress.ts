import { count, formatBytes } from './phrases.js';

/** Thins out progress reports: none for short work, and then one every `intervalMs`. */
export class ProgressThrottle {
  private readonly lastShown = new Map<string, number>();

  constructor(private readonly intervalMs: number) {}

  /** The line to show now, if any. */
  line(label: string, done: number, total: number, unit?: string): string | undefined {
    const now = Date.now();
    const last = this.lastShown.get(label);
    if (done >= total) this.lastShown.delete(label);
    else if (last === undefined || now - last >= this.intervalMs) this.lastShown.set(label, now);
    if (last === undefined || done >= total || now - last < this.intervalMs) return undefined;
    return `${label}: ${Math.floor((100 * done) / total)}% of ${unit ? count(total, unit) : formatBytes(total)}`;
  }
}

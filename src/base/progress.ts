import { formatBytes } from './phrases.js';

/** Thins out progress reports: none for short work, and then one every `intervalMs`. */
export class ProgressThrottle {
  private readonly lastShown = new Map<string, number>();

  constructor(private readonly intervalMs: number) {}

  /** The line to show now, if any. */
  line(label: string, doneBytes: number, totalBytes: number): string | undefined {
    const now = Date.now();
    const last = this.lastShown.get(label);
    if (doneBytes >= totalBytes) this.lastShown.delete(label);
    else if (last === undefined || now - last >= this.intervalMs) this.lastShown.set(label, now);
    if (last === undefined || doneBytes >= totalBytes || now - last < this.intervalMs) return undefined;
    return `${label}: ${Math.floor((100 * doneBytes) / totalBytes)}% of ${formatBytes(totalBytes)}`;
  }
}

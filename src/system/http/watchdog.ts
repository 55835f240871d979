import { formatDuration } from '../../base/phrases.js';

const STALL_MS = 60_000;

/** Aborts a request that stalls, that overruns its limit, or whose run has ended. */
export class Watchdog {
  private readonly controller = new AbortController();
  private readonly stall = this.abortAfter(STALL_MS, 'nothing moved for');
  private readonly limit: NodeJS.Timeout;
  private readonly abort = (): void => this.controller.abort();
  readonly signal = this.controller.signal;
  reason: string | undefined;

  constructor(
    limitMs: number,
    private readonly ending: AbortSignal,
  ) {
    this.limit = this.abortAfter(limitMs, 'no complete answer within');
    ending.addEventListener('abort', this.abort);
  }

  feed(): void {
    this.stall.refresh();
  }

  stop(): void {
    clearTimeout(this.stall);
    clearTimeout(this.limit);
    this.ending.removeEventListener('abort', this.abort);
  }

  private abortAfter(milliseconds: number, reason: string): NodeJS.Timeout {
    return setTimeout(() => {
      this.reason = `${reason} ${formatDuration(milliseconds)}`;
      this.abort();
    }, milliseconds);
  }
}

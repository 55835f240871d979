import { Fault, type ErrorCode } from '../../base/errors.js';
import { count, formatDuration, formatTime } from '../../base/phrases.js';
import type { Run } from '../run.js';

const ATTEMPTS = 6;
const FIRST_WAIT_MS = 1000;
const RATE_LIMIT_WAIT_MS = 60_000;
const LONGEST_WAIT_MS = 5 * 60_000;

/** A failure that may pass next time. */
export class TransientError extends Error {
  constructor(
    message: string,
    readonly details: {
      /** The code to fail with when it does not pass. */
      code?: ErrorCode;
      /** How long the server asked us to wait. */
      waitMs?: number;
      rateLimited?: boolean;
    } = {},
  ) {
    super(message);
  }
}

/**
 * The one retry policy. Repeats `attempt` while it throws `TransientError`.
 * `isRetry` tells a write to look first, since the attempt before may have taken effect.
 */
export async function retry<T>(
  run: Run,
  what: string,
  attempt: (isRetry: boolean) => Promise<T>,
  { attempts = run.attempts ?? ATTEMPTS, deadline = Infinity } = {},
): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await attempt(tries > 1);
    } catch (error) {
      if (!(error instanceof TransientError)) throw error;
      run.signal.throwIfAborted();
      const { code = 'network', rateLimited = false, waitMs } = error.details;
      const wait = waitMs ?? (rateLimited ? RATE_LIMIT_WAIT_MS * tries : FIRST_WAIT_MS * 2 ** (tries - 1));
      const failed = `Could not ${what}: ${error.message}.`;
      const isLast = tries === attempts || run.clock.now() + wait > deadline;
      if (wait > LONGEST_WAIT_MS || (rateLimited && isLast)) {
        const time = formatTime(new Date(run.clock.now() + wait));
        throw new Fault(
          'rate-limited',
          `${failed} Run the job again after ${time}; it carries on where it stopped.`,
        );
      }
      if (isLast) {
        throw new Fault(
          code,
          `${failed} Gave up after ${count(tries, 'attempt')}. Run the job again later; it carries on where it stopped.`,
        );
      }
      // Jitter only ever lengthens a wait, so a server's `retry-after` is honoured.
      const jittered = wait + Math.random() * Math.min(wait / 2, 5000);
      run.reporter.info(`${failed} Trying again in ${formatDuration(jittered)}.`);
      await run.clock.sleep(jittered);
    }
  }
}

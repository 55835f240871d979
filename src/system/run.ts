import { setMaxListeners } from 'node:events';
import { availableParallelism } from 'node:os';
import { Fault } from '../base/errors.js';
import type { Reporter } from '../base/reporter.js';
import { Scratch } from './scratch.js';

export interface Clock {
  now(): number;
  sleep(milliseconds: number): Promise<void>;
}

/** What every step is given: where to report, the time, and temporary space. */
export interface Run {
  reporter: Reporter;
  clock: Clock;
  scratch: Scratch;
  /** Aborted when the run ends for any reason, which stops its child processes and requests. */
  signal: AbortSignal;
  /** How often a request is tried, for work that the run can do without. */
  attempts?: number;
}

const SIGNAL_EXIT_CODES = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 } as const;

/** Starts the run of this process. However the process ends, it leaves no child and no temporary file. */
export function startRun(reporter: Reporter, onCancel: (fault: Fault) => void): Run {
  // Compression runs on Node's thread pool, which has four threads unless told otherwise before its first use.
  process.env['UV_THREADPOOL_SIZE'] ||= String(Math.max(4, availableParallelism()));
  const ending = new AbortController();
  setMaxListeners(0, ending.signal);
  const scratch = new Scratch(process.env);
  process.once('exit', () => {
    ending.abort();
    scratch.remove();
  });
  // Should the event loop ever run dry with the work unfinished, that must not look like success.
  process.exitCode = 1;
  for (const [signal, exitCode] of Object.entries(SIGNAL_EXIT_CODES)) {
    process.once(signal, () => {
      onCancel(
        new Fault(
          'cancelled',
          `The run was cancelled (${signal}). Run it again to finish; it carries on where it stopped.`,
        ),
      );
      process.exit(exitCode);
    });
  }
  return { reporter, scratch, signal: ending.signal, clock: { now: () => Date.now(), sleep } };
}

/** Exits once the output is flushed, without waiting for a download that nobody needs any more. */
export async function endRun(exitCode: number): Promise<never> {
  const streams = [process.stdout, process.stderr];
  await Promise.all(streams.map((stream) => new Promise((flushed) => stream.write('', flushed))));
  process.exit(exitCode);
}

function sleep(milliseconds: number): Promise<void> {
  return new Promise((wake) => setTimeout(wake, milliseconds));
}

/** A step of the log that is left out when it has nothing to work on. */
export async function stepIf<T>(
  isNeeded: boolean,
  { reporter }: Run,
  title: string,
  work: () => Promise<T[]>,
): Promise<T[]> {
  return isNeeded ? reporter.step(title, work) : [];
}

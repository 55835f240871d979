import { Fault, type ErrorCode } from '../../base/errors.js';
import { BranchRefused } from '../../services/upm-branch/upm-branch.js';
import type { Run } from '../../system/run.js';
import type { Settings } from '../settings/settings.js';

/** A real run has a token that may write, and more patience, so these say nothing about how it would end. */
const OUT_OF_REACH: ErrorCode[] = [
  'network',
  'rate-limited',
  'token-invalid',
  'permission-missing',
  'release-contended',
];

/**
 * Reads from GitHub. A real run fails if it cannot. A dry run tries once, says that `what` was not checked, and gets
 * undefined; any refusal of what it could read stops it as it would stop the real run.
 */
export async function asFarAsSeen<T>(
  what: string,
  { isDryRun }: Settings,
  run: Run,
  read: (run: Run) => Promise<T>,
): Promise<T | undefined> {
  if (!isDryRun) return read(run);
  try {
    return await read({ ...run, attempts: 1 });
  } catch (error) {
    if (!(error instanceof BranchRefused || (error instanceof Fault && OUT_OF_REACH.includes(error.code)))) {
      throw error;
    }
    reportUnseen(what, error.code.replaceAll('-', ' '), run);
    return undefined;
  }
}

export function reportUnseen(what: string, why: string, { reporter }: Run): void {
  reporter.notice(`GitHub could not be read (${why}), so ${what} was not checked.`);
}

import { Fault, type ErrorCode } from '../../base/errors.js';
import { quote } from '../../base/phrases.js';
import { objectOrEmpty, stringOrNothing } from '../../formats/text/json.js';
import type { Identity } from '../../formats/unity/manifest.js';
import { QUICK_READ_MS, send, type HttpResponse } from '../../system/http/http.js';
import { retry, TransientError } from '../../system/http/retry.js';
import type { Run } from '../../system/run.js';
import { explainReason, explainRefusal, isRetried } from './reasons.js';

const FIRST_POLL_MS = 2000;
const SLOWEST_POLL_MS = 15_000;
const STATUS_LIMIT_MS = 30_000;

/** Where a job with `id-token: write` asks for its OIDC token. */
export interface Oidc {
  url: string;
  token: string;
}

export interface OpenUpmResult {
  state: 'succeeded' | 'unsigned' | 'failed' | 'refused' | 'timeout';
  fault?: Fault;
}

interface Status {
  state: string;
  reason: string;
  signed: boolean;
}

export function failure(
  state: Exclude<OpenUpmResult['state'], 'succeeded'>,
  message: string,
  code: ErrorCode = `openupm-${state}`,
): OpenUpmResult {
  return { state, fault: new Fault(code, `${message} The GitHub release is published and stays in place.`) };
}

export function statusUrl(apiUrl: string, { name, version }: Identity): string {
  return `${apiUrl}/packages/${encodeURIComponent(name)}/releases/${encodeURIComponent(version)}/status`;
}

/**
 * Asks OpenUPM to publish one version, and waits for its verdict until `deadline`.
 * https://github.com/openupm/openupm-next/blob/46eb6e86/apps/web/src/routers/packagePublish.ts
 */
export class Confirmation {
  private readonly url: string;
  private readonly label: string;
  private isRefreshed = false;

  constructor(
    private readonly identity: Identity,
    private readonly apiUrl: string,
    private readonly deadline: number,
    private readonly run: Run,
  ) {
    this.url = `${apiUrl}/packages/${encodeURIComponent(identity.name)}`;
    this.label = `${identity.name}@${identity.version}`;
  }

  /** A verdict only if OpenUPM refuses for good. Short of that, its regular scan may find the release anyway. */
  async refresh(tag: string, oidc: Oidc, isAlreadyReleased: boolean): Promise<OpenUpmResult | undefined> {
    const { run, deadline } = this;
    // A refresh would make OpenUPM forget a slow build that is still running.
    const status = isAlreadyReleased ? await this.status().catch(() => undefined) : undefined;
    if (status?.state === 'succeeded' || status?.reason === 'BuildTimeout') return undefined;
    let obstacle: string;
    try {
      const ask = async (): Promise<HttpResponse> =>
        send(run, {
          method: 'POST',
          url: `${this.url}/refresh`,
          json: { tag },
          token: await this.idToken(oidc),
        });
      const response = await retry(run, `ask OpenUPM to look at ${this.label}`, ask, { deadline });
      this.isRefreshed = response.ok;
      if (response.ok) return undefined;
      const error = errorOf(response);
      obstacle = `OpenUPM refused to look at ${this.label}: ${explainRefusal(error)}`;
      if (error !== 'RefMismatch' && error !== 'UnsupportedEvent') return failure('refused', obstacle);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      if (error.code === 'oidc-unavailable') return failure('refused', error.message, error.code);
      obstacle = error.message;
    }
    run.reporter.warning(`${obstacle} Waiting for OpenUPM's regular scan instead.`);
    return undefined;
  }

  /** For a run that does not wait: one short look at whether OpenUPM has stopped looking for this release. */
  async warnIfMissed(): Promise<void> {
    const status = await this.status(QUICK_READ_MS).catch(() => undefined);
    const warning = status && this.missedWarning(status);
    if (warning) this.run.reporter.warning(warning);
  }

  async waitForResult(): Promise<OpenUpmResult> {
    const { clock, reporter } = this.run;
    let [latest, lastFailure] = ['', ''];
    for (let interval = FIRST_POLL_MS; ; interval = Math.min(2 * interval, SLOWEST_POLL_MS)) {
      let wait = interval;
      let news: string;
      try {
        const status = await this.status();
        const final = this.finalResult(status);
        if (final) return final;
        if (status.state === 'failed') {
          const missed = this.missedWarning(status);
          if (missed && !lastFailure) reporter.warning(missed);
          lastFailure = ` ${missed ?? `Its last attempt failed with ${explainReason(status.reason)}`}`;
        }
        news =
          status.state === 'failed'
            ? `failed with ${quote(status.reason)}, which OpenUPM tries again`
            : `the state is ${quote(status.state)}`;
      } catch (error) {
        if (!(error instanceof TransientError)) throw error;
        news = error.message;
        wait = Math.max(wait, error.details.waitMs ?? 0);
      }
      if (news !== latest) reporter.info(`${this.label}: ${(latest = news)}.`);
      const left = this.deadline - clock.now();
      // The last poll is brought forward to the deadline, but never ahead of a Retry-After.
      if (left <= 0 || (wait > interval && wait > left)) {
        const advice =
          lastFailure ||
          ' A state that stays "unknown" means that OpenUPM filters the tag out; otherwise run the job again, or raise openupm-timeout.';
        return failure('timeout', `OpenUPM did not publish ${this.label} in time: ${latest}.${advice}`);
      }
      await clock.sleep(Math.min(wait, left));
    }
  }

  private missedWarning({ state, reason }: Status): string | undefined {
    if (this.isRefreshed || state !== 'failed' || !/^GitHubRelease(Asset)?NotFound$/.test(reason)) {
      return undefined;
    }
    return `${this.label} has already failed on OpenUPM, which saw the tag before its release (${reason}). It tries again after 30 and 60 seconds, which is enough if it saw the tag just now. Later waits grow from ten minutes to six hours, and it gives up after three days. To end such a wait, run this on the tag itself with "openupm: wait" and "permissions: id-token: write".`;
  }

  private finalResult({ state, reason, signed }: Status): OpenUpmResult | undefined {
    if (state === 'succeeded' && signed) return { state };
    if (state === 'succeeded') {
      return failure(
        'unsigned',
        `OpenUPM has published ${this.label} without its signature, and never rebuilds a version. Set "trackingMode: githubRelease" in the listing, and once that is merged release a new version.`,
      );
    }
    if (state === 'refused') {
      return failure(state, `OpenUPM has no status for ${this.label}: ${explainRefusal(reason)}`);
    }
    if (state === 'failed' && !isRetried(reason)) {
      return failure(state, `OpenUPM could not publish ${this.label}: ${explainReason(reason)}`);
    }
    return undefined;
  }

  private async status(limitMs = STATUS_LIMIT_MS): Promise<Status> {
    const response = await send(this.run, {
      url: statusUrl(this.apiUrl, this.identity),
      limitMs,
    });
    if (!response.ok) return { state: 'refused', reason: errorOf(response), signed: false };
    const { state, reason, signed } = objectOrEmpty(response.json);
    return {
      state: stringOrNothing(state) ?? 'unknown',
      reason: stringOrNothing(reason) ?? 'unknown',
      signed: signed === true,
    };
  }

  /** Fetched for each attempt, since it lives only minutes. */
  private async idToken({ url, token }: Oidc): Promise<string> {
    const address = new URL(url);
    address.searchParams.set('audience', 'openupm');
    const { status, json } = await send(this.run, { url: address.href, token });
    const idToken = stringOrNothing(objectOrEmpty(json)['value']);
    if (!idToken) {
      throw new Fault(
        'oidc-unavailable',
        `The runner gave no OIDC token (HTTP ${status}). Check that the job has "permissions: id-token: write".`,
      );
    }
    this.run.reporter.mask(idToken);
    return idToken;
  }
}

function errorOf({ json, status }: HttpResponse): string {
  return stringOrNothing(objectOrEmpty(json)['error']) ?? `HTTP ${status}`;
}

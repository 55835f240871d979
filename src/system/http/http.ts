import { createReadStream, createWriteStream } from 'node:fs';
import http, { type IncomingHttpHeaders, type IncomingMessage } from 'node:http';
import https from 'node:https';
import { pipeline } from 'node:stream/promises';
import { isDiskFull, messageOf, systemError } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import type { Run } from '../run.js';
import { TransientError } from './retry.js';
import { Watchdog } from './watchdog.js';

const CALL_LIMIT_MS = 2 * 60_000;
const TRANSFER_LIMIT_MS = 60 * 60_000;
/** For a read that a run can do without. */
export const QUICK_READ_MS = 2500;
const MOST_REDIRECTS = 5;
const LONGEST_SERVER_WAIT_MS = 365 * 24 * 3_600_000;

export interface HttpRequest {
  url: string;
  method?: 'GET' | 'POST' | 'PATCH' | 'DELETE';
  headers?: Record<string, string>;
  /** Sent as a bearer token to the origin of `url`, and never along a redirect to another. */
  token?: string;
  json?: unknown;
  upload?: { path: string; size: number };
  /** A successful answer goes to this file instead of into memory. */
  saveTo?: string;
  /** Or to this reader, as it arrives. */
  consume?: (chunks: AsyncIterable<Buffer>) => Promise<void>;
  mostBytes?: number;
  onProgress?: (bytes: number) => void;
  limitMs?: number;
}

/** Where a download goes as it arrives, and its limits. */
export type DownloadStream = Required<Pick<HttpRequest, 'consume' | 'limitMs' | 'mostBytes'>>;

export interface HttpResponse {
  status: number;
  ok: boolean;
  headers: IncomingHttpHeaders;
  text: string;
  /** Undefined when the body is not JSON. */
  json: unknown;
}

/** One request, redirects followed. Throws `TransientError` for whatever may pass: resets, stalls, 5xx, rate limits. */
export async function send(run: Run, request: HttpRequest): Promise<HttpResponse> {
  const first = new URL(request.url);
  let url = first;
  for (let redirects = 0; ; redirects++) {
    const response = await exchange(run, url, {
      ...request,
      token: url.origin === first.origin ? request.token : undefined,
    });
    const { location } = response.headers;
    const repeatable = (request.method ?? 'GET') === 'GET' || response.status >= 307;
    if (
      response.status < 300 ||
      response.status >= 400 ||
      !location ||
      !repeatable ||
      redirects === MOST_REDIRECTS
    ) {
      refuseTransient(response, url, run.clock.now());
      return response;
    }
    url = new URL(location, url);
  }
}

async function exchange(run: Run, url: URL, request: HttpRequest): Promise<HttpResponse> {
  // The toolkit picks the proxy from https_proxy, http_proxy and no_proxy. It is slow to load, so only then.
  const proxied = Object.keys(process.env).some((name) => /^https?_proxy$/i.test(name));
  const agent = proxied
    ? new (await import('@actions/http-client')).HttpClient().getAgent(url.href)
    : undefined;
  const watchdog = new Watchdog(
    request.limitMs ??
      (request.upload || request.saveTo || request.consume ? TRANSFER_LIMIT_MS : CALL_LIMIT_MS),
    run.signal,
  );
  const body = request.json === undefined ? undefined : Buffer.from(JSON.stringify(request.json));
  const outgoing = (url.protocol === 'http:' ? http : https).request(url, {
    method: request.method,
    agent,
    signal: watchdog.signal,
    headers: {
      'user-agent': 'signed-upm',
      ...(request.token && { authorization: `Bearer ${request.token}` }),
      ...(body && { 'content-type': 'application/json' }),
      ...(request.upload && { 'content-length': request.upload.size }),
      ...request.headers,
    },
  });
  const source = request.upload && createReadStream(request.upload.path);
  let moved = 0;
  const onData = (chunk: Buffer | string): void => {
    watchdog.feed();
    request.onProgress?.((moved += chunk.length));
  };
  try {
    const incoming = await new Promise<IncomingMessage>((resolve, reject) => {
      watchdog.signal.addEventListener('abort', () => reject(new Error('aborted')));
      outgoing.on('response', resolve).on('error', reject);
      if (source) source.on('error', reject).on('data', onData).pipe(outgoing);
      else outgoing.end(body);
    });
    const status = incoming.statusCode ?? 0;
    const ok = status >= 200 && status < 300;
    let text = '';
    if (ok && request.saveTo) await pipeline(incoming.on('data', onData), createWriteStream(request.saveTo));
    else if (ok && request.consume) {
      await request.consume(bounded(incoming, request.mostBytes ?? LIMITS.assetBytes, watchdog));
    } else {
      text = (
        await buffer(bounded(incoming, request.mostBytes ?? LIMITS.responseBytes, watchdog))
      ).toString();
    }
    return { status, ok, headers: incoming.headers, text, json: parseOrNothing(text) };
  } catch (error) {
    // A fault of our own disk will not pass by asking again.
    if (systemError(error).path !== undefined || isDiskFull(error)) throw error;
    throw new TransientError(`${url.host}: ${watchdog.reason ?? messageOf(error)}`);
  } finally {
    watchdog.stop();
    source?.destroy();
    // A server can refuse an upload before it has all been sent.
    if (!outgoing.writableFinished) outgoing.destroy();
  }
}

async function* bounded(
  incoming: IncomingMessage,
  mostBytes: number,
  watchdog: Watchdog,
): AsyncGenerator<Buffer> {
  let size = 0;
  for await (const chunk of incoming as AsyncIterable<Buffer>) {
    watchdog.feed();
    if ((size += chunk.length) > mostBytes) throw new Error('the answer is too large');
    yield chunk;
  }
}

async function buffer(chunks: AsyncIterable<Buffer>): Promise<Buffer> {
  const all: Buffer[] = [];
  for await (const chunk of chunks) all.push(chunk);
  return Buffer.concat(all);
}

function parseOrNothing(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function refuseTransient({ status, headers, text }: HttpResponse, url: URL, now: number): void {
  const waitMs = requestedWait(headers, now);
  if (
    status === 429 ||
    (status === 403 && (waitMs !== undefined || /rate limit|abuse detection/i.test(text)))
  ) {
    throw new TransientError(`${url.host} is limiting the rate of requests (${status})`, {
      rateLimited: true,
      waitMs,
    });
  }
  if (status >= 500 || status === 408) throw new TransientError(`${url.host} answered ${status}`, { waitMs });
}

function requestedWait(headers: IncomingHttpHeaders, now: number): number | undefined {
  const after = headers['retry-after'];
  let wait = NaN;
  if (after) wait = /^\d+$/.test(after) ? Number(after) * 1000 : Date.parse(after) - now;
  else if (headers['x-ratelimit-remaining'] === '0') wait = Number(headers['x-ratelimit-reset']) * 1000 - now;
  return Number.isNaN(wait) ? undefined : Math.min(Math.max(wait, 1000), LONGEST_SERVER_WAIT_MS);
}

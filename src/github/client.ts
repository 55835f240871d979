import type { GitHub } from '@actions/github/lib/utils';
import { send, type HttpRequest, type HttpResponse } from '../net/http.js';
import { Transient } from '../net/retry.js';
import type { Run } from '../run/run.js';
import type { Checkout } from '../select/checkout.js';
import type { Settings } from '../settings/settings.js';

export type Octokit = InstanceType<typeof GitHub>;

export interface Connection {
  apiUrl: string;
  /** `owner/name`, or empty if unknown. */
  repository: string;
  token: string | undefined;
}

export interface Client extends Connection {
  octokit: Octokit;
  /** The repository, as routes take it. */
  repo: { owner: string; repo: string };
  /** Options for one call that needs more of the transport: a stream, progress, a time limit. */
  via: (extras: Partial<HttpRequest>) => { request: { fetch: Fetch } };
}

export type Answer<T> = { ok: true; data: T } | (HttpResponse & { ok: false });

type Fetch = (
  url: string,
  init: { method: HttpRequest['method']; headers: Record<string, string>; body?: string },
) => Promise<object>;

/** Carries a refusal past Octokit, which would keep only part of it. */
class Refused extends Error {
  constructor(readonly response: HttpResponse) {
    super(`HTTP ${response.status}`);
  }
}

export function connectionOf({ job, secrets }: Settings, { repository = '' }: Checkout): Connection {
  return { apiUrl: job.apiUrl, repository, token: secrets.token };
}

/** Octokit gives the routes and their types. The token, streams, stalls and proxies stay with our transport. */
export async function connect(connection: Connection, run: Run): Promise<Client> {
  const { GitHub } = await import('@actions/github/lib/utils');
  const via: Client['via'] = (extras) => ({
    request: { fetch: transport(run, { token: connection.token, ...extras }) },
  });
  const [owner = '', repo = ''] = connection.repository.split('/');
  const octokit = new GitHub({ baseUrl: connection.apiUrl, userAgent: 'signed-upm', ...via({}) });
  return { ...connection, octokit, repo: { owner, repo }, via };
}

/** The data of a call, or GitHub's refusal. What the transport throws is thrown as it was. */
export async function answerOf<T>(call: Promise<{ data: T }>): Promise<Answer<T>> {
  try {
    return { ok: true, data: (await call).data };
  } catch (error) {
    const { cause = error } = error as Error;
    if (cause instanceof Refused) return { ...cause.response, ok: false };
    throw cause;
  }
}

function transport(run: Run, extras: Partial<HttpRequest>): Fetch {
  return async (url, { method, headers, body }) => {
    const response = await send(run, {
      url,
      method,
      json: body ? JSON.parse(body) : undefined,
      ...extras,
      headers: {
        ...headers,
        accept: 'application/vnd.github+json',
        'x-github-api-version': '2022-11-28',
        ...extras.headers,
      },
    });
    const { ok, status, json, text } = response;
    if (!ok) throw new Refused(response);
    if (status !== 204 && !extras.saveTo && !extras.consume && (typeof json !== 'object' || json === null)) {
      throw new Transient('the answer was not JSON; a proxy may be in the way');
    }
    // Just what Octokit reads of a Response: making a real one would load all of Node's fetch.
    const kept = new Map([
      ['content-type', 'application/json'],
      ['link', String(response.headers['link'] ?? '')],
    ]);
    return { url, status, headers: kept, text: () => Promise.resolve(text) };
  };
}

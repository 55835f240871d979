import type { GitHub } from '@actions/github/lib/utils';
import { send, type HttpRequest, type HttpResponse } from '../../system/http/http.js';
import { TransientError } from '../../system/http/retry.js';
import type { Run } from '../../system/run.js';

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
  via: (extras: Partial<HttpRequest>) => { request: { fetch: FetchFunction } };
}

export type ApiResult<T> = { ok: true; data: T } | (HttpResponse & { ok: false });

type FetchFunction = (
  url: string,
  init: { method: HttpRequest['method']; headers: Record<string, string>; body?: string },
) => Promise<object>;

/** Thrown through Octokit with GitHub's whole error response. Octokit's own error would keep only part of it. */
class Refused extends Error {
  constructor(readonly response: HttpResponse) {
    super(`HTTP ${response.status}`);
  }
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
export async function apiResultOf<T>(call: Promise<{ data: T }>): Promise<ApiResult<T>> {
  try {
    return { ok: true, data: (await call).data };
  } catch (error) {
    const { cause = error } = error as Error;
    if (cause instanceof Refused) return { ...cause.response, ok: false };
    throw cause;
  }
}

function transport(run: Run, extras: Partial<HttpRequest>): FetchFunction {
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
      throw new TransientError('the answer was not JSON; a proxy may be in the way');
    }
    // This has only the members of a Response that Octokit reads. A real Response would load all of Node's fetch, which is slow.
    const kept = new Map([
      ['content-type', 'application/json'],
      ['link', String(response.headers['link'] ?? '')],
    ]);
    return { url, status, headers: kept, text: () => Promise.resolve(text) };
  };
}

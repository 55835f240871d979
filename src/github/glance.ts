import { messageOf } from '../errors.js';
import type { HttpRequest } from '../net/http.js';
import type { Run } from '../run/run.js';
import { answerOf, connect, type Client, type Connection, type Octokit } from './client.js';

const GLANCE_MS = 2500;

type Call<T> = (
  routes: Octokit['rest'],
  repo: Client['repo'] & ReturnType<Client['via']>,
) => Promise<{ data: T }>;

/** Reads that only inform. Each gets one short try, and after a failure no further one is made. */
export class Glance {
  failure: string | undefined;
  private client: Promise<Client> | undefined;

  constructor(
    readonly connection: Connection,
    private readonly run: Run,
  ) {}

  /** Undefined if there is no such thing, or on a `failure`. */
  async at<T>(call: Call<T>, extras: Partial<HttpRequest> = {}): Promise<T | undefined> {
    if (this.failure) return undefined;
    try {
      const { octokit, repo, via } = await (this.client ??= connect(this.connection, this.run));
      const answer = await answerOf(
        call(octokit.rest, { ...repo, ...via({ limitMs: GLANCE_MS, ...extras }) }),
      );
      if (answer.ok) return answer.data;
      if (answer.status !== 404) this.failure = `GitHub answered ${answer.status}`;
    } catch (error) {
      this.failure = messageOf(error);
    }
    return undefined;
  }
}

import { messageOf } from '../../base/errors.js';
import { objectOrEmpty, stringOrNothing } from '../../formats/text/json.js';
import { QUICK_READ_MS, type DownloadStream, type HttpRequest } from '../../system/http/http.js';
import type { Run } from '../../system/run.js';
import type { Release, TagRef } from './api.js';
import { apiResultOf, connect, type Client, type Connection, type Octokit } from './client.js';

type ApiCall<T> = (
  routes: Octokit['rest'],
  repo: Client['repo'] & ReturnType<Client['via']>,
) => Promise<{ data: T }>;

/** Reads from GitHub that a run can do without. Each gets one short try, and after a failure no further one is made. */
export class BestEffortReader {
  failure: string | undefined;
  private client: Promise<Client> | undefined;

  constructor(
    readonly connection: Connection,
    private readonly run: Run,
  ) {}

  async tags(): Promise<TagRef[] | undefined> {
    const refs = await this.read(({ git }, repo) => git.listMatchingRefs({ ...repo, ref: 'tags' }));
    return Array.isArray(refs) ? refs : undefined;
  }

  async commitOf({ object }: TagRef): Promise<string | undefined> {
    if (object.type !== 'tag') return object.sha;
    return (await this.read(({ git }, repo) => git.getTag({ ...repo, tag_sha: object.sha })))?.object.sha;
  }

  /** The newest hundred. */
  async releases(): Promise<Release[]> {
    const releases = await this.read(({ repos }, repo) => repos.listReleases({ ...repo, per_page: 100 }));
    return Array.isArray(releases) ? releases : [];
  }

  async assetNames(tag: string): Promise<string[]> {
    const release = await this.read(({ repos }, repo) => repos.getReleaseByTag({ ...repo, tag }));
    return release?.assets?.map(({ name }) => name) ?? [];
  }

  async streamAsset(id: number, stream: DownloadStream): Promise<void> {
    await this.read(({ repos }, repo) => repos.getReleaseAsset({ ...repo, asset_id: id }), {
      ...stream,
      headers: { accept: 'application/octet-stream' },
    });
  }

  /** A file on the default branch of any repository, which is given as `owner/name`. */
  async file(repository: string, path: string): Promise<Buffer | undefined> {
    const [owner = '', repo = ''] = repository.split('/');
    const file = await this.read(({ repos }, { request }) =>
      repos.getContent({ request, owner, repo, path }),
    );
    return file && Buffer.from(stringOrNothing(objectOrEmpty(file)['content']) ?? '', 'base64');
  }

  /** GitHub redirects the former name of a repository. */
  async presentNameOf(repository: string): Promise<string | undefined> {
    const [owner = '', repo = ''] = repository.split('/');
    return (await this.read(({ repos }, { request }) => repos.get({ request, owner, repo })))?.full_name;
  }

  /** Undefined if there is no such thing, or on a `failure`. */
  private async read<T>(call: ApiCall<T>, extras: Partial<HttpRequest> = {}): Promise<T | undefined> {
    if (this.failure) return undefined;
    try {
      const { octokit, repo, via } = await (this.client ??= connect(this.connection, this.run));
      const answer = await apiResultOf(
        call(octokit.rest, { ...repo, ...via({ limitMs: QUICK_READ_MS, ...extras }) }),
      );
      if (answer.ok) return answer.data;
      if (answer.status !== 404) this.failure = `GitHub answered ${answer.status}`;
    } catch (error) {
      this.failure = messageOf(error);
    }
    return undefined;
  }
}

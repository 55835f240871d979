import type { HashedFile } from '../archive/files.js';
import { send, type HttpRequest, type HttpResponse } from '../net/http.js';
import { retry, Transient } from '../net/retry.js';
import { objectOrEmpty, stringOrNothing } from '../package/json.js';
import type { Run } from '../run/run.js';
import { reasonsOf, refusal, Superseded } from './refusals.js';

/** GitHub serves no more than the first 1,000 items of a list. */
const MOST_PAGES = 10;

export interface Asset {
  id: number;
  name: string;
  /** Anything but `uploaded` is an upload in progress, or the remains of one. */
  state: string;
  size: number;
  digest?: string | null;
  browser_download_url: string;
}

export interface ReleaseFields {
  name: string | null;
  body: string | null;
  prerelease: boolean;
  draft: boolean;
}

export interface Release extends ReleaseFields {
  id: number;
  tag_name: string;
  immutable?: boolean;
  html_url: string;
  upload_url: string;
  assets: Asset[];
}

export interface GitObject {
  type: string;
  sha: string;
}

export interface Connection {
  apiUrl: string;
  repository: string;
  token: string | undefined;
}

export const API_HEADERS = { accept: 'application/vnd.github+json', 'x-github-api-version': '2022-11-28' };

export function encodePath(path: string): string {
  return path.split('/').map(encodeURIComponent).join('/');
}

/**
 * The requests that a release takes. Reads and deletions retry by themselves. Other writes are tried once and throw
 * `Transient`, because only the caller knows where to look before repeating them.
 */
export class GitHubApi {
  constructor(
    private readonly connection: Connection,
    readonly run: Run,
  ) {}

  async tagTarget(tag: string): Promise<GitObject | undefined> {
    return (await this.find<{ object: GitObject }>('look the tag up', `/git/ref/tags/${encodePath(tag)}`))
      ?.object;
  }

  async annotatedTarget(sha: string): Promise<GitObject | undefined> {
    return (await this.find<{ object: GitObject }>('read the tag', `/git/tags/${sha}`))?.object;
  }

  /** Never a draft. */
  publishedRelease(tag: string): Promise<Release | undefined> {
    return this.find('look the release up', `/releases/tags/${encodeURIComponent(tag)}`);
  }

  release(id: number | 'latest'): Promise<Release | undefined> {
    return this.find('read the release', `/releases/${id}`);
  }

  releases(): Promise<Release[]> {
    return this.list('list the releases', '/releases');
  }

  assets(release: Release): Promise<Asset[]> {
    return this.list('list the assets', `/releases/${release.id}/assets`, 'the release was deleted');
  }

  /** Saves nothing, but needs the same permission as a release, so it shows early whether we may write. */
  async generateNotes(tag: string, previousTag: string | undefined): Promise<string | undefined> {
    const what = 'prepare a release';
    const json = { tag_name: tag, previous_tag_name: previousTag };
    const response = await retry(this.run, what, () =>
      this.send({ method: 'POST', url: '/releases/generate-notes', json }),
    );
    if (response.status === 401 || response.status === 403) {
      throw refusal(response, what, this.connection.repository);
    }
    return response.ok ? stringOrNothing(objectOrEmpty(response.json)['body']) : undefined;
  }

  /** Without `target_commitish`: the tag exists, and naming a commit can demand a permission no job token has. */
  async createDraft(tag: string, fields: Partial<ReleaseFields>): Promise<Release> {
    return this.body(
      await this.send({ method: 'POST', url: '/releases', json: { ...fields, tag_name: tag, draft: true } }),
      'create the release',
    );
  }

  /** `tag_name` always goes along: without it GitHub can detach a draft from its tag. */
  async updateRelease(
    release: Release,
    fields: Partial<ReleaseFields> & { make_latest?: string },
  ): Promise<Release> {
    const response = await this.send({
      method: 'PATCH',
      url: `/releases/${release.id}`,
      json: { ...fields, tag_name: release.tag_name },
    });
    const gone = response.status === 404 && !(await this.release(release.id));
    return this.body(response, 'publish the release', gone ? 'the release was deleted' : undefined);
  }

  /** To the release's own upload address, which differs on Enterprise Server. */
  async upload(release: Release, name: string, file: HashedFile, contentType: string): Promise<Asset> {
    const response = await this.send({
      method: 'POST',
      url: `${release.upload_url.replace(/\{.*$/, '')}?name=${encodeURIComponent(name)}`,
      headers: { 'content-type': contentType },
      upload: file,
      onProgress: (bytes) => this.run.reporter.progress(`Uploading ${name}`, bytes, file.size),
    });
    return this.assetBody(response, `upload ${name}`);
  }

  async renameAsset(asset: Asset, name: string): Promise<Asset> {
    return this.assetBody(
      await this.send({ method: 'PATCH', url: `/releases/assets/${asset.id}`, json: { name } }),
      `rename ${asset.name}`,
    );
  }

  async download(asset: Asset, saveTo: string): Promise<void> {
    const response = await this.send({
      url: `/releases/assets/${asset.id}`,
      headers: { accept: 'application/octet-stream' },
      saveTo,
      onProgress: (bytes) => this.run.reporter.progress(`Downloading ${asset.name}`, bytes, asset.size),
    });
    this.require(response, `download ${asset.name}`, `${asset.name} was deleted`);
  }

  deleteAsset(asset: Asset): Promise<void> {
    return this.delete(`delete ${asset.name}`, `/releases/assets/${asset.id}`);
  }

  deleteRelease(release: Release): Promise<void> {
    return this.delete('delete a spare draft', `/releases/${release.id}`);
  }

  private async delete(what: string, url: string): Promise<void> {
    const response = await retry(this.run, what, () => this.send({ method: 'DELETE', url }));
    if (response.status !== 404) this.require(response, what);
  }

  private find<T>(what: string, url: string): Promise<T | undefined> {
    return retry(this.run, what, async () => {
      const response = await this.send({ url });
      return response.status === 404 ? undefined : this.body<T>(response, what);
    });
  }

  private async list<T>(what: string, path: string, ifGone?: string): Promise<T[]> {
    const items: T[] = [];
    let next: string | undefined = `${path}?per_page=100`;
    for (let page = 0; next && page < MOST_PAGES; page++) {
      const url: string = next;
      next = await retry(this.run, what, async () => {
        const response = await this.send({ url });
        items.push(...this.body<T[]>(response, what, ifGone));
        return /<([^>]+)>;\s*rel="next"/.exec(String(response.headers['link']))?.[1];
      });
    }
    return items;
  }

  private send(request: HttpRequest): Promise<HttpResponse> {
    const { apiUrl, repository, token } = this.connection;
    const url = request.url.startsWith('/') ? `${apiUrl}/repos/${repository}${request.url}` : request.url;
    return send(this.run, { ...request, url, token, headers: { ...API_HEADERS, ...request.headers } });
  }

  /** A taken name or a 404 comes from another job or from our own lost attempt, and a fresh list settles which. */
  private assetBody(response: HttpResponse, what: string): Asset {
    if (response.status === 404 || /already_exists/.test(response.ok ? '' : reasonsOf(response))) {
      throw new Transient('the assets changed meanwhile', { code: 'release-contended' });
    }
    return this.body(response, what);
  }

  private body<T>(response: HttpResponse, what: string, ifGone?: string): T {
    this.require(response, what, ifGone);
    if (typeof response.json !== 'object' || response.json === null) {
      throw new Transient('the answer was not JSON; a proxy may be in the way');
    }
    return response.json as T;
  }

  private require(response: HttpResponse, what: string, ifGone?: string): void {
    if (response.status === 404 && ifGone) throw new Superseded(ifGone);
    if (!response.ok) throw refusal(response, what, this.connection.repository);
  }
}

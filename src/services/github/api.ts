import type { HashedFile } from '../../system/files/hashed-file.js';
import { retry, TransientError } from '../../system/http/retry.js';
import type { Run } from '../../system/run.js';
import { apiResultOf, type ApiResult, type Client, type Octokit } from './client.js';
import { reasonsOf, refusal, ReleaseChanged, unsupportedServer } from './refusals.js';

/** GitHub serves no more than the first 1,000 items of a list. */
const MOST_PAGES = 10;

type Routes = Octokit['rest'];
type DataOf<Route extends (...args: never[]) => Promise<{ data: unknown }>> = Awaited<
  ReturnType<Route>
>['data'];

/** Any `state` but `uploaded` is an upload in progress, or the remains of one. Older servers give no `digest`. */
export type Asset = Pick<
  DataOf<Routes['repos']['getReleaseAsset']>,
  'id' | 'name' | 'state' | 'size' | 'digest' | 'browser_download_url'
>;

type FullRelease = DataOf<Routes['repos']['getRelease']>;
export type ReleaseFields = Pick<FullRelease, 'name' | 'body' | 'prerelease' | 'draft'>;
export type Release = ReleaseFields &
  Pick<FullRelease, 'id' | 'tag_name' | 'target_commitish' | 'immutable' | 'html_url' | 'upload_url'> & {
    assets: Asset[];
  };
export type GitObject = Pick<DataOf<Routes['git']['getRef']>['object'], 'type' | 'sha'>;

export interface TagRef {
  /** With `refs/tags/`. */
  ref: string;
  object: GitObject;
}

export function tagNameOf({ ref }: TagRef): string {
  return ref.slice('refs/tags/'.length);
}

/**
 * The requests that a release takes. Reads and deletions retry by themselves. Other writes are tried once and throw
 * `TransientError`, because only the caller knows where to look before repeating them.
 */
export class GitHubApi {
  private readonly repos: Routes['repos'];
  private readonly git: Routes['git'];
  private readonly repo: Client['repo'];

  constructor(
    private readonly client: Client,
    readonly run: Run,
  ) {
    ({ repos: this.repos, git: this.git } = client.octokit.rest);
    this.repo = client.repo;
  }

  async tagTarget(tag: string): Promise<GitObject | undefined> {
    return (await this.find('look the tag up', () => this.git.getRef({ ...this.repo, ref: `tags/${tag}` })))
      ?.object;
  }

  async annotatedTarget(sha: string): Promise<GitObject | undefined> {
    return (await this.find('read the tag', () => this.git.getTag({ ...this.repo, tag_sha: sha })))?.object;
  }

  /** Call it once the repository is known to be visible: GitHub then answers with a list, even an empty one. */
  async tags(): Promise<TagRef[]> {
    const pages = this.client.octokit.paginate.iterator(this.git.listMatchingRefs, {
      ...this.repo,
      ref: 'tags',
    });
    return this.list('list the tags', pages, unsupportedServer(this.client.apiUrl));
  }

  /** GitHub runs a workflow only from a commit that holds its file. */
  async hasWorkflows(commit: string): Promise<boolean> {
    const folder = await this.find('look at the tagged commit', () =>
      this.repos.getContent({ ...this.repo, path: '.github/workflows', ref: commit }),
    );
    return folder !== undefined;
  }

  /** Never a draft. */
  publishedRelease(tag: string): Promise<Release | undefined> {
    return this.find('look the release up', () => this.repos.getReleaseByTag({ ...this.repo, tag }));
  }

  release(id: number | 'latest'): Promise<Release | undefined> {
    return this.find('read the release', () =>
      id === 'latest'
        ? this.repos.getLatestRelease(this.repo)
        : this.repos.getRelease({ ...this.repo, release_id: id }),
    );
  }

  releases(): Promise<Release[]> {
    const pages = this.client.octokit.paginate.iterator(this.repos.listReleases, {
      ...this.repo,
      per_page: 100,
    });
    return this.list('list the releases', pages);
  }

  assets({ id }: Release): Promise<Asset[]> {
    const pages = this.client.octokit.paginate.iterator(this.repos.listReleaseAssets, {
      ...this.repo,
      release_id: id,
      per_page: 100,
    });
    return this.list('list the assets', pages, new ReleaseChanged('the release was deleted'));
  }

  /** Saves nothing, but needs the same permission as a release, so it shows early whether we may write. */
  async generateNotes(
    tag: string,
    previousTag: string | undefined,
    commit?: string,
  ): Promise<string | undefined> {
    const what = 'prepare a release';
    const answer = await retry(this.run, what, () =>
      apiResultOf(
        this.repos.generateReleaseNotes({
          ...this.repo,
          tag_name: tag,
          previous_tag_name: previousTag,
          target_commitish: commit,
        }),
      ),
    );
    // GitHub may refuse just the naming of a commit. Asking again without it shows whether the token may write at all.
    if (commit && !answer.ok && answer.status === 403) {
      return this.generateNotes(tag, previousTag).then(() => undefined);
    }
    return answer.ok || answer.status === 401 || answer.status === 403
      ? this.dataOf(answer, what).body
      : undefined;
  }

  /** `commit` is only for a tag that does not exist: naming one can demand a permission that no job token has. */
  async createDraft(tag: string, fields: ReleaseFields, commit: string | undefined): Promise<Release> {
    const call = this.repos.createRelease({
      ...this.repo,
      ...withoutNulls(fields),
      tag_name: tag,
      target_commitish: commit,
      draft: true,
    });
    return this.dataOf(await apiResultOf(call), 'create the release');
  }

  async createTag(tag: string, sha: string): Promise<void> {
    this.dataOf(
      await apiResultOf(this.git.createRef({ ...this.repo, ref: `refs/tags/${tag}`, sha })),
      'create the tag',
    );
  }

  /** `tag_name` always goes along: without it GitHub can detach a draft from its tag. */
  async updateRelease(
    { id, tag_name }: Release,
    fields: Partial<ReleaseFields>,
    latest?: boolean,
    commit?: string,
  ): Promise<Release> {
    const make_latest = latest === undefined ? undefined : (`${latest}` as const);
    const answer = await apiResultOf(
      this.repos.updateRelease({
        ...this.repo,
        ...withoutNulls(fields),
        release_id: id,
        tag_name,
        target_commitish: commit,
        make_latest,
      }),
    );
    const gone = !answer.ok && answer.status === 404 && !(await this.release(id));
    return this.dataOf(
      answer,
      'publish the release',
      gone ? new ReleaseChanged('the release was deleted') : undefined,
    );
  }

  /** To the release's own upload address, which differs on Enterprise Server. */
  async upload(release: Release, name: string, file: HashedFile, contentType: string): Promise<Asset> {
    const stream = this.client.via({
      headers: { 'content-type': contentType },
      upload: file,
      onProgress: (bytes) => this.run.reporter.progress(`Uploading ${name}`, bytes, file.size),
    });
    const call = this.repos.uploadReleaseAsset({
      ...this.repo,
      ...stream,
      release_id: release.id,
      url: release.upload_url,
      name,
      data: '',
    });
    return this.assetOf(await apiResultOf(call), `upload ${name}`);
  }

  async renameAsset(asset: Asset, name: string): Promise<Asset> {
    const call = this.repos.updateReleaseAsset({ ...this.repo, asset_id: asset.id, name });
    return this.assetOf(await apiResultOf(call), `rename ${asset.name}`);
  }

  async download(asset: Asset, saveTo: string): Promise<void> {
    const stream = this.client.via({
      headers: { accept: 'application/octet-stream' },
      saveTo,
      onProgress: (bytes) => this.run.reporter.progress(`Downloading ${asset.name}`, bytes, asset.size),
    });
    const answer = await apiResultOf(
      this.repos.getReleaseAsset({ ...this.repo, ...stream, asset_id: asset.id }),
    );
    this.dataOf(answer, `download ${asset.name}`, new ReleaseChanged(`${asset.name} was deleted`));
  }

  async deleteAsset({ id, name }: Asset): Promise<void> {
    await this.find(`delete ${name}`, () => this.repos.deleteReleaseAsset({ ...this.repo, asset_id: id }));
  }

  async deleteRelease({ id }: Release): Promise<void> {
    await this.find('delete a spare draft', () => this.repos.deleteRelease({ ...this.repo, release_id: id }));
  }

  private async find<T>(what: string, call: () => Promise<{ data: T }>): Promise<T | undefined> {
    const answer = await retry(this.run, what, () => apiResultOf(call()));
    return !answer.ok && answer.status === 404 ? undefined : this.dataOf(answer, what);
  }

  /** Octokit's iterator moves on only after a success, so a failed page is asked for again. */
  private async list<T>(what: string, pages: AsyncIterable<{ data: T[] }>, ifNotFound?: Error): Promise<T[]> {
    const iterator = pages[Symbol.asyncIterator]();
    const next = async (): Promise<{ data: T[] | undefined }> => {
      const page = await iterator.next();
      return page.done ? { data: undefined } : page.value;
    };
    const items: T[] = [];
    for (let read = 0; read < MOST_PAGES; read++) {
      const page = this.dataOf(await retry(this.run, what, () => apiResultOf(next())), what, ifNotFound);
      if (!page) break;
      items.push(...page);
    }
    return items;
  }

  /** A taken name or a 404 comes from another job or from our own lost attempt, and a fresh list settles which. */
  private assetOf(answer: ApiResult<Asset>, what: string): Asset {
    if (!answer.ok && (answer.status === 404 || /already_exists/.test(reasonsOf(answer)))) {
      throw new TransientError('the assets changed meanwhile', { code: 'release-contended' });
    }
    return this.dataOf(answer, what);
  }

  private dataOf<T>(answer: ApiResult<T>, what: string, ifNotFound?: Error): T {
    if (answer.ok) return answer.data;
    throw answer.status === 404 && ifNotFound ? ifNotFound : refusal(answer, what, this.client.repository);
  }
}

/** GitHub answers with null for a text that is not set, but does not take it. */
function withoutNulls({
  name,
  body,
  ...flags
}: Partial<ReleaseFields>): Omit<Partial<ReleaseFields>, 'name' | 'body'> & { name?: string; body?: string } {
  return { ...flags, name: name ?? undefined, body: body ?? undefined };
}

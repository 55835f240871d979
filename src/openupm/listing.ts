import { messageOf } from '../errors.js';
import { API_HEADERS, type Connection } from '../github/api.js';
import { send } from '../net/http.js';
import { isObject, listOrEmpty, objectOrEmpty, stringOrNothing, stringsOf } from '../package/json.js';
import { decodeText } from '../package/text.js';
import type { Run } from '../run/run.js';
import { canBeListed } from './acceptance.js';
import type { TagFilters } from './tag-selection.js';

const GLANCE_MS = 2500;

export interface Listing extends TagFilters {
  tracksReleases: boolean;
  assetName: string | undefined;
}

export type Standing =
  /** `formerUrl` is set when the listing has the repository's address from before a rename or transfer. */
  | { kind: 'listed'; listing: Listing; formerUrl?: string }
  /** `elsewhere` is the repository that the name is listed for, when this one is a fork. */
  | { kind: 'not-listed'; elsewhere?: string }
  | { kind: 'unchecked'; why: string };

export function listingPath(name: string): string {
  return `data/packages/${name}.yml`;
}

/** Reads that only inform a prediction. Each gets one short try, and after a failure no further one is made. */
export class ListingReader {
  private failure: string | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly run: Run,
  ) {
    // There a 404 would say nothing, and the token is no good for github.com.
    if (/\/api\/v3$|\.ghe\.com$/.test(connection.apiUrl)) {
      this.failure = "OpenUPM's listings are not on this Enterprise server";
    }
  }

  async standingOf(name: string): Promise<Standing> {
    if (!canBeListed(name)) return { kind: 'not-listed' };
    const file = await this.glance(`openupm/openupm/contents/${listingPath(name)}`);
    if (file === undefined) {
      return this.failure ? { kind: 'unchecked', why: this.failure } : { kind: 'not-listed' };
    }
    const { parseDocument } = await import('yaml');
    // As text, so that `minVersion: 1.0` does not become the number 1.
    const document = parseDocument(
      decodeText(Buffer.from(stringOrNothing(objectOrEmpty(file)['content']) ?? '', 'base64')).text,
      { schema: 'failsafe', logLevel: 'silent' },
    );
    const field = (key: string): string | undefined =>
      stringOrNothing(document.get(key))?.replace(/^(null|~)$/, '') || undefined;
    const repoUrl = document.errors.length === 0 ? field('repoUrl') : undefined;
    if (!repoUrl) return { kind: 'unchecked', why: `${listingPath(name)} could not be understood` };
    const listed = /github\.com[/:]([\w-]+\/[\w.-]+?)(\.git)?\/?$/i.exec(repoUrl)?.[1];
    const isSame = this.isOurs(listed);
    if (!isSame && !(listed && this.isOurs(await this.presentNameOf(listed)))) {
      return this.failure
        ? { kind: 'unchecked', why: this.failure }
        : { kind: 'not-listed', elsewhere: repoUrl };
    }
    const filters = {
      gitTagPrefix: field('gitTagPrefix'),
      gitTagIgnore: field('gitTagIgnore'),
      minVersion: field('minVersion'),
    };
    return {
      kind: 'listed',
      formerUrl: isSame ? undefined : repoUrl,
      listing: {
        ...filters,
        tracksReleases: field('trackingMode') === 'githubRelease',
        assetName: field('githubReleaseAssetName'),
      },
    };
  }

  /** A checkout usually has only its own tag, and OpenUPM chooses among all of them. */
  async tags(): Promise<string[] | undefined> {
    const refs = await this.glance(`${this.connection.repository}/git/matching-refs/tags`);
    if (!Array.isArray(refs)) return undefined;
    return stringsOf(refs.filter(isObject).map(({ ref }) => ref)).map((ref) =>
      ref.slice('refs/tags/'.length),
    );
  }

  async assetNames(tag: string): Promise<string[]> {
    const { assets } = objectOrEmpty(
      await this.glance(`${this.connection.repository}/releases/tags/${encodeURIComponent(tag)}`),
    );
    return stringsOf(
      listOrEmpty(assets)
        .filter(isObject)
        .map(({ name }) => name),
    );
  }

  private isOurs(name: string | undefined): boolean {
    const { repository } = this.connection;
    return repository === '' || name?.toLowerCase() === repository.toLowerCase();
  }

  /** GitHub redirects the former name of a repository. */
  private async presentNameOf(repository: string): Promise<string | undefined> {
    return stringOrNothing(objectOrEmpty(await this.glance(repository))['full_name']);
  }

  private async glance(path: string): Promise<unknown> {
    if (this.failure) return undefined;
    const { apiUrl, token } = this.connection;
    try {
      const { ok, status, json } = await send(this.run, {
        url: `${apiUrl}/repos/${path}`,
        token,
        headers: API_HEADERS,
        limitMs: GLANCE_MS,
      });
      if (ok && json !== undefined) return json;
      if (status !== 404) this.failure = `GitHub answered ${status}`;
    } catch (error) {
      this.failure = messageOf(error);
    }
    return undefined;
  }
}

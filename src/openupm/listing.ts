import type { Connection } from '../github/client.js';
import { Glance } from '../github/glance.js';
import type { Run } from '../run/run.js';
import { decodeText } from '../text/encoding.js';
import { objectOrEmpty, stringOrNothing } from '../text/json.js';
import { canBeListed } from './acceptance.js';
import type { TagFilters } from './tag-selection.js';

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

/** What GitHub can tell of how OpenUPM will see a release. */
export class ListingReader {
  private readonly glance: Glance;

  constructor(connection: Connection, run: Run) {
    this.glance = new Glance(connection, run);
    // There a 404 would say nothing, and the token is no good for github.com.
    if (/\/api\/v3$|\.ghe\.com$/.test(connection.apiUrl)) {
      this.glance.failure = "OpenUPM's listings are not on this Enterprise server";
    }
  }

  async standingOf(name: string): Promise<Standing> {
    if (!canBeListed(name)) return { kind: 'not-listed' };
    const file = await this.glance.at(({ repos }, { request }) =>
      repos.getContent({ request, owner: 'openupm', repo: 'openupm', path: listingPath(name) }),
    );
    if (file === undefined) {
      return this.glance.failure ? { kind: 'unchecked', why: this.glance.failure } : { kind: 'not-listed' };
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
      return this.glance.failure
        ? { kind: 'unchecked', why: this.glance.failure }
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
    const refs = await this.glance.at(({ git }, repo) => git.listMatchingRefs({ ...repo, ref: 'tags' }));
    return Array.isArray(refs) ? refs.map(({ ref }) => ref.slice('refs/tags/'.length)) : undefined;
  }

  async assetNames(tag: string): Promise<string[]> {
    const release = await this.glance.at(({ repos }, repo) => repos.getReleaseByTag({ ...repo, tag }));
    return release?.assets?.map(({ name }) => name) ?? [];
  }

  private isOurs(name: string | undefined): boolean {
    const { repository } = this.glance.connection;
    return repository === '' || name?.toLowerCase() === repository.toLowerCase();
  }

  /** GitHub redirects the former name of a repository. */
  private async presentNameOf(repository: string): Promise<string | undefined> {
    const [owner = '', repo = ''] = repository.split('/');
    return (await this.glance.at(({ repos }, { request }) => repos.get({ request, owner, repo })))?.full_name;
  }
}

import { decodeText } from '../../formats/text/encoding.js';
import { stringOrNothing } from '../../formats/text/json.js';
import type { Run } from '../../system/run.js';
import { BestEffortReader } from '../github/best-effort-reader.js';
import type { Connection } from '../github/client.js';
import type { TagFilters } from './tag-selection.js';

export interface Listing extends TagFilters {
  tracksReleases: boolean;
  assetName: string | undefined;
}

export type ListingStatus =
  /** `formerUrl` is set when the listing has the repository's address from before a rename or transfer. */
  | { kind: 'listed'; listing: Listing; formerUrl?: string }
  /** `elsewhere` is the repository that the name is listed for, when this one is a fork. */
  | { kind: 'not-listed'; elsewhere?: string }
  | { kind: 'unchecked'; why: string };

export function canBeListed(name: string): boolean {
  return /^[a-z\d._-]{1,214}$/.test(name) && name.split('.').length >= 3;
}

/** The scope of a name, if it is one that OpenUPM asks authors not to submit. */
export function discouragedScopeOf(name: string): string | undefined {
  return /^com\.(example|github|unity)(?=\.)/.exec(name)?.[0];
}

export function listingPath(name: string): string {
  return `data/packages/${name}.yml`;
}

/** Reads OpenUPM's listings, which are files in the repository openupm/openupm on github.com. */
export class ListingReader {
  private readonly reader: BestEffortReader;

  constructor(connection: Connection, run: Run) {
    this.reader = new BestEffortReader(connection, run);
    // An Enterprise server has no openupm/openupm, so its 404 would not mean "not listed". Its token does not work on github.com.
    if (/\/api\/v3$|\.ghe\.com$/.test(connection.apiUrl)) {
      this.reader.failure = "OpenUPM's listings are not on this Enterprise server";
    }
    if (connection.apiUrl.endsWith('/api/v1')) this.reader.failure = 'this server is not GitHub';
  }

  async statusOf(name: string): Promise<ListingStatus> {
    if (!canBeListed(name)) return { kind: 'not-listed' };
    const file = await this.reader.file('openupm/openupm', listingPath(name));
    if (file === undefined) {
      return this.reader.failure ? { kind: 'unchecked', why: this.reader.failure } : { kind: 'not-listed' };
    }
    const { parseDocument } = await import('yaml');
    // As text, so that `minVersion: 1.0` does not become the number 1.
    const document = parseDocument(decodeText(file).text, { schema: 'failsafe', logLevel: 'silent' });
    const field = (key: string): string | undefined =>
      stringOrNothing(document.get(key))?.replace(/^(null|~)$/, '') || undefined;
    const repoUrl = document.errors.length === 0 ? field('repoUrl') : undefined;
    if (!repoUrl) return { kind: 'unchecked', why: `${listingPath(name)} could not be understood` };
    const listed = /github\.com[/:]([\w-]+\/[\w.-]+?)(\.git)?\/?$/i.exec(repoUrl)?.[1];
    const isSame = this.isOurs(listed);
    if (!isSame && !(listed && this.isOurs(await this.reader.presentNameOf(listed)))) {
      return this.reader.failure
        ? { kind: 'unchecked', why: this.reader.failure }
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

  private isOurs(name: string | undefined): boolean {
    const { repository } = this.reader.connection;
    return repository === '' || name?.toLowerCase() === repository.toLowerCase();
  }
}

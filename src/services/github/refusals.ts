import { Fault } from '../../base/errors.js';
import type { HttpResponse } from '../../system/http/http.js';
import { quote } from '../../base/phrases.js';
import { listOrEmpty, objectOrEmpty, stringOrNothing } from '../../formats/text/json.js';

/** Somebody else changed the release during this run. Publishing reads it again and starts over. */
export class ReleaseChanged extends Error {}

export const IMMUTABLE_ORDER =
  'With immutable releases the only order that works is draft, upload, publish. Let this action create the release, or have the other tool leave it a draft, and start the workflow on the tag push, not on "release: published". This release cannot be mended: publish a new version.';

/** Everything GitHub said, since the entry that matters is not always the first. */
export function reasonsOf({ json, text }: HttpResponse): string {
  const { message, errors } = objectOrEmpty(json);
  const details = listOrEmpty(errors).map((entry) => {
    const { field, code, message: detail } = objectOrEmpty(entry);
    return (
      stringOrNothing(entry) ?? [field, code, detail].filter((part) => typeof part === 'string').join(' ')
    );
  });
  return [stringOrNothing(message) ?? text, ...details].join('; ');
}

/** A refusal that trying again will not change, with its fix. */
export function refusal(response: HttpResponse, what: string, repository: string): Fault | ReleaseChanged {
  const reasons = reasonsOf(response);
  const refused = `GitHub refused to ${what} (${response.status}: ${quote(reasons)}).`;
  if (response.status === 401) {
    return new Fault(
      'token-invalid',
      `${refused} The token is wrong or has expired; leave the input token unset, or renew it.`,
    );
  }
  if (response.status === 403 || response.status === 404) {
    return new Fault(
      'permission-missing',
      `${refused} The token needs write access to ${repository}: add "permissions: contents: write" to the job, or give a personal token that permission. Runs started from a fork never have it.`,
    );
  }
  if (/used by an immutable release/i.test(reasons)) {
    return new Fault(
      'tag-burnt',
      `${refused} A deleted immutable release had this tag, and GitHub never lets it be used again. Release a new version.`,
    );
  }
  if (/Reference already exists/.test(reasons)) return new ReleaseChanged('the tag was made meanwhile');
  if (/pre_receive|Reference update failed/.test(reasons)) {
    return new Fault(
      'tag-ruleset',
      `${refused} A tag ruleset blocks this release. Let the token's identity bypass it (Settings > Rules), then run the job again.`,
    );
  }
  if (/tag_name already_exists/.test(reasons)) {
    return new ReleaseChanged('another release was published for this tag');
  }
  if (/immutable release/i.test(reasons)) {
    return new ReleaseChanged('the release was published and sealed meanwhile');
  }
  return new Fault('github-refused', `${refused} Correct what it names, then run the job again.`);
}

/** Gitea and Forgejo copy most of GitHub's API, but not `git/ref` and `git/matching-refs`. */
export function unsupportedServer(apiUrl: string): Fault {
  return new Fault(
    'server-unsupported',
    `The server at ${quote(new URL(apiUrl).host)} lacks GitHub's API for tags, as Gitea does, and publishing to it is not supported. Set publish to false, which works there, and attach the output tarball in a step of your own.`,
  );
}

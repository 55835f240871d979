import { sha256OfText } from '../../system/files/hashed-file.js';
import type { Release, ReleaseFields } from './api.js';

/**
 * A draft that we make ends in a hidden mark holding a digest of its title, notes and flag. That tells a draft left by
 * an earlier run, which may be rewritten or deleted, from one that anybody else has made or edited.
 * While its tag does not exist, the mark also names the commit that the draft is for.
 */
const MARK = /<!-- signed-upm draft ([\da-f]+)(?: ([\da-f]+))? -->\s*$/;

type Text = Omit<ReleaseFields, 'draft'>;

export function withoutMark(body: Text['body']): string {
  return (body ?? '').replace(/\r\n/g, '\n').replace(MARK, '').trim();
}

export function withDraftMark(text: Text, commit: string | undefined): Text {
  return {
    ...text,
    body: `${withoutMark(text.body)}\n\n<!-- signed-upm draft ${digestOf(text)}${commit ? ` ${commit}` : ''} -->`.trimStart(),
  };
}

export function isOurDraft(release: Release): boolean {
  return release.draft && MARK.exec(release.body ?? '')?.[1] === digestOf(release);
}

export function markedCommit({ body }: Release): string | undefined {
  return MARK.exec(body ?? '')?.[2];
}

function digestOf({ name, body, prerelease }: Text): string {
  return sha256OfText(JSON.stringify([name, withoutMark(body), prerelease])).slice(0, 16);
}

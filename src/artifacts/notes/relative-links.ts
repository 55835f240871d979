import { posix } from 'node:path';
import { readLines } from '../../formats/text/markdown-lines.js';

/** Where a Markdown file is on GitHub. */
export interface MarkdownOrigin {
  repositoryUrl: string;
  ref: string;
  /** From the repository's root. */
  path: string;
}

/** Matches a code span, which stays as it is; `[label](target "title")` or `![label](target)`; or `[label]: target`. */
const LINK =
  /(?<!`)(`{1,2})(?!`).{1,500}?(?<!`)\1(?!`)|(!?)\[((?:[^[\]]|\[[^[\]]{0,300}\]){0,300})\]\( {0,4}(<[^<>]{1,1000}>|(?:[^\s()]|\([^\s()]{0,100}\)){1,1000})( "[^"]{0,300}")?\)|^( {0,3}\[[^\]^][^\]]{0,300}\]: *)(<[^<>]+>|\S+)/g;
const ABSOLUTE = /^<?([a-z][\w+.-]*:|\/\/)/i;
const PICTURE = /\.(png|jpe?g|gif|svg|webp)$/i;

/** On a release page a relative link would start from the wrong folder. Without an `origin` only its label is kept. */
export function withAbsoluteLinks(markdown: string, origin: MarkdownOrigin | undefined): string {
  const rewrite = (text: string): string =>
    text.replace(LINK, (whole, ...groups: (string | undefined)[]) => {
      const [span, bang = '', label = '', inline, title = '', lead, defined] = groups;
      const target = inline ?? defined ?? '';
      if (span) return whole;
      const address = ABSOLUTE.test(target)
        ? target
        : origin && addressOf(target, origin, bang !== '' || (lead !== undefined && PICTURE.test(target)));
      if (lead) return address ? lead + address : '';
      return address ? `${bang}[${rewrite(label)}](${address}${title})` : rewrite(label);
    });
  return readLines(markdown)
    .lines.map(({ text, isCode }) => (isCode ? text : rewrite(text)))
    .join('\n');
}

function addressOf(target: string, { repositoryUrl, ref, path }: MarkdownOrigin, isPicture: boolean): string {
  const encode = (part: string): string =>
    encodeURI(part).replace(/[#?()]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
  const [, file = '', rest = ''] = /^<?([^?#>]*)([^>]*)/.exec(target.replaceAll(' ', '%20')) ?? [];
  const here = `/${encode(path)}`;
  const inRepository =
    file === '' ? here : posix.join(file.startsWith('/') ? '/' : posix.dirname(here), '.', file);
  // Authors climb out of the tree on purpose, as in ../../issues/1, so the address is joined as a browser would.
  const climbs = !file.startsWith('/') && posix.join(`.${posix.dirname(here)}`, file).startsWith('..');
  const base = `${repositoryUrl}/${isPicture ? 'raw' : 'blob'}/`;
  return climbs && URL.canParse(file, `${base}ref${here}`)
    ? new URL(file, `${base}ref${here}`).href + rest
    : base + encode(ref) + inRepository + rest;
}

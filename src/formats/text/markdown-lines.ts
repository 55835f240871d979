/** Reading an author's Markdown just far enough to cut it safely. */

export interface Line {
  text: string;
  /** Inside a fenced code block, the fences included. */
  isCode: boolean;
}

const FENCE = /^( {0,8})(`{3,}(?=[^`]*$)|~{3,})(.*)$/s;

/**
 * A block counts as code only if it closes at the indent where it opened, since Markdown's lists make anything else
 * uncertain. `unclosed` is the fence that the text still owes.
 */
export function readLines(markdown: string): { lines: Line[]; unclosed: string | undefined } {
  const lines = markdown.split('\n').map((text) => ({ text, isCode: false }));
  let open: { indent: string; fence: string; index: number } | undefined;
  for (const [index, { text }] of lines.entries()) {
    const [, indent = '', fence, rest = ''] = FENCE.exec(text.slice(0, 200)) ?? [];
    if (open && /[^ ]/.test(text) && !text.startsWith(open.indent)) open = undefined;
    if (!open) {
      if (fence) open = { indent, fence, index };
    } else if (fence?.startsWith(open.fence) && !/[^ ]/.test(rest)) {
      if (indent === open.indent) for (const line of lines.slice(open.index, index + 1)) line.isCode = true;
      open = undefined;
    }
  }
  return { lines, unclosed: open && open.indent + open.fence };
}

/** Cuts at a line end to about `most` characters, and closes an open code block, which would swallow what follows. */
export function truncateMarkdown(markdown: string, most: number): string {
  const isCut = markdown.length > most;
  const lineEnd = markdown.lastIndexOf('\n', most);
  const kept = isCut
    ? markdown.slice(0, lineEnd > most / 2 ? lineEnd : most).replace(/[\uD800-\uDBFF]$/, '')
    : markdown;
  const { unclosed } = readLines(kept);
  return `${kept}${unclosed ? `\n${unclosed}` : ''}${isCut ? '\n\n_Cut short to fit a release; the changelog has the rest._' : ''}`;
}

/**
 * Matches, in this order: what stays as it is (`\*`, a code span, `<https://…>`, `<br>`); a comment `<!-- … -->`, which is
 * dropped; and what is escaped (the `<` of `List<T>`, stray backticks, `~~~`).
 */
const INLINE =
  /\\[^<]|(?<!`)(`{1,2})(?!`).{1,500}?(?<!`)\1(?!`)|<https?:\/\/[^\s<>`]{1,2000}>|(?<=\w|\w[.,:;!?] ?)<br ?\/?>|(<!--.{0,500}?-->)|(\\?<(?=[a-z/!?])|`+|~{3,})/gis;

/**
 * Keeps the Markdown, but shows HTML as text, so that `List<T>` stays visible, and drops one-line comments. Stray
 * backticks and fences become text too, or they could turn what follows into code.
 */
export function withHtmlAsText(markdown: string): string {
  const escape = (piece: string, _code: unknown, comment?: string, stray?: string): string => {
    if (comment) return ' ';
    if (stray === undefined) return piece;
    return stray.endsWith('<') ? '&lt;' : stray.replace(/./g, '\\$&');
  };
  return readLines(markdown)
    .lines.map(({ text, isCode }) => (isCode ? text : text.replace(INLINE, escape)))
    .join('\n');
}

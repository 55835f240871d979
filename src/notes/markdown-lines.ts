/** Reading an author's Markdown just far enough to cut it safely. */

export interface Line {
  text: string;
  /** Inside a fenced code block, the fences included. */
  isCode: boolean;
}

const FENCE = /^[ \t]{0,8}(`{3,}(?=[^`]*$)|~{3,})(.*)$/;

/** `unclosed` is the fence that the text still owes. */
export function readLines(markdown: string): { lines: Line[]; unclosed: string | undefined } {
  let open: string | undefined;
  const lines = markdown.split('\n').map((text) => {
    const [, fence, rest] = FENCE.exec(text.slice(0, 200)) ?? [];
    const isCode = open !== undefined || fence !== undefined;
    if (open === undefined) open = fence;
    else if (fence?.startsWith(open) && rest?.trim() === '') open = undefined;
    return { text, isCode };
  });
  return { lines, unclosed: open };
}

/** Cuts at a line end to about `most` characters, and closes an open code block, which would swallow what follows. */
export function fitted(markdown: string, most: number): string {
  const isCut = markdown.length > most;
  const lineEnd = markdown.lastIndexOf('\n', most);
  const kept = isCut
    ? markdown.slice(0, lineEnd > most / 2 ? lineEnd : most).replace(/[\uD800-\uDBFF]$/, '')
    : markdown;
  const { unclosed } = readLines(kept);
  return `${kept}${unclosed ? `\n${unclosed}` : ''}${isCut ? '\n\n_Cut short to fit a release; the changelog has the rest._' : ''}`;
}

/** Keeps the Markdown, but shows HTML as text (`List<T>` stays visible) and drops one-line comments. */
export function withHtmlAsText(markdown: string): string {
  const pieces =
    /\\.|(?<!`)(`{1,3})(?!`).{1,500}?(?<!`)\1(?!`)|<https?:\/\/[^\s<>]{1,2000}>|<br ?\/?>|(<!--.{0,500}?-->)|(<)(?=[a-z/!?])/gi;
  const escape = (line: string): string =>
    line.replace(pieces, (piece, _code, comment, bracket) => (comment ? '' : bracket ? '&lt;' : piece));
  return readLines(markdown)
    .lines.map(({ text, isCode }) => (isCode ? text : escape(text)))
    .join('\n');
}

/** Puts text that we do not control into Markdown, so that it stays text. */

function oneLine(value: string): string {
  return value.replace(/[\p{Cc}\p{Zl}\p{Zp}\u202A-\u202E\u2066-\u2069]+/gu, ' ');
}

/** Plain text: no markup, no HTML, no automatic link. Mentions need `code`, since GitHub finds them afterwards. */
export function text(value: string): string {
  return oneLine(value)
    .replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/[\\`*_[\]|~$!@]|(?<!&)#|:(?=\/\/)|(?<=www)\.|^[-+=]/gi, '\\$&');
}

export function code(value: string): string {
  const line = oneLine(value);
  const fence = '`'.repeat(longestBackticks(line) + 1);
  const padding = line === '' || line.includes('`') ? ' ' : '';
  return `${fence}${padding}${line}${padding}${fence}`;
}

export function codeBlock(value: string, language = ''): string {
  const fence = '`'.repeat(Math.max(3, longestBackticks(value) + 1));
  return `${fence}${language}\n${value}\n${fence}`;
}

/** `label` is Markdown already. Anything but a web address gives the label alone. */
export function link(label: string, url: string): string {
  if (!/^https?:\/\//.test(url)) return label;
  return `[${label}](${url.replace(/[ ()<>\\|"`\p{Cc}]/gu, (character) => Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&'))})`;
}

/** Cells are Markdown already. A table splits at `|` even inside code, so those are escaped here. */
export function table(header: string[], rows: string[][]): string {
  const escapePipes = (cell: string): string =>
    cell.replace(/\\*\|/g, (run) => (run.length % 2 === 1 ? `${run.slice(0, -1)}\\|` : run));
  const line = (cells: string[]): string => `| ${cells.map(escapePipes).join(' | ')} |`;
  return [header, header.map(() => '---'), ...rows].map(line).join('\n');
}

function longestBackticks(value: string): number {
  return (value.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}

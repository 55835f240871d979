import { CUT } from './phrases.js';

/** Shorter values would blank out ordinary words, and are no secret anyway. */
const SHORTEST_SECRET = 4;

/** Makes text safe to print: no secret, no workflow command, no terminal control. */
export class SafeText {
  private readonly secrets: string[] = [];

  addSecret(secret: string): void {
    if (secret.length < SHORTEST_SECRET) return;
    const forms = [
      secret,
      JSON.stringify(secret).slice(1, -1),
      encodeURIComponent(secret),
      Buffer.from(secret).toString('base64'),
    ];
    this.secrets.push(...new Set(forms));
    this.secrets.sort((a, b) => b.length - a.length);
  }

  redact(text: string): string {
    const pieces = this.secrets.reduce((result, secret) => result.replaceAll(secret, '***'), text).split(CUT);
    return pieces
      .map((piece, index) =>
        index === pieces.length - 1 ? piece : this.secrets.reduce(hideCutSecret, piece),
      )
      .join(CUT);
  }

  /** A runner obeys `::` at the start of a line and `##[` anywhere in one. */
  forLog(text: string): string {
    return this.redact(text)
      .replace(/\r\n?/g, '\n')
      .replace(
        /(?![\n\t])[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu,
        (hidden) => `\\u{${hidden.codePointAt(0)?.toString(16)}}`,
      )
      .replace(/^([^\S\n]*):(?=:)/gm, '$1: ')
      .replaceAll('##[', '## [');
  }

  /** JSON that parses to the redacted value and that a runner will not read as a command. */
  json(value: unknown, indent?: number): string {
    const redacted = (_key: string, item: unknown): unknown =>
      typeof item === 'string' ? this.redact(item) : item;
    return JSON.stringify(value, redacted, indent).replaceAll('##[', '##\\u005b');
  }
}

/** Hides the start of `secret` at the end of `text`. */
function hideCutSecret(text: string, secret: string): string {
  const head = secret.slice(0, SHORTEST_SECRET);
  for (let at = text.indexOf(head, text.length - secret.length); at !== -1; at = text.indexOf(head, at + 1)) {
    if (secret.startsWith(text.slice(at))) return `${text.slice(0, at)}***`;
  }
  return text;
}

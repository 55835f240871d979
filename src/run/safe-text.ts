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
    return this.secrets.reduce((result, secret) => result.replaceAll(secret, '***'), text);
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

const LONGEST_QUOTE = 300;
/** Ends a value that was cut short. A secret may have been cut with it, so redaction also looks for the start of one before this mark. */
export const CUT = '…';

/** Shows a user's value inside a message: on one line, and of bounded length. */
export function quote(value: unknown): string {
  const text = JSON.stringify(value) ?? 'nothing';
  return text.length > LONGEST_QUOTE ? text.slice(0, LONGEST_QUOTE) + CUT : text;
}

export function quoteSome(values: readonly string[], most = 10): string {
  const shown = values.slice(0, most).map(quote).join(', ');
  return values.length > most ? `${shown} and ${formatNumber(values.length - most)} more` : shown;
}

/** Groups digits without `Intl`, which costs more to load than a small run takes. */
export function formatNumber(value: number): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function count(amount: number, noun: string): string {
  return `${formatNumber(amount)} ${noun}${amount === 1 ? '' : 's'}`;
}

export function formatBytes(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  if (power === 0) return count(bytes, 'byte');
  return `${Number((bytes / 1024 ** power).toFixed(1))} ${'KMG'.charAt(power - 1)}iB`;
}

export function formatDuration(milliseconds: number): string {
  if (milliseconds < 1000) return `${Math.round(milliseconds)} ms`;
  if (milliseconds < 120_000) return `${Number((milliseconds / 1000).toFixed(1))} s`;
  return `${Math.round(milliseconds / 60_000)} minutes`;
}

export function shortCommit(commit: string): string {
  return commit.slice(0, 12);
}

export function formatTime(time: Date): string {
  return time.toISOString().replace(/\.\d+Z$/, 'Z');
}

import { count, formatBytes, formatNumber } from './phrases.js';

/** What one package ships. Metas are not listed, except one that is left out without its file. */
export interface PackageContents {
  name: string;
  files: { path: string; size: number }[];
  /** A folder stands for all in it. */
  leftOut: { path: string; rule: string }[];
}

export function headingOf({ files, leftOut }: PackageContents): string {
  const size = files.reduce((total, file) => total + file.size, 0);
  return `${count(files.length, 'file')} of ${formatBytes(size)} without the metas, and ${formatNumber(leftOut.length)} left out`;
}

/** At most `most` lines for each of the two lists. */
export function linesOf({ files, leftOut }: PackageContents, most = Infinity): string[] {
  const oneLine = (path: string): string => (/\p{Cc}/u.test(path) ? JSON.stringify(path) : path);
  const rest = (items: unknown[]): string[] =>
    items.length > most
      ? [`… and ${formatNumber(items.length - most)} more, which "signed-upm check --list" shows`]
      : [];
  return [
    ...files.slice(0, most).map(({ path, size }) => `${formatBytes(size).padStart(10)}  ${oneLine(path)}`),
    ...rest(files),
    ...leftOut.slice(0, most).map(({ path, rule }) => `  left out  ${oneLine(path)}, by ${rule}`),
    ...rest(leftOut),
  ];
}

import { KIB } from '../limits.js';
import type { StagedPackage } from '../stage/stage.js';
import { sliceOf, type Located, type StagedFile } from '../workspace/staged-file.js';
import { Causes } from './causes.js';
import { finding, type RawFinding } from './finding.js';

const HEAD_BYTES = 4 * KIB;

/** Of these absolute paths, gives those that are committed with LF and that Git has checked out with CRLF. */
export type ConvertedFileFinder = (sources: string[]) => Promise<Set<string>>;

/** Judged by its start. Git does not convert a file that holds a zero byte. */
export function isCrlfText(file: StagedFile): boolean {
  const head = sliceOf(file, 0, HEAD_BYTES);
  return head.includes('\r\n') && !head.includes(0);
}

export async function checkLineEndings(
  staged: StagedPackage,
  crlfFiles: Located[],
  findConverted: ConvertedFileFinder,
): Promise<RawFinding[]> {
  if (crlfFiles.length === 0) return [];
  const converted = await findConverted(crlfFiles.map(({ source }) => source));
  const message =
    'This is committed with LF line ends, but Git has checked it out with CRLF, and so it would ship. Shell scripts then fail, and a re-run on another system finds a different tarball. Run "git config --global core.autocrlf false" and "git config --global core.eol lf" before the checkout.';
  const causes = new Causes();
  for (const { path } of crlfFiles.filter(({ source }) => converted.has(source))) {
    causes.add('crlf', path, () => finding('file-line-endings', { staged, path }, message));
  }
  return causes.findings();
}

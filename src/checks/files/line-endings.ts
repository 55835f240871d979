import { KIB } from '../../base/limits.js';
import { sliceOf, type FileLocation, type StagedFile } from '../../system/files/staged-file.js';
import type { Check, PackageContext } from '../check.js';
import { defineRules, finding } from '../finding.js';

const rules = defineRules({
  'file-line-endings': 'warning',
});

export const lineEndingsCheck: Check = {
  rules,
  inspectFiles(context) {
    const crlfFiles: FileLocation[] = [];
    return {
      file(file) {
        if (isCrlfText(file)) crlfFiles.push({ path: file.path, source: file.source });
      },
      finish: () => checkLineEndings(crlfFiles, context),
    };
  },
};

const HEAD_BYTES = 4 * KIB;

/** Judged by its start. Git does not convert a file that holds a zero byte. */
function isCrlfText(file: StagedFile): boolean {
  const head = sliceOf(file, 0, HEAD_BYTES);
  return head.includes('\r\n') && !head.includes(0);
}

async function checkLineEndings(
  crlfFiles: FileLocation[],
  { staged, facts, grouped }: PackageContext,
): Promise<void> {
  if (crlfFiles.length === 0 || !facts.findConverted) return;
  const converted = await facts.findConverted(crlfFiles.map(({ source }) => source));
  const message =
    'This is committed with LF line ends, but Git has checked it out with CRLF, and so it would ship. Shell scripts then fail, and a re-run on another system finds a different tarball. Run "git config --global core.autocrlf false" and "git config --global core.eol lf" before the checkout.';

  for (const { path } of crlfFiles.filter(({ source }) => converted.has(source))) {
    grouped.add('crlf', path, () => finding(rules['file-line-endings'], { staged, path }, message));
  }
}

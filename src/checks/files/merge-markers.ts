import { lineAt } from '../../formats/text/encoding.js';
import type { Check, PackageContext } from '../check.js';
import { defineRules, finding } from '../finding.js';

const rules = defineRules({
  'file-merge-conflict': 'error',
});

export const mergeMarkersCheck: Check = {
  rules,
  inspectFiles: (context) => ({
    script: ({ script, place }) => checkMergeMarkers(script.code, script.text, place.path, context),
  }),
};

/** A few lines of prose may well show what a conflict looks like. */
const PROSE = /\.(md|txt|csv|ya?ml|html?)$/i;
export const PLAIN_TEXT = /\.(json|xml|inputactions|jslib|rsp|md|txt|csv|ya?ml|html?)$/i;

/** `code` is `text`, or for a script just what is code. Without `text` the line is not known. */
export function checkMergeMarkers(
  code: string,
  text: string | undefined,
  path: string,
  { staged, grouped }: PackageContext,
): void {
  // V8 finds a text of up to six characters several times faster than a longer one.
  const at = code.includes('<<<<<<') ? code.search(/^<{7} /m) : -1;
  if (at === -1 || !/^={7}\r?$/m.test(code) || !/^>{7} /m.test(code)) return;
  const message =
    'This file holds the markers of a merge conflict, so Unity cannot use it. Resolve the conflict.';
  const details = {
    line: text === undefined ? undefined : lineAt(text, at),
    unsure: PROSE.test(path) || path.startsWith('Samples/'),
  };
  grouped.add(`merge ${path}`, path, () =>
    finding(rules['file-merge-conflict'], { staged, path }, message, details),
  );
}

import { quote } from '../phrases.js';
import { isHidden } from '../unity/paths.js';
import { finding } from './finding.js';
import type { Inspection } from './inspection.js';

/** Files that every project may have of its own. */
const USERS_OWN =
  /\/(link\.xml|csc\.rsp|AndroidManifest\.xml|\w+\.gradle|package\.json|README\.md|LICENSE(\.\w+)?)$/i;

export interface Mention {
  path: string;
  lineOf: () => number | undefined;
  /** It is an include that a shader surely compiles. */
  isSure?: boolean;
}

/** Reports an `Assets/...` path that names a file of the package, which users have under `Packages`. */
export function checkOwnPath(
  written: string,
  { path, lineOf, isSure }: Mention,
  { staged, causes }: Inspection,
): boolean {
  const names = written.replace(/^\//, '').split('/');
  if (names[0] !== 'Assets' || names.length > 40 || USERS_OWN.test(written)) return false;
  const tails = names.map((_, index) => names.slice(index).join('/'));
  const own = tails.find((tail) => staged.files.has(tail) && !isHidden(tail));
  if (own === undefined) return false;
  const message = `${quote(written)} is where you keep this file, but users get the package under "Packages", so it is not found. Write ${quote(`Packages/${staged.manifest.name}/${own}`)}.`;
  const isError = isSure === true && !path.startsWith('Samples/');
  causes.add(`path ${written.slice(0, -own.length)} ${isError}`, path, () =>
    finding('asset-path', { staged, path }, message, { line: lineOf(), unsure: !isError }),
  );
  return true;
}

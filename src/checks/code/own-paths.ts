import { quote } from '../../base/phrases.js';
import { lineAt } from '../../formats/text/encoding.js';
import { isHidden } from '../../formats/unity/paths.js';
import { isInSamples } from '../../formats/unity/samples.js';
import type { Check, PackageContext } from '../check.js';
import { defineRules, finding } from '../finding.js';
import type { AssemblyScript } from './assembly.js';

const rules = defineRules({
  'asset-path': 'error',
});

export const ownPathsCheck: Check = {
  rules,
  inspectFiles: (context) => ({ script: (source) => checkLiterals(source, context) }),
};

/** Files that every project may have of its own. */
const USERS_OWN =
  /\/(link\.xml|csc\.rsp|AndroidManifest\.xml|\w+\.gradle|package\.json|README\.md|LICENSE(\.\w+)?)$/i;

/** What stands before a literal that is only the end of a path, or with which a script looks for the user's own copy. */
const IS_NO_ASSET_PATH = /(\+=?\s*|Exists\(|(Combine|Concat|Join)\([^;]*,\s*)[@$]{0,2}"$|\}$/;

export interface PathMention {
  path: string;
  lineOf: () => number | undefined;
  /** It is an include that a shader surely compiles. */
  isSure?: boolean;
}

/** Reports an `Assets/...` path that names a file of the package, which users have under `Packages`. */
export function checkOwnPath(
  written: string,
  { path, lineOf, isSure }: PathMention,
  { staged, grouped }: PackageContext,
): boolean {
  const names = written.replace(/^\//, '').split('/');
  if (names[0] !== 'Assets' || names.length > 40 || USERS_OWN.test(written)) return false;
  const tails = names.map((_, index) => names.slice(index).join('/'));
  const own = tails.find((tail) => staged.files.has(tail) && !isHidden(tail));
  if (own === undefined) return false;
  const message = `${quote(written)} is where you keep this file, but users get the package under "Packages", so it is not found. Write ${quote(`Packages/${staged.manifest.name}/${own}`)}.`;
  const isError = isSure === true && !path.startsWith('Samples/');
  grouped.add(`path ${written.slice(0, -own.length)} ${isError}`, path, () =>
    finding(rules['asset-path'], { staged, path }, message, { line: lineOf(), unsure: !isError }),
  );
  return true;
}

/** Reports a shader's include from under `Assets`, where only the user can put a file. */
export function checkAssetsInclude(
  target: string,
  { path, lineOf }: PathMention,
  { staged, grouped }: PackageContext,
): void {
  if (!target.startsWith('Assets/')) return;
  const message = `It includes ${quote(target)}, which no package can put there, so the shader fails for users who lack that file. Include it from the package that has it, as "Packages/NAME/...", and depend on that package.`;
  grouped.add('foreign include', path, () =>
    finding(rules['asset-path'], { staged, path }, message, { line: lineOf(), unsure: true }),
  );
}

function checkLiterals(source: AssemblyScript, context: PackageContext): void {
  const { text, code, literals } = source.script;
  // A script that mentions "Packages" too most likely tries both places.
  if (!/"Assets/.test(text) || /"Packages[/\\"]|PackageInfo/.test(text)) return;
  for (const { at, end } of literals) {
    if (!text.startsWith('Assets', at) || !source.surelyCompiles(at)) continue;
    if (IS_NO_ASSET_PATH.test(code.slice(Math.max(0, at - 80), at))) continue;
    checkOwnPath(
      text.slice(at, end).replace(/\\+/g, '/'),
      { path: source.place.path, lineOf: () => lineAt(text, at) },
      context,
    );
  }
}

/** Unity finds `own` by the GUID in a UXML or USS address, but warns if the path beside it is another. */
export function checkStalePath(
  written: string,
  own: string,
  { path, lineOf }: PathMention,
  { staged, grouped }: PackageContext,
): void {
  const right = `Packages/${staged.manifest.name}/${own}`;
  if (
    !/^\/(Assets|Packages)\//.test(written) ||
    written === `/${right}` ||
    isInSamples(own) ||
    isHidden(own)
  ) {
    return;
  }
  const message = `The path ${quote(written.slice(1))} is not where users have the file. From 2021.2 Unity finds it by its GUID, but warns on every import. Write ${quote(right)}.`;
  grouped.add('stale path', path, () =>
    finding(rules['asset-path'], { staged, path }, message, { line: lineOf(), unsure: true }),
  );
}

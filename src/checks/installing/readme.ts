import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { LIMITS } from '../../base/limits.js';
import { quote } from '../../base/phrases.js';
import { lineAt, textOf } from '../../formats/text/encoding.js';
import { MANIFEST } from '../../formats/unity/manifest.js';
import { fileAt, type StagedFile } from '../../system/files/staged-file.js';
import { isFile, isLink, toPosix } from '../../system/files/workspace.js';
import type { Check, PackageContext } from '../check.js';
import { defineRules, finding } from '../finding.js';

const rules = defineRules({ 'readme-install': 'warning' });

export const readmeCheck: Check = {
  rules,
  inspectFiles: (context) => ({ finish: () => checkInstallUrls(context) }),
};

const README = /^readme(\.md)?$/i;
/** A Git URL with no `?path=`. A branch or tag other than the main one may hold the package alone, as `upm` does. */
const BARE_URL =
  /(?:https:\/\/|git@)[\w.-]{1,99}[/:]([\w.-]{1,99}\/[\w.-]{1,99})\.git(?:#(?:main|master))?(?![\w#?/\\&-]|\.\w)/g;
const FOR_GIT_ITSELF = /(clone|submodule|subtree|remote|svn)\b[^\n]*$|(\]\(|href=["']|\]: *)$/;
const FOR_UNITY = /Package ?Manager|manifest\.json|git ?url|\bUPM\b|"dependencies"/i;
const CONTEXT_LENGTH = 600;

async function checkInstallUrls({ staged, facts, findings }: PackageContext): Promise<void> {
  const root = facts.rootOf?.(staged);
  if (root === undefined || isFile(join(root, MANIFEST))) return;
  for (const file of readmesOf(root, staged.files)) {
    const text = textOf(file, LIMITS.changelogBytes);
    const urls = [...text.matchAll(BARE_URL)].filter(({ index }) => {
      const before = text.slice(Math.max(0, index - CONTEXT_LENGTH), index);
      // Beside the right URL, it is an example of what earlier versions took.
      const isContrasted = /\.git\?path=|`\?path=/.test(before + text.slice(index, index + CONTEXT_LENGTH));
      return !isContrasted && FOR_UNITY.test(before) && !FOR_GIT_ITSELF.test(before);
    });
    const address = urls.length > 0 ? await facts.addressOf?.(staged) : undefined;
    const ours = address?.toLowerCase().replace(/(\.git)?\/?$/, '');
    const url = urls.find(([, repository = '']) => ours?.endsWith(`/${repository.toLowerCase()}`));
    if (!url) continue;
    const folder = encodeURI(toPosix(relative(root, staged.directory)));
    const right = url[0].replace(/\.git(?=#|$)/, () => `.git?path=/${folder}`);
    const message = `${quote(url[0])} leads Unity to the repository's root, which has no ${MANIFEST}, so the install fails. Write ${quote(right)}.`;
    findings.push(finding(rules['readme-install'], file, message, { line: lineAt(text, url.index) }));
  }
}

/** The repository's README and the package's. If the first is a link to the second, the default branch may hold the package alone, so none is read. */
function readmesOf(root: string, shipped: Map<string, StagedFile>): StagedFile[] {
  const names = readdirSync(root).filter((name) => README.test(name) && isFile(join(root, name)));
  if (names.some((name) => isLink(join(root, name)))) return [];
  const atRoot = names.map((name) => fileAt(join(root, name), name));
  const own = [...shipped.values()].filter(
    ({ path, source }) => README.test(path) && !atRoot.some((file) => file.source === source),
  );
  return [...atRoot, ...own].filter(({ size }) => size <= LIMITS.changelogBytes);
}

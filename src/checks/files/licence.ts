import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Finding } from '../../base/finding.js';
import { quote } from '../../base/phrases.js';
import { MANIFEST } from '../../formats/unity/manifest.js';
import { baseName, isMeta } from '../../formats/unity/paths.js';
import { whyLeftOut } from '../../stage/staged-package.js';
import { isFile } from '../../system/files/workspace.js';
import type { Check, PackageContext } from '../check.js';
import { defineRules, finding } from '../finding.js';

const rules = defineRules({ 'file-licence': 'warning' });

export const licenceCheck: Check = { rules, checkPackage: checkLicence };

const LICENCE = /^((MIT|UN)[-_]?)?(licen[cs]e|copying)([-_.][\w.-]*)?$/i;
/** Further down, a licence is mostly that of somebody else's code. */
const OWN_FOLDER = /^((doc(s|umentation)?|licen[cs]es?)~?\/)?[^/]+$/i;

function* checkLicence({ staged, facts }: PackageContext): Generator<Finding> {
  const root = facts.rootOf?.(staged);
  if (root === undefined) return;
  const names = readdirSync(root).filter(
    (name) => LICENCE.test(name) && !isMeta(name) && isFile(join(root, name)),
  );
  const [name] = names.sort();
  if (name === undefined) return;
  const { size } = statSync(join(root, name));
  for (const file of staged.files.values()) {
    const isLicence = /licen[cs]e|copying/i.test(file.path) && !isMeta(file.path);
    if (
      isLicence &&
      (OWN_FOLDER.test(file.path) || (file.size === size && LICENCE.test(baseName(file.path))))
    ) {
      return;
    }
  }
  const rule = whyLeftOut(staged, name);
  const start = `The repository has ${quote(name)}, but the package ships no licence, and most licences ask that each copy has one.`;
  const place = { staged, path: MANIFEST };
  if (rule) {
    yield finding(rules['file-licence'], place, `${start} It is left out by ${rule}; change that rule.`);
  } else {
    const remedy = `Add ${quote(name)} to include in .github/signed-upm.yml, or copy it into the package.`;
    yield finding(rules['file-licence'], place, `${start} ${remedy}`, {
      fix: { kind: 'include', file: join(root, name) },
    });
  }
}

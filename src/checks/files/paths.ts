import type { Finding } from '../../base/finding.js';
import { duplicatesOf } from '../../base/graph.js';
import { count, quote } from '../../base/phrases.js';
import {
  assetOf,
  baseName,
  foldersOf,
  isHidden,
  isMeta,
  looseName,
  parentOf,
} from '../../formats/unity/paths.js';
import { neverImported } from '../../formats/unity/samples.js';
import type { StagedPackage } from '../../stage/staged-package.js';
import type { Check } from '../check.js';
import { defineRules, finding } from '../finding.js';
import { GroupedFindings } from '../grouped-findings.js';

const rules = defineRules({
  'file-case-collision': 'error',
  'file-windows-name': 'error',
  'file-zip': 'error',
  'file-leftover': 'warning',
  'file-path-length': 'warning',
});

export const pathsCheck: Check = {
  rules,
  checkPackage: ({ staged }) => [...checkPaths(staged), ...checkPathLength(staged)],
};

/** `a:b`, `name.`, `name ` or a device name such as `aux.txt`. */
const REFUSED_BY_WINDOWS = /[<>:"|?*\\\p{Cc}]|[. ]$|^(con|prn|aux|nul|com[1-9]|lpt[1-9])(\.|$)/iu;
const LEFTOVER_FILE = /\.(tgz|orig|rej|bak|csproj\.user)$|^(Thumbs\.db|desktop\.ini|\.DS_Store)$/i;
const LEFTOVER_FOLDER = /(^|\/)(node_modules|\.vs|\.idea|__MACOSX)$|^(Library|Temp|Logs|obj|UserSettings)$/;

/** Windows takes 259 characters. Library/PackageCache, the fingerprint after the name, and ".meta" use 41 of them. */
const ROOM_ON_WINDOWS = 218;
/** As long as C:\Users\name\Documents\Projects\MyGame. */
const ORDINARY_PROJECT_PATH = 40;

function* checkPathLength(staged: StagedPackage): Generator<Finding> {
  const roomFor = (path: string): number =>
    ROOM_ON_WINDOWS - (staged.manifest.name?.length ?? 0) - path.length;
  const long = [...staged.files.keys()].filter(
    (path) => roomFor(path) < ORDINARY_PROJECT_PATH && !isMeta(path) && !isHidden(path),
  );
  const grouped = new GroupedFindings();
  for (const path of long.sort((a, b) => b.length - a.length)) {
    const message = `On Windows this path leaves ${count(Math.max(0, roomFor(path)), 'character')} for the user's project folder, and past that Unity may fail to read the file. Shorten it by ${ORDINARY_PROJECT_PATH - roomFor(path)} or more.`;
    grouped.add('length', path, () => finding(rules['file-path-length'], { staged, path }, message));
  }
  yield* grouped.findings();
}

/** What the names alone show. */
function* checkPaths(staged: StagedPackage): Generator<Finding> {
  const folders = foldersOf(staged.files.keys());
  // A meta shares its asset's fault, and is not reported beside it.
  const paths = [...folders, ...staged.files.keys()].filter(
    (path) => !isMeta(path) || !(staged.files.has(assetOf(path)) || folders.has(assetOf(path))),
  );

  for (const [path, first] of duplicatesOf(
    paths,
    (each) => `${parentOf(each)}/${looseName(baseName(each))}`,
  )) {
    yield finding(
      rules['file-case-collision'],
      { staged, path },
      `On Windows and macOS this is the same name as ${quote(first)}, so one overwrites the other. Rename one with "git mv".`,
      { unsure: neverImported(staged.shippedManifest)(path) },
    );
  }
  for (const path of paths) {
    const place = { staged, path };
    const name = baseName(path);
    const isFolder = folders.has(path);
    if (REFUSED_BY_WINDOWS.test(name) || name.startsWith(' ')) {
      const message = `Windows refuses the name ${quote(name)}, so the package cannot be installed there. Rename it without <>:"|?*\\, a leading space, a final dot or space, or a device name such as "con" or "aux".`;
      yield finding(rules['file-windows-name'], place, message, { unsure: !REFUSED_BY_WINDOWS.test(name) });
    }
    if (!isFolder && /\.zip$/i.test(name)) {
      yield finding(
        rules['file-zip'],
        place,
        "Unity's CLI drops *.zip files without a word. Unpack it, rename it (to .zip.bytes, say), or leave it out with exclude.",
        { unsure: !name.endsWith('.zip') },
      );
    }
    if (
      isFolder ? LEFTOVER_FOLDER.test(path) : LEFTOVER_FILE.test(name) || /^install\.(sh|ps1)$/.test(path)
    ) {
      yield finding(
        rules['file-leftover'],
        place,
        'This looks like a leftover of a build, an editor or an earlier release, and every user would download it. Delete it, or leave it out with exclude.',
      );
    }
  }
}

import { repeats } from '../graph.js';
import { quote } from '../phrases.js';
import type { StagedPackage } from '../stage/stage.js';
import { assetOf, baseName, foldersOf, isMeta, looseName, parentOf } from '../unity/paths.js';
import { neverImported } from '../unity/samples.js';
import { finding, type RawFinding } from './finding.js';

const REFUSED_BY_WINDOWS = /[<>:"|?*\\\p{Cc}]|[. ]$|^(con|prn|aux|nul|com[1-9]|lpt[1-9])(\.|$)/iu;
const LEFTOVER_FILE = /\.(tgz|orig|rej|bak|csproj\.user)$|^(Thumbs\.db|desktop\.ini|\.DS_Store)$/i;
const LEFTOVER_FOLDER = /(^|\/)(node_modules|\.vs|\.idea|__MACOSX)$|^(Library|Temp|Logs|obj|UserSettings)$/;

/** What the names alone show. */
export function* checkPaths(staged: StagedPackage): Generator<RawFinding> {
  const folders = foldersOf(staged.files.keys());
  // A meta shares its asset's fault, and is not reported beside it.
  const paths = [...folders, ...staged.files.keys()].filter(
    (path) => !isMeta(path) || !(staged.files.has(assetOf(path)) || folders.has(assetOf(path))),
  );

  for (const [path, first] of repeats(paths, (each) => `${parentOf(each)}/${looseName(baseName(each))}`)) {
    yield finding(
      'file-case-collision',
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
      yield finding('file-windows-name', place, message, { unsure: !REFUSED_BY_WINDOWS.test(name) });
    }
    if (!isFolder && /\.zip$/i.test(name)) {
      yield finding(
        'file-zip',
        place,
        "Unity's CLI drops *.zip files without a word. Unpack it, rename it (to .zip.bytes, say), or leave it out with exclude.",
        { unsure: !name.endsWith('.zip') },
      );
    }
    if (
      isFolder ? LEFTOVER_FOLDER.test(path) : LEFTOVER_FILE.test(name) || /^install\.(sh|ps1)$/.test(path)
    ) {
      yield finding(
        'file-leftover',
        place,
        'This looks like a leftover of a build, an editor or an earlier release, and every user would download it. Delete it, or leave it out with exclude.',
      );
    }
  }
}

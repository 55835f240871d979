import type { Finding } from '../../base/finding.js';
import { KIB } from '../../base/limits.js';
import { decodeText } from '../../formats/text/encoding.js';
import { isMeta, META, needsMeta } from '../../formats/unity/paths.js';
import { neverImported } from '../../formats/unity/samples.js';
import { sliceOf, type FileLocation, type StagedFile } from '../../system/files/staged-file.js';
import type { UnfetchedFiles } from '../../system/git/unfetched.js';
import type { Check } from '../check.js';
import { defineRules, finding } from '../finding.js';

const rules = defineRules({
  'file-lfs-pointer': 'error',
  'file-submodule': 'error',
  'file-link-placeholder': 'error',
});

export const placeholdersCheck: Check = {
  rules,
  checkPackage: ({ staged: { files, emptyFolders }, facts }) =>
    emptyFolders.flatMap((folder) => [
      ...checkSubmodule(
        folder,
        needsMeta(folder.path, true) && files.has(folder.path + META),
        facts.unfetched,
      ),
    ]),
  inspectFiles({ staged, facts, findings }) {
    const isUnused = neverImported(staged.shippedManifest);
    return { file: (file) => findings.push(...checkPlaceholders([file], facts.unfetched, isUnused)) };
  },
};

const LFS_POINTER = 'version https://git-lfs.github.com/spec/';

/** Rules about a file's content pass over such a file, since their remedies would do harm. */
export function isLfsPointer(file: StagedFile): boolean {
  return file.size <= KIB && decodeText(sliceOf(file, 0, 64)).text.startsWith(LFS_POINTER);
}

/** Files that a checkout has left in place of the real content. */
export function* checkPlaceholders(
  files: Iterable<StagedFile>,
  unfetched?: UnfetchedFiles,
  isUnused: (path: string) => boolean = (path) => path.startsWith('Documentation~/'),
): Generator<Finding> {
  for (const file of files) {
    if (isLfsPointer(file)) {
      const message =
        'This is a Git LFS pointer, not the file it stands for. Give actions/checkout the input "lfs: true", or run "git lfs pull".';
      yield finding(rules['file-lfs-pointer'], file, message, { unsure: isUnused(file.path) });
    }
    // A generated meta has the source of the file that it is for.
    if (unfetched?.links.has(file.source) && isMeta(file.path) === isMeta(file.source)) {
      const message =
        'Git tracks this as a symbolic link, but has checked it out as a text file that holds only the path of its target. Run "git config --global core.symlinks true" before the checkout, or release on Linux.';
      yield finding(rules['file-link-placeholder'], file, message, { unsure: isUnused(file.path) });
    }
  }
}

/** `isAsset` says that Unity sees the folder and that it has a meta. Any other folder may hold only build tools, which users do not need. */
export function* checkSubmodule(
  folder: FileLocation,
  isAsset: boolean,
  unfetched?: UnfetchedFiles,
): Generator<Finding> {
  if (!unfetched?.submodules.has(folder.source)) return;
  const message =
    'This is a Git submodule that was not fetched, so nothing in it would ship. Give actions/checkout the input "submodules: recursive", or run "git submodule update --init --recursive"; if it should not ship, leave it out with exclude.';
  yield finding(rules['file-submodule'], folder, message, { unsure: !isAsset });
}

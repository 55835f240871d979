import { KIB } from '../limits.js';
import { decodeText } from '../text/encoding.js';
import { isMeta } from '../unity/paths.js';
import { sliceOf, type Located, type StagedFile } from '../workspace/staged-file.js';
import type { Unfetched } from '../workspace/unfetched.js';
import { finding, type RawFinding } from './finding.js';

const LFS_POINTER = 'version https://git-lfs.github.com/spec/';

/** Files that a checkout has left in place of the real content. */
export function* checkPlaceholders(
  files: Iterable<StagedFile>,
  unfetched?: Unfetched,
  isUnused: (path: string) => boolean = (path) => path.startsWith('Documentation~/'),
): Generator<RawFinding> {
  for (const file of files) {
    if (file.size <= KIB && decodeText(sliceOf(file, 0, 64)).text.startsWith(LFS_POINTER)) {
      const message =
        'This is a Git LFS pointer, not the file it stands for. Give actions/checkout the input "lfs: true", or run "git lfs pull".';
      yield finding('file-lfs-pointer', file, message, { unsure: isUnused(file.path) });
    }
    // A generated meta has the source of the file that it is for.
    if (unfetched?.links.has(file.source) && isMeta(file.path) === isMeta(file.source)) {
      const message =
        'Git tracks this as a symbolic link, but has checked it out as a text file that holds only the path of its target. Run "git config --global core.symlinks true" before the checkout, or release on Linux.';
      yield finding('file-link-placeholder', file, message, { unsure: isUnused(file.path) });
    }
  }
}

/** `isAsset` says that Unity sees the folder and that it has a meta. Without that it may only serve the build. */
export function* checkSubmodule(
  folder: Located,
  isAsset: boolean,
  unfetched?: Unfetched,
): Generator<RawFinding> {
  if (!unfetched?.submodules.has(folder.source)) return;
  const message =
    'This is a Git submodule that was not fetched, so nothing in it would ship. Give actions/checkout the input "submodules: recursive", or run "git submodule update --init --recursive"; if it should not ship, leave it out with exclude.';
  yield finding('file-submodule', folder, message, { unsure: !isAsset });
}

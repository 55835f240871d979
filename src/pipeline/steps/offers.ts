import { join, posix, relative } from 'node:path';
import { gitUrlOf } from '../../artifacts/notes/install-block.js';
import type { NoteSources } from '../../artifacts/notes/release-notes.js';
import { code, link } from '../../formats/text/markdown.js';
import { gitUrlsOf } from '../../formats/unity/git-dependencies.js';
import { installerName } from '../../formats/unity/manifest.js';
import { scopesOf } from '../../services/registries/closure.js';
import { isWithin, toPosix } from '../../system/files/workspace.js';
import { listingOf, type OpenUpmPredictions, type ReleaseContext } from '../context.js';
import type { Candidate } from '../select/candidate.js';
import type { Checkout } from '../select/checkout.js';
import type { Selection } from '../select/selection.js';
import { branchTagOf } from '../select/tag.js';

/** The ways in which users can get each package, for the notes and the installer. Empty if neither needs them. */
export async function workOutOffers(
  candidates: Candidate[],
  predictions: OpenUpmPredictions,
  { settings, selection }: ReleaseContext,
): Promise<NoteSources['offers']> {
  const {
    job: { serverUrl },
    upmBranch,
    installer,
    installNotes,
  } = settings;
  if (!installer && !installNotes) return [];
  const { repository } = selection.checkout;
  const closures = await selection.closures;
  // A dry run without a tag shows the installer that the usual one would give.
  const tag = selection.tag?.name ?? (installer ? selection.tagName : undefined);
  const gitUrls =
    upmBranch !== undefined && repository
      ? new Map(
          candidates.map((candidate) => [
            candidate,
            gitUrlOf(`${serverUrl}/${repository}`, '', branchTagOf(upmBranch, candidate.identity)),
          ]),
        )
      : await gitUrlsFor(candidates, selection.checkout, tag);
  return candidates.map((candidate, index) => {
    const { identity, asset } = candidate;
    const installerAsset = installer && index === 0 ? installerName(identity) : undefined;
    const prediction = predictions.get(identity.name);
    return {
      ...identity,
      scopes: scopesOf(identity.name, candidate.manifest, closures),
      onOpenUpm: listingOf(prediction) !== undefined && !prediction?.skipReason,
      asset,
      assetUrl: downloadUrlOf(asset, selection, serverUrl),
      gitUrl: gitUrls.get(candidate),
      gitDependencies: gitUrlsOf(candidate.manifest),
      installer:
        installerAsset && link(code(installerAsset), downloadUrlOf(installerAsset, selection, serverUrl)),
    };
  });
}

function downloadUrlOf(
  asset: string,
  { tag, checkout: { repository } }: Selection,
  serverUrl: string,
): string {
  if (!tag || !repository) return '';
  return `${serverUrl}/${repository}/releases/download/${[...tag.name.split('/'), asset].map(encodeURIComponent).join('/')}`;
}

/** A Git install gives the tagged files, so it is offered only if every file that ships is one of those, unchanged. */
async function gitUrlsFor(
  candidates: Candidate[],
  { git, url }: Checkout,
  tag: string | undefined,
): Promise<Map<Candidate, string>> {
  if (!git || !url || !tag) return new Map();
  const unshaped = candidates.flatMap((candidate) => {
    const { staged } = candidate;
    if (
      !staged ||
      staged.isStamped ||
      staged.manifest.hasBom ||
      staged.excluded.length > 0 ||
      !isWithin(git.root, staged.directory)
    ) {
      return [];
    }
    return { candidate, staged, folder: toPosix(relative(git.root, staged.directory)) };
  });
  const [first, second] = unshaped;
  if (!first) return new Map();
  const unchanged = await git.unchangedFiles(second ? '.' : first.folder || '.');
  const tagged = unshaped.filter(({ staged, folder }) =>
    [...staged.files.values()].every(
      ({ path, source }) =>
        source === join(staged.directory, path) && unchanged.has(posix.join(folder, path)),
    ),
  );
  return new Map(tagged.map(({ candidate, folder }) => [candidate, gitUrlOf(url, folder, tag)]));
}

import { join, posix, relative } from 'node:path';
import { listingOf, type Forecasts } from '../openupm/forecast.js';
import { scopesOf, type Closures } from '../registry/closure.js';
import type { Candidate } from '../select/candidate.js';
import type { Occasion } from '../select/occasion.js';
import { branchTagOf } from '../select/tag.js';
import type { Settings } from '../settings/settings.js';
import { gitUrlsOf } from '../unity/git-dependencies.js';
import { installerName } from '../unity/manifest.js';
import { isWithin, toPosix } from '../workspace/workspace.js';
import { gitUrlOf } from './install-block.js';
import { code, link } from './markdown.js';
import type { NoteSources } from './release-notes.js';

/** What is known of the packages on the registries. */
export interface Prospects {
  forecasts: Forecasts;
  closures: Closures;
}

/** The ways in which users can get each package. */
export async function offersOf(
  candidates: Candidate[],
  { forecasts, closures }: Prospects,
  occasion: Occasion,
  { job: { serverUrl }, upmBranch, installer }: Settings,
): Promise<NoteSources['offers']> {
  const { repository } = occasion.checkout;
  const gitUrls =
    upmBranch !== undefined && repository
      ? new Map(
          candidates.map((candidate) => [
            candidate,
            gitUrlOf(`${serverUrl}/${repository}`, '', branchTagOf(upmBranch, candidate.identity)),
          ]),
        )
      : await gitUrlsFor(candidates, occasion);
  return candidates.map((candidate, index) => {
    const { identity, asset } = candidate;
    const installerAsset = installer && index === 0 ? installerName(identity) : undefined;
    const forecast = forecasts.get(identity.name);
    return {
      ...identity,
      scopes: scopesOf(candidate, closures),
      onOpenUpm: listingOf(forecast) !== undefined && !forecast?.passedOver,
      asset,
      assetUrl: downloadUrlOf(asset, occasion, serverUrl),
      gitUrl: gitUrls.get(candidate),
      gitDependencies: gitUrlsOf(candidate.manifest),
      installer:
        installerAsset && link(code(installerAsset), downloadUrlOf(installerAsset, occasion, serverUrl)),
    };
  });
}

function downloadUrlOf(
  asset: string,
  { tag, checkout: { repository } }: Occasion,
  serverUrl: string,
): string {
  if (!tag || !repository) return '';
  return `${serverUrl}/${repository}/releases/download/${[...tag.name.split('/'), asset].map(encodeURIComponent).join('/')}`;
}

/** A Git install gives the tagged files, so it is offered only if every file that ships is one of those, unchanged. */
async function gitUrlsFor(
  candidates: Candidate[],
  { checkout: { git, url }, tag }: Occasion,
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
  const pristine = await git.pristineFiles(second ? '.' : first.folder || '.');
  const tagged = unshaped.filter(({ staged, folder }) =>
    [...staged.files.values()].every(
      ({ path, source }) => source === join(staged.directory, path) && pristine.has(posix.join(folder, path)),
    ),
  );
  return new Map(tagged.map(({ candidate, folder }) => [candidate, gitUrlOf(url, folder, tag.name)]));
}

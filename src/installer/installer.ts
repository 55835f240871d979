import type { OutputFolder } from '../archive/output-folder.js';
import type { Attachment } from '../github/attachment.js';
import { offersOf, type Prospects } from '../notes/offers.js';
import type { Run } from '../run/run.js';
import type { Candidate } from '../select/candidate.js';
import type { Occasion } from '../select/occasion.js';
import type { Settings } from '../settings/settings.js';
import { installerName } from '../unity/manifest.js';
import { parseTag } from '../workspace/version-tag.js';
import { installerAttachment, writeInstaller } from './archive.js';
import { installablesOf, routesAroundOpenUpm } from './installables.js';

/** One installer for all the packages of a release. */
export async function installerFor(
  candidates: Candidate[],
  prospects: Prospects,
  occasion: Occasion & { out: OutputFolder },
  settings: Settings,
  run: Run,
): Promise<Attachment | undefined> {
  const [first] = candidates;
  if (!first) return undefined;
  const { name, version } = first.identity;
  // A dry run without a tag shows what the usual one would give.
  const tag = occasion.tag ?? parseTag(`v${version}`);
  const offers = await offersOf(candidates, prospects, { ...occasion, tag }, settings);
  const gitUrls = routesAroundOpenUpm(offers, prospects.forecasts, settings, run.reporter);
  const packages = installablesOf(candidates, prospects.closures, gitUrls, run.reporter);
  const asset = installerName(first.identity);
  return installerAttachment(asset, await writeInstaller(name, packages, occasion.out.pathOf(asset), run));
}

import { writeInstaller } from '../../artifacts/installer/archive.js';
import type { NoteSources } from '../../artifacts/notes/release-notes.js';
import { installerName } from '../../formats/unity/manifest.js';
import type { Attachment } from '../../services/github/attachment.js';
import type { OpenUpmPredictions, ReleaseContext } from '../context.js';
import { isEarlierInstaller } from '../earlier-output.js';
import type { Candidate } from '../select/candidate.js';
import { exportAttachment } from './exports.js';
import { installerPackagesOf, routesAroundOpenUpm } from './installer-packages.js';

/** One installer for all the packages of a release, if `installer` is set. */
export async function buildInstaller(
  candidates: Candidate[],
  offers: NoteSources['offers'],
  predictions: OpenUpmPredictions,
  { settings, selection, run }: ReleaseContext,
): Promise<Attachment | undefined> {
  const [first] = candidates;
  if (!first || !settings.installer) return undefined;
  const gitUrls = routesAroundOpenUpm(offers, predictions, settings, run.reporter);
  const packages = installerPackagesOf(candidates, await selection.closures, gitUrls, run.reporter);
  const name = installerName(first.identity);
  const file = await writeInstaller(first.identity.name, packages, selection.out.pathOf(name), run);
  const difference = 'It is another installer than this run writes.';
  return exportAttachment(name, file, (published) => isEarlierInstaller(published, file), difference);
}

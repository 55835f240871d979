import { mapConcurrently } from '../../base/concurrency.js';
import { messageOf } from '../../base/errors.js';
import { enforceFindings } from '../../checks/enforce.js';
import { BestEffortReader } from '../../services/github/best-effort-reader.js';
import { stepIf } from '../../system/run.js';
import { listingOf, type Plan, type ReleaseContext } from '../context.js';
import type { Changes } from '../result/changes.js';
import { compareWith } from '../upgrade/comparison.js';
import { PreviousVersions } from '../upgrade/previous-versions.js';

const COMPARED_AT_ONCE = 4;

/**
 * Compares each package with its previous version, unless there is nothing to upload. Only a finding can stop a
 * release, never a failed download.
 */
export async function compareWithPrevious(
  { packages, predictions }: Plan,
  { settings, selection, seen, taken, run }: ReleaseContext,
): Promise<Changes[]> {
  if (seen?.needsUpload === false) return [];
  const { github, trust, registries, tag } = selection;
  const releases =
    seen?.found.releases ?? (github.repository ? await new BestEffortReader(github, run).releases() : []);
  const history = new PreviousVersions(releases, github, registries, !tag || taken !== undefined, run);
  const pairs = await mapConcurrently(packages, COMPARED_AT_ONCE, async (candidate) => {
    const { identity } = candidate;
    const previous =
      history.onGitHub(identity) ??
      (listingOf(predictions.get(identity.name)) && (await history.onOpenUpm(identity)));
    return previous ? [{ candidate, previous }] : [];
  });
  return stepIf(pairs.flat().length > 0, run, 'Compare with the previous version', async () => {
    const compared = await mapConcurrently(
      pairs.flat(),
      COMPARED_AT_ONCE,
      async ({ candidate, previous }) => {
        const before = await previous.read().catch((error: unknown) => {
          run.reporter.notice(
            `${candidate.identity.name} ${previous.version} could not be read (${messageOf(error)}), so the upgrade from it was not checked.`,
          );
        });
        return before ? [await compareWith(before, candidate, trust, run)] : [];
      },
    );
    enforceFindings(
      compared.flat().flatMap(({ findings }) => findings),
      settings,
      run.reporter,
    );
    return compared.flat().map(({ changes }) => changes);
  });
}

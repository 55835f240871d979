import type { InstallerPackage } from '../../artifacts/installer/archive.js';
import type { NoteSources } from '../../artifacts/notes/release-notes.js';
import { Fault, throwAll } from '../../base/errors.js';
import { quote } from '../../base/phrases.js';
import type { Reporter } from '../../base/reporter.js';
import { minimumEditorOf } from '../../formats/unity/editor-version.js';
import { gitDependenciesOf, gitUrlsOf } from '../../formats/unity/git-dependencies.js';
import { revisionOf } from '../../formats/unity/manifest.js';
import { scopesOf, type DependencyClosures } from '../../services/registries/closure.js';
import type { OpenUpmPrediction, OpenUpmPredictions } from '../context.js';
import type { Candidate } from '../select/candidate.js';
import type { Settings } from '../settings/settings.js';

/** What an installer adds for each package. `gitUrls` has those that come from Git. */
export function installerPackagesOf(
  candidates: Candidate[],
  closures: DependencyClosures,
  gitUrls: ReadonlyMap<string, string>,
  reporter: Reporter,
): InstallerPackage[] {
  throwAll(
    candidates.flatMap(({ identity, manifest }) =>
      gitDependenciesOf(manifest).flatMap(({ name, problem }) =>
        problem
          ? new Fault(
              'installer-unusable',
              `installer: ${quote(name)}, in "gitDependencies" of ${identity.name}, ${problem}. Correct it, or remove it.`,
            )
          : [],
      ),
    ),
  );
  const released = new Set(candidates.map(({ identity }) => identity.name));
  return candidates.map((candidate) => {
    const { identity, manifest } = candidate;
    const gitDependencies = Object.fromEntries(
      Object.entries(gitUrlsOf(manifest)).filter(([name]) => !released.has(name)),
    );
    const scopes = scopesOf(identity.name, manifest, closures).filter((name) => !gitUrls.has(name));
    const isKnown = closures.get(identity.name)?.every(({ source }) => source !== 'unknown');
    if (!isKnown && scopes.some((name) => !released.has(name))) {
      reporter.warning(
        `The dependencies of ${identity.name} were not all looked up, so the installer may lack a scope for what they need in turn. Run with openupm at check, and with both registries in reach.`,
      );
    }
    return {
      ...identity,
      revision: revisionOf(manifest),
      unity: minimumEditorOf(manifest)?.toFixed(1),
      gitUrl: gitUrls.get(identity.name),
      scopes,
      gitDependencies,
    };
  });
}

/** The Git URLs of the packages that OpenUPM will not serve. Throws for one that has neither way in. */
export function routesAroundOpenUpm(
  offers: NoteSources['offers'],
  predictions: OpenUpmPredictions,
  { isDryRun }: Settings,
  reporter: Reporter,
): Map<string, string> {
  const gitUrls = new Map<string, string>();
  const faults: Fault[] = [];
  for (const { name, gitUrl } of offers.filter(({ onOpenUpm }) => !onOpenUpm)) {
    const prediction = predictions.get(name);
    const [why, remedy] = obstacleOf(prediction);
    if (gitUrl) {
      gitUrls.set(name, gitUrl);
      reporter.notice(`The installer takes ${name} from Git, unsigned, since ${why}.`);
    } else if (isDryRun && prediction?.listingStatus.kind === 'unchecked') {
      reporter.warning(`This installer takes ${name} from OpenUPM, though ${why}. A real run would stop.`);
    } else {
      faults.push(
        new Fault(
          'installer-unusable',
          `installer: nothing could install ${name}, since ${why}, and no Git URL gives the files that ship. ${remedy}, set upm-branch, or leave installer unset.`,
        ),
      );
    }
  }
  throwAll(faults);
  return gitUrls;
}

function obstacleOf(prediction: OpenUpmPrediction | undefined): [why: string, remedy: string] {
  if (!prediction) return ['openupm is off', 'Set openupm to check'];
  if (prediction.skipReason) return ['OpenUPM will not take this version', 'Mend the finding about OpenUPM'];
  return prediction.listingStatus.kind === 'unchecked'
    ? ["OpenUPM's listing could not be read", 'Run again later']
    : ['it is not listed on OpenUPM', 'List it first'];
}

import { Fault, throwAll } from '../errors.js';
import type { NoteSources } from '../notes/release-notes.js';
import type { Forecast, Forecasts } from '../openupm/forecast.js';
import { quote } from '../phrases.js';
import { scopesOf, type Closures } from '../registry/closure.js';
import type { Reporter } from '../run/reporter.js';
import type { Candidate } from '../select/candidate.js';
import type { Settings } from '../settings/settings.js';
import { editorOf } from '../unity/compilation.js';
import { gitDependenciesOf, gitUrlsOf } from '../unity/git-dependencies.js';
import { revisionOf } from '../unity/manifest.js';
import type { Installable } from './archive.js';

/** What an installer adds for each package. `gitUrls` has those that come from Git. */
export function installablesOf(
  candidates: Candidate[],
  closures: Closures,
  gitUrls: ReadonlyMap<string, string>,
  reporter: Reporter,
): Installable[] {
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
    const scopes = scopesOf(candidate, closures).filter((name) => !gitUrls.has(name));
    const isKnown = closures.get(identity.name)?.every(({ source }) => source !== 'unknown');
    if (!isKnown && scopes.some((name) => !released.has(name))) {
      reporter.warning(
        `The dependencies of ${identity.name} were not all looked up, so the installer may lack a scope for what they need in turn. Run with openupm at check, and with both registries in reach.`,
      );
    }
    return {
      ...identity,
      revision: revisionOf(manifest),
      unity: editorOf(manifest)?.toFixed(1),
      gitUrl: gitUrls.get(identity.name),
      scopes,
      gitDependencies,
    };
  });
}

/** The Git URLs of the packages that OpenUPM will not serve. Throws for one that has neither way in. */
export function routesAroundOpenUpm(
  offers: NoteSources['offers'],
  forecasts: Forecasts,
  { mode }: Settings,
  reporter: Reporter,
): Map<string, string> {
  const gitUrls = new Map<string, string>();
  const faults: Fault[] = [];
  for (const { name, gitUrl } of offers.filter(({ onOpenUpm }) => !onOpenUpm)) {
    const forecast = forecasts.get(name);
    const [why, remedy] = obstacleOf(forecast);
    if (gitUrl) {
      gitUrls.set(name, gitUrl);
      reporter.notice(`The installer takes ${name} from Git, unsigned, since ${why}.`);
    } else if (mode === 'dry-run' && forecast?.standing.kind === 'unchecked') {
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

function obstacleOf(forecast: Forecast | undefined): [why: string, remedy: string] {
  if (!forecast) return ['openupm is off', 'Set openupm to check'];
  if (forecast.passedOver) return ['OpenUPM will not take this version', 'Mend the finding about OpenUPM'];
  return forecast.standing.kind === 'unchecked'
    ? ["OpenUPM's listing could not be read", 'Run again later']
    : ['it is not listed on OpenUPM', 'List it first'];
}

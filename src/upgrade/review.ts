import { enforce } from '../checks/verdict.js';
import { messageOf } from '../errors.js';
import type { Release } from '../github/api.js';
import { connectionOf } from '../github/client.js';
import { Glance } from '../github/glance.js';
import { listingOf, type Forecasts } from '../openupm/forecast.js';
import type { Registries } from '../registry/registries.js';
import { mapFew } from '../run/concurrency.js';
import { stepIf, type Run } from '../run/run.js';
import type { Candidate } from '../select/candidate.js';
import type { Checkout } from '../select/checkout.js';
import type { Settings } from '../settings/settings.js';
import type { Trust } from '../verify/report.js';
import type { Changes } from './changes.js';
import { compareWith } from './compare.js';
import { History } from './previous.js';

const COMPARED_AT_ONCE = 4;

interface Review {
  packages: Candidate[];
  forecasts: Forecasts;
  /** The repository's releases, if this run has listed them. */
  releases: Release[] | undefined;
  checkout: Checkout;
  trust: Trust;
  registries: Registries;
}

/** Compares each package with its previous version. Only a finding can stop a release, never a failed download. */
export async function reviewUpgrades(review: Review, settings: Settings, run: Run): Promise<Changes[]> {
  const { packages, forecasts, checkout, trust, registries } = review;
  const glance = new Glance(connectionOf(settings, checkout), run);
  const listed =
    review.releases ??
    (checkout.repository
      ? await glance.at(({ repos }, repo) => repos.listReleases({ ...repo, per_page: 100 }))
      : []);
  const history = new History(
    Array.isArray(listed) ? listed : [],
    glance.connection,
    registries,
    settings.mode === 'dry-run',
    run,
  );
  const pairs = await mapFew(packages, COMPARED_AT_ONCE, async (candidate) => {
    const { identity } = candidate;
    const previous =
      history.onGitHub(identity) ??
      (listingOf(forecasts.get(identity.name)) && (await history.onOpenUpm(identity)));
    return previous ? [{ candidate, previous }] : [];
  });
  return stepIf(pairs.flat().length > 0, run, 'Compare with the previous version', async () => {
    const compared = await mapFew(pairs.flat(), COMPARED_AT_ONCE, async ({ candidate, previous }) => {
      const before = await previous.read().catch((error: unknown) => {
        run.reporter.notice(
          `${candidate.identity.name} ${previous.version} could not be read (${messageOf(error)}), so the upgrade from it was not checked.`,
        );
      });
      return before ? [await compareWith(before, candidate, trust, run)] : [];
    });
    enforce(
      compared.flat().flatMap(({ findings }) => findings),
      settings,
      run.reporter,
    );
    return compared.flat().map(({ changes }) => changes);
  });
}

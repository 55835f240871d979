import type { AssetFinder } from '../checks/assets.js';
import type { ConvertedFileFinder } from '../checks/line-endings.js';
import { quote } from '../phrases.js';
import type { Run } from '../run/run.js';
import type { Checkout } from '../select/checkout.js';
import type { Choice } from '../select/choice.js';
import { stagePackages, type StagedPackage, type Staging } from '../stage/stage.js';
import { findAssets } from '../workspace/repository-metas.js';
import { findConverted, findUnfetched, type Unfetched } from '../workspace/unfetched.js';

/** The exact files that ship, and what the checkout lacks of them. */
export interface Staged {
  /** Bystanders included. */
  packages: StagedPackage[];
  unfetched: Unfetched;
  /** Looks among the files of the workspace that do not ship. */
  findAssets: AssetFinder;
  findConverted: ConvertedFileFinder;
}

export async function stage(
  { sources, bystanders, checkout }: Pick<Choice, 'sources' | 'bystanders'> & { checkout?: Checkout },
  staging: Staging,
  { reporter, signal }: Run,
): Promise<Staged> {
  const all = [...sources, ...bystanders];
  const repository =
    checkout?.url && checkout.commit ? { url: checkout.url, revision: checkout.commit } : undefined;
  const [unfetched, packages] = await Promise.all([
    findUnfetched(
      all.map(({ directory }) => directory),
      signal,
    ),
    stagePackages(all, { ...staging, repository }, reporter),
  ]);
  if (unfetched.complaint) {
    reporter.notice(
      `Git failed with ${quote(unfetched.complaint)}, so unfetched submodules and links were not looked for.`,
    );
  }
  return {
    packages,
    unfetched,
    findAssets: ({ directory }, guids) => findAssets(staging.workspace.root, directory, guids),
    findConverted: (files) => findConverted(files, signal),
  };
}

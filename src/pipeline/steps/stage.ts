import { quote } from '../../base/phrases.js';
import type { ExternalFacts } from '../../checks/check.js';
import { findAssets } from '../../stage/repository-metas.js';
import { stagePackages } from '../../stage/stage.js';
import type { StagedPackage, Staging } from '../../stage/staged-package.js';
import { pin } from '../../system/files/staged-file.js';
import { findConverted, findUnfetched } from '../../system/git/unfetched.js';
import type { Run } from '../../system/run.js';
import type { ReleaseContext } from '../context.js';
import type { Checkout } from '../select/checkout.js';
import type { PackageChoice } from '../select/choice.js';
import { isWithin } from '../../system/files/workspace.js';
import { repositoryRoot } from '../../system/git/repository-root.js';
import { Git } from '../../system/git/git.js';
import { publicUrl } from '../../system/http/public-url.js';

/** The exact files that ship, and what the checkout knows of them. */
export interface Staged {
  /** Unreleased siblings included. */
  packages: StagedPackage[];
  facts: ExternalFacts;
}

export async function stage(
  {
    sources,
    unreleasedSiblings,
    checkout,
  }: Pick<PackageChoice, 'sources' | 'unreleasedSiblings'> & { checkout?: Checkout },
  staging: Staging,
  { reporter, signal }: Run,
): Promise<Staged> {
  const all = [...sources, ...unreleasedSiblings];
  const repository =
    checkout?.url && checkout.commit ? { url: checkout.url, revision: checkout.commit } : undefined;
  const [unfetched, packages] = await Promise.all([
    findUnfetched(
      all.map(({ directory }) => directory),
      signal,
    ),
    stagePackages(all, { ...staging, repository }, reporter),
  ]);
  if (unfetched.errorOutput) {
    reporter.notice(
      `Git failed with ${quote(unfetched.errorOutput)}, so unfetched submodules and links were not looked for.`,
    );
  }
  const facts: ExternalFacts = {
    unfetched,
    rootOf: ({ directory }) => {
      const { root } = staging.workspace;
      const repository = repositoryRoot(directory);
      return repository && isWithin(root, repository) ? repository : root;
    },
    addressOf: async ({ directory }) => {
      const root = repositoryRoot(directory);
      return checkout?.url ?? (root && publicUrl(await new Git(root, signal).origin()));
    },
    findAssets: ({ directory }, guids) => findAssets(staging.workspace.root, directory, guids),
    findConverted: (files) => findConverted(files, signal),
  };
  return { packages, facts };
}

/** A dry run hands on nothing that could be published, so it is spared the extra reading. */
export async function pinStaged({ packages }: Staged, { mode }: ReleaseContext): Promise<void> {
  if (mode.kind === 'dry-run') return;
  for (const { files, isUnreleasedSibling } of packages) if (!isUnreleasedSibling) await pin(files.values());
}

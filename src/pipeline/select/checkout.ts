import { Fault } from '../../base/errors.js';
import { quote, shortCommit } from '../../base/phrases.js';
import { repositoryRoot } from '../../system/git/repository-root.js';
import { publicUrl } from '../../system/http/public-url.js';
import type { Run } from '../../system/run.js';
import type { Settings } from '../settings/settings.js';
import { Git } from '../../system/git/git.js';
import type { VersionTag } from '../../formats/version-tag.js';
import { refOf } from './tag.js';

export interface Checkout {
  git: Git | undefined;
  commit: string | undefined;
  /** What Git said, if it failed. */
  errorOutput: string | undefined;
  /** The repository's address, without credentials. */
  url: string | undefined;
  /** `owner/name` on the GitHub server of this run. */
  repository: string | undefined;
  /** The names of the clone's tags, which may be fewer than GitHub's. */
  tags: () => Promise<string[]>;
}

export async function inspectCheckout(
  { workspace, job, isDryRun }: Settings,
  packageFolder: string | undefined,
  run: Run,
): Promise<Checkout> {
  // `actions/checkout` with `path` puts the repository below the workspace.
  const root = repositoryRoot(workspace.root) ?? (packageFolder && repositoryRoot(packageFolder));
  const git = root ? new Git(root, run.signal) : undefined;
  let listed: Promise<string[]> | undefined;
  const tags = (): Promise<string[]> => (listed ??= git?.tags() ?? Promise.resolve([]));
  // A dry run nearly always asks, and Git can answer while it is busy with the other two questions.
  if (isDryRun) void tags();
  const [head, origin] = await Promise.all([git?.commitOf('HEAD'), git?.origin()]);
  const url = publicUrl(origin);
  const onServer = url?.startsWith(`${job.serverUrl}/`)
    ? /([\w.-]+\/[\w.-]+?)(\.git)?\/?$/.exec(url)?.[1]
    : undefined;
  const repository = job.repository ?? onServer;
  return {
    git: head ? git : undefined,
    errorOutput: git?.errorOutput,
    // Where Git is missing, actions/checkout downloads the run's commit as an archive.
    commit: git ? head : job.sha,
    url: url ?? (repository && `${job.serverUrl}/${repository}.git`),
    repository,
    tags,
  };
}

export async function requireAtTag(
  { git, commit, errorOutput }: Checkout,
  tag: VersionTag,
  { job, isDryRun, publishes, createTag }: Settings,
): Promise<void> {
  if (commit === undefined) {
    // A folder outside Git can be tried out all the same.
    if (isDryRun) return;
    throw new Fault(
      'wrong-commit',
      `Git cannot say which commit this is${errorOutput ? ` (it failed with ${quote(errorOutput)})` : ''}, so nothing shows that it is the tag ${quote(tag.name)}. Release from a checkout of that tag, in which "git rev-parse HEAD" works.`,
    );
  }
  // Whether that tag exists, and where, is for GitHub to say.
  if (createTag !== undefined) return;
  const tagged = (await git?.commitOf(refOf(tag))) ?? (job.ref === refOf(tag) ? job.sha : undefined);
  if (tagged !== undefined && tagged !== commit) throw wrongCommit(tag.name, tagged, commit);
  // A shallow checkout may lack the tag. When publishing, GitHub is asked instead, still before signing.
  // A dry run may come before the tag.
  if (tagged === undefined && !publishes && !isDryRun) {
    throw new Fault(
      'not-a-tag',
      `The checkout has no tag ${quote(tag.name)}. Check the tag out (actions/checkout with "ref"), create it first, or set create-tag.`,
    );
  }
}

export function wrongCommit(tag: string, tagged: string, commit: string): Fault {
  return new Fault(
    'wrong-commit',
    `The tag ${quote(tag)} is at commit ${shortCommit(tagged)}, but the checkout is at ${shortCommit(commit)}. Check the tag out (give actions/checkout the tag as "ref"), or push the tag again if you moved it.`,
  );
}

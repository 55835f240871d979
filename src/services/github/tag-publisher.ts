import { Fault, NothingToRelease } from '../../base/errors.js';
import { quote, shortCommit } from '../../base/phrases.js';
import { retry } from '../../system/http/retry.js';
import type { GitHubApi, Release } from './api.js';
import { isOurDraft } from './draft-mark.js';
import { commitOf, missingOnGitHub, newTagCommit, type ReleaseTag } from './release-state.js';

/** Watches a run's tag, and makes it if it is to be made. It comes last, so that nobody sees it without its asset. */
export class TagPublisher {
  /** GitHub has refused a release that names the commit, so the tag is made by a request of its own. */
  private createsTagSeparately = false;

  constructor(
    private readonly api: GitHubApi,
    readonly releaseTag: ReleaseTag,
  ) {}

  /** What a new draft should name, so that publishing it makes the tag in the same instant. */
  get draftTarget(): string | undefined {
    return this.createsTagSeparately ? undefined : newTagCommit(this.releaseTag);
  }

  /** The commit to set on somebody else's draft, which would otherwise tag whatever its branch is at by then. */
  pinFor(release: Release): string | undefined {
    const isUnpinned =
      release.draft && !isOurDraft(release) && release.target_commitish !== this.releaseTag.commit;
    return isUnpinned ? this.draftTarget : undefined;
  }

  /** Whether the tag exists. Throws if it is no longer, or has not become, ours. */
  async confirm(): Promise<boolean> {
    const { tag, commit, target } = this.releaseTag;
    const now = await this.api.tagTarget(tag);
    if (target && !now) throw missingOnGitHub(tag);
    if (target && now?.sha !== target.sha) {
      throw new Fault(
        'wrong-commit',
        `The tag ${quote(tag)} was moved during this run, so the release stays a draft. Run the job for the tag's new commit.`,
      );
    }
    const tagged = now && !target ? await commitOf(this.api, now) : commit;
    if (tagged !== commit) throw alreadyTagged(tag, tagged);
    return now !== undefined;
  }

  /** The last thing before `draft` is published. */
  async ready(draft: Release): Promise<void> {
    const { tag, commit } = this.releaseTag;
    if (draft.target_commitish === commit || this.pinFor(draft)) return void (await this.confirm());
    await retry(this.api.run, 'create the tag', async () => {
      if (!(await this.confirm())) await this.api.createTag(tag, commit);
    }).catch((error: unknown) => {
      throw isPermission(error) ? this.workflowRefusal() : error;
    });
  }

  /** GitHub ignores a release's commit if somebody has pushed the tag a moment before. */
  async confirmMade(release: Release): Promise<void> {
    if (this.releaseTag.target || release.draft) return;
    await this.confirm().catch((error: unknown) => {
      if (!(error instanceof NothingToRelease)) throw error;
      throw new Fault(
        'wrong-commit',
        `${error.message}: it was pushed just as ${release.html_url} was published for ${shortCommit(this.releaseTag.commit)}. Delete that release before OpenUPM takes it, and release a new version.`,
      );
    });
    this.api.run.reporter.notice(
      `Made the tag ${quote(this.releaseTag.tag)}. A tag made with the job's own token starts no other workflow; put further steps in this one.`,
    );
  }

  /** If `error` says that GitHub refuses a release that names the commit, switches to making the tag by a request of its own. */
  fallBackToSeparateTag(error: unknown, staysDraft: boolean): boolean {
    if (!isPermission(error) || this.draftTarget === undefined) return false;
    // Somebody would publish that draft later, and GitHub would tag whatever the default branch is at.
    if (staysDraft) throw this.workflowRefusal();
    this.createsTagSeparately = true;
    return true;
  }

  private workflowRefusal(): Fault {
    const { tag, commit } = this.releaseTag;
    return new Fault(
      'tag-not-created',
      `GitHub refused to make the tag ${quote(tag)} at ${shortCommit(commit)}, though the token may write. It does so when that commit's files in .github/workflows differ from the default branch's, and no "permissions" line allows that. Run the workflow again from the branch's newest commit, push the tag yourself, or give token an App token that may write workflows.`,
    );
  }
}

function isPermission(error: unknown): boolean {
  return error instanceof Fault && error.code === 'permission-missing';
}

export function alreadyTagged(tag: string, commit: string): NothingToRelease {
  return new NothingToRelease(tag, `${quote(tag)} is already on another commit, ${shortCommit(commit)}`);
}

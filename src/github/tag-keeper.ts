import { Fault } from '../errors.js';
import { retry } from '../net/retry.js';
import { quote } from '../phrases.js';
import { NothingToRelease } from '../select/tag.js';
import type { VersionTag } from '../workspace/version-tag.js';
import type { GitHubApi, Release } from './api.js';
import { isOurDraft } from './draft-mark.js';
import { commitOf, missingOnGitHub, type Claim } from './survey.js';

/** Watches a run's tag, and makes it if it is to be made. It comes last, so that nobody sees it without its asset. */
export class TagKeeper {
  /** GitHub has refused a release that names the commit, so the tag is made by a request of its own. */
  private isMadeApart = false;

  constructor(
    private readonly api: GitHubApi,
    readonly claim: Claim,
    private readonly tag: VersionTag,
  ) {}

  /** What a new draft should name, so that publishing it makes the tag in the same instant. */
  get draftTarget(): string | undefined {
    return this.claim.target || this.isMadeApart ? undefined : this.claim.commit;
  }

  /** The commit to set on somebody else's draft, which would otherwise tag whatever its branch is at by then. */
  pinFor(release: Release): string | undefined {
    const isLoose = release.draft && !isOurDraft(release) && release.target_commitish !== this.claim.commit;
    return isLoose ? this.draftTarget : undefined;
  }

  /** Whether the tag exists. Throws if it is no longer, or has not become, ours. */
  async confirm(): Promise<boolean> {
    const { tag, commit, target } = this.claim;
    const now = await this.api.tagTarget(tag);
    if (target && !now) throw missingOnGitHub(tag);
    if (target && now?.sha !== target.sha) {
      throw new Fault(
        'wrong-commit',
        `The tag ${quote(tag)} was moved during this run, so the release stays a draft. Run the job for the tag's new commit.`,
      );
    }
    const tagged = now && !target ? await commitOf(this.api, now) : commit;
    if (tagged !== commit) throw alreadyTagged(this.tag, tagged);
    return now !== undefined;
  }

  /** The last thing before `draft` is published. */
  async ready(draft: Release): Promise<void> {
    const { tag, commit } = this.claim;
    if (draft.target_commitish === commit || this.pinFor(draft)) return void (await this.confirm());
    await retry(this.api.run, 'create the tag', async () => {
      if (!(await this.confirm())) await this.api.createTag(tag, commit);
    }).catch((error: unknown) => {
      throw isPermission(error) ? this.workflowRefusal() : error;
    });
  }

  /** GitHub ignores a release's commit if somebody has pushed the tag a moment before. */
  async confirmMade(release: Release): Promise<void> {
    if (this.claim.target || release.draft) return;
    await this.confirm().catch((error: unknown) => {
      if (!(error instanceof NothingToRelease)) throw error;
      throw new Fault(
        'wrong-commit',
        `${error.message}: it was pushed just as ${release.html_url} was published for ${this.claim.commit.slice(0, 12)}. Delete that release before OpenUPM takes it, and release a new version.`,
      );
    });
    this.api.run.reporter.notice(
      `Made the tag ${quote(this.claim.tag)}. A tag made with the job's own token starts no other workflow; put further steps in this one.`,
    );
  }

  /** Whether `error` is a refusal of the commit that making the tag apart may get round. */
  changesCourse(error: unknown, staysDraft: boolean): boolean {
    if (!isPermission(error) || this.draftTarget === undefined) return false;
    // Somebody would publish that draft later, and GitHub would tag whatever the default branch is at.
    if (staysDraft) throw this.workflowRefusal();
    this.isMadeApart = true;
    return true;
  }

  private workflowRefusal(): Fault {
    const { tag, commit } = this.claim;
    return new Fault(
      'tag-not-created',
      `GitHub refused to make the tag ${quote(tag)} at ${commit.slice(0, 12)}, though the token may write. It does so when that commit's files in .github/workflows differ from the default branch's, and no "permissions" line allows that. Run the workflow again from the branch's newest commit, push the tag yourself, or give token an App token that may write workflows.`,
    );
  }
}

function isPermission(error: unknown): boolean {
  return error instanceof Fault && error.code === 'permission-missing';
}

export function alreadyTagged(tag: VersionTag, commit: string): NothingToRelease {
  return new NothingToRelease(tag, `${quote(tag.name)} is already on another commit, ${commit.slice(0, 12)}`);
}

import { Fault, faultsOf } from '../../base/errors.js';
import { MIB, overLimit } from '../../base/limits.js';
import { formatBytes, quote } from '../../base/phrases.js';
import { isBelow, MANIFEST, parseManifest, type Identity } from '../../formats/unity/manifest.js';
import { ancestorsOf } from '../../formats/unity/paths.js';
import { requireUnchanged } from '../../system/files/hashed-file.js';
import { retry, TransientError } from '../../system/http/retry.js';
import type { Run } from '../../system/run.js';
import type { VerifiedTarball } from '../../verify/verify.js';
import { COMMIT_REF, commitStream } from './commit-stream.js';
import { ScratchRepository } from './repository.js';

const LARGEST_FILE = 100 * MIB;
/** Git's words for a failure that a retry will not cure, such as "403" or "protected branch". */
const REFUSED =
  /\b(40[134]|GH0\d\d)\b|Authentication failed|could not read Username|not found|denied|declined|protected branch|refusing to allow/i;

export interface UpmBranchOptions {
  serverUrl: string;
  /** `owner/name`. */
  repository: string;
  /** A dry run may have none. */
  token: string | undefined;
  branch: string;
  tag: string;
  identity: Identity;
  /** The commit that this run releases. */
  commit: string;
  /** The release already has the package's tarball, so the tag may be from an earlier run. */
  isReleased: boolean;
}

/** The server would not let this token in. */
export class BranchRefused extends Fault {}

/** The remote at one moment. */
interface RemoteState {
  tip: { commit: string; version: string } | undefined;
  hasTag: boolean;
}

/** The branch that holds one package alone, for installs from Git. It is only ever added to. */
export class UpmBranch {
  /** Whether the version's tag was there before this run. */
  hadTag = false;

  private constructor(
    private readonly repository: ScratchRepository,
    private readonly url: string,
    private readonly branch: string,
    readonly tag: string,
    private readonly identity: Identity,
    private readonly run: Run,
  ) {}

  /** Fails now if the branch could not take this version. */
  static async open(options: UpmBranchOptions, run: Run): Promise<UpmBranch> {
    const { serverUrl, repository, token, branch, tag, identity, commit, isReleased } = options;
    const scratch = await ScratchRepository.create(serverUrl, token, commit, run);
    const opened = new UpmBranch(scratch, `${serverUrl}/${repository}.git`, branch, tag, identity, run);
    const { hasTag } = await retry(run, `read the branch ${quote(branch)}`, () => opened.readRemote());
    if (hasTag && !isReleased) {
      throw opened.unusable(
        `already has the tag ${quote(opened.tag)}, from before this release, and a tag is never moved. Remove the workflow that made it, and release a new version`,
      );
    }
    opened.hadTag = hasTag;
    return opened;
  }

  /** A failure is returned, not thrown: the release stands, and a re-run finishes this. */
  async push(tarball: VerifiedTarball): Promise<Fault[]> {
    try {
      await retry(this.run, `push ${quote(this.tag)}`, async () =>
        this.pushOnto(await this.readRemote(), tarball),
      );
      return [];
    } catch (error) {
      return faultsOf(error).map(
        ({ message }) =>
          new Fault(
            'upm-branch-failed',
            `${message} The GitHub release is published and stays in place; run the job again to finish.`,
          ),
      );
    }
  }

  private async readRemote(): Promise<RemoteState> {
    const [head, tag] = [`refs/heads/${this.branch}`, `refs/tags/${this.tag}`];
    const folders = ancestorsOf(this.tag).map((folder) => `refs/tags/${folder}`);
    const listing = await this.remote(['ls-remote', '--symref', this.url, 'HEAD', head, tag, ...folders]);
    const has = (ref: string): boolean => listing.includes(`\t${ref}\n`);
    if (listing.includes(`ref: ${head}\tHEAD`)) {
      throw this.unusable("is the repository's default branch. Choose another name, such as upm");
    }
    const clash = folders.find(has)?.slice('refs/tags/'.length);
    if (clash) {
      throw this.unusable(
        `cannot be tagged ${quote(this.tag)}: ${quote(clash)} is also the name of a tag, and Git cannot hold both. Delete that tag, or set upm-tag to another pattern`,
      );
    }
    if (has(tag) || !has(head)) return { tip: undefined, hasTag: has(tag) };

    await this.remote(['fetch', '--quiet', '--no-tags', '--depth=1', this.url, head]);
    const commit = (await this.repository.git(['rev-parse', 'FETCH_HEAD'])).output.trim();
    const { name, version = '' } = parseManifest(
      Buffer.from((await this.repository.git(['cat-file', 'blob', `${commit}:${MANIFEST}`])).output),
    );
    if (name !== this.identity.name) {
      throw this.unusable(
        `holds ${name ? quote(name) : `no ${MANIFEST}`} at its top, and all of it would be replaced by ${this.identity.name}. Choose another name`,
      );
    }
    return { tip: { commit, version }, hasTag: false };
  }

  private async pushOnto({ tip, hasTag }: RemoteState, tarball: VerifiedTarball): Promise<void> {
    const { reporter, clock } = this.run;
    const { name, version } = this.identity;
    if (hasTag) return reporter.info(`The tag ${quote(this.tag)} is already there.`);
    await this.repository.git(['update-ref', '-d', COMMIT_REF]);
    const stream = commitStream({
      tarball: tarball.path,
      parent: tip?.commit,
      message: `Release ${name} ${version}`,
      now: clock.now(),
    });
    const made = await this.repository.git(['fast-import', '--quiet'], stream);
    if (!made.ok) {
      throw this.unusable(
        `could not be given its commit: Git failed with ${quote(made.errorOutput)}. Check that the disk has room`,
      );
    }
    await requireUnchanged(tarball);
    // Projects that follow the branch must not go down a version.
    const isBackport = tip !== undefined && isBelow(version, tip.version);
    const refs = [`refs/tags/${this.tag}`, ...(isBackport ? [] : [`refs/heads/${this.branch}`])];
    await this.remote([
      'push',
      '--atomic',
      '--porcelain',
      this.url,
      ...refs.map((ref) => `${COMMIT_REF}:${ref}`),
    ]);
    reporter.info(
      `Pushed the tag ${quote(this.tag)}${isBackport ? `; the branch stays at ${tip.version}` : ` and the branch ${quote(this.branch)}`}.`,
    );
  }

  private async remote(args: string[]): Promise<string> {
    const { ok, output, errorOutput } = await this.repository.git(args);
    if (ok) return output;
    const said = [errorOutput, ...(output.match(/^!.*/gm) ?? [])].join('\n');
    // The remote's address is removed first, since a port such as 403 could match the pattern.
    if (!REFUSED.test(said.replaceAll(this.url, ''))) {
      throw new TransientError(`Git failed with ${quote(said)}`);
    }
    throw new BranchRefused(
      'upm-branch-unusable',
      `upm-branch: ${quote(this.branch)} was refused: Git said ${quote(said)}. Give the job "permissions: contents: write", and let it past any rule that protects this branch or its tags.`,
    );
  }

  private unusable(why: string): Fault {
    return new Fault('upm-branch-unusable', `upm-branch: ${quote(this.branch)} ${why}.`);
  }
}

export function requireOtherBranch(branch: string, ref: string | undefined): void {
  if (ref !== `refs/heads/${branch}`) return;
  throw new Fault(
    'upm-branch-unusable',
    `upm-branch: ${quote(branch)} is the branch that this run is for. Choose another name, such as upm.`,
  );
}

export function requireFitForGit(files: { path: string; size: number }[]): void {
  const large = files.find(({ size }) => size > LARGEST_FILE);
  if (large) {
    throw overLimit(
      `upm-branch: ${quote(large.path)}, at ${formatBytes(large.size)},`,
      '100 MiB',
      'GitHub takes no larger file in a branch; leave it out, or leave upm-branch unset.',
    );
  }
}

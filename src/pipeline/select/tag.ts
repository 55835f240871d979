import { Fault, NothingToRelease } from '../../base/errors.js';
import { quote, quoteSome } from '../../base/phrases.js';
import type { Identity } from '../../formats/unity/manifest.js';
import { fillPattern, isRefName, parseTag, type VersionTag } from '../../formats/version-tag.js';
import type { Job } from '../settings/job.js';
import type { Settings } from '../settings/settings.js';
import type { UpmBranchSettings } from '../settings/tag-pattern.js';

const TAGS = 'refs/tags/';

export function refOf(tag: VersionTag): string {
  return TAGS + tag.name;
}

/** The tag that the run is for, or was given. A dry run can do without one, and `create-tag` can name one later. */
export function selectTag({
  tag: given,
  job,
  isDryRun,
  createTag,
  stampVersion,
}: Settings): VersionTag | undefined {
  const ref = given ?? (job.ref?.startsWith(TAGS) ? job.ref : undefined);
  if (ref !== undefined) return readTag(ref);
  if (createTag === undefined && !isDryRun) throw missingTag(job);
  if (createTag === undefined || !stampVersion) return undefined;
  throw new Fault(
    'usage',
    'stamp-version takes the version from the tag, and create-tag would take the tag from the version. Give the tag to make with tag.',
  );
}

/** The tag that `create-tag` makes for these packages. */
export function plannedTag(pattern: string, packages: Identity[]): VersionTag | undefined {
  const names = new Set(packages.map((identity) => fillPattern(pattern, identity)));
  const [name, other] = names;
  if (other === undefined) return name === undefined ? undefined : readTag(name);
  throw new Fault(
    'package-ambiguous',
    `create-tag makes one tag, but these packages need ${quoteSome([...names])}. Give them one version and a pattern without {name}, or run the step once for each package.`,
  );
}

/** A pull request's commit is a trial merge, and its code has not been reviewed. */
export function refusePullRequest({ createTag, isDryRun, job }: Settings): Fault[] {
  const isPull = /^(pull_request|merge_group)/.test(job.event ?? '') || job.ref?.startsWith('refs/pull/');
  if (createTag === undefined || isDryRun || !isPull) return [];
  return [
    new Fault(
      'tag-not-created',
      `create-tag does not run for a pull request (${quote(job.event ?? job.ref)}). Start the workflow on a push to your main branch, or set dry-run.`,
    ),
  ];
}

export function branchTagOf({ tagPattern }: UpmBranchSettings, identity: Identity): string {
  return fillPattern(tagPattern, identity);
}

/** With a token that starts workflows, the tag on our own branch would set off a second release. */
export function passOverBranchTag(tag: VersionTag | undefined, { upmBranch, job }: Settings): void {
  if (!tag || !upmBranch || job.ref !== refOf(tag)) return;
  const prefix = `${upmBranch.name}/`;
  if (tag.name.startsWith(prefix) && upmBranch.tagPattern.startsWith(prefix)) {
    throw new NothingToRelease(
      tag.name,
      `${quote(tag.name)} is a tag of the branch ${quote(upmBranch.name)}, and no release of its own`,
    );
  }
}

/** The release's tag is on the source commit and the branch's tag is on another, so they cannot be one. */
export function refuseSharedTag(tag: VersionTag | undefined, name: string, { upmBranch }: Settings): void {
  if (!tag || !upmBranch || branchTagOf(upmBranch, { name, version: tag.version }) !== tag.name) return;
  throw new Fault(
    'usage',
    `The tag ${quote(tag.name)} is the one that upm-branch makes, by the pattern ${quote(upmBranch.tagPattern)}, but the release needs a tag of its own. Release from another tag, or set upm-tag to another pattern, such as ${upmBranch.name}/v{version}.`,
  );
}

function readTag(ref: string): VersionTag {
  const name = ref.startsWith(TAGS) ? ref.slice(TAGS.length) : ref;
  if (!isRefName(name) || /^refs\/(heads|pull)\//.test(name)) {
    throw new Fault(
      'not-a-tag',
      `tag: ${quote(ref)} is not the name of a Git tag. Give an existing tag, such as v1.2.3.`,
    );
  }
  const tag = parseTag(name);
  if (tag) return tag;
  throw new Fault(
    'tag-without-version',
    `The tag ${quote(name)} holds no version that OpenUPM can read. Use three numbers, as in v1.2.3, upm/1.2.3 or com.acme.tool@1.2.3, or keep this tag out of the workflow's filter.`,
  );
}

function missingTag({ ref }: Job): Fault {
  const what = ref ? `This run is for ${quote(ref)}, which is not a tag` : 'No tag was given';
  return new Fault(
    'not-a-tag',
    `${what}. Push a version tag (git tag v1.2.3 && git push origin v1.2.3), name an existing one with tag (--tag), have it made with create-tag, or use dry-run (--dry-run), which needs none.`,
  );
}

export function versionMismatch(tag: VersionTag, version: string | undefined, where: string): Fault[] {
  const normal = version && parseTag(version)?.version;
  // A tag that spells out `1.2.3+5` agrees with that manifest. That OpenUPM cannot take it is a finding of its own.
  if (version === tag.version || (version && normal === tag.version && tag.name.includes(version))) return [];
  const remedy =
    normal === tag.version
      ? `OpenUPM compares them as text, after dropping "v" and "+build" from the tag and lower-casing it, so set "version" to "${normal}"`
      : `Set "version" to "${tag.version}"`;
  return [
    new Fault(
      'version-mismatch',
      `The tag ${quote(tag.name)} means version ${tag.version}, but ${where} says ${quote(version)}. ${remedy}, commit, and move the tag to that commit; or push the tag that matches. To ship the tag's version whatever the manifest says, set stamp-version.`,
    ),
  ];
}

import { Fault } from '../errors.js';
import { quote } from '../phrases.js';
import type { Job } from '../settings/job.js';
import type { Settings } from '../settings/settings.js';
import { parseTag, type VersionTag } from '../workspace/version-tag.js';

const TAGS = 'refs/tags/';
const NOT_A_REF_NAME = /[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/\/|(^|\/)\.|\.lock(\/|$)|^\/|[/.]$/u;

export function refOf(tag: VersionTag): string {
  return TAGS + tag.name;
}

/** The tag to release. Only a dry run can do without one. */
export function selectTag({ tag: given, job, mode }: Settings): VersionTag | undefined {
  const ref = given ?? (job.ref?.startsWith(TAGS) ? job.ref : undefined);
  if (ref === undefined) {
    if (mode === 'dry-run') return undefined;
    throw missingTag(job);
  }
  const name = ref.startsWith(TAGS) ? ref.slice(TAGS.length) : ref;
  if (NOT_A_REF_NAME.test(name) || /^refs\/(heads|pull)\//.test(name)) {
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

export function missingTag({ ref }: Job): Fault {
  const what = ref ? `This run is for ${quote(ref)}, which is not a tag` : 'No tag was given';
  return new Fault(
    'not-a-tag',
    `${what}. Push a version tag (git tag v1.2.3 && git push origin v1.2.3), name an existing one with tag (--tag), or use dry-run (--dry-run), which needs none.`,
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
      `The tag ${quote(tag.name)} means version ${tag.version}, but ${where} says ${quote(version)}. ${remedy}, commit, and move the tag to that commit; or push the tag that matches.`,
    ),
  ];
}

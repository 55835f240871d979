import { basename, join } from 'node:path';
import type { Fault } from '../errors.js';
import { quote } from '../phrases.js';
import type { Settings } from '../settings/settings.js';
import { MANIFEST } from '../unity/manifest.js';
import { identityIn, type SourcePackage } from '../unity/source-package.js';
import type { VersionTag } from '../workspace/version-tag.js';
import type { Workspace } from '../workspace/workspace.js';
import { bystandersOf } from './bystanders.js';
import { discoverPackages } from './discovery.js';
import { ambiguous, findPackages } from './packages.js';
import { stamped } from './stamp.js';
import { isPlain, namedBy, namesAnother, scopeOf, type Nameable, type Series } from './tag-scope.js';
import { plannedTag, versionMismatch } from './tag.js';

export interface Choice {
  sources: SourcePackage[];
  /** The siblings that the tag does not name. */
  bystanders: SourcePackage[];
  hasSiblings: boolean;
  series: Series;
}

export const NO_CHOICE: Choice = {
  sources: [],
  bystanders: [],
  hasSiblings: false,
  series: scopeOf(undefined, [], () => false),
};

/** What a run releases from source, and under which tag: the one given, or else the one that `create-tag` plans. */
export function chooseRelease(
  settings: Settings,
  given: VersionTag | undefined,
): Choice & { tag: VersionTag | undefined } {
  const { createTag, workspace, stampVersion } = settings;
  let discovered: SourcePackage[] | undefined;
  const discover = (): SourcePackage[] => (discovered ??= discoverPackages(workspace));
  const choice = choosePackages(settings, given, discover);
  if (given) {
    return {
      ...choice,
      tag: given,
      sources: stampVersion ? stamped(choice.sources, given.version) : choice.sources,
    };
  }
  if (createTag === undefined) return { ...choice, tag: undefined };
  const identities = choice.sources.map((source) => identityIn(source, workspace));
  const tag = plannedTag(createTag, identities);
  return { ...choosePackages(settings, tag, discover), tag };
}

function choosePackages(
  { workspace, packages }: Settings,
  tag: VersionTag | undefined,
  discover: () => SourcePackage[],
): Choice {
  const isListed = packages.length > 0;
  const found = findPackages(
    workspace,
    packages,
    (source) => tag !== undefined && namedBy(tag, [nameable(source)]).length > 0,
    discover,
  );
  const candidates = found.map(nameable);
  const isAlone = (): boolean => found.length === 1 && (!isListed || discover().length <= 1);
  const { chosen, ...series } = scopeOf(tag, candidates, isAlone);
  const sources = chosen.map(({ source }) => source);
  if (!isListed && sources.length > 1) throw ambiguous(workspace, found);
  // A word before the version may be the repository's own name, or that of a package which is not listed.
  const isUnexplained = tag && isListed && series.tagPrefix === undefined && !isPlain(tag);
  if (isUnexplained && namedBy(tag, discover().map(nameable)).length > 0) {
    throw namesAnother(tag, candidates);
  }
  const bystanders = bystandersOf(sources, found, isListed);
  return { sources, bystanders, series, hasSiblings: found.length > 1 };
}

export function versionMismatches(tag: VersionTag, sources: SourcePackage[], workspace: Workspace): Fault[] {
  return sources.flatMap(({ directory, manifest: { name, version } }) => {
    const where =
      quote(workspace.show(join(directory, MANIFEST))) + (sources.length > 1 ? ` of ${quote(name)}` : '');
    // The checks explain a manifest that has no readable version.
    return version === undefined ? [] : versionMismatch(tag, version, where);
  });
}

function nameable(source: SourcePackage): Nameable & { source: SourcePackage } {
  return { source, name: source.manifest.name, folder: basename(source.directory) };
}

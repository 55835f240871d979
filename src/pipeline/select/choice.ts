import { basename, join } from 'node:path';
import type { Fault } from '../../base/errors.js';
import { quote } from '../../base/phrases.js';
import type { Settings } from '../settings/settings.js';
import { MANIFEST } from '../../formats/unity/manifest.js';
import { identityIn, type SourcePackage } from '../../stage/source-package.js';
import type { VersionTag } from '../../formats/version-tag.js';
import type { Workspace } from '../../system/files/workspace.js';
import { unreleasedSiblingsOf } from './siblings.js';
import { discoverPackages } from './discovery.js';
import { ambiguous, findPackages } from './packages.js';
import { stamped } from './stamp.js';
import {
  hasPlainLabel,
  namedBy,
  tagNamesOtherPackage,
  scopeOf,
  type NamedPackage,
  type TagSeries,
} from './tag-scope.js';
import { plannedTag, versionMismatch } from './tag.js';

export interface PackageChoice {
  sources: SourcePackage[];
  /** The siblings that the tag does not name. */
  unreleasedSiblings: SourcePackage[];
  hasSiblings: boolean;
  series: TagSeries;
}

export const NO_CHOICE: PackageChoice = {
  sources: [],
  unreleasedSiblings: [],
  hasSiblings: false,
  series: scopeOf(undefined, [], () => false),
};

/** What a run releases from source, and under which tag: the one given, or else the one that `create-tag` plans. */
export function chooseRelease(
  settings: Settings,
  given: VersionTag | undefined,
): PackageChoice & { tag: VersionTag | undefined } {
  const { createTag, workspace, stampVersion } = settings;
  let discovered: SourcePackage[] | undefined;
  const discover = (): SourcePackage[] => (discovered ??= discoverPackages(workspace));
  const found = findPackages(
    workspace,
    settings.packages,
    (source) => given !== undefined && namedBy(given, [namedPackageOf(source)]).length > 0,
    discover,
  );
  const choice = choosePackages(settings, given, found, discover);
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
  return { ...choosePackages(settings, tag, found, discover), tag };
}

function choosePackages(
  { workspace, packages, compile }: Settings,
  tag: VersionTag | undefined,
  found: SourcePackage[],
  discover: () => SourcePackage[],
): PackageChoice {
  const isListed = packages.length > 0;
  const candidates = found.map(namedPackageOf);
  const isAlone = (): boolean => found.length === 1 && (!isListed || discover().length <= 1);
  const { chosen, ...series } = scopeOf(tag, candidates, isAlone);
  const sources = chosen.map(({ source }) => source);
  if (!isListed && sources.length > 1) throw ambiguous(workspace, found);
  // A word before the version may be the repository's own name, or that of a package which is not listed.
  const isUnexplained = tag && isListed && series.tagPrefix === undefined && !hasPlainLabel(tag);
  if (isUnexplained && namedBy(tag, discover().map(namedPackageOf)).length > 0) {
    throw tagNamesOtherPackage(tag, candidates);
  }
  const unreleasedSiblings = unreleasedSiblingsOf(sources, found, isListed);
  // The compiler also needs the dependencies that `package` does not list.
  if (isListed && compile) {
    const unlisted = unreleasedSiblingsOf(found, discover(), false);
    unreleasedSiblings.push(...unlisted.filter(({ isUnrelatedSibling }) => !isUnrelatedSibling));
  }
  return { sources, unreleasedSiblings, series, hasSiblings: found.length > 1 };
}

export function versionMismatches(tag: VersionTag, sources: SourcePackage[], workspace: Workspace): Fault[] {
  return sources.flatMap(({ directory, manifest: { name, version } }) => {
    const where =
      quote(workspace.show(join(directory, MANIFEST))) + (sources.length > 1 ? ` of ${quote(name)}` : '');
    // The checks explain a manifest that has no readable version.
    return version === undefined ? [] : versionMismatch(tag, version, where);
  });
}

function namedPackageOf(source: SourcePackage): NamedPackage & { source: SourcePackage } {
  return { source, name: source.manifest.name, folder: basename(source.directory) };
}

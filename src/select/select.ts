import { basename, join } from 'node:path';
import { collecting, throwAll, type Fault } from '../errors.js';
import type { VersionTag } from '../openupm/tag-version.js';
import { discoverPackages, type SourcePackage } from '../package/discovery.js';
import { MANIFEST } from '../package/manifest.js';
import { quote } from '../phrases.js';
import type { Run } from '../run/run.js';
import type { Settings } from '../settings/settings.js';
import { bystandersOf } from './bystanders.js';
import { inspectCheckout, requireAtTag, type Checkout } from './checkout.js';
import { missingCredentials, missingOidc } from './credentials.js';
import { ambiguous, findPackages } from './packages.js';
import { isPlain, namedBy, namesAnother, scopeOf, type Nameable, type TagScope } from './tag-scope.js';
import { selectTag, versionMismatch } from './tag.js';

export interface Selection {
  /** Undefined only in a dry run. */
  tag: VersionTag | undefined;
  /** Empty when signed tarballs were given. */
  sources: SourcePackage[];
  /** The siblings that the tag does not name. */
  bystanders: SourcePackage[];
  hasSiblings: boolean;
  series: Omit<TagScope<unknown>, 'chosen'>;
  tarballs: string[];
  checkout: Checkout;
}

type Choice = Pick<Selection, 'sources' | 'bystanders' | 'hasSiblings' | 'series'>;

/** Decides what this run releases, and reports together everything that stands in the way. */
export async function select(settings: Settings, run: Run): Promise<Selection> {
  const { workspace } = settings;
  const faults: Fault[] = [];
  const tag = await collecting(faults, () => selectTag(settings));
  const tarballs = (await collecting(faults, () => workspace.files('tarball', settings.tarballs))) ?? [];
  const chosen =
    settings.tarballs.length === 0
      ? await collecting(faults, () => choosePackages(settings, tag))
      : undefined;
  const choice = chosen ?? {
    sources: [],
    bystanders: [],
    hasSiblings: false,
    series: scopeOf(undefined, [], false),
  };
  const { sources } = choice;
  const checkout = await inspectCheckout(settings, sources[0]?.directory, run);

  for (const {
    directory,
    manifest: { name, version },
  } of sources) {
    const where =
      quote(workspace.show(join(directory, MANIFEST))) + (sources.length > 1 ? ` of ${quote(name)}` : '');
    // The checks explain a manifest that has no readable version.
    if (tag && version !== undefined) faults.push(...versionMismatch(tag, version, where));
  }
  if (tag && sources.length > 0 && settings.mode !== 'dry-run') {
    await collecting(faults, () => requireAtTag(checkout, tag, settings));
  }
  throwAll([...faults, ...missingCredentials(settings, checkout), ...missingOidc(settings, tag?.name)]);
  return { ...choice, tag, tarballs, checkout };
}

function choosePackages({ workspace, packages }: Settings, tag: VersionTag | undefined): Choice {
  const isListed = packages.length > 0;
  const found = findPackages(
    workspace,
    packages,
    (source) => tag !== undefined && namedBy(tag, [nameable(source)]).length > 0,
  );
  const candidates = found.map(nameable);
  const { chosen, ...series } = scopeOf(tag, candidates, !isListed && found.length === 1);
  const sources = chosen.map(({ source }) => source);
  if (!isListed && sources.length > 1) throw ambiguous(workspace, found);
  // A word before the version may be the repository's own name, or that of a package which is not listed.
  const isUnexplained = tag && isListed && series.tagPrefix === undefined && !isPlain(tag);
  if (isUnexplained && namedBy(tag, discoverPackages(workspace).map(nameable)).length > 0) {
    throw namesAnother(tag, candidates);
  }
  const bystanders = bystandersOf(sources, found, isListed);
  return { sources, bystanders, series, hasSiblings: found.length > 1 };
}

function nameable(source: SourcePackage): Nameable & { source: SourcePackage } {
  return { source, name: source.manifest.name, folder: basename(source.directory) };
}

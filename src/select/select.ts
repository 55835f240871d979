import { join } from 'node:path';
import { collecting, throwAll, type Fault } from '../errors.js';
import type { VersionTag } from '../openupm/tag-version.js';
import type { SourcePackage } from '../package/discovery.js';
import { MANIFEST } from '../package/manifest.js';
import { quote } from '../phrases.js';
import type { Run } from '../run/run.js';
import type { Settings } from '../settings/settings.js';
import { inspectCheckout, requireAtTag, type Checkout } from './checkout.js';
import { missingCredentials, missingOidc } from './credentials.js';
import { ambiguous, findPackages } from './packages.js';
import { selectTag, versionMismatch } from './tag.js';

export interface Selection {
  /** Undefined only in a dry run. */
  tag: VersionTag | undefined;
  /** Empty when signed tarballs were given. */
  sources: SourcePackage[];
  tarballs: string[];
  checkout: Checkout;
}

/** Decides what this run releases, and reports together everything that stands in the way. */
export async function select(settings: Settings, run: Run): Promise<Selection> {
  const { workspace } = settings;
  const faults: Fault[] = [];
  const fromSource = settings.tarballs.length === 0;
  const tag = await collecting(faults, () => selectTag(settings));
  const tarballs = (await collecting(faults, () => workspace.files('tarball', settings.tarballs))) ?? [];
  const sources = (fromSource && (await collecting(faults, () => choosePackages(settings)))) || [];
  const checkout = await inspectCheckout(settings, sources[0]?.directory, run);

  for (const { directory, manifest } of sources) {
    // The checks explain a manifest that has no readable version.
    if (tag && manifest.version !== undefined)
      faults.push(
        ...versionMismatch(tag, manifest.version, quote(workspace.show(join(directory, MANIFEST)))),
      );
  }
  if (tag && sources.length > 0 && settings.mode !== 'dry-run')
    await collecting(faults, () => requireAtTag(checkout, tag, settings));
  throwAll([...faults, ...missingCredentials(settings, checkout), ...missingOidc(settings, tag?.name)]);
  return { tag, sources, tarballs, checkout };
}

function choosePackages({ workspace, packages }: Settings): SourcePackage[] {
  const candidates = findPackages(workspace, packages);
  if (packages.length === 0 && candidates.length > 1) throw ambiguous(workspace, candidates);
  return candidates;
}

import { yieldToEventLoop } from '../base/concurrency.js';
import { collectFaults, throwAll, type Fault } from '../base/errors.js';
import { LIMITS, MIB, overLimit } from '../base/limits.js';
import { formatBytes, quote } from '../base/phrases.js';
import type { Reporter } from '../base/reporter.js';
import { isMeta } from '../formats/unity/paths.js';
import { contentOf } from '../system/files/staged-file.js';
import { describeBundle } from './bundle/record.js';
import { Exclusions } from './exclude.js';
import { resolveIncludes } from './include.js';
import { MetaGenerator } from './meta-generator.js';
import { PackageShaper, type Additions } from './package-shaper.js';
import type { SourcePackage } from './source-package.js';
import { sizeOf, type StagedPackage, type Staging } from './staged-package.js';

/** Metas are kept in memory up to this total, since several rules read each. Other files are cheaper to read again. */
const KEPT_META_BYTES = 8 * MIB;

/**
 * An unreleased sibling that cannot be staged is passed over. Nor does it get the included files, which
 * may have been built for this tag alone.
 */
export async function stagePackages(
  sources: SourcePackage[],
  staging: Staging,
  reporter: Reporter,
): Promise<StagedPackage[]> {
  const { workspace, shaping } = staging;
  const exclusions = new Exclusions(shaping?.exclude ?? []);
  const included = resolveIncludes(workspace, shaping?.include ?? []);
  const metaGenerator = await MetaGenerator.of(shaping?.generateMetas ?? [], sources);
  const bundle = shaping?.bundle?.lines.length
    ? new (await import('./bundle/bundle.js')).Bundle(workspace, shaping.bundle)
    : undefined;
  const faults: Fault[] = [];
  const packages: StagedPackage[] = [];
  for (const source of sources) {
    const staged = await collectFaults(source.isUnreleasedSibling ? [] : faults, () =>
      stage(
        source,
        staging,
        exclusions,
        source.isUnreleasedSibling ? undefined : { included, metaGenerator, bundle },
      ),
    );
    if (!staged) continue;
    packages.push(staged);
    if (source.isUnreleasedSibling) continue;
    if (staged.bundle) for (const line of describeBundle(staged.bundle)) reporter.info(line);
    for (const notice of staged.notices) {
      reporter.notice(`In ${quote(workspace.show(source.directory))}, ${notice}`);
    }
  }
  throwAll(faults.length > 0 ? faults : metaGenerator.faults);
  for (const glob of exclusions.unmatched) {
    reporter.warning(
      `exclude: ${quote(glob)} matches nothing. Patterns start at the package folder; begin with "**/" to match at any depth.`,
    );
  }
  await keepMetas(packages.filter(({ isUnreleasedSibling }) => !isUnreleasedSibling));
  return packages;
}

function stage(
  source: SourcePackage,
  staging: Staging,
  exclusions: Exclusions,
  additions: Additions | undefined,
): StagedPackage {
  const shaper = new PackageShaper(source, staging, exclusions);
  if (additions) shaper.add(additions);
  const staged = shaper.finish();
  if (sizeOf(staged) > LIMITS.unpackedBytes) {
    const shown = quote(staging.workspace.show(source.directory));
    throw overLimit(shown, formatBytes(LIMITS.unpackedBytes), 'Leave large files out, or split the package.');
  }
  return staged;
}

async function keepMetas(packages: StagedPackage[]): Promise<void> {
  let budget = KEPT_META_BYTES;
  for (const file of packages.flatMap(({ files }) => [...files.values()])) {
    if (!isMeta(file.path) || file.size > budget) continue;
    budget -= file.size;
    file.bytes = contentOf(file);
    await yieldToEventLoop();
  }
}

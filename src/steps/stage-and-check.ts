import { join } from 'node:path';
import { inspectPackages } from '../checks/inspect.js';
import { enforce } from '../checks/verdict.js';
import { identityOf, MANIFEST } from '../package/manifest.js';
import { sizeOf } from '../package/stage.js';
import { count, formatBytes, quote } from '../phrases.js';
import type { Context } from './context.js';
import { inDependencyOrder, Parcel } from './parcel.js';

export async function stageAndCheck(context: Context): Promise<Parcel[]> {
  return inDependencyOrder(await context.run.reporter.step('Stage and check', () => checkedParcels(context)));
}

async function checkedParcels(context: Context): Promise<Parcel[]> {
  const { settings, run, sources, bystanders, checkout } = context;
  const { workspace } = settings;
  const repository =
    checkout.url && checkout.commit ? { url: checkout.url, revision: checkout.commit } : undefined;
  const { packages, findings } = await inspectPackages(
    [...sources, ...bystanders],
    { ...settings, repository },
    run,
  );
  enforce(findings, settings, run.reporter);
  return packages
    .filter(({ isBystander }) => !isBystander)
    .map((staged) => {
      const identity = identityOf(staged.manifest, quote(workspace.show(join(staged.directory, MANIFEST))));
      run.reporter.info(
        `${identity.name}@${identity.version}: ${count(staged.files.size, 'file')}, ${formatBytes(sizeOf(staged))}.`,
      );
      return new Parcel(identity, staged, context);
    });
}

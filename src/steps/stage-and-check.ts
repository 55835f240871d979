import { join } from 'node:path';
import { checkPackages } from '../checks/check.js';
import { enforce } from '../checks/verdict.js';
import { identityOf, MANIFEST } from '../package/manifest.js';
import { sizeOf, stagePackages } from '../package/stage.js';
import { count, formatBytes, quote } from '../phrases.js';
import type { Context } from './context.js';
import { inDependencyOrder, Parcel } from './parcel.js';

export async function stageAndCheck(context: Context): Promise<Parcel[]> {
  return inDependencyOrder(await context.run.reporter.step('Stage and check', () => checkedParcels(context)));
}

async function checkedParcels(context: Context): Promise<Parcel[]> {
  const { settings, run, sources, bystanders, checkout } = context;
  const { workspace, shaping } = settings;
  const repository =
    checkout.url && checkout.commit ? { url: checkout.url, revision: checkout.commit } : undefined;
  const packages = await stagePackages(
    [...sources, ...bystanders],
    { workspace, shaping, repository },
    run.reporter,
  );
  enforce(await checkPackages(packages, settings.secrets), settings, run.reporter);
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

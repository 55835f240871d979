import { collecting, throwAll, type Fault } from '../errors.js';
import { identityOf } from '../package/manifest.js';
import { quote } from '../phrases.js';
import { scopeOf } from '../select/tag-scope.js';
import { versionMismatch } from '../select/tag.js';
import type { Context } from './context.js';
import { inDependencyOrder, Parcel, verifyAndReport } from './parcel.js';

/** Verifies the tarballs that another job signed, and holds them to the tag. Only now is `context.series` known. */
export async function verifyGivenTarballs(context: Context): Promise<Parcel[] | undefined> {
  if (context.tarballs.length === 0) return undefined;
  return inDependencyOrder(await context.run.reporter.step('Verify', () => verifyAll(context)));
}

async function verifyAll(context: Context): Promise<Parcel[]> {
  const { tag, settings, run } = context;
  const faults: Fault[] = [];
  const verified: { name: string; where: string; parcel: Parcel }[] = [];
  for (const path of context.tarballs) {
    await collecting(faults, async () => {
      const tarball = await verifyAndReport(path, context, { organizationId: settings.organizationId });
      const where = `the manifest in ${quote(settings.workspace.show(path))}`;
      const identity = identityOf(tarball.manifest, where);
      verified.push({ name: identity.name, where, parcel: new Parcel(identity, tarball, context) });
    });
  }
  throwAll(faults);
  const { chosen, ...series } = scopeOf(tag, verified, false);
  context.series = series;
  if (chosen.length < verified.length) {
    run.reporter.notice(`The tag names ${chosen[0]?.name}, so the other tarballs are left out.`);
  }
  if (tag) {
    throwAll(chosen.flatMap(({ parcel, where }) => versionMismatch(tag, parcel.identity.version, where)));
  }
  return chosen.map(({ parcel }) => parcel);
}

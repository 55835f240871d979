import { collecting, throwAll, type Fault } from '../errors.js';
import { identityOf } from '../package/manifest.js';
import { quote } from '../phrases.js';
import { versionMismatch } from '../select/tag.js';
import type { Context } from './context.js';
import { Parcel, verifyAndReport } from './parcel.js';

/** Verifies the tarballs that another job signed, and holds them to the tag. */
export async function verifyGivenTarballs(context: Context): Promise<Parcel[]> {
  const { tag, settings } = context;
  const faults: Fault[] = [];
  const parcels: Parcel[] = [];
  for (const path of context.tarballs) {
    await collecting(faults, async () => {
      const tarball = await verifyAndReport(path, context, { organizationId: settings.organizationId });
      const where = `the manifest in ${quote(settings.workspace.show(path))}`;
      const identity = identityOf(tarball.manifest, where);
      if (tag) faults.push(...versionMismatch(tag, identity.version, where));
      parcels.push(new Parcel(identity, tarball, context));
    });
  }
  throwAll(faults);
  return parcels;
}

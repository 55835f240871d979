import { credentialsIn } from '../checks/credentials.js';
import { enforce } from '../checks/verdict.js';
import { Fault } from '../errors.js';
import { requireUploadable, type Attachment } from '../github/attachment.js';
import { stagePackages, type StagedPackage } from '../package/stage.js';
import { quote } from '../phrases.js';
import { findPackages } from '../select/packages.js';
import type { Settings } from '../settings/settings.js';
import { ExportAttachment } from '../unitypackage/attachment.js';
import type { Edition } from '../unitypackage/editions.js';
import { Exporter, type ExportPlan } from '../unitypackage/exporter.js';
import { filesOf, placeholdersIn } from '../unitypackage/placeholders.js';
import type { Context } from './context.js';
import type { Parcel } from './parcel.js';

const WHOLE_PACKAGE: Edition = { assets: [], exclude: [], skipDependencyCheck: false };

interface Order {
  name: string;
  edition: Edition;
  /** The package whose version and outputs the file gets. */
  parcel: Parcel;
  /** What an edition that names no source could mean. */
  candidates: Parcel[];
}

/** Undefined when nothing is to be exported, and empty for `unitypackage: true`. */
export async function readEditions({ unitypackage }: Settings): Promise<Map<string, Edition> | undefined> {
  if (unitypackage === undefined) return undefined;
  return unitypackage === 'true'
    ? new Map()
    : (await import('../unitypackage/editions.js')).parseEditions(unitypackage);
}

/** Writes one `.unitypackage` for each named edition, or without any, for each package. */
export async function exportUnityPackages(
  editions: Map<string, Edition> | undefined,
  parcels: Parcel[],
  context: Context,
): Promise<Attachment[]> {
  const [first] = parcels;
  if (!editions || !first) return [];
  const orders: Order[] =
    editions.size > 0
      ? [...editions].map(([name, edition]) => ({ name, edition, parcel: first, candidates: parcels }))
      : parcels.map((parcel) => ({
          name: parcel.identity.name,
          edition: WHOLE_PACKAGE,
          parcel,
          candidates: [parcel],
        }));
  return context.run.reporter.step('Export', () => exportAll(orders, parcels, context));
}

/** Everything is planned and checked before the first file is written. */
async function exportAll(orders: Order[], parcels: Parcel[], context: Context): Promise<Attachment[]> {
  const { workspace } = context.settings;
  const exporter = new Exporter(
    workspace,
    orders.map(({ edition }) => edition),
    context.run,
  );
  const planned: { name: string; parcel: Parcel; plan: ExportPlan }[] = [];
  const unchecked: ExportPlan[] = [];
  for (const { name, edition, parcel, candidates } of orders) {
    const source = edition.project ?? (await packageFor(name, edition, candidates, context));
    const plan =
      typeof source === 'string'
        ? exporter.planProject(workspace.resolve(source), edition)
        : exporter.planPackage(source, edition);
    if (!parcels.some(({ staged }) => staged === source)) unchecked.push(plan);
    planned.push({ name: `${name}-${parcel.identity.version}.unitypackage`, parcel, plan });
  }
  await checkOtherSources(unchecked, context);

  const attachments: Attachment[] = [];
  for (const { name, parcel, plan } of planned) {
    const file = await exporter.write(plan, context.out.pathOf(name));
    requireUploadable(file.path);
    parcel.exports.push(file.path);
    attachments.push(new ExportAttachment(name, file, context.run.scratch));
  }
  return attachments;
}

/** A package of this release is exported from the very files that its tarball has. */
async function packageFor(
  name: string,
  edition: Edition,
  parcels: Parcel[],
  { settings, run }: Context,
): Promise<StagedPackage> {
  const released = parcels.flatMap(({ staged }) => staged ?? []);
  const [source, second] = edition.package ? findPackages(settings.workspace, [edition.package]) : released;
  if (source && !second) {
    const staged =
      released.find(({ directory }) => directory === source.directory) ??
      (await stagePackages([source], settings, run.reporter))[0];
    if (staged) return staged;
  }
  throw new Fault(
    'package-ambiguous',
    `unitypackage: ${quote(name)} could mean several packages. Give it a "package" that names one folder.`,
  );
}

/** Only a released package has passed the rules, and a secret or a placeholder in any other export is as permanent. */
async function checkOtherSources(plans: ExportPlan[], { settings, run }: Context): Promise<void> {
  const credentials = credentialsIn(filesOf(plans), settings.secrets);
  enforce([...(await placeholdersIn(plans, run.signal)), ...credentials], settings, run.reporter);
}

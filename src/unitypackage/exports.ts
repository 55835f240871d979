import type { OutputFolder } from '../archive/output-folder.js';
import { credentialsIn } from '../checks/credentials.js';
import { enforce } from '../checks/verdict.js';
import { Fault } from '../errors.js';
import { requireUploadable, type Attachment } from '../github/attachment.js';
import { quote } from '../phrases.js';
import { mapFew } from '../run/concurrency.js';
import { stepIf, type Run } from '../run/run.js';
import type { StagedCandidate } from '../select/candidate.js';
import { findPackages } from '../select/packages.js';
import type { Settings } from '../settings/settings.js';
import { stagePackages, type StagedPackage } from '../stage/stage.js';
import type { Identity } from '../unity/manifest.js';
import { exportAttachment } from './attachment.js';
import type { Edition } from './editions.js';
import { Exporter, type ExportPlan } from './exporter.js';
import { filesOf, placeholdersIn } from './placeholders.js';

const WHOLE_PACKAGE: Edition = { assets: [], exclude: [], skipDependencyCheck: false };

/** A `.unitypackage` of a release. */
export interface Export extends Attachment {
  /** The package whose version and outputs it gets. */
  owner: Identity;
}

interface Order {
  name: string;
  edition: Edition;
  owner: Identity;
  /** What an edition that names no source could mean. */
  sources: StagedPackage[];
}

/** Undefined when nothing is to be exported, and empty for `unitypackage: true`. */
export async function readEditions({ unitypackage }: Settings): Promise<Map<string, Edition> | undefined> {
  if (unitypackage === undefined) return undefined;
  return unitypackage === 'true' ? new Map() : (await import('./editions.js')).parseEditions(unitypackage);
}

/** Writes one `.unitypackage` for each named edition, or without any, for each package. */
export function exportUnityPackages(
  editions: Map<string, Edition>,
  candidates: StagedCandidate[],
  out: OutputFolder,
  settings: Settings,
  run: Run,
): Promise<Export[]> {
  const released = candidates.map(({ staged }) => staged);
  const orders: Order[] =
    editions.size > 0
      ? candidates
          .slice(0, 1)
          .flatMap(({ identity }) =>
            [...editions].map(([name, edition]) => ({ name, edition, owner: identity, sources: released })),
          )
      : candidates.map(({ identity, staged }) => ({
          name: identity.name,
          edition: WHOLE_PACKAGE,
          owner: identity,
          sources: [staged],
        }));
  return stepIf(orders.length > 0, run, 'Export', () => exportAll(orders, released, out, settings, run));
}

/** Everything is planned and checked before the first file is written. */
async function exportAll(
  orders: Order[],
  released: StagedPackage[],
  out: OutputFolder,
  settings: Settings,
  run: Run,
): Promise<Export[]> {
  const { workspace } = settings;
  const exporter = new Exporter(
    workspace,
    orders.map(({ edition }) => edition),
    run,
  );
  const planned: { name: string; owner: Identity; plan: ExportPlan }[] = [];
  const unchecked: ExportPlan[] = [];
  for (const order of orders) {
    const { name, edition, owner } = order;
    const source = edition.project ?? (await packageFor(order, settings, run));
    const plan =
      typeof source === 'string'
        ? exporter.planProject(workspace.resolve(source), edition)
        : exporter.planPackage(source, edition);
    if (!released.some((staged) => staged === source)) unchecked.push(plan);
    planned.push({ name: `${name}-${owner.version}.unitypackage`, owner, plan });
  }
  await checkOtherSources(unchecked, settings, run);

  return mapFew(planned, 1, async ({ name, owner, plan }) => {
    const file = await exporter.write(plan, out.pathOf(name));
    requireUploadable(file.path);
    return { ...exportAttachment(name, file, settings.isRepeat ? plan.revisedPaths : undefined), owner };
  });
}

/** A package of this release is exported from the very files that its tarball has. */
async function packageFor(
  { name, edition, sources: released }: Order,
  settings: Settings,
  run: Run,
): Promise<StagedPackage> {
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
async function checkOtherSources(plans: ExportPlan[], settings: Settings, run: Run): Promise<void> {
  const credentials = credentialsIn(filesOf(plans), settings.secrets);
  enforce([...(await placeholdersIn(plans, run.signal)), ...credentials], settings, run.reporter);
}

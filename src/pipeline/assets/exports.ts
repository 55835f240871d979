import { isSameExport } from '../../artifacts/unitypackage/comparison.js';
import type { Edition } from '../../artifacts/unitypackage/editions.js';
import { Exporter, type ExportPlan } from '../../artifacts/unitypackage/exporter.js';
import { mapConcurrently } from '../../base/concurrency.js';
import { Fault } from '../../base/errors.js';
import { quote } from '../../base/phrases.js';
import { enforceFindings } from '../../checks/enforce.js';
import { credentialsIn } from '../../checks/files/credentials.js';
import type { Identity } from '../../formats/unity/manifest.js';
import { requireUploadable, type Attachment } from '../../services/github/attachment.js';
import { stagePackages } from '../../stage/stage.js';
import type { StagedPackage } from '../../stage/staged-package.js';
import type { HashedFile } from '../../system/files/hashed-file.js';
import { pin } from '../../system/files/staged-file.js';
import { stepIf, type Run } from '../../system/run.js';
import type { Export, ReleaseContext } from '../context.js';
import { isEarlierExport } from '../earlier-output.js';
import { inDependencyOrder, type StagedCandidate } from '../select/candidate.js';
import { findPackages } from '../select/packages.js';
import type { Settings } from '../settings/settings.js';
import { filesOf, metasOf, placeholdersIn } from './export-checks.js';

const WHOLE_PACKAGE: Edition = { assets: [], exclude: [], skipDependencyCheck: false };

interface ExportRequest {
  name: string;
  edition: Edition;
  owner: Identity;
  /** What an edition that names no source could mean. */
  sources: StagedPackage[];
}

/** Undefined when nothing is to be exported, and empty for `unitypackage: true`. */
export async function readEditions({ unitypackage }: Settings): Promise<Map<string, Edition> | undefined> {
  if (unitypackage === undefined) return undefined;
  return unitypackage === 'true'
    ? new Map()
    : (await import('../../artifacts/unitypackage/editions.js')).parseEditions(unitypackage);
}

/** Writes one `.unitypackage` for each named edition, or without any, for each package. */
export function exportUnityPackages(staged: StagedCandidate[], context: ReleaseContext): Promise<Export[]> {
  const { editions } = context.selection;
  if (!editions) return Promise.resolve([]);
  const candidates = inDependencyOrder(staged);
  const released = candidates.map(({ staged }) => staged);
  const [first] = candidates;
  const requests: ExportRequest[] =
    first && editions.size > 0
      ? [...editions].map(([name, edition]) => ({ name, edition, owner: first.identity, sources: released }))
      : candidates.map(({ identity, staged }) => ({
          name: identity.name,
          edition: WHOLE_PACKAGE,
          owner: identity,
          sources: [staged],
        }));
  return stepIf(requests.length > 0, context.run, 'Export', () => exportAll(requests, released, context));
}

/** Everything is planned and checked before the first file is written. */
async function exportAll(
  requests: ExportRequest[],
  released: StagedPackage[],
  { settings, run, selection: { out } }: ReleaseContext,
): Promise<Export[]> {
  const { workspace } = settings;
  const exporter = new Exporter(
    workspace,
    requests.map(({ edition }) => edition),
    run,
  );
  const planned: { name: string; owner: Identity; plan: ExportPlan }[] = [];
  const unchecked: ExportPlan[] = [];
  for (const request of requests) {
    const { name, edition, owner } = request;
    const source = edition.project ?? (await packageFor(request, settings, run));
    const plan =
      typeof source === 'string'
        ? exporter.planProject(workspace.resolve(source), edition)
        : exporter.planPackage(source, edition);
    if (!released.some((staged) => staged === source)) unchecked.push(plan);
    planned.push({ name: `${name}-${owner.version}.unitypackage`, owner, plan });
  }
  await checkOtherSources(unchecked, settings, run);

  return mapConcurrently(planned, 1, async ({ name, owner, plan }) => {
    const file = await exporter.write(plan, out.pathOf(name));
    requireUploadable(file.path);
    return { ...exportAttachment(name, file, (published) => isEarlierExport(published, file, plan)), owner };
  });
}

/** `isEarlierForm` is asked only about an asset of a published release. */
export function exportAttachment(
  name: string,
  file: HashedFile,
  isEarlierForm?: (published: HashedFile) => boolean | Promise<boolean>,
  difference = 'It holds other assets than this run exports.',
): Attachment {
  const match = async (existing: HashedFile, isPublished: boolean): Promise<HashedFile | string> =>
    (await isSameExport(existing.path, file.path)) || (isPublished && (await isEarlierForm?.(existing)))
      ? existing
      : difference;
  return { name, contentType: 'application/gzip', file, match };
}

/** A package of this release is exported from the very files that its tarball has. */
async function packageFor(
  { name, edition, sources: released }: ExportRequest,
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
  await pin([...filesOf(plans), ...metasOf(plans)]);
  const credentials = credentialsIn(filesOf(plans), settings.secrets);
  enforceFindings([...(await placeholdersIn(plans, run.signal)), ...credentials], settings, run.reporter);
}

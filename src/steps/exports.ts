import { createReadStream } from 'node:fs';
import { createGunzip } from 'node:zlib';
import { measure, moveWhole, type HashedFile } from '../archive/files.js';
import { checkContent, secretsToFind } from '../checks/contents.js';
import { enforce } from '../checks/verdict.js';
import { Fault } from '../errors.js';
import { requireUploadable, type Attachment } from '../github/attachment.js';
import { stagePackages, type StagedPackage } from '../package/stage.js';
import { quote } from '../phrases.js';
import { findPackages } from '../select/packages.js';
import type { Settings } from '../settings/settings.js';
import type { Edition } from '../unitypackage/editions.js';
import { Exporter, type ExportPlan } from '../unitypackage/exporter.js';
import type { Context } from './context.js';
import type { Parcel } from './parcel.js';

const WHOLE_PACKAGE: Edition = { assets: [], exclude: [], skipDependencyCheck: false };

/** Undefined when nothing is to be exported, and empty for `unitypackage: true`. */
export async function readEditions({ unitypackage }: Settings): Promise<Map<string, Edition> | undefined> {
  if (unitypackage === undefined) return undefined;
  return unitypackage === 'true'
    ? new Map()
    : (await import('../unitypackage/editions.js')).parseEditions(unitypackage);
}

/** Writes one `.unitypackage` for each named edition, or without any, for each package. */
export async function exportUnityPackages(
  editions: Map<string, Edition>,
  parcels: Parcel[],
  context: Context,
): Promise<Attachment[]> {
  const exporter = new Exporter(context.settings.workspace, [...editions.values()], context.run);
  const planned: { name: string; parcel: Parcel; plan: ExportPlan }[] = [];
  for (const parcel of editions.size > 0 ? parcels.slice(0, 1) : parcels) {
    for (const [name, edition] of editions.size > 0
      ? editions
      : new Map([[parcel.identity.name, WHOLE_PACKAGE]])) {
      const plan = edition.project
        ? exporter.planProject(context.settings.workspace.resolve(edition.project), edition)
        : exporter.planPackage(
            await packageFor(name, edition, editions.size > 0 ? parcels : [parcel], context),
            edition,
          );
      planned.push({ name: `${name}-${parcel.identity.version}.unitypackage`, parcel, plan });
    }
  }
  checkUncheckedFiles(
    planned.map(({ plan }) => plan),
    parcels,
    context,
  );

  const attachments: Attachment[] = [];
  for (const { name, parcel, plan } of planned) {
    const file = await exporter.write(plan, context.out.pathOf(name));
    requireUploadable(file.path);
    parcel.exports.push(file.path);
    attachments.push(new Export(name, file, context));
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

/** A project's assets have passed no rule, and a secret or an LFS pointer in them would be just as permanent. */
function checkUncheckedFiles(plans: ExportPlan[], parcels: Parcel[], { settings, run }: Context): void {
  const checked = new Set(parcels.flatMap(({ staged }) => [...(staged?.files.values() ?? [])]));
  const files = new Set(plans.flatMap(({ records }) => records.flatMap(({ asset }) => asset.file ?? [])));
  const secrets = secretsToFind(settings.secrets);
  const findings = [...files].flatMap((file) => (checked.has(file) ? [] : [...checkContent(file, secrets)]));
  enforce(findings, settings, run.reporter);
}

class Export implements Attachment {
  readonly contentType = 'application/gzip';

  constructor(
    readonly name: string,
    public file: HashedFile,
    private readonly context: Context,
  ) {}

  /** The same input gives the same tar, but another version of zlib may compress it to other bytes. */
  async adopt(existing: HashedFile): Promise<void> {
    const ours = await unpacked(this.file.path, Infinity);
    const theirs = await unpacked(existing.path, ours.size).catch(() => undefined);
    if (theirs?.sha256 !== ours.sha256)
      throw new Fault('asset-differs', 'It holds other assets than this run exports.');
    moveWhole(this.context.run.scratch, existing.path, this.file.path);
    this.file = { ...existing, path: this.file.path };
  }
}

function unpacked(path: string, mostBytes: number): Promise<Omit<HashedFile, 'path'>> {
  let left = mostBytes;
  return measure(createReadStream(path).compose(createGunzip()), (chunk) => {
    if ((left -= chunk.length) < 0) throw new RangeError('longer than ours');
  });
}

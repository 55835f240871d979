import { moveWhole, type HashedFile } from '../archive/files.js';
import { isFault } from '../errors.js';
import type { Attachment } from '../github/attachment.js';
import { sortByNeeds } from '../graph.js';
import type { Verdict } from '../openupm/confirmation.js';
import type { Standing } from '../openupm/listing.js';
import { objectOrEmpty, stringOrNothing, type JsonObject } from '../package/json.js';
import { tarballName, type Identity } from '../package/manifest.js';
import { snapshot } from '../package/snapshot.js';
import type { StagedPackage } from '../package/stage.js';
import { count, formatTime, quote, quoteSome } from '../phrases.js';
import type { Expectation, VerifiedTarball } from '../verify/verify.js';
import type { Context } from './context.js';

interface OpenUpmReport {
  standing: Standing;
  /** Why OpenUPM will not take this tag, though the package is listed. */
  passedOver?: string;
  verdict?: Verdict['state'];
}

/** One package on its way to the release. It has a `file` only once a tarball of it has been verified. */
export class Parcel implements Attachment {
  readonly name: string;
  readonly contentType = 'application/gzip';
  readonly manifest: JsonObject;
  readonly staged: StagedPackage | undefined;
  file: VerifiedTarball | undefined;
  /** A dry run's tarball. It is kept apart from `file`, so that nothing can upload it. */
  unsigned: HashedFile | undefined;

  /** The paths of its `.unitypackage` files. */
  readonly exports: string[] = [];
  /** Undefined with `openupm: off`. */
  openupm: OpenUpmReport | undefined;

  constructor(
    readonly identity: Identity,
    private readonly origin: StagedPackage | VerifiedTarball,
    private readonly context: Context,
  ) {
    this.name = tarballName(identity);
    this.staged = 'attestation' in origin ? undefined : origin;
    this.file = 'attestation' in origin ? origin : undefined;
    this.manifest = this.staged?.shippedManifest ?? origin.manifest.data;
  }

  get dependencies(): string[] {
    return Object.keys(objectOrEmpty(this.manifest['dependencies']));
  }

  get revision(): string | undefined {
    return stringOrNothing(objectOrEmpty(this.manifest['repository'])['revision']);
  }

  /** Signed tarballs differ on every run, so one from an earlier run counts if it verifies and holds our files. */
  async adopt(existing: HashedFile): Promise<string | undefined> {
    const { origin } = this;
    const files = 'attestation' in origin ? origin.files : await snapshot(origin);
    const verdict = await this.verify(existing.path, files).catch((error: unknown) => {
      if (isFault(error)) return error.message;
      throw error;
    });
    if (typeof verdict === 'string') return verdict;
    this.take(verdict);
    this.context.run.reporter.info(`The release already has ${this.name}, with the same files; it is kept.`);
    return undefined;
  }

  /** Verifies the tarball at `path` against the digests of the files that should ship, and takes it over. */
  async accept(path: string, files: Map<string, string>): Promise<void> {
    this.take(await this.verify(path, files));
  }

  private verify(path: string, files: Map<string, string>): Promise<VerifiedTarball> {
    return verifyAndReport(path, this.context, {
      identity: this.identity,
      contents: { files, manifest: this.manifest },
      organizationId: this.context.settings.organizationId ?? this.file?.attestation.organizationId,
    });
  }

  private take(tarball: VerifiedTarball): void {
    const { run, out } = this.context;
    const destination = out.pathOf(this.name);
    moveWhole(run.scratch, tarball.path, destination);
    this.file = { ...tarball, path: destination };
  }
}

/** Each package after the siblings that it depends on. */
export function inDependencyOrder(parcels: Parcel[]): Parcel[] {
  const byName = new Map(parcels.map((parcel) => [parcel.identity.name, parcel]));
  return sortByNeeds(parcels, ({ dependencies }) => dependencies.flatMap((name) => byName.get(name) ?? []))
    .order;
}

export async function verifyAndReport(
  path: string,
  { roots, run }: Context,
  expected: Partial<Expectation>,
): Promise<VerifiedTarball> {
  const { verifyTarball } = await import('../verify/verify.js');
  const { reporter, clock } = run;
  const onProgress = (done: number, total: number): void => reporter.progress('Verifying', done, total);
  const tarball = await verifyTarball(path, {
    ...expected,
    roots,
    now: new Date(clock.now()),
    hashFiles: true,
    onProgress,
  });
  const { attestation, files, droppedDotFiles } = tarball;
  const when = attestation.signedAt ? ` at ${formatTime(attestation.signedAt)}` : '';
  reporter.info(
    `Verified ${quote(`${attestation.name}@${attestation.version}`)}: ${count(files.size, 'file')}, signed for ${quote(attestation.author)}${when}.`,
  );
  if (droppedDotFiles.length > 0) {
    reporter.notice(
      `Unity's CLI left out ${quoteSome(droppedDotFiles)}. Unity ignores such files, so the package works the same.`,
    );
  }
  if (tarball.renamedSamples) {
    reporter.notice(
      `Unity's CLI renamed "Samples" to "Samples~" in ${quote(attestation.name)}, as the Editor's export does. Users get the samples with the Import button.`,
    );
  }
  return tarball;
}

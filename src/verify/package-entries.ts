import { createHash } from 'node:crypto';
import { Fault } from '../base/errors.js';
import { LIMITS, overLimit } from '../base/limits.js';
import { formatBytes, formatNumber, quote } from '../base/phrases.js';
import { ATTESTATION, CHANGELOG_NAME, MANIFEST } from '../formats/unity/manifest.js';
import { BLOCK, isZero, SKIP_ENTRY, type EntrySink, type TarHeader } from '../formats/archive/tar-reader.js';

const ROOT = 'package/';
const CHANGELOG = 'CHANGELOG.md';
const KEPT = new Map<string, number>([
  [MANIFEST, LIMITS.manifestBytes],
  [ATTESTATION, LIMITS.attestationBytes],
]);

export interface PackageEntryList {
  manifest: Buffer;
  attestation: Buffer;
  /** For the notes of a job that has no checkout. */
  changelog: Buffer | undefined;
  /** Each file's SHA-256 by its path inside the package; the digests are empty unless asked for. */
  files: Map<string, string>;
  /** The length of all entry names, a line each. OpenUPM has a limit on it. */
  listingBytes: number;
  largestFile: { path: string; size: number };
}

/** Holds a tarball's entries to the layout of a signed package. */
export class PackageEntries {
  signedFrom: number | undefined;
  private readonly files = new Map<string, string>();
  private readonly kept = new Map<string, Buffer>();
  private entryCount = 0;
  private listingBytes = 0;
  private unpackedBytes = 0;
  private largestFile = { path: '', size: 0 };

  constructor(
    private readonly hashFiles: boolean,
    private readonly unpackedLimit: number,
  ) {}

  accept(header: TarHeader): EntrySink {
    this.countAgainstLimits(header);
    const path = pathInPackage(header);
    if (header.type === 'Directory') return SKIP_ENTRY;
    if (this.files.has(path)) {
      throw new Fault(
        'entry-duplicate',
        `${quote(header.path)} is in the archive twice, so readers could disagree on its content. Sign the package again.`,
      );
    }
    if (header.size > this.largestFile.size) this.largestFile = { path, size: header.size };
    if (path === ATTESTATION) this.checkAttestationHeader(header);
    const keptLimit = KEPT.get(path);
    if (keptLimit !== undefined && header.size > keptLimit) {
      throw overLimit(
        quote(header.path),
        formatBytes(keptLimit),
        'No real package comes near that; do not use this file.',
      );
    }

    const isChangelog =
      CHANGELOG_NAME.test(path) && header.size <= LIMITS.changelogBytes && !this.kept.has(CHANGELOG);
    const keptAs = isChangelog ? CHANGELOG : keptLimit && path;

    const chunks: Buffer[] = [];
    const hash = this.hashFiles ? createHash('sha256') : undefined;
    return {
      data: (chunk) => {
        hash?.update(chunk);
        if (keptAs) chunks.push(chunk);
      },
      end: (offset) => {
        this.files.set(path, hash?.digest('hex') ?? '');
        if (keptAs) this.kept.set(keptAs, Buffer.concat(chunks));
        if (path === ATTESTATION) this.signedFrom = offset;
      },
    };
  }

  finish(): PackageEntryList {
    const manifest = this.kept.get(MANIFEST);
    const attestation = this.kept.get(ATTESTATION);
    if (!manifest) {
      throw new Fault(
        'manifest-missing',
        `There is no ${ROOT}${MANIFEST}, so this is not a Unity package. Check that you have the right file.`,
      );
    }
    if (!attestation) {
      throw new Fault(
        'unsigned',
        `There is no ${ROOT}${ATTESTATION}: the package is not signed. "npm pack" and dry runs make such files; use the tarball from a signing run.`,
      );
    }
    this.files.delete(ATTESTATION);
    return {
      manifest,
      attestation,
      changelog: this.kept.get(CHANGELOG),
      files: this.files,
      listingBytes: this.listingBytes,
      largestFile: this.largestFile,
    };
  }

  private countAgainstLimits({ path, size }: TarHeader): void {
    const remedy = 'No real package comes near that; do not use this file.';
    this.listingBytes += Buffer.byteLength(path) + 1;
    this.unpackedBytes += size + BLOCK;
    if (++this.entryCount > LIMITS.entries) {
      throw overLimit('The number of entries', formatNumber(LIMITS.entries), remedy);
    }
    if (this.listingBytes > LIMITS.entryNameBytes) {
      throw overLimit('The length of all entry names', formatBytes(LIMITS.entryNameBytes), remedy);
    }
    if (this.unpackedBytes > this.unpackedLimit) {
      throw overLimit('The unpacked size', formatBytes(this.unpackedLimit), remedy);
    }
  }

  /** This one header lies outside the signed digest, so it may hold nothing that readers treat differently. */
  private checkAttestationHeader({ block, extension, path }: TarHeader): void {
    if (this.entryCount > 1) {
      throw new Fault(
        'attestation-not-first',
        `${path} is not the first entry, so the archive was repacked after signing. Use the file exactly as Unity's CLI wrote it.`,
      );
    }
    const [name, linkName, prefix] = [
      block.subarray(0, 100),
      block.subarray(157, 257),
      block.subarray(345, 475),
    ];
    if (
      extension?.size !== undefined ||
      !name.toString().startsWith(`${path}\0`) ||
      !isZero(linkName) ||
      !isZero(prefix)
    ) {
      throw new Fault(
        'entry-unsafe',
        `The header of ${path} was altered. Use the file exactly as Unity's CLI wrote it.`,
      );
    }
  }
}

function pathInPackage({ path, type, size }: TarHeader): string {
  const unsafe = (why: string): Fault =>
    new Fault(
      'entry-unsafe',
      `The entry ${quote(path)} ${why}. A package holds only plain files and folders under ${ROOT}; do not use this file.`,
    );
  if (type !== 'File' && !(type === 'Directory' && size === 0)) throw unsafe(`is of the kind ${quote(type)}`);
  const [root, ...names] = (type === 'Directory' ? path.replace(/\/$/, '') : path).split('/');
  const escapes = names.some((name) => name === '' || name === '.' || name === '..' || name.includes('\\'));
  if (`${root}/` !== ROOT || escapes || (type === 'File' && names.length === 0)) {
    throw unsafe(`is not plainly under ${ROOT}`);
  }
  return names.join('/');
}

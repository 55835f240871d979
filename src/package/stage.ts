import { closeSync, mkdirSync, openSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { KIB, LIMITS, MIB, overLimit } from '../limits.js';
import { formatBytes, quote, quoteSome } from '../phrases.js';
import { breathe } from '../run/concurrency.js';
import type { Reporter } from '../run/reporter.js';
import type { SourcePackage } from './discovery.js';
import { selectFiles } from './file-selection.js';
import { isObject, type JsonObject } from './json.js';
import { ATTESTATION, MANIFEST, serialiseManifest } from './manifest.js';
import { contentOf, fileOfBytes, sha256Of, type StagedFile } from './staged-file.js';
import { ancestorsOf, baseName, byPath, foldersOf } from './unity-paths.js';
import type { Workspace } from './workspace.js';

/** Exactly what ships. It stays a list until `snapshot` copies it, so checks and dry runs copy nothing. */
export interface StagedPackage extends SourcePackage {
  /** By path, in path order. */
  files: Map<string, StagedFile>;
  /** The manifest that ships; `manifest` is the author's. */
  shippedManifest: JsonObject;
  /** Paths that are in the package folder but do not ship, each with the rule that decided. */
  leftOut: Map<string, string>;
}

export interface Staging {
  workspace: Workspace;
  repository?: { url: string; revision: string };
}

/** Small files are read by several steps, so they are kept in memory while the budget lasts. */
const KEPT_FILE_BYTES = 64 * KIB;
const KEPT_TOTAL_BYTES = 32 * MIB;

export async function stagePackages(
  sources: SourcePackage[],
  staging: Staging,
  reporter: Reporter,
): Promise<StagedPackage[]> {
  const staged = sources.map((source) => stage(source, staging, reporter));
  let budget = KEPT_TOTAL_BYTES;
  for (const file of staged.flatMap(({ files }) => [...files.values()])) {
    if (file.size > KEPT_FILE_BYTES || (budget -= file.size) < 0) continue;
    file.bytes = contentOf(file);
    await breathe();
  }
  return staged;
}

function stage(source: SourcePackage, { workspace, repository }: Staging, reporter: Reporter): StagedPackage {
  const shown = workspace.show(source.directory);
  const { files, leftOut, links } = selectFiles(workspace, source, neverShips);
  if (links.length > 0)
    reporter.notice(
      `In ${quote(shown)}, these links ship as copies of what they lead to: ${quoteSome(links)}.`,
    );

  const shippedManifest = { ...source.manifest.data };
  if (repository)
    shippedManifest['repository'] = { url: repository.url, type: 'git', revision: repository.revision };
  else if ('repository' in shippedManifest)
    shippedManifest['repository'] = withoutCredentials(shippedManifest['repository']);
  const manifestFile = fileOfBytes(
    MANIFEST,
    join(source.directory, MANIFEST),
    serialiseManifest(shippedManifest),
  );

  const shipped = [manifestFile, ...files.filter(({ path }) => path !== MANIFEST)].sort(byPath);
  const staged = {
    ...source,
    shippedManifest,
    leftOut,
    files: new Map(shipped.map((file) => [file.path, file])),
  };
  if (sizeOf(staged) > LIMITS.unpackedBytes)
    throw overLimit(
      quote(shown),
      formatBytes(LIMITS.unpackedBytes),
      'Leave large files out, or split the package.',
    );
  return staged;
}

function neverShips(path: string): string | undefined {
  const name = baseName(path);
  if (path === '.github' || name === ATTESTATION || name === `${ATTESTATION}.meta`)
    return `the rule that ${name} never ships`;
  // Unity's CLI would apply them a second time, by rules of its own.
  if (name === '.npmignore' || name === '.gitignore') return 'the rule that ignore files never ship';
  return undefined;
}

function withoutCredentials(repository: unknown): unknown {
  if (typeof repository === 'string') return repository.replace(/(https?:\/\/)[^/]*@/, '$1');
  return isObject(repository) && 'url' in repository
    ? { ...repository, url: withoutCredentials(repository['url']) }
    : repository;
}

/** The rule that kept `path`, or a folder above it, from shipping. */
export function whyLeftOut({ leftOut }: StagedPackage, path: string): string | undefined {
  return [path, ...ancestorsOf(path)].map((candidate) => leftOut.get(candidate)).find(Boolean);
}

export function sizeOf(staged: StagedPackage): number {
  return [...staged.files.values()].reduce((total, file) => total + file.size, 0);
}

/** The SHA-256 of every file, taken in the same read that copies it into `folder` if one is given. */
export async function snapshot(staged: StagedPackage, folder?: string): Promise<Map<string, string>> {
  if (folder)
    for (const path of foldersOf(staged.files.keys())) mkdirSync(join(folder, path), { recursive: true });
  const digests = new Map<string, string>();
  for (const file of staged.files.values()) {
    digests.set(file.path, folder ? copy(file, join(folder, file.path)) : sha256Of(file));
    await breathe();
  }
  return digests;
}

function copy(file: StagedFile, destination: string): string {
  const descriptor = openSync(destination, 'wx', file.executable ? 0o755 : 0o644);
  try {
    return sha256Of(file, (chunk) => writeFileSync(descriptor, chunk));
  } finally {
    closeSync(descriptor);
  }
}

import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { escape } from 'minimatch';
import { isObject, type JsonObject } from '../formats/text/json.js';
import { MANIFEST, serialiseManifest } from '../formats/unity/manifest.js';
import type { SourcePackage } from './source-package.js';
import { fileOfBytes, type StagedFile } from '../system/files/staged-file.js';

/**
 * Adds what shaping has brought in or moved to the manifest's `files`, if it has one. Unity's CLI v9 ignores the list,
 * but a version that obeys it would drop those files.
 */
export function extendFilesList(manifest: JsonObject, added: string[]): void {
  const { files } = manifest;
  if (!Array.isArray(files) || added.length === 0) return;
  const tops = new Set(added.map((path) => `/${escape(path.replace(/\/.*/s, ''), { magicalBraces: true })}`));
  manifest['files'] = [...(files as unknown[]), ...tops];
}

export interface Repository {
  url: string;
  revision: string;
}

export function setRepository(manifest: JsonObject, repository: Repository | undefined): void {
  if (repository) {
    manifest['repository'] = { url: repository.url, type: 'git', revision: repository.revision };
  } else if ('repository' in manifest) manifest['repository'] = withoutCredentials(manifest['repository']);
}

/** An unchanged manifest keeps the author's bytes. */
export function manifestFileOf(shipped: JsonObject, { manifest, directory }: SourcePackage): StagedFile {
  const bytes = isDeepStrictEqual(shipped, manifest.data) ? manifest.bytes : serialiseManifest(shipped);
  return fileOfBytes(MANIFEST, join(directory, MANIFEST), bytes);
}

function withoutCredentials(repository: unknown): unknown {
  if (typeof repository === 'string') return repository.replace(/(https?:\/\/)[^/]*@/, '$1');
  return isObject(repository) && 'url' in repository
    ? { ...repository, url: withoutCredentials(repository['url']) }
    : repository;
}

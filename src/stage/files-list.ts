import { escape } from 'minimatch';
import type { JsonObject } from '../text/json.js';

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

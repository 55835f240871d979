import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { LIMITS } from '../base/limits.js';
import { decodeText } from '../formats/text/encoding.js';
import { sliceOf } from '../system/files/staged-file.js';
import { isWithin } from '../system/files/workspace.js';

const NEVER_SEARCHED = /^(\..*|node_modules|Library|Temp|obj|Logs)$/i;
const HEAD_BYTES = 256;

/**
 * Looks through the workspace for the assets that have these GUIDs, and gives each one's absolute path. Packages other
 * than `own` are passed over, and so are the samples imported from them: users get those from their packages.
 */
export function findAssets(root: string, own: string, guids: ReadonlySet<string>): Map<string, string> {
  const found = new Map<string, string>();
  const folders = [root];
  let left: number = LIMITS.entries;
  for (const folder of folders) {
    const entries = readable(() => readdirSync(folder, { withFileTypes: true })) ?? [];
    if ((left -= entries.length) < 0 || found.size === guids.size) break;
    if (!isWithin(folder, own) && entries.some(({ name }) => name === 'package.json')) continue;
    for (const entry of entries) {
      const path = join(folder, entry.name);
      if (
        entry.isDirectory() &&
        !NEVER_SEARCHED.test(entry.name) &&
        !(entry.name === 'Samples' && basename(folder) === 'Assets')
      ) {
        folders.push(path);
      }
      if (!entry.isFile() || !path.endsWith('.meta')) continue;
      const head = readable(
        () =>
          decodeText(sliceOf({ path, source: path, size: HEAD_BYTES, executable: false }, 0, HEAD_BYTES))
            .text,
      );
      const guid = /^guid: *(\w{32})/m.exec(head ?? '')?.[1]?.toLowerCase();
      if (guid && guids.has(guid) && !found.has(guid)) found.set(guid, path.slice(0, -'.meta'.length));
    }
  }
  return found;
}

/** What does not ship may not stop a release by being unreadable. */
function readable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

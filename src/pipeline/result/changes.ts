import { count, formatBytes, quote } from '../../base/phrases.js';
import { objectOrEmpty, stringOrNothing } from '../../formats/text/json.js';
import { MANIFEST } from '../../formats/unity/manifest.js';
import { isMeta } from '../../formats/unity/paths.js';
import type { Inventory } from '../../formats/unity/inventory.js';

/** What a version changes for those who have the one before. It is also the JSON field `changes`. */
export interface Changes {
  name: string;
  previous: string;
  added: string[];
  removed: string[];
  changed: string[];
  /** Null where there was none, or is none. */
  dependencies: { name: string; before: string | null; after: string | null }[];
  /** Unpacked, in bytes. */
  size: { before: number; after: number };
}

export function changesBetween(before: Inventory, after: Inventory): Changes {
  // A folder's or file's meta comes and goes with it, and the manifest always changes.
  const onlyIn = (a: Inventory, b: Inventory): string[] =>
    [...a.files.keys()].filter((path) => !b.files.has(path) && !isMeta(path)).sort();
  const changed = [...after.files].filter(([path, { size, digest }]) => {
    const old = before.files.get(path);
    return old && path !== MANIFEST && (old.size !== size || old.digest() !== digest());
  });
  const [old, now] = [
    objectOrEmpty(before.manifest['dependencies']),
    objectOrEmpty(after.manifest['dependencies']),
  ];
  return {
    name: String(after.manifest['name']),
    previous: String(before.manifest['version']),
    added: onlyIn(after, before),
    removed: onlyIn(before, after),
    changed: changed.map(([path]) => path).sort(),
    dependencies: Object.keys({ ...old, ...now })
      .map((name) => ({
        name,
        before: stringOrNothing(old[name]) ?? null,
        after: stringOrNothing(now[name]) ?? null,
      }))
      .filter((dependency) => dependency.before !== dependency.after),
    size: { before: before.bytes, after: after.bytes },
  };
}

/** A line for each kind of change. `show` puts a name into the text. */
export function describeChanges(
  { added, removed, changed, dependencies, size }: Changes,
  show: (name: string) => string = quote,
): string[] {
  const files = (paths: string[], verb: string): string[] =>
    paths.length === 0
      ? []
      : [
          `${count(paths.length, 'file')} ${verb}: ${paths
            .slice(0, 3)
            .map((path) => show(path))
            .join(', ')}${paths.length > 3 ? ', …' : ''}`,
        ];
  const dependency = ({ name, before, after }: Changes['dependencies'][number]): string =>
    before === null || after === null
      ? `Dependency ${after === null ? 'removed' : 'added'}: ${show(`${name} ${before ?? after}`)}`
      : `Dependency changed: ${show(`${name} ${before} -> ${after}`)}`;
  return [
    ...files(added, 'added'),
    ...files(removed, 'removed'),
    ...files(changed, 'changed'),
    ...dependencies.slice(0, 20).map(dependency),
    `Unpacked size: ${formatBytes(size.after)}, was ${formatBytes(size.before)}`,
  ];
}

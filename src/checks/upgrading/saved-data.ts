import type { Finding } from '../../base/finding.js';
import { distinctBy, groupBy } from '../../base/graph.js';
import { quote } from '../../base/phrases.js';
import type { Inventory } from '../../formats/unity/inventory.js';
import { SavedTypes, type PackageType } from '../../formats/unity/saved-types.js';
import type { Check } from '../check.js';
import { defineRules, finding, findingAbout, type CheckedPackage } from '../finding.js';
import { isInEditorFolder } from '../../formats/unity/paths.js';

const rules = defineRules({ 'upgrade-saved-data': 'warning' });

export const savedDataCheck: Check = { rules };

interface Loss {
  path: string;
  line: number;
  message: string;
}

interface Versions {
  before: SavedTypes;
  after: SavedTypes;
  /** Such as `version "1.2.2"`. */
  was: string;
}

/** A last member that only counts the others is meant to move. */
const COUNTS_MEMBERS = /^_*(count|max|last|length|num|total|end)|(count|max|_last)$/i;

/** Changes after which Unity drops or misreads what users have saved, without a word. */
export function checkSavedData(candidate: CheckedPackage, before: Inventory, after: Inventory): Finding[] {
  const versions = {
    before: new SavedTypes(before),
    after: new SavedTypes(after),
    was: `version ${quote(before.manifest['version'])}`,
  };
  // What a script that could not be read holds is unknown, and not gone.
  const isReadable = ({ path }: { path: string }): boolean =>
    !after.types.has(path) || after.types.get(path) !== undefined;
  const losses = [...versions.before.types.values()].flatMap((old) => {
    const now = versions.after.types.get(old.fullName);
    if (!isReadable(old) || !versions.before.lineOf(old).every(({ fields }) => fields.every(isReadable))) {
      return [];
    }
    if (old.kind === 'enum') return now ? renumberedMembers(old, now, versions) : [];
    return [...(now ? renamedFields(old, now, versions) : []), ...movedClass(old, now, versions)];
  });
  const { staged } = candidate;
  return distinctBy(losses, ({ path, line }) => `${path}:${line}`).map(({ path, line, message }) =>
    staged
      ? finding(rules['upgrade-saved-data'], { staged, path }, message, { line })
      : { ...findingAbout(candidate, rules['upgrade-saved-data'], message), path },
  );
}

/** A rename is a field of one type that goes, while one of the same type comes in its place. */
function renamedFields(old: PackageType, now: PackageType, { before, after, was }: Versions): Loss[] {
  if (!before.saved.has(old) || !after.saved.has(now)) return [];
  const [oldFields, fields] = [before.savedFieldsOf(old), after.savedFieldsOf(now)];
  const known = new Set(
    after.lineOf(now).flatMap((type) => type.fields.flatMap(({ name, texts }) => [name, ...texts])),
  );
  const gone = distinctBy(
    oldFields.filter(({ name }) => !known.has(name)),
    ({ name }) => name,
  );
  const added = distinctBy(
    fields.filter(
      ({ name, marks }) =>
        !oldFields.some((field) => field.name === name) && !marks.includes('FormerlySerializedAs'),
    ),
    ({ name }) => name,
  );
  return gone.flatMap((field) => {
    const isSameType = ({ type }: { type: string }): boolean => type === field.type;
    const [heir, rival] = added.filter(isSameType);
    if (!heir || rival || gone.filter(isSameType).length > 1) return [];
    const message = `The saved field ${quote(field.name)} of ${was} seems to be ${quote(heir.name)} now, so users lose its values in every ${quote(now.name)}. If it was renamed, give it [FormerlySerializedAs(${quote(field.name)})].`;
    return { path: heir.path, line: heir.line, message };
  });
}

function renumberedMembers(old: PackageType, now: PackageType, { before, was }: Versions): Loss[] {
  const isForUsersFields = old.marks.includes('public') && !isInEditorFolder(old.path);
  if (!before.saved.has(old) && !isForUsersFields) return [];
  const numbers = numbersOf(now);
  const [name, number] =
    [...numbersOf(old)].find(
      ([each, value]) => (numbers.get(each) ?? value) !== value && !COUNTS_MEMBERS.test(each),
    ) ?? [];
  if (name === undefined) return [];
  const message = `${quote(`${now.name}.${name}`)} was ${number} in ${was} and is ${numbers.get(name)} now. Unity saves the number, so users' values change their meaning. Give each member its old number, as in "${name} = ${number}".`;
  return [{ path: now.path, line: now.line, message }];
}

/** It stops counting at a value that is no plain number, and leaves out a name that two `#if` branches have. */
function numbersOf({ fields }: PackageType): Map<string, number> {
  const numbers = new Map<string, number>();
  const byName = groupBy(fields, ({ name }) => name);
  let number = -1;
  for (const { name, type: written } of fields) {
    const [, base = written, shift = '0'] = /^\(?(\d+)\s*<<\s*(\d+)\)?$/.exec(written) ?? [];
    number = written === '' ? number + 1 : Number(base) * 2 ** Number(shift);
    if (byName.get(name)?.length !== 1) number = NaN;
    if (!Number.isNaN(number)) numbers.set(name, number);
  }
  return numbers;
}

/** `SerializeReference` saves a class's name, namespace and assembly. */
function movedClass(
  old: PackageType,
  same: PackageType | undefined,
  { before, after, was }: Versions,
): Loss[] {
  if (!before.byReference.has(old)) return [];
  const newcomers = [...after.byReference].filter(({ fullName }) => !before.types.has(fullName));
  const shapeOf = ({ bases, fields }: PackageType): string =>
    [...bases, ...fields.map(({ name }) => name)].join();
  const namesakes = newcomers.filter(({ name }) => name === old.name);
  const [heir, rival] = same
    ? [same]
    : namesakes.length > 0
      ? namesakes
      : newcomers.filter(
          (each) => each.path === old.path || (old.fields.length > 0 && shapeOf(each) === shapeOf(old)),
        );
  if (
    !heir ||
    rival ||
    heir.marks.includes('MovedFrom') ||
    (heir === same && heir.assembly === old.assembly)
  ) {
    return [];
  }
  const namespace = old.fullName.slice(0, -old.name.length - 1);
  const message = `The class ${quote(old.fullName)} in ${quote(old.assembly)} of ${was} is now ${quote(heir.fullName)} in ${quote(heir.assembly)}, so SerializeReference fields that hold it lose their values. Give it [MovedFrom(true, ${quote(namespace)}, ${quote(old.assembly)}, ${quote(old.name)})].`;
  return [{ path: heir.path, line: heir.line, message }];
}

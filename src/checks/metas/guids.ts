import type { Finding } from '../../base/finding.js';
import { duplicatesOf } from '../../base/graph.js';
import { LIMITS } from '../../base/limits.js';
import { quote } from '../../base/phrases.js';
import { lineAt } from '../../formats/text/encoding.js';
import { TEMPLATE_GUIDS } from '../../formats/unity/facts.js';
import { readMeta } from '../../formats/unity/meta.js';
import { assetOf, foldersOf, isHidden, isInsidePlugin, isMeta } from '../../formats/unity/paths.js';
import type { StagedPackage } from '../../stage/staged-package.js';
import type { Check } from '../check.js';
import { isLfsPointer } from '../files/placeholders.js';
import { defineRules, describePlace, finding, type PackageLocation } from '../finding.js';

const rules = defineRules({
  'meta-guid-invalid': 'error',
  'meta-guid-duplicate': 'error',
  'meta-guid-made-up': 'warning',
  'meta-guid-template': 'warning',
  'meta-merge-conflict': 'error',
});

export const guidsCheck: Check = {
  rules,
  checkCollection: ({ packages, assetsByGuid }) => checkGuids(packages, assetsByGuid),
};

/** How many counting pairs make a GUID look invented. Of 5,313 real GUIDs none has over 11; reported made-up ones have 19 to 30. */
const MADE_UP_SCORE = 16;
const FEWEST_DIFFERENT_DIGITS = 5;
/** Pairs of hexadecimal digits that count up, such as "12" and "ab", each as its two character codes in one number. */
const COUNTING = new Set(
  '01 12 23 34 45 56 67 78 89 90 9a ab bc cd de ef fa'
    .split(' ')
    .map((pair) => Buffer.from(pair).readUInt16BE()),
);

/**
 * What is inside the metas. GUIDs have to be unique across all the packages, which end up in one project.
 * `shipped` is filled with each package's assets by GUID, hidden ones too, so that no other rule reads the metas again.
 */
function* checkGuids(
  packages: StagedPackage[],
  shipped: Map<StagedPackage, Map<string, string>>,
): Generator<Finding> {
  const owners: (PackageLocation & {
    source: string;
    guid: string;
    line: number | undefined;
    unsure: boolean;
  })[] = [];
  for (const staged of packages) {
    const folders = foldersOf(staged.files.keys());
    const assets = new Map<string, string>();
    shipped.set(staged, assets);
    for (const file of staged.files.values()) {
      const { path } = file;
      const asset = assetOf(path);
      // Unity reads no meta that is hidden or has lost its asset.
      if (!isMeta(path) || !(staged.files.has(asset) || folders.has(asset))) continue;
      const isSeen = !isHidden(asset, folders.has(asset));
      if (!isSeen && file.size > LIMITS.metaBytes) continue;
      const { text, guid, guidLine: line } = readMeta(file);
      if (guid && (isSeen || !assets.has(guid))) assets.set(guid, asset);
      if (!isSeen || (!guid && isLfsPointer(file))) continue;
      const place = { staged, path };
      const unsure = isInsidePlugin(path);
      const marker = text.search(/^(<{7}|>{7})( |$)/m);
      if (marker !== -1) {
        yield finding(
          rules['meta-merge-conflict'],
          place,
          'This meta holds merge markers, so Unity has to guess its GUID and settings. Resolve the conflict, keeping the GUID that was released.',
          // Unity falls back on matching the text, which finds the right GUID if there is just one.
          { line: lineAt(text, marker), unsure: unsure || new Set(text.match(/^guid: *\w+/gm)).size === 1 },
        );
      } else if (guid === undefined) {
        yield finding(
          rules['meta-guid-invalid'],
          place,
          'This meta has no "guid:" line of 32 hexadecimal digits, so Unity ignores its asset. Restore it from history, or delete it and let Unity make a new one.',
          { line, unsure },
        );
      }
      if (guid === undefined) continue;
      // The fields are listed one by one: in V8, `...place` would cost a kilobyte of memory for each meta.
      owners.push({ staged, path, source: file.source, guid, line, unsure });
      if (TEMPLATE_GUIDS.has(guid)) {
        const message = `The GUID ${guid} is that of ${quote(TEMPLATE_GUIDS.get(guid))} in every project made from one of Unity's templates, where one of the two is ignored. Delete the meta and let Unity make a new one, then mend what referred to it.`;
        yield finding(rules['meta-guid-template'], place, message, { line });
      } else if (isMadeUp(guid)) {
        yield finding(
          rules['meta-guid-made-up'],
          place,
          `The GUID ${guid} follows a pattern, and such GUIDs collide with other vendors' packages. Delete the meta and let Unity make a new one, then mend what referred to it.`,
          { line },
        );
      }
    }
  }
  for (const [duplicate, first] of duplicatesOf(owners, ({ guid }) => guid)) {
    const remedy =
      duplicate.source === first.source && duplicate.staged !== first.staged
        ? `Both take this one meta, through include or a link. Commit a ${quote(duplicate.path)} of its own in each package`
        : "Delete the copy's meta and let Unity make a new one";
    const message = `The GUID ${duplicate.guid} is also in ${describePlace(first, duplicate)}, so Unity ignores one of the two assets. ${remedy}.`;
    yield finding(rules['meta-guid-duplicate'], duplicate, message, {
      line: duplicate.line,
      unsure: duplicate.unsure || first.unsure,
    });
  }
}

/** People and language models count when they invent digits: 1234, or a1b2c3. */
function isMadeUp(guid: string): boolean {
  const score = (distance: number): number => {
    let steps = 0;
    for (let at = distance; at < guid.length; at++) {
      if (COUNTING.has((guid.charCodeAt(at - distance) << 8) | guid.charCodeAt(at))) steps++;
    }
    return steps;
  };
  return Math.max(score(1), score(2)) >= MADE_UP_SCORE || new Set(guid).size < FEWEST_DIFFERENT_DIGITS;
}

import { repeats } from '../graph.js';
import { LIMITS } from '../limits.js';
import { quote } from '../phrases.js';
import type { StagedPackage } from '../stage/stage.js';
import { lineAt } from '../text/encoding.js';
import { TEMPLATE_GUIDS } from '../unity/facts.js';
import { readMeta } from '../unity/meta.js';
import { assetOf, foldersOf, isHidden, isInsidePlugin, isMeta } from '../unity/paths.js';
import { describePlace, finding, type Place, type RawFinding } from './finding.js';

/** Of 5,313 real GUIDs none scores above 11, and reported made-up ones score 19 to 30. */
const MADE_UP_SCORE = 16;
const FEWEST_DIFFERENT_DIGITS = 5;
/** Each digit with one that follows it in counting, as a 16-bit number. */
const COUNTING = new Set(
  '01 12 23 34 45 56 67 78 89 90 9a ab bc cd de ef fa'
    .split(' ')
    .map((pair) => Buffer.from(pair).readUInt16BE()),
);

/**
 * What is inside the metas. GUIDs have to be unique across all the packages, which end up in one project.
 * `shipped` is filled with each package's assets by GUID, hidden ones too, so that no other rule reads the metas again.
 */
export function* checkGuids(
  packages: StagedPackage[],
  shipped: Map<StagedPackage, Map<string, string>>,
): Generator<RawFinding> {
  const owners: (Place & { source: string; guid: string; line: number | undefined; unsure: boolean })[] = [];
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
      if (!isSeen) continue;
      const place = { staged, path };
      const unsure = isInsidePlugin(path);
      const marker = text.search(/^(<{7}|>{7})( |$)/m);
      if (marker !== -1) {
        yield finding(
          'meta-merge-conflict',
          place,
          'This meta holds merge markers, so Unity has to guess its GUID and settings. Resolve the conflict, keeping the GUID that was released.',
          // Unity falls back on matching the text, which finds the right GUID if there is just one.
          { line: lineAt(text, marker), unsure: unsure || new Set(text.match(/^guid: *\w+/gm)).size === 1 },
        );
      } else if (guid === undefined) {
        yield finding(
          'meta-guid-invalid',
          place,
          'This meta has no "guid:" line of 32 hexadecimal digits, so Unity ignores its asset. Restore it from history, or delete it and let Unity make a new one.',
          { line, unsure },
        );
      }
      if (guid === undefined) continue;
      // Spelt out: a spread here costs a kilobyte for each meta.
      owners.push({ staged, path, source: file.source, guid, line, unsure });
      if (TEMPLATE_GUIDS.has(guid)) {
        const message = `The GUID ${guid} is that of ${quote(TEMPLATE_GUIDS.get(guid))} in every project made from one of Unity's templates, where one of the two is ignored. Delete the meta and let Unity make a new one, then mend what referred to it.`;
        yield finding('meta-guid-template', place, message, { line });
      } else if (isMadeUp(guid)) {
        yield finding(
          'meta-guid-made-up',
          place,
          `The GUID ${guid} follows a pattern, and such GUIDs collide with other vendors' packages. Delete the meta and let Unity make a new one, then mend what referred to it.`,
          { line },
        );
      }
    }
  }
  for (const [repeat, first] of repeats(owners, ({ guid }) => guid)) {
    const remedy =
      repeat.source === first.source && repeat.staged !== first.staged
        ? `Both take this one meta, through include or a link. Commit a ${quote(repeat.path)} of its own in each package`
        : "Delete the copy's meta and let Unity make a new one";
    const message = `The GUID ${repeat.guid} is also in ${describePlace(first, repeat)}, so Unity ignores one of the two assets. ${remedy}.`;
    yield finding('meta-guid-duplicate', repeat, message, {
      line: repeat.line,
      unsure: repeat.unsure || first.unsure,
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

import { Fault, throwAll } from '../../base/errors.js';
import { duplicatesOf } from '../../base/graph.js';
import { quoteSome } from '../../base/phrases.js';
import { needsMeta } from '../../formats/unity/paths.js';
import { derivedGuid, generatedMeta } from '../../stage/generated-meta.js';
import type { StagedFile } from '../../system/files/staged-file.js';
import type { AssetIndex } from './asset-index.js';
import type { ExportedAsset } from './closure.js';

/** One asset as the archive holds it. */
export interface AssetRecord extends ExportedAsset {
  guid: string;
  pathname: string;
  meta: StagedFile | undefined;
}

export interface Placement {
  /** Makes derived GUIDs unique. */
  owner: string;
  /** The path after hidden samples are made visible, if they are. */
  reveal(path: string): string;
  /** The path in the user's project. */
  place(revealed: string): string;
}

export function recordsOf(index: AssetIndex, members: ExportedAsset[], placement: Placement): AssetRecord[] {
  throwAll(members.flatMap(({ asset }) => asset.refusal ?? []));
  const { owner } = placement;
  const withoutMeta: string[] = [];
  const withoutGuid: string[] = [];
  const taken = new Set(members.map(({ asset }) => asset.path));
  const records = members.flatMap((member): AssetRecord[] => {
    const { path, file, meta } = member.asset;
    const revealed = placement.reveal(path);
    const record = { ...member, pathname: placement.place(revealed), meta };
    // A revealed folder merges with a visible one of that name.
    if (!file && revealed !== path && taken.has(revealed)) return [];
    if (meta) {
      const guid = index.metaOf(member.asset)?.guid;
      if (guid === undefined) withoutGuid.push(meta.path);
      return guid === undefined ? [] : [{ ...record, guid }];
    }
    if (needsMeta(path, !file)) withoutMeta.push(path);
    const guid = derivedGuid(owner, path);
    if (needsMeta(revealed, !file)) {
      return [
        {
          ...record,
          guid,
          meta: generatedMeta(owner, file ?? { path, source: path }, { files: index.files }),
        },
      ];
    }
    // As the Editor writes the inside of a plug-in folder: files with no meta, and no folders.
    return file ? [{ ...record, guid }] : [];
  });

  const pairs = (keyOf: (record: AssetRecord) => string): string[] =>
    duplicatesOf(records, keyOf).map(
      ([duplicate, first]) => `${first.asset.path} and ${duplicate.asset.path}`,
    );
  const problems: [string[], string, string][] = [
    [withoutMeta, 'have no meta', 'Open the project in Unity and commit the metas that it makes'],
    [withoutGuid, 'have no valid GUID', 'Restore them, or let Unity make them again'],
    [
      pairs(({ guid }) => guid),
      'share a GUID, and an archive can hold only one of each',
      "Delete the copy's meta and let Unity make a new one",
    ],
    [
      pairs(({ pathname }) => pathname),
      'would have the same path once the samples are visible',
      'Rename one',
    ],
    [
      records.map(({ pathname }) => pathname).filter((pathname) => /[\r\n]/.test(pathname)),
      'have a line break in their name, at which Unity cuts it',
      'Rename them',
    ],
  ];
  throwAll(
    problems
      .filter(([paths]) => paths.length > 0)
      .map(
        ([paths, fault, remedy]) =>
          new Fault(
            'export-invalid',
            `These cannot be exported because they ${fault}: ${quoteSome(paths)}. ${remedy}, or leave them out with exclude.`,
          ),
      ),
  );
  return records;
}

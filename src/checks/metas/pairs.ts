import { join } from 'node:path';
import type { Fix } from '../../base/fix.js';
import { isFile } from '../../system/files/workspace.js';
import type { Finding } from '../../base/finding.js';
import { groupBy } from '../../base/graph.js';
import { quote } from '../../base/phrases.js';
import { stringOrNothing } from '../../formats/text/json.js';
import { MANIFEST } from '../../formats/unity/manifest.js';
import { readMeta } from '../../formats/unity/meta.js';
import {
  assetOf,
  baseName,
  foldersOf,
  isHidden,
  isInsidePlugin,
  isMeta,
  looseName,
  META,
  pluginFolderOf,
} from '../../formats/unity/paths.js';
import { whyLeftOut, type StagedPackage } from '../../stage/staged-package.js';
import type { Check, PackageContext } from '../check.js';
import { defineRules, finding } from '../finding.js';

const rules = defineRules({
  'meta-missing': 'error',
  'meta-missing-in-plugin': 'warning',
  'meta-orphan': 'warning',
});

export const metaPairsCheck: Check = { rules, checkPackage: checkMetaPairs };

/** Editor lines that still import the contents of a plug-in folder one by one. */
const IMPORTS_PLUGIN_CONTENTS = /^(201\d\.\d|202[01]\.[12]|2022\.1)$/;

/** Whether each visible file and folder has its meta, and each meta its file or folder. */
function* checkMetaPairs({ staged, facts }: PackageContext): Generator<Finding> {
  const folders = foldersOf(staged.files.keys());
  const paths = [...folders, ...staged.files.keys()].filter((path) => !isHidden(path, folders.has(path)));
  const isMetaFile = (path: string): boolean => isMeta(path) && !folders.has(path);
  const assets = new Set(paths.filter((path) => !isMetaFile(path)));
  const orphans = groupBy(
    paths.filter((path) => isMetaFile(path) && !assets.has(assetOf(path))),
    looseName,
  );

  const unpaired = [...assets].filter((path) => !staged.files.has(path + META));
  const sharedCause = [...staged.files.keys()].some((path) => isMetaFile(path) && !isHidden(path))
    ? undefined
    : noMetasAtAll(staged);
  for (const path of unpaired.filter((candidate) => !isInsidePlugin(candidate))) {
    const misspelt = orphans.get(looseName(path + META))?.[0];
    orphans.delete(looseName(path + META));
    yield { ...missingMeta(staged, path, folders.has(path), misspelt), sharedCause };
  }
  if (!sharedCause) yield* pluginsWithoutMetas(staged, unpaired.filter(isInsidePlugin));
  for (const path of [...orphans.values()].flat()) {
    if (!isInsidePlugin(path)) yield orphanMeta(staged, path, facts.rootOf?.(staged));
  }
}

function noMetasAtAll(staged: StagedPackage): string {
  const rule = whyLeftOut(staged, MANIFEST + META);
  const remedy = rule
    ? `They are left out by ${rule}: change that rule`
    : 'Run "signed-upm check --fix" or open the package in Unity, and commit the metas';
  const tracked =
    staged.trackedWithoutMeta.size > 0
      ? ' generate-metas makes none for what Git tracks, whose GUIDs users may have already.'
      : '';
  return `${quote(staged.manifest.name)} ships no .meta files at all, so Unity ignores everything in it.${tracked} ${remedy}.`;
}

function missingMeta(
  staged: StagedPackage,
  path: string,
  isFolder: boolean,
  misspelt: string | undefined,
): Finding {
  const place = { staged, path };
  const name = quote(baseName(path) + META);
  if (misspelt) {
    return finding(
      rules['meta-missing'],
      place,
      `Its meta is spelt ${quote(baseName(misspelt))}, which Linux does not pair with it. Rename that to ${name}.`,
      { unsure: true },
    );
  }
  const rule = whyLeftOut(staged, path + META);
  const effect = effectOfMissingMeta(path, isFolder);
  if (rule) {
    return finding(
      rules['meta-missing'],
      place,
      `${name} exists but is left out by ${rule}, so ${effect}. Change that rule.`,
    );
  }
  const message = `There is no ${name}, so ${effect}. ${remedyForMissingMeta(staged, path)}`;
  return finding(rules['meta-missing'], place, message, {
    fix: { kind: 'create-meta', directory: staged.directory, asset: path },
  });
}

function effectOfMissingMeta(path: string, isFolder: boolean): string {
  if (path === MANIFEST) return 'Unity ignores the manifest as an asset and logs an error';
  return isFolder ? 'Unity ignores this folder and all in it' : 'Unity ignores this file';
}

function remedyForMissingMeta({ trackedWithoutMeta }: StagedPackage, path: string): string {
  if (path === MANIFEST) return 'Open the package in Unity, and commit the meta that it makes.';
  return trackedWithoutMeta.has(path)
    ? 'Open the package in Unity, and commit the meta that it makes (generate-metas makes none for what Git tracks, whose GUID users may have already); if it should not ship, leave it out with exclude.'
    : 'Open the package in Unity, and commit the meta that it makes; if a build step makes this, name it in generate-metas; if it should not ship, leave it out with exclude.';
}

function orphanMeta(staged: StagedPackage, path: string, root: string | undefined): Finding {
  const asset = assetOf(path);
  const name = quote(baseName(asset));
  const rule = whyLeftOut(staged, asset);
  const meta = staged.files.get(path);
  const isForFolder = meta !== undefined && readMeta(meta).text.includes('folderAsset: yes');
  let cause = `${name} is not in the package${isForFolder ? ' (Git and tarballs keep no empty folder)' : ''}`;
  let remedy = 'Delete it, or leave it out too';
  if (isHidden(asset)) cause = `${name} is hidden from Unity and needs no meta`;
  else if (rule) {
    cause = `${name} is left out by ${rule}`;
    remedy = 'If that should ship, change the rule; if not, leave the meta out too';
  }
  return finding(
    rules['meta-orphan'],
    { staged, path },
    `${cause}, so Unity warns about this meta on every refresh. ${remedy}.`,
    { fix: rule ? undefined : orphanFix(staged, asset, root) },
  );
}

/** A meta for a file that lies at the repository's root, such as the README, waits for that file to be copied in. */
function orphanFix({ directory }: StagedPackage, asset: string, root: string | undefined): Fix {
  const isAtRoot =
    root !== undefined && /^[^/]+\.(md|txt)$|^[A-Z]+$/.test(asset) && isFile(join(root, asset));
  return isAtRoot ? { kind: 'include', file: join(root, asset) } : { kind: 'delete-meta', directory, asset };
}

function* pluginsWithoutMetas(staged: StagedPackage, unpaired: string[]): Generator<Finding> {
  const unity = stringOrNothing(staged.manifest.data['unity']);
  if (unity && !IMPORTS_PLUGIN_CONTENTS.test(unity)) return;
  const plugins = new Set(unpaired.map(pluginFolderOf));
  for (const path of plugins) {
    if (/\.xcframework$/i.test(path)) continue;
    yield finding(
      rules['meta-missing-in-plugin'],
      { staged, path },
      'Files in this plug-in folder have no metas, so Editors up to 2022.1 may ignore them. Commit their metas, or set "unity" to "2022.3" or later.',
    );
  }
}

import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { gunzipSync } from 'node:zlib';
import { LIMITS } from '../../base/limits.js';
import { TarReader, wholeEntry } from '../../formats/archive/tar-reader.js';
import { objectOrEmpty, parseJsonObject } from '../../formats/text/json.js';
import { OPENUPM_REGISTRY, type Identity } from '../../formats/unity/manifest.js';
import { derivedGuid, generatedMeta } from '../../stage/generated-meta.js';
import { sha256OfText, type HashedFile } from '../../system/files/hashed-file.js';
import { fileOfBytes } from '../../system/files/staged-file.js';
import type { Run } from '../../system/run.js';
import { writeUnityPackage } from '../unitypackage/format.js';
import script from './Installer.cs';

const DATA = 'installer.json';

/** One package as `Installer.cs` reads it. */
export interface InstallerPackage extends Identity {
  /** The commit that it was made from. */
  revision: string | undefined;
  unity: string | undefined;
  /** Set if it is installed from Git, and not from the registry. */
  gitUrl: string | undefined;
  scopes: string[];
  gitDependencies: Record<string, string>;
}

/** The folder, the GUIDs and the assembly's name derive from `owner`, so that two installers can be imported together. */
export function writeInstaller(
  owner: string,
  packages: InstallerPackage[],
  path: string,
  run: Run,
): Promise<HashedFile> {
  const folder = `Assets/${owner}-installer`;
  const seed = `${owner} installer`;
  const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
  const contents = {
    'Installer.cs': script,
    // The script finds its data by the GUID in this name, wherever the user moves the folder.
    'Installer.asmdef': json({
      name: `Installer.${derivedGuid(seed, DATA)}`,
      includePlatforms: ['Editor'],
      autoReferenced: false,
    }),
    [DATA]: json({ registry: { name: 'OpenUPM', url: OPENUPM_REGISTRY }, packages }),
  };
  const assets = [
    {
      guid: derivedGuid(seed, '.'),
      pathname: folder,
      meta: generatedMeta(seed, { path: '.', source: folder }),
      asset: {},
    },
    ...Object.entries(contents).map(([name, text]) => {
      const file = fileOfBytes(name, name, Buffer.from(text));
      return {
        guid: derivedGuid(seed, name),
        pathname: `${folder}/${name}`,
        meta: generatedMeta(seed, file),
        asset: { file },
      };
    }),
  ];
  return writeUnityPackage(assets, path, run);
}

/**
 * Whether two installers add the same packages. They may differ in whether a package comes from Git or from OpenUPM, and
 * `existing` may have a script whose SHA-256 is among `otherScripts`.
 */
export function installsTheSame(existing: HashedFile, ours: HashedFile, otherScripts: string[]): boolean {
  const comparable = (file: HashedFile): unknown =>
    entriesOf(file)?.map(([entry, text]) => [
      entry,
      otherScripts.includes(sha256OfText(text)) ? script : withoutSources(text),
    ]);
  return isDeepStrictEqual(comparable(existing), comparable(ours));
}

function entriesOf({ path, size }: HashedFile): [entry: string, text: string][] | undefined {
  if (size > LIMITS.installerBytes) return undefined;
  const bytes = readFileSync(path);
  const entries: [string, string][] = [];
  const reader = new TarReader(({ path: entry }) =>
    wholeEntry((content) => entries.push([entry, content.toString()])),
  );
  try {
    reader.write(gunzipSync(bytes, { maxOutputLength: LIMITS.installerBytes }));
    reader.end();
    return entries;
  } catch {
    return undefined;
  }
}

function withoutSources(text: string): unknown {
  const { data } = parseJsonObject(text);
  if (!Array.isArray(data['packages'])) return text;
  return {
    ...data,
    packages: data['packages'].map((item) => ({ ...objectOrEmpty(item), gitUrl: null, scopes: null })),
  };
}

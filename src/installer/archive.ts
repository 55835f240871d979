import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { gunzipSync } from 'node:zlib';
import type { HashedFile } from '../archive/files.js';
import type { Attachment } from '../github/attachment.js';
import { LIMITS } from '../limits.js';
import type { Run } from '../run/run.js';
import { OPENUPM_REGISTRY } from '../settings/job.js';
import { derivedGuid, fileMeta, folderMeta } from '../stage/generated-meta.js';
import { objectOrEmpty, parseJsonObject } from '../text/json.js';
import type { Identity } from '../unity/manifest.js';
import { writeUnityPackage } from '../unitypackage/format.js';
import { TarReader } from '../verify/tar-reader.js';
import { fileOfBytes } from '../workspace/staged-file.js';
import script from './Installer.cs';

const DATA = 'installer.json';

/** One package as `Installer.cs` reads it. */
export interface Installable extends Identity {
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
  packages: Installable[],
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
    { guid: derivedGuid(seed, '.'), pathname: folder, meta: folderMeta(seed, '.', folder), asset: {} },
    ...Object.entries(contents).map(([name, text]) => {
      const file = fileOfBytes(name, name, Buffer.from(text));
      return {
        guid: derivedGuid(seed, name),
        pathname: `${folder}/${name}`,
        meta: fileMeta(seed, file),
        asset: { file },
      };
    }),
  ];
  return writeUnityPackage(assets, path, run);
}

/** An earlier run's installer stands if it is the same but for the way of installing: the package may have been listed since. */
export function installerAttachment(name: string, file: HashedFile): Attachment {
  const match = (existing: HashedFile): Promise<HashedFile | string> =>
    Promise.resolve(
      isDeepStrictEqual(essenceOf(existing), essenceOf(file))
        ? existing
        : 'It is another installer than this run writes.',
    );
  return { name, contentType: 'application/gzip', file, match };
}

function essenceOf({ path, size }: HashedFile): unknown {
  if (size > LIMITS.installerBytes) return undefined;
  const bytes = readFileSync(path);
  const entries: [string, unknown][] = [];
  const reader = new TarReader(({ path: entry }) => {
    const chunks: Buffer[] = [];
    return {
      data: (chunk) => chunks.push(chunk),
      end: () => entries.push([entry, withoutRoutes(Buffer.concat(chunks).toString())]),
    };
  });
  try {
    reader.write(gunzipSync(bytes, { maxOutputLength: LIMITS.installerBytes }));
    reader.end();
    return entries;
  } catch {
    return undefined;
  }
}

function withoutRoutes(text: string): unknown {
  const { data } = parseJsonObject(text);
  if (!Array.isArray(data['packages'])) return text;
  return {
    ...data,
    packages: data['packages'].map((item) => ({ ...objectOrEmpty(item), gitUrl: null, scopes: null })),
  };
}

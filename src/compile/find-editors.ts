import { realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { Fault } from '../base/errors.js';
import { distinctBy } from '../base/graph.js';
import { quote, quoteSome } from '../base/phrases.js';
import { parseJsonObject, stringsOf, type JsonObject } from '../formats/text/json.js';
import {
  admitsEditor,
  compareEditorVersions,
  EDITOR_VERSION,
  minimumEditorOf,
} from '../formats/unity/editor-version.js';
import { chunksOf, fileAt } from '../system/files/staged-file.js';
import { isFile, isFolder, type Workspace } from '../system/files/workspace.js';
import { entriesOf, textAt, type EditorInstall } from './editor-install.js';

/** The first Editor whose compiler is Roslyn on .NET, as it still is. */
const OLDEST_SUPPORTED = '2021.2';
const VERSION_REQUEST = /^\d+(\.\d+(\.\d+([abfp]\d+(c\d+)?)?)?)?$/;

/** Where Editors may be on this machine. */
export interface EditorLocations {
  /** Folders that hold an install, or one for each version. */
  folders: string[];
  /** The Hub's settings folder, which can name one more. */
  hubSettings: string;
}

/** The places of the Unity Hub, of GameCI's images, and of the set-up actions. */
export function editorLocations(env: NodeJS.ProcessEnv, platform: NodeJS.Platform): EditorLocations {
  const home = env['HOME'] || env['USERPROFILE'] || homedir();
  const named = [env['UNITY_EDITOR_PATH'], env['UNITY_PATH']].flatMap((path) => path?.trim() || []);
  if (platform === 'win32') {
    return {
      folders: [
        ...named,
        join(env['ProgramFiles'] || 'C:\\Program Files', 'Unity/Hub/Editor'),
        'C:\\UnityEditor',
      ],
      hubSettings: join(env['APPDATA'] || join(home, 'AppData/Roaming'), 'UnityHub'),
    };
  }
  return platform === 'darwin'
    ? {
        folders: [...named, '/Applications/Unity/Hub/Editor'],
        hubSettings: join(home, 'Library/Application Support/UnityHub'),
      }
    : {
        folders: [...named, join(home, 'Unity/Hub/Editor'), '/opt/unity', '/opt/unity/editors'],
        hubSettings: join(env['XDG_CONFIG_HOME'] || join(home, '.config'), 'UnityHub'),
      };
}

/** The Editors on this machine, oldest first. */
export class InstalledEditors {
  private readonly searched: string[];
  private readonly found: EditorInstall[];

  constructor({ folders, hubSettings }: EditorLocations) {
    this.searched = [...new Set([...folders, ...secondaryHubFolder(hubSettings)])];
    const installs = this.searched.flatMap(
      (folder) => installAt(folder) ?? entriesOf(folder).flatMap((each) => installAt(each) ?? []),
    );
    this.found = sortedByVersion(installs);
  }

  /** The lowest and the highest that a package's manifest admits. */
  admittedBy(manifest: JsonObject): EditorInstall[] {
    const admitted = this.found.filter(({ version }) => admitsEditor(manifest, version));
    const usable = admitted.filter(({ version }) => isSupported(version));
    if (usable.length > 0) return sortedByVersion([...usable.slice(0, 1), ...usable.slice(-1)]);
    if (admitted[0]) throw unsupported(admitted[0].version);
    const lowest = minimumEditorOf(manifest)?.toFixed(1);
    throw this.notFound(
      lowest
        ? `Unity Editor of version ${lowest} or later, as the manifest of ${quote(manifest['name'])} asks,`
        : 'Unity Editor',
    );
  }

  /** Each request is a version, of which the newest match is taken, or the path of an install or its executable. */
  named(requests: string[], workspace: Workspace): EditorInstall[] {
    return sortedByVersion(
      requests.map((request) => {
        const install = VERSION_REQUEST.test(request)
          ? this.withVersion(request)
          : installAt(workspace.resolve(request));
        if (!install) {
          throw new Fault(
            'editor-not-found',
            `compile: ${quote(request)} is neither a version, such as 6000.3, nor a Unity Editor whose version can be told. Give the Editor's executable or the folder that holds Editor/Data (on macOS, Unity.app), named after its version.`,
          );
        }
        if (!isSupported(install.version)) throw unsupported(install.version);
        return install;
      }),
    );
  }

  /** YAML reads an unquoted 6000.0 as 6000, so a bare major version also asks for its first line, where that is installed. */
  firstLinesOf(requests: string[]): EditorInstall[] {
    return requests.flatMap(
      (request) =>
        (/^\d+$/.test(request) &&
          this.found.findLast(({ version }) => version.startsWith(`${request}.0.`))) ||
        [],
    );
  }

  private withVersion(request: string): EditorInstall {
    const install = this.found.findLast(
      ({ version }) => version.startsWith(request) && !/\d/.test(version.charAt(request.length)),
    );
    if (install) return install;
    throw isSupported(`${request}.9`) ? this.notFound(`Unity Editor ${request}`) : unsupported(request);
  }

  private notFound(wanted: string): Fault {
    const versions = this.found.map(({ version }) => version).join(', ');
    return new Fault(
      'editor-not-found',
      `compile: no ${wanted} was found in ${quoteSome(this.searched)}${versions ? `; there is only ${versions}` : ''}. Install one (it needs no licence here), or give compile the path of one.`,
    );
  }
}

/** `path` may be the executable, or any folder from the install's own down to `Data`. */
export function dataFolderOf(path: string): string | undefined {
  const folder = isFile(path) ? dirname(realpathSync.native(path)) : path;
  const candidates = [
    'Editor/Data',
    'Data',
    'Unity.app/Contents',
    'Contents',
    basename(folder) === 'MacOS' ? '..' : '.',
  ];
  return candidates
    .map((inside) => join(folder, inside))
    .find(
      (data) =>
        /^(Data|Contents)$/.test(basename(data)) &&
        ['Managed', 'Resources'].some((name) => isFolder(join(data, name))),
    );
}

function installAt(path: string): EditorInstall | undefined {
  const data = dataFolderOf(path);
  const version = data && versionOf(data);
  return data && version ? { version, data: realpathSync.native(data) } : undefined;
}

/** From macOS's Info.plist, GameCI's version file, the name of the install's folder, or else the executable. */
function versionOf(data: string): string | undefined {
  const root = join(data, '../..');

  const bundleVersion =
    /<key>CFBundleVersion<\/key>\s*<string>([^<]*)/.exec(textAt(join(data, 'Info.plist')))?.[1] ?? '';
  const named = [bundleVersion, textAt(join(root, 'version')), basename(root)].map(
    (text) => EDITOR_VERSION.exec(text)?.[0],
  );
  const executable = ['Unity', 'Unity.exe'].map((name) => join(data, '..', name)).find(isFile);
  return named.find(Boolean) ?? (executable && versionInside(executable));
}

/** The executable names many versions. Its own is followed by a revision, as in `2022.3.62f3_96770f904ca7`. */
function versionInside(executable: string): string | undefined {
  const withRevision = new RegExp(`${EDITOR_VERSION.source}(?=(_| \\()[\\da-f]{12})`);
  let tail = '';
  for (const chunk of chunksOf(fileAt(executable))) {
    const text = tail + chunk.toString('latin1');
    // On Windows it is UTF-16, in which each of these characters is followed by a zero byte.
    const version = withRevision.exec(text) ?? withRevision.exec(text.replace(/([^\0])\0/g, '$1'));
    if (version) return version[0];
    tail = text.slice(-100);
  }
  return undefined;
}

function secondaryHubFolder(hubSettings: string): string[] {
  // The file holds one JSON string.
  const text = textAt(join(hubSettings, 'secondaryInstallPath.json'));
  return stringsOf([parseJsonObject(`{"path": ${text}}`).data['path']]).filter(Boolean);
}

function sortedByVersion(installs: EditorInstall[]): EditorInstall[] {
  return distinctBy(installs, ({ version }) => version).sort((a, b) =>
    compareEditorVersions(a.version, b.version),
  );
}

function isSupported(version: string): boolean {
  return compareEditorVersions(version, OLDEST_SUPPORTED) >= 0;
}

function unsupported(version: string): Fault {
  return new Fault(
    'editor-unsupported',
    `compile: Unity ${version} is too old, since its compiler is of another kind. Use ${OLDEST_SUPPORTED} or a later Editor.`,
  );
}

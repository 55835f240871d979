import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { Fault } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import { quote } from '../../base/phrases.js';
import { isFile, isFolder, isWithin } from '../../system/files/workspace.js';
import { readText } from '../text/encoding.js';
import { baseName } from '../unity/paths.js';
import type { Library } from './restore.js';

const LICENCE_NAME =
  /^(licen[cs]e|copying|notice|third[-_ ]?party[-_ ]?notices?)([-_][\w-]+)?(\.(txt|md))?$/i;
/** The names that NuGet allows for a licence file. */
const TEXT_NAME = /^[^.]+$|^[^.].*\.(txt|md)$/i;
const NUSPEC_NAME = /\.nuspec$/i;

/**
 * The one place outside the workspace that is read. Its folder comes from the environment, never from a project's
 * files, and it hands out only DLLs and licence data that really lie inside it.
 */
export class NuGetCache {
  private readonly folder: string;

  /** `given` is NUGET_PACKAGES. */
  constructor(given: string | undefined) {
    this.folder = resolve(given ?? join(homedir(), '.nuget', 'packages'));
  }

  assembly(library: Library, asset: string): string {
    return this.fileIn(library, asset, /\.dll$/i);
  }

  nuspec(library: Library): string | undefined {
    const name = readdirSync(this.folderOf(library)).find((entry) => NUSPEC_NAME.test(entry));
    return name && this.textOf(this.fileIn(library, name, NUSPEC_NAME));
  }

  /** The file that the nuspec names, and those at the package's top that are named like a licence or notice. */
  licenceTexts(library: Library, named: string | undefined): { name: string; text: string }[] {
    const folder = this.folderOf(library);
    const found = readdirSync(folder)
      .filter((name) => LICENCE_NAME.test(name))
      .sort();
    return [...new Set([...(named ? [named.replaceAll('\\', '/')] : []), ...found])]
      .filter((name) => TEXT_NAME.test(baseName(name)) && isFile(join(folder, name)))
      .map((name) => ({ name, text: this.textOf(this.fileIn(library, name, TEXT_NAME)).trimEnd() }));
  }

  private textOf(path: string): string {
    return readText(path, LIMITS.licenceBytes);
  }

  private folderOf(library: Library): string {
    if (!isPlainPath(library.path) || library.path.split('/').length !== 2) {
      throw unsafe(library, library.path);
    }
    if (!isFolder(this.folder)) {
      throw new Fault(
        'bundle-unrestored',
        `bundle: there is no NuGet cache at ${quote(this.folder)}. Run "dotnet restore" in this job first; if it uses another folder, set NUGET_PACKAGES to that.`,
      );
    }
    return this.confined(library, library.path);
  }

  private fileIn(library: Library, path: string, kind: RegExp): string {
    this.folderOf(library);
    if (!isPlainPath(path)) throw unsafe(library, path);
    const real = this.confined(library, `${library.path}/${path}`);
    if (!isFile(real) || !kind.test(basename(real))) throw unsafe(library, path);
    return real;
  }

  private confined(library: Library, inside: string): string {
    const path = join(this.folder, inside);
    if (!existsSync(path)) {
      throw new Fault(
        'bundle-unrestored',
        `bundle: the NuGet cache ${quote(this.folder)} lacks ${quote(inside)}. Run "dotnet restore --force" in this job first; if it uses another folder, set NUGET_PACKAGES to that.`,
      );
    }
    const real = realpathSync.native(path);
    if (!isWithin(realpathSync.native(this.folder), real)) throw unsafe(library, inside);
    return real;
  }
}

function isPlainPath(path: string): boolean {
  return path.split('/').every((name) => !/^[. ]*$|[\\:\0]/.test(name));
}

function unsafe({ id }: Library, path: string): Fault {
  return new Fault(
    'bundle-unsafe',
    `bundle: ${quote(path)}, of the NuGet package ${quote(id)}, is not a DLL or licence file inside the NuGet cache, and nothing else may be read. Delete the project's obj folder and that package from the cache, and build again.`,
  );
}

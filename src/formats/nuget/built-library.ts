import { readdirSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { Fault } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import { quote } from '../../base/phrases.js';
import { contentOf, fileAt, type StagedFile } from '../../system/files/staged-file.js';
import { isFile, isWithin, type Workspace } from '../../system/files/workspace.js';
import { readManagedAssembly } from '../binaries/dll-metadata.js';
import { readText } from '../text/encoding.js';
import { objectOrEmpty, parseJsonObject } from '../text/json.js';
import { baseName } from '../unity/paths.js';
import { readRestore, type Restore } from './restore.js';

const ASSETS = 'project.assets.json';
const FRAMEWORK_ATTRIBUTE = /\.NET(?:Standard|CoreApp|Framework),Version=v[\d.]{3,5}/;

/** A DLL that `dotnet build` made, with the closure of its project. */
export interface BuiltLibrary {
  /** As the author named it. Project references lie beside it. */
  path: string;
  file: StagedFile;
  restore: Restore;
}

export function readBuiltLibrary(workspace: Workspace, path: string): BuiltLibrary {
  const shown = quote(workspace.show(path));
  const source = workspace.confine(path, 'outside-workspace');
  const file = fileAt(source, basename(path));
  if (!/\.dll$/i.test(path) || /^ref(int)?$/.test(basename(dirname(path))) || !readManagedAssembly(file)) {
    throw new Fault(
      'usage',
      `bundle: ${shown} is not a .NET library with code in it. Name the DLL that "dotnet build" writes, as in bin/Release/netstandard2.1/Lib.dll; ship other files with include.`,
    );
  }
  const { assets, project } = projectAbove(workspace, path);
  const text = readText(workspace.confine(assets, 'outside-workspace'), LIMITS.restoreBytes);
  const framework =
    file.size > LIMITS.restoreBytes
      ? undefined
      : FRAMEWORK_ATTRIBUTE.exec(contentOf(file).toString('latin1'))?.[0];
  const restore = readRestore(text, quote(workspace.show(assets)), {
    folders: relative(project, dirname(path)).split(sep),
    framework,
  });
  nameProjectAssemblies(restore, workspace, dirname(path));
  // A project reference's DLL, named in the output of the project that refers to it, needs only its own part.
  const own = [...restore.libraries.values()].find(
    ({ isProject, assemblies }) => isProject && assemblies.some((asset) => baseName(asset) === file.path),
  );
  return { path, file, restore: own ? { ...restore, roots: own.needs } : restore };
}

/** The assets file calls a project's DLL after its package id. The real name is in the `deps.json` that the build writes. */
function nameProjectAssemblies({ libraries }: Restore, workspace: Workspace, output: string): void {
  const projects = [...libraries.values()].filter(({ isProject }) => isProject);
  const names = projects.length > 0 ? readdirSync(output).filter((name) => name.endsWith('.deps.json')) : [];
  const entries = names.flatMap((name) => {
    const text = readText(workspace.confine(join(output, name), 'outside-workspace'), LIMITS.restoreBytes);
    const targets = objectOrEmpty(parseJsonObject(text).data['targets']);
    return Object.values(targets).flatMap((target) => Object.entries(objectOrEmpty(target)));
  });
  for (const project of projects) {
    const [, entry] =
      entries.find(([key]) => key.toLowerCase().startsWith(`${project.id.toLowerCase()}/`)) ?? [];
    const dlls = Object.keys(objectOrEmpty(objectOrEmpty(entry)['runtime'])).filter((dll) =>
      /\.dll$/i.test(dll),
    );
    if (dlls.length > 0 && project.assemblies.length > 0) project.assemblies = dlls;
  }
}

function projectAbove(workspace: Workspace, dll: string): { assets: string; project: string } {
  for (let project = dirname(dll); isWithin(workspace.root, project); project = dirname(project)) {
    // The second is the layout of UseArtifactsOutput: artifacts/bin/Lib and artifacts/obj/Lib.
    const assets = [
      join(project, 'obj', ASSETS),
      ...(basename(dirname(project)) === 'bin'
        ? [join(project, '../../obj', basename(project), ASSETS)]
        : []),
    ].find(isFile);
    if (assets) return { assets, project };
    const projectFile = readdirSync(project).find((name) => /\.(cs|fs|vb)proj$/i.test(name));
    if (projectFile) {
      throw new Fault(
        'bundle-unrestored',
        `bundle: the project ${quote(workspace.show(join(project, projectFile)))} has no obj/${ASSETS}. Run "dotnet build" on it in this job first, and name the DLL in its own project's bin folder.`,
      );
    }
    if (project === workspace.root) break;
  }
  throw new Fault(
    'bundle-unrestored',
    `bundle: no folder above ${quote(workspace.show(dll))} has an obj/${ASSETS}. Run "dotnet build" (or "dotnet restore") in this job first, and name the DLL in its project's bin folder.`,
  );
}

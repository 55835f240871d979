import { dirname } from 'node:path';
import { cached } from '../base/cache.js';
import { faultsOf, messageOf } from '../base/errors.js';
import { distinctBy } from '../base/graph.js';
import { isScript, ownerFinder, readDefinitions } from '../formats/unity/assemblies.js';
import { requestsOf, resolveDependencies, type Requests } from '../formats/unity/dependency-resolution.js';
import {
  advisedVersionOf,
  TEXT_MESH_PRO,
  TEXT_MESH_PRO_IN_UGUI,
  UGUI,
  unityAssembliesCalled,
} from '../formats/unity/facts.js';
import { dependencyNames, samplePaths, type Identity } from '../formats/unity/manifest.js';
import { isHidden } from '../formats/unity/paths.js';
import { readVersionDefines } from '../formats/unity/version-defines.js';
import type { Scratch } from '../system/scratch.js';
import { isModule, type EditorPackages } from './editor-packages.js';
import { filesInTarball, packageOf, type ProjectPackage } from './package-files.js';
import { indexOf } from './package-index.js';
import { summaryOf } from './script-summary.js';
import { firstEditorFor, isBuiltIn } from '../formats/unity/built-in.js';

/** Projects made from Unity's templates have these and the test framework. TextMesh Pro, which needs uGUI, comes first. */
export const UI_PACKAGES = [TEXT_MESH_PRO, UGUI];
const TEST_FRAMEWORK = 'com.unity.test-framework';

/** Where dependencies come from, beyond the Editor. */
export interface PackageSources {
  /** The other packages of the repository. */
  siblings: ProjectPackage[];
  /** From `compile-with`: packages to look up, and folders. */
  extraRequests: Requests;
  extraFolders: ProjectPackage[];
  /** Gives the path of a checked tarball from a registry, or throws an error that says why not. */
  download: (identity: Identity) => Promise<string>;
}

/** A new user's project, with one package added to it. */
export interface Project {
  /** The package itself comes first. */
  packages: ProjectPackage[];
  /** The names of those that the package brings, directly or not. The others come from the project's template. */
  declared: Set<string>;
  /** The version of everything that is installed, modules included. */
  versions: Map<string, string>;
  /** For each declared dependency that is out of reach, the reason in words. */
  unavailable: string[];
}

interface Located {
  found?: ProjectPackage;
  failure?: string;
}

/** Makes projects. A tarball is downloaded and unpacked once, however many projects hold it. */
export class ProjectResolver {
  private readonly unpacked = new Map<string, Promise<Located>>();

  constructor(
    private readonly sources: PackageSources,
    private readonly scratch: Scratch,
  ) {}

  async projectFor(own: ProjectPackage, editor: EditorPackages): Promise<Project> {
    const { extraRequests, extraFolders } = this.sources;
    const brought: Requests = [
      ...requestsOf(own.manifest),
      ...extraRequests,
      ...extraFolders.flatMap(({ manifest }) => requestsOf(manifest)),
    ];
    const usual = [UGUI, TEST_FRAMEWORK].flatMap((name): Requests => {
      const version = editor.defaultVersion(name);
      return version ? [[name, version]] : [];
    });
    const withText = editor.line < TEXT_MESH_PRO_IN_UGUI && mentionsTextMeshPro(own);
    if (withText) {
      usual.push([TEXT_MESH_PRO, editor.defaultVersion(TEXT_MESH_PRO) ?? advisedVersionOf(TEXT_MESH_PRO, 0)]);
    }
    const resolved = await resolveDependencies(
      own.name,
      [...brought, ...usual],
      (name, version) => this.locate(name, version, editor),
      ({ found }) => requestsOf(found?.manifest ?? {}),
    );

    const byName = new Map(resolved.map((each) => [each.name, each]));
    const declared = new Set([
      own.name,
      ...extraFolders.map(({ name }) => name),
      ...brought.map(([name]) => name),
    ]);
    for (const name of declared) {
      for (const needed of dependencyNames(byName.get(name)?.found?.manifest ?? {})) declared.add(needed);
    }
    const packages = distinctBy(
      [own, ...extraFolders, ...resolved.flatMap(({ found }) => found ?? [])],
      ({ name }) => name,
    );
    const modules = [...editor.modules.values(), ...editor.builtInNames.filter(isModule)];
    return {
      packages,
      declared,
      versions: new Map([
        ...modules.map((name) => [name, '1.0.0'] as const),
        ...packages.map(({ name, version }) => [name, version] as const),
      ]),
      unavailable: resolved.flatMap(({ name, failure }) =>
        failure && (declared.has(name) || name === TEXT_MESH_PRO) ? failure : [],
      ),
    };
  }

  private async locate(name: string, requested: string, editor: EditorPackages): Promise<Located> {
    const { siblings, extraFolders, download } = this.sources;
    const needed = isBuiltIn(name) ? firstEditorFor(name, requested) : undefined;
    if (needed !== undefined && needed > editor.line && name !== UGUI) {
      return { failure: `the dependency ${name} ${requested} needs Unity ${needed.toFixed(1)}` };
    }
    const version = editor.raised(name, requested);
    const found =
      extraFolders.find((each) => each.name === name) ??
      siblings.find((each) => each.name === name && each.version === version) ??
      editor.builtIn(name);
    if (found) return { found };
    const bundled = editor.bundled({ name, version });
    const key = bundled ?? `${name}@${version}`;
    const unpack = async (): Promise<Located> => {
      const tarball = bundled ?? (await download({ name, version }));
      const files = await filesInTarball(tarball, this.scratch.folder('package'));
      if (!bundled) this.scratch.discard(dirname(tarball));
      return { found: { ...packageOf(files, bundled ? 'editor' : 'registry', name), name, version } };
    };
    return cached(this.unpacked, key, () =>
      unpack().catch((error: unknown) => {
        if (faultsOf(error).some(({ code }) => code === 'disk-full' || code === 'folder-unwritable')) {
          throw error;
        }
        return { failure: `the dependency ${name} ${version} is out of reach (${messageOf(error)})` };
      }),
    );
  }
}

/** It takes long to compile and may need a download, so it is added only for code that could tell. */
function mentionsTextMeshPro(own: ProjectPackage): boolean {
  return [own, ...samplesOf(own)].some((owner) => {
    const { definitions, scripts } = indexOf(owner);
    const loose = owner === own ? [] : (scripts.get(undefined) ?? []);
    return (
      loose.some(({ file }) => summaryOf(file).usesTextMeshPro) ||
      definitions.some(
        ({ references, data }) =>
          references
            .flatMap(unityAssembliesCalled)
            .some(({ name }) => name.startsWith('Unity.TextMeshPro')) ||
          readVersionDefines(data).some(({ name }) => name === TEXT_MESH_PRO),
      )
    );
  });
}

/** Compilations are shared between targets, so their errors must point at the same file objects. */
const knownSamples = new WeakMap<ProjectPackage, ProjectPackage[]>();

/** Each sample that has scripts which Unity compiles only once the sample is imported. */
export function samplesOf(own: ProjectPackage): ProjectPackage[] {
  return cached(knownSamples, own, () => readSamples(own));
}

function readSamples(own: ProjectPackage): ProjectPackage[] {
  const ownerOf = ownerFinder(readDefinitions(own.files));
  return [...new Set(samplePaths(own.manifest))].flatMap((folder) => {
    const inside = [...own.files.values()]
      .filter(
        ({ path }) => path.startsWith(`${folder}/`) && (isHidden(path) || (isScript(path) && !ownerOf(path))),
      )
      .map((file) => ({ ...file, path: file.path.slice(folder.length + 1) }));
    const files = new Map(inside.map((file) => [file.path, file]));
    return inside.some(({ path }) => isScript(path))
      ? { ...own, files, origin: 'sample' as const, folder }
      : [];
  });
}

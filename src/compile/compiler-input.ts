/** The files and options that Unity gives the compiler for one assembly. */
import { basename, join } from 'node:path';
import { distinctBy } from '../base/graph.js';
import { languageOf } from '../formats/csharp/language.js';
import { seesCompilationPipeline } from '../formats/unity/compilation.js';
import { baseName, parentOf } from '../formats/unity/paths.js';
import type { StagedFile } from '../system/files/staged-file.js';
import { isFile } from '../system/files/workspace.js';
import type { AssemblyGraph, ProjectAssembly } from './assembly-graph.js';
import type { Compilation, Compiler } from './compiler.js';
import type { EditorLayout } from './editor-install.js';
import type { EditorPackages } from './editor-packages.js';
import { isOwn } from './package-index.js';

/** One Editor, ready to compile. */
export interface EditorTools {
  layout: EditorLayout;
  packages: EditorPackages;
  compiler: Compiler;
  /** False in a run that holds Unity's secrets, which a package's generator could otherwise read. */
  runsPackageGenerators: boolean;
}

/** `assemblies` are the compiled ones that it refers to. */
export function compilationOf(
  assembly: ProjectAssembly,
  assemblies: string[],
  graph: AssemblyGraph,
  tools: EditorTools,
): Compilation {
  const { layout, runsPackageGenerators, compiler } = tools;
  const { name, definition, options, isEditorOnly, symbols } = assembly;
  const analyzers = runsPackageGenerators ? graph.analyzersFor(assembly).map(({ file }) => file) : [];
  const ruleset = [...definition.owner.files.values()].find(
    ({ path }) =>
      analyzers.length > 0 && path.endsWith('.ruleset') && parentOf(path) === parentOf(definition.path),
  );
  const withEngine = definition.data['noEngineReferences'] !== true;
  // Where a package brings a DLL that Unity has too, Unity's wins.
  const dlls = [
    ...classLibraryOf(isEditorOnly, layout),
    ...(withEngine ? engineOf(isEditorOnly, graph, tools) : []),
    ...(withEngine && graph.seesEditorDlls(assembly) ? layout.editorExtensions : []),
    ...(graph.kind.isEditor ? layout.editorLibraries : []),
    ...(seesCompilationPipeline(name) ? layout.codeGenLibrary : []),
    ...assemblies,
    ...graph.precompiledReferences(assembly).map(({ file }) => file.source),
    ...options.references.flatMap((written) => responseFileReference(written, assembly, graph) ?? []),
  ];
  return {
    name,
    symbols,
    scripts: assembly.scripts.map(({ file }) => file),
    references: distinctBy(dlls, (path) => basename(path).toLowerCase()),
    analyzers: [...layout.generators, ...analyzers.map(({ source }) => source)],
    additionalFiles:
      analyzers.length > 0 ? projectFiles(graph, ({ path }) => path.endsWith('.additionalfile')) : [],
    options: [
      `-langversion:${languageOf(parseFloat(layout.version))}.0`,
      ...(definition.data['allowUnsafeCode'] === true || options.allowsUnsafe ? ['-unsafe'] : []),
      ...options.languageOptions,
      ...(ruleset ? [`-ruleset:"${compiler.argumentFor(ruleset)}"`] : []),
    ],
    isReferenceOnly: !assembly.scripts.some(isOwn),
    readsBodies: analyzers.length > 0,
  };
}

export function classLibraryOf(isEditorOnly: boolean, layout: EditorLayout): string[] {
  return isEditorOnly ? layout.netFramework : layout.netStandard;
}

/** Only Editor-only code sees a module that the project has switched off. */
export function engineOf(
  isEditorOnly: boolean,
  { kind, project }: AssemblyGraph,
  { layout, packages }: EditorTools,
): string[] {
  const player = layout.engines.get(kind.platform) ?? [];
  // The Editor has every module but WebGL's, which it takes from the player while that is its build target.
  const dlls = kind.isEditor
    ? [
        ...(layout.engines.get('editor') ?? []),
        ...player.filter((path) => basename(path) === 'UnityEngine.WebGLModule.dll'),
      ]
    : player;
  return dlls.filter((path) => {
    const module = packages.modules.get(basename(path));
    return isEditorOnly || module === undefined || project.versions.has(module);
  });
}

/** A `csc.rsp` may name a DLL of Unity's or of a package in the project, and no other file. Undefined if there is none. */
export function responseFileReference(
  written: string,
  { definition }: ProjectAssembly,
  graph: AssemblyGraph,
): string | undefined {
  const path = written.replaceAll('\\', '/');
  // A package's files are never under Assets, though a sample's are.
  if (/^(\.\/)?Assets\//.test(path) && definition.owner.origin !== 'sample') return undefined;
  const { frameworkFolder, netFramework, netStandard, engines } = graph.layout;
  const name = baseName(path).replace(/(\.dll)?$/i, '.dll');
  return (
    projectFiles(graph, (file) => baseName(file.path) === name)[0] ??
    [join(frameworkFolder, name)].find(isFile) ??
    [...netFramework, ...netStandard, ...(engines.get('editor') ?? [])].find((dll) => basename(dll) === name)
  );
}

function projectFiles({ project }: AssemblyGraph, isWanted: (file: StagedFile) => boolean): string[] {
  return project.packages
    .flatMap(({ files }) => [...files.values()].filter(isWanted))
    .map(({ source }) => source);
}

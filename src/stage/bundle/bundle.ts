import { dirname, join, posix } from 'node:path';
import { Fault } from '../../base/errors.js';
import { distinctBy, groupBy } from '../../base/graph.js';
import { quote } from '../../base/phrases.js';
import { readManagedAssembly } from '../../formats/binaries/dll-metadata.js';
import { readBuiltLibrary, type BuiltLibrary } from '../../formats/nuget/built-library.js';
import { NuGetCache } from '../../formats/nuget/cache.js';
import { readLicence } from '../../formats/nuget/licence.js';
import type { Library } from '../../formats/nuget/restore.js';
import { readMeta } from '../../formats/unity/meta.js';
import { baseName, META } from '../../formats/unity/paths.js';
import { fileAt, type StagedFile } from '../../system/files/staged-file.js';
import { isFile, type Workspace } from '../../system/files/workspace.js';
import { generatedMeta } from '../generated-meta.js';
import { addIncluded, leftOutMeta, readPlacement } from '../include.js';
import type { SourcePackage } from '../source-package.js';
import { decideClosure, type ClosureDecisions, type DllDecision } from './decisions.js';
import { noticesOf } from './notices.js';
import type { BundledClosure, BundledFile, BundleRecord, BundleRequest, PlacedLibrary } from './record.js';

/** A DLL on its way into a package. */
interface BundledDll {
  file: StagedFile;
  entry: Omit<BundledFile, 'package'>;
  library?: Library;
}

/** The libraries that the `bundle` input names. */
export class Bundle {
  private readonly libraries: PlacedLibrary[];
  private readonly cache: NuGetCache;

  constructor(
    private readonly workspace: Workspace,
    { lines, nugetCache }: BundleRequest,
  ) {
    this.cache = new NuGetCache(nugetCache);
    this.libraries = lines.flatMap((line) => {
      const { pattern, folder } = readPlacement('bundle', line);
      return workspace
        .files('bundle', [pattern])
        .map((path) => ({ ...readBuiltLibrary(workspace, path), folder }));
    });
  }

  /** Adds the DLLs, their metas and the notices to `files`. */
  addTo(
    files: Map<string, StagedFile>,
    source: SourcePackage,
    isExcluded: (path: string) => boolean,
  ): BundleRecord {
    const { name: owner = '', data: manifest } = source.manifest;
    const decided = this.libraries.map((built) => ({
      built,
      ...decideClosure(built, manifest, (library, asset) => this.open(built, library, asset)),
    }));
    const chosen = oneOfEach(this.offeredBy(decided));
    const placed = chosen.filter(({ file, library }) => !library || !isExcluded(file.path));

    const unconstrainedMetas: BundleRecord['unconstrainedMetas'] = [];
    const additions = placed.map(({ file }) => file);
    for (const { file, entry } of placed) {
      const { constraint } = entry;
      const committed = files.get(file.path + META) ?? leftOutMeta(file.path, source, this.workspace);
      additions.push(committed ?? generatedMeta(owner, file, { constraint }));
      if (committed && constraint && !readMeta(committed).text.includes(constraint)) {
        unconstrainedMetas.push({ path: committed.path, constraint });
      }
    }
    const packages = new Map(
      placed.flatMap(({ library }) => (library && !library.isProject ? [[titleOf(library), library]] : [])),
    );
    const licences = [...packages.values()].map((library) => readLicence(library, this.cache));
    const notices = licences.length > 0 ? noticesOf(licences, files, source.directory) : undefined;
    if (notices) additions.push(notices.file);
    addIncluded(files, additions, source, this.workspace, 'bundle');

    const entries = [
      ...placed.map(({ entry }) => entry),
      ...chosen
        .filter((each) => !placed.includes(each))
        .map(({ entry }) => leftOut(entry.file, entry.from, 'exclude names it')),
      ...decided.flatMap(omissionsOf),
    ];
    return {
      files: distinctBy(entries, ({ file, from }) => `${from} ${file}`).map((entry) => ({
        package: owner,
        ...entry,
      })),
      closures: decided,
      unconstrainedMetas,
      notices: notices && { path: notices.file.path, withoutLicenceText: notices.withoutLicenceText },
      supplied: decided.flatMap(({ dlls }) => dlls.flatMap(({ supplier, name }) => (supplier ? name : []))),
    };
  }

  /** The named libraries first, then what each needs. */
  private offeredBy(decided: BundledClosure[]): BundledDll[] {
    return [
      ...decided.map(({ built: { file, folder, path } }) =>
        place(file, folder, this.workspace.show(path), { reason: 'named by bundle' }),
      ),
      ...decided.flatMap(({ built, dlls }) =>
        dlls.flatMap(({ file, library, ...decision }) =>
          file ? { ...place(file, built.folder, titleOf(library), decision), library } : [],
        ),
      ),
    ];
  }

  private open(built: BuiltLibrary, library: Library, asset: string): StagedFile {
    const name = baseName(asset);
    const beside = join(dirname(built.path), name);
    if (library.isProject && !isFile(beside)) {
      throw new Fault(
        'bundle-unrestored',
        `bundle: ${quote(this.workspace.show(beside))}, of the project reference ${quote(library.id)}, is missing, or the .deps.json that gives its real name is damaged. Run "dotnet build" again with --no-incremental; if the reference is only a build tool, give it PrivateAssets="all".`,
      );
    }
    const source = library.isProject
      ? this.workspace.confine(beside, 'outside-workspace')
      : this.cache.assembly(library, asset);
    const file = fileAt(source, name);
    if (readManagedAssembly(file) && !/[\\:]/.test(name)) return file;
    throw new Fault(
      'bundle-unsafe',
      `bundle: ${quote(source)} is not a .NET assembly. Delete it, and run "dotnet build --force" again.`,
    );
  }
}

function place(
  file: StagedFile,
  folder: string,
  from: string,
  { reason, constraint }: Pick<DllDecision, 'reason' | 'constraint'>,
): BundledDll {
  const path = posix.join(folder, file.path);
  const decision = constraint ? 'constrained' : 'shipped';
  // NuGet unpacks with the execute bit on some systems only.
  return {
    file: { ...file, path, executable: false },
    entry: { file: file.path, from, decision, reason, path, constraint },
  };
}

/** Libraries that share a dependency get one copy: the highest version, at the first one's place. */
function oneOfEach(offered: BundledDll[]): BundledDll[] {
  const numbers = ({ library }: BundledDll): string =>
    library?.version.replace(/[-+].*/s, '').replace(/\d+/g, (digits) => digits.padStart(12, '0')) ?? '~';
  return [...groupBy(offered, ({ entry }) => entry.file.toLowerCase()).values()].map((same) =>
    same.reduce((kept, other) => {
      const { path } = kept.file;
      return numbers(other) > numbers(kept)
        ? { ...other, file: { ...other.file, path }, entry: { ...other.entry, path } }
        : kept;
    }),
  );
}

function omissionsOf({ dlls, used }: ClosureDecisions): BundledDll['entry'][] {
  const kinds = [
    ['platformFiles', 'native or for one platform'],
    ['analyzers', 'an analyzer'],
    ['translations', 'a translation'],
  ] as const;
  return [
    ...dlls
      .filter(({ file }) => !file)
      .map(({ asset, library, reason }) => leftOut(baseName(asset), titleOf(library), reason)),
    ...used.flatMap((library) =>
      kinds.flatMap(([kind, reason]) =>
        library[kind].map((path) => leftOut(baseName(path), titleOf(library), reason)),
      ),
    ),
  ];
}

function leftOut(file: string, from: string, reason: string): BundledDll['entry'] {
  return { file, from, decision: 'left-out', reason };
}

function titleOf({ id, version, isProject }: Library): string {
  return isProject ? id : `${id} ${version}`;
}

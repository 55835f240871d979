import { basename, join } from 'node:path';
import { cached } from '../../base/cache.js';
import { Fault } from '../../base/errors.js';
import { count, formatBytes, quote, quoteSome } from '../../base/phrases.js';
import { identityOf, MANIFEST, samplePaths } from '../../formats/unity/manifest.js';
import type { StagedPackage } from '../../stage/staged-package.js';
import type { HashedFile } from '../../system/files/hashed-file.js';
import { isFolder, type Workspace } from '../../system/files/workspace.js';
import type { Run } from '../../system/run.js';
import { AssetGraph } from './asset-graph.js';
import { AssetIndex } from './asset-index.js';
import { assetClosureOf, type AssetClosure } from './closure.js';
import type { Edition } from './editions.js';
import { writeUnityPackage } from './format.js';
import { OtherPackages } from './other-packages.js';
import { indexForExport } from './project-index.js';
import { recordsOf, type AssetRecord, type Placement } from './records.js';

export interface ExportPlan extends Omit<AssetClosure, 'members'> {
  /** The package or project that it is made from. */
  folder: string;
  records: AssetRecord[];
  /** For an export of a package: that package, and where each of its paths lands in a user's project. */
  source?: { staged: StagedPackage; place: (path: string) => string };
}

/** Plans and writes `.unitypackage` files. A project is scanned once for all that are made from it. */
export class Exporter {
  private readonly projects = new Map<string, AssetGraph>();

  /** `editions` are all that will be asked for. */
  constructor(
    private readonly workspace: Workspace,
    private readonly editions: Edition[],
    private readonly run: Run,
  ) {}

  planPackage(staged: StagedPackage, edition: Edition): ExportPlan {
    const { name } = identityOf(
      staged.manifest,
      quote(this.workspace.show(join(staged.directory, MANIFEST))),
    );
    const root = edition.root ?? `Packages/${name}`;
    const sampleFolders = new Set([
      'Samples~',
      ...samplePaths(staged.shippedManifest).map((path) => path.replace(/\/.*/, '')),
    ]);
    // Under Assets the Package Manager cannot import a sample, so a hidden one would be out of reach.
    const reveal = (path: string): string =>
      root.startsWith('Assets')
        ? path.replace(/^[^/]+~(?=\/|$)/, (top) => (sampleFolders.has(top) ? top.slice(0, -1) : top))
        : path;
    const index = new AssetIndex(staged.files);
    if (index.orphans.length > 0) {
      this.run.reporter.warning(
        `These metas have no file, so an export has no place for them: ${quoteSome(index.orphans)}. Delete them.`,
      );
    }

    const placement: Placement = { owner: name, reveal, place: (path) => `${root}/${path}` };
    const planned = plan(new AssetGraph(index), edition, placement, 'package');
    return {
      ...planned,
      packages: planned.packages.filter((needed) => needed.name !== name),
      folder: staged.directory,
      source: { staged, place: (path) => placement.place(reveal(path)) },
    };
  }

  planProject(folder: string, edition: Edition): ExportPlan {
    const { workspace } = this;
    if (!isFolder(join(folder, 'Assets'))) {
      throw new Fault(
        'package-not-found',
        `${quote(workspace.show(folder))} is not a Unity project: it has no Assets folder. Name the folder that holds Assets.`,
      );
    }
    const project = workspace.confine(folder, 'outside-workspace');
    const graph = cached(this.projects, project, () => this.scan(project));
    const place = (path: string): string => path.replace(/^Assets(?=\/)/, () => edition.root ?? 'Assets');
    // The project's folder name varies from checkout to checkout, so derived GUIDs go by path alone.
    const placement: Placement = { owner: '', reveal: (path) => path, place };
    return { ...plan(graph, edition, placement, 'project'), folder: project };
  }

  async write(planned: ExportPlan, path: string): Promise<HashedFile> {
    const name = basename(path);
    this.reportGaps(planned, name);
    const file = await writeUnityPackage(planned.records, path, this.run);
    this.run.reporter.info(
      `Exported ${name}: ${count(planned.records.length, 'asset')}, ${formatBytes(file.size)}.`,
    );
    return file;
  }

  /** What users of the export may find missing. */
  private reportGaps({ unresolved, cut, binary, packages, unmatched }: ExportPlan, name: string): void {
    const { reporter } = this.run;
    const warn = (items: string[], what: string, remedy: string): void => {
      if (items.length > 0) reporter.warning(`${name}: ${what}: ${quoteSome(items, 5)}. ${remedy}.`);
    };
    warn(
      unmatched,
      'exclude patterns that match nothing',
      'Check their spelling; they start at the project or package folder, and "**/" matches at any depth',
    );
    warn(
      unresolved.map(({ from, reference }) => `${from} -> ${reference}`),
      'references that resolve nowhere',
      "They are broken, or lead into a package that only the project's Library folder would show",
    );
    warn(
      cut.map(({ from, to }) => `${from} -> ${to}`),
      'references that exclude has cut',
      'Users will see them as missing',
    );
    warn(
      binary,
      'assets in binary form, whose references cannot be read',
      'Set Asset Serialization to Force Text, or add what they need to assets',
    );
    if (packages.length > 0) {
      const needed = quoteSome(
        packages.map((needed) => `${needed.name}, for ${needed.from}`),
        30,
      );
      reporter.notice(
        `${name} refers into these, which it does not hold: ${needed}. Tell users to install them first.`,
      );
    }
  }

  private scan(project: string): AssetGraph {
    const withPackages = this.editions.some(({ assets }) =>
      assets.some((glob) => /^(\.?\/)?Packages\b/.test(glob)),
    );
    return new AssetGraph(indexForExport(this.workspace, project, withPackages), new OtherPackages(project));
  }
}

function plan(
  graph: AssetGraph,
  edition: Edition,
  placement: Placement,
  source: 'package' | 'project',
): Omit<ExportPlan, 'folder'> {
  const isProject = source === 'project';
  // A whole package has all that it needs already.
  const isPart = isProject || edition.assets.length + edition.exclude.length > 0;
  const { members, ...reports } = assetClosureOf(graph, {
    ...edition,
    isProject,
    followsReferences: isPart && !edition.skipDependencyCheck,
  });
  return { ...reports, records: recordsOf(graph.index, members, placement) };
}

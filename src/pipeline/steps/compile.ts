import type { CompiledRow } from '../../base/compiled.js';
import type { Finding } from '../../base/finding.js';
import { distinctBy } from '../../base/graph.js';
import { checkClashes } from '../../checks/compile/clashes.js';
import { checkBuilds } from '../../checks/compile/errors.js';
import { ignoreTest } from '../../checks/enforce.js';
import { compilePackages } from '../../compile/compile.js';
import type { EditorInstall } from '../../compile/editor-install.js';
import { InstalledEditors } from '../../compile/find-editors.js';
import { filesInFolder, packageOf, type ProjectPackage } from '../../compile/package-files.js';
import type { PackageSources } from '../../compile/project.js';
import { admitsEditor } from '../../formats/unity/editor-version.js';
import { downloadPackage } from '../../services/registries/download.js';
import { Registries } from '../../services/registries/registries.js';
import type { StagedPackage } from '../../stage/staged-package.js';
import type { Run } from '../../system/run.js';
import type { CompileSettings } from '../settings/compile.js';
import type { Settings } from '../settings/settings.js';
import { noteOptionalPackages } from './optional-packages.js';

const LOOK_UP_ATTEMPTS = 3;

/** Compiles the released packages, and gives the rules' `findings` with the compiler's merged in. */
export async function compile(
  all: StagedPackage[],
  findings: Finding[],
  { editors: named, locations, extraRequests, extraFolders }: CompileSettings,
  settings: Settings,
  run: Run,
): Promise<{ findings: Finding[]; rows: CompiledRow[] }> {
  const { workspace, job, secrets } = settings;
  const installed = new InstalledEditors(locations);
  const editors = installed.named(named, workspace);
  const editorsFor = ({ shippedManifest }: StagedPackage): EditorInstall[] => {
    if (editors.length === 0) return installed.admittedBy(shippedManifest);
    const implied = installed
      .firstLinesOf(named)
      .filter(({ version }) => admitsEditor(shippedManifest, version));
    return distinctBy([...editors, ...implied], ({ version }) => version);
  };
  const asProjectPackage = (staged: StagedPackage, origin: ProjectPackage['origin']): ProjectPackage =>
    packageOf(staged.files, origin, workspace.show(staged.directory));
  const packages = all
    .filter(({ isUnreleasedSibling }) => !isUnreleasedSibling)
    .map((staged) => ({
      staged,
      own: asProjectPackage(staged, 'own'),
      editors: editorsFor(staged),
    }));

  // Downloads come between the look-ups, so those have no common time limit.
  const registries = new Registries(job.registries, run, Infinity, LOOK_UP_ATTEMPTS);
  const sources: PackageSources = {
    siblings: all.map((staged) => asProjectPackage(staged, 'sibling')),
    extraRequests,
    extraFolders: extraFolders.map((folder) =>
      packageOf(filesInFolder(folder), 'compile-with', workspace.show(folder)),
    ),
    download: (identity) => downloadPackage(identity, registries, run),
  };
  const runsPackageGenerators = !secrets.keyId && !secrets.keySecret;
  const compiled = await compilePackages({ packages, sources, runsPackageGenerators }, run);

  const rows: CompiledRow[] = [];
  for (const { staged, own } of packages) {
    const { builds = [], clashes = [], optional = [] } = compiled.get(own) ?? {};
    const extras = [...extraRequests.map(([name]) => name), ...sources.extraFolders.map(({ name }) => name)];
    const judged = checkBuilds({ staged, builds, extras, isIgnored: ignoreTest(settings) }, findings);
    findings = [...judged.findings, ...checkClashes(staged, clashes, findings)];
    rows.push(...judged.rows);
    await noteOptionalPackages(staged, optional, settings, run);
  }
  return { findings, rows };
}

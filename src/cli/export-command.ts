import { join, resolve } from 'node:path';
import { checkBundle } from '../checks/bundles/bundle.js';
import { installedWith } from '../checks/installed.js';
import { enforceFindings } from '../checks/enforce.js';
import { Fault } from '../base/errors.js';
import { quote } from '../base/phrases.js';
import type { Reporter } from '../base/reporter.js';
import { unityPackageAt } from '../pipeline/select/discovery.js';
import { findPackages } from '../pipeline/select/packages.js';
import { bundledFiles } from '../stage/bundle/record.js';
import { resolveIncludes } from '../stage/include.js';
import { pathGlob } from '../stage/path-glob.js';
import { stagePackages } from '../stage/stage.js';
import type { StagedPackage, Staging } from '../stage/staged-package.js';
import { checkedRoot, type Edition } from '../artifacts/unitypackage/editions.js';
import { Exporter } from '../artifacts/unitypackage/exporter.js';
import { placeholdersIn } from '../pipeline/assets/export-checks.js';
import { isFolder } from '../system/files/workspace.js';
import { settingsFor, workspaceAround, type CommandResult, type Invocation } from './command.js';
import type { InputName } from '../pipeline/settings/inputs.js';

const PACKAGE_SHAPING: InputName[] = ['include', 'exclude', 'hide-samples', 'generate-metas', 'bundle'];

export async function execute(invocation: Invocation): Promise<CommandResult> {
  const {
    operands: [dir = '.'],
    flags,
    run,
    terminal,
  } = invocation;
  // In the settings file, assets and installer say what a release attaches.
  const forRelease: InputName[] = ['assets', 'installer', 'unitypackage', 'openupm', 'openupm-timeout'];
  const around = workspaceAround([dir]);
  const folder = around.resolve(dir);
  const isProject =
    isFolder(join(folder, 'Assets')) &&
    (/^Assets/m.test(flags['assets'] ?? '') || !unityPackageAt(around, folder));
  const settings = await settingsFor(
    invocation,
    isProject ? [...forRelease, ...PACKAGE_SHAPING] : forRelease,
  );
  const { workspace, assets, shaping } = settings;
  const out = resolve(flags['out'] ?? '');
  if (isFolder(out)) {
    throw new Fault(
      'usage',
      `--out: ${quote(flags['out'])} is a folder. Give the file to write, such as MyTool.unitypackage.`,
    );
  }
  if (settings.installer) {
    return (await import('./export-installer.js')).exportInstaller(invocation, settings, out);
  }
  if (
    isProject &&
    (shaping.include.length > 0 ||
      shaping.hideSamples ||
      shaping.generateMetas?.length ||
      shaping.bundle?.lines.length)
  ) {
    throw new Fault(
      'usage',
      `--include, --bundle, --generate-metas and --hide-samples reshape a package, but ${quote(dir)} is a Unity project. Drop them, and choose files with --assets.`,
    );
  }
  // An exclude glob that makes room for an included file is applied while staging. The export applies the other globs itself,
  // so that it can report the references that they cut.
  const included = resolveIncludes(workspace, shaping.include).filter(({ isNamed }) => isNamed);
  const replaced = shaping.exclude.filter((glob) => included.some(({ path }) => pathGlob(glob)(path)));
  const edition: Edition = {
    assets,
    exclude: shaping.exclude.filter((glob) => !replaced.includes(glob)),
    root: flags['root'] ? checkedRoot(flags['root']) : undefined,
    skipDependencyCheck: flags['skip-dependency-check'] === 'true',
  };
  const exporter = new Exporter(workspace, [edition], run);
  const staged = isProject
    ? undefined
    : await stageOne(
        dir,
        { workspace, out, isForExport: true, shaping: { ...shaping, exclude: replaced } },
        terminal,
      );
  const plan = staged ? exporter.planPackage(staged, edition) : exporter.planProject(folder, edition);
  const bundleFindings = staged ? checkBundle(staged, installedWith(staged, [], new Map())) : [];
  enforceFindings([...(await placeholdersIn([plan], run.signal)), ...bundleFindings], settings, terminal);
  const { sha256, size } = await exporter.write(plan, out);
  const { records, unresolved, cut, binary, packages } = plan;
  const files = records.map(({ pathname, guid, asset, reason, from }) => ({
    path: pathname,
    guid,
    folder: !asset.file,
    reason,
    from,
  }));
  return {
    json: {
      unitypackage: out,
      sha256,
      size,
      files,
      unresolved,
      cut,
      binary,
      packages,
      bundled: bundledFiles([staged]),
    },
    print: () => terminal.print(out),
  };
}

async function stageOne(dir: string, staging: Staging, reporter: Reporter): Promise<StagedPackage> {
  const [staged, second] = await stagePackages(findPackages(staging.workspace, [dir]), staging, reporter);
  if (staged && !second) return staged;
  throw new Fault('package-ambiguous', `${quote(dir)} names several packages. Export them one at a time.`);
}

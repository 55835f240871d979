import { join, resolve } from 'node:path';
import { checkBundle } from '../checks/bundle.js';
import { installedWith } from '../checks/installed.js';
import { enforce } from '../checks/verdict.js';
import { Fault } from '../errors.js';
import { quote } from '../phrases.js';
import type { Reporter } from '../run/reporter.js';
import { unityPackageAt } from '../select/discovery.js';
import { findPackages } from '../select/packages.js';
import { bundledFiles } from '../stage/bundle/record.js';
import { resolveIncludes } from '../stage/include.js';
import { pathGlob } from '../stage/path-glob.js';
import { stagePackages, type StagedPackage, type Staging } from '../stage/stage.js';
import { checkedRoot, type Edition } from '../unitypackage/editions.js';
import { Exporter } from '../unitypackage/exporter.js';
import { placeholdersIn } from '../unitypackage/placeholders.js';
import { isFolder } from '../workspace/workspace.js';
import { settingsFor, type Answer, type Invocation } from './command.js';

export async function execute(invocation: Invocation): Promise<Answer> {
  const {
    operands: [dir = '.'],
    flags,
    run,
    terminal,
  } = invocation;
  const settings = settingsFor(invocation);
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
  const folder = workspace.resolve(dir);
  const isProject =
    isFolder(join(folder, 'Assets')) &&
    (assets.some((glob) => glob.startsWith('Assets')) || !unityPackageAt(workspace, folder));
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
  // Staging applies the globs that make way for an included file. The export applies the rest, and reports what they cut.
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
  const concerns = staged ? checkBundle(staged, installedWith(staged, [], new Map())) : [];
  enforce([...(await placeholdersIn([plan], run.signal)), ...concerns], settings, terminal);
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

import { join, resolve } from 'node:path';
import { Fault } from '../errors.js';
import { unityPackageAt } from '../package/discovery.js';
import { stagePackages } from '../package/stage.js';
import { isFolder } from '../package/workspace.js';
import { quote } from '../phrases.js';
import { findPackages } from '../select/packages.js';
import { checkedRoot, type Edition } from '../unitypackage/editions.js';
import { Exporter, type ExportPlan } from '../unitypackage/exporter.js';
import { settingsFor, type Answer, type Invocation } from './command.js';

export async function execute(invocation: Invocation): Promise<Answer> {
  const {
    operands: [dir = '.'],
    flags,
    run,
    terminal,
  } = invocation;
  const { workspace, assets, shaping } = settingsFor(invocation);
  const out = resolve(flags['out'] ?? '');
  if (isFolder(out)) {
    throw new Fault(
      'usage',
      `--out: ${quote(flags['out'])} is a folder. Give the file to write, such as MyTool.unitypackage.`,
    );
  }
  const root = flags['root'] ? checkedRoot(flags['root']) : undefined;
  const edition: Edition = {
    assets,
    exclude: shaping.exclude,
    root,
    skipDependencyCheck: flags['skip-dependency-check'] === 'true',
  };
  const exporter = new Exporter(workspace, [edition], run);

  const folder = workspace.resolve(dir);
  const isProject =
    isFolder(join(folder, 'Assets')) &&
    (assets.some((glob) => glob.startsWith('Assets')) || !unityPackageAt(workspace, folder));
  const planPackage = async (): Promise<ExportPlan> => {
    const [staged, second] = await stagePackages(
      findPackages(workspace, [dir]),
      { workspace, shaping },
      terminal,
    );
    if (!staged || second) {
      throw new Fault(
        'package-ambiguous',
        `${quote(dir)} names several packages. Export them one at a time.`,
      );
    }
    // Staging has applied `exclude` already.
    return exporter.planPackage(staged, { ...edition, exclude: [] });
  };
  const plan = isProject ? exporter.planProject(folder, edition) : await planPackage();
  const { sha256, size } = await exporter.write(plan, out);
  const { records, ...reports } = plan;
  const files = records.map(({ pathname, guid, asset, reason, from }) => ({
    path: pathname,
    guid,
    folder: !asset.file,
    reason,
    from,
  }));
  return { json: { unitypackage: out, sha256, size, files, ...reports }, print: () => terminal.print(out) };
}

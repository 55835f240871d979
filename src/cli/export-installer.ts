import { Fault } from '../base/errors.js';
import { writeInstaller } from '../artifacts/installer/archive.js';
import { installerPackagesOf } from '../pipeline/assets/installer-packages.js';
import { resolveClosures } from '../services/registries/closure.js';
import { Registries } from '../services/registries/registries.js';
import { candidateOf, inDependencyOrder } from '../pipeline/select/candidate.js';
import { findPackages } from '../pipeline/select/packages.js';
import type { Settings } from '../pipeline/settings/settings.js';
import { stagePackages } from '../stage/stage.js';
import type { CommandResult, Invocation } from './command.js';

/** `export --installer`: an installer that takes the packages from OpenUPM. */
export async function exportInstaller(
  { flags, run, terminal }: Invocation,
  settings: Settings,
  out: string,
): Promise<CommandResult> {
  const stray = Object.keys(flags).find(
    (name) => flags[name] !== undefined && !['out', 'installer', 'json', 'config'].includes(name),
  );
  if (stray) {
    throw new Fault(
      'usage',
      `--${stray} chooses what an export holds, but an installer holds none of the package. Drop it.`,
    );
  }
  const { workspace } = settings;
  const candidates = inDependencyOrder(
    (
      await stagePackages(
        findPackages(workspace, settings.packages),
        { workspace, out, isForExport: true },
        terminal,
      )
    ).map((staged) => candidateOf(staged, workspace)),
  );
  const registries = new Registries(settings.job.registries, run);
  const closures = await resolveClosures(
    candidates.map(({ manifest }) => manifest),
    registries,
    terminal,
  );
  const packages = installerPackagesOf(candidates, closures, new Map(), terminal);
  for (const { name, version } of packages) {
    if ((await registries.versionsOf(name, 'openupm'))?.has(version)) continue;
    terminal.warning(
      `OpenUPM was not seen to have ${name} ${version}, and the installer works only once it does. Hand it out after the release.`,
    );
  }
  const { sha256, size } = await writeInstaller(packages[0]?.name ?? '', packages, out, run);
  return { json: { unitypackage: out, sha256, size }, print: () => terminal.print(out) };
}

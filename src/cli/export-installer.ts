import { Fault } from '../errors.js';
import { writeInstaller } from '../installer/archive.js';
import { installablesOf } from '../installer/installables.js';
import { resolveClosures } from '../registry/closure.js';
import { Registries } from '../registry/registries.js';
import { candidateOf, inDependencyOrder } from '../select/candidate.js';
import { findPackages } from '../select/packages.js';
import type { Settings } from '../settings/settings.js';
import { stagePackages } from '../stage/stage.js';
import type { Answer, Invocation } from './command.js';

/** `export --installer`: an installer that takes the packages from OpenUPM. */
export async function exportInstaller(
  { flags, run, terminal }: Invocation,
  settings: Settings,
  out: string,
): Promise<Answer> {
  const stray = Object.keys(flags).find(
    (name) => flags[name] !== undefined && !['out', 'installer', 'json'].includes(name),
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
  const packages = installablesOf(candidates, closures, new Map(), terminal);
  for (const { name, version } of packages) {
    if ((await registries.versionsOf(name, 'openupm'))?.has(version)) continue;
    terminal.warning(
      `OpenUPM was not seen to have ${name} ${version}, and the installer works only once it does. Hand it out after the release.`,
    );
  }
  const { sha256, size } = await writeInstaller(packages[0]?.name ?? '', packages, out, run);
  return { json: { unitypackage: out, sha256, size }, print: () => terminal.print(out) };
}

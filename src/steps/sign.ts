import { mapFew } from '../run/concurrency.js';
import type { Run } from '../run/run.js';
import type { StagedCandidate } from '../select/candidate.js';
import type { Settings } from '../settings/settings.js';
import type { InstalledCli } from '../signing/install.js';
import { snapshot } from '../stage/snapshot.js';
import { expectedAssetOf, type SourcePackage } from '../unity/source-package.js';

const SIGNED_AT_ONCE = 3;

/** Gives Unity's CLI, which is installed once. */
export type Signer = () => Promise<InstalledCli>;

/** What the signer wrote, which is not to be trusted yet, and the digests of the files that it was given. */
export interface Signed {
  candidate: StagedCandidate;
  path: string;
  files: Map<string, string>;
}

/** Downloads Unity's CLI while the checks run, unless the release seems to have every tarball already. */
export function startSigner(
  sources: SourcePackage[],
  existing: string[],
  settings: Settings,
  run: Run,
): Signer {
  let cli: Promise<InstalledCli> | undefined;
  const signer: Signer = () =>
    (cli ??= import('../signing/signer.js').then(({ findCli }) => findCli(settings, run)));
  const names = sources.map(expectedAssetOf);
  // A failure shows when the CLI is needed.
  if (!names.every((name) => existing.includes(name))) signer().catch(() => undefined);
  return signer;
}

export async function sign(
  candidates: StagedCandidate[],
  signer: Signer,
  settings: Settings,
  run: Run,
): Promise<Signed[]> {
  const cli = await signer();
  run.reporter.info(cli.account);
  const { signFolder } = await import('../signing/signer.js');
  return mapFew(candidates, SIGNED_AT_ONCE, async (candidate) => {
    const folder = run.scratch.folder('stage');
    const files = await snapshot(candidate.staged, folder);
    const path = await signFolder(cli, folder, candidate.identity.name, settings, run);
    run.scratch.discard(folder);
    return { candidate, path, files };
  });
}

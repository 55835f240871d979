import { mapConcurrently } from '../../base/concurrency.js';
import type { InstalledCli } from '../../services/unity-cli/install.js';
import { snapshot } from '../../stage/snapshot.js';
import { expectedAssetOf } from '../../stage/source-package.js';
import type { ReleaseContext } from '../context.js';
import type { StagedCandidate } from '../select/candidate.js';

const SIGNED_AT_ONCE = 3;

/** Gives Unity's CLI, which is installed once. */
export type Signer = () => Promise<InstalledCli>;

/** What the signer wrote, which is not to be trusted yet, and the digests of the files that it was given. */
export interface SignerOutput {
  candidate: StagedCandidate;
  path: string;
  files: Map<string, string>;
}

/** Downloads Unity's CLI while the checks run, unless the release seems to have every tarball already. */
export function startSigner({ settings, selection, destination, run }: ReleaseContext): Signer {
  let cli: Promise<InstalledCli> | undefined;
  const signer: Signer = () =>
    (cli ??= import('../../services/unity-cli/signer.js').then(({ findCli }) =>
      findCli({ ...settings.upm, cdnUrl: settings.job.upmCdnUrl }, run),
    ));
  const names = selection.mode === 'dry-run' ? [] : selection.sources.map(expectedAssetOf);
  // A failure shows when the CLI is needed.
  if (!names.every((name) => destination?.assetNames.includes(name))) signer().catch(() => undefined);
  return signer;
}

export async function sign(
  candidates: StagedCandidate[],
  signer: Signer,
  {
    settings: {
      organizationId = '',
      secrets: { keyId = '', keySecret = '' },
      upm: { limitMs },
    },
    run,
  }: ReleaseContext,
): Promise<SignerOutput[]> {
  const cli = await signer();
  run.reporter.info(cli.provenance);
  const { signFolder } = await import('../../services/unity-cli/signer.js');
  return mapConcurrently(candidates, SIGNED_AT_ONCE, async (candidate) => {
    const folder = run.scratch.folder('stage');
    const files = await snapshot(candidate.staged, folder);
    const path = await signFolder(
      folder,
      candidate.identity.name,
      { program: cli.program, organizationId, keyId, keySecret, limitMs },
      run,
    );
    run.scratch.discard(folder);
    return { candidate, path, files };
  });
}

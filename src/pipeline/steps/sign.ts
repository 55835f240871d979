import { mapConcurrently } from '../../base/concurrency.js';
import type { InstalledCli } from '../../services/unity-cli/install.js';
import { snapshot } from '../../stage/snapshot.js';
import { expectedAssetOf } from '../../stage/source-package.js';
import { stepIf } from '../../system/run.js';
import type { VerifiedTarball } from '../../verify/verify.js';
import type { Plan, ReleaseContext } from '../context.js';
import type { PackedPackage, StagedCandidate } from '../select/candidate.js';
import type { UnityAccount } from '../select/mode.js';
import { checkSizesForOpenUpm } from './predict-openupm.js';
import type { ExistingTarballs } from './reuse-tarballs.js';
import { verify, type SignerOutput } from './verify.js';

const SIGNED_AT_ONCE = 3;

/** Gives Unity's CLI, which is installed once, and the account to sign with. */
export type Signer = () => Promise<{ cli: InstalledCli; account: UnityAccount }>;

/** Downloads Unity's CLI while the checks run, unless the release seems to have every tarball already. */
export function startSigner({ settings, selection, mode, seen, run }: ReleaseContext): Signer {
  let cli: Promise<InstalledCli> | undefined;
  const install = (): Promise<InstalledCli> =>
    (cli ??= import('../../services/unity-cli/signer.js').then(({ findCli }) =>
      findCli({ ...settings.upm, cdnUrl: settings.job.upmCdnUrl }, run),
    ));
  const account = mode.kind === 'dry-run' ? undefined : mode.account;
  if (!account) return () => Promise.reject(new Error('a run without an account was asked to sign'));
  const hasEveryTarball = selection.sources.every((source) =>
    seen?.assetNames.includes(expectedAssetOf(source)),
  );
  // A failure shows when the CLI is needed.
  if (!hasEveryTarball) install().catch(() => undefined);
  return async () => ({ cli: await install(), account });
}

/** A verified tarball for every package: the one that it has, or a new one. */
export async function signAndVerify(
  plan: Plan,
  { kept, missing }: ExistingTarballs,
  signer: Signer,
  context: ReleaseContext,
): Promise<PackedPackage<VerifiedTarball>[]> {
  const verified = await stepIf(missing.length > 0, context.run, 'Sign and verify', async () =>
    verify(await sign(missing, signer, context), context),
  );
  const packed = [...kept, ...verified];
  checkSizesForOpenUpm(packed, plan, context);
  return packed;
}

async function sign(
  candidates: StagedCandidate[],
  signer: Signer,
  { settings, run }: ReleaseContext,
): Promise<SignerOutput[]> {
  const { cli, account } = await signer();
  run.reporter.info(cli.provenance);
  const { signFolder } = await import('../../services/unity-cli/signer.js');
  const signing = { ...account, program: cli.program, limitMs: settings.upm.limitMs };
  return mapConcurrently(candidates, SIGNED_AT_ONCE, async (candidate) => {
    const folder = run.scratch.folder('stage');
    const files = await snapshot(candidate.staged, folder);
    const path = await signFolder(folder, candidate.identity.name, signing, run);
    run.scratch.discard(folder);
    return { candidate, path, files };
  });
}

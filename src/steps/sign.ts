import { tarballName } from '../package/manifest.js';
import { snapshot } from '../package/snapshot.js';
import { mapFew } from '../run/concurrency.js';
import type { InstalledCli } from '../signing/install.js';
import type { Context } from './context.js';
import type { Parcel } from './parcel.js';

const SIGNED_AT_ONCE = 3;

export class Signing {
  private cli: Promise<InstalledCli> | undefined;

  constructor(private readonly context: Context) {}

  /** Downloads Unity's CLI while the checks run, unless the release seems to have every tarball already. */
  installInBackground(existingAssets: string[]): void {
    const { settings, sources } = this.context;
    const names = sources.map(({ manifest: { name = '', version = '' } }) => tarballName({ name, version }));
    if (settings.mode === 'dry-run' || names.every((name) => existingAssets.includes(name))) return;
    // A failure shows when the CLI is needed.
    this.install().catch(() => undefined);
  }

  /** Signs the parcels that have no verified tarball yet. */
  async signAndVerify(parcels: Parcel[]): Promise<void> {
    const { settings, run } = this.context;
    const unsigned = parcels.flatMap((parcel) =>
      parcel.staged && !parcel.file ? { parcel, staged: parcel.staged } : [],
    );
    if (unsigned.length === 0) return;
    await run.reporter.step('Sign and verify', async () => {
      const cli = await this.install();
      run.reporter.info(cli.account);
      const { signFolder } = await import('../signing/signer.js');
      await mapFew(unsigned, SIGNED_AT_ONCE, async ({ parcel, staged }) => {
        const folder = run.scratch.folder('stage');
        const files = await snapshot(staged, folder);
        const tarball = await signFolder(cli, folder, parcel.identity.name, settings, run);
        run.scratch.discard(folder);
        await parcel.accept(tarball, files);
      });
    });
  }

  private install(): Promise<InstalledCli> {
    const { settings, run } = this.context;
    return (this.cli ??= import('../signing/signer.js').then(({ findCli }) => findCli(settings, run)));
  }
}

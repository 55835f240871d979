import { snapshot } from '../package/snapshot.js';
import { mapFew } from '../run/concurrency.js';
import type { InstalledCli } from '../signing/install.js';
import type { Context } from './context.js';
import type { Parcel } from './parcel.js';

const SIGNED_AT_ONCE = 3;

export class Signing {
  private cli: Promise<InstalledCli> | undefined;

  constructor(private readonly context: Context) {}

  /** Starts installing Unity's CLI, once. A failure shows only when the CLI is needed. */
  prepare(): Promise<InstalledCli> {
    const { settings, run } = this.context;
    this.cli ??= import('../signing/signer.js').then(({ findCli }) => findCli(settings, run));
    this.cli.catch(() => undefined);
    return this.cli;
  }

  async signAndVerify(parcels: Parcel[]): Promise<void> {
    const { settings, run } = this.context;
    const cli = await this.prepare();
    run.reporter.info(cli.account);
    const { signFolder } = await import('../signing/signer.js');
    await mapFew(parcels, SIGNED_AT_ONCE, async (parcel) => {
      if (!parcel.staged) return;
      const folder = run.scratch.folder('stage');
      const files = await snapshot(parcel.staged, folder);
      const tarball = await signFolder(cli, folder, parcel.identity.name, settings, run);
      run.scratch.discard(folder);
      await parcel.accept(tarball, files);
    });
  }
}

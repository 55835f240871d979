import type { X509Certificate } from 'node:crypto';
import { accessSync, constants, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Connection } from '../github/api.js';
import type { Run } from '../run/run.js';
import { writingTo } from '../run/scratch.js';
import { select, type Selection } from '../select/select.js';
import type { Settings } from '../settings/settings.js';
import { loadRoots } from '../verify/trust.js';

/** What the steps after selection share. */
export interface Context extends Selection {
  settings: Settings;
  run: Run;
  roots: X509Certificate[];
  out: OutputFolder;
}

export async function selectRelease(settings: Settings, run: Run): Promise<Context> {
  const selection = await run.reporter.step('Select', () => select(settings, run));
  return {
    ...selection,
    settings,
    run,
    roots: loadRoots(settings.trustedRoots),
    out: new OutputFolder(settings.out, run),
  };
}

export function connectionOf({ settings, checkout }: Context): Connection {
  return {
    apiUrl: settings.job.apiUrl,
    repository: checkout.repository ?? '',
    token: settings.secrets.token,
  };
}

/** Where finished files go. A temporary one outlives the run only if the run gives a result. */
class OutputFolder {
  private folder: string | undefined;

  constructor(
    chosen: string | undefined,
    private readonly run: Run,
  ) {
    if (chosen === undefined) return;
    writingTo(chosen, () => {
      mkdirSync(chosen, { recursive: true });
      accessSync(chosen, constants.W_OK);
    });
    this.folder = chosen;
  }

  pathOf(name: string): string {
    return join((this.folder ??= this.run.scratch.folder('out')), name);
  }

  keep(): void {
    if (this.folder) this.run.scratch.keep(this.folder);
  }
}

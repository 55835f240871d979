import { Fault, Faults, throwAll } from '../../base/errors.js';
import type { VersionTag } from '../../formats/version-tag.js';
import type { Job } from '../settings/job.js';
import type { Settings } from '../settings/settings.js';
import type { Checkout } from './checkout.js';

export interface UnityAccount {
  organizationId: string;
  keyId: string;
  keySecret: string;
}

export interface DryRunMode {
  kind: 'dry-run';
}

export interface SignMode {
  kind: 'sign';
  /** Undefined with `tarball`, where another job has signed. */
  account: UnityAccount | undefined;
}

export interface PublishMode extends Omit<SignMode, 'kind'> {
  kind: 'publish';
  token: string;
}

/** How a run ends, with the credentials that this takes. */
export type Mode = DryRunMode | SignMode | PublishMode;

const KEYS = 'Administration > Service accounts > your account > Keys';

/** Throws a fault for each credential that this run will need and does not have. */
export function modeOf(settings: Settings, checkout: Checkout, tag: VersionTag | undefined): Mode {
  if (settings.isDryRun) return { kind: 'dry-run' };
  const faults: Fault[] = [];
  const account = settings.tarballs.length > 0 ? undefined : unityAccountOf(settings, faults);
  if (!settings.publishes) {
    throwAll(faults);
    return { kind: 'sign', account };
  }
  const { token } = settings.secrets;
  if (!token) {
    faults.push(
      missing(
        'There is no GitHub token. In a workflow leave the input token unset; on the command line set GITHUB_TOKEN to a token with "contents: write".',
      ),
    );
  }
  if (!checkout.repository) {
    faults.push(
      missing(
        'No GitHub repository is known: the remote "origin" is not on GitHub. Set GITHUB_REPOSITORY to owner/name, and for Enterprise Server also GITHUB_SERVER_URL.',
      ),
    );
  }
  if (settings.openupm === 'wait' && !settings.secrets.oidc && tag && canRefresh(settings.job, tag.name)) {
    faults.push(
      new Fault(
        'oidc-unavailable',
        'openupm is wait, which needs the job\'s OIDC token. Add "id-token: write" to the job\'s permissions, beside "contents: write".',
      ),
    );
  }
  if (!token || faults.length > 0) throw new Faults(faults);
  return { kind: 'publish', account, token };
}

/** Undefined, with a fault for each, if any of the three values is missing. */
function unityAccountOf(
  { organizationId, secrets: { keyId, keySecret } }: Settings,
  faults: Fault[],
): UnityAccount | undefined {
  if (organizationId && keyId && keySecret) return { organizationId, keyId, keySecret };
  const ask = (variable: string, input: string, where: string): unknown =>
    faults.push(
      missing(
        `${variable} is not set. Get it from the Unity Dashboard, under ${where}. Save it as a repository secret and pass it as the input ${input}, or set the environment variable.`,
      ),
    );
  if (!organizationId) ask('UPM_ORG_ID', 'organization-id', 'Administration > Settings');
  if (!keyId) ask('UPM_SERVICE_ACCOUNT_KEY_ID', 'key-id', KEYS);
  if (!keySecret) {
    ask('UPM_SERVICE_ACCOUNT_KEY_SECRET', 'key-secret', `${KEYS} (it is shown once, when the key is made)`);
  }
  return undefined;
}

function missing(message: string): Fault {
  return new Fault('credentials-missing', message);
}

/** OpenUPM takes a refresh only from these runs. */
export function canRefresh({ ref, event }: Job, tag: string): boolean {
  return ref === `refs/tags/${tag}` && ['push', 'release', 'workflow_dispatch'].includes(event ?? '');
}

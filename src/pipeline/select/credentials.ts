import { Fault } from '../../base/errors.js';
import type { Job } from '../settings/job.js';
import type { Settings } from '../settings/settings.js';
import type { Checkout } from './checkout.js';

const KEYS = 'Administration > Service accounts > your account > Keys';

/** One fault for each credential that this run will need and does not have. */
export function missingCredentials(
  { mode, tarballs, organizationId, secrets }: Settings,
  checkout: Checkout,
): Fault[] {
  const unity = [
    [organizationId, 'UPM_ORG_ID', 'organization-id', 'Administration > Settings'],
    [secrets.keyId, 'UPM_SERVICE_ACCOUNT_KEY_ID', 'key-id', KEYS],
    [
      secrets.keySecret,
      'UPM_SERVICE_ACCOUNT_KEY_SECRET',
      'key-secret',
      `${KEYS} (it is shown once, when the key is made)`,
    ],
  ] as const;
  const messages = (mode === 'dry-run' || tarballs.length > 0 ? [] : unity)
    .filter(([value]) => value === undefined)
    .map(
      ([, variable, input, where]) =>
        `${variable} is not set. Get it from the Unity Dashboard, under ${where}. Save it as a repository secret and pass it as the input ${input}, or set the environment variable.`,
    );
  if (mode === 'publish' && !secrets.token) {
    messages.push(
      'There is no GitHub token. In a workflow leave the input token unset; on the command line set GITHUB_TOKEN to a token with "contents: write".',
    );
  }
  if (mode === 'publish' && !checkout.repository) {
    messages.push(
      'No GitHub repository is known: the remote "origin" is not on GitHub. Set GITHUB_REPOSITORY to owner/name, and for Enterprise Server also GITHUB_SERVER_URL.',
    );
  }
  return messages.map((message) => new Fault('credentials-missing', message));
}

/** OpenUPM takes a refresh only from these runs. */
export function canRefresh({ ref, event }: Job, tag: string): boolean {
  return ref === `refs/tags/${tag}` && ['push', 'release', 'workflow_dispatch'].includes(event ?? '');
}

export function missingOidc({ mode, openupm, job, secrets }: Settings, tag: string | undefined): Fault[] {
  if (
    mode !== 'publish' ||
    openupm !== 'wait' ||
    secrets.oidc ||
    tag === undefined ||
    !canRefresh(job, tag)
  ) {
    return [];
  }
  return [
    new Fault(
      'oidc-unavailable',
      'openupm is wait, which needs the job\'s OIDC token. Add "id-token: write" to the job\'s permissions, beside "contents: write".',
    ),
  ];
}

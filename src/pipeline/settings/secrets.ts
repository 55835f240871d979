import type { Reporter } from '../../base/reporter.js';
import type { Oidc } from '../../services/openupm/confirmation.js';
import type { InputReader } from './input-reader.js';

export interface Secrets {
  token: string | undefined;
  keyId: string | undefined;
  keySecret: string | undefined;
  oidc: Oidc | undefined;
}

const SECRET_VARIABLES = /^(INPUT_.*|UPM_SERVICE_ACCOUNT_.*|GITHUB_TOKEN|GH_TOKEN|ACTIONS_ID_TOKEN_.*)$/i;

/** Reads the secrets, masks them, and takes them out of `env`, so that no child process inherits one. */
export function takeSecrets(inputs: InputReader, env: NodeJS.ProcessEnv, reporter: Reporter): Secrets {
  const variable = (name: string): string | undefined => env[name]?.trim() || undefined;
  const secrets = {
    token: inputs.text('token') ?? variable('GITHUB_TOKEN') ?? variable('GH_TOKEN'),
    keyId: inputs.text('key-id') ?? variable('UPM_SERVICE_ACCOUNT_KEY_ID'),
    keySecret: inputs.text('key-secret') ?? variable('UPM_SERVICE_ACCOUNT_KEY_SECRET'),
  };
  const [url = '', token] = [
    variable('ACTIONS_ID_TOKEN_REQUEST_URL'),
    variable('ACTIONS_ID_TOKEN_REQUEST_TOKEN'),
  ];
  for (const secret of [...Object.values(secrets), token]) if (secret) reporter.mask(secret);
  // The form in which HTTP Basic authentication carries the key.
  if (secrets.keyId && secrets.keySecret) {
    reporter.mask(Buffer.from(`${secrets.keyId}:${secrets.keySecret}`).toString('base64'));
  }
  if (secrets.token && /[^!-~]/.test(secrets.token)) {
    inputs.reject('token: it holds a space, a line break or a non-ASCII character. Copy the token again.');
  }
  for (const name of Object.keys(env)) if (SECRET_VARIABLES.test(name)) delete env[name];
  return { ...secrets, oidc: token && URL.canParse(url) ? { url, token } : undefined };
}

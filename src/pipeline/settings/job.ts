import { OPENUPM_REGISTRY } from '../../formats/unity/manifest.js';
import type { InputReader } from './input-reader.js';

/** What the environment says about where this runs. Outside GitHub Actions most of it is unset. */
export interface Job {
  serverUrl: string;
  apiUrl: string;
  /** `owner/name`. */
  repository: string | undefined;
  ref: string | undefined;
  sha: string | undefined;
  event: string | undefined;
  upmCdnUrl: string;
  openupmUrl: string;
  registries: { unity: string; openupm: string };
}

export function readJob(env: NodeJS.ProcessEnv, inputs: InputReader): Job {
  const address = (name: string, fallback: string): string => {
    const value = env[name]?.trim() || fallback;
    if (/^https?:\/\//i.test(value) && URL.canParse(value)) return value.replace(/\/+$/, '');
    inputs.reject(
      `The environment variable ${name} is not an http or https address. Correct it, or unset it.`,
    );
    return fallback;
  };
  const repository = env['GITHUB_REPOSITORY'] || undefined;
  if (repository !== undefined && !/^[\w.-]+\/[\w.-]+$/.test(repository)) {
    inputs.reject(
      'The environment variable GITHUB_REPOSITORY is not of the form owner/name. Correct it, or unset it.',
    );
  }
  const serverUrl = address('GITHUB_SERVER_URL', 'https://github.com');
  return {
    serverUrl,
    // Another server's token must not go to github.com by default.
    apiUrl: address(
      'GITHUB_API_URL',
      serverUrl === 'https://github.com' ? 'https://api.github.com' : `${serverUrl}/api/v3`,
    ),
    repository,
    ref: env['GITHUB_REF'] || undefined,
    sha: env['GITHUB_SHA'] || undefined,
    event: env['GITHUB_EVENT_NAME'] || undefined,
    openupmUrl: address('OPENUPM_API_URL', 'https://api.openupm.com'),
    registries: {
      unity: address('UNITY_REGISTRY_URL', 'https://packages.unity.com'),
      openupm: address('OPENUPM_REGISTRY_URL', OPENUPM_REGISTRY),
    },
    upmCdnUrl: address('UPM_CDN_BASE_URL', 'https://cdn.packages.unity.com'),
  };
}

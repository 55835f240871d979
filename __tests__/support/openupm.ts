// A stand-in for OpenUPM's API and build queue, and for the runner's OIDC issuer.
import { createHmac } from 'node:crypto';
import { stringify } from 'yaml';
import { onCleanUp, unpack } from './files.ts';
import { REPOSITORY } from './github.ts';
import { reply, serve } from './server.ts';
import { vectors } from './vectors.ts';

export const OIDC_REQUEST_TOKEN = 'oidc-request-token-0123';
const signatureOf = (payload) => createHmac('sha256', 'test issuer').update(payload).digest('base64url');
export function idToken(claims) {
  const payload = Buffer.from(JSON.stringify(claims)).toString('base64url');
  return `e30.${payload}.${signatureOf(payload)}`;
}
const refuse = (status, error, headers) => ({ status, headers, body: { error, message: error } });

export function listPackage(github, name, fields = {}) {
  github.listings[`data/packages/${name}.yml`] = stringify({
    name,
    repoUrl: `https://github.com/${REPOSITORY}`,
    trackingMode: 'githubRelease',
    gitTagPrefix: '',
    ...fields,
  });
}

export async function startOpenUpm({
  repository = REPOSITORY,
  packages = ['com.acme.tool'],
  claims = {},
} = {}) {
  const openupm = {
    requests: [],
    /** The state of each version, by `name@version`. */
    records: new Map(),
    /** Records or whole answers that the next status requests meet, one each. */
    script: [],
    refreshAnswers: [],
    onRefresh: () => undefined,
    claims,
    refreshes: 0,
  };

  function refresh(name, { authorization }, { tag }) {
    const version = /\d+\.\d+\.\d+.*/.exec(tag)?.[0];
    if (!version) return refuse(400, 'InvalidTag');
    if (!packages.includes(name)) return refuse(404, 'PackageNotFound');
    if (!authorization) return refuse(401, 'MissingToken');
    const [, payload, signature] = authorization.split('.');
    const token =
      signature === signatureOf(payload ?? '') ? JSON.parse(Buffer.from(payload, 'base64url')) : {};
    if (token.aud !== 'openupm' || token.expired) return refuse(401, 'InvalidToken');
    if (token.repository.toLowerCase() !== repository) return refuse(403, 'RepositoryMismatch');
    if (token.sub.includes(':ref:') && !token.sub.startsWith('repo:')) return refuse(403, 'SubjectMismatch');
    if (token.repository_visibility !== 'public') return refuse(403, 'UnsupportedRepositoryVisibility');
    if (!['push', 'release', 'workflow_dispatch'].includes(token.event_name)) {
      return refuse(403, 'UnsupportedEvent');
    }
    if (token.ref !== `refs/tags/${tag}`) return refuse(403, 'RefMismatch');
    if (++openupm.refreshes > 20) return refuse(429, 'RateLimitExceeded', { 'retry-after': '3600' });
    if (openupm.records.get(`${name}@${version}`)?.state === 'failed') {
      openupm.records.delete(`${name}@${version}`);
    }
    openupm.onRefresh({ name, version, tag });
    return { status: 202, body: { packageName: name, version, tag, accepted: true } };
  }

  function status(name, version) {
    if (!packages.includes(name)) return refuse(404, 'PackageNotFound');
    const next = openupm.script.shift();
    if (next?.status) return next;
    if (next) openupm.records.set(`${name}@${version}`, { reason: 'none', ...next });
    return {
      body: {
        packageName: name,
        version,
        state: 'unknown',
        reason: 'unknown',
        signed: false,
        ...openupm.records.get(`${name}@${version}`),
      },
    };
  }

  const server = await serve(({ method, url, headers }, body, response) => {
    const { pathname, searchParams } = new URL(url, 'http://127.0.0.1');
    openupm.requests.push({ method, path: pathname, headers });
    const [, , name, action, version] = pathname.split('/').map(decodeURIComponent);
    if (pathname === '/oidc') {
      const value = idToken({
        ...vectors.refresh.baseClaims,
        repository,
        aud: searchParams.get('audience'),
        ...openupm.claims,
      });
      reply(
        response,
        headers.authorization === `Bearer ${OIDC_REQUEST_TOKEN}` ? { body: { value } } : { status: 401 },
      );
    } else if (method === 'POST' && action === 'refresh') {
      reply(response, openupm.refreshAnswers.shift() ?? refresh(name, headers, JSON.parse(body)));
    } else reply(response, status(name, version));
  });
  onCleanUp(server.close);
  const env = {
    OPENUPM_API_URL: server.url,
    ACTIONS_ID_TOKEN_REQUEST_URL: `${server.url}/oidc?api-version=2.0`,
    ACTIONS_ID_TOKEN_REQUEST_TOKEN: OIDC_REQUEST_TOKEN,
  };
  return Object.assign(openupm, { url: server.url, env });
}

/** OpenUPM's build: find the release anonymously, choose the asset, validate it, and publish those bytes. */
export async function build({ name, version, tag }, github, assetName, publish) {
  const failed = (reason) => ({ state: 'failed', reason });
  const api = `${github.urlOf('api')}/repos/${REPOSITORY}/releases`;
  const release = await (await fetch(`${api}/tags/${encodeURIComponent(tag)}`)).json();
  if (release.tag_name !== tag) return failed('GitHubReleaseNotFound');
  const candidates = release.assets.filter((asset) => /\.(tgz|tar\.gz)$/.test(asset.name));
  const exact = candidates.filter((asset) => asset.name === assetName);
  const matches =
    exact.length > 0 ? exact : candidates.filter((asset) => asset.name.startsWith(assetName ?? ''));
  if (matches.length !== 1) {
    return failed(matches.length === 0 ? 'GitHubReleaseAssetNotFound' : 'GitHubReleaseAssetAmbiguous');
  }
  const bytes = Buffer.from(
    await (
      await fetch(`${api}/assets/${matches[0].id}`, { headers: { accept: 'application/octet-stream' } })
    ).arrayBuffer(),
  );
  const files = unpack(bytes);
  const manifest = JSON.parse(files['package.json']);
  if (manifest.name !== name) return failed('PackageNameInvalid');
  if (manifest.version !== version) return failed('VersionMismatch');
  await publish(bytes);
  return { state: 'succeeded', reason: 'none', signed: '.attestation.p7m' in files };
}

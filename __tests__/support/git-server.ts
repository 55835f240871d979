// Real Git over HTTP on loopback: "git http-backend" behind GitHub's way of checking the token.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { git, onCleanUp, readTree, tempFolder } from './files.ts';
import { REPOSITORY, TOKENS } from './github.ts';
import { BASE_ENV } from './processes.ts';
import { reply, serve } from './server.ts';

export const BASIC = Buffer.from(`x-access-token:${TOKENS.write}`).toString('base64');

export async function startGitServer() {
  const root = tempFolder();
  const bare = join(root, `${REPOSITORY}.git`);
  git(root, 'init', '-q', '--bare', '--template=', '--initial-branch=main', bare);
  const server = {
    bare,
    requests: [],
    /** As the stand-in GitHub's. */
    intercept: () => undefined,
    invariant: () => undefined,
    violations: [],
    refs: () =>
      Object.fromEntries(
        Object.entries(readTree(join(bare, 'refs'))).map(([name, sha]) => [name, String(sha).trim()]),
      ),
    reset() {
      for (const name of Object.keys(server.refs())) rmSync(join(bare, 'refs', name));
      server.requests = [];
    },
    /** The files that a user's clone gets. */
    clone(ref) {
      const folder = tempFolder();
      git(folder, 'clone', '-q', '--template=', '--branch', ref, bare, '.');
      rmSync(join(folder, '.git'), { recursive: true });
      return readTree(folder);
    },
  };

  function backend({ method, url, headers }, body) {
    const [path, query = ''] = url.split('?');
    const cgi = {
      REQUEST_METHOD: method,
      PATH_INFO: path,
      QUERY_STRING: query,
      CONTENT_TYPE: headers['content-type'],
      HTTP_CONTENT_ENCODING: headers['content-encoding'],
      GIT_PROTOCOL: headers['git-protocol'],
    };
    const env = { ...BASE_ENV, ...cgi, GIT_PROJECT_ROOT: root, GIT_HTTP_EXPORT_ALL: '1', REMOTE_USER: 'job' };
    const { stdout } = spawnSync('git', ['-c', 'receive.autogc=false', 'http-backend'], {
      env,
      input: body,
      maxBuffer: 2 ** 28,
    });
    const end = stdout.indexOf('\r\n\r\n');
    const { Status = '200', ...fields } = Object.fromEntries(
      stdout
        .toString('latin1', 0, end)
        .split('\r\n')
        .map((line) => line.split(': ')),
    );
    return { status: parseInt(Status), headers: fields, body: stdout.subarray(end + 4) };
  }

  const { url, close } = await serve(async (request, body, response) => {
    const seen = { method: request.method, path: request.url, index: server.requests.length };
    server.requests.push(seen);
    const sent = request.headersDistinct.authorization ?? [];
    if (sent.length !== 1 || sent[0] !== `basic ${BASIC}`) {
      return reply(response, { status: sent.length > 1 ? 400 : 401 });
    }
    const fault = await server.intercept(seen);
    const answer =
      typeof fault === 'object' ? fault : fault?.endsWith('before') ? undefined : backend(request, body);
    try {
      server.invariant();
    } catch (error) {
      server.violations.push(`after ${seen.method} ${seen.path}: ${error.message}`);
    }
    if (fault?.startsWith?.('reset')) request.socket.resetAndDestroy();
    else reply(response, typeof fault === 'string' ? { status: 502 } : answer);
  });
  onCleanUp(close);
  return Object.assign(server, { url });
}

import { join } from 'node:path';
import { npmCommand, ROOT } from './downloads.js';
import { onCleanUp, tempFolder, writeTree } from './files.ts';
import { BASE_ENV, start, until } from './processes.ts';
import { serve } from './server.ts';

/** A real Verdaccio on loopback with no uplink, and a real npm that knows no other registry. */
export async function startVerdaccio() {
  const { port, url, close } = await serve(() => undefined);
  await close();
  const config = {
    storage: './storage',
    uplinks: {},
    web: { enable: false },
    listen: `127.0.0.1:${port}`,
    log: { type: 'stdout', level: 'error' },
    auth: { htpasswd: { file: './htpasswd' } },
    packages: { '**': { access: '$all', publish: '$authenticated' } },
  };
  const home = writeTree(tempFolder(), { 'config.yaml': config });
  const server = start(
    process.execPath,
    [join(ROOT, 'node_modules/verdaccio/bin/verdaccio'), '--config', join(home, 'config.yaml')],
    { cwd: home, env: BASE_ENV },
  );
  onCleanUp(() => (server.child.kill('SIGKILL'), server));
  await until(() =>
    fetch(`${url}/-/ping`).then(
      ({ ok }) => ok,
      () => false,
    ),
  );

  const account = {
    method: 'PUT',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ name: 'builder', password: 'builder-password' }),
  };
  const { token } = await (await fetch(`${url}/-/user/org.couchdb.user:builder`, account)).json();
  writeTree(home, {
    npmrc: `registry=${url}/\n//127.0.0.1:${port}/:_authToken=${token}\nupdate-notifier=false\n`,
  });
  const env = {
    ...BASE_ENV,
    HOME: home,
    npm_config_userconfig: join(home, 'npmrc'),
    npm_config_cache: join(home, 'cache'),
  };
  const npm = async (args) => {
    const { status, stdout, stderr } = await start(...npmCommand(args), { cwd: home, env });
    if (status !== 0) throw new Error(`npm ${args.join(' ')} failed:\n${stderr}`);
    return stdout.trim();
  };
  return {
    url,
    token,
    npm,
    download: async (spec) => join(home, await npm(['pack', '--silent', '--ignore-scripts', spec])),
  };
}

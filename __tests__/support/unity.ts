// Unity's side: a service account, the stand-in CLI, and the CDN that serves it.
import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { CACHE } from './downloads.js';
import { sha256, writeTree } from './files.ts';
import { testAuthority } from './pki.ts';
import { reply, serve } from './server.ts';

export const ACCOUNT = {
  organizationId: '9070000000123',
  keyId: 'key-id-5f1c0b7e',
  keySecret: 'key-secret-Zq8/x+41TTv',
};
const keys = JSON.parse(readFileSync(join(CACHE, 'test-keys.json'), 'utf8'));
export const authority = testAuthority(keys);

export async function startUnity(folder) {
  const [configFile, log] = [join(folder, 'config.json'), join(folder, 'calls.jsonl')];
  const bundle = join(CACHE, 'upm-cli.cjs');
  const programFiles =
    process.platform === 'win32'
      ? {
          'UnityPackageManager.exe': readFileSync(join(CACHE, 'launcher.exe')),
          'launch.txt': [process.execPath, bundle, configFile].join('\n'),
        }
      : {
          UnityPackageManager: `#!${process.execPath}\nprocess.argv.splice(2, 0, ${JSON.stringify(configFile)});\nrequire(${JSON.stringify(bundle)});\n`,
        };
  writeTree(folder, { ...programFiles, 'calls.jsonl': '', 'roots.pem': authority.root.pem });
  const program = join(folder, Object.keys(programFiles)[0]);
  chmodSync(program, 0o755);
  // As in the real zip, the program has no execute bit.
  const zip = Buffer.from(
    zipSync(
      Object.fromEntries(
        Object.entries(programFiles).map(([name, content]) => [name, new Uint8Array(Buffer.from(content))]),
      ),
    ),
  );

  const unity = {
    program,
    roots: join(folder, 'roots.pem'),
    zipSha256: sha256(zip),
    publishedSha256: sha256(zip),
    /** Statuses that the CDN answers with before it works again. */
    outages: [],
    downloads: [],
    calls: () =>
      readFileSync(log, 'utf8')
        .split('\n')
        .filter(Boolean)
        .map((line) => JSON.parse(line)),
    /** `behaviours` lists, by package name or `*`, what each successive call does. */
    configure: (config = {}) =>
      writeTree(folder, {
        'config.json': {
          ...ACCOUNT,
          keys,
          log,
          organizationName: 'Acme Games',
          chatter: '',
          behaviours: {},
          ...config,
        },
      }),
  };
  unity.configure();
  const cdn = await serve(({ url }, _body, response) => {
    unity.downloads.push(url);
    const release =
      /^\/upm-cli\/releases\/v(10\.0\.0|9\.34\.0)\/upm-(linux-x64|(macos|windows)-(x64|arm64))\.zip(?<digest>\.sha256)?$/.exec(
        url,
      );
    if (unity.outages.length > 0) reply(response, { status: unity.outages.shift() });
    else if (url === '/upm-cli/latest.txt') reply(response, { body: 'v9.34.0\n' });
    else if (!release) reply(response, { status: 404 });
    else reply(response, { body: release.groups.digest ? `${unity.publishedSha256}  upm.zip\n` : zip });
  });
  return Object.assign(unity, { cdnUrl: cdn.url, close: cdn.close });
}

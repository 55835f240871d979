import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, expect } from '@jest/globals';
import { create } from 'tar';
import { onCleanUp, takeCleanUps, tempFolder, under, writeTree } from './files.ts';
import { reply, serve } from './server.ts';
import { startVerdaccio } from './verdaccio.ts';

/** Two real Verdaccios for a whole test file, as Unity's registry and OpenUPM's, behind fronts that note each request. */
export function useRegistries(contents) {
  const registries = { env: {}, requests: [], intercept: () => undefined };
  let stops = [];
  beforeAll(async () => {
    await Promise.all(
      Object.entries(contents).map(async ([name, trees]) => {
        const { url, token } = await startVerdaccio();
        for (const tree of trees) await publishTo(url, token, tree);
        const front = await serve(async ({ url: path, headers }, _body, response) => {
          registries.requests.push({ registry: name, path, headers });
          const instead = registries.intercept(name, path);
          if (instead === 'stall') return;
          const answer = instead
            ? undefined
            : await fetch(url + path, { headers: { accept: headers.accept ?? '*/*' } });
          reply(
            response,
            instead ?? { status: answer.status, body: Buffer.from(await answer.arrayBuffer()) },
          );
        });
        onCleanUp(front.close);
        registries.env[`${name.toUpperCase()}_REGISTRY_URL`] = front.url;
      }),
    );
    stops = takeCleanUps();
  });
  beforeEach(() => void Object.assign(registries, { requests: [], intercept: () => undefined }));
  afterAll(async () => {
    for (const stop of stops) await stop();
  });
  return registries;
}

/** The path of an unsigned tarball, with folder entries as other packers write them. */
export function packed(tree) {
  const cwd = writeTree(tempFolder(), under('package', tree));
  create({ file: join(cwd, 'package.tgz'), cwd, gzip: true, sync: true }, ['package']);
  return join(cwd, 'package.tgz');
}

/** The request that `npm publish` makes, without npm's start-up. */
async function publishTo(url, token, tree) {
  const manifest = tree['package.json'];
  const { name, version } = manifest;
  const [file, bytes] = [`${name}-${version}.tgz`, readFileSync(packed(tree))];
  const dist = {
    shasum: createHash('sha1').update(bytes).digest('hex'),
    tarball: `${url}/${name}/-/${file}`,
  };
  const { status } = await fetch(`${url}/${name}`, {
    method: 'PUT',
    headers: { 'content-type': 'application/json', authorization: `Bearer ${token}` },
    body: JSON.stringify({
      _id: name,
      name,
      'dist-tags': { latest: version },
      versions: { [version]: { ...manifest, dist } },
      _attachments: {
        [file]: {
          content_type: 'application/octet-stream',
          data: bytes.toString('base64'),
          length: bytes.length,
        },
      },
    }),
  });
  expect(status).toBe(201);
}

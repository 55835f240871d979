import '../../support/shared-proofs.ts';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { unityPackage } from '../../support/files.ts';
import { expectConverged, watchPublishedReleases, watchReplacement } from '../../support/invariants.ts';
import { MANIFEST, saved, signedTarball } from '../../support/signed.ts';
import { ASSET, createWorld } from '../../support/world.ts';

const FAULTS = ['502-before', '502-after', 'reset-before', 'reset-after', 'rate-limit'];
const OFFLINE = { openupm: 'off' };

/** Runs once cleanly to count the requests, then once for each request with the fault injected there. */
async function sweep(world, setScene, inputs, fault, check) {
  const { github } = world;
  const attempt = async (target) => {
    github.reset();
    setScene();
    github.intercept = ({ index }) => (index === target ? fault : undefined);
    const { value, message } = await world.run({ ...OFFLINE, ...inputs });
    expect({ target, message }).toEqual({ target, message: '' });
    check(value);
    return github.requests.length;
  };
  const total = await attempt(-1);
  expect(total).toBeGreaterThan(7);
  for (let target = 0; target < total; target++) expect(await attempt(target)).toBeGreaterThan(target);
}

describe.each(
  [false, true].flatMap((immutable) => ['1.2.3', '1.2.3-rc.1'].map((version) => ({ immutable, version }))),
)('immutable: $immutable, version $version', ({ immutable, version }) => {
  // Reads that lag longer than the first retry hide a draft whose creation seemed to fail.
  describe.each([0, 5000])('reads lagging by %i ms', (lagMs) => {
    test.each(FAULTS)('%s at every request', async (fault) => {
      // Signing makes no request, so only one corner of the sweep starts from source.
      const fromSource = immutable && version === '1.2.3' && lagMs === 0;
      const world = await createWorld({
        checkout: fromSource,
        files: unityPackage({ version }),
        tag: `v${version}`,
        immutable,
        lagMs,
      });
      const { github } = world;
      watchPublishedReleases(github, [`com.acme.tool-${version}.tgz`]);
      const inputs = fromSource
        ? { 'upm-path': await world.recordedSigner() }
        : { tarball: saved(signedTarball({ manifest: { ...MANIFEST, version } })) };
      await sweep(
        world,
        () => undefined,
        inputs,
        fault,
        ({ packages }) => {
          expectConverged(github, packages[0]);
          expect(github.releases[0]).toMatchObject({
            tag_name: `v${version}`,
            prerelease: version !== '1.2.3',
            immutable,
          });
        },
      );
    });
  });
});

test.each(FAULTS)('overwrite survives %s at every request', async (fault) => {
  const world = await createWorld({ checkout: false });
  const { github } = world;
  const setScene = () =>
    watchReplacement(github, github.seed({ tag_name: 'v1.2.3', assets: { [ASSET]: 'old' } }));
  await sweep(world, setScene, { tarball: saved(signedTarball()), overwrite: true }, fault, ({ packages }) =>
    expectConverged(github, packages[0]),
  );
});

test.each(FAULTS)("replacing the asset of somebody's draft survives %s at every request", async (fault) => {
  const world = await createWorld({ checkout: false, immutable: true });
  const { github } = world;
  watchPublishedReleases(github, [ASSET]);
  const setScene = () =>
    github.seed({ tag_name: 'v1.2.3', draft: true, body: 'Theirs', assets: { [ASSET]: 'old' } });
  await sweep(world, setScene, { tarball: saved(signedTarball()) }, fault, ({ packages }) =>
    expectConverged(github, packages[0]),
  );
});

test.each(FAULTS)('a release with an installer survives %s at every request', async (fault) => {
  const world = await createWorld({ immutable: true });
  const { github } = world;
  watchPublishedReleases(github, [ASSET]);
  const inputs = { installer: true, 'upm-path': await world.recordedSigner() };
  await sweep(
    world,
    () => undefined,
    inputs,
    fault,
    ({ installer }) => {
      expect([github.violations, github.releases]).toMatchObject([
        [],
        [{ draft: false, assets: [{ name: ASSET }, { name: basename(installer) }] }],
      ]);
      expect(github.assetBytes(github.releases[0], basename(installer))).toEqual(readFileSync(installer));
    },
  );
});

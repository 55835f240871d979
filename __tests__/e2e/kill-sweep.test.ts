import { expect, test } from '@jest/globals';
import { unityPackage } from '../support/files.ts';
import { expectConverged, watchPublishedReleases } from '../support/invariants.ts';
import '../support/shared-proofs.ts';
import { createWorld } from '../support/world.ts';

const REQUESTS_OF_A_RELEASE = 10;

test.each(
  [false, true].flatMap((immutable) => ['1.2.3', '1.2.3-rc.1'].map((version) => ({ immutable, version }))),
)(
  'killed at every request and run again (immutable: $immutable, version $version)',
  async ({ immutable, version }) => {
    const world = await createWorld({ files: unityPackage({ version }), tag: `v${version}`, immutable });
    const { github } = world;
    watchPublishedReleases(github, [`com.acme.tool-${version}.tgz`]);
    // Two signatures of the same files, so that the second run never has the first one's bytes.
    const inputs = { openupm: 'off', 'upm-path': await world.recordedSigner() };
    const again = { ...inputs, 'upm-path': await world.recordedSigner() };

    const killAt = async (target, effect) => {
      github.reset();
      const running = world.action(inputs);
      github.intercept = ({ index }) =>
        index === target && running.child.kill('SIGKILL') ? effect : undefined;
      expect((await running).status).not.toBe(0);
      const { method } = github.requests[target];
      github.intercept = () => undefined;
      // The second run is in this process, where its waits take no time.
      const { value, message } = await world.run(again);
      expect({ target, effect, message }).toEqual({ target, effect, message: '' });
      expectConverged(github, value.packages[0]);
      return method;
    };
    for (let target = 0; target < REQUESTS_OF_A_RELEASE; target++) {
      if ((await killAt(target, 'reset-after')) !== 'GET') await killAt(target, 'reset-before');
    }
    expect(github.requests.length).toBeGreaterThan(REQUESTS_OF_A_RELEASE);
  },
);

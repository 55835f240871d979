import { describe, expect, test } from '@jest/globals';
import { sha256 } from '../support/files.ts';
import { watchPublishedReleases, watchTags } from '../support/invariants.ts';
import { FAST_CLOCK } from '../support/processes.ts';
import '../support/shared-proofs.ts';
import { addGitServer, ASSET, createBranchWorld } from '../support/world.ts';

const INPUTS = { openupm: 'off', 'create-tag': true };

async function scene({ branch = false, ...options } = {}) {
  const world = await createBranchWorld({ immutable: true, ...options });
  const { github } = world;
  const server = branch ? await addGitServer(world) : undefined;
  const inputs = {
    ...INPUTS,
    'upm-branch': branch ? 'upm' : '',
    'upm-path': await world.recordedSigner(INPUTS),
  };
  watchPublishedReleases(github, [ASSET]);
  watchTags(github, server, ASSET, { draftWillDo: options.workflowsDiffer });
  const reset = () => {
    github.reset();
    github.tags.clear();
    server?.reset();
  };
  const expectDone = (target, { message, value }) => {
    expect({ target, message, violations: [...github.violations, ...(server?.violations ?? [])] }).toEqual({
      target,
      message: '',
      violations: [],
    });
    expect([[...github.tags], github.releases]).toMatchObject([
      [['v1.2.3', { commit: world.commit }]],
      [{ draft: false }],
    ]);
    expect(sha256(github.assetBytes(github.releases[0], ASSET))).toBe(value.packages[0].sha256);
    if (server) expect(Object.keys(server.refs())).toEqual(['heads/upm', 'tags/upm/1.2.3']);
  };
  // A clean run counts the requests, and makes the tarball that a publishing job would get.
  reset();
  const clean = await world.run(inputs);
  expectDone(-1, clean);
  const victim = server ?? github;
  expect(victim.requests.length).toBeGreaterThan(4);
  const given = { ...inputs, tarball: clean.value.packages[0].tarball };
  return {
    world,
    victim,
    inputs,
    given,
    reset,
    expectDone,
    requests: victim.requests.map(({ method }) => method),
  };
}

describe.each([
  ['create-tag', {}, ['502-before', '502-after', 'reset-before', 'reset-after', 'rate-limit']],
  ['create-tag with reads that lag', { lagMs: 5000 }, ['502-after']],
  ['create-tag where the tag is made apart', { workflowsDiffer: true }, ['502-before', 'reset-after']],
  ['upm-branch', { branch: true }, ['502-before', '502-after', 'reset-before', 'reset-after']],
])('%s', (_name, options, faults) => {
  test(`survives ${faults.join(', ')} at every request`, async () => {
    const { world, victim, given, reset, expectDone, requests } = await scene(options);
    for (const fault of faults) {
      for (const target of requests.keys()) {
        reset();
        victim.intercept = ({ index }) => (index === target ? fault : undefined);
        expectDone(`${fault} at ${target}`, await world.run(given));
      }
    }
  });

  if (options.lagMs) return;
  test('is killed at every request, and run again', async () => {
    const { world, victim, inputs, reset, expectDone, requests } = await scene(options);
    for (const [target, method] of requests.entries()) {
      // The fallback waits before it starts over, which a killed run need not sit through.
      for (const effect of method === 'GET' || options.workflowsDiffer
        ? ['reset-after']
        : ['reset-after', 'reset-before']) {
        reset();
        const running = world.action(inputs, options.workflowsDiffer ? { nodeArgs: FAST_CLOCK } : {});
        victim.intercept = ({ index }) =>
          index === target && running.child.kill('SIGKILL') ? effect : undefined;
        expect((await running).status).not.toBe(0);
        victim.intercept = () => undefined;
        expectDone(`${effect} at ${target}`, await world.run(inputs));
      }
    }
  });
});

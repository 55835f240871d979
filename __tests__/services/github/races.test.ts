import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { cleanUp } from '../../support/files.ts';
import { expectConverged, inject, REQUESTS, watchPublishedReleases } from '../../support/invariants.ts';
import { saved, signedTarball } from '../../support/signed.ts';
import { ASSET, createWorld } from '../../support/world.ts';

test('two jobs, however their requests interleave, end with one release that both report', async () => {
  const delays = fc.array(fc.constantFrom(0, 0, 3, 10, 40), { minLength: 30, maxLength: 30 });
  await fc.assert(
    fc.asyncProperty(
      delays,
      fc.boolean(),
      fc.constantFrom(0, 3000),
      fc.boolean(),
      async (pauses, immutable, lagMs, hasDraft) => {
        const { github, run } = await createWorld({ checkout: false, immutable, lagMs });
        if (hasDraft) github.seed({ tag_name: 'v1.2.3', draft: true });
        watchPublishedReleases(github, [ASSET]);
        github.intercept = ({ index }) => new Promise((resume) => setTimeout(resume, pauses[index] ?? 0));
        // The same files, but other bytes, as from two signing runs.
        const jobs = await Promise.all(
          [1, 2].map((job) => run({ tarball: saved(signedTarball({ fields: { job } })), openupm: 'off' })),
        );
        expect(jobs.map(({ message }) => message)).toEqual(['', '']);
        for (const { value } of jobs) expectConverged(github, value.packages[0]);
        await cleanUp();
      },
    ),
    { seed: 3, numRuns: 30, endOnFailure: true },
  );
});

test('two jobs that leave a draft leave one', async () => {
  const { github, run } = await createWorld({ checkout: false });
  const jobs = await Promise.all(
    [1, 2].map((job) => run({ tarball: saved(signedTarball({ fields: { job } })), draft: true })),
  );
  expect(jobs.map(({ message }) => message)).toEqual(['', '']);
  expect(github.releases).toMatchObject([{ draft: true, assets: [{ name: ASSET }] }]);
});

test.each([true, false])(
  'a release that another tool makes during the run (draft: %s) is the one used',
  async (draft) => {
    const { github, run } = await createWorld();
    inject(github, REQUESTS.upload, () => void github.seed({ tag_name: 'v1.2.3', body: 'Theirs', draft }));
    expectConverged(github, (await run()).value.packages[0]);
    expect(github.releases[0].body).toBe('Theirs');
  },
);

test('a draft that somebody deletes during the run is made again', async () => {
  const { github, run } = await createWorld();
  inject(github, REQUESTS.upload, () => github.remove(github.releases[0]));
  expectConverged(github, (await run()).value.packages[0]);
});

test('an asset that somebody deletes from the draft is uploaded again before publishing', async () => {
  const { github, run } = await createWorld({ immutable: true });
  watchPublishedReleases(github, [ASSET]);
  let done = false;
  github.intercept = () => {
    const asset = github.releases[0]?.assets[0];
    if (asset && !done) github.deleteAsset(asset.id);
    done ||= asset !== undefined;
  };
  expectConverged(github, (await run()).value.packages[0]);
});

test.each([
  ['deleted', 'tag-not-on-github', (github) => github.deleteTag('v1.2.3')],
  ['moved', 'wrong-commit', (github) => void github.tags.set('v1.2.3', { commit: 'f'.repeat(40) })],
])('a tag that is %s during the run is not published or created', async (_case, code, change) => {
  const { github, run } = await createWorld();
  inject(github, REQUESTS.upload, () => change(github));
  expect((await run()).codes).toEqual([code]);
  expect([github.releases.filter(({ draft }) => !draft), github.createdTags]).toEqual([[], []]);
});

test('a repeat straight after a run whose release reads do not show yet adds nothing', async () => {
  const { github, run } = await createWorld({ lagMs: 5000, immutable: true });
  const first = await run();
  expect((await run()).value.packages[0].sha256).toBe(first.value.packages[0].sha256);
  expectConverged(github, first.value.packages[0]);
});

test('a tarball made before the tag moved is pointed out', async () => {
  const world = await createWorld();
  const { tarball } = (await world.run({ publish: false })).value.packages[0];
  world.push({});
  expect((await world.run({ tarball })).said.warning).toEqual([
    expect.stringContaining('If the tag has moved'),
  ]);
});

import { expect, test } from '@jest/globals';
import { TOKENS } from '../../support/github.ts';
import { expectConverged, inject, REQUESTS } from '../../support/invariants.ts';
import { createWorld } from '../../support/world.ts';

const published = (github) => github.releases.filter(({ draft }) => !draft);

test.each([
  ['a read-only token', 'permission-missing', /permissions: contents: write/, TOKENS.read],
  ['a token that cannot see the repository', 'permission-missing', /acme\/tool/, TOKENS.stranger],
  ['an expired token', 'token-invalid', /expired/, 'ghp_expired'],
])('%s fails at once, before signing', async (_case, code, advice, token) => {
  const { unity, clock, run } = await createWorld();
  expect(await run({ token })).toMatchObject({ codes: [code], message: expect.stringMatching(advice) });
  expect([unity.calls(), clock.waits]).toEqual([[], []]);
});

test.each([
  ['tag-burnt', /new version/, { burntTags: ['v1.2.3'] }],
  ['tag-ruleset', /bypass/, { tagRuleset: true }],
  ['asset-invalid', /GitHub renamed/, { rename: (name) => name.replace('-', '.') }],
])('%s fails at once with its fix', async (code, advice, options) => {
  const { github, clock, run } = await createWorld(options);
  expect(await run()).toMatchObject({ codes: [code], message: expect.stringMatching(advice) });
  expect([published(github), clock.waits]).toEqual([[], []]);
});

test('a damaged upload is repeated, and never published', async () => {
  const { github, run } = await createWorld();
  inject(github, REQUESTS.upload, 'damage', Infinity);
  expect([(await run()).codes, published(github)]).toEqual([['upload-damaged'], []]);
  inject(github, REQUESTS.upload, 'damage');
  expectConverged(github, (await run()).value.packages[0]);
});

test('a damaged upload is caught on a server that gives no digest', async () => {
  const { github, run } = await createWorld({ digests: false });
  inject(github, REQUESTS.upload, 'damage');
  expectConverged(github, (await run()).value.packages[0]);
});

test('a damaged download is fetched again, not called a difference', async () => {
  const { github, run } = await createWorld();
  await run();
  inject(github, /^GET \/\d+$/, { body: 'cut' });
  expect((await run()).codes).toEqual([]);
});

test('an outage ends after six attempts with growing, jittered waits', async () => {
  const { github, clock, run } = await createWorld();
  inject(github, REQUESTS.list, '502-before', Infinity);
  expect(await run()).toMatchObject({ codes: ['network'], message: expect.stringContaining('answered 502') });
  expect(clock.waits.map((wait) => Math.floor(Math.log2(wait / 1000)))).toEqual([0, 1, 2, 3, 4]);
  expect(clock.waits.some((wait) => wait % 1000 !== 0)).toBe(true);
});

const resetIn = (clock, seconds) => ({
  'x-ratelimit-remaining': '0',
  'x-ratelimit-reset': String(Math.ceil(clock.now() / 1000) + seconds),
});

test.each([
  ['retry-after', 429, () => ({ 'retry-after': '90' }), 90],
  ['the reset time', 403, (clock) => resetIn(clock, 200), 200],
  ['a minute when told nothing', 403, () => ({}), 60],
])('a rate limit waits for %s', async (_case, status, headersOf, seconds) => {
  const { github, clock, run } = await createWorld();
  inject(github, REQUESTS.publish, {
    status,
    headers: headersOf(clock),
    body: { message: 'API rate limit exceeded' },
  });
  expect((await run()).codes).toEqual([]);
  expect(clock.waits).toHaveLength(1);
  expect(clock.waits[0] / 1000 - seconds).toBeGreaterThanOrEqual(0);
  expect(clock.waits[0] / 1000 - seconds).toBeLessThan(6);
});

test('a wait too long to be useful says when to try again', async () => {
  const { github, clock, run } = await createWorld();
  const headers = resetIn(clock, 3000);
  inject(github, REQUESTS.list, { status: 403, headers, body: {} });
  const time = new Date(headers['x-ratelimit-reset'] * 1000).toISOString().replace('.000', '');
  expect(await run()).toMatchObject({
    codes: ['rate-limited'],
    message: expect.stringContaining(`again after ${time}`),
  });
  expect(clock.waits).toEqual([]);
});

test('notes that GitHub can never generate do not hold the release up', async () => {
  const { github, run } = await createWorld();
  inject(github, /generate-notes/, '502-before', Infinity);
  const { value, said } = await run();
  expectConverged(github, value.packages[0]);
  expect([said.warning, github.releases[0].body]).toEqual([
    [expect.stringContaining('without them')],
    expect.stringContaining('### Install'),
  ]);
});

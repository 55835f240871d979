import { expect, test } from '@jest/globals';
import { listPackage, startOpenUpm } from '../../support/openupm.ts';
import { saved, signedTarball } from '../../support/signed.ts';
import { vectors } from '../../support/vectors.ts';
import { createWorld } from '../../support/world.ts';

const SIGNED = { state: 'succeeded', signed: true };
const failed = (reason) => ({ state: 'failed', reason });

async function waiting(script, options) {
  const world = await createWorld({ files: {} });
  const openupm = Object.assign(await startOpenUpm(options), { script });
  listPackage(world.github, 'com.acme.tool');
  const tarball = saved(signedTarball());
  const wait = async (inputs, env) => {
    const outcome = await world.run({ tarball, openupm: 'wait', ...inputs }, { ...openupm.env, ...env });
    return { ...outcome, state: outcome.value?.packages[0]['openupm-state'] };
  };
  return { ...world, openupm, wait };
}

test('every recorded state short of success is waited through, and so are outages', async () => {
  const recorded = vectors.status.cases
    .map(({ response }) => response)
    .filter(({ status, body }) => status === 200 && body.state !== 'succeeded');
  const { wait, openupm, clock } = await waiting([
    ...recorded,
    failed('BuildTimeout'),
    failed('Novel'),
    { status: 502 },
    { status: 429, headers: { 'retry-after': '120' } },
    SIGNED,
  ]);
  expect(await wait()).toMatchObject({ codes: [], state: 'succeeded' });
  expect([openupm.script, openupm.refreshes, clock.waits.at(-1)]).toEqual([[], 1, 120_000]);
});

test.each([
  [[failed('VersionConflict')], 'openupm-failed', 'failed', /already has this version/],
  [[{ state: 'succeeded', signed: false }], 'openupm-unsigned', 'unsigned', /without its signature/],
  [[failed('GitHubReleaseAssetAmbiguous')], 'openupm-timeout', 'timeout', /Several tarballs/],
  [[], 'openupm-timeout', 'timeout', /filters the tag out/],
  [[{ status: 429, headers: { 'retry-after': '3600' } }], 'openupm-timeout', 'timeout', /limiting the rate/],
])('%j ends as %s', async (script, code, state, advice) => {
  const { wait, github, clock } = await waiting(script);
  const outcome = await wait({ 'openupm-timeout': 2 });
  expect(outcome).toMatchObject({ codes: [code], state, message: expect.stringMatching(advice) });
  expect([outcome.message, github.releases[0].draft]).toEqual([
    expect.stringContaining('stays in place'),
    false,
  ]);
  expect(clock.waits.reduce((a, b) => a + b, 0)).toBeLessThanOrEqual(120_000);
});

test.each([
  [{ packages: [] }, /not listed/],
  [{ claims: { repository: 'fork/tool' } }, /fork or a rename/],
  [{ claims: { repository_visibility: 'private' } }, /only public/],
  [{ claims: { sub: 'owner:acme:ref:x' } }, /customises its OIDC subject/],
  [{ claims: { expired: true } }, /did not accept/],
])('the refusal for %j is explained', async (options, advice) => {
  const { wait } = await waiting([SIGNED], options);
  expect(await wait()).toMatchObject({
    codes: ['openupm-refused'],
    state: 'refused',
    message: expect.stringMatching(advice),
  });
});

test("a refresh honours Retry-After, and one that can't be had in time gives way to polling", async () => {
  const { wait, openupm, clock } = await waiting([SIGNED]);
  openupm.refreshAnswers = [
    { status: 503, headers: { 'retry-after': '40' } },
    { status: 429, headers: { 'retry-after': '3600' } },
  ];
  const { codes, said } = await wait();
  expect([codes, said.warning]).toEqual([[], [expect.stringContaining('regular scan')]]);
  expect(clock.waits[0]).toBeGreaterThanOrEqual(40_000);
});

test('a missing id-token permission is found before anything else', async () => {
  const { run, github, unity } = await createWorld();
  expect(await run({ openupm: 'wait' })).toMatchObject({
    codes: ['oidc-unavailable'],
    message: expect.stringContaining('id-token: write'),
  });
  expect([github.requests, unity.calls()]).toEqual([[], []]);
});

test.each([{ GITHUB_REF: 'refs/heads/main' }, { GITHUB_EVENT_NAME: 'workflow_run' }])(
  'a run with %j only polls, and needs no token',
  async (env) => {
    const { wait, openupm } = await waiting([{ state: 'pending' }, SIGNED]);
    expect((await wait({ tag: 'v1.2.3' }, { ...env, ACTIONS_ID_TOKEN_REQUEST_TOKEN: '' })).state).toBe(
      'succeeded',
    );
    expect(openupm.requests.map(({ method }) => method)).toEqual(['GET', 'GET']);
  },
);

test("a fork is not passed on the strength of upstream's publication", async () => {
  const { wait, github } = await waiting([SIGNED]);
  listPackage(github, 'com.acme.tool', { repoUrl: 'https://github.com/upstream/tool' });
  expect((await wait({ tag: 'v1.2.3' }, { GITHUB_REF: 'refs/heads/main' })).codes).toEqual([
    'openupm-refused',
  ]);
});

test('a repeat does not make OpenUPM forget a slow build', async () => {
  const { wait, openupm } = await waiting([failed('BuildTimeout')]);
  expect((await wait({ 'openupm-timeout': 1 })).state).toBe('timeout');
  openupm.script = [failed('BuildTimeout'), SIGNED];
  expect([(await wait()).state, openupm.refreshes]).toEqual(['succeeded', 1]);
});

test('a tag that the listing filters out is not waited for, unless the version is there already', async () => {
  const { wait, github, openupm, clock } = await waiting([]);
  listPackage(github, 'com.acme.tool', { minVersion: '2.0.0' });
  expect(await wait()).toMatchObject({
    codes: ['openupm-refused'],
    state: 'refused',
    message: expect.stringMatching(/below the listing's minVersion[^]*stays in place/),
  });
  expect(clock.waits).toEqual([]);
  openupm.script = [SIGNED];
  expect((await wait()).state).toBe('succeeded');
});

import { describe, expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { tempFolder, unityPackage, writeTree } from '../../support/files.ts';
import { inject } from '../../support/invariants.ts';
import { listPackage } from '../../support/openupm.ts';
import { largeSignedTarball, signedTarball } from '../../support/signed.ts';
import { tarEntry } from '../../support/tar-bytes.ts';
import { createWorld } from '../../support/world.ts';

const NAME = 'com.acme.tool';
const brief = ({ findings }) => findings.map(({ severity, rule }) => `${severity} ${rule}`);

test('an unlisted package gets a notice and a complete listing', async () => {
  const description = 'Line one\nhunter: "someone" # ```';
  const { run } = await createWorld({ files: unityPackage({ description, license: 'MIT' }) });
  const { value, said } = await run({ 'dry-run': true });
  expect([said.notice, said.findings]).toEqual([[expect.stringContaining('Not listed')], []]);
  expect(value.listings[0].path).toBe('data/packages/com.acme.tool.yml');
  expect(parse(value.listings[0].yaml)).toEqual({
    name: NAME,
    aliases: [],
    displayName: 'Tool',
    description,
    repoUrl: 'https://github.com/acme/tool',
    trackingMode: 'githubRelease',
    githubReleaseAssetName: 'com.acme.tool-',
    gitTagPrefix: '',
    minVersion: '1.2.3',
    licenseSpdxId: 'MIT',
    licenseName: 'MIT License',
    topics: [],
    hunter: 'acme',
    createdAt: expect.any(Number),
  });
});

test.each([
  [
    { repoUrl: 'https://github.com/ACME/Tool.git/', githubReleaseAssetName: null },
    'listed',
    undefined,
    undefined,
  ],
  [{ repoUrl: 'https://github.com/upstream/tool', trackingMode: 'git' }, 'not-listed', undefined, undefined],
  [
    { trackingMode: 'git' },
    'git-mode',
    'openupm-git-mode',
    /UNSIGNED, and for good.*trackingMode: githubRelease/,
  ],
  [{ gitTagPrefix: 'upm/' }, 'listed', 'openupm-tag', /gitTagPrefix, "upm\/"/],
  [{ gitTagIgnore: '^V1' }, 'listed', 'openupm-tag', /matches the listing's gitTagIgnore/],
  [{ gitTagIgnore: '*-beta' }, 'listed', 'openupm-tag', /not a regular expression/],
  [{ minVersion: '2.0.0' }, 'listed', 'openupm-tag', /below the listing's minVersion/],
  [{ minVersion: 1.5 }, 'listed', 'openupm-tag', /"1.5", is not a version/],
])('the listing %j gives the state %s and the warning %s', async (fields, state, rule, cause) => {
  const { github, run } = await createWorld();
  listPackage(github, NAME, fields);
  const { value, said } = await run({ 'dry-run': true });
  expect(value.packages[0]['openupm-state']).toBe(state);
  expect(said.findings).toMatchObject(
    rule ? [{ rule, severity: 'warning', message: expect.stringMatching(cause) }] : [],
  );
  expect(said.notice).toEqual(state === 'not-listed' ? [expect.stringContaining('another repository')] : []);
  expect(value.plan.notes.includes('openupm add')).toBe(state !== 'not-listed' && rule !== 'openupm-tag');
});

test('a tag that loses to one that only GitHub has is warned about, and strict makes that fail', async () => {
  const { github, run, commit } = await createWorld();
  listPackage(github, NAME);
  github.tags.set('upm/1.2.3', { commit });
  const { codes, said } = await run({ strict: true });
  expect([codes, said.findings[0].message, github.writes]).toEqual([
    ['openupm-would-reject'],
    expect.stringContaining('prefers the tag "upm/1.2.3"'),
    [],
  ]);
});

const longNames = Object.fromEntries(
  Array.from({ length: 1700 }, (_, index) => [
    `Data~/${'d'.repeat(200)}/${'e'.repeat(200)}/${'f'.repeat(200)}${index}`,
    '',
  ]),
);

describe.each([
  [
    'a tarball already on the release',
    'openupm-asset',
    /Set "githubReleaseAssetName: com.acme.tool-"/,
    ({ github }) => void github.seed({ tag_name: 'v1.2.3', assets: { 'server.tar.gz': 'x' } }),
  ],
  [
    'a tarball in assets',
    'openupm-asset',
    /cannot choose.*Rename or remove/,
    () => ({ assets: `${writeTree(tempFolder(), { 'com.acme.tool-src.tgz': 'x' })}/*` }),
  ],
  [
    'a version that no tag can mean',
    'openupm-manifest',
    /Write it as "1.2.3"/,
    (world) => {
      world.github.deleteTag('v1.2.3');
      world.push(unityPackage({ version: '1.2.3+5' }), '1.2.3+5');
    },
  ],
  ...(process.platform === 'win32'
    ? []
    : [
        [
          'over 1 MiB of names',
          'openupm-limit',
          /limit is 1,048,576/,
          (world) => void writeTree(world.workspace, longNames),
        ],
      ]),
])('%s', (_case, rule, advice, setScene) => {
  test('stops a listed package before signing, and a dry run of it', async () => {
    const world = await createWorld();
    listPackage(world.github, NAME);
    const inputs = setScene(world);
    for (const dryRun of [false, true]) {
      const { codes, said } = await world.run({ ...inputs, 'dry-run': dryRun });
      expect([codes, brief(said), said.findings[0].message]).toEqual([
        ['openupm-would-reject'],
        [`error ${rule}`],
        expect.stringMatching(advice),
      ]);
    }
    expect([world.unity.calls(), world.github.writes]).toEqual([[], []]);
  });

  test('only warns for an unlisted one', async () => {
    const world = await createWorld();
    const { codes, said } = await world.run(setScene(world));
    expect([codes, brief(said)]).toEqual([[], [`warning ${rule}`]]);
  });
});

test.each([
  ['com.acme.tool-1.0.0.tgz', ['openupm-would-reject']],
  ['com.acme.tool-', []],
])('githubReleaseAssetName %s beside another tarball gives %j', async (githubReleaseAssetName, codes) => {
  const { github, run } = await createWorld();
  listPackage(github, NAME, { githubReleaseAssetName });
  github.seed({ tag_name: 'v1.2.3', assets: { 'server.tar.gz': 'x' } });
  expect((await run()).codes).toEqual(codes);
});

test.each(['502-before', 'rate-limit', 'stall', { status: 401 }, { body: { content: btoa('{ not: yaml') } }])(
  'a listing that meets %j is tried once and blocks nothing',
  async (fault) => {
    const { github, clock, run } = await createWorld();
    inject(github, /openupm/, fault, Infinity);
    expect((await run()).value.packages[0]['openupm-state']).toBe('unchecked');
    expect([github.requests.filter(({ path }) => path.includes('openupm')).length, clock.waits]).toEqual([
      1,
      [],
    ]);
  },
);

test.each([
  [{ enterprise: true }, {}, 'unchecked'],
  [{}, { openupm: 'off' }, ''],
])('with %j and %j no listing is asked for', async (options, inputs, state) => {
  const { github, run } = await createWorld(options);
  expect((await run(inputs)).value.packages[0]['openupm-state']).toBe(state);
  expect(github.requests.filter(({ path }) => path.includes('openupm'))).toEqual([]);
});

test('a signed tarball too large for OpenUPM is not published', async () => {
  const world = await createWorld();
  listPackage(world.github, NAME);
  const { codes, log } = await world.action({ tarball: largeSignedTarball(385) });
  expect([codes, log, world.github.writes]).toEqual([
    ['openupm-would-reject'],
    expect.stringContaining('just under 384 MiB'),
    [],
  ]);
});

test.each(['com.example.tool', 'com.github.acme.tool', 'com.unity.tool'])(
  'no listing is offered for %s',
  async (name) => {
    const { value, said } = await (
      await createWorld({ files: unityPackage({ name }) })
    ).run({ 'dry-run': true });
    expect([value.listings, said.notice]).toEqual([
      [],
      [expect.stringContaining('asks authors not to use the scope')],
    ]);
  },
);

test.each([
  ['名'.repeat(28), ['warning openupm-limit']],
  ['a'.repeat(84), []],
])(
  'names that are over the limit only once tar has escaped them are a warning: %s',
  async (stem, expected) => {
    const entries = Array.from({ length: 3100 }, (_, index) => tarEntry(`package/${stem}${index}`, ''));
    const { run, github, workspace } = await createWorld({ checkout: false });
    listPackage(github, NAME);
    writeTree(workspace, { 'a.tgz': signedTarball({ entries }) });
    const { said, codes } = await run({ tarball: 'a.tgz', 'dry-run': true });
    expect([codes, brief(said)]).toEqual([[], expected]);
  },
);

test("a listing for a package's own tags has their prefix", async () => {
  const { value } = await (await createWorld({ tag: 'tool/v1.2.3' })).run({ 'dry-run': true });
  expect(parse(value.listings[0].yaml).gitTagPrefix).toBe('tool/v');
});

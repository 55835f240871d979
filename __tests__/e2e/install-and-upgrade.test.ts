import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { guidOf, metaWith, tempFolder, under, unityPackage, writeTree } from '../support/files.ts';
import { listPackage, startOpenUpm } from '../support/openupm.ts';
import { cli } from '../support/processes.ts';
import { packed, useRegistries } from '../support/registries.ts';
import { saved } from '../support/signed.ts';
import { createWorld, succeeded } from '../support/world.ts';

const NAME = 'com.acme.tool';
const published = (name, version, dependencies = {}, unity = '2020.3') => ({
  'package.json': { name, version, unity, dependencies },
});
const HERO = {
  'Runtime/Hero.cs': 'class Hero : Base {}',
  'Runtime/Base.cs': 'abstract class Base : UnityEngine.MonoBehaviour {}',
  'Runtime/Old.txt': '',
};
const OLD = unityPackage({ version: '1.2.2', dependencies: { 'com.unity.ugui': '1.0.0' } }, HERO);

const registries = useRegistries({
  unity: [
    published('com.unity.textmeshpro', '3.0.6', { 'com.unity.ugui': '1.0.0' }),
    published('com.havok.physics', '1.0.0'),
  ],
  openupm: [
    published('com.a.one', '1.0.0', {
      'org.b.two': '1.0.0',
      'com.havok.physics': '1.0.0',
      'net.c.three': '1.0.0',
    }),
    published('org.b.two', '1.0.0', { 'net.c.three': '2.0.0', 'com.a.one': '1.0.0' }),
    published('net.c.three', '1.0.0', { 'com.only.old': '1.0.0' }),
    published('net.c.three', '2.0.0', { 'com.unity.textmeshpro': '3.0.6', 'com.unity.community': '1.0.0' }),
    published('com.unity.community', '1.0.0'),
    published('com.a.broken', '1.0.0', { 'net.c.three': '1.5.0' }),
    published('com.a.modern', '1.0.0', {}, '2022.3'),
    OLD,
  ],
});

async function releasing(files, inputs = {}, options = {}) {
  const world = await createWorld({ files, ...options });
  world.env = registries.env;
  const { said, codes, value } = await world.run({ 'dry-run': true, ...inputs });
  return { codes, value, said, found: said.findings.map(({ rule, message }) => `${rule}: ${message}`) };
}

/** Resolves as Unity does, knowing nothing but the project's manifest. */
async function install({ scopedRegistries: [{ scopes }], dependencies }) {
  const have = new Map();
  const wanted = Object.entries(dependencies);
  for (const [name, version] of wanted) {
    if (name === 'com.unity.ugui' || have.get(name) >= version) continue;
    have.set(name, version);
    const isScoped = scopes.some((scope) => `${name}.`.startsWith(`${scope}.`));
    const { versions } = await (
      await fetch(`${registries.env[isScoped ? 'OPENUPM_REGISTRY_URL' : 'UNITY_REGISTRY_URL']}/${name}`)
    ).json();
    // Deepest first, so that a version that is outbid is never opened.
    wanted.splice(
      wanted.findLastIndex(([other, at]) => other === name && at === version) + 1,
      0,
      ...Object.entries(versions[version].dependencies),
    );
  }
  return Object.fromEntries(have);
}

describe('install', () => {
  const dependencies = { 'com.a.one': '1.0.0' };
  const usingTmp = {
    'Runtime/Tool.cs': 'using TMPro;',
    'Runtime/Tool.asmdef': { name: 'Tool', references: ['Unity.TextMeshPro'] },
  };

  test("the notes' snippet installs a chain three deep with a cycle, and has no other scope", async () => {
    const world = await createWorld({ files: unityPackage({ dependencies }, usingTmp) });
    listPackage(world.github, NAME);
    const { log } = succeeded(
      await world.action(
        { 'ignore-rules': 'upgrade-guid-removed\nupgrade-assembly', strict: true },
        { env: registries.env },
      ),
    );
    const asked = registries.requests.map(({ registry, path }) => registry + path);
    expect([asked, log.includes('::notice')]).toEqual([[...new Set(asked)], false]);
    expect(
      registries.requests.filter(({ headers, path }) => headers.authorization || path.includes('ugui')),
    ).toEqual([]);

    const snippet = JSON.parse(/```json\n([^`]+)/.exec(world.github.releases[0].body)[1]);
    expect(snippet.scopedRegistries[0].scopes.toSorted()).toEqual([
      'com.a.one',
      NAME,
      'com.unity.community',
      'net.c.three',
      'org.b.two',
    ]);
    expect(await install({ ...snippet, dependencies })).toEqual({
      ...dependencies,
      'org.b.two': '1.0.0',
      'net.c.three': '2.0.0',
      'com.havok.physics': '1.0.0',
      'com.unity.textmeshpro': '3.0.6',
      'com.unity.community': '1.0.0',
    });
  });

  test.each([
    [
      { dependencies: { 'com.nobody.nothing': '9.9.9' } },
      /^dependency-unavailable: com.nobody.nothing 9.9.9 .*Neither knows/,
    ],
    [
      { dependencies: { 'com.a.broken': '1.0.0' } },
      /com.acme.tool -> com.a.broken -> net.c.three\).*nearest versions are 1.0.0, 2.0.0/,
    ],
    [{ dependencies: { 'com.a.modern': '1.0.0' } }, /^dependency-editor: .*Set "unity" to "2022.3"/],
    [
      { dependencies: { 'com.unity.render-pipelines.universal': '17.0.3' } },
      /^dependency-editor: .*"6000.0"/,
    ],
    [
      {
        dependencies: { 'jp.x.y': '1.0.0' },
        scopedRegistries: [{ url: 'https://u:p@npm.example', scopes: ['jp.x'] }],
      },
      /^dependency-registry: .*"https:\/\/npm.example\/"/,
    ],
  ])('%j is warned of', async (manifest, warning) => {
    expect(await releasing(unityPackage(manifest))).toMatchObject({
      codes: [],
      found: [expect.stringMatching(warning)],
    });
  });

  test.each([
    { dependencies: { 'com.a.broken': '1.0.0', 'net.c.three': '2.0.0' } },
    { dependencies: { 'com.a.modern': '1.0.0' }, unity: '2022.3' },
    { unity: '6000.5', dependencies: { 'com.unity.modules.ui': '1.0.0', 'com.unity.collections': '6.5.0' } },
  ])('%j is not', async (manifest) => expect((await releasing(unityPackage(manifest))).found).toEqual([]));

  test('with the closure known, a missing package is named; offline, nothing is guessed', async () => {
    const files = unityPackage({ dependencies: { 'com.unity.community': '1.0.0' } }, usingTmp);
    expect((await releasing(files)).found).toEqual([expect.stringMatching(/^dependency-missing/)]);
    registries.requests = [];
    expect([(await releasing(files, { openupm: 'off' })).found, registries.requests]).toEqual([[], []]);
  });

  test('siblings count, and a package without dependencies asks nothing', async () => {
    const files = {
      ...under('a', unityPackage({ dependencies: { 'com.acme.b': '1.2.3' } })),
      ...under('b', unityPackage({ name: 'com.acme.b' })),
    };
    expect([(await releasing(files, { package: '*' })).found, registries.requests]).toEqual([[], []]);
  });

  test.each([
    { status: 503 },
    { status: 403 },
    { body: '<html>' },
    { body: { versions: 7 } },
    { body: Buffer.alloc(17 * 2 ** 20) },
  ])('an outage or a garbled answer gives one notice (%#)', async (answer) => {
    registries.intercept = () => answer;
    const { codes, said } = await releasing(
      unityPackage({ dependencies: { 'a.b.c': '1.0.0', 'a.b.d': '1.0.0' } }),
      { strict: true },
    );
    expect([codes, said.notice.filter((text) => text.includes('registries')).length]).toEqual([[], 1]);
  });

  test('an endless chain is cut off', async () => {
    registries.intercept = (_, path) => ({
      body: { versions: { '1.0.0': { dependencies: { [`${path.slice(1)}x`]: '1.0.0' } } } },
    });
    expect((await releasing(unityPackage({ dependencies: { a: '1.0.0' } }))).codes).toEqual([]);
    expect(registries.requests.length).toBeLessThanOrEqual(400);
  });
});

describe('upgrade', () => {
  const next = (files, manifest) =>
    unityPackage({ dependencies: { 'com.unity.ugui': '1.0.0' }, ...manifest }, { ...HERO, ...files });
  const gone = { 'Runtime/Hero.cs': undefined };
  const against = async (files) =>
    (await cli(['check', writeTree(tempFolder(), files), '--against', packed(OLD), '--json'])).json;

  test.each([
    ['upgrade-guid-changed', next({ 'Runtime/Hero.cs.meta': metaWith(guidOf('new')) }), next()],
    [
      'upgrade-guid-removed',
      next(gone),
      next({ ...gone, 'Runtime/New/Hero.cs': '', 'Runtime/New/Hero.cs.meta': OLD['Runtime/Hero.cs.meta'] }),
    ],
    ['upgrade-guid-removed', next(gone, { version: '1.3.0' }), next(gone, { version: '2.0.0' })],
    [
      'upgrade-assembly',
      next({ 'Runtime/Tool.asmdef': { name: 'Renamed' } }),
      next({ 'Runtime/Tool.cs': undefined }),
    ],
    ['upgrade-unity', next({}, { unity: '2022.3' }), next({}, { unity: '2022.3', version: '1.3.0' })],
    [
      'upgrade-size',
      next({ 'Big.bytes': Buffer.alloc(2 ** 21) }),
      next({ 'Big.bytes': Buffer.alloc(2 ** 19) }),
    ],
  ])('check --against gives %s, and nothing for its twin', async (rule, broken, sound) => {
    expect(
      (await Promise.all([against(broken), against(sound)])).map(({ findings }) => findings),
    ).toMatchObject([[{ rule }], []]);
  });

  test('check --against refuses what it cannot compare with', async () => {
    const folder = writeTree(tempFolder(), next());
    const files = [saved('no gzip'), join(folder, 'absent.tgz'), packed(published('com.a.b', '1.0.0'))];
    const codes = await Promise.all(
      files.map(async (file) => (await cli(['check', folder, '--against', file, '--json'])).codes),
    );
    expect(codes).toEqual([['file-unreadable'], ['file-unreadable'], ['unexpected-package']]);
  });

  test('the summary shows what changed since the last release, and a re-run compares nothing', async () => {
    const world = await createWorld({ files: OLD, tag: 'v1.2.2' });
    const { github, unity } = world;
    await world.run();
    rmSync(join(world.workspace, 'Runtime/Old.txt'));
    rmSync(join(world.workspace, 'Runtime/Old.txt.meta'));
    world.push(unityPackage({}, { 'Runtime/Tool.cs': 'class Tool { }', 'New.txt': '' }), 'v1.2.3');
    unity.configure({ organizationId: '42' });
    const pull = succeeded(
      await world.action({ 'dry-run': true }, { env: { GITHUB_REF: 'refs/pull/1/merge' } }),
    );
    const { summary, log } = succeeded(await world.action({ 'organization-id': '42' }));
    for (const shown of [summary, pull.summary]) {
      expect(shown).toMatch(
        /since `com.acme.tool 1.2.2`\n\n- 1 file added: `New.txt`\n- 1 file removed: `Runtime\/Old.txt`\n- 1 file changed: `Runtime\/Tool.cs`\n- Dependency removed: `com.unity.ugui 1.0.0`\n- Unpacked size/,
      );
    }
    expect(log).toMatch(/title=upgrade-signer.*"Acme Games"/);
    github.requests.length = 0;
    expect((await world.run({ 'organization-id': '42' })).value.changes).toEqual([]);
    expect(github.requests.filter(({ host }) => host === 'storage')).toHaveLength(1);
  });

  test('an author who is just moving over is compared with the tarball on OpenUPM', async () => {
    const world = await createWorld({ files: next(gone) });
    listPackage(world.github, NAME);
    const { codes, said } = await world.run({ strict: true }, registries.env);
    expect([codes, said.findings, world.github.writes, world.unity.calls()]).toMatchObject([
      ['checks-failed'],
      [{ rule: 'upgrade-guid-removed' }],
      [],
      [],
    ]);
  });

  test('a previous version that cannot be read is a notice', async () => {
    const { github, run } = await createWorld();
    github.tags.set('v1.0.0', { commit: 'a'.repeat(40) });
    github.seed({ tag_name: 'v1.0.0', assets: { [`${NAME}-1.0.0.tgz`]: 'no gzip' } });
    expect(await run({ strict: true, openupm: 'off' })).toMatchObject({
      codes: [],
      said: { notice: [expect.stringContaining('1.0.0 could not be read')] },
    });
  });
});

test.each([
  ['com.unity.timeline', '6000.6', []],
  ['com.unity.not-yet-known', '6000.6', []],
  ['com.unity.not-yet-known', '6000.3', ['dependency-editor']],
  ['com.acme.gone', '6000.6', ['dependency-unavailable']],
])('%s 6.6.0 with Unity %s gives %j', async (name, unity, rules) => {
  const { run } = await createWorld({ files: unityPackage({ unity, dependencies: { [name]: '6.6.0' } }) });
  expect((await run({ 'dry-run': true }, registries.env)).said.findings.map(({ rule }) => rule)).toEqual(
    rules,
  );
});

describe('unsigned dependencies', () => {
  const files = unityPackage({ dependencies: { 'com.a.one': '1.0.0' } });
  const notesIn = ({ notice }) => notice.filter((text) => text.includes('Missing signature'));

  async function scene() {
    const world = await createWorld({ files });
    const openupm = await startOpenUpm({ packages: ['com.a.one', 'org.b.two', 'net.c.three'] });
    world.env = { ...registries.env, ...openupm.env };
    return { ...world, openupm };
  }

  test('those that OpenUPM calls unsigned are a note in the dry run and the summary, even with strict', async () => {
    const { openupm, run, action } = await scene();
    openupm.records.set('com.a.one@1.0.0', { state: 'succeeded', signed: true });
    openupm.records.set('net.c.three@2.0.0', { state: 'succeeded', signed: false });
    const { said, codes } = await run({ 'dry-run': true, strict: true });
    expect([codes, notesIn(said)]).toEqual([
      [],
      [expect.stringContaining('unsigned: "net.c.three@2.0.0". ')],
    ]);
    // Only what comes from OpenUPM is asked about, once, and with no token.
    expect(
      openupm.requests.map(({ path, headers }) => [path.split('/')[2], headers.authorization]).sort(),
    ).toEqual(
      ['com.a.one', 'com.unity.community', 'net.c.three', 'org.b.two'].map((name) => [name, undefined]),
    );
    expect(succeeded(await action({ strict: true })).summary).toMatch(
      /NOTE\]\n> From Unity 6\.4.*net\.c\.three/,
    );
  });

  test.each([
    ['an outage', { status: 503 }],
    ['a rate limit', { status: 429, headers: { 'retry-after': '3600' } }],
    ['a page that is no JSON', { status: 200, body: '<html>' }],
    ['a status that does not say', { status: 200, body: { state: 'succeeded' } }],
  ])('after %s, nothing is said and the release goes ahead', async (_case, answer) => {
    const { openupm, run } = await scene();
    openupm.script = Array(4).fill(answer);
    const { said, codes } = await run();
    expect([codes, notesIn(said), said.warning]).toEqual([[], [], []]);
  });
});

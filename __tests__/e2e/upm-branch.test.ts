import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { digestsOf, git, readTree, tempFolder, under, unityPackage, unpack } from '../support/files.ts';
import { BASIC } from '../support/git-server.ts';
import { TOKENS } from '../support/github.ts';
import { listPackage } from '../support/openupm.ts';
import { addGitServer, createWorld, NO_UNITY_SECRETS, succeeded } from '../support/world.ts';

const BRANCH = { 'upm-branch': 'upm' };
const NAME = 'com.acme.tool';

async function scene(options) {
  const world = await createWorld(options);
  const server = await addGitServer(world);
  const shipped = (version) => {
    const { '.attestation.p7m': attestation, ...files } = unpack(
      world.github.assetBytes(
        world.github.releases.find(({ tag_name }) => tag_name === `v${version}`),
        `${NAME}-${version}.tgz`,
      ),
    );
    expect(attestation).toBeDefined();
    return digestsOf(files);
  };
  return { world, server, shipped };
}

test("a clone holds the tarball's files byte for byte, on top of what git subtree made", async () => {
  const awkward = {
    'Samples~/é a.txt': 'a\r\nb\r\n',
    '.gitignore': 'Library',
    '.gitattributes': '*.cs -diff\n',
    'Icon.png': randomBytes(700_000),
    'Empty.txt': '',
  };
  const { world, server, shipped } = await scene({ files: under('pkg', unityPackage({}, awkward)) });
  const split = git(world.workspace, 'subtree', 'split', '-q', '--prefix', 'pkg');
  git(world.workspace, 'push', '-q', server.bare, 'HEAD:refs/heads/main', `${split}:refs/heads/upm`);
  const before = digestsOf(readTree(world.workspace));

  const { log, summary } = succeeded(await world.action(BRANCH));
  for (const ref of ['upm', 'upm/1.2.3']) expect(digestsOf(server.clone(ref))).toEqual(shipped('1.2.3'));
  expect([
    git(server.bare, 'rev-parse', 'upm^'),
    git(server.bare, 'cat-file', '-t', 'refs/tags/upm/1.2.3'),
  ]).toEqual([split, 'commit']);
  expect(world.github.releases[0].body).toContain(
    `**unsigned**:\n\n\`\`\`\n${server.url}/acme/tool.git#upm/1.2.3`,
  );
  expect([digestsOf(readTree(world.workspace)), world.leftovers(), (log + summary).includes(BASIC)]).toEqual([
    before,
    [],
    false,
  ]);

  server.requests = [];
  succeeded(await world.action(BRANCH));
  expect(server.requests.filter(({ path }) => path.includes('receive-pack'))).toEqual([]);
});

(process.platform === 'linux' ? test : test.skip)(
  'while Git runs, the token is in no argument and no file',
  async () => {
    const { world, server } = await scene();
    const seen = [];
    server.intercept = () => {
      seen.push(
        spawnSync('ps', ['-eww', '-o', 'args'], { encoding: 'utf8' }).stdout,
        ...Object.values(readTree(world.temp)).map(String),
      );
    };
    succeeded(await world.action(BRANCH));
    expect([
      seen.join().includes('--atomic'),
      seen.join().includes(BASIC),
      seen.join().includes(TOKENS.write),
    ]).toEqual([true, false, false]);
  },
);

test('a backport is tagged without moving the branch, LFS rules are dropped, and a job without a checkout can push', async () => {
  const { world, server, shipped } = await scene({
    files: unityPackage(
      { version: '2.0.0' },
      { '.gitattributes': '*.png filter=lfs diff=lfs merge=lfs -text\n' },
    ),
    tag: 'v2.0.0',
  });
  await world.run(BRANCH);
  const tip = server.refs()['heads/upm'];
  expect(String(server.clone('upm')['.gitattributes'])).toBe('*.png -text\n');
  world.push(unityPackage({}, { '.gitattributes': '' }), 'v1.2.3');
  const { tarball } = (await world.run({ publish: false })).value.packages[0];
  succeeded(
    await world.action(
      { ...BRANCH, ...NO_UNITY_SECRETS, tarball },
      { env: { GITHUB_WORKSPACE: tempFolder() } },
    ),
  );
  expect([server.refs()['heads/upm'], digestsOf(server.clone('upm/1.2.3'))]).toEqual([tip, shipped('1.2.3')]);
});

test('a branch that moves during the push is built on, never forced', async () => {
  const { world, server } = await scene();
  let pushed = false;
  server.intercept = ({ method, path }) => {
    if (method === 'POST' && path.endsWith('receive-pack') && !pushed) {
      pushed = git(world.workspace, 'push', '-q', server.bare, 'HEAD:refs/heads/upm') === '';
    }
  };
  expect([(await world.run(BRANCH)).message, git(server.bare, 'rev-parse', 'upm^')]).toEqual([
    '',
    world.commit,
  ]);
});

test('a failed push leaves the release in place, and a re-run finishes it', async () => {
  const { world, server } = await scene();
  server.intercept = ({ path }) => (path.includes('receive-pack') ? { status: 403 } : undefined);
  expect(await world.action(BRANCH)).toMatchObject({
    status: 1,
    codes: ['upm-branch-failed'],
    outputs: { released: 'true' },
  });
  server.intercept = () => undefined;
  const writes = world.github.writes.length;
  expect([(await world.run(BRANCH)).codes, Object.keys(server.refs()), world.github.writes.length]).toEqual([
    [],
    ['heads/upm', 'tags/upm/1.2.3'],
    writes,
  ]);
});

test.each([
  ['main', 'refs/heads/main', /default branch/],
  ['upm', 'refs/heads/upm', /holds no package.json/],
  ['upm', 'refs/tags/upm', /also the name of a tag/],
  ['upm', 'refs/tags/upm/1.2.3', /never moved/],
])('the branch %s beside %s is refused before signing', async (branch, ref, cause) => {
  const { world, server } = await scene({ files: under('pkg', unityPackage()) });
  git(world.workspace, 'push', '-q', server.bare, `HEAD:${ref}`);
  expect([await world.run({ 'upm-branch': branch }), world.github.writes, world.unity.calls()]).toMatchObject(
    [{ codes: ['upm-branch-unusable'], message: expect.stringMatching(cause) }, [], []],
  );
});

test('a listing that would prefer the tag of the branch stops the run, and the line that is given mends it', async () => {
  const { world } = await scene();
  const { github, run } = world;
  expect((await run({ ...BRANCH, 'dry-run': true })).value).toMatchObject({
    plan: { 'upm-tag': 'upm/1.2.3' },
    listings: [{ yaml: expect.stringContaining('gitTagIgnore: "^upm/"') }],
  });
  listPackage(github, NAME, { gitTagIgnore: '-rc' });
  const { codes, said } = await run(BRANCH);
  expect([codes, github.writes, world.unity.calls()]).toEqual([['openupm-would-reject'], [], []]);
  const line = /gitTagIgnore: .*/.exec(said.findings[0].message)[0];
  expect(line).toBe("gitTagIgnore: '-rc|^upm/'");
  listPackage(github, NAME, parse(line));
  expect(await run(BRANCH)).toMatchObject({ codes: [], said: { findings: [] } });
});

test('our own tag sets off no second release', async () => {
  const { action, github } = await createWorld({ tag: 'upm/1.2.3' });
  expect([succeeded(await action(BRANCH)).outputs.released, github.requests]).toEqual(['false', []]);
});

test('a file that GitHub would refuse on a branch stops the run before any release is made', async () => {
  const files = unityPackage({}, { 'Big.bytes': Buffer.alloc(100 * 1024 * 1024 + 1) });
  const { world } = await scene({ files });
  const { status, log } = await world.action(BRANCH);
  expect(log).toMatch(/limit-exceeded.*upm-branch: "Big\.bytes".*100 MiB/);
  expect([status, world.github.releases]).toEqual([1, []]);
});

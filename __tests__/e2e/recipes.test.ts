// Every complete release workflow in the docs, run as written on a package that nobody here wrote.
import { expect, test } from '@jest/globals';
import { codeBlocks, readProjectFile } from '../support/docs.ts';
import { samples } from '../support/downloads.js';
import { git, sampleFiles, under, unityPackage, unpack } from '../support/files.ts';
import { inject, REQUESTS } from '../support/invariants.ts';
import { listPackage, startOpenUpm } from '../support/openupm.ts';
import { ACCOUNT } from '../support/unity.ts';
import { workflowRun } from '../support/workflow-runner.ts';
import { addGitServer, createBranchWorld, createWorld } from '../support/world.ts';

const { name: NAME, version: VERSION } = samples.oscJack;
const [TAG, TARBALL] = [`v${VERSION}`, `${NAME}-${VERSION}.tgz`];
const FOLDER = 'Packages/com.acme.tool';

function realPackage(version = VERSION) {
  const files = sampleFiles(samples.oscJack);
  return under(FOLDER, { ...files, 'package.json': { ...JSON.parse(files['package.json']), version } });
}

function workflowUnder(page, heading) {
  const text = readProjectFile(page);
  return /```yaml\n(name: [^]*?)```/
    .exec(text.slice(heading ? text.indexOf(`## ${heading}\n`) : 0))[1]
    .replace("'1234567890123'", ACCOUNT.organizationId);
}

const onTag = (files = realPackage()) => createWorld({ files, tag: TAG });
const RECIPES = {
  'On a version bump': async () => [await createBranchWorld({ files: realPackage() })],
  'By a button': async () => [
    await createBranchWorld({ files: realPackage('0.0.0') }),
    { inputs: { version: VERSION } },
  ],
  'By a button that commits the version': async () => [
    await createBranchWorld({ files: realPackage('0.0.0') }),
    { inputs: { version: VERSION } },
  ],
  // Each build gives other bytes, as a compiler that stamps the time does.
  'After a build': async () => [
    await onTag({
      ...realPackage(),
      'build-plugins.sh': `mkdir -p ${FOLDER}/Plugins/x86_64 && echo $$ > ${FOLDER}/Plugins/x86_64/libn.so`,
    }),
  ],
  'With a `upm` branch': async () => {
    const world = await onTag();
    await addGitServer(world);
    return [world];
  },
  'Beside release-please': async () => {
    const world = await onTag();
    // It reports a release only in the run that makes it, and under the package's path.
    const releasePlease = () => {
      if (world.github.releases.length > 0) return { releases_created: 'false' };
      world.github.seed({ tag_name: TAG, body: 'Notes' });
      return {
        releases_created: 'true',
        [`${FOLDER}--release_created`]: 'true',
        [`${FOLDER}--tag_name`]: TAG,
      };
    };
    return [world, { actions: { 'googleapis/release-please-action': releasePlease } }];
  },
  'In two jobs': async () => [await onTag()],
};

const CASES = [
  ['README.md', '', async () => [await onTag()]],
  ...Object.entries(RECIPES).map(([heading, scene]) => ['docs/ways-to-release.md', heading, scene]),
  [
    'docs/openupm.md',
    '',
    async () => {
      const world = await onTag();
      const openupm = await startOpenUpm({ packages: [NAME], claims: { ref: `refs/tags/${TAG}` } });
      listPackage(world.github, NAME);
      openupm.script = [{ state: 'succeeded', signed: true }];
      return [world, { env: openupm.env }];
    },
  ],
  [
    'docs/monorepos.md',
    '',
    async () => [
      await onTag({ ...realPackage(), ...under('Packages/other', unityPackage({ version: VERSION })) }),
    ],
  ],
];

test('no workflow of the page is left out', () => {
  expect(
    codeBlocks('docs/ways-to-release.md', 'yaml').filter((block) => block.startsWith('name:')),
  ).toHaveLength(Object.keys(RECIPES).length);
});

test.each(CASES)(
  '%s, %s: an upload fails, the failed jobs are re-run, and then all jobs',
  async (page, heading, scene) => {
    const [world, options] = await scene();
    const { github } = world;
    const run = workflowRun(world, workflowUnder(page, heading), options);
    inject(github, REQUESTS.upload, { status: 422, body: { message: 'Not today' } });
    expect(await run.attempt()).toContain('[github-refused]');
    expect(await run.attempt()).toBeUndefined();

    expect(github.releases).toMatchObject([{ draft: false, tag_name: TAG }]);
    const shipped = unpack(github.assetBytes(github.releases[0], TARBALL));
    expect([JSON.parse(shipped['package.json']), '.attestation.p7m' in shipped]).toMatchObject([
      { version: VERSION, repository: { revision: github.tags.get(TAG).commit } },
      true,
    ]);
    if (heading.includes('commits')) {
      expect(git(run.origin, 'rev-parse', 'main')).toBe(github.tags.get(TAG).commit);
      expect(JSON.parse(git(run.origin, 'show', `main:${FOLDER}/package.json`)).version).toBe(VERSION);
    }

    const writes = github.writes.length;
    const again = await run.attempt({ all: true });
    // Only a second build can differ, and then the published one stays.
    expect([again, github.writes.length]).toEqual([
      heading === 'After a build' ? expect.stringContaining('[asset-differs]') : undefined,
      writes,
    ]);
  },
);

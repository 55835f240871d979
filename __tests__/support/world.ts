// An author's repository with every stand-in around it, and the ways to run a release in it.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { release } from '../../src/pipeline/release.js';
import { readSettings } from '../../src/pipeline/settings/settings.js';
import { Workspace } from '../../src/system/files/workspace.js';
import { commitAll, onCleanUp, tempFolder, unityPackage, writeTree } from './files.ts';
import { startGitServer } from './git-server.ts';
import { REPOSITORY, startGitHub, TOKENS } from './github.ts';
import { fakeClock, outcomeOf, testRun } from './in-process.ts';
import { BASE_ENV, BUNDLES, cli, NOWHERE, quickStart, start } from './processes.ts';
import { checkOut, commitAndTag } from './repositories.ts';
import { ACCOUNT, startUnity } from './unity.ts';

export const ASSET = 'com.acme.tool-1.2.3.tgz';
export const NO_UNITY_SECRETS = { 'organization-id': '', 'key-id': '', 'key-secret': '' };

/** With `checkout: false` the workspace is empty, as in a job that only publishes. */
export async function createWorld({
  files = unityPackage(),
  tag = 'v1.2.3',
  checkout = true,
  ...githubOptions
} = {}) {
  const home = tempFolder();
  const [workspace, temp] = [join(home, 'work'), join(home, 'temp')];
  for (const folder of [workspace, temp]) mkdirSync(folder);
  // Git would otherwise look for upm-branch on github.com, in a world that has no Git server.
  process.env.https_proxy = NOWHERE;
  onCleanUp(() => delete process.env.https_proxy);
  const clock = fakeClock();
  const github = await startGitHub({ clock, ...githubOptions });
  const unity = await startUnity(join(home, 'unity'));
  onCleanUp(unity.close);
  const world = {
    home,
    workspace,
    temp,
    github,
    unity,
    clock,
    tag,
    commit: '',
    env: {},
    push,
    action,
    run,
    command,
    recordedSigner,
    leftovers,
  };
  const origin = `https://x-access-token:${TOKENS.write}@github.com/${REPOSITORY}.git`;
  world.commit = checkout ? checkOut(workspace, files, tag, origin) : 'c'.repeat(40);
  github.tags.set(tag, { commit: world.commit, annotated: true });
  return world;

  /** Commits these changes and pushes the tag. */
  function push(changes, name = world.tag) {
    world.commit = commitAndTag(writeTree(workspace, changes), name);
    world.tag = name;
    github.tags.set(name, { commit: world.commit, annotated: true });
  }

  function jobEnv(env) {
    return {
      ...BASE_ENV,
      https_proxy: NOWHERE,
      GITHUB_API_URL: github.urlOf('api'),
      GITHUB_REPOSITORY: REPOSITORY,
      GITHUB_REF: `refs/tags/${world.tag}`,
      GITHUB_SHA: world.commit,
      GITHUB_EVENT_NAME: 'push',
      GITHUB_WORKSPACE: workspace,
      RUNNER_TEMP: temp,
      RUNNER_TOOL_CACHE: join(home, 'tools'),
      UPM_CDN_BASE_URL: unity.cdnUrl,
      ...world.env,
      ...env,
    };
  }

  function usualInputs() {
    return {
      token: TOKENS.write,
      'organization-id': ACCOUNT.organizationId,
      'key-id': ACCOUNT.keyId,
      'key-secret': ACCOUNT.keySecret,
      'trusted-roots': unity.roots,
    };
  }

  /** Starts dist/index.js as a runner does. */
  function action(inputs = {}, { env, node, nodeArgs } = {}) {
    const files = writeTree(tempFolder(), { output: '', summary: '' });
    const all = Object.entries({ ...usualInputs(), 'upm-sha256': unity.zipSha256, ...inputs });
    const running = start(node ?? process.execPath, [...quickStart(node, nodeArgs), BUNDLES.action], {
      cwd: workspace,
      env: {
        ...jobEnv(env),
        ...Object.fromEntries(all.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, String(value)])),
        GITHUB_OUTPUT: join(files, 'output'),
        GITHUB_STEP_SUMMARY: join(files, 'summary'),
      },
    });
    const read = (name) => readFileSync(join(files, name), 'utf8');
    const ended = running.then(({ status, stdout, stderr }) => {
      // A runner consumes these lines and never logs them.
      const log = (stdout + stderr).replace(/^::add-mask::.*\r?\n/gm, '');
      const outputs = Object.fromEntries(
        [...read('output').matchAll(/^(.+?)<<(.+)\r?\n([^]*?)\r?\n\2/gm)].map((match) => [
          match[1],
          match[3],
        ]),
      );
      const codes = [...log.matchAll(/^::error::\[([\w-]+)\]/gm)].map((match) => match[1]);
      return { status, stdout, log, outputs, codes, summary: read('summary') };
    });
    return Object.assign(ended, { child: running.child });
  }

  /** Starts dist/cli.js, with the secrets in its environment. */
  function command(args, { env, ...options } = {}) {
    const secrets = {
      GITHUB_TOKEN: TOKENS.write,
      UPM_ORG_ID: ACCOUNT.organizationId,
      UPM_SERVICE_ACCOUNT_KEY_ID: ACCOUNT.keyId,
      UPM_SERVICE_ACCOUNT_KEY_SECRET: ACCOUNT.keySecret,
    };
    return cli(args, { cwd: workspace, ...options, env: jobEnv({ ...secrets, ...env }) });
  }

  /** Calls the pipeline in this process, on the fake clock. */
  async function run(inputs = {}, env = {}) {
    const testing = testRun(clock);
    const raw = Object.fromEntries(
      Object.entries({ ...usualInputs(), 'upm-path': unity.program, ...inputs }).map(([name, value]) => [
        name,
        String(value),
      ]),
    );
    const outcome = await outcomeOf(() =>
      release(readSettings(raw, jobEnv(env), new Workspace(workspace, workspace), testing.reporter), testing),
    );
    return { ...outcome, said: testing.said };
  }

  /** Signs once, and gives an `upm-path` that hands that tarball over again, for tests that release hundreds of times. */
  async function recordedSigner(inputs) {
    if (process.platform === 'win32') return unity.program;
    const { value } = await run({ ...inputs, publish: false, openupm: 'off' });
    const program = join(tempFolder(), 'upm');
    writeFileSync(program, `#!/bin/sh\nexec cp "${value.packages[0].tarball}" "$6"\n`, { mode: 0o755 });
    return program;
  }

  /** Temporary files that runs left behind, other than their results. */
  function leftovers() {
    return readdirSync(temp).filter((name) => !name.startsWith('signed-upm-out-'));
  }
}

/** Passes a successful run of the action through, and shows the log of any other. */
export function succeeded(result) {
  if (result.status !== 0) throw new Error(`The action exited with ${result.status}:\n${result.log}`);
  return result;
}

/** A push to the main branch, with no tag anywhere. */
export async function createBranchWorld(options = {}) {
  const world = await createWorld({ workflowsDiffer: false, ...options, tag: null });
  world.github.tags.clear();
  world.env = { GITHUB_REF: 'refs/heads/main' };
  world.commitChanges = (changes) => (world.commit = commitAll(writeTree(world.workspace, changes)));
  return world;
}

/** Gives a world's repository a Git remote. */
export async function addGitServer(world) {
  const server = await startGitServer();
  world.env = { ...world.env, GITHUB_SERVER_URL: server.url };
  return server;
}

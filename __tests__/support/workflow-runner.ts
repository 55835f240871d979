// Runs a workflow from the docs as GitHub would: jobs in order, each in a fresh workspace, with GitHub's own expressions.
import { execFileSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { parse } from 'yaml';
import { CACHE, ROOT } from './downloads.js';
import { git, readTree, tempFolder, writeTree } from './files.ts';
import { BASE_ENV } from './processes.ts';
import { ACCOUNT } from './unity.ts';
import { NO_UNITY_SECRETS, succeeded } from './world.ts';

// The library imports JSON in a way that only a bundler accepts.
const outfile = join(CACHE, `expressions-${process.env.JEST_WORKER_ID}.cjs`);
buildSync({
  stdin: { contents: `export * from '@actions/expressions'`, resolveDir: ROOT },
  outfile,
  bundle: true,
  platform: 'node',
});
const { data, Evaluator, Lexer, Parser } = createRequire(import.meta.url)(outfile);

function evaluate(expression, contexts) {
  const tree = new Parser(new Lexer(expression).lex().tokens, Object.keys(contexts), []).parse();
  return new Evaluator(tree, JSON.parse(JSON.stringify(contexts), data.reviver)).evaluate().coerceString();
}

const filled = (values = {}, contexts) =>
  Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      name,
      String(value).replace(/\$\{\{(.*?)\}\}/g, (_, expression) => evaluate(expression, contexts)),
    ]),
  );
const holds = (condition, contexts) =>
  condition === undefined || evaluate(`!!(${condition})`, contexts) === 'true';

/**
 * One run of a workflow for the world's commit. `actions` stands in for other people's actions, by name.
 * `attempt` runs it; called again, it re-runs the failed jobs, or with `all` every job.
 */
export function workflowRun(world, text, { inputs = {}, actions = {}, env = {} } = {}) {
  const { jobs, on } = parse(text);
  const origin = join(tempFolder(), 'origin.git');
  git(world.workspace, 'clone', '-q', '--bare', '.', origin);
  const ref = on.push?.tags ? `refs/tags/${world.tag}` : 'refs/heads/main';
  const github = { ref, ref_name: ref.split('/').slice(2).join('/'), sha: world.commit };
  const secrets = {
    UPM_ORG_ID: ACCOUNT.organizationId,
    UPM_SERVICE_ACCOUNT_KEY_ID: ACCOUNT.keyId,
    UPM_SERVICE_ACCOUNT_KEY_SECRET: ACCOUNT.keySecret,
  };
  const artifacts = {};
  let needs = {};

  const known = {
    'actions/checkout': ({ ref: wanted }, workspace) => {
      git(workspace, 'clone', '-q', origin, '.');
      const isBranch = (wanted || ref).replace('refs/heads/', '') === 'main';
      git(
        workspace,
        'checkout',
        '-q',
        ...(isBranch ? ['-B', 'main', wanted ? 'origin/main' : github.sha] : [wanted || github.sha]),
      );
    },
    'actions/upload-artifact': ({ name, path }, workspace) => {
      const paths = path.split('\n').map((each) => resolve(workspace, each));
      artifacts[name] = Object.assign(
        {},
        ...paths.map((each) =>
          statSync(each).isDirectory() ? readTree(each) : { [basename(each)]: readFileSync(each) },
        ),
      );
    },
    'actions/download-artifact': ({ name, path = '.' }, workspace) => {
      for (const files of name ? [artifacts[name]] : Object.values(artifacts)) {
        writeTree(join(workspace, path), files);
      }
    },
    'OWNER/signed-upm-release': async (given, workspace) => {
      const context = { GITHUB_WORKSPACE: workspace, GITHUB_REF: ref, GITHUB_SHA: github.sha, ...env };
      return succeeded(await world.action({ ...NO_UNITY_SECRETS, ...given }, { env: context })).outputs;
    },
    ...actions,
  };

  function shell(script, cwd, variables) {
    const output = join(writeTree(tempFolder(), { output: '' }), 'output');
    execFileSync('bash', ['-e', '-o', 'pipefail', '-c', script], {
      cwd,
      stdio: 'pipe',
      env: {
        ...BASE_ENV,
        HOME: world.home,
        npm_config_offline: 'true',
        npm_config_update_notifier: 'false',
        GITHUB_OUTPUT: output,
        ...variables,
      },
    });
    return Object.fromEntries(
      [...readFileSync(output, 'utf8').matchAll(/^(.+?)=(.*)/gm)].map(([, ...pair]) => pair),
    );
  }

  async function runJob(job, matrix, index) {
    const workspace = tempFolder();
    const contexts = { github, inputs, secrets, needs, matrix, strategy: { 'job-index': index }, steps: {} };
    for (const step of job.steps) {
      if (!holds(step.if, contexts)) continue;
      const outputs = step.run
        ? shell(step.run, workspace, filled(step.env, contexts))
        : await known[step.uses.replace(/@.*/, '')](filled(step.with, contexts), workspace);
      contexts.steps[step.id] = { outputs };
    }
    return filled(job.outputs, contexts);
  }

  /** Gives the message of the job that failed, if one did. */
  async function attempt({ all = false } = {}) {
    if (all) needs = {};
    for (const [name, job] of Object.entries(jobs)) {
      if (needs[name] || !holds(job.if, { github, inputs, needs })) continue;
      const [[key, values] = ['none', ['']]] = Object.entries(job.strategy?.matrix ?? {});
      try {
        let outputs;
        for (const [index, value] of values.entries()) outputs = await runJob(job, { [key]: value }, index);
        needs[name] = { outputs };
      } catch (error) {
        return error.message;
      }
    }
  }
  return { attempt, origin };
}

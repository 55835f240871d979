import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { ERROR_CODES } from '../src/base/errors.js';
import { RULES } from '../src/checks/catalog.js';
import { INPUT_NAMES } from '../src/pipeline/settings/inputs.js';
import { codeBlocks, PAGES, readProjectFile, tableNames } from './support/docs.ts';
import { ROOT } from './support/downloads.js';
import { readTree, tempFolder, unityPackage, writeTree } from './support/files.ts';
import { miniEditor } from './support/mini-editor.ts';
import { BASE_ENV, cli, start } from './support/processes.ts';
import { dotnetTest } from './support/tools.ts';
import { actionErrors, workflowErrors } from './support/validators.ts';
import { createWorld } from './support/world.ts';

const action = parse(readProjectFile('action.yml'));
const snippets = [
  ...readdirSync(join(ROOT, '.github/workflows')).map((name) => [
    name,
    readProjectFile(`.github/workflows/${name}`),
  ]),
  ...PAGES.flatMap((page) =>
    codeBlocks(page, 'yaml').map((block, index) => [`${page}, block ${index + 1}`, block]),
  ),
].filter(([, text]) => text.includes('uses:'));

// A list of steps is checked inside the smallest workflow that can hold it.
const asWorkflow = (text) =>
  text.startsWith('- ')
    ? `on: push\njobs:\n  job:\n    runs-on: ubuntu-latest\n    steps:\n${text.replace(/^(?=.)/gm, '      ')}`
    : text;
const WRONG = codeBlocks('README.md', 'yaml')[0].replace('contents: write', 'content: write');
const workflows = [WRONG, ...snippets.map(([, text]) => asWorkflow(text))];
let linted;
const errorsIn = async (workflow) =>
  (await (linted ??= workflowErrors(workflows)))[workflows.indexOf(workflow)];

test("action.yml passes GitHub's parser, which does refuse a wrong one", () => {
  const text = readProjectFile('action.yml');
  expect(actionErrors(text)).toEqual([]);
  expect(actionErrors(text.replace('inputs:', 'inptus:'))).not.toEqual([]);
  expect(action.runs).toEqual({ using: 'node24', main: 'dist/index.js' });
});

test('action.yml, the code and the reference have the same inputs', () => {
  expect(Object.keys(action.inputs)).toEqual(INPUT_NAMES);
  expect(tableNames('docs/reference.md', 'Inputs')).toEqual(INPUT_NAMES);
});

test('action.yml and the reference are what the table of inputs gives', async () => {
  const { status, stderr } = await start(process.execPath, ['scripts/describe-inputs.js', '--check'], {
    cwd: ROOT,
    env: BASE_ENV,
  });
  expect([status, stderr]).toEqual([0, '']);
});

test('action.yml, a real run and the reference have the same outputs', async () => {
  const { outputs } = await (await createWorld()).action({ 'dry-run': true });
  expect(Object.keys(outputs).sort()).toEqual(Object.keys(action.outputs).sort());
  expect(tableNames('docs/reference.md', 'Outputs')).toEqual(Object.keys(action.outputs));
});

test.each(snippets)('%s is a valid workflow that uses only real inputs and outputs', async (_name, text) => {
  const workflow = asWorkflow(text);
  expect(await errorsIn(workflow)).toEqual([]);
  const ours = Object.values(parse(workflow).jobs)
    .flatMap(({ steps }) => steps)
    .filter(({ uses }) => /^(\.\/|OWNER\/)/.test(uses));
  for (const step of ours) {
    expect(INPUT_NAMES).toEqual(expect.arrayContaining(Object.keys(step.with ?? {})));
    const used = [...text.matchAll(new RegExp(`steps\\.${step.id}\\.outputs\\.([\\w-]+)`, 'g'))].map(
      (match) => match[1],
    );
    expect(Object.keys(action.outputs)).toEqual(expect.arrayContaining(used));
  }
});

test('the workflow validators do refuse a wrong workflow', async () => {
  expect(await errorsIn(WRONG)).toContainEqual(expect.stringContaining('unknown permission scope'));
});

test("the README's tag filter takes version tags, with or without a slash", () => {
  const [filter] = parse(codeBlocks('README.md', 'yaml')[0]).on.push.tags;
  // In GitHub's filters `*` stops at a slash, `**` does not, and `+` and `[]` are as in a regular expression.
  const pattern = new RegExp(
    `^${filter.replace(/\*\*|\*|\./g, (token) => ({ '**': '.*', '*': '[^/]*', '.': '\\.' })[token])}$`,
  );
  const wanted = ['1.2.3', 'v10.20.30-rc.1', 'upm/1.2.3', 'packages/tool/v1.2.3', 'com.acme.tool@1.2.3'];
  expect([...wanted, 'nightly', 'v1'].filter((tag) => pattern.test(tag))).toEqual(wanted);
});

test.each(PAGES)('the links in %s lead somewhere', (page) => {
  const links = [...readProjectFile(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?/g)];
  const anchorsOf = (path) =>
    readProjectFile(path)
      .match(/(?<=^#+ ).*/gm)
      .map((title) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
  const broken = links.filter(([, file, anchor]) => {
    const path = file ? join(dirname(page), file) : page;
    return !existsSync(join(ROOT, path)) || (anchor && !anchorsOf(path).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the README's findings are what check prints", async () => {
  const files = readTree(join(ROOT, 'examples/basic'));
  files['Runtime/Example.Cooldown.asmdef.meta'] = undefined;
  files['Runtime/Cooldown.cs'] = String(files['Runtime/Cooldown.cs']).replace(
    / +return true;/,
    'UnityEditor.SceneView.RepaintAll();\n$&',
  );
  const cwd = writeTree(tempFolder(), files);
  const [checked, fixed] = [await cli(['check'], { cwd }), await cli(['check', '--fix'], { cwd })];
  expectToBeInReadme(`${checked.stdout}$ signed-upm check --fix\n${fixed.stdout}`, 0);
});

dotnetTest("the README's compile error is what check prints", async () => {
  const files = unityPackage(
    {},
    {
      'Runtime/Tool.cs':
        'class Tool : UnityEngine.MonoBehaviour { object A => FindAnyObjectByType<Tool>(); }',
    },
  );
  const { stdout } = await cli(['check', '--compile', miniEditor({ version: '2021.3.5f1' })], {
    cwd: writeTree(tempFolder(), files),
  });
  expectToBeInReadme(stdout, 1);
});

function expectToBeInReadme(output, block) {
  const example = codeBlocks('README.md', 'console')[block];
  const shown = example
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.replace(/ …$/, ''));
  const printed = output.trim().split('\n');
  expect(shown.map((line, index) => printed[index]?.slice(0, line.length))).toEqual(shown);
}

test('the troubleshooting page has every error code, and no other', () => {
  expect(tableNames('docs/troubleshooting.md')).toEqual(ERROR_CODES);
});

test('the rules page has every rule, with its severity', () => {
  const rows = [...readProjectFile('docs/rules.md').matchAll(/^\| `([\w-]+)` +\| (error|warning)/gm)];
  expect(rows.map(([, rule, severity]) => [rule, severity]).sort()).toEqual(Object.entries(RULES).sort());
});

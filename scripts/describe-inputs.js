// Writes the inputs and outputs into action.yml and docs/reference.md. With --check, fails if either is out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import { format, resolveConfig } from 'prettier';
import { stringify } from 'yaml';

const root = resolve(import.meta.dirname, '..');
const { outputFiles } = await build({
  stdin: {
    contents: "export * from './settings/inputs.js'; export * from './result/output-table.js';",
    resolveDir: join(root, 'src/pipeline'),
  },
  bundle: true,
  format: 'esm',
  write: false,
});
const { INPUTS, OUTPUTS, describeInput, withoutMarkdown } = await import(
  `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`
);

function withInterface(action) {
  const inputs = Object.entries(INPUTS).map(([name, { actionDefault }]) => [
    name,
    { description: describeInput(name, 'One a line'), default: actionDefault },
  ]);
  const outputs = Object.entries(OUTPUTS).map(([name, meaning]) => [
    name,
    { description: `${withoutMarkdown(meaning)}.` },
  ]);
  const section = (name, entries) => stringify({ [name]: Object.fromEntries(entries) }, { lineWidth: 0 });
  return action.replace(
    /^inputs:[^]*(?=^runs:)/m,
    () => `${section('inputs', inputs)}\n${section('outputs', outputs)}\n`,
  );
}

function withTable(page, header, rows) {
  const lines = [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |\n`);
  return page.replace(new RegExp(`^\\| ${header[0]} .*\\n(\\|.*\\n)*`, 'm'), () => lines.join(''));
}

function withTables(page) {
  const inputs = Object.entries(INPUTS).map(([name, { fallback = '', meaning, inFile }]) => [
    `\`${name}\``,
    fallback,
    inFile ? 'yes' : '',
    meaning,
  ]);
  const outputs = Object.entries(OUTPUTS).map(([name, meaning]) => [`\`${name}\``, meaning]);
  return withTable(
    withTable(page, ['Input', 'Default', 'In the file', 'Meaning'], inputs),
    ['Output', 'Value'],
    outputs,
  );
}

for (const [name, update] of [
  ['action.yml', withInterface],
  ['docs/reference.md', withTables],
]) {
  const filepath = join(root, name);
  const before = readFileSync(filepath, 'utf8').replaceAll('\r\n', '\n');
  const after = await format(update(before), { ...(await resolveConfig(filepath)), filepath });
  if (after === before) continue;
  if (process.argv.includes('--check')) throw new Error(`${name} is out of date. Run "npm run bundle".`);
  writeFileSync(filepath, after);
}

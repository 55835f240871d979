// The fixtures were recorded from the bundles of the commit that they name, run against the stand-ins. Never edit them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { ERROR_CODES } from '../src/errors.js';
import { RULES } from '../src/rules.js';
import { INPUT_NAMES } from '../src/settings/inputs.js';
import { readProjectFile } from './support/docs.ts';
import { ROOT } from './support/downloads.js';
import { sha256, unpack } from './support/files.ts';
import { createWorld, succeeded } from './support/world.ts';

const fixture = (name) => join(ROOT, '__tests__/fixtures/format-1', name);
const [offered, stored] = ['offered.json', 'stored.json'].map((name) =>
  JSON.parse(readFileSync(fixture(name), 'utf8')),
);
const [tarball] = stored.assets;
const assets = Object.fromEntries(stored.assets.map((name) => [name, readFileSync(fixture(name))]));
const inputs = { ...stored.inputs, 'trusted-roots': fixture('roots.pem') };

function fieldsOf(value, path = '') {
  if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(item, `${path}[]`));
  if (!value || typeof value !== 'object') return [`${path}: ${value === null ? 'null' : typeof value}`];
  return Object.entries(value).flatMap(([key, item]) => fieldsOf(item, path ? `${path}.${key}` : key));
}

test('every input, output, error code and rule is still there', () => {
  const action = parse(readProjectFile('action.yml'));
  const now = {
    inputs: INPUT_NAMES,
    outputs: Object.keys(action.outputs),
    errorCodes: ERROR_CODES,
    rules: Object.keys(RULES),
  };
  for (const [kind, names] of Object.entries(now)) {
    expect(names).toEqual(expect.arrayContaining(offered[kind]));
  }
});

test.each(Object.keys(offered.flags))('%s still has its flags, JSON fields and exit code', async (name) => {
  const { command, home } = await createWorld({ files: stored.files });
  const { stdout } = await command([name, '--help']);
  expect(stdout.match(/--[\w-]+/g)).toEqual(expect.arrayContaining(offered.flags[name]));
  const { args, status, fields } = offered.json[name];
  const places = {
    TARBALL: fixture(tarball),
    ROOTS: fixture('roots.pem'),
    OUT: join(home, 'a.unitypackage'),
  };
  const now = await command([name, ...args.map((arg) => places[arg] ?? arg), '--json']);
  expect([now.status, fieldsOf(now.json)]).toEqual([status, expect.arrayContaining(fields)]);
});

test.each(['published', 'draft'])('a re-run recognises the %s release, and writes nothing', async (state) => {
  const { github, unity, action } = await createWorld({ files: stored.files });
  github.seed({ ...stored[state], assets });
  const { outputs } = succeeded(await action({ ...inputs, draft: state === 'draft' }));
  expect([outputs.sha256, github.writes, unity.calls()]).toEqual([sha256(assets[tarball]), [], []]);
});

test('the draft is known for ours, so publishing it takes the mark away and keeps the assets', async () => {
  const { github, action } = await createWorld({ files: stored.files });
  github.seed({ ...stored.draft, assets });
  succeeded(await action(inputs));
  expect([github.writes.length, github.releases]).toMatchObject([1, [stored.published]]);
});

test('generated metas and the export are the same, byte for byte', async () => {
  const { run } = await createWorld({ files: stored.files });
  const [made] = (await run({ ...inputs, 'dry-run': true })).value.packages;
  const files = unpack(readFileSync(made.tarball));
  expect(Object.fromEntries(Object.keys(stored.metas).map((path) => [path, String(files[path])]))).toEqual(
    stored.metas,
  );
  expect(sha256(gunzipSync(readFileSync(made.unitypackage)))).toBe(
    sha256(gunzipSync(assets[stored.assets[1]])),
  );
});

import { readdirSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { readProjectFile } from './support/docs.ts';
import { ROOT } from './support/downloads.js';
import { BASE_ENV, start } from './support/processes.ts';

test('every library that the source imports is a dependency, so that an audit of production sees it', () => {
  const sources = readdirSync(join(ROOT, 'src'), { recursive: true }).filter((name) => name.endsWith('.ts'));
  const imports = sources.flatMap(
    (name) => readProjectFile(`src/${name}`).match(/(?<=from '|import\(')(@[\w-]+\/)?[\w:-]+/g) ?? [],
  );
  const { dependencies } = JSON.parse(readProjectFile('package.json'));
  expect([...new Set(imports.filter((name) => !isBuiltin(name)))].sort()).toEqual(Object.keys(dependencies));
});

test('both bundles have every route of GitHub that the type checker sees us call', async () => {
  const { stdout } = await start(process.execPath, [join(ROOT, '__tests__/support/called-routes.js')], {
    cwd: ROOT,
    env: BASE_ENV,
  });
  const routes = JSON.parse(stdout);
  expect(routes).toContain('createRelease');
  for (const bundle of ['index', 'cli']) {
    const code = readProjectFile(`dist/${bundle}.js`);
    expect(
      routes.filter((name) => !new RegExp(`"?\\b${name}"?: \\[\\s*"(GET|POST|PATCH|PUT|DELETE) `).test(code)),
    ).toEqual([]);
  }
});

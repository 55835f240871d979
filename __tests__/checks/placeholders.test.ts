import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import {
  commitAll,
  git,
  guidOf,
  metaWith,
  tempFolder,
  under,
  unityPackage,
  writeTree,
} from '../support/files.ts';
import { cli } from '../support/processes.ts';
import { unityProject } from '../support/project.ts';
import { ACCOUNT } from '../support/unity.ts';
import { createWorld } from '../support/world.ts';

const POINTER = `version https://git-lfs.github.com/spec/v1\noid sha256:${'0'.repeat(64)}\nsize 12345\n`;
const LOCAL = ['-c', 'protocol.file.allow=always'];
const brief = ({ json }) => json.findings.map(({ severity, rule, file }) => `${severity} ${rule} ${file}`);
const check = async (cwd, ...flags) => brief(await cli(['check', 'pkg', '--json', ...flags], { cwd }));

function cloneOf(origin, ...flags) {
  const clone = tempFolder();
  git(clone, ...LOCAL, 'clone', '-q', ...flags, origin, '.');
  return clone;
}

/** A repository with a submodule at `path`. */
function withSubmodule(
  files,
  path,
  content = { 'Lib.txt': '', 'Lib.txt.meta': metaWith(guidOf('Lib.txt')) },
) {
  const [library, origin] = [writeTree(tempFolder(), content), writeTree(tempFolder(), files)];
  commitAll(library);
  commitAll(origin);
  git(origin, ...LOCAL, 'submodule', '-q', 'add', library, path);
  commitAll(origin);
  return origin;
}

describe('a submodule', () => {
  const files = under('pkg', unityPackage({}, { 'Runtime/Lib.meta': metaWith(guidOf('Lib')) }));

  test('that was not fetched is an error, unless it is left out; fetched, it is fine', async () => {
    const origin = withSubmodule(files, 'pkg/Runtime/Lib');
    const shallow = cloneOf(origin);
    expect(await check(shallow)).toContain('error file-submodule pkg/Runtime/Lib');
    expect(await check(shallow, '--exclude', 'Runtime/Lib')).toEqual([]);
    expect(await check(cloneOf(origin, '--recurse-submodules'))).toEqual([]);
  });

  test.each([
    ['pkg/Native~/lib', ['warning file-submodule pkg/Native~/lib']],
    ['tools/lib', []],
  ])('at %s, where Unity does not look, gives %j', async (path, expected) => {
    expect(await check(cloneOf(withSubmodule(under('pkg', unityPackage()), path)))).toEqual(expected);
  });

  test('that was not fetched stops an export that would hold it', async () => {
    const project = { ...unityProject({ 'Assets/a.txt': '' }), 'Assets/Lib.meta': metaWith(guidOf('Lib')) };
    const cwd = cloneOf(withSubmodule(project, 'Assets/Lib'));
    const out = join(tempFolder(), 'a.unitypackage');
    const exporting = (...flags) => cli(['export', '.', '--out', out, '--json', ...flags], { cwd });
    expect([brief(await exporting()), existsSync(out)]).toEqual([['error file-submodule Assets/Lib'], false]);
    expect((await exporting('--assets', 'Assets/a.txt')).status).toBe(0);
  });
});

test('a link that Git checked out as text is an error, and a real one is not', async () => {
  const origin = writeTree(tempFolder(), {
    'README.md': 'Read me',
    ...under('pkg', unityPackage({}, { 'README.md': '../README.md' })),
  });
  commitAll(origin);
  git(
    origin,
    'update-index',
    '--cacheinfo',
    `120000,${git(origin, 'rev-parse', 'HEAD:pkg/README.md')},pkg/README.md`,
  );
  git(origin, 'commit', '-q', '-m', 'Link');
  const asText = cloneOf(origin, '--config', 'core.symlinks=false');
  expect(await check(asText)).toEqual(['error file-link-placeholder pkg/README.md']);
  expect(await check(cloneOf(origin, '--config', 'core.symlinks=true'))).toEqual([]);
});

test('an LFS pointer stops an export, unless the rule is ignored', async () => {
  const cwd = writeTree(tempFolder(), unityPackage({}, { 'Art.png': POINTER }));
  const args = ['export', '.', '--out', join(tempFolder(), 'a'), '--json'];
  expect(brief(await cli(args, { cwd }))).toEqual(['error file-lfs-pointer Art.png']);
  expect((await cli([...args, '--ignore-rules', 'file-lfs-pointer'], { cwd })).status).toBe(0);
});

test.each([
  ['demo.mp4', POINTER, 'file-lfs-pointer'],
  ['build.log', `signing with ${ACCOUNT.keySecret}`, 'file-secret'],
  ['Unity_lic.ulf', '<root/>', 'file-credential'],
])('the extra asset %s stops the release before signing', async (name, content, rule) => {
  const { run, unity, github } = await createWorld({
    files: { ...under('pkg', unityPackage()), [name]: content },
  });
  const { codes, said } = await run({ assets: name });
  expect([codes, said.findings]).toMatchObject([['checks-failed'], [{ rule, file: name }]]);
  expect([unity.calls(), github.writes]).toEqual([[], []]);
});

import { chmodSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { Scratch } from '../../src/system/scratch.js';
import { snapshot } from '../../src/stage/snapshot.js';
import { publicUrl } from '../../src/system/http/public-url.js';
import {
  commitAll,
  digestsOf,
  readTree,
  tempFolder,
  under,
  unityPackage,
  writeTree,
} from '../support/files.ts';
import { outcomeOf } from '../support/in-process.ts';
import { stageAt } from '../support/staging.ts';

const onUnix = process.platform === 'win32' ? test.skip : test;

async function copyOf(root, folder, staging) {
  const copy = tempFolder();
  const { staged, said } = await stageAt(root, folder, staging);
  const digests = await snapshot(staged, copy);
  return { copy, said, digests, files: readTree(copy) };
}

test('the copy has no .github, old signature or BOM, and records the repository', async () => {
  const root = writeTree(tempFolder(), {
    'package.json': '\uFEFF{"name":"com.acme.tool","version":"1.2.3","repository":"old"}',
    '.github/workflows/a.yml': '',
    '.attestation.p7m': 'old',
    'Big.bin': Buffer.alloc(3_000_000, 7),
  });
  const { files, digests } = await copyOf(root, '.', {
    repository: { url: 'https://github.com/acme/tool.git', revision: 'abc' },
  });
  expect(Object.keys(files)).toEqual(['Big.bin', 'package.json']);
  expect(JSON.parse(files['package.json']).repository).toEqual({
    url: 'https://github.com/acme/tool.git',
    type: 'git',
    revision: 'abc',
  });
  expect(Object.fromEntries(digests)).toEqual(digestsOf(files));
  expect(files['Big.bin'].equals(Buffer.alloc(3_000_000, 7))).toBe(true);
});

test("credentials in the author's own repository field do not ship", async () => {
  const root = writeTree(
    tempFolder(),
    unityPackage({ repository: { type: 'git', url: 'git+https://me:pw@example.com/a.git' } }),
  );
  expect((await stageAt(root)).staged.shippedManifest.repository.url).toBe('git+https://example.com/a.git');
});

test.each([
  ['https://x:t0k@en@github.com/acme/tool.git?token=1', 'https://github.com/acme/tool.git'],
  ['git@github.com:acme/tool.git', 'https://github.com/acme/tool.git'],
  ['ssh://git@github.com:22/acme/tool', 'https://github.com/acme/tool'],
  ['/srv/tool.git', undefined],
  ['C:\\repos\\tool', undefined],
  ['file:///srv/tool.git', undefined],
])('the remote %s is published as %s', (remote, url) => expect(publicUrl(remote)).toBe(url));

onUnix('execute bits are kept', async () => {
  const root = writeTree(tempFolder(), unityPackage({}, { 'Tools~/run': '' }));
  chmodSync(join(root, 'Tools~/run'), 0o755);
  const { copy } = await copyOf(root);
  expect(['Tools~/run', 'package.json'].map((path) => statSync(join(copy, path)).mode & 0o100)).toEqual([
    0o100, 0,
  ]);
});

test.each([100_000, 300_000])('a file that becomes %i bytes long after staging is an error', async (size) => {
  const root = writeTree(tempFolder(), unityPackage({}, { 'Big.bin': Buffer.alloc(200_000) }));
  const { staged } = await stageAt(root);
  writeFileSync(join(root, 'Big.bin'), Buffer.alloc(size));
  expect((await outcomeOf(() => snapshot(staged))).codes).toEqual(['file-changed']);
});

test('a temporary folder inside a repository is passed over', () => {
  const repository = tempFolder();
  commitAll(repository);
  const scratch = new Scratch({ RUNNER_TEMP: repository });
  expect(scratch.folder('stage').startsWith(repository)).toBe(false);
  scratch.remove();
});

describe('symbolic links', () => {
  function linked(links, files = {}) {
    const home = writeTree(tempFolder(), {
      'secret.txt': 'secret',
      ...under('work', {
        'LICENSE.md': 'MIT',
        'shared/A.txt': 'a',
        '.git/config': 'token',
        ...under('pkg', unityPackage({}, files)),
      }),
    });
    for (const [name, target] of Object.entries(links)) {
      symlinkSync(join(home, target), join(home, 'work/pkg', name));
    }
    return join(home, 'work');
  }

  test('inside the workspace ship as copies, and the run says so', async () => {
    const { files, said } = await copyOf(
      linked({ 'LICENSE.md': 'work/LICENSE.md', Shared: 'work/shared' }),
      'pkg',
    );
    expect([String(files['LICENSE.md']), String(files['Shared/A.txt'])]).toEqual(['MIT', 'a']);
    expect(said.notice).toEqual([expect.stringContaining('"LICENSE.md", "Shared"')]);
  });

  test('out of the workspace, into .git, to nothing or in a loop are all errors', async () => {
    const root = linked({
      out: 'secret.txt',
      config: 'work/.git/config',
      broken: 'work/gone',
      loop: 'work/pkg',
    });
    const { codes, message } = await outcomeOf(() => stageAt(root, 'pkg'));
    expect(codes).toEqual(['symlink', 'symlink', 'symlink', 'symlink']);
    for (const name of ['out', 'config', 'broken', 'loop']) expect(message).toContain(`"pkg/${name}"`);
  });

  test.each([[['LICENSE.txt', 'Shared/']], [['./LICENSE.txt', 'Shared/*.txt']]])(
    'that files lists as %j ship too',
    async (files) => {
      const root = linked(
        { 'LICENSE.txt': 'work/LICENSE.md', Shared: 'work/shared' },
        { 'package.json': { files } },
      );
      expect((await stageAt(root, 'pkg')).paths).toEqual(['LICENSE.txt', 'Shared/A.txt', 'package.json']);
    },
  );

  test('are not followed as an ignore file either', async () => {
    expect((await outcomeOf(() => stageAt(linked({ '.npmignore': 'secret.txt' }), 'pkg'))).codes).toEqual([
      'symlink',
    ]);
  });

  test('that an ignore rule names are left alone', async () => {
    expect(
      (await stageAt(linked({ out: 'secret.txt' }, { '.npmignore': 'out' }), 'pkg')).paths,
    ).not.toContain('out');
  });
});

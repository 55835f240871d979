import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { metaWith, under, unityPackage } from '../support/files.ts';
import { rendered } from '../support/markdown.ts';
import { createWorld, succeeded } from '../support/world.ts';

const TEXT =
  'x\n::error::INJECTED\r  ::set-output name=a::INJECTED ##[error]INJECTED ``` `a` | <img src=x onerror=a> <!-- $(touch PWNED) \x1b[31m';
const ON_WINDOWS = process.platform === 'win32';
const TAG = ON_WINDOWS ? '-`id`$(id)##/v1.2.3' : '-`id`$(touch${IFS}PWNED)<img/src=x>|##/v1.2.3';
const FILE = ON_WINDOWS
  ? '-##[error]INJECTED `a` $(a)'
  : '-\n::error::INJECTED ##[error]INJECTED `a` | <img src=x>';
const FOLDER = '-p $(touch PWNED) `a`';

function expectOnlyText(log) {
  // As a runner splits and reads its lines.
  const commands = log.split(/\r\n|\r|\n/).flatMap((line) => /^\s*::(.*?)::(.*)/.exec(line) ?? []);
  expect(commands.filter((part) => /^(set-output|INJECTED)/.test(part))).toEqual([]);
  expect(log).toContain('INJECTED');
  expect([log.includes('##['), log.includes('\x1b')]).toEqual([false, false]);
}

async function hostileWorld() {
  const files = unityPackage(
    { displayName: TEXT, description: TEXT, license: TEXT, dependencies: { [TEXT]: '1.0.0' } },
    {
      [FILE]: '',
      [`${FILE}.meta`]: metaWith('a1b2c3d4e5f6789012345678901234ab'),
      'CHANGELOG.md': `## 1.2.3\n${TEXT}\n<img src=x>\n<details>\n\`\`\``,
    },
  );
  const world = await createWorld({ files: under(FOLDER, files), tag: TAG });
  world.unity.configure({ organizationName: TEXT, chatter: TEXT });
  return world;
}

test('hostile text stays text in the log, the outputs, the summary and the notes', async () => {
  const world = await hostileWorld();
  // Where the file's name is legal, only its made-up GUID stops the run.
  const blocked = await world.action({ strict: true });
  expect(world.github.writes).toEqual([]);
  const inputs = { title: TEXT, exclude: '-*INJECTED*\n-*/**' };
  const dry = succeeded(await world.action({ ...inputs, 'dry-run': true }));
  const real = succeeded(await world.action(inputs));
  for (const { log, summary } of [blocked, dry, real]) {
    expectOnlyText(log);
    expect(rendered(summary).tags).not.toContain('img');
  }
  expect(real.outputs).toMatchObject({ tag: TAG, 'organization-name': TEXT });
  expect(Object.keys(real.outputs)).toHaveLength(15);
  const [release] = world.github.releases;
  expect(release).toMatchObject({ tag_name: TAG, name: TEXT, draft: false });
  const { tags, html, links } = rendered(release.body);
  expect([tags.filter((tag) => /img|details/.test(tag)), html.includes('<h3>Install</h3>')]).toEqual([
    [],
    true,
  ]);
  expect(links.map(decodeURIComponent)).toEqual([
    `https://github.com/acme/tool/releases/download/${TAG}/com.acme.tool-1.2.3.tgz`,
  ]);
  expect(existsSync(join(world.workspace, 'PWNED'))).toBe(false);
});

test('and on the command line, which may also run in a workflow', async () => {
  const world = await hostileWorld();
  for (const flags of [[], ['--json']]) {
    const { stdout, stderr } = await world.command([
      'release',
      '--dry-run',
      `--tag=${TAG}`,
      '--ignore-rules',
      'file-windows-name',
      ...flags,
      '--',
      FOLDER,
    ]);
    expectOnlyText(stdout + stderr);
  }
});

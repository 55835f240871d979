import { stripVTControlCharacters } from 'node:util';
import { expect, jest, test } from '@jest/globals';
import { Terminal } from '../../src/cli/terminal.js';
import { ProgressThrottle } from '../../src/base/progress.js';
import { tempFolder, unityPackage, writeTree } from '../support/files.ts';
import { cli, until } from '../support/processes.ts';
import { createWorld, succeeded } from '../support/world.ts';

const COLOUR = '\x1b[1mSign and verify\x1b[0m';
const PROGRESS = '\r\x1b[K  working, 1 s';

test.each([
  ['a terminal', true, {}, true],
  ['a terminal under NO_COLOR', true, { NO_COLOR: '1' }, false],
  ['a pipe', false, {}, false],
])('colour and progress on %s', async (_case, isTerminal, env, expected) => {
  const world = await createWorld();
  world.unity.configure({ behaviours: { '*': ['outage'] } });
  const preload = writeTree(tempFolder(), {
    'tty.cjs': `process.stdout.isTTY = process.stderr.isTTY = ${isTerminal};`,
  });
  const args = [
    'release',
    '--publish',
    'false',
    '--upm-path',
    world.unity.program,
    '--trusted-roots',
    world.unity.roots,
  ];
  const { status, stdout, stderr } = await world.command(args, {
    env,
    nodeArgs: ['--require', `${preload}/tty.cjs`],
  });
  expect([
    status,
    stderr.includes(COLOUR),
    stderr.includes(PROGRESS),
    (stdout + stderr).includes('\x1b'),
  ]).toEqual([0, expected, expected, expected]);
});

test('a quick run leads with its result, and only a step that lasts has a heading and a time', async () => {
  let now = 0;
  const lines = [];
  jest.spyOn(performance, 'now').mockImplementation(() => now);
  for (const stream of [process.stdout, process.stderr]) {
    jest.spyOn(stream, 'write').mockImplementation((text) => lines.push(stripVTControlCharacters(text)));
  }
  try {
    const terminal = new Terminal(false);
    await terminal.step('Quick', () => terminal.notice('aside'));
    terminal.print('Result');
    await terminal.step('Slow', () => (now += 2500));
  } finally {
    jest.restoreAllMocks();
  }
  expect(lines).toEqual(['Result\n', 'note: aside\n', 'Slow\n', '  took 2.5 s\n']);
});

test("the action's log is grouped by step, with timings", async () => {
  const { log } = succeeded(await (await createWorld()).action());
  const steps = [...log.matchAll(/^::group::(.+?)\r?\n[^]*?^\1 took [\d.]+ m?s\.\r?\n::endgroup::/gm)].map(
    (match) => match[1],
  );
  expect(steps).toEqual([
    'Select',
    'Look at GitHub',
    'Stage and check',
    'Check for OpenUPM',
    'Write the notes',
    'Prepare the release',
    'Sign and verify',
    'Publish',
  ]);
});

test('progress shows only for work that lasts', async () => {
  const throttle = new ProgressThrottle(30);
  expect(throttle.line('Uploading', 0, 2048)).toBeUndefined();
  await until(() => throttle.line('Uploading', 1024, 2048) === 'Uploading: 50% of 2 KiB');
});

test('a narrow terminal gets whole words, with their indent', async () => {
  const preload = writeTree(tempFolder(), {
    'tty.cjs': 'Object.assign(process.stdout, { isTTY: true, columns: 40 });',
  });
  const cwd = writeTree(tempFolder(), unityPackage({ private: true }));
  const [{ stdout }, { json }] = [
    await cli(['check'], { cwd, nodeArgs: ['--require', `${preload}/tty.cjs`] }),
    await cli(['check', '--json'], { cwd }),
  ];
  const lines = stripVTControlCharacters(stdout).split('\n');
  expect(lines.filter((line) => line.length > 40)).toEqual([]);
  expect(
    lines
      .filter((line) => line.startsWith('    '))
      .map((line) => line.trim())
      .join(' '),
  ).toBe(json.findings[0].message);
});

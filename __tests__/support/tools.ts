// Programs that some tests need, and that a machine may lack.
import { spawnSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import { DOTNET } from './dotnet.js';

import { format } from 'node:util';

function findTool(name, programs, args, says) {
  const program = programs.find((each) =>
    says.test(spawnSync(each, args, { encoding: 'utf8' }).stdout ?? ''),
  );
  return { name, program };
}

export const GNU_TAR = findTool('GNU tar', ['tar', 'gtar'], ['--version'], /GNU tar/);
export const BSD_TAR = findTool('bsdtar', ['bsdtar', 'tar'], ['--version'], /bsdtar/);

/** A test that is skipped, by name, without its tool. With REQUIRE_TOOLS set, as in CI, it fails instead. */
export function testWith(tool, name, work, timeout) {
  if (!tool || tool.program || process.env.REQUIRE_TOOLS) return test(name, work, timeout);
  process.stderr.write(`Skipped, for want of ${tool.name}: ${name}\n`);
  return test.skip(name, work);
}

export const dotnetTest = (name, work, timeout) => testWith(DOTNET, name, work, timeout);
/** As `test.each`, for tests that need the SDK. */
dotnetTest.each = (rows) => (name, work) => {
  for (const row of rows.map((each) => (Array.isArray(each) ? each : [each]))) {
    dotnetTest(format(name, ...row.slice(0, name.split('%').length - 1)), () => work(...row));
  }
};
export const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

import { expect, test } from '@jest/globals';
import { metaWith, tempFolder, under, unityPackage, writeTree } from '../support/files.ts';
import { cli } from '../support/processes.ts';
import { ACCOUNT } from '../support/unity.ts';
import { createWorld } from '../support/world.ts';

const flood = Object.fromEntries(Array.from({ length: 3000 }, (_, index) => [`Runtime/${index}.txt`, '']));
const madeUp = unityPackage({}, { 'Runtime.meta': metaWith('a1b2c3d4e5f6789012345678901234ab') });

test('the action annotates the source, folds floods, and stops before signing', async () => {
  const world = await createWorld({
    files: under('Packages/tool', {
      ...unityPackage({ unity: '2021' }, { 'key.txt': ACCOUNT.keySecret }),
      ...flood,
    }),
  });
  const { status, codes, log, summary } = await world.action();
  expect({ status, codes }).toEqual({ status: 1, codes: ['checks-failed'] });
  expect(log).toMatch(/^::error title=manifest-unity,file=Packages\/tool\/package\.json,line=5::/m);
  expect(log.match(/^::error title=meta-missing/gm)).toHaveLength(4);
  expect(summary).toMatch(
    /3,002 errors[^]*\| `manifest-unity` \| `Packages\/tool\/package\.json:5`[^]*3,000 in all[^]*`file-secret`/,
  );
  expect(log + summary).not.toContain(ACCOUNT.keySecret);
  expect([world.unity.calls(), world.github.writes, world.leftovers()]).toEqual([[], [], []]);
});

test('the terminal groups and folds, and JSON has everything', async () => {
  const cwd = writeTree(tempFolder(), under('pkg', { ...madeUp, ...flood }));
  const { status, stdout } = await cli(['check'], { cwd });
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /^error meta-missing\n {2}pkg\/Runtime\/0\.txt \(fixable\)\n[^]*3,000 in all[^]*^warning meta-guid-made-up\n {2}pkg\/Runtime\.meta:2\n[^]*3,000 errors and 1 warning/m,
  );
  expect(stdout.split('\n').length).toBeLessThan(15);
  const { json } = await cli(['check', 'pkg', '--json'], { cwd });
  expect(json.findings).toHaveLength(3001);
  expect(json.findings.at(-1)).toEqual({
    rule: 'meta-guid-made-up',
    severity: 'warning',
    file: 'pkg/Runtime.meta',
    line: 2,
    message: expect.any(String),
  });
});

test.each([
  [[], 0, 1],
  [['--strict'], 1, 1],
  [['--strict', '--ignore-rules', 'meta-guid-made-up'], 0, 0],
  [['--strict', '--ignore-rules', 'file-zip', '--ignore-rules', 'meta-guid-made-up:*.meta'], 0, 0],
  [['--strict', '--ignore-rules', 'meta-guid-made-up:pkg'], 0, 0],
  [['--strict', '--ignore-rules', 'meta-guid-made-up:Editor/**'], 1, 1],
  [['--ignore-rules', 'made-up'], 2, undefined],
])('check %j exits with %i', async (flags, status, findings) => {
  const result = await cli(['check', ...flags, '--json'], {
    cwd: writeTree(tempFolder(), under('pkg', madeUp)),
  });
  expect([result.status, result.json.findings?.length]).toEqual([status, findings]);
});

test('no ignored rule lets an unusable name through', async () => {
  const world = await createWorld({ files: unityPackage({ name: '../x' }) });
  expect((await world.run({ 'ignore-rules': 'manifest-name' })).codes).toEqual(['manifest-invalid']);
});

test('check will not mix a package with those inside it', async () => {
  const cwd = writeTree(tempFolder(), {
    ...unityPackage(),
    ...under('Packages/a', unityPackage({ name: 'com.acme.a' })),
  });
  expect((await cli(['check', '--json'], { cwd })).codes).toEqual(['package-ambiguous']);
});

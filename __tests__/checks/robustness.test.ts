import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { isRule } from '../../src/checks/catalog.js';
import { anyBytes, mutationsOf } from '../support/arbitraries.ts';
import { checkInMemory } from '../support/checking.ts';
import { TOOL_DLL } from '../support/dlls.ts';
import { guidOf, metaWith, unityPackage } from '../support/files.ts';

const MANIFEST = {
  name: 'com.acme.tool',
  version: '1.0.0',
  unity: '2021.3',
  unityRelease: '1f1',
  type: 'x',
  private: false,
  files: [],
  publishConfig: {},
  dependencies: { a: '1.0.0' },
  samples: [{ path: 'a' }],
};
const ASMDEF = {
  name: 'A',
  reference: 'A',
  references: ['B'],
  includePlatforms: [],
  excludePlatforms: [],
  defineConstraints: ['A'],
  versionDefines: [{ name: 'Unity', expression: '[1,2)' }],
};

/** The right fields with values of any type, also one level down. */
function jsonLike(sound) {
  const nested = fc.array(
    fc.record({ path: fc.jsonValue(), name: fc.jsonValue(), expression: fc.jsonValue() }),
    { maxLength: 2 },
  );
  const fields = Object.entries(sound).map(([field, value]) => [
    field,
    fc.oneof(fc.constant(value), fc.jsonValue({ maxDepth: 2 }), nested),
  ]);
  return fc.oneof(
    fc.record(Object.fromEntries(fields)),
    anyBytes,
    mutationsOf(Buffer.from(JSON.stringify(sound))),
  );
}

async function expectOrderlyFindings(path, content) {
  const { findings } = await checkInMemory(unityPackage({}, { 'Tool.dll': TOOL_DLL, [path]: content }));
  expect(findings.filter(({ rule, message }) => !isRule(rule) || message === '')).toEqual([]);
}

test.each([
  ['package.json', jsonLike(MANIFEST)],
  ['Runtime/Tool.asmdef', jsonLike(ASMDEF)],
  ['Other/Tool.asmref', jsonLike(ASMDEF)],
  [
    'Tool.dll.meta',
    fc.oneof(
      anyBytes,
      mutationsOf(
        Buffer.from(`${metaWith(guidOf('a'))}  - first:\n      Any: \n    second:\n      enabled: 1\n`),
      ),
    ),
  ],
  ['Tool.dll', fc.oneof(anyBytes, mutationsOf(TOOL_DLL), mutationsOf(TOOL_DLL, 1400))],
])('no bytes in %s crash a check', (path, contents) =>
  fc.assert(
    fc.asyncProperty(contents, (content) => expectOrderlyFindings(path, content)),
    { seed: 4, numRuns: 600 },
  ),
);

// Quadratic work on any of these would run far past the time limit of a test.
test.each([
  '[',
  '{"a":',
  '[}',
  ' ',
  '\n',
  '\0',
  '1',
  '1.',
  '"',
  'guid: ',
  'first:\n ',
  '#if ',
  'PRIVATE KEY----- ',
  ',',
  'a/',
])('a flood of %j hangs no check', async (unit) => {
  const flood = unit.repeat(Math.floor(160_000 / unit.length));
  for (const path of ['package.json', 'Runtime/Tool.asmdef', 'Tool.dll.meta', 'Runtime/Editor/A.cs']) {
    await expectOrderlyFindings(path, flood);
  }
  await expectOrderlyFindings('package.json', {
    name: flood.slice(0, 30_000),
    version: `1.0.0-${flood.slice(0, 30_000)}!`,
    samples: [{ path: flood.slice(0, 30_000) }],
  });
  await expectOrderlyFindings('Runtime/Tool.asmdef', {
    name: 'A',
    versionDefines: [{ name: 'Unity', expression: `[${flood}` }],
  });
});

test('a chain of ten thousand assemblies overflows no stack', async () => {
  const chain = Array.from({ length: 10_000 }, (_, index) => [
    `${index}/A.asmdef`,
    { name: `A${index}`, references: [`A${(index + 1) % 10_000}`] },
  ]);
  expect((await checkInMemory(unityPackage({}, Object.fromEntries(chain)))).found).toEqual([
    'error asmdef-cycle 0/A.asmdef',
  ]);
});

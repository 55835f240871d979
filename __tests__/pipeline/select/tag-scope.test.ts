import { expect, test } from '@jest/globals';
import { scopeOf } from '../../../src/pipeline/select/tag-scope.js';
import { parseTag } from '../../../src/formats/version-tag.js';

const PACKAGES = [
  { name: 'com.acme.tool', folder: 'Main' },
  { name: 'com.acme.tool-hdrp', folder: 'tool-hdrp' },
  { name: 'com.acme.kit', folder: 'upm' },
];
const scope = (tag, candidates = PACKAGES, isAlone = false) =>
  scopeOf(parseTag(tag), candidates, () => isAlone);

test.each([
  ['com.acme.tool@1.2.0', [0], 'com.acme.tool@'],
  ['com.acme.tool/1.2.0', [0], 'com.acme.tool/'],
  ['tool-v1.2.0', [0], 'tool-v'],
  ['Packages/main/v1.2.0', [0], 'Packages/main/v'],
  ['com.acme.tool-hdrp-1.2.0', [1], 'com.acme.tool-hdrp-'],
  ['tool-hdrp/v1.2.0', [1], 'tool-hdrp/v'],
  ['v1.2.0', [0, 1, 2], undefined],
  ['upm/1.2.0', [0, 1, 2], undefined],
  ['acme-sdk-v1.2.0', [0, 1, 2], undefined],
])('%s releases the packages %j', (tag, indexes, tagPrefix) => {
  expect(scope(tag)).toMatchObject({ chosen: indexes.map((index) => PACKAGES[index]), tagPrefix });
});

test('a misspelt or ambiguous name releases nothing', () => {
  expect(() => scope('com.acme.tol@1.2.0')).toThrow('is for the package "com.acme.tol"');
  expect(() => scope('tool@1.2.0', [{ name: 'com.a.tool' }, { name: 'com.b.tool' }])).toThrow(
    'fits "com.a.tool", "com.b.tool"',
  );
});

test.each([
  ['tool-v1.2.0', false, ['com.acme.tool@1.0.0']],
  ['v1.2.0', false, ['v1.0.0', 'upm/1.0.0']],
  ['tool-v1.2.0', true, ['v1.0.0', 'upm/1.0.0', 'com.acme.tool@1.0.0']],
])('the series of %s (alone: %s) is %j', (tag, isAlone, expected) => {
  const { inSeries } = scope(tag, isAlone ? PACKAGES.slice(0, 1) : PACKAGES, isAlone);
  expect(
    ['v1.0.0', 'upm/1.0.0', 'com.acme.tool@1.0.0', 'tool-hdrp-v1.0.0'].filter((other) =>
      inSeries(parseTag(other)),
    ),
  ).toEqual(expected);
});

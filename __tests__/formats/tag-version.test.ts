import { expect, test } from '@jest/globals';
import { isPrerelease, parseTag } from '../../src/formats/version-tag.js';
import { vectors } from '../support/vectors.ts';

test.each(vectors.tagToVersion.cases)('the tag $tag means $version', ({ tag, version }) => {
  expect(parseTag(tag)?.version ?? null).toBe(version);
});

test.each([
  ['v1.2.3', ''],
  ['tool-v1.2.3', 'tool'],
  ['com.acme.2d@1.2.3', 'com.acme.2d'],
  ['packages/tool/v1.2.3', 'packages/tool'],
])('the label of %s is "%s"', (tag, label) => {
  expect(parseTag(tag).label).toBe(label);
});

test('a dash in build metadata makes no prerelease', () => {
  expect(['1.2.3', '1.2.3+a-b', '1.2.3-0'].map(isPrerelease)).toEqual([false, false, true]);
});

import { expect, test } from '@jest/globals';
import { checkInMemory } from '../support/checking.ts';
import { guidOf, metaWith, unityPackage } from '../support/files.ts';

const named = (name, { needs = {}, asmdef = {}, files = {} } = {}) =>
  unityPackage(
    { name: `com.acme.${name}`, dependencies: needs },
    { 'Runtime/Tool.asmdef': { name, ...asmdef }, ...files },
  );
const [needsA, needsB] = ['a', 'b'].map((name) => ({ [`com.acme.${name}`]: '1.2.3' }));
const copied = { files: { 'Runtime.meta': metaWith(guidOf('copied')) } };
const optional = { references: ['a'], versionDefines: [{ name: 'com.acme.a', expression: '', define: 'A' }] };

test.each([
  ['a declared reference', {}, { needs: needsA, asmdef: { references: ['a'] } }, []],
  ['an optional reference', {}, { asmdef: optional }, []],
  [
    'an undeclared reference',
    {},
    { asmdef: { references: ['a'] } },
    [['warning package-sibling-reference', /"a" in "com.acme.a"/]],
  ],
  [
    'an old pin',
    {},
    { needs: { 'com.acme.a': '1.0.0' } },
    [['warning package-sibling-version', /"1.0.0", but "1.2.3"/]],
  ],
  ['a copied meta', copied, copied, [['error meta-guid-duplicate', /"Runtime.meta" of "com.acme.a"/]]],
  ['one assembly name', {}, { asmdef: { name: 'A' } }, [['error asmdef-name-duplicate', /of "com.acme.a"/]]],
  [
    'a package cycle',
    { needs: needsB },
    { needs: needsA },
    [['warning package-cycle', /com.acme.a -> com.acme.b -> com.acme.a/]],
  ],
  [
    'an assembly cycle',
    { needs: needsB, asmdef: { references: ['b'] } },
    { asmdef: optional },
    [['error asmdef-cycle', /a -> b -> a/]],
  ],
])('%s', async (_case, a, b, expected) => {
  const { findings } = await checkInMemory(named('a', a), named('b', b));
  expect(findings.map(({ severity, rule, message }) => [`${severity} ${rule}`, message])).toEqual(
    expected.map(([kind, text]) => [kind, expect.stringMatching(text)]),
  );
});

test('one package name twice', async () => {
  expect((await checkInMemory(named('a'), named('a'))).found).toContain(
    'error package-name-duplicate package.json',
  );
});

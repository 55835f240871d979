import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { activeRegionsOf, evaluate } from '../../src/formats/csharp/conditions.js';
import { featuresBeyond } from '../../src/formats/csharp/language.js';
import { lex } from '../../src/formats/csharp/lexer.js';
import { wordsOf } from '../../src/formats/csharp/names.js';
import { checkInMemory } from '../support/checking.ts';
import { unityPackage } from '../support/files.ts';

const wordsIn = (text) => [...wordsOf(lex(text))].join(' ');

test.each([
  ['a /* b */ c // d', 'a c'],
  ['a "b \\" c" d', 'a d'],
  ['a @"b ""\n c\\" d', 'a d'],
  ['a $"b {c + "d"} {{e}} {f:g}" h', 'a c f h'],
  ['a $@"b\n{(c ? d : $"e{f}")}" g', 'a c d f g'],
  ['a """b " "" c""" d', 'a d'],
  [`a '"' b '\\'' c`, 'a b c'],
  ['a "b\nc', 'a c'],
  ["  #region it's /*\na", 'a'],
])('the code of %j is %j', (text, words) => expect(wordsIn(text)).toBe(words));

const SYMBOLS = (name) => ({ ON: true, OFF: false })[name];
test.each([
  ['#if ON\n@\n#endif', true],
  ['#if ON\n#else\n@\n#endif', false],
  ['#if MAYBE\n#elif ON\n@\n#endif', undefined],
  ['#if MAYBE || !(OFF && MAYBE) // why\n@\n#endif', true],
  ['#if OFF\n#if ON\n#endif\n@\n#endif', false],
  ['#if OFF\n#endif\n@', true],
  ['#define MAYBE\n#undef ON\n#if MAYBE != ON\n@\n#endif', true],
  ['#if MAYBE\n#define OFF\n#endif\n#if OFF\n@\n#endif', undefined],
  ['#if (ON\n@\n#endif', undefined],
  ['/*\n#if OFF\n*/\n@', true],
])('in %j the mark is %s', (text, truth) =>
  expect(activeRegionsOf(lex(text), SYMBOLS)(text.indexOf('@'))).toBe(truth),
);

test("one script's #define does not change what a condition means in the next", () => {
  const symbols = () => false;
  const scripts = ['#define A\n', '', '#define A\n'].map((head) => `${head}#if A\n@\n#endif`);
  expect(scripts.map((text) => activeRegionsOf(lex(text), symbols)(text.indexOf('@')))).toEqual([
    true,
    false,
    true,
  ]);
});

test.each([
  ['x switch { _ => 1 }; a ??= b;', 7.3, ['a switch expression', '"??="']],
  ['class Lightswitch { } this.not (x); mydefault != x;', 7.3, []],
  ['namespace A; B b = new(); var c = "d"u8;', 9, ['a file-scoped namespace', 'a UTF-8 string literal']],
  ['class A(int b) { object c = "d"u8; }', 12, []],
])('in %j, beyond C# %s are %j', (text, allowed, names) =>
  expect([...featuresBeyond(lex(text), allowed)].map(({ name }) => name)).toEqual(names),
);

test('a decided condition is what JavaScript makes of it, whatever the undecided symbols are', () => {
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom('ON', 'OFF', 'A', 'B', 'true'),
      tie('expression').map((inner) => `!${inner}`),
      tie('expression').map((inner) => `(${inner})`),
      fc
        .tuple(tie('expression'), fc.constantFrom('&&', '||', '==', '!='), tie('expression'))
        .map((parts) => parts.join(' ')),
    ),
  }));
  fc.assert(
    fc.property(expression, fc.boolean(), fc.boolean(), (text, a, b) => {
      const truth = new Function('ON', 'OFF', 'A', 'B', `return ${text}`)(true, false, a, b);
      expect(evaluate(text, (name) => ({ A: a, B: b })[name] ?? SYMBOLS(name))).toBe(truth);
      expect([truth, undefined]).toContain(evaluate(text, SYMBOLS));
    }),
    { seed: 21, numRuns: 500 },
  );
});

const PIECES = [
  '"',
  '@"',
  '$"',
  '"""',
  '{',
  '}',
  '\\',
  "'",
  '/*',
  '*/',
  '//',
  '\n',
  '\n#if A\n',
  '\n#elif !',
  '\n#endif\n',
  ':',
  '(',
  '<',
  ' ',
  'namespace A',
  'namespace A{',
  'using UnityEditor;',
  'UnityEditor.Undo ',
  'Undo.',
  'class A',
  'TMPro.',
  '"Assets/',
  'é',
];
const checking = (text) =>
  checkInMemory(unityPackage({ unity: '2019.4' }, { 'Runtime/Tool.cs': text, 'A.shader': text }));

test('any text keeps its length, and crashes no rule', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(fc.constantFrom(...PIECES), { maxLength: 25 }), async (pieces) => {
      expect(lex(pieces.join('')).code).toHaveLength(pieces.join('').length);
      expect((await checking(pieces.join(''))).findings).toEqual(expect.any(Array));
    }),
    { seed: 22, numRuns: 500 },
  );
});

// Quadratic work on any of these would run far past the time limit of a test.
test.each(PIECES)('a flood of %j hangs no rule', async (piece) => {
  const { found } = await checking(
    `unsafe class A { UnityEditor.Undo u; }\n${piece.repeat(400_000 / piece.length)}`,
  );
  expect(found).toContain('error code-unsafe Runtime/Tool.cs');
});

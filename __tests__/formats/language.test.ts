import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { featuresBeyond } from '../../src/formats/csharp/language.js';
import { lex } from '../../src/formats/csharp/lexer.js';
import { csc } from '../support/dotnet.js';
import { tempFolder, writeTree } from '../support/files.ts';
import { dotnetTest } from '../support/tools.ts';

// Each line with the lowest version that compiles it. Those of 7.3 look like a later form.
const MEMBERS = [
  [8, 'interface I { public void F(); }'],
  [8, 'interface I { void F() { } }'],
  [8, 'interface I { int P => 1; }'],
  [
    7.3,
    'interface I { int P { get; set; } event System.Action E; new string ToString(); } public int Q => 1;',
  ],
  [8, 'struct S { public readonly int F() => 1; }'],
  [7.3, 'readonly struct S { readonly int f; } static int x; ref readonly int F() => ref x;'],
  [8, 'string? name;'],
  [8, 'class C<T> where T : notnull { }'],
  [7.3, 'class C<T> where T : class, new() { int? n; }'],
  [9, 'record R(int A);'],
  [9, 'int P { get; private init; }'],
  [7.3, 'int init; int with { get; set; } void F() { init = 1; }'],
  [9, 'partial class C { public partial int F(); public partial int F() => 1; }'],
];
const STATEMENTS = [
  [8, 'using System.IO.Stream m = null;'],
  [7.3, 'using (var m = new System.IO.MemoryStream()) { }'],
  [8, 'var b = o is string { Length: 1 };'],
  [8, 'var c = a[^1];'],
  [8, 'var t = s[1..];'],
  [8, 'var l = s!.Length;'],
  [7.3, 'var b = s != null && !s.Contains("..") && (n ^ 1) < 1.0; var t = o is string ? s : null;'],
  [8, 'var t = @$"{n}";'],
  [9, 'var b = n is > 1;'],
  [9, 'var b = n is 1 or 2;'],
  [9, 'switch (n) { case < 0: break; }'],
  [9, 'System.Func<int, int> f = static x => x;'],
  [9, 'System.Action<int, int> f = (_, _) => { };'],
  [9, 'var r = P.Copy(p with { A = 1 });'],
  [9, 'System.Func<object> f = () => new();'],
  [7.3, 'var x = new { A = 1 }; var y = new int[] { 1 }; var (_, _) = (1, 2);'],
];
const versionOf = (code) =>
  Math.max(7.3, ...[...featuresBeyond(lex(code), 7.3)].map(({ version }) => version));

test.each([...MEMBERS, ...STATEMENTS])('C# %s is needed for %s', (version, code) => {
  expect(versionOf(code)).toBe(version);
});

for (const [name, lines, wrap] of [
  ['members', MEMBERS, (code, index) => `partial class A${index} { ${code} }`],
  [
    'statements',
    STATEMENTS,
    (code, index) => `class A${index} { void F(object o, string s, int n, int[] a, P p) { ${code} } }`,
  ],
]) {
  dotnetTest(`Roslyn needs the same versions for those ${name}`, () => {
    const rest =
      'namespace System.Runtime.CompilerServices { class IsExternalInit { } } struct P { public int A; public static P Copy(P p) => p; }';
    const source = join(
      writeTree(tempFolder(), {
        'A.cs': [...lines.map(([, code], index) => wrap(code, index)), rest].join('\n'),
      }),
      'A.cs',
    );
    for (const version of [7.3, 8]) {
      const tooNew = lines.flatMap(([needed], index) => (needed > version ? index + 1 : []));
      let output = '';
      try {
        csc(source, join(tempFolder(), 'A.dll'), [`-langversion:${version}`]);
      } catch (error) {
        output = error.message;
      }
      const refused = [...output.matchAll(/\((\d+),\d+\): error/g)].map(([, line]) => Number(line));
      expect([...new Set(refused)].sort((a, b) => a - b)).toEqual(tooNew);
    }
  });
}

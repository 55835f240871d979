import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { changelogSection } from '../../src/artifacts/notes/changelog.js';
import { truncateMarkdown, withHtmlAsText } from '../../src/formats/text/markdown-lines.js';
import { decodeText } from '../../src/formats/text/encoding.js';
import { decodeProse } from '../../src/formats/text/prose.js';
import { SafeText } from '../../src/base/safe-text.js';
import { lex } from '../../src/formats/csharp/lexer.js';
import { declarationsOf } from '../../src/formats/csharp/names.js';
import { referencesIn } from '../../src/formats/unity/references.js';
import { fileOfBytes } from '../../src/system/files/staged-file.js';
import { anyBytes, hostileText } from '../support/arbitraries.ts';
import { testRun } from '../support/in-process.ts';
import { rendered } from '../support/markdown.ts';

function parseEveryWay(text) {
  const section = changelogSection(`## 1.0.0\n${text}`, '1.0.0') ?? '';
  expect(withHtmlAsText(truncateMarkdown(section, 100_000)).length).toBeLessThan(500_000);
  expect(declarationsOf(lex(text))).toEqual(expect.any(Array));
  for (const path of ['a.shader', 'a.uss', 'a.unity']) {
    expect(referencesIn(fileOfBytes(path, path, Buffer.from(`%YAML\n${text}`)))).toEqual(expect.any(Array));
  }
}

test('every kind of line end becomes LF, with or without a byte-order mark', () => {
  const line = fc.constantFrom('a', 'ü', ' ', '日本');
  const lines = fc.array(fc.tuple(line, fc.constantFrom('\n', '\r\n', '\r')));
  fc.assert(
    fc.property(lines, fc.constantFrom('', '\uFEFF'), (pairs, mark) => {
      const { text } = decodeText(Buffer.from(mark + pairs.flat().join('')));
      expect(text).toBe(pairs.map(([content]) => `${content}\n`).join(''));
    }),
    { seed: 15 },
  );
});

test('no bytes crash the changelog, script or reference parsers', async () => {
  const { reporter } = testRun();
  const bytes = fc.oneof(
    anyBytes,
    hostileText.map((text) => Buffer.from(text)),
  );
  await fc.assert(
    fc.asyncProperty(bytes, async (content) => parseEveryWay(await decodeProse(content, 'file', reporter))),
    { seed: 12, numRuns: 500 },
  );
});

// Quadratic work on any of these would run far past the time limit of a test.
test.each([
  '[',
  '](',
  '<',
  '<!--',
  '`',
  '` ',
  '# ',
  '## a-\n',
  '\n',
  ' ',
  '"',
  '@"',
  '$"{',
  '/*',
  '\\',
  'fileID: 1,',
  'url(',
  'using ',
  '#include ',
  '\x1b[;',
  'a',
])('a flood of %j hangs none of them', (unit) => {
  parseEveryWay(unit.repeat(Math.floor(1_000_000 / unit.length)));
});

test('no changelog can hide what follows it, or bring HTML of its own', () => {
  const changelog = fc
    .array(fc.tuple(fc.constantFrom('', '', '- ', '  ', '     ', '> ', '\n'), hostileText), { maxLength: 5 })
    .map((lines) => lines.map((parts) => parts.join('')).join('\n'));
  fc.assert(
    fc.property(changelog, (text) => {
      const { html, tags } = rendered(
        `${truncateMarkdown(withHtmlAsText(truncateMarkdown(text.replace(/\r\n?/g, '\n'), 1000)), 1000)}\n\n### Install`,
      );
      expect(html).toContain('<h3>Install</h3>');
      expect(tags).not.toContain('img');
    }),
    { seed: 13, numRuns: 3000 },
  );
});

test('no text becomes a workflow command or a terminal control, and JSON keeps its value', () => {
  const safe = new SafeText();
  fc.assert(
    fc.property(hostileText, (text) => {
      expect(safe.forLog(text)).not.toMatch(/^\s*::|##\[|(?![\n\t])\p{Cc}/mu);
      expect(safe.json({ text }, 2)).not.toMatch(/##\[|\n\s*::/);
      expect(JSON.parse(safe.json({ text }))).toEqual({ text });
    }),
    { seed: 14, numRuns: 1000 },
  );
});

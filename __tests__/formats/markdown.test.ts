import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { installBlock } from '../../src/artifacts/notes/install-block.js';
import { code, codeBlock, table, text } from '../../src/formats/text/markdown.js';
import { hostileText } from '../support/arbitraries.ts';
import { rendered } from '../support/markdown.ts';

test('text and code render as nothing but themselves', () => {
  fc.assert(
    fc.property(hostileText, (value) => {
      expect(rendered(`a ${text(value)} b`).tags).toEqual(['p']);
      expect(rendered(`a ${code(value)} b`).tags).toEqual(['p', 'code']);
      expect(rendered(`${codeBlock(value)}\n\nafter`).tags).toEqual(['pre', 'code', 'p']);
      const { html, tags } = rendered(table(['a', 'b', 'c'], [[code(value), text(value), 'last']]));
      expect([tags, html]).toEqual([
        ['table', 'thead', 'tr', 'th', 'tbody', 'td', 'code'],
        expect.stringContaining('<td>last</td>'),
      ]);
    }),
    { seed: 6, numRuns: 500 },
  );
});

test.each([1, 2])(
  'no text from a manifest or attestation changes the shape of an install block for %i',
  (amount) => {
    const blockWith = (value) =>
      installBlock(
        Array(amount).fill({
          name: 'com.a.b',
          version: '1.0.0',
          scopes: [value],
          onOpenUpm: true,
          asset: 'a.tgz',
          assetUrl: 'https://a.example/a.tgz',
          signed: { sha256: 'ab', organization: value },
        }),
      );
    const { tags, links } = rendered(blockWith('plain'));
    fc.assert(
      fc.property(
        hostileText,
        (value) => void expect(rendered(blockWith(value))).toMatchObject({ tags, links }),
      ),
      { seed: 7, numRuns: 300 },
    );
  },
);

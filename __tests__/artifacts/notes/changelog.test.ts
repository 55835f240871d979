import { expect, test } from '@jest/globals';
import { changelogSection } from '../../../src/artifacts/notes/changelog.js';
import { truncateMarkdown, withHtmlAsText } from '../../../src/formats/text/markdown-lines.js';
import { decodeProse } from '../../../src/formats/text/prose.js';
import { testRun } from '../../support/in-process.ts';
import { SAVED_AS } from '../../support/staging.ts';

const BODY = '### Bug Fixes\n\n- Mended 1.2.2.\n\n#### Upgrading from 1.1.0\n\n```md\n## 1.0.0\n```';

test.each([
  '## [V] - 2026-01-31',
  '## [V](https://example.com/compare/v0.0.1...vV) (2026-01-31)',
  '# [V](https://example.com) (2026-01-31)',
  '### [V](https://example.com) (2026-01-31)',
  '## vV',
  '## [vV]',
  '##V',
  '## Version V (January)',
  '## V-2026-01-31',
  '## <small>V (2026-01-31)</small>',
  '## 🎉 V',
  '## com.acme.tool@V',
  '## tool-vV',
  'V\n-----',
])('finds a section headed %j', (style) => {
  const heading = (version) => style.replace(/V(?!ersion)/g, version);
  const changelog = [
    '# Changelog',
    '## Unreleased',
    'soon',
    heading('11.2.3'),
    'no',
    heading('1.2.30'),
    'no',
    heading('1.2.3-rc.1'),
    'no',
    heading('1.2.3'),
    BODY,
    heading('1.2.2'),
    'old',
  ].join('\n\n');
  expect(changelogSection(changelog, '1.2.3')).toBe(BODY);
  expect(changelogSection(changelog, '1.2.3-rc.1')).toBe('no');
  expect(changelogSection(changelog, '1.1.0')).toBeUndefined();
});

test("semantic-release's deeper patch heading ends a minor release", () => {
  expect(changelogSection('# [1.3.0](u)\n\nnew\n\n## [1.2.1](u)\n\nold', '1.3.0')).toBe('new');
});

test('only the link definitions that a section uses go with it', () => {
  expect(changelogSection('## [1.0.0]\n\nSee [#1].\n\n[1.0.0]: https://a\n[#1]: https://b', '1.0.0')).toBe(
    'See [#1].\n\n[#1]: https://b',
  );
});

test('an empty section is no section', () =>
  expect(changelogSection('## 1.0.1\n\n## 1.0.0\nx', '1.0.1')).toBeUndefined());

test.each(Object.keys(SAVED_AS))('reads a changelog saved as %s', async (form) => {
  expect(
    changelogSection(
      await decodeProse(SAVED_AS[form]('## 1.0.0\n- Café 日本語\n'), 'file', testRun().reporter),
      '1.0.0',
    ),
  ).toBe('- Café 日本語');
});

test.each([
  ['windows-1252', '- Café “quoted” – über €5', '2d20436166e9209371756f74656494209620fc626572208035'],
  [
    'Shift_JIS',
    '- エディタの不具合を修正しました。',
    '2d2083478366834283' + '5e82cc95738bef8d8782f08f4390b382b582dc82b582bd8142',
  ],
  [
    'GB18030',
    '- 修复了编辑器中的一个问题，并且增加了新的功能。',
    '2d20d0deb8b4c1cbb1e0bcadc6f7d6d0b5c4d2bbb8f6cecacce2a3acb2a2c7d2d4f6bcd3c1cbd0c2b5c4b9a6c4dca1a3',
  ],
  [
    'windows-1251',
    '- Исправлена ошибка в редакторе',
    '2d20c8f1eff0e0e2ebe5ede020eef8e8e1eae020e220f0e5e4e0eaf2eef0e5',
  ],
  ['line 2: a stray byte', '- éèà \uFFFD.', '2d20c3a9c3a8c3a020e92e'],
])('reads %s, and says that it guessed', async (name, text, hex) => {
  const { reporter, said } = testRun();
  expect(
    await decodeProse(
      Buffer.concat([Buffer.from('# Changelog\n'), Buffer.from(hex, 'hex')]),
      'file',
      reporter,
    ),
  ).toBe(`# Changelog\n${text}`);
  expect(said.warning).toEqual([expect.stringContaining(name)]);
});

test('colour codes and NULs are dropped', async () => {
  expect(await decodeProse(Buffer.from('\x1b[32mgreen\x1b[0m\0\n'), 'file', testRun().reporter)).toBe(
    'green\n',
  );
});

test('HTML becomes text, outside code', () => {
  expect(withHtmlAsText('List<T> `Set<T>` <https://a.b> a < b <!-- c --><!--\n```\n<b>\n```')).toBe(
    'List&lt;T> `Set<T>` <https://a.b> a < b  &lt;!--\n```\n<b>\n```',
  );
});

test('a cut inside a code block closes it', () => {
  expect(truncateMarkdown(`~~~~\n${'line\n'.repeat(50)}~~~~`, 22)).toMatch(
    /^~~~~\nline\nline\nline\n~~~~\n\n_Cut short/,
  );
});

import fc from 'fast-check';

/** `bytes` with a few of them overwritten, and sometimes cut short. */
export function mutationsOf(bytes, within = bytes.length) {
  const edit = fc.tuple(
    fc.noBias(fc.nat(within - 1)),
    fc.oneof(fc.nat(255), fc.constantFrom(0, 0x7f, 0x80, 0xff)),
  );
  const length = fc.oneof(
    { weight: 9, arbitrary: fc.constant(bytes.length) },
    { weight: 1, arbitrary: fc.nat(bytes.length) },
  );
  return fc.tuple(fc.array(edit, { minLength: 1, maxLength: 4 }), length).map(([edits, end]) => {
    const copy = Buffer.from(bytes);
    for (const [offset, value] of edits) copy[offset] = value;
    return copy.subarray(0, end);
  });
}

export const anyBytes = fc.uint8Array({ maxLength: 300 }).map((bytes) => Buffer.from(bytes));

const TRICKS = [
  '::error::',
  '##[error]',
  '\n',
  '\r',
  '\n::',
  '`',
  '```',
  '\\',
  '|',
  '<img src=x>',
  '<!--',
  '-->',
  '</details>',
  '[a](https://evil.example)',
  'https://evil.example',
  'www.evil.example',
  'a@evil.example',
  '$(id)',
  '-',
  '# ',
  '*',
  '_',
  '~~',
  '&lt;',
  ' ',
  '\u200b',
  '\u2028',
  '\x1b[2J',
  'a',
];
export const hostileText = fc
  .array(fc.constantFrom(...TRICKS), { maxLength: 8 })
  .map((parts) => parts.join(''));

import { expect, test } from '@jest/globals';
import { quote } from '../../src/base/phrases.js';
import { SafeText } from '../../src/base/safe-text.js';

const SECRET = 'key-secret-"0123/456789';
const safe = new SafeText();
safe.addSecret(SECRET);

test.each([SECRET, encodeURIComponent(SECRET), btoa(SECRET)])(
  'a long value that is cut inside %s shows none of it',
  (form) => {
    for (let length = 250; length < 320; length++) {
      const shown = safe.redact(`It said ${quote(`${'x'.repeat(length)} ${form} failed`)}. Try again.`);
      expect(shown).not.toContain(form.slice(0, 4));
      expect(shown).toMatch(/^It said "x{250}.*\. Try again\.$/);
    }
  },
);

test('text that only looks like the start of a secret stays', () => {
  const text = 'key-value… and key-sec';
  expect(safe.redact(text)).toBe(text);
});

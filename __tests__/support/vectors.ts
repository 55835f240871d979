import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './downloads.js';

export const vectors = JSON.parse(
  readFileSync(join(ROOT, '__tests__/fixtures/openupm-vectors.json'), 'utf8'),
);

import { afterEach, expect } from '@jest/globals';
import { cleanUp } from './files.ts';
import { takeMismatches } from './github-description.ts';

afterEach(async () => {
  await cleanUp();
  expect(takeMismatches()).toEqual([]);
});

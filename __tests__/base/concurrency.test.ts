import { expect, test } from '@jest/globals';
import { mapConcurrently } from '../../src/base/concurrency.js';

const pause = (milliseconds) => new Promise((resume) => setTimeout(resume, milliseconds));

test('a few items are worked on at a time, and the results keep their order', async () => {
  let [running, most] = [0, 0];
  const results = await mapConcurrently([9, 1, 5, 3, 7, 2], 3, async (item) => {
    most = Math.max(most, ++running);
    await pause(item);
    running--;
    return item;
  });
  expect([results, most]).toEqual([[9, 1, 5, 3, 7, 2], 3]);
});

test('after a failure nothing new starts, and running work is awaited', async () => {
  const finished = [];
  const work = async (item) => {
    if (item === 'a') throw new Error('refused');
    await pause(5);
    finished.push(item);
  };
  await expect(mapConcurrently(['a', 'b', 'c'], 2, work)).rejects.toThrow('refused');
  expect(finished).toEqual(['b']);
});

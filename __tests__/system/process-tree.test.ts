import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from '@jest/globals';
import { killTree } from '../../src/system/process-tree.js';
import { onCleanUp } from '../support/files.ts';
import { isRunning, until } from '../support/processes.ts';

const systems = { linux: ['linux', 'darwin'], darwin: ['darwin'] }[process.platform];

(systems ? test : test.skip).each(systems ?? ['none'])(
  'the way of %s finds grandchildren, and leaves other processes alone',
  async (value) => {
    const real = Object.getOwnPropertyDescriptor(process, 'platform');
    Object.defineProperty(process, 'platform', { ...real, value });
    onCleanUp(() => Object.defineProperty(process, 'platform', real));
    const [doomed, spared] = [1, 2].map(() => spawn('sh', ['-c', '(sleep 60 & echo $!; wait); true']));
    onCleanUp(() => killTree(spared));
    const [doomedPid, sparedPid] = await Promise.all(
      [doomed, spared].map(async ({ stdout }) => Number((await once(stdout, 'data'))[0])),
    );
    killTree(doomed);
    await until(() => !isRunning(doomedPid) && !isRunning(doomed.pid));
    expect(isRunning(sparedPid)).toBe(true);
  },
);

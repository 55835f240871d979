import { createRequire } from 'node:module';
import { join } from 'node:path';
import { TestEnvironment } from 'jest-environment-node';
import { ROOT } from './downloads.js';

/** Gives the shims of native-modules.js a way out of the sandbox. */
export default class extends TestEnvironment {
  async setup() {
    await super.setup();
    this.global.requireNatively = createRequire(join(ROOT, 'package.json'));
  }
}

// The tests' stand-ins and file helpers, bundled because they are TypeScript.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { CACHE, ROOT } from '../__tests__/support/downloads.js';
import { prepareStandIns } from '../__tests__/support/global-setup.js';

await prepareStandIns();
const outfile = join(CACHE, 'bench/support.mjs');
const contents = ['files.ts', 'mini-editor.ts', 'openupm.ts', 'processes.ts', 'world.ts']
  .map((name) => `export * from './${name}';`)
  .join('\n');
await build({
  stdin: { contents, resolveDir: join(ROOT, '__tests__/support') },
  outfile,
  bundle: true,
  platform: 'node',
  format: 'esm',
  packages: 'external',
  loader: { '.cs': 'text' },
});

export const {
  BASE_ENV,
  BUNDLES,
  cleanUp,
  createWorld,
  guidOf,
  listPackage,
  miniEditor,
  readTree,
  startOpenUpm,
  PEAK_MEMORY,
  peakMemoryIn,
  sampleFiles,
  succeeded,
  tempFolder,
  withMetas,
  writeTree,
} = await import(pathToFileURL(outfile));
export { npmCommand, samples } from '../__tests__/support/downloads.js';

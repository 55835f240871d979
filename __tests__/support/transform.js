import { join } from 'node:path';
import { transformSync } from 'esbuild';

// Types are only stripped here; `tsc` checks them.
export default {
  process: (source, sourcefile) =>
    transformSync(source, {
      loader: sourcefile.endsWith('.cs') ? 'text' : 'ts',
      format: 'esm',
      target: 'node20.19',
      sourcemap: 'inline',
      sourcefile,
      // The source looks for its packing thread beside itself, which is where the bundle has it.
      define: { __dirname: JSON.stringify(join(import.meta.dirname, '../../dist')) },
    }),
};

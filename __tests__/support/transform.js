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
    }),
};

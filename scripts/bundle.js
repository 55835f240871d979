// Builds dist/, or the folder named as the first argument, from nothing.
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';

const root = resolve(import.meta.dirname, '..');
const outdir = resolve(process.argv[2] ?? join(root, 'dist'));
const packageAt = (folder) => JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));

function licenceOf(folder) {
  const { name, version, license } = packageAt(folder);
  const file = readdirSync(join(root, folder))
    .sort()
    .find((entry) => /^licen[cs]e/i.test(entry));
  const text = file
    ? readFileSync(join(root, folder, file), 'utf8')
        .replaceAll('\r', '')
        .trim()
    : '';
  return `${name} ${version} (${license})\n\n${text}\n`;
}

rmSync(outdir, { recursive: true, force: true });
const { metafile } = await build({
  absWorkingDir: root,
  entryPoints: { index: 'src/action/index.ts', cli: 'src/cli/index.ts' },
  outdir,
  bundle: true,
  platform: 'node',
  format: 'esm',
  target: 'node20',
  metafile: true,
  // jsonc-parser's main file is UMD, whose imports no bundler can follow.
  mainFields: ['module', 'main'],
  define: { PACKAGE_VERSION: JSON.stringify(packageAt('.').version) },
  // Bundled CommonJS code needs a `require` for Node's own modules.
  banner: {
    js: "import { createRequire as bundleRequire } from 'node:module';\nconst require = bundleRequire(import.meta.url);",
  },
});
chmodSync(join(outdir, 'cli.js'), 0o755);

const bundled = Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs));
const folders = bundled.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []);
const licences = [...new Set(folders.map(licenceOf))].sort();
writeFileSync(join(outdir, 'licenses.txt'), licences.join(`\n${'-'.repeat(78)}\n\n`));

// Builds dist/, or the folder named as the first argument, from nothing.
import { appendFileSync, chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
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

// The toolkit imports a megabyte of undici for a fetch that we replace. With a proxy set, @actions/github makes a
// ProxyAgent as it loads, so only using one may fail.
const withoutUndici = {
  name: 'without-undici',
  setup(bundler) {
    bundler.onResolve({ filter: /^undici$/ }, ({ path }) => ({ path, namespace: 'omitted' }));
    bundler.onLoad({ filter: /./, namespace: 'omitted' }, () => ({
      contents:
        "export class ProxyAgent {} export function fetch() { throw new Error('undici is not bundled'); }",
    }));
  },
};

// Node parses a whole file before it runs any of it. These are half of the code, and many runs need none of them.
const APART = [
  'pkijs',
  'asn1js',
  'yaml',
  'chardet',
  'wrap-ansi',
  '@rgrove/parse-xml',
  '@actions/tool-cache',
  '@actions/exec',
];
const fileOf = (library) => `lib-${library.replace(/.*\//, '')}`;
const keepApart = {
  name: 'keep-apart',
  setup(bundler) {
    bundler.onResolve({ filter: new RegExp(`^(${APART.join('|')})$`) }, ({ path, kind }) =>
      kind === 'entry-point' ? undefined : { path: `./${fileOf(path)}.js`, external: true },
    );
  },
};

// Octokit loads a table of GitHub's thousand routes. This keeps those whose names stand in our code.
const withOurRoutesOnly = {
  name: 'with-our-routes-only',
  setup(bundler) {
    bundler.onLoad({ filter: /rest-endpoint-methods.*generated.endpoints\.js$/ }, async ({ path }) => {
      const { default: scopes } = await import(pathToFileURL(path));
      const sources = readdirSync(join(root, 'src'), { recursive: true }).filter((name) =>
        name.endsWith('.ts'),
      );
      const code = sources.map((name) => readFileSync(join(root, 'src', name), 'utf8')).join('\n');
      const words = new Set(code.match(/\w+/g));
      const named = (table) => Object.entries(table).filter(([name]) => words.has(name));
      const kept = named(scopes).map(([scope, routes]) => [scope, Object.fromEntries(named(routes))]);
      return { contents: `export default ${JSON.stringify(Object.fromEntries(kept))};` };
    });
  },
};

// V8 reads JSON faster than the same data as code.
const jsonAsText = {
  name: 'json-as-text',
  setup(bundler) {
    bundler.onLoad({ filter: /\.json$/ }, ({ path }) => {
      const json = JSON.stringify(JSON.parse(readFileSync(path, 'utf8')));
      return { contents: `module.exports = JSON.parse(${JSON.stringify(json)});` };
    });
  },
};

rmSync(outdir, { recursive: true, force: true });
const { metafile } = await build({
  absWorkingDir: root,
  entryPoints: {
    index: 'src/action/index.ts',
    cli: 'src/cli/index.ts',
    'pack-worker': 'src/formats/archive/pack-worker.ts',
    ...Object.fromEntries(APART.map((library) => [fileOf(library), library])),
  },
  outdir,
  bundle: true,
  platform: 'node',
  // CommonJS starts faster, and leaves Node's thread pool unstarted until the program has sized it.
  format: 'cjs',
  target: 'node20',
  supported: {
    'dynamic-import': false,
    // V8 builds the table behind each \p{…} in a literal as it parses the file, even if that code never runs.
    'regexp-unicode-property-escapes': false,
  },
  metafile: true,
  charset: 'ascii',
  loader: { '.cs': 'text' },
  // jsonc-parser's main file is UMD, whose imports no bundler can follow.
  mainFields: ['module', 'main'],
  // npm's walker requires minimatch and we import it, which would bundle it once in each form.
  alias: { minimatch: './node_modules/minimatch/dist/commonjs/index.js' },
  define: { PACKAGE_VERSION: JSON.stringify(packageAt('.').version) },
  plugins: [withoutUndici, keepApart, withOurRoutesOnly, jsonAsText],
});
// esbuild leaves comments and regular expressions as they are, and one wide character makes V8 hold a whole file as UTF-16.
for (const file of Object.keys(metafile.outputs).map((path) => resolve(root, path))) {
  const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(file, readFileSync(file, 'utf8').replace(/[\u0080-\uffff]/g, escape));
}
// As in Node, the default import of a CommonJS file is all that it exports, and this library has only a default.
appendFileSync(join(outdir, `${fileOf('wrap-ansi')}.js`), 'module.exports = module.exports.default;\n');
writeFileSync(join(outdir, 'package.json'), '{ "type": "commonjs" }\n');
chmodSync(join(outdir, 'cli.js'), 0o755);

const bundled = Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs));
const folders = bundled.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []);
const licences = [...new Set(folders.map(licenceOf))].sort();
writeFileSync(join(outdir, 'licenses.txt'), licences.join(`\n${'-'.repeat(78)}\n\n`));

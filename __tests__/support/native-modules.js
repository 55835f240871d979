// Jest evaluates a library anew for every test file, in a sandbox whose globals are slow. Node loads these once.
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { CACHE, ROOT } from './downloads.js';

const LIBRARIES = ['pkijs', 'asn1js', 'tar', 'tar/header', 'tar/pax', 'yaml', 'fast-check', 'marked'];
const ES_MODULES = { '@actions/github/lib/utils': './node_modules/@actions/github/lib/utils.js' };
const NAMES = [...LIBRARIES, ...Object.keys(ES_MODULES)];
const shimOf = (name) => join(CACHE, 'native', `${name}.mjs`);

export const NATIVE_MODULES = Object.fromEntries(NAMES.map((name) => [`^${name}$`, shimOf(name)]));

export function writeShims() {
  const base = join(ROOT, 'package.json');
  for (const name of NAMES) {
    const target = ES_MODULES[name] ?? name;
    const exported = Object.keys(createRequire(base)(target)).filter((key) => key !== 'default');
    mkdirSync(dirname(shimOf(name)), { recursive: true });
    writeFileSync(
      shimOf(name),
      `const library = globalThis.requireNatively(${JSON.stringify(target)});\nexport default library;\nexport const { ${exported} } = library;\n`,
    );
  }
}

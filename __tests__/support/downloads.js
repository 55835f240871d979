// Real packages and Node builds, fetched once from npm into the ignored cache. None is ever installed or committed.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { extract } from 'tar';

export const ROOT = resolve(dirname(fileURLToPath(import.meta.url)), '../..');
export const CACHE = join(ROOT, '.cache');

const SAMPLES = {
  onnx: [
    'com.github.asus4.onnxruntime.unity',
    '0.4.9',
    '08bd0b1a0bbdc2874187dcb5b8d4058bcfb9caf0d082591e4237eda82fb8c889',
  ],
  shaderGraph: [
    'jp.keijiro.shadergraphassets',
    '2.5.3',
    'd06e0d3d4610e00ed4dd384ddd6148251df0da2d1aca4d5a8eaf15fe4cca5a4b',
  ],
  oscJack: [
    'jp.keijiro.osc-jack',
    '2.0.0',
    '49e56225ef366a4213c8c1cf2c977cd0c983ba1fdc8bf7924470295524bdaf4b',
  ],
  uniTask: [
    'com.cysharp.unitask',
    '2.2.5',
    'dd89936982fc32a962ac09db926ee0bcc7ca2ab9a02c1553393031345aaf7d2f',
  ],
  uniRx: ['com.neuecc.unirx', '7.1.0', 'df5dea1b6230cda196acebc148dc6ff44fb8c610652d89001c74172312cf2618'],
};
const NODE_VERSIONS = { 20: '20.20.2', 24: '24.21.0' };

export const samples = Object.fromEntries(
  Object.entries(SAMPLES).map(([key, [name, version, sha256]]) => [
    key,
    { name, version, sha256, path: join(CACHE, 'samples', `${name}-${version}.tgz`) },
  ]),
);

/** npm as a command and arguments that need no shell, on Windows too. */
export function npmCommand(args) {
  const cli = process.env.npm_execpath;
  return cli?.endsWith('npm-cli.js') ? [process.execPath, [cli, ...args]] : ['npm', args];
}

export function npm(args, cwd) {
  return execFileSync(...npmCommand(args), { cwd, encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 26 });
}

export function fetchSamples() {
  for (const { name, version, sha256, path } of Object.values(samples)) {
    const isIntact = () =>
      existsSync(path) && createHash('sha256').update(readFileSync(path)).digest('hex') === sha256;
    if (isIntact()) continue;
    mkdirSync(dirname(path), { recursive: true });
    npm(['pack', '--ignore-scripts', `${name}@${version}`], dirname(path));
    if (!isIntact()) throw new Error(`${name}@${version} does not have the expected SHA-256`);
  }
}

/** The path of a Node of this major version. */
export function nodeOf(major) {
  if (process.versions.node.startsWith(`${major}.`)) return process.execPath;
  const folder = join(CACHE, `node-${major}`);
  const program = join(folder, 'package/bin', process.platform === 'win32' ? 'node.exe' : 'node');
  if (existsSync(program)) return program;
  const system =
    { win32: 'win', darwin: process.arch === 'arm64' ? 'bin-darwin' : 'darwin' }[process.platform] ?? 'linux';
  mkdirSync(folder, { recursive: true });
  const file = join(
    folder,
    npm(
      ['pack', '--ignore-scripts', '--silent', `node-${system}-${process.arch}@${NODE_VERSIONS[major]}`],
      folder,
    ).trim(),
  );
  extract({ file, cwd: folder, sync: true }, ['package/bin']);
  rmSync(file);
  return program;
}

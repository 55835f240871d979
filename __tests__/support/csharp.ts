// Mono's C# compiler, where there is one, and a Unity project that installers run in.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { test } from '@jest/globals';
import { CACHE, ROOT } from './downloads.js';
import { readTree, sha256, tempFolder, writeTree } from './files.ts';
import { importUnityPackage } from './unitypackage.ts';

const hasCompiler = process.env.REQUIRE_TOOLS || spawnSync('mcs', ['--version']).status === 0;

/** A test that needs the compiler. With REQUIRE_TOOLS set, it fails where it would be skipped. */
export function csharpTest(name, work) {
  if (hasCompiler) return test(name, work);
  process.stderr.write(`Skipped, for want of Mono's mcs: ${name}\n`);
  return test.skip(name, work);
}

export function compile(source, out, references = [], flags = []) {
  mkdirSync(dirname(out), { recursive: true });
  const file = join(writeTree(tempFolder(), { 'Source.cs': source }), 'Source.cs');
  const target = out.endsWith('.exe') ? 'exe' : 'library';
  const { status, stdout, stderr } = spawnSync(
    'mcs',
    [
      '-langversion:6',
      '-warnaserror',
      '-warn:4',
      `-target:${target}`,
      `-out:${out}`,
      ...references.map((path) => `-r:${path}`),
      ...flags,
      file,
    ],
    { encoding: 'utf8' },
  );
  if (status !== 0) throw new Error(`mcs failed: ${stdout}${stderr}`);
  return out;
}

/** Compiles once for each worker and source. */
function compiled(source, name, references, flags = []) {
  const out = join(
    CACHE,
    'code',
    `csharp-${process.env.JEST_WORKER_ID}-${sha256(source + flags).slice(0, 16)}`,
    name,
  );
  return existsSync(out) ? out : compile(source, out, references, flags);
}

/** Imports installers into a project, compiles each as its asmdef names it, and lets the Editor load them. */
export function runInstallers(
  project,
  archives,
  { env, loads = 1, defines = ['-define:UNITY_2020_1_OR_NEWER'], move = (path) => path } = {},
) {
  const editor = compiled(readFileSync(join(ROOT, '__tests__/support/Editor.cs'), 'utf8'), 'Editor.exe');
  const assemblies = archives.map((bytes) => {
    const files = Object.entries(importUnityPackage(bytes).files);
    writeTree(project, Object.fromEntries(files.map(([path, content]) => [move(path), content])));
    const text = (name) => files.find(([path]) => basename(path) === name)[1].toString();
    return compiled(
      text('Installer.cs'),
      `${JSON.parse(text('Installer.asmdef')).name}.dll`,
      [editor],
      defines,
    );
  });
  const output = execFileSync('mono', [editor, ...Array(loads).fill(assemblies).flat()], {
    cwd: project,
    env: { PATH: process.env.PATH, LANG: 'C.UTF-8', ...env },
    encoding: 'utf8',
  });
  const lines = output.split('\n').filter(Boolean);
  const after = readTree(project);
  return {
    calls: lines.map((line) => line.split(' ')[0]),
    said: output.replaceAll('\\n', '\n'),
    manifest: after['Packages/manifest.json'],
    others: Object.keys(after).filter((path) => path !== 'Packages/manifest.json'),
  };
}

import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, posix, sep } from 'node:path';
import { extract, Parser } from 'tar';

const cleanUps = [];
export const onCleanUp = (work) => cleanUps.push(work);
/** For what has to outlive one test. */
export const takeCleanUps = () => cleanUps.splice(0).reverse();
export async function cleanUp() {
  for (const work of takeCleanUps()) await work();
}

export const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

/** Its name has a space and a non-ASCII letter, so every test also tries those. */
export function tempFolder(prefix = 'upm tést ') {
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), prefix)));
  onCleanUp(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

/** Objects are written as JSON; undefined leaves the file out. */
export function writeTree(root, files) {
  for (const [path, content] of Object.entries(files)) {
    if (content === undefined) continue;
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(
      join(root, path),
      typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content, null, 2),
    );
  }
  return root;
}

export function readTree(root) {
  const paths = readdirSync(root, { recursive: true }).filter((path) => lstatSync(join(root, path)).isFile());
  return Object.fromEntries(
    paths.sort().map((path) => [path.replaceAll(sep, '/'), readFileSync(join(root, path))]),
  );
}

export const digestsOf = (files) =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [path, sha256(content)]));
export const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [`${folder}/${path}`, content]));

export function sampleFiles(sample) {
  const cwd = tempFolder();
  extract({ file: sample.path, cwd, strip: 1, sync: true });
  return readTree(cwd);
}

/** A tarball's files by their path inside the package, read by the `tar` package rather than by the product. */
export function unpack(bytes) {
  const files = {};
  const onReadEntry = (entry) => {
    const chunks = [];
    entry
      .on('data', (chunk) => chunks.push(chunk))
      .on('end', () => (files[entry.path.replace(/^package\//, '')] = Buffer.concat(chunks)));
  };
  new Parser({ strict: true, onReadEntry }).end(bytes);
  return files;
}

export const guidOf = (seed) => sha256(seed).slice(0, 32);
export const metaWith = (guid) => `fileFormatVersion: 2\nguid: ${guid}\n`;

/** Adds the meta that Unity would make to every visible file and folder that has none. */
export function withMetas(files, seed = '') {
  const metas = {};
  for (const path of Object.keys(files).filter(
    (file) => files[file] !== undefined && !file.endsWith('.meta'),
  )) {
    for (let asset = path; asset !== '.'; asset = posix.dirname(asset)) {
      if (!/(^|\/)\.|~(\/|$)/.test(asset)) metas[`${asset}.meta`] = metaWith(guidOf(seed + asset));
    }
  }
  return { ...metas, ...files };
}

/** A sound package, with `files` added or, where undefined, taken away. */
export function unityPackage(manifest = {}, files = {}) {
  const { name = 'com.acme.tool' } = manifest;
  return withMetas(
    {
      'package.json': { name, version: '1.2.3', displayName: 'Tool', unity: '2021.3', ...manifest },
      'Runtime/Tool.asmdef': { name },
      'Runtime/Tool.cs': 'public class Tool {}\n',
      ...files,
    },
    name,
  );
}

export function git(cwd, ...args) {
  const settings = [
    'user.name=Test',
    'user.email=test@example.invalid',
    'core.autocrlf=false',
    'commit.gpgsign=false',
    'tag.gpgsign=false',
    'gc.auto=0',
    'maintenance.auto=false',
  ];
  return execFileSync('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
    // The same files give the same commit, which the recorded fixtures name.
    env: {
      ...process.env,
      GIT_AUTHOR_DATE: '2026-01-01T00:00:00Z',
      GIT_COMMITTER_DATE: '2026-01-01T00:00:00Z',
    },
  }).trim();
}

export function commitAll(root) {
  if (!existsSync(join(root, '.git'))) git(root, 'init', '-q', '--template=', '--initial-branch=main');
  git(root, 'add', '-A', '-f');
  git(root, 'commit', '-q', '--allow-empty', '-m', 'Change');
  return headOf(root);
}

export function headOf(root) {
  const head = readFileSync(join(root, '.git/HEAD'), 'utf8').trim();
  return head.startsWith('ref: ') ? readFileSync(join(root, '.git', head.slice(5)), 'utf8').trim() : head;
}

import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { tempFolder } from './files.ts';

/** An independent reader: the system's tar, and the format's few rules. */
export function importUnityPackage(bytes) {
  const cwd = tempFolder();
  execFileSync('tar', ['-xzf', '-'], { cwd, input: bytes });
  const [files, guids] = [{}, {}];
  for (const guid of readdirSync(cwd)) {
    const pathname = readFileSync(join(cwd, guid, 'pathname'), 'utf8');
    guids[pathname] = guid;
    for (const [entry, suffix] of [
      ['asset', ''],
      ['asset.meta', '.meta'],
    ]) {
      if (existsSync(join(cwd, guid, entry))) files[pathname + suffix] = readFileSync(join(cwd, guid, entry));
    }
  }
  return { files, guids };
}

/** The GUID of every file and folder, by the metas among `files`. */
export function guidsOf(files) {
  const metas = Object.entries(files).filter(([path]) => path.endsWith('.meta'));
  return Object.fromEntries(
    metas.map(([path, content]) => [path.slice(0, -5), /guid: (\w{32})/.exec(content)[1]]),
  );
}

import { gunzipChunks } from '../../formats/archive/gunzip.js';
import { LIMITS } from '../../base/limits.js';
import { ATTESTATION } from '../../formats/unity/manifest.js';
import { baseName } from '../../formats/unity/paths.js';
import { SKIP_ENTRY, TarReader, wholeEntry } from '../../formats/archive/tar-reader.js';

const AUTHOR = 'github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>';
export const COMMIT_REF = 'refs/heads/package';

export interface CommitPlan {
  tarball: string;
  parent: string | undefined;
  message: string;
  now: number;
}

/** A `git fast-import` stream of one commit with a tarball's files. Unlike `git add`, it obeys no ignore rule or filter. */
export async function* commitStream({ tarball, parent, message, now }: CommitPlan): AsyncGenerator<Buffer> {
  const pending: Buffer[] = [];
  const write = (text: string): unknown => pending.push(Buffer.from(text));
  write(`feature done\ncommit ${COMMIT_REF}\ncommitter ${AUTHOR} ${Math.floor(now / 1000)} +0000\n`);
  write(`data ${Buffer.byteLength(message)}\n${message}\n${parent ? `from ${parent}\n` : ''}deleteall\n`);
  const reader = new TarReader(({ path: entry, type, size, block }) => {
    const path = entry.slice('package/'.length);
    // The attestation is for the archive, and GitHub lets no job token push workflows.
    if (type !== 'File' || path === ATTESTATION || /^\.github\/|(^|\/)\.git(\/|$)/i.test(path)) {
      return SKIP_ENTRY;
    }
    const mode = parseInt(block.toString('latin1', 100, 108), 8) & 0o111 ? 100755 : 100644;
    const start = (length: number): unknown => write(`M ${mode} inline ${quoted(path)}\ndata ${length}\n`);
    if (baseName(path) !== '.gitattributes' || size > LIMITS.ignoreFileBytes) {
      start(size);
      return { data: (chunk) => pending.push(chunk), end: () => write('\n') };
    }
    return wholeEntry((bytes) => {
      const rules = withoutLfs(bytes);
      start(rules.length);
      pending.push(rules, Buffer.from('\n'));
    });
  });
  for await (const chunk of gunzipChunks(tarball)) {
    reader.write(chunk);
    yield Buffer.concat(pending.splice(0));
  }
  reader.end();
  yield Buffer.from('done\n');
}

/** The branch holds real bytes, which Git LFS would complain of in every clone. */
function withoutLfs(rules: Buffer): Buffer {
  return Buffer.from(rules.toString('latin1').replace(/[ \t](filter|diff|merge)=lfs\b/g, ''), 'latin1');
}

function quoted(path: string): string {
  return `"${path.replace(/["\\\n]/g, (sign) => (sign === '\n' ? '\\n' : `\\${sign}`))}"`;
}

import { checkPackages } from '../../src/checks/run-checks.js';
import { parseManifest } from '../../src/formats/unity/manifest.js';
import { fileOfBytes } from '../../src/system/files/staged-file.js';
import { tempFolder, writeTree } from './files.ts';
import { stageAt } from './staging.ts';

const brief = (findings) => findings.map(({ severity, rule, path }) => `${severity} ${rule} ${path}`);

/** Writes, stages and checks a package. */
export async function check(files, secrets = {}) {
  const findings = await checkPackages([(await stageAt(writeTree(tempFolder(), files))).staged], { secrets });
  return { findings, found: brief(findings) };
}

/** Checks packages that never touch a disk, which allows names that this system would refuse. */
export async function checkInMemory(...packages) {
  const staged = packages.map((tree, index) => {
    const bytesOf = (content) =>
      Buffer.from(
        typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content, null, 2),
      );
    const present = Object.entries(tree).filter(([, content]) => content !== undefined);
    const files = new Map(
      present.map(([path, content]) => [path, fileOfBytes(path, `${index}/${path}`, bytesOf(content))]),
    );
    const manifest = parseManifest(files.get('package.json').bytes);
    return {
      directory: '.',
      files,
      manifest,
      shippedManifest: manifest.data,
      leftOut: new Map(),
      emptyFolders: [],
      ignored: [],
      trackedWithoutMeta: new Set(),
    };
  });
  const findings = await checkPackages(staged, {});
  return { findings, found: brief(findings) };
}

import { randomBytes } from 'node:crypto';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { compileCases } from './compile.js';
import { packageFiles, SCRIPTS, writeProject } from './inputs.js';
import { command, compare, node } from './measure.js';
import {
  BUNDLES,
  createWorld,
  npmCommand,
  PEAK_MEMORY,
  peakMemoryIn,
  readTree,
  sampleFiles,
  samples,
  succeeded,
  tempFolder,
  withMetas,
  writeTree,
} from './support.js';

const folderOf = (files) => writeTree(tempFolder(), files);
const dryRun = (cwd, ...flags) =>
  node([BUNDLES.cli, 'release', '--dry-run', '--out', tempFolder(), ...flags], { cwd, says: 'Dry run of' });
const memoryOf = (work, { ours }, target = 250) => ({
  work,
  beside: 'MB of memory',
  value: ours.megabytes,
  target,
});

function besideNpm(work, files, target, rounds) {
  const [cwd, home] = [folderOf(files), tempFolder()];
  const [program, args] = npmCommand([
    'pack',
    '--ignore-scripts',
    '--offline',
    '--no-update-notifier',
    '--pack-destination',
    home,
    '--cache',
    home,
  ]);
  const pack = program === process.execPath ? node(args, { cwd }) : command(program, args, { cwd });
  return {
    work: `\`release --dry-run\`, ${work}`,
    beside: '`npm pack`',
    target,
    ...compare(dryRun(cwd), pack, rounds),
  };
}

/** Each case yields rows: a comparison, or a plain `value`. */
export const CASES = {
  // First, while this process is small: starting a child from a large one takes longer, which would flatter the ratio.
  *start() {
    const bare = command(process.execPath, ['-e', '0']);
    const help = command(process.execPath, [BUNDLES.cli, '--help'], { says: 'Usage' });
    const cwd = folderOf(sampleFiles(samples.uniTask));
    const action = command(process.execPath, [BUNDLES.action], { cwd, status: 1, says: '[not-a-tag]' });
    yield { work: '`--help`', beside: '`node -e 0`', target: 3, ...compare(help, bare, 21) };
    yield {
      work: 'The action failing on a missing tag',
      beside: '`node -e 0`',
      target: 5,
      ...compare(action, bare, 21),
    };
  },

  *pack() {
    // The shorter a run, the more its time varies, and the more rounds its median needs.
    yield besideNpm('1,000 files, 10 MB', packageFiles(1000, 10), 0.3, 21);
    yield besideNpm('10,000 files, 100 MB', packageFiles(10_000, 100), 0.2, 9);
    yield besideNpm('UniTask 2.2.5', sampleFiles(samples.uniTask), 0.4, 21);
  },

  // The real packages that the tests fetch are small, so a large one has to be named: REAL_PACKAGE=folder.
  *real() {
    const { REAL_PACKAGE: folder } = process.env;
    if (!folder) return console.error('Set REAL_PACKAGE to the folder of a package to time it too.');
    const files = Object.entries(readTree(folder)).filter(([path]) => !path.startsWith('.git/'));
    yield besideNpm(`a real package of ${files.length} files`, Object.fromEntries(files), 0.3, 21);
  },

  async *verify() {
    const world = await createWorld({ files: packageFiles(2000, 330) });
    const { tarball } = succeeded(await world.action({ publish: false, openupm: 'off' })).outputs;
    const ours = node([BUNDLES.cli, 'verify', tarball, '--trusted-roots', world.unity.roots], {
      says: 'Valid signature',
    });
    const peer = command('sh', ['-c', 'gzip -dc "$0" | sha256sum', tarball]);
    yield {
      work: `\`verify\`, a ${Math.round(statSync(tarball).size / 1e6)} MB tarball`,
      beside: '`gzip -dc \\| sha256sum`',
      target: 1,
      ...compare(ours, peer),
    };
  },

  *scale() {
    const small = dryRun(folderOf(packageFiles(5000, 50)));
    for (const [work, files, megabytes] of [
      ['`release --dry-run`, 50,000 files, 50 MB', 50_000, 50],
      ['`release --dry-run`, 5,000 files, 500 MB', 5000, 500],
    ]) {
      const result = compare(dryRun(folderOf(packageFiles(files, megabytes))), small, 3);
      yield { work, beside: '5,000 files, 50 MB', target: 11, ...result };
      if (files === 50_000) yield memoryOf('The peak with those 50,000 files', result, 200);
    }
  },

  *check() {
    const check = (scripts) =>
      node([BUNDLES.cli, 'check'], {
        cwd: folderOf(packageFiles(scripts * 2.04, scripts / 100, SCRIPTS)),
        says: 'Checked',
      });
    yield {
      work: '`check`, 5,000 scripts, 50 MB',
      beside: '500 scripts, 5 MB',
      target: 11,
      ...compare(check(5000), check(500)),
    };
  },

  compile: compileCases,

  async *release() {
    const world = await createWorld({ files: packageFiles(2000, 50) });
    writeTree(world.workspace, withMetas({ 'Video.mp4': randomBytes(300e6) }));
    for (const work of [
      'A whole release of a 350 MB package, with its export',
      'The same again, downloading and comparing',
    ]) {
      const { log } = succeeded(await world.action({ unitypackage: true }, { nodeArgs: PEAK_MEMORY }));
      yield memoryOf(work, { ours: { megabytes: peakMemoryIn(log) } });
    }
  },

  *export() {
    const [cwd, out] = [folderOf(packageFiles(5100, 205)), tempFolder()];
    const [ours, theirs] = [join(out, 'a.unitypackage'), join(out, 'a.tgz')];
    const result = compare(
      node([BUNDLES.cli, 'export', '.', '--out', ours], { cwd }),
      command('tar', ['czf', theirs, '.'], { cwd }),
    );
    yield { work: '`export`, 5,100 files, 205 MB', beside: '`tar czf`', target: 0.33, ...result };
    yield {
      work: 'Its size',
      beside: '`tar czf`',
      target: 1.03,
      value: statSync(ours).size / statSync(theirs).size,
    };
    yield memoryOf('Its peak', result);
  },

  *editions() {
    const [cwd, out] = [writeProject(tempFolder(), 2000, 20), tempFolder()];
    const editions = Array.from(
      { length: 9 },
      (_, index) => `E${index}: { project: Game, assets: Assets/Prefabs/Edition${index} }`,
    );
    const tar = command(
      'sh',
      ['-c', 'for n in 1 2 3 4 5 6 7 8 9; do tar czf "$0/$n.tgz" Game || exit; done', out],
      { cwd },
    );
    yield {
      work: 'Nine editions, each reaching all of a 20 MB project',
      beside: 'Nine `tar czf`',
      target: 1,
      ...compare(dryRun(cwd, '--unitypackage', editions.join('\n')), tar, 3),
    };
  },
};

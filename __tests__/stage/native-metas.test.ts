import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { tempFolder, under, unityPackage, writeTree } from '../support/files.ts';
import { stageAt } from '../support/staging.ts';
import { matching } from '../support/tools.ts';

function machO(type) {
  const header = Buffer.alloc(32);
  [0xfeedfacf, 0x0100000c, 0, type].forEach((value, index) => header.writeUInt32LE(value, 4 * index));
  return header;
}
function fat(slice, is64Bit = false) {
  const header = Buffer.alloc(64);
  header.writeUInt32BE(is64Bit ? 0xcafebabf : 0xcafebabe, 0);
  header.writeUInt32BE(1, 4);
  header.writeUInt32BE(64, is64Bit ? 20 : 16);
  return Buffer.concat([header, slice]);
}
const [DYNAMIC, OBJECT, ARCHIVE] = [machO(6), machO(1), Buffer.from('!<arch>\n'.padEnd(40))];

const CASES = [
  ['iOS/N.framework', { '/N': DYNAMIC }, 'iOS embedded'],
  ['iOS/Fat.framework', { '/Fat': fat(DYNAMIC) }, 'iOS embedded'],
  ['iOS/Fat64.framework', { '/Fat64': fat(DYNAMIC, true) }, 'iOS embedded'],
  ['iOS/Static.framework', { '/Static': fat(ARCHIVE), '/Resources/tool': DYNAMIC }, 'iOS'],
  ['iOS/Object.framework', { '/Object': OBJECT }, 'iOS'],
  ['iOS/X.xcframework', { '/ios-arm64/X.framework/X': DYNAMIC }, 'iOS embedded'],
  ['iOS/Y.xcframework', { '/ios-arm64/libY.a': ARCHIVE }, 'iOS'],
  ['ios-arm64/libn.dylib', { '': DYNAMIC }, 'iOS embedded'],
  ['tvOS/libcut.dylib', { '': fat(DYNAMIC).subarray(0, 40) }, 'tvOS'],
  ['osx-arm64/libn.dylib', { '': DYNAMIC }, 'Editor, OSXUniversal'],
  ['aarch64-apple-ios/libn.a', { '': ARCHIVE }, 'iOS'],
  ['aarch64-linux-android/libn.a', { '': ARCHIVE }, 'Android'],
  ['linux-x64/libn.a', { '': ARCHIVE }, ''],
  ['x86_64-apple-darwin/libn.a', { '': ARCHIVE }, ''],
  ['libwhere.a', { '': ARCHIVE }, 'iOS'],
];
const BUILT = Object.fromEntries(
  CASES.flatMap(([path, files]) => Object.entries(files).map(([inside, bytes]) => [path + inside, bytes])),
);

test('include and generate-metas give a native plug-in the same meta, and say where they cannot tell', async () => {
  const root = writeTree(tempFolder(), {
    ...under('p', unityPackage()),
    ...under('q', unityPackage()),
    ...under('build', BUILT),
    ...under('q/Plugins', BUILT),
  });
  const included = await stageAt(root, 'p', { shaping: { include: ['build -> Plugins'] } });
  const generated = await stageAt(root, 'q', { shaping: { generateMetas: ['Plugins'] } });
  const metasOf = ({ staged }) =>
    CASES.map(([path]) => String(staged.files.get(`Plugins/${path}.meta`).bytes));
  const settingsIn = (meta) =>
    parse(meta)
      .PluginImporter.platformData.filter(({ second }) => second.enabled)
      .map(
        ({ first, second }) =>
          Object.values(first)[0] + (second.settings.AddToEmbeddedBinaries ? ' embedded' : ''),
      )
      .join(', ');
  expect(metasOf(included).map((meta, index) => [CASES[index][0], settingsIn(meta)])).toEqual(
    CASES.map(([path, , wanted]) => [path, wanted]),
  );
  expect(metasOf(generated)).toEqual(metasOf(included));
  for (const { said } of [included, generated]) {
    expect(said.notice.sort()).toEqual(
      matching(
        /"Plugins\/linux-x64\/libn.a", .* switched off/,
        /platform of "Plugins\/libwhere.a" cannot be told.* iOS/,
      ),
    );
  }
});
